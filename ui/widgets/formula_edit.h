#pragma once

#include <QPlainTextEdit>
#include <functional>

#include "core/methods/prepare/formula.h"

class QCompleter;

namespace scorewright::ui {

/// A field for a formula, which completes names as they are typed and underlines a fault.
class FormulaEdit : public QPlainTextEdit {
  Q_OBJECT
 public:
  FormulaEdit(const QString& name, int lines);

  void set_columns(const std::vector<std::string>& names);
  [[nodiscard]] std::string formula() const { return toPlainText().toStdString(); }
  /// Parses the text and hands the tree to `use`. Returns the message of any fault, having marked its place.
  QString try_formula(const std::function<void(const Expression&)>& use);
  [[nodiscard]] QCompleter* completer() const { return completer_; }

 signals:
  /// Enter, unless it picks a completion. Shift and Enter break the line.
  void submitted();

 protected:
  void keyPressEvent(QKeyEvent* event) override;

 private:
  [[nodiscard]] QString word_before_cursor() const;
  void complete_with(const QString& word);

  QCompleter* completer_;
};

}  // namespace scorewright::ui
