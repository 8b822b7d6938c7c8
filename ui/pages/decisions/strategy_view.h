#pragma once

#include <array>

#include "ui/pages/decisions/result_editor.h"

namespace scorewright::ui {

class ChartView;
class ValuesView;

/// The three charts of a cut-off. It is dragged in any of them, and the others and its figures follow at once.
class StrategyView : public ResultEditor {
  Q_OBJECT

 public:
  StrategyView();
  void take_from(Result& result, const Arguments& arguments) override;

 private:
  void move_to(std::size_t chart, double x, bool done);
  void show_row(std::size_t row);

  ValuesView* values_;
  std::array<ChartView*, 3> views_{};
  ResultTable strategy_;
  bool dragging_ = false;
  double cut_off_ = 0;
};

}  // namespace scorewright::ui
