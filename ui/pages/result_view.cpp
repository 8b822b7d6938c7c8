#include "ui/pages/result_view.h"

#include <QGridLayout>
#include <algorithm>

#include "ui/plots/chart_view.h"
#include "ui/theme/language.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/table_view.h"
#include "ui/widgets/values_view.h"

namespace scorewright::ui {

ResultView::ResultView() : warnings_(new WarningList(3)), lead_(column({})), sheet_(column({})) {
  setLayout(column({scrolling(column({warnings_, lead_, {sheet_, 1}}))}));
  warnings_->set_warnings({});
}

void ResultView::set_result(const Result& result) {
  clear_layout(sheet_);
  std::vector<WarningList::Entry> entries;
  entries.reserve(result.warnings.size());
  for (const Text& warning : result.warnings) entries.push_back({.message = qs(warning)});
  warnings_->set_warnings(entries);
  if (!result.values.empty()) {
    const auto count =
        std::ranges::count(result.values, false, [](const NamedValue& value) { return value.field.detail; });
    auto* values = new ValuesView(ValuesView::Shape::Tiles, count > 7 ? 5 : 7);
    values->set_values(result.values);
    sheet_->addWidget(frame(column({values}, kMargin), "card"));
  }
  auto* charts = new QGridLayout;
  sheet_->addLayout(charts);
  int place = 0;
  for (const Chart& chart : result.charts) {
    auto* view = new ChartView(qs(chart.title));
    view->set_chart(chart);
    view->setFixedHeight(std::clamp(22 * static_cast<int>(chart.heat.size()) + 110, 290, 640));
    const bool alone = place % 2 == 0 && &chart == &result.charts.back();
    charts->addWidget(card(view, qs(chart.title)), place / 2, place % 2, 1, alone ? 2 : 1);
    ++place;
  }
  for (const ResultTable& table : result.tables) {
    if (table.rows.empty()) continue;
    auto* view = new TableView(qs(table.title));
    view->set_table(table);
    view->fit_rows(table.detail ? 12 : 30);
    connect(view, &TableView::row_chosen, this, [this, view](std::size_t row) {
      if (const std::string& link = view->table().rows[row].link; !link.empty()) emit link_followed(link);
    });
    if (!table.rows.front().link.empty()) view->viewport()->setCursor(Qt::PointingHandCursor);
    sheet_->addWidget(card(view, qs(table.title)));
    if (!table.note.empty()) sheet_->addWidget(paragraph(qs(table.note), "small"));
  }
  sheet_->addStretch();
}

}  // namespace scorewright::ui
