#include "ui/theme/language.h"

#include <QCoreApplication>
#include <QLocale>
#include <QRegularExpression>

namespace scorewright::ui {
namespace {

bool decimal_comma() { return language().marks.decimal == ","; }

}  // namespace

const Language& language() {
  static const Language instance{
      .translate =
          [](const std::string& source) { return QCoreApplication::translate("Text", source.c_str()).toStdString(); },
      .marks = {.decimal = QLocale().decimalPoint().toStdString(),
                .thousands = QLocale().groupSeparator().toStdString()}};
  return instance;
}

QString qs(const Text& text) { return qs(text.str(language())); }

QString qs(const std::string& text) { return QString::fromStdString(text); }

QString shown(double value, Format format) { return qs(format_number(value, format, language().marks)); }

QString tooltip(const QString& text) {
  return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

QString without_mnemonic(QString text) { return text.replace('&', "&&"); }

QString without_flags(QString message) { return message.remove(QRegularExpression(R"( \(--[a-z-]+\))")); }

std::string numbers_from_typed(const QString& typed) {
  QString text = typed.trimmed();
  if (decimal_comma()) text.replace(',', '.');
  return text.replace(';', ',').toStdString();
}

QString numbers_for_typing(const std::string& numbers) {
  return decimal_comma() ? qs(numbers).replace(',', "; ").replace('.', ',') : qs(numbers).replace(',', ", ");
}

}  // namespace scorewright::ui
