#include "ui/pages/decisions/strategy_view.h"

#include <algorithm>
#include <ranges>

#include "ui/plots/chart_view.h"
#include "ui/theme/language.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/values_view.h"

namespace scorewright::ui {
namespace {

/// The column of the strategy table on each chart's x axis.
constexpr std::array kXColumns{"acceptance", "loss", "acceptance"};
/// The marker's step, small enough not to round a drag. An arrow key moves by whole rows of the strategy table, and the
/// step only serves to count them.
constexpr double kKeyStep = 1e-7;

}  // namespace

StrategyView::StrategyView() : values_(new ValuesView(ValuesView::Shape::Tiles, 7)) {
  const std::array names{tr("Strategy curve"), tr("Profit against loss"), tr("Profit against acceptance")};
  QHBoxLayout* charts = row({});
  for (std::size_t i = 0; i < views_.size(); ++i) {
    ChartView* view = views_.at(i) = new ChartView(names.at(i));
    view->setFixedHeight(250);
    view->make_marker_draggable(kKeyStep);
    view->setToolTip(tr("Drag the cut-off, or move it with the arrow keys."));
    connect(view, &ChartView::marker_moved, this, [this, i](double x, bool done) { move_to(i, x, done); });
    charts->addWidget(card(view, names.at(i)), 1);
  }
  setLayout(column({frame(column({values_}, kMargin), "card"), charts}));
}

void StrategyView::take_from(Result& result, const Arguments& /*arguments*/) {
  strategy_ = result.table("strategy");
  if (!dragging_) {
    cut_off_ = result.value("cut_off").number;
    values_->set_values(result.values);
    for (std::size_t i = 0; i < views_.size() && i < result.charts.size(); ++i)
      views_.at(i)->set_chart(result.charts[i]);
  }
  result.values.clear();
  result.charts.clear();
}

void StrategyView::move_to(std::size_t chart, double x, bool done) {
  const auto rows = std::views::iota(std::size_t{0}, strategy_.rows.size());
  const auto nearest = [&](const char* key, double value) {
    return std::ranges::min(rows, {}, [&](std::size_t row) { return std::abs(strategy_.at(row, key).number - value); });
  };
  const bool by_key = done && !dragging_;
  std::size_t row = nearest(kXColumns.at(chart), x);
  if (by_key) {
    const double steps = std::round((x - views_.at(chart)->chart().markers.front().x) / kKeyStep);
    row = static_cast<std::size_t>(std::clamp(static_cast<double>(nearest("cut_off", cut_off_)) + steps, 0.0,
                                              static_cast<double>(rows.size() - 1)));
  }
  dragging_ = !done;
  show_row(row);
  if (done) emit arguments_chosen({{.name = "cut-off", .value = exact_text(cut_off_)}}, by_key);
}

void StrategyView::show_row(std::size_t row) {
  cut_off_ = strategy_.at(row, "cut_off").number;
  std::vector<NamedValue> values;
  for (const Field& field : strategy_.columns) {
    if (field.key != "slope") values.push_back({.field = field, .cell = strategy_.at(row, field.key)});
  }
  values_->set_values(values);
  for (std::size_t i = 0; i < views_.size(); ++i) {
    Chart chart = views_.at(i)->chart();
    chart.markers.front() = {.label = Text::tr("Cut-off %1").with(cut_off_),
                             .tone = Tone::Accent,
                             .x = strategy_.at(row, kXColumns.at(i)).number};
    views_.at(i)->set_chart(std::move(chart));
  }
}

}  // namespace scorewright::ui
