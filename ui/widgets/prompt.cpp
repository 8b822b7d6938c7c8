#include "ui/widgets/prompt.h"

#include <QApplication>
#include <QLineEdit>

#include "ui/widgets/basics.h"

namespace scorewright::ui {

Prompt::Prompt() : fields_(row({})), error_(paragraph({}, "error")) {
  set_look(this, "info");
  QAction* cancel = make_action(this, tr("Cancel"), Qt::Key_Escape, [this] { dismiss(); }, "close");
  setLayout(column({row({{fields_, 1},
                         button(
                             tr("Apply"), [this] { submit(); }, "primary"),
                         tool_button(cancel, false)}),
                    error_},
                   6, 2));
  hide();
}

void Prompt::ask(const std::vector<Question>& questions, Accept accept) {
  accept_ = std::move(accept);
  clear_layout(fields_);
  lines_.clear();
  for (const Question& question : questions) {
    QLineEdit* line = lines_.emplace_back(new QLineEdit(question.answer));
    line->setAccessibleName(question.title);
    if (question.is_short) line->setFixedWidth(84);
    connect(line, &QLineEdit::returnPressed, this, &Prompt::submit);
    fields_->addWidget(label(question.title));
    fields_->addWidget(line, 1);
    if (lines_.size() > 1) setTabOrder(lines_[lines_.size() - 2], line);
  }
  if (questions.back().is_short) fields_->addStretch(1);
  error_->hide();
  show();
  const auto blank = std::ranges::find_if(lines_, [](const QLineEdit* line) { return line->text().isEmpty(); });
  QLineEdit* first = blank == lines_.end() ? lines_.front() : *blank;
  first->setFocus();
  first->selectAll();
}

void Prompt::dismiss() {
  if (isAncestorOf(QApplication::focusWidget())) parentWidget()->setFocus();
  hide();
}

void Prompt::submit() {
  QStringList answers;
  for (const QLineEdit* line : lines_) answers.push_back(line->text().trimmed());
  const QString refusal = accept_(answers);
  error_->setText(refusal);
  error_->setVisible(!refusal.isEmpty());
  if (refusal.isEmpty()) dismiss();
}

}  // namespace scorewright::ui
