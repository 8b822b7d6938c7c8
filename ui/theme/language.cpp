#include "ui/theme/language.h"

#include <QCoreApplication>
#include <QDate>
#include <QLibraryInfo>
#include <QLocale>
#include <QRegularExpression>
#include <QTranslator>
#include <algorithm>

#include "core/base/dates.h"
#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/options/parameter.h"

namespace scorewright::ui {
namespace {

/// Looks up every phrase in one translation context, whichever class shows it.
class SingleContextTranslator : public QTranslator {
 public:
  explicit SingleContextTranslator(const std::string& code) {
    std::ignore = load(":/translations/scorewright_" + qs(code) + ".qm");
  }
  QString translate(const char* context, const char* source, const char* /*disambiguation*/,
                    int /*count*/) const override {
    // Key names stay untranslated: the Shift key must not get the translation of the calibration's "Shift".
    return qstrcmp(context, "QShortcut") == 0 ? QString() : QTranslator::translate("Scorewright", source);
  }
};

/// English-speaking countries order day and month differently, so English uses ISO 8601.
std::string date_pattern(const QLocale& locale) {
  const QString format = locale.dateFormat(QLocale::ShortFormat);
  if (locale.language() == QLocale::English || locale.language() == QLocale::C) return NumberMarks().date;
  const std::string mark = format.contains('.') ? "." : format.contains('/') ? "/" : "-";
  return format.startsWith('y')   ? "YYYY" + mark + "MM" + mark + "DD"
         : format.startsWith('M') ? "MM" + mark + "DD" + mark + "YYYY"
                                  : "DD" + mark + "MM" + mark + "YYYY";
}

Language language_of(const std::string& code, const QLocale& locale) {
  Language made{.marks = {.decimal = locale.decimalPoint().toStdString(),
                          .thousands = locale.groupSeparator().toStdString(),
                          .date = date_pattern(locale)},
                .code = code};
  if (code == "en") return made;
  made.translate = [book = std::make_shared<const SingleContextTranslator>(code)](const std::string& source) {
    const QString found = book->translate("", source.c_str(), nullptr, -1);
    return found.isEmpty() ? source : found.toStdString();
  };
  return made;
}

std::string system_language() {
  for (const QString& name : QLocale::system().uiLanguages()) {
    if (const std::string code = name.left(2).toStdString(); is_offered(code)) return code;
  }
  return "en";
}

Language& in_use() {
  static Language instance;
  return instance;
}

bool decimal_comma() { return language().marks.decimal == ","; }

}  // namespace

bool is_offered(const std::string& code) {
  return std::ranges::any_of(kLanguages, [&](const LanguageName& name) { return code == name.code; });
}

Language language_named(const std::string& code) {
  if (is_offered(code)) return language_of(code, QLocale(qs(code)));
  std::vector<std::string> codes(kLanguages.size());
  std::ranges::transform(kLanguages, codes.begin(), &LanguageName::code);
  refuse_choice("language", code, codes);
}

void use_language(const std::string& code) {
  in_use() = code.empty() ? language_of(system_language(), QLocale::system()) : language_named(code);
  QLocale::setDefault(code.empty() ? QLocale::system() : QLocale(qs(code)));
  qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
  auto* of_qt = new QTranslator;
  std::ignore = of_qt->load("qtbase_" + qs(in_use().code), QLibraryInfo::path(QLibraryInfo::TranslationsPath));
  for (QTranslator* translator : {of_qt, static_cast<QTranslator*>(new SingleContextTranslator(in_use().code))}) {
    translator->setParent(QCoreApplication::instance());
    QCoreApplication::installTranslator(translator);
  }
}

const Language& language() { return in_use(); }

QString qs(const Text& text) {
  return with_option_titles(text, [](const std::string& option) { return "--" + option; });
}

QString with_option_titles(const Text& text, const std::function<std::string(const std::string& option)>& title_of) {
  if (text.kind == Text::Kind::Verbatim) return qs(text.source);
  Language spelling = language();
  spelling.spell_option = title_of;
  return qs(text.str(spelling));
}

QString qs(const std::string& text) { return QString::fromStdString(text); }

QString shown(double value, Format format) { return qs(format_number(value, format, language().marks)); }

QString tooltip(const QString& text) {
  return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

QString without_mnemonic(QString text) { return text.replace('&', "&&"); }

std::string numbers_from_typed(const QString& typed) {
  QString text = typed.trimmed();
  if (decimal_comma()) text.replace(',', '.');
  return text.replace(';', ',').toStdString();
}

QString numbers_for_typing(const std::string& numbers) {
  return decimal_comma() ? qs(numbers).replace(',', "; ").replace('.', ',') : qs(numbers).replace(',', ", ");
}

std::optional<double> date_from_typed(const QString& typed) {
  if (const auto iso = parse_iso_date(typed.trimmed().toStdString())) return iso;
  const QString pattern = qs(language().marks.date).replace("YYYY", "yyyy").replace("MM", "M").replace("DD", "d");
  const QDate date = QDate::fromString(QString(typed).remove(QRegularExpression(R"(\s|\.\s*$)")), pattern);
  return date.isValid() ? days_from_civil({.year = date.year(), .month = date.month(), .day = date.day()})
                        : std::nullopt;
}

std::optional<double> number_from_typed(const QString& typed) {
  return parse_number(
      numbers_from_typed(without_group_separators(typed).replace(QRegularExpression(R"(\s*%\s*$)"), "e-2")));
}

void require_unambiguous_numbers(const QString& typed) {
  const auto has = [&](const char* pattern) { return typed.trimmed().contains(QRegularExpression(pattern)); };
  const bool by_space = has(R"(\d\s0\d)") || (has(R"(\d\s\d{3}\b)") && has(R"(;|,\s)"));
  const bool by_mark = decimal_comma() ? has(R"(\b[1-9]\d{0,2}\.\d{3}\b)")
                                       : has(R"(\d,0\d)") || (has(R"(\d,\d)") && has(R"([;\s]-?\d)"));
  if (!by_space && !by_mark) return;
  throw InputError(Text::tr("It is not clear where each number ends. Leave out marks between thousands, as in %1.")
                       .with(numbers_for_typing("0.5,5000,10000").toStdString()));
}

QString without_group_separators(const QString& typed) {
  const QString mark = decimal_comma() ? R"([\s\x{a0}\x{202f}])" : R"([\s,])";
  const QRegularExpression grouped(R"(^-?[1-9]\d{0,2}()" + mark + R"(\d{3})+([.,]\d+)?$)");
  return typed.trimmed().contains(grouped) ? typed.trimmed().remove(QRegularExpression(mark)) : typed;
}

std::string words_from_typed(const QString& typed) {
  if (!decimal_comma() || typed.contains('"')) return typed.trimmed().toStdString();
  std::vector<std::string> words;
  for (const QString& word : typed.split(QRegularExpression(R"(;|,(?!\d)|(?<!\d),)"))) {
    if (!word.trimmed().isEmpty()) words.push_back(word.trimmed().toStdString());
  }
  return join_list(words);
}

QString words_for_typing(const std::string& words) {
  QStringList items;
  for (const std::string& word : split_list(words)) items.push_back(qs(word));
  const QString listed = items.join("; ");
  return decimal_comma() && words_from_typed(listed) == words ? listed : qs(words);
}

}  // namespace scorewright::ui
