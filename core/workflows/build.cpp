#include "core/workflows/build.h"

#include "core/analyses/analysis_runner.h"
#include "core/base/error.h"
#include "core/options/preparation_flags.h"
#include "core/options/project_settings.h"
#include "core/project/edits.h"
#include "core/project/grade_edits.h"
#include "core/workflows/outputs.h"

namespace scorewright {
namespace {

RatingSettings with_rating_options(RatingSettings rating, const Arguments& arguments, const DataLoader& loader) {
  rating = rating_settings().applied(rating, arguments);
  if (arguments.has("days") && rating.calibration.method != CalibrationMethod::Frequency) {
    throw UsageError(Text::tr("Only the frequency method can use performing days (--days)."));
  }
  const int ways = static_cast<int>(arguments.has("grades") || arguments.has("grading")) +
                   static_cast<int>(arguments.has("boundaries")) + static_cast<int>(arguments.has("master-scale"));
  if (ways > 1) throw UsageError(Text::tr("Give only one of --grades or --grading, --boundaries, and --master-scale."));
  rating.grades = grade_settings().applied(rating.grades, arguments);
  if (arguments.has("grade-names") && !arguments.has("grades")) {
    rating.grades.count = std::max(static_cast<int>(rating.grades.names.size()), 1);
  }
  if (const std::string path = arguments.text("master-scale"); !path.empty()) {
    with_file_name(path, [&] { rating.grades.bank_scale = bank_scale_from(loader({.path = path}, {}).table); });
  }
  return rating;
}

/// Applies the flags that name columns, and spells every name as the table does.
Project with_columns(Project project, const Arguments& arguments, const Table& table) {
  std::vector<std::string> names = table.names();
  std::ranges::transform(project.derivations, std::back_inserter(names), &Derivation::name);
  const auto spelt = [&](const std::string& name) {
    const auto index = find_name(name, names);
    if (!index) refuse_unknown_column(name, names);
    return names[*index];
  };
  for (Derivation& derivation : project.derivations) {
    std::ranges::transform(derivation.sources, derivation.sources.begin(), spelt);
  }
  Roles& roles = project.roles;
  for (std::string* name : {&roles.target.column, &roles.weight, &roles.id, &roles.date, &roles.sample}) {
    if (!name->empty()) *name = spelt(*name);
  }
  for (const auto& [flag, use] : {std::pair("ignore", Use::Ignored), {"use", Use::Predictor}}) {
    for (const std::string& name : arguments.list(flag)) {
      ColumnSettings settings = project.column(spelt(name));
      settings.use = use;
      project = with_column(std::move(project), settings);
    }
  }
  const auto choose = [&](const char* flag, auto TermChoice::* member, auto value) {
    for (const std::string& name : arguments.list(flag)) {
      TermChoice choice = project.champion_model().regression.term(spelt(name));
      choice.*member = value;
      project = with_term(project, project.champion, choice);
    }
  };
  choose("force", &TermChoice::forcing, Forcing::In);
  choose("exclude", &TermChoice::forcing, Forcing::Out);
  choose("raw", &TermChoice::coding, Coding::Raw);
  choose("dummies", &TermChoice::coding, Coding::Dummies);
  return project;
}

}  // namespace

Project with_options(Project project, const Arguments& arguments, const DataLoader& loader) {
  project.data.reading = reading_settings().applied(project.data.reading, arguments);
  if (arguments.has("target")) project.roles.target = {};
  project.roles = role_settings().applied(project.roles, arguments);
  project.split = split_settings().applied(project.split, arguments);
  // Special values and the like describe the data, so they reach every model.
  for (ModelSettings& each : project.models) each.binning = binning_options(each.binning, arguments);
  ModelSettings& model = project.champion_model();
  model.regression = regression_settings().applied(model.regression, arguments);
  model.refinement = refinement_settings().applied(model.refinement, arguments);
  model.scaling = scaling_settings().applied(model.scaling, arguments);
  if (!arguments.has("scaling") && (arguments.has("lowest") || arguments.has("highest"))) {
    model.scaling.kind = ScalingKind::Range;
  }
  if (!arguments.has("scaling") &&
      (arguments.has("base-score") || arguments.has("base-odds") || arguments.has("points-to-double"))) {
    if (arguments.has("lowest") || arguments.has("highest")) {
      throw UsageError(Text::tr("Scale either by odds or over a range, not both."));
    }
    model.scaling.kind = ScalingKind::Odds;
  }
  model.rating = with_rating_options(model.rating, arguments, loader);
  model = policy_settings().applied(model, arguments);
  if (arguments.has("calibrate-on") || arguments.has("calibration-data")) {
    const ModelId champion = project.champion;
    project = with_calibration_table(std::move(project), champion, {.path = arguments.text("calibration-data")});
  }
  project.documentation = documentation_settings().applied(project.documentation, arguments);
  project = with_preparation(std::move(project), arguments);
  check_project(project);
  return project;
}

void check_project_output(const Project& project, const Arguments& arguments) {
  refuse_overwriting(arguments.text("output"), {arguments.text("master-scale"), project.data.path});
  refuse_overwriting_data(arguments.text("output"), project);
}

BuiltProject build_project(Project start, const Arguments& arguments, const DataLoader& loader, const Job& job) {
  Project project = with_options(std::move(start), arguments, loader);
  check_project_output(project, arguments);
  Pipeline pipeline(loader);
  Figures figures;
  with_file_name(project.data.path, [&] {
    project = with_columns(project, arguments, pipeline.load(project.data, job)->table);
    if (arguments.has("screen")) {
      const Snapshot binned = pipeline.run(project, job, {}, Stage::Variables);
      if (!binned.problem.empty()) throw InputError(binned.problem);
      const ScreeningOptions options = screening_settings().applied({}, arguments);
      project =
          keep_strongest(project, project.champion, screen_variables(binned, project.champion_model(), options, job));
    }
    const Snapshot snapshot = build_snapshot(pipeline, project, job);
    figures = snapshot.figures;
    figures.analyses = AnalysisRunner(loader).run_reported(project, snapshot, job);
  });
  return finish_project({.project = std::move(project), .figures = std::move(figures)}, arguments);
}

BuiltProject finish_project(SavedProject saved, const Arguments& arguments) {
  const RatingSystem& system = rating_system_of(finished_model(saved.project, saved.figures));
  if (!arguments.text("boundaries").empty()) {
    saved.project.champion_model().rating.grades.reviewed_for = points_fingerprint(system);
  }
  const std::string output = arguments.text("output");
  std::vector<Text> notices = output.empty() ? std::vector<Text>() : save_project(output, saved.project, saved.figures);
  return {.saved = std::move(saved), .notices = std::move(notices)};
}

}  // namespace scorewright
