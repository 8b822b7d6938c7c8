#pragma once

#include <QWidget>
#include <vector>

#include "ui/document/document.h"

class QLabel;
class QPushButton;
class QTableWidget;

namespace scorewright::ui {

class Banner;

/// The bank's own master scale, typed or imported. A draft is applied as soon as it is valid, and until then the error
/// is shown above it.
class BankScaleTab : public QWidget {
  Q_OBJECT
 public:
  explicit BankScaleTab(Document& document);
  void show_model(const ModelFigures& model);

 private:
  QLayout* make_buttons();
  void fill(const std::vector<BankGrade>& scale);
  [[nodiscard]] std::vector<BankGrade> draft() const;
  void follow_typing(int row, int column);
  void import_from(const QString& path);
  void add_grade();
  void remove_grade();
  void apply(const Text& description, const std::vector<BankGrade>& scale);

  Document* document_;
  QTableWidget* grid_;
  Banner* fault_;
  QLabel* state_;
  QPushButton* stop_ = nullptr;
  std::vector<BankGrade> in_use_;
  std::vector<Grade> present_;
};

}  // namespace scorewright::ui
