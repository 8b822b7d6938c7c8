#include "app/command.h"
#include "core/analyses/analysis.h"
#include "core/describe/scorecard.h"
#include "core/options/project_settings.h"
#include "core/workflows/open.h"
#include "core/workflows/refit.h"
#include "sources/sources.h"

namespace scorewright::app {
namespace {

using Kind = Parameter::Kind;

Result built_result(const BuiltProject& built) {
  Result result = project_result(built.saved.project, built.saved.figures);
  result.warn(built.notices);
  return result;
}

Result build(const Arguments& arguments, const Job& job) {
  const Example* example = example_at(arguments.text("DATA"));
  const bool as_set_up = example != nullptr && !arguments.has("target");
  if (!as_set_up) require_arguments(target_settings().parameters(), arguments);
  const Project project = as_set_up ? example->project : Project{.data = {.path = arguments.text("DATA")}};
  return built_result(build_project(project, arguments, load_source, job));
}

Result show(const Arguments& arguments, const Job& /*job*/) {
  return show_model(arguments.text("PROJECT"), arguments.text("model"));
}

Result refit(const Arguments& arguments, const Job& job) {
  return built_result(refit_project(arguments.text("PROJECT"), arguments, load_source, job));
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
