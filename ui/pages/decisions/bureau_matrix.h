#pragma once

#include "core/methods/decisions/combination.h"
#include "ui/pages/decisions/result_editor.h"

class QGridLayout;
class QPushButton;

namespace scorewright::ui {

class ValuesView;

/// The cells of own PD by bureau score. A click accepts or refuses one.
class BureauMatrix : public ResultEditor {
  Q_OBJECT

 public:
  BureauMatrix();
  void take_from(Result& result, const Arguments& arguments) override;

 private:
  void lay_out(const Chart& matrix);
  void decide(std::size_t cell, bool accepted);

  ValuesView* values_;
  QGridLayout* grid_;
  std::vector<QPushButton*> cells_;
  std::array<Axis, 2> axes_;
  CombineOptions options_;
};

}  // namespace scorewright::ui
