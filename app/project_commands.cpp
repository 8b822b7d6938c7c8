#include "app/command.h"
#include "app/preparation_flags.h"
#include "core/analyses/exhibitor.h"
#include "core/analyses/project_settings.h"
#include "core/base/error.h"
#include "core/deploy/pack.h"
#include "core/describe/scorecard.h"
#include "core/project/agreement.h"
#include "core/project/edits.h"
#include "core/project/new_data.h"
#include "core/project/pipeline.h"
#include "core/project/project_file.h"
#include "core/project/scale.h"
#include "ui/sources/sources.h"

namespace scorewright::app {
namespace {

using Kind = Parameter::Kind;

Parameter columns_parameter(const char* name, Text help) {
  return {.name = name, .kind = Kind::Columns, .help = std::move(help)};
}

std::vector<ParameterGroup> decision_groups() {
  Parameters roles = role_settings().parameters();
  roles.front().required = false;
  Parameters screening = screening_settings().parameters();
  screening.front().fallback.clear();
  const Parameters uses{
      columns_parameter("ignore", Text::tr("Columns that are no predictors.")),
      columns_parameter("use", Text::tr("Columns to use although they look like identifiers or dates."))};
  const Parameters terms{
      columns_parameter("force", Text::tr("Variables that must be in the model.")),
      columns_parameter("exclude", Text::tr("Variables that are binned, but kept out of the model.")),
      columns_parameter("raw", Text::tr("Variables that enter by their value, in place of their WoE.")),
      columns_parameter("dummies", Text::tr("Variables that enter with a dummy for each bin."))};
  const Parameters other_data{{.name = "calibration-data",
                               .kind = Kind::Word,
                               .help = Text::tr("Other loans with outcomes to calibrate on, in place of a sample.")}};
  const Parameters bank_scale{
      {.name = "master-scale",
       .kind = Kind::Word,
       .help = Text::tr("A table of grade, pd_from, pd_to and pd to map the scores onto, or example:master-scale.")}};
  return {
      {.title = Text::tr("Roles"), .parameters = roles + uses},
      {.title = Text::tr("Preparation"), .parameters = preparation_parameters()},
      {.title = Text::tr("Samples"), .parameters = split_settings().parameters()},
      {.title = Text::tr("Binning"), .parameters = binning_settings().parameters()},
      {.title = Text::tr("Screening"), .parameters = screening},
      {.title = Text::tr("Model"), .parameters = recipe_settings().parameters() + terms},
      {.title = Text::tr("Points"), .parameters = refinement_settings().parameters() + scaling_settings().parameters()},
      {.title = Text::tr("Calibration"), .parameters = scale_settings().parameters() + other_data},
      {.title = Text::tr("Grades"), .parameters = grade_settings().parameters() + bank_scale},
      {.title = Text::tr("Decisions"), .parameters = policy_settings().parameters()},
      documentation_group(),
      reading_group()};
}

ScaleSettings with_scale_options(ScaleSettings scale, const Arguments& arguments) {
  scale = scale_settings().applied(scale, arguments);
  if (arguments.has("calibrate-on") || arguments.has("calibration-data")) {
    scale.data = {.path = arguments.text("calibration-data")};
  }
  if (arguments.has("days") && scale.calibration.method != CalibrationMethod::Frequency) {
    throw UsageError(Text::tr("Only the frequency method can use performing days (--days)."));
  }
  const int ways = static_cast<int>(arguments.has("grades") || arguments.has("grading")) +
                   static_cast<int>(arguments.has("boundaries")) + static_cast<int>(arguments.has("master-scale"));
  if (ways > 1) throw UsageError(Text::tr("Give only one of --grades or --grading, --boundaries, and --master-scale."));
  scale.grades = grade_settings().applied(scale.grades, arguments);
  if (arguments.has("grade-names") && !arguments.has("grades")) {
    scale.grades.count = std::max(static_cast<int>(scale.grades.names.size()), 1);
  }
  if (const std::string path = arguments.text("master-scale"); !path.empty()) {
    blaming(path, [&] { scale.grades.bank_scale = bank_scale_from(ui::load_source({.path = path}, {}).table); });
  }
  return scale;
}

/// Applies the flags that need no data, so that wrong usage is found before a large file is read.
Project with_options(Project project, const Arguments& arguments) {
  project.data.reading = reading_settings().applied(project.data.reading, arguments);
  if (arguments.has("target")) project.roles.target = {};
  project.roles = role_settings().applied(project.roles, arguments);
  project.split = split_settings().applied(project.split, arguments);
  project.binning = binning_options(project.binning, arguments);
  ModelSettings& model = project.models[project.champion];
  model.recipe = recipe_settings().applied(model.recipe, arguments);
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
  model.scale = with_scale_options(model.scale, arguments);
  model = policy_settings().applied(model, arguments);
  project.documentation = documentation_settings().applied(project.documentation, arguments);
  project = with_preparation(std::move(project), arguments);
  check_project(project);
  return project;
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
      VariableSettings settings = project.variable(spelt(name));
      settings.use = use;
      project = with_variable(std::move(project), settings);
    }
  }
  const auto choose = [&](const char* flag, auto TermChoice::* member, auto value) {
    for (const std::string& name : arguments.list(flag)) {
      TermChoice choice = project.models[project.champion].recipe.term(spelt(name));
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

void refuse_overwriting_inputs(const Project& project, const Arguments& arguments) {
  refuse_overwriting(arguments.text("output"), {arguments.text("master-scale"), project.data.path});
  refuse_overwriting_data(arguments.text("output"), project);
}

Result finish(Project project, const Figures& figures, const Arguments& arguments) {
  if (!arguments.text("boundaries").empty()) {
    project.models[project.champion].scale.grades.reviewed_for =
        points_fingerprint(scorecard_of(finished_model(project, figures)));
  }
  Result result = project_result(project, figures);
  if (!arguments.text("output").empty()) save_project(arguments.text("output"), project, figures);
  return result;
}

/// Needs no development data, since the project file has the counts of every score.
Result calibrate_again(SavedProject saved, const Arguments& arguments, const Job& job) {
  const Project project = with_options(saved.project, arguments);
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
      return finish(project, again.figures, arguments);
    }
  }
  // These were found with the old PDs and grades.
  saved.figures.validation.reset();
  saved.figures.exhibits.clear();
  Result result = finish(project, saved.figures, arguments);
  result.warnings.push_back(
      Text::tr("The saved validation and analyses were of the old PDs, and are dropped. They return when the project "
               "is opened or refitted with its data."));
  return result;
}

Result estimate(Project project, const Arguments& arguments, const Job& job) {
  project = with_options(std::move(project), arguments);
  refuse_overwriting_inputs(project, arguments);
  Pipeline pipeline(ui::load_source);
  Figures figures;
  blaming(project.data.path, [&] {
    project = with_columns(project, arguments, pipeline.load(project.data, job)->table);
    if (arguments.has("screen")) {
      const Snapshot binned = pipeline.run(project, job, {}, Stage::Variables);
      if (!binned.problem.empty()) throw InputError(binned.problem);
      const ScreeningOptions options = screening_settings().applied({}, arguments);
      project = keep_strongest(project, project.champion,
                               screen_variables(binned, project.models[project.champion].recipe, options, job));
    }
    const Snapshot snapshot = build_snapshot(pipeline, project, job);
    figures = snapshot.figures;
    figures.exhibits = Exhibitor(ui::load_source).run_reported(project, snapshot, job);
  });
  return finish(std::move(project), figures, arguments);
}

Result build(const Arguments& arguments, const Job& job) {
  const ui::Example* example = ui::example_at(arguments.text("DATA"));
  if (example != nullptr && !arguments.has("target")) return estimate(example->project, arguments, job);
  require_arguments(target_settings().parameters(), arguments);
  return estimate({.data = {.path = arguments.text("DATA")}}, arguments, job);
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
  Result result = estimate(std::move(project), arguments, job);
  if (fixed_bins > 0 && binning_settings().applied(saved.project.binning, arguments) != saved.project.binning) {
    result.warnings.push_back(Text::tr("The binning options do not reach variables with bins or constraints of their "
                                       "own: %1. --rebin frees bins that are not locked.")
                                  .with(fixed_bins));
  }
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
