#include "core/workflows/refit.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <set>

#include "core/analyses/analysis_runner.h"
#include "core/base/error.h"
#include "core/options/project_settings.h"
#include "core/pipeline/new_data.h"
#include "core/pipeline/policy.h"
#include "core/pipeline/rating.h"
#include "core/project/agreement.h"
#include "core/project/edits.h"
#include "core/workflows/open.h"

namespace scorewright {
namespace {

/// A cut-off is a score, and means something else once the points have changed.
void warn_of_acceptance(const SavedProject& before, const SavedProject& after, std::vector<Text>& warnings) {
  const auto acceptance = [](const SavedProject& saved) {
    const ModelFigures* model = saved.figures.model(saved.project.champion);
    return model == nullptr ? kMissing : acceptance_in_training(*model);
  };
  if (std::abs(acceptance(after) - acceptance(before)) > 0.01) {
    warnings.push_back(
        Text::tr("The cut-off was kept. It now accepts %1 of the training sample, against %2 before.")
            .with(Text::number(acceptance(after), percent()), Text::number(acceptance(before), percent())));
  }
}

/// How many variables have bins or constraints of their own, in the models whose binning the options change.
std::size_t variables_beyond_binning_options(const Project& project, const Arguments& arguments) {
  std::set<std::string> names;
  for (const ModelSettings& model : project.models) {
    if (binning_settings().applied(model.binning, arguments) == model.binning) continue;
    for (const VariableSettings& variable : model.variables) {
      if (variable.bins || variable.options) names.insert(variable.name);
    }
  }
  return names.size();
}

}  // namespace

BuiltProject recalibrate(SavedProject saved, const Arguments& arguments, const DataLoader& loader, const Job& job) {
  const Project project = with_options(saved.project, arguments, loader);
  const RatingSettings& rating = project.champion_model().rating;
  saved.project.champion_model().rating = rating;
  saved.project.champion_model().cut_off = project.champion_model().cut_off;
  saved.project.documentation = project.documentation;
  saved.project.tables = project.tables;
  saved.project.last_id = project.last_id;
  const std::array others{"data", "rebin", "ignore", "use", "force", "exclude", "raw", "dummies", "screen"};
  if (saved.project != project || std::ranges::any_of(others, [&](const char* flag) { return arguments.has(flag); })) {
    throw UsageError(Text::tr(
        "With --keep-points, only the options of the calibration and the grades, and the cut-off, can be given."));
  }
  if (project.champion_model().bureau.way != CombineWay::None) {
    throw UsageError(
        Text::tr("The combination with the bureau score must be learnt again from the data. Leave out --keep-points."));
  }
  check_project_output(project, arguments);
  const auto model = std::ranges::find(saved.figures.models, project.champion, &ModelFigures::id);
  if (model == saved.figures.models.end()) {
    throw InputError(Text::tr("The project has no scorecard yet. Open it and choose a target."));
  }
  if (auto& frozen = model->system) frozen->policy.cut_off = project.champion_model().cut_off;
  const RatingSystem system = rating_system_of(*model);
  rate_model(*model, rating, [&] {
    if (rating.table) {
      return other_loans(
          project, system, rating,
          load_for_model(loader, source_for_model(system.inputs, project.other_table(rating.table)), job));
    }
    if (rating.days.empty()) return own_loans(*model, rating.sample);
    throw UsageError(
        Text::tr("Performing days need the rows of the data. Leave out --keep-points, or give --calibration-data."));
  });
  if (!is_server_address(project.data.path) && data_state(saved) == DataState::Same) {
    Pipeline pipeline(loader);
    Snapshot again = pipeline.run(project, job);
    if (const ModelFigures* same = again.figures.model(model->id);
        same != nullptr && agree(same->system, model->system)) {
      again.figures.analyses = AnalysisRunner(loader).run_reported(project, again, job);
      return finish_project({.project = project, .figures = again.figures}, arguments);
    }
  }
  // These were found with the old PDs and grades.
  saved.figures.validation.reset();
  saved.figures.analyses.clear();
  BuiltProject built = finish_project({.project = project, .figures = saved.figures}, arguments);
  built.notices.push_back(
      Text::tr("The saved validation and analyses were of the old PDs, and are dropped. They return when the project "
               "is opened or refitted with its data."));
  return built;
}

BuiltProject refit_project(const std::string& path, const Arguments& arguments, const DataLoader& loader,
                           const Job& job) {
  if (arguments.get<bool>("keep-points")) {
    return recalibrate(open_finished_project(path), arguments, loader, job);
  }
  const bool keep_bins = arguments.get<bool>("keep-bins");
  const bool keep_variables = arguments.get<bool>("keep-variables");
  const SavedProject saved = (keep_bins || keep_variables ? open_finished_project : open_project)(path);
  Project project = saved.project;
  if (project.roles.target.column.empty() && !arguments.has("target")) {
    throw InputError(Text::tr("The project has no target yet. Name one (--target)."));
  }
  for (const ModelSettings& model : saved.project.models) {
    if (arguments.get<bool>("rebin")) project = rebin_all(std::move(project), model.id);
  }
  const std::size_t fixed_bins = variables_beyond_binning_options(project, arguments);
  if (keep_bins) project = freeze_bins(std::move(project), saved.figures);
  if (keep_variables) project = freeze_variables(std::move(project), saved.figures);
  const DataState state = arguments.has("data") || !saved.intact ? DataState::Same : data_state(saved);
  if (state == DataState::Moved) refuse_moved_data(project);
  if (arguments.has("data")) project.data.path = arguments.text("data");
  BuiltProject built = build_project(std::move(project), arguments, loader, job);
  if (fixed_bins > 0) {
    built.notices.push_back(Text::tr("The binning options do not reach variables with bins or constraints of their "
                                     "own: %1. --rebin frees bins that are not locked.")
                                .with(fixed_bins));
  }
  if (!arguments.has("cut-off")) warn_of_acceptance(saved, built.saved, built.notices);
  if (state == DataState::Changed) {
    built.notices.push_back(Text::tr("The data has changed since the project was saved. The new data was used."));
  }
  return built;
}

}  // namespace scorewright
