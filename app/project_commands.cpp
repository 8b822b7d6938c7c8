#include "app/command.h"
#include "core/analyses/exhibitor.h"
#include "core/analyses/project_settings.h"
#include "core/base/error.h"
#include "core/deploy/pack.h"
#include "core/describe/scorecard.h"
#include "core/project/agreement.h"
#include "core/project/edits.h"
#include "core/project/new_data.h"
#include "core/project/pipeline.h"
#include "core/project/policy.h"
#include "core/project/project_file.h"
#include "core/project/scale.h"
#include "ui/sources/sources.h"

namespace scorewright::app {
namespace {

using Kind = Parameter::Kind;

void refuse_overwriting_inputs(const Project& project, const Arguments& arguments) {
  refuse_overwriting(arguments.text("output"), {arguments.text("master-scale"), project.data.path});
  refuse_overwriting_data(arguments.text("output"), project);
}

Result finish(const SavedProject& saved, const Arguments& arguments) {
  Result result = project_result(saved.project, saved.figures);
  if (!arguments.text("output").empty())
    result.warn(save_project(arguments.text("output"), saved.project, saved.figures));
  return result;
}

SavedProject estimate_with_options(Project project, const Arguments& arguments, const Job& job) {
  project = with_options(std::move(project), arguments, ui::load_source);
  refuse_overwriting_inputs(project, arguments);
  return estimate(std::move(project), arguments, ui::load_source, job);
}

/// Needs no development data, since the project file has the counts of every score.
Result calibrate_again(SavedProject saved, const Arguments& arguments, const Job& job) {
  const Project project = with_options(saved.project, arguments, ui::load_source);
  const ScaleSettings& scale = project.models[project.champion].scale;
  saved.project.models[project.champion].scale = scale;
  saved.project.models[project.champion].cut_off = project.models[project.champion].cut_off;
  saved.project.documentation = project.documentation;
  const std::array others{"data", "rebin", "ignore", "use", "force", "exclude", "raw", "dummies", "screen"};
  if (saved.project != project || std::ranges::any_of(others, [&](const char* flag) { return arguments.has(flag); })) {
    throw UsageError(Text::tr(
        "With --keep-points, only the options of the calibration and the grades, and the cut-off, can be given."));
  }
  if (project.models[project.champion].bureau.way != CombineWay::None) {
    throw UsageError(
        Text::tr("The combination with the bureau score must be learnt again from the data. Leave out --keep-points."));
  }
  refuse_overwriting_inputs(project, arguments);
  const auto model =
      std::ranges::find(saved.figures.models, project.models[project.champion].name, &ModelFigures::name);
  if (model == saved.figures.models.end()) {
    throw InputError(Text::tr("The project has no scorecard yet. Open it and choose a target."));
  }
  if (auto& frozen = model->scorecard) frozen->policy.cut_off = project.models[project.champion].cut_off;
  const Scorecard card = scorecard_of(*model);
  rate_model(*model, scale, [&] {
    if (!scale.data.path.empty()) {
      return other_loans(
          project, card, scale,
          load_for_model(ui::load_source, source_for_model(project, saved.figures, card, scale.data), job));
    }
    if (scale.days.empty()) return own_loans(*model, scale.sample);
    throw UsageError(
        Text::tr("Performing days need the rows of the data. Leave out --keep-points, or give --calibration-data."));
  });
  if (!is_server_address(project.data.path) && data_state(saved) == DataState::Same) {
    Pipeline pipeline(ui::load_source);
    Snapshot again = pipeline.run(project, job);
    if (const ModelFigures* same = again.figures.model(model->name);
        same != nullptr && agree(same->scorecard, model->scorecard)) {
      again.figures.exhibits = Exhibitor(ui::load_source).run_reported(project, again, job);
      return finish(with_reviewed_boundaries({.project = project, .figures = again.figures}, arguments), arguments);
    }
  }
  // These were found with the old PDs and grades.
  saved.figures.validation.reset();
  saved.figures.exhibits.clear();
  Result result =
      finish(with_reviewed_boundaries({.project = project, .figures = saved.figures}, arguments), arguments);
  result.warnings.push_back(
      Text::tr("The saved validation and analyses were of the old PDs, and are dropped. They return when the project "
               "is opened or refitted with its data."));
  return result;
}

Result build(const Arguments& arguments, const Job& job) {
  const ui::Example* example = ui::example_at(arguments.text("DATA"));
  const bool as_set_up = example != nullptr && !arguments.has("target");
  if (!as_set_up) require_arguments(target_settings().parameters(), arguments);
  const Project project = as_set_up ? example->project : Project{.data = {.path = arguments.text("DATA")}};
  return finish(estimate_with_options(project, arguments, job), arguments);
}

Result show(const Arguments& arguments, const Job& /*job*/) {
  const SavedProject saved = open_chosen_model(arguments);
  Result result = project_result(saved.project, saved.figures);
  const DataState state = is_pack_file(arguments.text("PROJECT")) ? DataState::Same : data_state(saved);
  if (state == DataState::Moved) {
    result.warnings.push_back(Text::tr("The data has moved or is missing. These are the saved figures."));
  }
  if (state == DataState::Changed) {
    result.warnings.push_back(
        Text::tr("The data has changed since the project was saved. These are the saved figures."));
  }
  return result;
}

/// A cut-off is a score, and means something else once the points have changed.
void warn_of_acceptance(const SavedProject& before, const SavedProject& after, Result& result) {
  const auto acceptance = [](const SavedProject& saved) {
    const ModelFigures* model = saved.figures.model(saved.project.models[saved.project.champion].name);
    return model == nullptr ? kMissing : acceptance_in_training(*model);
  };
  if (std::abs(acceptance(after) - acceptance(before)) > 0.01) {
    result.warnings.push_back(
        Text::tr("The cut-off was kept. It now accepts %1 of the training sample, against %2 before.")
            .with(Text::number(acceptance(after), percent()), Text::number(acceptance(before), percent())));
  }
}

Result refit(const Arguments& arguments, const Job& job) {
  if (arguments.get<bool>("keep-points")) {
    return calibrate_again(open_finished_project(arguments.text("PROJECT")), arguments, job);
  }
  const bool keep_bins = arguments.get<bool>("keep-bins");
  const bool keep_variables = arguments.get<bool>("keep-variables");
  const SavedProject saved =
      (keep_bins || keep_variables ? open_finished_project : open_project)(arguments.text("PROJECT"));
  Project project = saved.project;
  if (project.roles.target.column.empty() && !arguments.has("target")) {
    throw InputError(Text::tr("The project has no target yet. Name one (--target)."));
  }
  if (arguments.get<bool>("rebin")) project = rebin_all(std::move(project));
  const auto fixed_bins = std::ranges::count_if(
      project.variables, [](const VariableSettings& variable) { return variable.bins || variable.options; });
  if (keep_bins) project = freeze_bins(std::move(project), saved.figures);
  if (keep_variables) project = freeze_variables(std::move(project), saved.figures);
  const DataState state = arguments.has("data") || !saved.intact ? DataState::Same : data_state(saved);
  if (state == DataState::Moved) {
    throw InputError(
        Text::tr("The data has moved: it is not found at \"%1\". Say where it is (--data).").with(project.data.path));
  }
  if (arguments.has("data")) project.data.path = arguments.text("data");
  const SavedProject refitted = estimate_with_options(std::move(project), arguments, job);
  Result result = finish(refitted, arguments);
  if (fixed_bins > 0 && binning_settings().applied(saved.project.binning, arguments) != saved.project.binning) {
    result.warnings.push_back(Text::tr("The binning options do not reach variables with bins or constraints of their "
                                       "own: %1. --rebin frees bins that are not locked.")
                                  .with(fixed_bins));
  }
  if (!arguments.has("cut-off")) warn_of_acceptance(saved, refitted, result);
  if (state == DataState::Changed) {
    result.warnings.push_back(Text::tr("The data has changed since the project was saved. The new data was used."));
  }
  return result;
}

}  // namespace

Command build_command() {
  Command command{
      .name = "build",
      .description = Text::tr("Go from a data file to a finished project."),
      .example = "scorewright build loans.csv --target status --bad default --ignore loan_id -o model.scorewright",
      .operands = {{.name = "DATA",
                    .help = Text::tr("A table of loans, which needs --target; or example:taiwan, example:german, "
                                     "example:polish or example:retail.")}},
      .groups = decision_groups(),
      .run = build};
  command.groups.insert(command.groups.begin(),
                        {.parameters = {output_parameter(Text::tr("The project file to write."), false)}});
  return command;
}

Command show_command() {
  return {.name = "show",
          .description = Text::tr("Print a project's scorecard and its figures, from the project file alone."),
          .example = "scorewright show model.scorewright --details",
          .operands = {model_operand()},
          .groups = {{.parameters = {model_parameter()}}},
          .run = show};
}

Command refit_command() {
  Command command{
      .name = "refit",
      .description = Text::tr("Keep a project's decisions, and estimate again. Options change only what they name."),
      .example = "scorewright refit model.scorewright --data 2025.csv -o model-2025.scorewright",
      .operands = {{.name = "PROJECT", .help = Text::tr("A project file.")}},
      .groups = decision_groups(),
      .run = refit};
  for (ParameterGroup& group : command.groups) {
    for (Parameter& parameter : group.parameters) parameter.fallback.clear();
  }
  const Parameters own{
      output_parameter(Text::tr("The project file to write."), false),
      {.name = "data", .kind = Kind::Word, .help = Text::tr("New data, in place of the project's own.")},
      {.name = "keep-bins",
       .kind = Kind::Flag,
       .help = Text::tr("Keep the automatic bins too. Bins made by hand, or locked, are kept anyway.")},
      {.name = "rebin",
       .kind = Kind::Flag,
       .help = Text::tr("Give up all bins that were made by hand or kept, unless they are locked.")},
      {.name = "keep-variables",
       .kind = Kind::Flag,
       .help = Text::tr("Keep the model's variables, in place of selecting again.")},
      {.name = "keep-points",
       .kind = Kind::Flag,
       .help = Text::tr("Only calibrate and grade again. This needs no development data.")}};
  command.groups.insert(command.groups.begin(), {.parameters = own});
  return command;
}

}  // namespace scorewright::app
