#include <algorithm>
#include <utility>

#include "app/command.h"
#include "core/base/error.h"
#include "core/describe/fields.h"
#include "core/io/files.h"
#include "core/io/text/csv_writer.h"
#include "core/pipeline/analysis_tables.h"
#include "core/workflows/run_analysis.h"
#include "sources/sources.h"

namespace scorewright::app {
namespace {

using Kind = Parameter::Kind;

Result run(const Analysis& analysis, const Arguments& arguments, const Job& job) {
  std::vector inputs{arguments.text("DATA"), arguments.text("table")};
  for (const BaseAnalysis& base : analysis.bases) inputs.push_back(arguments.text(base.flag));
  const std::string output = arguments.text("output");
  const std::string rows = arguments.text("rows");
  check_result_file(output, inputs);
  refuse_overwriting(rows, inputs);
  AnalysisRun outcome = run_analysis(analysis, arguments.text("DATA"), arguments, load_source, job);
  if (!rows.empty()) {
    if (outcome.result.rows.columns().empty())
      throw UsageError(Text::tr("This analysis has no figures for single loans (--rows)."));
    write_file(rows, csv_text(with_kept_columns(outcome.result.rows, outcome.table, arguments.list("keep"))));
  }
  write_result_file(outcome.result, arguments, job);
  return std::move(outcome.result);
}

}  // namespace

std::vector<Command> analysis_commands() {
  const Parameters files{
      result_file_parameter(),
      {.name = "rows",
       .kind = Kind::Word,
       .help = Text::tr("Write the figures for each loan to a CSV file, where there are any.")},
      {.name = "keep", .kind = Kind::Columns, .help = Text::tr("Input columns to copy, such as an id.")}};
  std::vector<Command> commands;
  for (const Analysis& analysis : catalogue()) {
    Parameters own = analysis.parameters;
    // A project can supply these, so it is the run that asks for them.
    for (Parameter& parameter : own) {
      if (std::exchange(parameter.required, false))
        parameter.help = Text::tr("%1 Required for a table.").with(parameter.help);
    }
    Command& command = commands.emplace_back(Command{
        .name = analysis.name,
        .description = analysis.description,
        .operands = {{.name = "DATA",
                      .help = Text::tr("A table, or a project with its scores, PDs and grades."),
                      .required = analysis.needs_table}},
        .groups = {{.parameters = own + files}},
        .run = [&analysis](const Arguments& arguments, const Job& job) { return run(analysis, arguments, job); }});
    std::ranges::move(run_groups(analysis), std::back_inserter(command.groups));
  }
  return commands;
}

Result list_of_analyses() {
  ResultTable table{
      .key = "analyses",
      .title = Text::tr("Analyses"),
      .columns = {field::text("name", Text::tr("Name")), field::text("description", Text::tr("What it gives"))},
      .note = Text::tr("For the options of one: scorewright run NAME --help")};
  for (const Analysis& analysis : catalogue()) table.add({analysis.name, analysis.description});
  return {.tables = {table}};
}

}  // namespace scorewright::app
