#include "app/command.h"
#include "core/base/error.h"
#include "core/deploy/pack.h"
#include "core/describe/validation.h"
#include "core/io/files.h"
#include "core/io/text/csv_writer.h"
#include "core/options/project_settings.h"
#include "core/workflows/compare.h"
#include "core/workflows/report.h"
#include "core/workflows/reproduce.h"
#include "core/workflows/validate.h"
#include "sources/sources.h"
#include "ui/report/report_file.h"

namespace scorewright::app {
namespace {

using Kind = Parameter::Kind;

Parameters optional_outcome_parameters() {
  Parameters parameters = target_settings().parameters() + Parameters{weight_parameter()};
  for (Parameter& parameter : parameters) parameter.required = false;
  return parameters;
}

std::vector<ParameterGroup> validation_groups() {
  return {{.title = Text::tr("Tests"), .parameters = evidence_settings().parameters()},
          {.title = Text::tr("Traffic lights"), .parameters = threshold_settings().parameters()},
          reading_group()};
}

CommandOutput validate(const Arguments& arguments, const Job& job) {
  const std::string first = arguments.text("PROJECT");
  if (arguments.has("fail-on") && arguments.get<Light>("fail-on") < Light::Amber) {
    refuse_choice("fail-on", arguments.text("fail-on"), {"amber", "red"});
  }
  check_result_file(arguments.text("output"), {first, arguments.text("DATA")});
  const Validation validation = validate_file(first, arguments.find("DATA"), arguments, load_source, job);
  Result result = validation_result(validation.evidence, validation.thresholds);
  write_result_file(result, arguments, job);
  return {std::move(result), arguments.has("fail-on") && validation.light() >= arguments.get<Light>("fail-on")};
}

Result report(const Arguments& arguments, const Job& job) {
  const std::string output = arguments.text("output");
  if (!ui::is_report_name(output)) {
    throw UsageError(Text::tr("The report's name must end in .html, .pdf or .xlsx, which says what to write."));
  }
  refuse_overwriting(output, {arguments.text("PROJECT")});
  PreparedReport prepared = prepare_report(arguments.text("PROJECT"), arguments, load_source, job);
  write_file(output, ui::report_file(prepared.report, output, language_of(arguments), job));
  return std::move(prepared.summary);
}

Result compare(const Arguments& arguments, const Job& job) {
  const std::vector<std::string> inputs{arguments.text("BEFORE"), arguments.text("AFTER"), arguments.text("data")};
  if (arguments.has("rows") && !arguments.has("data")) {
    throw UsageError(Text::tr("Single loans (--rows) need a table of them (--data)."));
  }
  check_result_file(arguments.text("output"), inputs);
  refuse_overwriting(arguments.text("rows"), inputs);
  Result result = compare_projects(open_model(inputs[0]), open_model(inputs[1]), source_from(arguments, "data"),
                                   arguments.list("keep"), load_source, job);
  if (arguments.has("rows")) write_file(arguments.text("rows"), csv_text(result.rows));
  write_result_file(result, arguments, job);
  return result;
}

CommandOutput recompute(const Arguments& arguments, const Job& job) {
  Reproduction found = reproduce_file(arguments.text("PROJECT"), arguments.find("data"), load_source, job);
  return {std::move(found.result), found.differences > 0};
}

}  // namespace

Command validate_command() {
  const Parameters own{{.name = "fail-on",
                        .kind = Kind::Choice,
                        .help = Text::tr("Exit with status 3 if any finding has this light, or a worse one."),
                        .choices = {{.value = "amber"}, {.value = "red"}}},
                       result_file_parameter()};
  Command command{
      .name = "validate",
      .description = Text::tr("Test a frozen model, or a score or PD made elsewhere."),
      .example =
          "scorewright validate model.scorewright 2025.csv --fail-on red\n  scorewright validate book.csv --target bad "
          "--pd pd --grade rating",
      .operands = {{.name = "PROJECT",
                    .help = Text::tr("A project file or a model pack. With --score or --pd, a table will do.")},
                   {.name = "DATA",
                    .help = Text::tr(
                        "Other loans, or the monitoring query's counts. By default, the project's latest sample."),
                    .required = false}},
      .groups = validation_groups(),
      .run = validate};
  command.groups.insert(command.groups.begin(), {{.parameters = own},
                                                 {.title = Text::tr("Outcome (by default, as in the project)"),
                                                  .parameters = optional_outcome_parameters()}});
  return command;
}

Command report_command() {
  const Parameters own{
      output_parameter(Text::tr("The report to write: .html, .pdf or .xlsx."), true),
      {.name = "data", .kind = Kind::Word, .help = Text::tr("Other loans to validate the model on.")},
      {.name = "omit", .kind = Kind::Words, .help = Text::tr("Sections to leave out, such as steps,other-variables.")}};
  Command command{.name = "report",
                  .description = Text::tr("Write the development and validation report."),
                  .example = "scorewright report model.scorewright --data 2025.csv -o report.pdf",
                  .operands = {model_operand()},
                  .groups = validation_groups(),
                  .run = report};
  command.groups.insert(command.groups.begin(), {{.parameters = own}, documentation_group()});
  return command;
}

Command compare_command() {
  const Parameters own{
      {.name = "data", .kind = Kind::Word, .help = Text::tr("Loans for both to score, to see which change grade.")},
      {.name = "rows",
       .kind = Kind::Word,
       .help = Text::tr("Write each loan's two scores, PDs and grades to a CSV file.")},
      {.name = "keep", .kind = Kind::Columns, .help = Text::tr("Input columns to copy, such as an id.")},
      result_file_parameter()};
  return {
      .name = "compare",
      .description = Text::tr("List what changed between two models, and who changes grade."),
      .example = "scorewright compare 2024.scorewright 2025.scorewright --data book.csv",
      .operands = {{.name = "BEFORE", .help = model_operand().help}, {.name = "AFTER", .help = Text::tr("Another.")}},
      .groups = {{.parameters = own}, reading_group()},
      .run = compare};
}

Command reproduce_command() {
  return {
      .name = "reproduce",
      .description = Text::tr("Compute a project again from its data, and confirm every saved figure."),
      .example = "scorewright reproduce model-pack.zip --data loans.csv",
      .operands = {model_operand()},
      .groups = {{.parameters = {{.name = "data",
                                  .kind = Kind::Word,
                                  .help = Text::tr("The development data, if it is not where the project says.")}}}},
      .run = recompute};
}

}  // namespace scorewright::app
