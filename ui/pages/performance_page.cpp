#include "ui/pages/performance_page.h"

#include <QGridLayout>
#include <QLineEdit>
#include <QTabWidget>

#include "core/describe/fields.h"
#include "core/describe/scorecard.h"
#include "ui/plots/chart_view.h"
#include "ui/theme/language.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/table_view.h"
#include "ui/widgets/values_view.h"

namespace scorewright::ui {

PerformancePage::PerformancePage(Document& document)
    : Page(document, Stage::Models),
      title_(shrinking_label({}, "title")),
      summary_(new TableView(tr("Discrimination"))),
      curves_{new ChartView(tr("CAP")), new ChartView(tr("ROC")), new ChartView(tr("Lift")), new ChartView(tr("KS"))},
      sample_(combo(tr("Sample"), {}, [this](int) { show_cut_off(std::nullopt); })),
      cut_off_(new QLineEdit),
      distribution_(new ChartView(tr("Score distributions"))),
      effect_(new ValuesView(ValuesView::Shape::Tiles, 4)),
      confusion_(new TableView(tr("Confusion matrix"))),
      gains_(new TableView(tr("Gains"))) {
  summary_->fit_rows();
  auto* grid = new QGridLayout;
  grid->setContentsMargins(0, kGap, 0, 0);
  grid->setSpacing(kGap);
  for (int i = 0; ChartView* curve : curves_) {
    grid->addWidget(card(curve, curve->accessibleName()), i / 2, i % 2);
    ++i;
  }
  auto* tabs = new QTabWidget;
  tabs->addTab(frame(grid), tr("Curves"));
  tabs->addTab(make_cut_off_view(), tr("Cut-off and gains"));
  title_->setFixedWidth(220);
  set_content(column({row({column({title_, {}}), {card(summary_), 1}}), {tabs, 1}}, kMargin, 2));
}

QWidget* PerformancePage::make_cut_off_view() {
  cut_off_->setAccessibleName(tr("Cut-off"));
  cut_off_->setToolTip(tr("A score at or above the cut-off is accepted. Until you set one, it stands where KS peaks."));
  cut_off_->setPlaceholderText(tr("none"));
  confusion_->fit_rows();
  QFrame* decision =
      frame(column({row({label(tr("Sample"), "muted"), {sample_, 1}, label(tr("Cut-off"), "muted"), {cut_off_, 1}}),
                    effect_,
                    confusion_,
                    {}},
                   kMargin, kMargin),
            "card");
  connect(distribution_, &ChartView::marker_moved, this, [this](double score, bool done) {
    const bool by_key = done && !dragging_;
    dragging_ = !done;
    if (done) set_cut_off(score, by_key);
    show_cut_off(done ? std::nullopt : std::optional(score));
  });
  connect(cut_off_, &QLineEdit::editingFinished, this, [this] {
    if (!cut_off_->isModified()) return;
    const auto score = parse_number(numbers_from_typed(cut_off_->text()));
    const bool readable = score || cut_off_->text().trimmed().isEmpty();
    set_flag(cut_off_, "invalid", !readable);
    cut_off_->setModified(!readable);
    if (readable) set_cut_off(score, false);
  });
  QSplitter* top =
      splitter("cut-off", Qt::Horizontal,
               {{card(distribution_, tr("Goods and bads by score. Drag the cut-off.")), 2}, {decision, 1}});
  QLayout* layout = column({splitter("gains", Qt::Vertical, {{top, 1}, {card(gains_), 1}})});
  layout->setContentsMargins(0, kGap, 0, 0);
  return frame(layout);
}

QString PerformancePage::unavailable_reason() const {
  return model_figures() == nullptr ? tr("The results are not ready yet.") : qs(model_figures()->failure);
}

void PerformancePage::refresh() {
  const ModelFigures& model = *model_figures();
  const ScoreAxis axis = score_axis(rating_system_of(model).card());
  const Curves curves = curves_of(model.scores);
  title_->setText(qs(model.name));
  summary_->set_table(performance_table(curves, field::sample(), axis));
  curves_[0]->set_chart(cap_chart(curves));
  curves_[1]->set_chart(roc_chart(curves));
  curves_[2]->set_chart(lift_chart(curves));
  curves_[3]->set_chart(ks_chart(curves, axis));
  QStringList samples;
  for (const Curve& curve : curves) samples.push_back(qs(curve.name));
  const int last = static_cast<int>(samples.size()) - 1;
  set_items(sample_, samples, sample_->count() == samples.size() ? sample_->currentIndex() : std::min(1, last));
  if (!dragging_) show_cut_off(std::nullopt);
}

void PerformancePage::show_cut_off(std::optional<double> dragged) {
  const ModelFigures* model = model_figures();
  if (model == nullptr || !model->system) return;
  const RatingSystem& system = rating_system_of(*model);
  const ScoreAxis axis = score_axis(system.card());
  const Curves curves = curves_of(model->scores);
  const Curve& curve = curves[std::min(static_cast<std::size_t>(sample_->currentIndex()), curves.size() - 1)];
  const double step = 1 / system.card().units_per_point();
  const double cut_off = dragged.value_or(document().model_settings().cut_off.value_or(
      system.card().rounded(discrimination(model->scores.train).ks_score + step)));
  Chart chart = score_distribution_chart(curve, axis);
  const bool chosen = dragged || document().model_settings().cut_off;
  chart.markers = {{.label = (chosen ? Text::tr("Cut-off %1") : Text::tr("KS peaks at %1")).with(cut_off),
                    .tone = Tone::Accent,
                    .x = cut_off}};
  distribution_->make_marker_draggable(step);
  distribution_->set_chart(std::move(chart));
  if (!cut_off_->isModified() || dragged) {
    cut_off_->setText(chosen ? shown(cut_off, kExact) : QString());
    set_flag(cut_off_, "invalid", false);
  }
  const Confusion confusion = confusion_at(*curve.scores, cut_off);
  effect_->set_values(cut_off_values(confusion));
  confusion_->set_table(confusion_table(confusion));
  if (!dragged) gains_->set_table(gains_table(*curve.scores, axis));
}

void PerformancePage::set_cut_off(std::optional<double> score, bool by_key) {
  const Edit edit{.description = score ? Text::tr("Cut-off: %1").with(*score) : Text::tr("Clear the cut-off"),
                  .merge_key = by_key ? "cut-off" : ""};
  document().edit(edit, [&](Project project) {
    project.model(document().current_model()).cut_off = score;
    return project;
  });
}

}  // namespace scorewright::ui
