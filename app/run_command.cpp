#include "app/command.h"
#include "core/analyses/analysis.h"
#include "core/analyses/project_settings.h"
#include "core/base/error.h"
#include "core/describe/fields.h"
#include "core/io/csv_writer.h"
#include "core/io/files.h"
#include "core/results/render.h"
#include "ui/sources/sources.h"

namespace scorewright::app {
namespace {

Result run(const Analysis& analysis, const Arguments& arguments, const Job& job) {
  const std::string data = arguments.text("DATA");
  const std::string output = arguments.text("output");
  const std::string rows = arguments.text("rows");
  check_result_file(output, {data});
  refuse_overwriting(rows, {data});
  const LoadedTable loaded = ui::load_source({.path = data, .reading = reading_settings().applied({}, arguments)}, job);
  Result result;
  blaming(data, [&] { result = analysis.run(loaded.table, arguments, job); });
  const std::vector<Text> on_reading = loaded.report.warnings();
  result.warnings.insert(result.warnings.begin(), on_reading.begin(), on_reading.end());
  if (!rows.empty()) {
    if (result.rows.columns().empty()) {
      throw UsageError(Text::tr("This analysis has no figures for single loans (--rows)."));
    }
    write_file(rows, csv_text(result.rows));
  }
  write_result_file(output, result, job);
  return result;
}

}  // namespace

std::vector<Command> analysis_commands() {
  const Parameters files{result_file_parameter(),
                         {.name = "rows",
                          .kind = Parameter::Kind::Word,
                          .help = Text::tr("Write the figures for each loan to a CSV file, where there are any.")}};
  std::vector<Command> commands;
  for (const Analysis& analysis : catalogue()) {
    commands.push_back(
        {.name = analysis.name,
         .description = analysis.description,
         .operands = {{.name = "DATA", .help = Text::tr("A table.")}},
         .groups = {{.parameters = analysis.parameters + files}, reading_group()},
         .run = [&analysis](const Arguments& arguments, const Job& job) { return run(analysis, arguments, job); }});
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
