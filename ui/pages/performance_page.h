#pragma once

#include <array>
#include <optional>

#include "ui/pages/page.h"

class QComboBox;
class QLineEdit;

namespace scorewright::ui {

class ChartView;
class TableView;
class ValuesView;

/// How well the current model ranks: the four curves, the gains, and what a cut-off does.
class PerformancePage : public Page {
  Q_OBJECT
 public:
  explicit PerformancePage(Document& document);

 protected:
  void refresh() override;
  [[nodiscard]] QString unavailable_reason() const override;

 private:
  QWidget* make_cut_off_view();
  void show_cut_off(std::optional<double> dragged);
  void set_cut_off(std::optional<double> score, bool by_key);

  QLabel* title_;
  TableView* summary_;
  std::array<ChartView*, 4> curves_;
  QComboBox* sample_;
  QLineEdit* cut_off_;
  ChartView* distribution_;
  ValuesView* effect_;
  TableView* confusion_;
  TableView* gains_;
  bool dragging_ = false;
};

}  // namespace scorewright::ui
