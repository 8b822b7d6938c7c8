#include <QAbstractItemView>

#include "core/describe/regression.h"
#include "core/describe/scorecard.h"
#include "ui/pages/model/model_tab.h"
#include "ui/plots/chart_view.h"
#include "ui/theme/language.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/table_view.h"
#include "ui/widgets/values_view.h"

// The tabs that mainly display results and make few edits.
namespace scorewright::ui {
namespace {

class ScorecardTab : public ModelTab {
  Q_DECLARE_TR_FUNCTIONS(ScorecardTab)
 public:
  ScorecardTab() {
    table_->setToolTip(tr("Double-click a variable to edit its bins."));
    setLayout(
        column({splitter("scorecard", Qt::Horizontal, {{card(table_), 2}, {card(ranges_, tr("Range of points")), 1}}),
                note_}));
    connect(table_, &TableView::doubleClicked, this, [this] {
      for (const std::size_t row : table_->selected_rows()) {
        emit variable_asked_for(table_->table().at(row, "variable").text.source);
      }
    });
  }

  void show_model(const Results& /*results*/, const ModelFigures& model) override {
    ResultTable table = scorecard_table(model);
    note_->setText(qs(table.note));
    note_->setVisible(!table.note.empty());
    table_->set_table(std::move(table));
    ranges_->set_chart(points_range_chart(rating_system_of(model).card()));
  }

 private:
  TableView* table_ = new TableView(tr("Scorecard"));
  ChartView* ranges_ = new ChartView(tr("Range of points"));
  QLabel* note_ = paragraph({}, "small");
};

class StepsTab : public ModelTab {
  Q_DECLARE_TR_FUNCTIONS(StepsTab)
 public:
  explicit StepsTab(Document& document) : document_(&document) {
    steps_->setSelectionMode(QAbstractItemView::SingleSelection);
    QSplitter* top = splitter("steps-top", Qt::Horizontal,
                              {{card(chart_, tr("Gini, AIC and BIC by step")), 1}, {refusals_card_, 1}});
    setLayout(column(
        {splitter("steps", Qt::Vertical, {{top, 1}, {card(steps_, tr("Steps. Click one to take its model.")), 1}})}));
    connect(steps_, &TableView::row_chosen, this, [this](std::size_t row) { take(row); });
    connect(chart_, &ChartView::clicked_at, this, [this](double x) {
      take(std::min(static_cast<std::size_t>(std::max(x + 0.5, 0.0)), steps_->table().rows.size() - 1));
    });
  }

  [[nodiscard]] bool needs_scorecard() const override { return false; }

  void show_model(const Results& /*results*/, const ModelFigures& model) override {
    chosen_ = model.selection.chosen;
    chart_->set_chart(steps_chart(model.selection));
    steps_->set_table(steps_table(model.selection, true));
    steps_->select_rows({chosen_});
    refusals_->set_table(refusals_table(model.selection));
    refusals_card_->setVisible(!model.selection.refusals.empty());
  }

 private:
  void take(std::size_t step) {
    if (step == chosen_ || steps_->table().rows.empty()) return;
    document_->edit({.description = Text::tr("Take the model of step %1").with(step)}, [&](Project project) {
      project.model(document_->current_model()).regression.selection.step = static_cast<int>(step);
      return project;
    });
  }

  Document* document_;
  std::size_t chosen_ = 0;
  ChartView* chart_ = new ChartView(tr("Steps chart"));
  TableView* steps_ = new TableView(tr("Steps"));
  TableView* refusals_ = new TableView(tr("Refusals"));
  QFrame* refusals_card_ = card(refusals_, tr("Refused during the search"));
};

class CoefficientsTab : public ModelTab {
  Q_DECLARE_TR_FUNCTIONS(CoefficientsTab)
 public:
  CoefficientsTab() {
    table_->fit_rows(60);
    classes_->fit_rows();
    setLayout(column({scrolling(column({card(table_, tr("Coefficients")),
                                        row({{card(intervals_, tr("Coefficients with 95% intervals")), 2},
                                             {card(heat_, tr("Correlation of the terms")), 3}}),
                                        card(frame(column({fit_}, 6)), tr("Fit on the training sample")),
                                        card(classes_, tr("Classification at a PD of 50%")),
                                        {}}))}));
  }

  void show_model(const Results& /*results*/, const ModelFigures& model) override {
    const Regression& regression = model.regression;
    table_->set_table(coefficients_table(regression));
    intervals_->set_chart(coefficients_chart(regression));
    heat_->set_chart(correlation_chart(regression));
    heat_->setFixedHeight(std::clamp(22 * static_cast<int>(regression.coefficients.size()) + 80, 240, 720));
    fit_->set_values(fit_values(regression.statistics));
    classes_->set_table(classification_table(regression.statistics));
  }

 private:
  TableView* table_ = new TableView(tr("Coefficients"));
  ChartView* intervals_ = new ChartView(tr("Coefficients with 95% intervals"));
  ChartView* heat_ = new ChartView(tr("Correlation of the terms"));
  ValuesView* fit_ = new ValuesView(ValuesView::Shape::Tiles, 6);
  TableView* classes_ = new TableView(tr("Classification"));
};

class ComparisonTab : public ModelTab {
  Q_DECLARE_TR_FUNCTIONS(ComparisonTab)
 public:
  explicit ComparisonTab(Document& document) {
    table_->fit_rows(6);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    setLayout(column(
        {card(table_), caption_, {row({card(cap_, tr("CAP")), card(roc_, tr("ROC")), card(lift_, tr("Lift"))}), 1}}));
    connect(table_, &TableView::row_chosen, &document, &Document::select_model);
  }

  [[nodiscard]] bool needs_scorecard() const override { return false; }

  void show_model(const Results& results, const ModelFigures& model) override {
    table_->set_table(models_table(results.project, results.figures));
    table_->select_rows({static_cast<std::size_t>(&model - results.figures.models.data())});
    const SampleKind kind = results.figures.data.samples.test.has_both() ? SampleKind::Test : SampleKind::Train;
    const QString sample = tr("The curves are on the sample \"%1\".").arg(qs(title_of(kind)));
    caption_->setText(results.figures.models.size() > 1
                          ? sample
                          : sample + ' ' + tr("Copy the model and change its settings to have a challenger."));
    const Curves curves = model_curves(results.figures, kind);
    cap_->set_chart(cap_chart(curves));
    roc_->set_chart(roc_chart(curves));
    lift_->set_chart(lift_chart(curves));
  }

 private:
  TableView* table_ = new TableView(tr("Models"));
  QLabel* caption_ = paragraph();
  ChartView* cap_ = new ChartView(tr("CAP of the models"));
  ChartView* roc_ = new ChartView(tr("ROC of the models"));
  ChartView* lift_ = new ChartView(tr("Lift of the models"));
};

}  // namespace

ModelTab* scorecard_tab() { return new ScorecardTab; }
ModelTab* steps_tab(Document& document) { return new StepsTab(document); }
ModelTab* coefficients_tab() { return new CoefficientsTab; }
ModelTab* comparison_tab(Document& document) { return new ComparisonTab(document); }

}  // namespace scorewright::ui
