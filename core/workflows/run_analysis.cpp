#include "core/workflows/run_analysis.h"

#include "core/analyses/analysis_runner.h"
#include "core/analyses/saved_setup.h"
#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/options/project_settings.h"
#include "core/project/agreement.h"
#include "core/project/edits.h"
#include "core/project/project_file.h"

namespace scorewright {
namespace {

using Kind = Parameter::Kind;

/// The options of an analysis that another builds on, under names that begin with the flag of its table.
Parameters base_parameters(const BaseAnalysis& base) {
  const Analysis& other = analysis_named(base.analysis);
  Parameters parameters = other.parameters;
  for (Parameter& parameter : parameters) {
    parameter.name = base.flag + '-' + parameter.name;
    parameter.required = false;
  }
  if (!base.same_table) {
    parameters.insert(
        parameters.begin(),
        {.name = base.flag,
         .kind = Kind::Word,
         .help =
             Text::tr("A table for \"run %1\", in place of --%2. Its columns are by default those of the same names.")
                 .with(other.name, base.replaces)});
  }
  return parameters;
}

Arguments base_arguments(const BaseAnalysis& base, const Arguments& arguments) {
  Arguments own;
  for (const auto& [name, value] : arguments.given) {
    if (name.starts_with(base.flag + '-')) own.given[name.substr(base.flag.size() + 1)] = value;
  }
  return own;
}

/// Runs what the analysis builds on. Columns that one of the two names, and both tables have, serve the other too.
Estimates run_base_analysis(const BaseAnalysis& base, const std::string& data, const Table& table, Arguments& arguments,
                            std::vector<Text>& warnings, const DataLoader& loader, const Job& job) {
  Arguments theirs = base_arguments(base, arguments);
  const std::string path = base.same_table ? data : arguments.text(base.flag);
  if (base.same_table ? theirs.given.empty() : path.empty()) return {};
  if (arguments.has(base.replaces)) {
    throw UsageError(
        Text::tr("Give either --%1 or the options that begin with --%2, not both.").with(base.replaces, base.flag));
  }
  const Analysis& other = analysis_named(base.analysis);
  const LoadedTable loaded = base.same_table ? LoadedTable{.table = table} : loader({.path = path}, job);
  for (const Parameter& parameter : other.parameters) {
    const std::string value = arguments.text(parameter.name);
    if (!value.empty() && (base.same_table || loaded.table.find(value) != nullptr))
      theirs.given.try_emplace(parameter.name, value);
  }
  theirs = with_same_name_columns(other.parameters, theirs, loaded.table);
  for (const Parameter& parameter : other.parameters) {
    if (parameter.required && !theirs.has(parameter.name))
      throw UsageError(Text::tr("--%1 is required. %2").with(base.flag + '-' + parameter.name, parameter.help));
    if (table.find(theirs.text(parameter.name)) != nullptr)
      arguments.given.try_emplace(parameter.name, theirs.text(parameter.name));
  }
  AnalysisOutput output = Result();
  with_file_name(path, [&] { output = other.run_with({}, loaded.table, theirs, job); });
  for (const std::vector<Text>& more : {loaded.report.warnings(), output.result.warnings}) {
    for (const Text& warning : more) {
      if (!contains(warnings, warning))
        warnings.push_back(base.same_table ? warning : Text::tr("%1: %2").with(other.title, warning));
    }
  }
  return output.estimates;
}

AnalysisRun run_on_table(const Analysis& analysis, const std::string& data, Arguments arguments,
                         const DataLoader& loader, const Job& job) {
  if (arguments.has("table") || arguments.get<bool>("save"))
    throw UsageError(Text::tr("--table and --save need a project in place of DATA."));
  const LoadedTable loaded =
      data.empty() ? LoadedTable() : loader({.path = data, .reading = reading_settings().applied({}, arguments)}, job);
  std::vector<Text> warnings = loaded.report.warnings();
  arguments = with_same_name_columns(analysis.parameters, std::move(arguments), loaded.table);
  Estimates estimates;
  for (const BaseAnalysis& base : analysis.bases) {
    estimates.merge(run_base_analysis(base, data, loaded.table, arguments, warnings, loader, job));
  }
  Result result;
  with_file_name(data, [&] { result = analysis.run_with(estimates, loaded.table, arguments, job).result; });
  std::erase_if(warnings, [&](const Text& warning) { return contains(result.warnings, warning); });
  result.warnings.insert(result.warnings.begin(), warnings.begin(), warnings.end());
  return {.result = std::move(result), .table = loaded.table};
}

Project with_given(Project project, const Analysis& analysis, const Arguments& arguments, const DataSource& table) {
  if (!table.path.empty()) {
    const SavedAnalysis saved = saved_analysis(project, analysis.name);
    project = with_analysis_table(std::move(project), saved, table);
  }
  // Whether an argument belongs to the champion depends on the others, which therefore come first.
  for (const bool of_policy : {false, true}) {
    for (const Parameter& parameter : analysis.parameters) {
      if (!arguments.has(parameter.name) || pick(policy_settings().parameters(), {parameter.name}).empty() == of_policy)
        continue;
      project = with_chosen_argument(std::move(project), analysis,
                                     {.name = parameter.name, .value = arguments.text(parameter.name)});
    }
  }
  return project;
}

AnalysisRun run_on_project(const Analysis& analysis, const std::string& path, const Arguments& arguments,
                           const DataLoader& loader, const Job& job) {
  const SavedProject saved = open_finished_project(path);
  if (is_server_address(saved.project.data.path) || data_state(saved) != DataState::Same) {
    throw InputError(
        Text::tr("The project's data has moved or changed, or is on a server. Refit the project on a file first, or "
                 "run the analysis on the output of \"score\"."));
  }
  Project project = with_given(saved.project, analysis, arguments,
                               {.path = arguments.has("table") ? absolute_data_path(arguments.text("table")) : "",
                                .reading = reading_settings().applied({}, arguments)});
  for (const BaseAnalysis& base : analysis.bases) {
    project = with_given(std::move(project), analysis_named(base.analysis), base_arguments(base, arguments),
                         {.path = arguments.has(base.flag) ? absolute_data_path(arguments.text(base.flag)) : ""});
  }
  check_project(project);
  for (const char* output : {"output", "rows"}) refuse_overwriting_data(arguments.text(output), project);
  Pipeline pipeline(loader);
  if (!agree(finished_model(saved.project, pipeline.run(saved.project, job, {}, Stage::Details).figures).system,
             finished_model(saved.project, saved.figures).system)) {
    throw InputError(Text::tr(
        "Estimating from the same data now gives another scorecard than the saved one. Refit the project first."));
  }
  Snapshot snapshot = build_snapshot(pipeline, project, job);
  AnalysisRunner runner(loader);
  AnalysisRunner::Setup setup;
  SavedResult saved_result = runner.run(project, snapshot, saved_analysis(project, analysis.name), job, setup);
  if (!saved_result.failure.empty()) throw InputError(saved_result.failure);
  if (arguments.get<bool>("save")) {
    SavedAnalysis kept = saved_analysis(project, analysis.name);
    kept.reported = true;
    project = with_analysis(std::move(project), kept);
    snapshot.figures.analyses = runner.run_reported(project, snapshot, job);
    std::ranges::move(save_project(path, project, snapshot.figures), std::back_inserter(saved_result.warnings));
  }
  AnalysisRun outcome{.result = saved_result.result(), .table = setup.table};
  outcome.result.rows = setup.rows;
  return outcome;
}

}  // namespace

AnalysisRun run_analysis(const Analysis& analysis, const std::string& path, const Arguments& arguments,
                         const DataLoader& loader, const Job& job) {
  if (is_project_file(path)) return run_on_project(analysis, path, arguments, loader, job);
  require_arguments(analysis.parameters, arguments);
  return run_on_table(analysis, path, arguments, loader, job);
}

std::vector<ParameterGroup> run_groups(const Analysis& analysis) {
  const ParameterGroup in_project{
      .title = Text::tr("In a project"),
      .parameters = {
          {.name = "table", .kind = Kind::Word, .help = Text::tr("Another table, in place of the project's own.")},
          {.name = "save",
           .kind = Kind::Flag,
           .help = Text::tr("Keep the analysis and its options in the project, and so in its report.")}}};
  std::vector<ParameterGroup> groups;
  groups.reserve(analysis.bases.size() + 2);
  for (const BaseAnalysis& base : analysis.bases) {
    groups.push_back({.title = analysis_named(base.analysis).title, .parameters = base_parameters(base)});
  }
  groups.insert(groups.end(), {in_project, reading_group()});
  return groups;
}

}  // namespace scorewright
