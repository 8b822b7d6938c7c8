#pragma once

#include <QTabWidget>
#include <QTimer>

#include "core/methods/binning/variable.h"

class QComboBox;
class QLabel;

namespace scorewright::ui {

class ChartView;
class TableView;

/// Whether a variable's bins hold up: on the other samples, over time, and as a CAP.
class BinChecks : public QTabWidget {
  Q_OBJECT
 public:
  BinChecks();
  /// It is drawn a moment later, and during a drag only a few times a second, so that the editor comes first.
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
