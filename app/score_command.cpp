#include "app/command.h"
#include "core/options/project_settings.h"
#include "core/workflows/open.h"
#include "core/workflows/production.h"
#include "sources/sources.h"

namespace scorewright::app {
namespace {

Result score(const Arguments& arguments, const Job& job) {
  const SavedProject saved = open_chosen_model(arguments.text("PROJECT"), arguments.text("model"));
  const ScoreOptions options{.reading = reading_settings().applied({}, arguments),
                             .keep = arguments.list("keep"),
                             .woe = arguments.get<bool>("woe"),
                             .points = arguments.get<bool>("points")};
  refuse_overwriting(arguments.text("output"), {arguments.text("PROJECT")});
  return score_table(saved, arguments.text("DATA"), options, arguments.text("output"), open_input, job);
}

}  // namespace

Command score_command() {
  using Kind = Parameter::Kind;
  const Parameters own{
      output_parameter(Text::tr("The CSV file to write: one row for each input row, in order."), true),
      {.name = "keep", .kind = Kind::Columns, .help = Text::tr("Input columns to copy, such as an id.")},
      {.name = "woe", .kind = Kind::Flag, .help = Text::tr("Add woe_NAME for each variable in the model.")},
      {.name = "points", .kind = Kind::Flag, .help = Text::tr("Add points_NAME for each variable in the model.")},
      model_parameter()};
  ParameterGroup reading = reading_group();
  // The model says what type each column has.
  std::erase_if(reading.parameters, [](const Parameter& parameter) { return parameter.kind == Kind::Columns; });
  return {.name = "score",
          .description = Text::tr("Score new records with a project's frozen model."),
          .example = "scorewright score model.scorewright applications.csv --keep id -o scores.csv",
          .operands = {model_operand(), {.name = "DATA", .help = Text::tr("The records to score.")}},
          .groups = {{.parameters = own}, reading},
          .run = score};
}

}  // namespace scorewright::app
