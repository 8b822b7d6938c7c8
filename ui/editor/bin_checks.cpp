#include "ui/editor/bin_checks.h"

#include "core/describe/bins.h"
#include "ui/plots/chart_view.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/table_view.h"

namespace scorewright::ui {

BinChecks::BinChecks()
    : samples_(new ChartView(tr("Bad rate by sample"))),
      samples_table_(new TableView(tr("Bins by sample"))),
      periods_(new ChartView(tr("Bins by period"))),
      measure_(combo(tr("Figure by period"),
                     {tr("Share of each bin"), tr("Bad rate of each bin"), tr("WoE of each bin"), tr("Gini")},
                     [this](int) { draw_current(); })),
      no_dates_(paragraph(tr("Give a column the role \"date\" on the Data page to see the bins period by period."))),
      cap_(new ChartView(tr("CAP of the variable"))) {
  measure_->setCurrentIndex(1);
  no_dates_->setAlignment(Qt::AlignCenter);
  addTab(samples_, tr("Test"));
  addTab(frame(column({measure_, {periods_, 1}, {no_dates_, 1}}, 4, 2)), tr("Over time"));
  addTab(cap_, tr("CAP"));
  addTab(samples_table_, tr("Figures"));
  drawing_.setSingleShot(true);
  connect(&drawing_, &QTimer::timeout, this, &BinChecks::draw_current);
  connect(this, &QTabWidget::currentChanged, this, &BinChecks::draw_current);
}

void BinChecks::set_variable(const VariableFigures& variable, bool dragging) {
  variable_ = variable;
  if (!dragging || !drawing_.isActive()) drawing_.start(dragging ? 150 : 0);
}

void BinChecks::draw_current() {
  if (variable_.binning.bins.empty()) return;
  if (currentWidget() == samples_) {
    samples_->set_chart(bins_by_sample_chart(variable_));
  } else if (currentWidget() == cap_) {
    cap_->set_chart(variable_cap_chart(variable_));
  } else if (currentWidget() == samples_table_) {
    samples_table_->set_table(bins_by_sample_table(variable_));
  } else {
    const bool dated = !variable_.periods.empty();
    no_dates_->setVisible(!dated);
    measure_->setVisible(dated);
    periods_->setVisible(dated);
    const int measure = measure_->currentIndex();
    if (dated) {
      periods_->set_chart(measure == 3 ? gini_over_time_chart(variable_)
                                       : bins_over_time_chart(variable_, static_cast<BinMeasure>(measure)));
    }
  }
}

}  // namespace scorewright::ui
