#pragma once

#include "ui/pages/decisions/result_editor.h"

class QGridLayout;
class QLabel;
class QLineEdit;
class QPushButton;

namespace scorewright::ui {

/// Each class's recovery and its two payoffs, all of which can be typed over.
class PayoffMatrix : public ResultEditor {
  Q_OBJECT

 public:
  PayoffMatrix();
  void take_from(Result& result, const Arguments& arguments) override;

 private:
  void lay_out();
  void submit(std::size_t line, std::size_t loan_class);

  QGridLayout* grid_;
  QLabel* note_;
  QPushButton* reset_;
  ResultTable table_;
  std::vector<Text> classes_;
  std::array<std::vector<QLineEdit*>, 3> fields_;
};

}  // namespace scorewright::ui
