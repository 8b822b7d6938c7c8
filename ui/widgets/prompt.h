#pragma once

#include <QFrame>
#include <functional>
#include <vector>

class QHBoxLayout;
class QLabel;
class QLineEdit;

namespace scorewright::ui {

/// Asks for a value or two in a strip of the page, where a dialog would hide what the answer is about.
class Prompt : public QFrame {
  Q_OBJECT
 public:
  struct Question {
    QString title;
    QString answer;
    bool is_short = false;
  };
  /// Takes the answers. Returns why they are refused, or nothing.
  using Accept = std::function<QString(const QStringList& answers)>;

  Prompt();
  void ask(const std::vector<Question>& questions, Accept accept);
  void dismiss();

 private:
  void submit();

  QHBoxLayout* fields_;
  QLabel* error_;
  std::vector<QLineEdit*> lines_;
  Accept accept_;
};

}  // namespace scorewright::ui
