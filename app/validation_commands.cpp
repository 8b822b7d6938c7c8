#include "app/command.h"
#include "core/analyses/project_settings.h"
#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/deploy/pack.h"
#include "core/describe/fields.h"
#include "core/describe/validation.h"
#include "core/io/csv_writer.h"
#include "core/io/files.h"
#include "core/project/edits.h"
#include "core/project/gathering.h"
#include "core/report/differences.h"
#include "core/report/model_report.h"
#include "core/report/review.h"
#include "ui/report/report_file.h"
#include "ui/sources/sources.h"

namespace scorewright::app {
namespace {

using Kind = Parameter::Kind;

DataSource source_from(const Arguments& arguments, const std::string& name) {
  return {.path = arguments.text(name), .reading = reading_settings().applied({}, arguments)};
}

/// `data` names the argument that gives other loans.
Project with_validation(Project project, const Arguments& arguments, const std::string& data) {
  if (arguments.has(data) && arguments.has("on")) {
    throw UsageError(Text::tr("Give either other loans or one of the project's samples (--on)."));
  }
  if (arguments.has(data) || arguments.has("on")) {
    project.validation =
        on_other_loans(project.validation, arguments.has(data) ? source_from(arguments, data) : DataSource());
  }
  project.validation = evidence_settings().applied(project.validation, arguments);
  project.thresholds = threshold_settings().applied(project.thresholds, arguments);
  // These settings are never saved, so here the loans may come from a server.
  Project checked = project;
  checked.validation.data = {};
  check_project(checked);
  return project;
}

Parameters outcome_parameters() {
  Parameters parameters = target_settings().parameters() + Parameters{weight_parameter()};
  for (Parameter& parameter : parameters) parameter.required = false;
  return parameters;
}

std::vector<ParameterGroup> validation_groups() {
  return {{.title = Text::tr("Tests"), .parameters = evidence_settings().parameters()},
          {.title = Text::tr("Traffic lights"), .parameters = threshold_settings().parameters()},
          reading_group()};
}

/// The project's own outcome and weight may be absent from new loans, but not those that were asked for.
void require_named_columns(const Arguments& arguments, const Evidence& evidence) {
  for (const std::string& name : {arguments.text("target"), arguments.text("weight")}) {
    if (!name.empty() && !evidence.columns.empty() && !find_name(name, evidence.columns)) {
      refuse_unknown_column(name, evidence.columns);
    }
  }
}

Result validate_table(const Arguments& arguments, const Job& job) {
  const std::string path = arguments.text("PROJECT");
  const Project project = with_validation({.roles = role_settings().applied({}, arguments)}, arguments, "PROJECT");
  Evidence evidence;
  blaming(path, [&] { evidence = gather_evidence(project, {}, ui::load_source, job); });
  require_named_columns(arguments, evidence);
  return validation_result(evidence, project.thresholds);
}

Result validate_model(const Arguments& arguments, const Job& job) {
  const SavedProject saved = open_model(arguments.text("PROJECT"));
  Project project = with_validation(saved.project, arguments, "DATA");
  refuse_overwriting_data(arguments.text("output"), project);
  if (arguments.has("target")) project.roles.target = {};
  project.roles = role_settings().applied(project.roles, arguments);
  if (project.roles != saved.project.roles && (!arguments.has("DATA") || project.validation.folds > 0)) {
    throw UsageError(Text::tr("Another outcome or weight is only for other loans, and without --folds."));
  }
  Evidence evidence;
  blaming(arguments.has("DATA") ? arguments.text("DATA") : arguments.text("PROJECT"),
          [&] { evidence = validate_saved(saved, project, ui::load_source, job); });
  require_named_columns(arguments, evidence);
  return validation_result(evidence, project.thresholds);
}

Result validate(const Arguments& arguments, const Job& job) {
  const std::string first = arguments.text("PROJECT");
  if (arguments.has("fail-on") && arguments.get<Light>("fail-on") < Light::Amber) {
    refuse_choice("fail-on", arguments.text("fail-on"), {"amber", "red"});
  }
  check_result_file(arguments.text("output"), {first, arguments.text("DATA")});
  const bool of_table = !arguments.has("DATA") && (arguments.has("score") || arguments.has("pd")) &&
                        !is_pack_file(first) && !is_project_file(first);
  Result result = of_table ? validate_table(arguments, job) : validate_model(arguments, job);
  write_result_file(result, arguments, job);
  return result;
}

Result report(const Arguments& arguments, const Job& job) {
  const std::string output = arguments.text("output");
  if (!ui::is_report_name(output)) {
    throw UsageError(Text::tr("The report's name must end in .html, .pdf or .xlsx, which says what to write."));
  }
  const SavedProject saved = open_model(arguments.text("PROJECT"));
  Project project = with_validation(saved.project, arguments, "data");
  refuse_overwriting(output, {arguments.text("PROJECT")});
  refuse_overwriting_data(output, project);
  project.documentation = documentation_settings().applied(project.documentation, arguments);
  if (arguments.has("omit")) project.documentation.omitted = arguments.list("omit");
  std::vector<std::string> keys;
  std::ranges::transform(report_sections(), std::back_inserter(keys), &SectionName::key);
  for (const std::string& key : arguments.list("omit")) {
    if (!contains(keys, key)) refuse_choice("omit", key, keys);
  }
  Figures figures = saved.figures;
  if (arguments.has("data") || project.validation != saved.project.validation) {
    figures.validation = validate_saved(saved, project, ui::load_source, job);
  }
  const Report written = model_report(project, figures, job);
  write_file(output, ui::report_file(written, output, language_of(arguments), job));

  const auto& evidence = figures.validation;
  Result result =
      evidence && evidence->failure.empty()
          ? validation_summary(*evidence, findings_on(*evidence, project.thresholds))
          : Result{.warnings = {
                       Text::tr("The model has not been validated. %1").with(evidence ? evidence->failure : Text())}};
  for (const Exhibit& exhibit : figures.exhibits) {
    if (!exhibit.failure.empty()) result.warnings.push_back(Text::tr("%1: %2").with(exhibit.analysis, exhibit.failure));
  }
  result.title = written.title;
  result.add(field::number("sections", Text::tr("Sections"), kCount), written.sections.size());
  return result;
}

Result compare(const Arguments& arguments, const Job& job) {
  const std::vector<std::string> inputs{arguments.text("BEFORE"), arguments.text("AFTER"), arguments.text("data")};
  if (arguments.has("rows") && !arguments.has("data")) {
    throw UsageError(Text::tr("Single loans (--rows) need a table of them (--data)."));
  }
  check_result_file(arguments.text("output"), inputs);
  refuse_overwriting(arguments.text("rows"), inputs);
  Result result = compare_projects(open_model(inputs[0]), open_model(inputs[1]), source_from(arguments, "data"),
                                   arguments.list("keep"), ui::load_source, job);
  if (arguments.has("rows")) write_file(arguments.text("rows"), csv_text(result.rows));
  write_result_file(result, arguments, job);
  return result;
}

Result recompute(const Arguments& arguments, const Job& job) {
  SavedProject saved = open_model(arguments.text("PROJECT"));
  if (arguments.has("data")) {
    saved.project.data.path = arguments.text("data");
  } else if (data_state(saved) == DataState::Moved) {
    throw InputError(Text::tr("The data has moved: it is not found at \"%1\". Say where it is (--data).")
                         .with(saved.project.data.path));
  }
  return reproduce(std::move(saved), ui::load_source, job);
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
      .run = validate,
      .found_fault = [](const Arguments& arguments, const Result& result) {
        return arguments.has("fail-on") &&
               enum_named<Light>(result.value("light").text.source) >= arguments.get<Light>("fail-on");
      }};
  command.groups.insert(command.groups.begin(), {{.parameters = own},
                                                 {.title = Text::tr("Outcome (by default, as in the project)"),
                                                  .parameters = outcome_parameters()}});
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
      .run = recompute,
      .found_fault = [](const Arguments&, const Result& result) { return result.value("differences").number > 0; }};
}

}  // namespace scorewright::app
