#include "ui/pages/data/samples_view.h"

#include "core/data/head.h"
#include "core/describe/data.h"
#include "ui/plots/chart_view.h"
#include "ui/theme/language.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/formula_edit.h"
#include "ui/widgets/table_view.h"

namespace scorewright::ui {
namespace {

constexpr std::size_t kRowsToTryFilterOn = 50'000;

/// Treatments learn from the samples, so a filter cannot use them.
Table before_sampling(const Results& results) {
  Table table;
  for (const Column& column : results.table.columns()) {
    const Derivation* derivation = results.project.derivation(column.name());
    if (derivation == nullptr || derivation->kind == DerivationKind::Formula) table.add(column);
  }
  return table;
}

}  // namespace

SamplesView::SamplesView(Document& document)
    : document_(&document),
      condition_(new FormulaEdit(tr("Filter"), 1)),
      submit_(button(
          {}, [this] { submit(); }, "primary")),
      remove_(button(tr("Remove the filter"), [this] { remove(); })),
      preview_(paragraph({}, "small")),
      waterfall_(new TableView(tr("Rows left out"))),
      chart_(new ChartView(tr("Waterfall"))),
      samples_(new TableView(tr("Samples"))) {
  condition_->setPlaceholderText(tr("age >= 18 and product <> 'staff'"));
  samples_->fit_rows();
  setLayout(column({row({label(tr("Keep only rows where")), {condition_, 1}, submit_, remove_}),
                    preview_,
                    {row({{card(waterfall_, tr("Rows left out")), 1}, {card(chart_, tr("Waterfall")), 1}}), 1},
                    card(samples_, tr("Samples"))},
                   kGap));
  connect(condition_, &FormulaEdit::textChanged, this, &SamplesView::show_preview);
  connect(condition_, &FormulaEdit::submitted, this, &SamplesView::submit);
  connect(waterfall_, &TableView::rows_selected, this, [this] {
    const auto filter = selected_filter();
    condition_->setPlainText(filter ? qs(document_->project().filters[*filter]) : QString());
    show_preview();
  });
  connect(&document, &Document::replaced, condition_, &FormulaEdit::clear);
}

void SamplesView::refresh() {
  DataFigures figures = document_->results(Stage::Samples)->figures.data;
  // Without samples there are no counts, but the filters are still listed so that the user can correct them.
  ResultTable waterfall = exclusions_table(figures);
  if (figures.exclusions.empty()) {
    for (const std::string& filter : document_->project().filters) waterfall.add({filter});
  }
  waterfall_->set_table(std::move(waterfall));
  chart_->set_chart(waterfall_chart(figures));
  samples_->set_table(samples_table(figures));
  condition_->set_columns(before_sampling(*document_->results(Stage::Data)).names());
  show_preview();
}

std::optional<std::size_t> SamplesView::selected_filter() const {
  const std::vector<std::size_t> rows = waterfall_->selected_rows();
  return rows.size() == 1 && rows[0] >= 1 && rows[0] <= document_->project().filters.size() ? std::optional(rows[0] - 1)
                                                                                            : std::nullopt;
}

void SamplesView::show_preview() {
  QString said = tr("A row for which the condition is missing is left out too. Select a filter below to change it.");
  QString fault;
  const bool typed = !condition_->toPlainText().trimmed().isEmpty();
  if (typed) {
    fault = condition_->try_formula([&](const Expression& tree) {
      const Table rows = first_rows(before_sampling(*document_->results(Stage::Data)), kRowsToTryFilterOn);
      const std::vector<std::uint8_t> kept = rows_meeting(tree, rows);
      said = qs((rows.rows() == kRowsToTryFilterOn ? Text::tr("It holds for %1 of the first %2 rows.")
                                                   : Text::tr("It holds for %1 of the %2 rows."))
                    .with(std::ranges::count(kept, 1), rows.rows()));
    });
  }
  preview_->setText(fault.isEmpty() ? said : fault);
  set_look(preview_, fault.isEmpty() ? "small" : "error");
  submit_->setText(selected_filter() ? tr("Change the filter") : tr("Add the filter"));
  submit_->setEnabled(typed && fault.isEmpty());
  remove_->setVisible(selected_filter().has_value());
}

void SamplesView::submit() {
  if (!submit_->isEnabled()) return;
  const std::string condition = condition_->toPlainText().trimmed().toStdString();
  const bool done =
      document_->edit({.description = Text::tr("Keep only rows where %1").with(condition)}, [&](Project project) {
        (selected_filter() ? project.filters[selected_filter().value_or(0)] : project.filters.emplace_back()) =
            condition;
        return project;
      });
  if (!done) return;
  waterfall_->select_rows({});
  condition_->clear();
}

void SamplesView::remove() {
  const auto filter = selected_filter();
  if (!filter) return;
  document_->edit({.description = Text::tr("Remove the filter %1").with(document_->project().filters[*filter])},
                  [&](Project project) {
                    project.filters.erase(project.filters.begin() + static_cast<std::ptrdiff_t>(*filter));
                    return project;
                  });
  waterfall_->select_rows({});
  condition_->clear();
}

}  // namespace scorewright::ui
