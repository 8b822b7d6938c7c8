#include "ui/pages/decisions/bureau_matrix.h"

#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <set>

#include "core/options/project_settings.h"
#include "ui/theme/language.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/values_view.h"

namespace scorewright::ui {

namespace {

std::vector<double> cuts_in(const ResultTable& cells, const char* column) {
  std::set<double> cuts;
  for (std::size_t i = 0; i < cells.rows.size(); ++i) {
    if (const double cut = cells.at(i, column).number; !is_missing(cut)) cuts.insert(cut);
  }
  return {cuts.begin(), cuts.end()};
}

}  // namespace

BureauMatrix::BureauMatrix() : values_(new ValuesView(ValuesView::Shape::Tiles, 7)), grid_(new QGridLayout) {
  grid_->setSpacing(3);
  QLayout* content =
      column({label(tr("Bad rate by own PD and bureau score"), "heading"), grid_,
              paragraph(tr("Click a cell to accept (✓) or refuse (✗) it. Those decided by hand are bold."), "small")},
             kMargin);
  setLayout(column({frame(column({values_}, kMargin), "card"), frame(content, "card")}));
}

void BureauMatrix::lay_out(const Chart& matrix) {
  if (std::exchange(axes_, {matrix.x, matrix.y}) == axes_) return;
  clear_layout(grid_);
  cells_.clear();
  const auto columns = static_cast<int>(matrix.x.categories.size());
  grid_->addWidget(label(qs(Text::tr("%1 ↓   %2 →").with(matrix.y.title, matrix.x.title)), "small"), 0, 0);
  for (int column = 1; column < std::max(grid_->columnCount(), columns + 1); ++column)
    grid_->setColumnStretch(column, column <= columns ? 1 : 0);
  for (int column = 0; const Text& name : matrix.x.categories) {
    QLabel* head = shrinking_label(qs(name), "muted");
    head->setAlignment(Qt::AlignCenter);
    grid_->addWidget(head, 0, ++column);
  }
  for (int line = 0; const Text& name : matrix.y.categories) {
    grid_->addWidget(label(qs(name), "muted"), ++line, 0);
    for (int column = 1; column <= columns; ++column) {
      QPushButton* cell =
          button({}, [this, index = cells_.size()] { decide(index, cells_[index]->isChecked()); }, "cell");
      cell->setCheckable(true);
      cell->setCursor(Qt::PointingHandCursor);
      cell->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
      grid_->addWidget(cells_.emplace_back(cell), line, column);
    }
  }
}

void BureauMatrix::take_from(Result& result, const Arguments& arguments) {
  setVisible(!result.charts.empty());
  if (result.charts.empty()) return;
  lay_out(result.charts.front());
  options_ = combine_settings().applied({}, arguments);
  const ResultTable& table = result.table("matrix");
  // A decision by hand fixes the bands as they are shown.
  options_.pd_cuts = cuts_in(table, "pd_from");
  options_.external_cuts = cuts_in(table, "external_from");
  for (std::size_t i = 0; i < cells_.size(); ++i) {
    const bool accepted = table.at(i, "accepted").number == 1;
    const QString rate = shown(table.at(i, "bad_rate").number, percent());
    QPushButton* cell = cells_[i];
    cell->setChecked(accepted);
    cell->setText((accepted ? "✓ " : "✗ ") + rate + '\n' +
                  qs(Text::tr("of %1").with(Text::number(table.at(i, "count").number, kCount))));
    cell->setAccessibleName(tr("Cell %1").arg(qs(table.at(i, "cell").text)));
    set_flag(cell, "chosen", table.rows[i].emphasis == Emphasis::Strong);
  }
  values_->set_values(std::exchange(result.values, {}));
  result.charts.clear();
}

void BureauMatrix::decide(std::size_t cell, bool accepted) {
  const std::size_t columns = axes_[0].categories.size();
  options_ = with_cell_decided(options_, cell_name(cell / columns, cell % columns), accepted);
  emit arguments_chosen({{.name = "accept-cells", .value = argument_text(options_.accepted_cells)},
                         {.name = "refuse-cells", .value = argument_text(options_.refused_cells)},
                         {.name = "pd-cuts", .value = argument_text(options_.pd_cuts)},
                         {.name = "external-cuts", .value = argument_text(options_.external_cuts)}},
                        false,
                        (accepted ? Text::tr("Accept where the own PD is %1 and the bureau score is %2")
                                  : Text::tr("Refuse where the own PD is %1 and the bureau score is %2"))
                            .with(axes_[1].categories.at(cell / columns), axes_[0].categories.at(cell % columns)));
}

}  // namespace scorewright::ui
