#include "ui/widgets/formula_edit.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QFontDatabase>
#include <QKeyEvent>
#include <QRegularExpression>
#include <QStringListModel>
#include <QTextCharFormat>
#include <QTextCursor>
#include <QTextEdit>

#include "ui/theme/language.h"
#include "ui/widgets/basics.h"

namespace scorewright::ui {

FormulaEdit::FormulaEdit(const QString& name, int lines) : completer_(new QCompleter(QStringList(), this)) {
  setAccessibleName(name);
  setTabChangesFocus(true);
  setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
  setFixedHeight(lines * fontMetrics().lineSpacing() + 18);
  completer_->setWidget(this);
  completer_->setCaseSensitivity(Qt::CaseInsensitive);
  completer_->setFilterMode(Qt::MatchContains);
  connect(completer_, qOverload<const QString&>(&QCompleter::activated), this, &FormulaEdit::complete_with);
}

void FormulaEdit::set_columns(const std::vector<std::string>& names) {
  QStringList words;
  for (const std::string& name : names) words.push_back(qs(formula_name(name)));
  for (const std::string& word : formula_words()) words.push_back(qs(word));
  auto* model = qobject_cast<QStringListModel*>(completer_->model());
  if (model->stringList() != words) model->setStringList(words);
}

QString FormulaEdit::try_formula(const std::function<void(const Expression&)>& use) {
  const std::string source = formula();
  setExtraSelections({});
  try {
    use(parse_formula(source));
    return {};
  } catch (const FormulaError& error) {
    const auto place_of = [&](std::size_t byte) { return static_cast<int>(qs(source.substr(0, byte)).size()); };
    QTextEdit::ExtraSelection mark{.cursor = textCursor()};
    // A fault at the very end marks the last character.
    mark.cursor.setPosition(std::max(0, place_of(error.position()) - (error.length() == 0 ? 1 : 0)));
    mark.cursor.setPosition(place_of(error.position() + error.length()), QTextCursor::KeepAnchor);
    mark.format.setBackground(theme().danger_tint);
    mark.format.setUnderlineColor(theme().danger);
    mark.format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
    setExtraSelections({mark});
    return qs(error.message());
  } catch (const Error& error) {
    return qs(error.message());
  }
}

QString FormulaEdit::word_before_cursor() const {
  const QString before = toPlainText().left(textCursor().position());
  if (before.count('\'') % 2 == 1) return {};
  if (before.count('"') % 2 == 1) return before.mid(before.lastIndexOf('"'));
  return QRegularExpression(R"((?<![\w.])[^\W\d]\w*\z)", QRegularExpression::UseUnicodePropertiesOption)
      .match(before)
      .captured();
}

void FormulaEdit::complete_with(const QString& word) {
  QTextCursor cursor = textCursor();
  cursor.setPosition(cursor.position() - static_cast<int>(word_before_cursor().size()), QTextCursor::KeepAnchor);
  cursor.insertText(word);
}

void FormulaEdit::keyPressEvent(QKeyEvent* event) {
  QAbstractItemView* list = completer_->popup();
  const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
  if (list->isVisible() && (enter || event->key() == Qt::Key_Tab || event->key() == Qt::Key_Escape)) {
    event->ignore();  // The completer takes these.
    return;
  }
  if (enter && !event->modifiers().testFlag(Qt::ShiftModifier)) {
    emit submitted();
    return;
  }
  QPlainTextEdit::keyPressEvent(event);
  const QString word = word_before_cursor();
  completer_->setCompletionPrefix(word);
  const bool whole =
      qobject_cast<QStringListModel*>(completer_->model())->stringList().contains(word, Qt::CaseInsensitive);
  if (word.size() < 2 || whole || event->text().isEmpty() || completer_->completionCount() == 0) {
    list->hide();
    return;
  }
  QRect place = cursorRect();
  place.setWidth(list->sizeHintForColumn(0) + 30);
  completer_->complete(place);
  list->setCurrentIndex(completer_->completionModel()->index(0, 0));
}

}  // namespace scorewright::ui
