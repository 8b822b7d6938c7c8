#pragma once

#include <QTabWidget>
#include <QTimer>

#include "core/methods/binning/variable.h"

class QComboBox;
class QLabel;

namespace scorewright::ui {

class ChartView;
class TableView;

/// Checks of a variable's bins: on the other samples, over time, and as a CAP curve.
class BinChecks : public QTabWidget {
  Q_OBJECT
 public:
  BinChecks();
  /// Drawing is deferred, and during a drag happens only a few times a second, so that the editor stays responsive.
  void set_variable(const VariableFigures& variable, bool dragging);

 private:
  void draw_current();

  VariableFigures variable_;
  ChartView* samples_;
  TableView* samples_table_;
  ChartView* periods_;
  QComboBox* measure_;
  QLabel* no_dates_;
  ChartView* cap_;
  QTimer drawing_;
};

}  // namespace scorewright::ui
