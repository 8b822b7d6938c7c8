#include "ui/pages/scale/scale_page.h"

#include <QStackedWidget>
#include <QTabBar>

#include "core/deploy/master_scale_file.h"
#include "core/describe/grades.h"
#include "core/options/project_settings.h"
#include "core/project/edits.h"
#include "core/project/grade_edits.h"
#include "ui/pages/analysis_panel.h"
#include "ui/pages/result_view.h"
#include "ui/pages/scale/bank_scale_tab.h"
#include "ui/pages/scale/grades_tab.h"
#include "ui/theme/language.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/source_picker.h"

namespace scorewright::ui {

ScalePage::ScalePage(Document& document)
    : Page(document, Stage::Models),
      tabs_(new QTabBar),
      views_(new QStackedWidget),
      sides_(new QStackedWidget),
      failure_(new Banner),
      warnings_(new WarningList(1)),
      grades_(new GradesTab(document)),
      calibration_(new ResultView),
      rates_(new AnalysisPanel(document)),
      bank_scale_(new BankScaleTab(document)),
      export_(make_action(
          this, tr("Export the master scale…"), Qt::CTRL | Qt::Key_E, [this] { export_scale(); }, "export")) {
  rates_->set_analysis(analysis_named("default-rate"));
  tabs_->setAccessibleName(tr("Views of the scale"));
  tabs_->setExpanding(false);
  tabs_->setDrawBase(false);
  for (const auto& [title, view] : {std::pair<QString, QWidget*>(tr("Grades"), grades_),
                                    {tr("Calibration"), calibration_},
                                    {tr("Default rates"), rates_},
                                    {tr("The bank's scale"), bank_scale_}}) {
    tabs_->addTab(title);
    views_->addWidget(view);
  }
  sides_->addWidget(make_settings());
  sides_->addWidget(make_rate_settings());
  sides_->setFixedWidth(kSideWidth);
  setFocusProxy(grades_);
  set_content(row(
      {{column({row({{tabs_, 1}, tool_button(export_)}), failure_, warnings_, {views_, 1}}, kMargin, 6), 1}, sides_}, 0,
      0));
  connect(tabs_, &QTabBar::currentChanged, this, [this](int index) {
    views_->setCurrentIndex(index);
    sides_->setCurrentIndex(views_->currentWidget() == rates_ ? 1 : 0);
    refresh();
  });
}

QWidget* ScalePage::make_settings() {
  QStringList samples;
  for (const auto& choice : rating_settings().parameters().front().choices) samples.push_back(qs(choice.title));
  source_ =
      new SourcePicker(tr("Calibrate on"), samples, [this](std::optional<std::size_t> own, const DataSource& file) {
        const auto sample = static_cast<CalibrationSample>(own.value_or(0));
        document().edit({.description = Text::tr("Calibrate on: %1").with(calibration_source(sample, file))},
                        [&](Project project) {
                          project.model(document().current_model()).rating.sample = sample;
                          return with_calibration_table(std::move(project), document().current_model(), file);
                        });
      });
  calibration_form_ = settings_form<RatingSettings>(
      document(), rating_settings(),
      pick(rating_settings().parameters(),
           {"calibration", "groups", "median", "days", "central-tendency", "shift", "margin", "floor"}),
      [this](Project& project) -> RatingSettings& { return project.model(document().current_model()).rating; });
  calibration_form_->set_hint("central-tendency", tr("as observed"));
  grade_form_ = new ParameterForm(
      pick(grade_settings().parameters(), {"grades", "grading", "min-grade-share", "max-grade-share", "boundaries"}),
      [this](const Parameter& parameter, const std::string& text) { return set_grade_option(parameter, text); });
  origin_ = paragraph({}, "small");
  propose_ = button(tr("Propose again"), [this] {
    const std::string count = argument_text(document().model_settings().rating.grades.count);
    const Text refusal =
        try_rating_edit(document(), {.description = Text::tr("Propose the grades again")}, [&](RatingSettings& rating) {
          rating.grades = grade_settings().applied(rating.grades, {{{"grades", count}}});
        });
    if (!refusal.empty()) emit document().refused(qs(refusal));
  });
  return side_panel({label(tr("Calibration"), "heading"), column({source_, calibration_form_}, 0, 4),
                     label(tr("Grades"), "heading"), grade_form_, origin_, propose_});
}

QWidget* ScalePage::make_rate_settings() {
  take_ = button({}, [this] { apply_central_tendency(); }, "primary");
  return side_panel({label(tr("Default rates"), "heading"), rates_->settings(), take_});
}

Text ScalePage::set_grade_option(const Parameter& parameter, const std::string& text) {
  const Arguments given{{{parameter.name, text}}};
  const ModelFigures* model = model_figures();
  return try_rating_edit(document(), {.description = describe_setting(parameter, text)}, [&](RatingSettings& rating) {
    rating.grades = grade_settings().applied(rating.grades, given);
    if (given.has("boundaries") && model != nullptr) {
      rating.grades.reviewed_for = points_fingerprint(rating_system_of(*model));
    }
  });
}

QString ScalePage::unavailable_reason() const {
  return model_figures() == nullptr ? tr("The results are not ready yet.") : qs(model_figures()->failure);
}

QList<QAction*> ScalePage::menu_actions() const {
  return actions() + (views_->currentWidget()->isVisible() ? views_->currentWidget()->actions() : QList<QAction*>());
}

void ScalePage::show_settings(const ModelFigures& model) {
  const RatingSettings& rating = document().model_settings().rating;
  source_->show_choice(static_cast<std::size_t>(rating.sample), document().project().other_table(rating.table));
  calibration_form_->set_columns(results()->table.names());
  for (const char* name : {"median", "days"}) {
    calibration_form_->set_shown(name, rating.calibration.method == CalibrationMethod::Frequency);
  }
  calibration_form_->set_shown("shift", rating.calibration.central_tendency.has_value());
  const bool mapped = !rating.grades.bank_scale.empty();
  Arguments arguments = grade_settings().arguments_of(rating.grades);
  if (!rating.grades.boundaries)
    arguments.given["boundaries"] = argument_text(rating_system_of(model).rating.boundaries());
  grade_form_->set_arguments(arguments);
  for (const char* name : {"grades", "grading", "boundaries"}) grade_form_->set_shown(name, !mapped);
  origin_->setText(mapped ? tr("The grades are those of the bank's scale.")
                   : rating.grades.boundaries
                       ? tr("The boundaries were set by hand.")
                       : tr("Drag a boundary. It snaps to the curve's steps, unless you hold Shift."));
  propose_->setVisible(mapped || rating.grades.boundaries);
}

void ScalePage::show_warnings(const ModelFigures& model) {
  const GradeOptions& options = document().model_settings().rating.grades;
  std::vector<WarningList::Entry> entries;
  for (const Text& warning : rating_warnings(model, document().model_settings().rating)) {
    entries.push_back({.message = qs(warning)});
  }
  if (needs_review(options, rating_system_of(model))) {
    const auto accept = [this, points = points_fingerprint(rating_system_of(model))] {
      try_rating_edit(document(), {.description = Text::tr("Review the grade boundaries")},
                      [&](RatingSettings& rating) { rating.grades.reviewed_for = points; });
    };
    entries.back().remedies = {{.text = tr("Keep them"), .act = accept},
                               {.text = tr("Propose again"), .act = [this] { propose_->click(); }}};
    std::ranges::rotate(entries, entries.end() - 1);
  }
  warnings_->set_warnings(entries);
}

void ScalePage::refresh() {
  const ModelFigures& model = *model_figures();
  const bool rated = model.rating.failure.empty();
  const QWidget* view = views_->currentWidget();
  show_settings(model);
  show_warnings(model);
  failure_->show_message(qs(model.rating.failure));
  views_->currentWidget()->setVisible(rated || view == rates_);
  export_->setEnabled(rated && document().up_to_date(Stage::Models));
  if (view == rates_) {
    rates_->refresh();
    const Result found = rates_->result();
    const double tendency = found.values.empty() ? kMissing : found.value("central_tendency").number;
    take_->setVisible(tendency > 0);
    take_->setText(tr("Calibrate to %1").arg(shown(tendency, percent(2))));
  }
  if (!rated) return;
  if (view == grades_) grades_->show_model(model);
  if (view == bank_scale_) bank_scale_->show_model(model);
  if (view == calibration_ && document().up_to_date(Stage::Models)) {
    calibration_->set_result(calibration_result(model.rating.loans.scores, model.rating.loans.days,
                                                rating_system_of(model).rating.calibration,
                                                document().model_settings().rating.calibration));
  }
}

void ScalePage::apply_central_tendency() {
  const Result found = rates_->result();
  if (found.values.empty()) return;
  // Rounded to six decimals, so that the value is readable in its input field.
  const double tendency = std::round(1e6 * found.value("central_tendency").number) / 1e6;
  const Text description =
      Text::tr("Central tendency: %1, from the default rates of %2 to %3")
          .with(Text::number(tendency, percent(2)), Text::number(found.value("from").number, kDate),
                Text::number(found.value("to").number - 1, kDate));
  const bool taken = document().edit({.description = description}, [&](Project project) {
    project.model(document().current_model()).rating.calibration.central_tendency = tendency;
    return project;
  });
  if (taken) tabs_->setCurrentIndex(views_->indexOf(calibration_));
}

void ScalePage::export_scale() {
  const Result scale = master_scale_result(document().project(), *model_figures(), document().model_settings().rating);
  const QString path =
      ask_where_to_save(this, tr("Export the master scale"), "master-scale.csv", master_scale_filter());
  if (!path.isEmpty()) {
    export_or_show_error(this, document().project(), path,
                         [&] { return master_scale_file(scale, path.toStdString()); });
  }
}

}  // namespace scorewright::ui
