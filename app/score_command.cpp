#include "app/command.h"
#include "core/analyses/project_settings.h"
#include "core/describe/fields.h"
#include "core/io/files.h"
#include "core/project/edits.h"
#include "core/project/project_file.h"
#include "core/project/score_file.h"
#include "ui/sources/sources.h"

namespace scorewright::app {
namespace {

Result score(const Arguments& arguments, const Job& job) {
  SavedProject saved = open_finished_project(arguments.text("PROJECT"));
  if (const std::string name = arguments.text("model"); !name.empty()) {
    saved.project.champion = model_index(saved.project, name);
  }
  const Scorecard& card = scorecard_of(finished_model(saved.project, saved.figures));
  ScoreOptions options{
      .reading = reading_for_new_data(saved.project, saved.figures, reading_settings().applied({}, arguments)),
      .keep = arguments.list("keep"),
      .woe = arguments.get<bool>("woe"),
      .points = arguments.get<bool>("points")};
  refuse_overwriting(arguments.text("output"),
                     {arguments.text("PROJECT"), arguments.text("DATA"), saved.project.data.path});
  const Input input = ui::open_input(arguments.text("DATA"), options.reading, job);
  AtomicFile output(arguments.text("output"));
  const ScoreSummary summary =
      score_records(card, input, options, [&](std::string_view text) { output.write(text); }, job);
  output.commit();

  Result result{.title = Text::tr("Scored"), .warnings = summary.warnings};
  result.add(field::number("rows", Text::tr("Rows"), kCount), summary.rows);
  result.add(field::number("mean_score", Text::tr("Mean score"), fixed(card.decimals + 1)), summary.mean_score);
  result.add(field::pd().named("mean_pd", Text::tr("Mean PD")), summary.mean_pd);
  return result;
}

}  // namespace

Command score_command() {
  using Kind = Parameter::Kind;
  const Parameters own{
      output_parameter(Text::tr("The CSV file to write: one row for each input row, in order."), true),
      {.name = "keep", .kind = Kind::Columns, .help = Text::tr("Input columns to copy, such as an id.")},
      {.name = "woe", .kind = Kind::Flag, .help = Text::tr("Add woe_NAME for each variable in the model.")},
      {.name = "points", .kind = Kind::Flag, .help = Text::tr("Add points_NAME for each variable in the model.")},
      {.name = "model", .kind = Kind::Word, .help = Text::tr("A model other than the champion.")}};
  ParameterGroup reading = reading_group();
  // The model says what type each column has.
  std::erase_if(reading.parameters, [](const Parameter& parameter) { return parameter.kind == Kind::Columns; });
  return {.name = "score",
          .description = Text::tr("Score new records with a project's frozen model."),
          .example = "scorewright score model.scorewright applications.csv --keep id -o scores.csv",
          .operands = {{.name = "PROJECT", .help = Text::tr("A project file.")},
                       {.name = "DATA", .help = Text::tr("The records to score.")}},
          .groups = {{.parameters = own}, reading},
          .run = score};
}

}  // namespace scorewright::app
