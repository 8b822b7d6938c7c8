#include "ui/pages/scale/grades_tab.h"

#include <QAbstractItemView>

#include "core/describe/grades.h"
#include "core/project/grade_edits.h"
#include "ui/pages/scale/grade_plot.h"
#include "ui/theme/language.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/prompt.h"
#include "ui/widgets/table_view.h"
#include "ui/widgets/values_view.h"

namespace scorewright::ui {

Text try_rating_edit(Document& document, const Edit& edit, const std::function<void(RatingSettings&)>& change) {
  return document.try_edit(edit, [&](Project project) {
    change(project.model(document.current_model()).rating);
    return project;
  });
}

GradesTab::GradesTab(Document& document)
    : document_(&document),
      plot_(new GradePlot),
      table_(new TableView(tr("Master scale"))),
      figures_(new ValuesView(ValuesView::Shape::Tiles)),
      prompt_(new Prompt),
      sample_(combo(tr("Loans shown"), {}, [this](int) { redraw(); })) {
  table_->setSelectionMode(QAbstractItemView::SingleSelection);
  setFocusProxy(plot_);
  setLayout(column(
      {make_tools(), prompt_, {splitter("grades", Qt::Vertical, {{card(plot_), 3}, {card(table_), 2}}), 1}}, 0, 6));
  connect(plot_, &GradePlot::dragged, this, [this](std::size_t boundary, double score) {
    draft_.emplace(rating_system_of(model_).rating.boundaries()).at(boundary) = score;
    redraw();
  });
  connect(plot_, &GradePlot::dropped, this, [this](std::size_t boundary, std::optional<double> score) {
    draft_.reset();
    if (score) move_boundary(boundary, *score, false);
    redraw();
  });
  connect(plot_, &GradePlot::nudged, this,
          [this](std::size_t boundary, double score) { move_boundary(boundary, score, true); });
  connect(plot_, &GradePlot::split_asked, this, &GradesTab::split_at);
  connect(plot_, &GradePlot::clicked_at, this,
          [this](double score) { table_->select_rows({rating_system_of(model_).rating.grade_of(score)}); });
  connect(table_, &TableView::rows_selected, this, [this] { plot_->select(std::nullopt); });
  connect(table_, &TableView::doubleClicked, this, &GradesTab::rename_selected);
}

QLayout* GradesTab::make_tools() {
  QAction* split = make_action(this, tr("Split"), Qt::Key_S, [this] { split_selected(); }, "split");
  QAction* remove = make_action(this, tr("Join"), Qt::Key_Delete, [this] { remove_selected(); }, "merge");
  split->setToolTip(tr("Add a boundary in the selected grade, or in the largest (S)"));
  remove->setToolTip(tr("Remove the selected boundary, or join the selected grade with the next (Delete)"));
  QAction* rename = make_action(this, tr("Rename"), Qt::Key_F2, [this] { rename_selected(); }, "edit");
  edits_ = {
      split,
      remove,
      make_action(this, tr("Select the previous boundary"), Qt::Key_BracketLeft, [this] { plot_->select_next(false); }),
      make_action(this, tr("Select the next boundary"), Qt::Key_BracketRight, [this] { plot_->select_next(true); }),
      make_action(this, tr("Nudge the boundary down"), {}, [this] { plot_->nudge(false, false); }),
      make_action(this, tr("Nudge the boundary up"), {}, [this] { plot_->nudge(true, false); })};
  logarithmic_ = make_action(this, tr("Log axis"), Qt::Key_L, [this] { redraw(); });
  logarithmic_->setCheckable(true);
  sample_->setFixedWidth(150);
  return column(
      {figures_,
       row({tool_button(split), tool_button(remove), tool_button(rename), tool_button(logarithmic_), {}, sample_}, 0,
           2)},
      0, 2);
}

void GradesTab::show_model(const ModelFigures& model) {
  model_ = model;
  const RatingSettings& rating = document_->model_settings().rating;
  QStringList titles{qs(calibration_source(rating.sample, document_->project().other_table(rating.table)))};
  samples_.clear();
  for (const SampleKind kind : kSampleKinds) {
    if (model.scores[kind].size() == 0 || model.scores[kind] == model.rating.loans.scores) continue;
    samples_.push_back(kind);
    titles.push_back(qs(title_of(kind)));
  }
  set_items(sample_, titles, sample_->count() == titles.size() ? sample_->currentIndex() : 0);
  redraw();
}

const Tally& GradesTab::scores() const {
  const int index = sample_->currentIndex();
  return index > 0 ? model_.scores[samples_.at(static_cast<std::size_t>(index - 1))] : model_.rating.loans.scores;
}

void GradesTab::redraw() {
  if (!model_.system) return;
  RatingSystem& system = *model_.system;
  GradeOptions options = document_->model_settings().rating.grades;
  if (draft_) options.boundaries = draft_;
  const bool live = document_->state() == Document::State::Live;
  if (std::vector<Text> ignored; live) {
    system.rating = make_rating(model_.rating.loans.scores, system.rating.calibration, options,
                                system.card().units_per_point(), ignored);
  }
  const bool editable = live && options.bank_scale.empty();
  GradePlot::Scale scale{.chart = grades_chart(system, scores(), options, logarithmic_->isChecked()),
                         .boundaries = editable ? system.rating.boundaries() : std::vector<double>(),
                         .scores = {.low = scores().values.front(), .high = scores().values.back()},
                         .units = system.card().units_per_point(),
                         .editable = editable};
  std::ranges::transform(isotonic_steps(scores()), std::back_inserter(scale.steps), &ScoreBand::score_from);
  plot_->set_scale(std::move(scale));
  table_->set_table(master_scale_table(system, scores(), options));
  figures_->set_values(grade_values(system.rating, scores()));
  for (QAction* action : edits_) action->setEnabled(editable);
}

QString GradesTab::try_change(const Edit& edit, const Change& change) {
  const Text refusal =
      try_rating_edit(*document_, edit, [&](RatingSettings& rating) { rating.grades = change(rating.grades); });
  redraw();
  return qs(refusal);
}

void GradesTab::apply(const Edit& edit, const Change& change) {
  if (const QString refusal = try_change(edit, change); !refusal.isEmpty()) emit document_->refused(refusal);
}

void GradesTab::move_boundary(std::size_t boundary, double score, bool by_key) {
  const Rating& rating = rating_system_of(model_).rating;
  std::vector<double> boundaries = rating.boundaries();
  const std::string& name = rating.grades[rating.grade_of(std::exchange(boundaries.at(boundary), score))].name;
  apply(
      {.description = Text::tr("Grade %1: begin at %2").with(name, score),
       .merge_key = by_key ? "boundary " + std::to_string(boundary) : ""},
      [&](GradeOptions options) { return with_boundaries(std::move(options), rating_system_of(model_), boundaries); });
}

void GradesTab::split_at(double score) {
  const RatingSystem& system = rating_system_of(model_);
  apply({.description =
             Text::tr("Grade %1: split at %2").with(system.rating.grades[system.rating.grade_of(score)].name, score)},
        [&](GradeOptions options) { return add_boundary(std::move(options), system, score); });
}

std::optional<std::size_t> GradesTab::selected_grade() const {
  const std::vector<std::size_t> rows = table_->selected_rows();
  return rows.empty() ? std::nullopt : std::optional(rows.front());
}

void GradesTab::split_selected() {
  const Rating& rating = rating_system_of(model_).rating;
  const std::vector<Counts> counts = rating.counts(scores());
  const auto largest = std::ranges::max_element(counts, {}, &Counts::total) - counts.begin();
  const std::size_t grade = selected_grade().value_or(static_cast<std::size_t>(largest));
  const double before = scores().below[scores().position(rating.grades[grade].score_from)].total();
  const double median =
      scores().values[scores().quantile_index((before + counts[grade].total() / 2) / scores().total().total())];
  const auto score = rating.grade_of(median) == grade ? plot_->place_near(median, false) : std::nullopt;
  if (score) {
    split_at(*score);
  } else {
    emit document_->refused(tr("Grade %1 has too few scores to be split.").arg(qs(rating.grades[grade].name)));
  }
}

void GradesTab::remove_selected() {
  const RatingSystem& system = rating_system_of(model_);
  const std::vector<double> boundaries = system.rating.boundaries();
  std::optional<std::size_t> boundary = plot_->selected();
  if (const auto grade = selected_grade(); !boundary && grade && !boundaries.empty()) {
    boundary = boundaries.size() - 1 - std::min(*grade, boundaries.size() - 1);
  }
  if (!boundary) {
    emit document_->refused(tr("Select a boundary or a grade first."));
    return;
  }
  const std::size_t index = *boundary;
  apply({.description = Text::tr("Remove the grade boundary at %1").with(boundaries[index])},
        [&](GradeOptions options) { return remove_boundary(std::move(options), system, index); });
}

void GradesTab::rename_selected() {
  const std::size_t grade = selected_grade().value_or(0);
  const std::string old_name = rating_system_of(model_).rating.grades[grade].name;
  prompt_->ask({{.title = tr("Name of grade %1").arg(qs(old_name)), .answer = qs(old_name)}},
               [=, this](const QStringList& answers) {
                 const std::string name = answers.front().toStdString();
                 if (grade >= rating_system_of(model_).rating.grades.size()) return tr("That grade is gone.");
                 return try_change({.description = Text::tr("Rename grade %1 to %2").with(old_name, name)},
                                   [&](GradeOptions options) {
                                     return rename_grade(std::move(options), rating_system_of(model_), grade, name);
                                   });
               });
}

}  // namespace scorewright::ui
