#include "app/command.h"
#include "core/analyses/project_settings.h"
#include "core/deploy/export_file.h"
#include "core/deploy/pack.h"
#include "core/deploy/verify.h"
#include "core/io/files.h"
#include "ui/sources/sources.h"

namespace scorewright::app {
namespace {

using Kind = Parameter::Kind;

Result export_model(const Arguments& arguments, const Job& job) {
  const auto format = arguments.get<ExportFormat>("to");
  const std::string output = arguments.text("output");
  SavedProject saved = open_chosen_model(arguments);
  saved.project.deployment = deployment_settings().applied(saved.project.deployment, arguments);
  saved.project.documentation = documentation_settings().applied(saved.project.documentation, arguments);
  refuse_overwriting(output, {arguments.text("PROJECT")});
  refuse_overwriting_data(output, saved.project);
  const ExportedFile file = export_file(saved.project, saved.figures, format, output, job);
  write_file(output, file.bytes);
  return file.summary;
}

Result verify(const Arguments& arguments, const Job& job) {
  const OpenPack pack = open_pack(arguments.text("PACK"));
  if (!arguments.has("against")) return verify_pack(pack);
  ReadOptions reading = reading_settings().applied({}, arguments);
  const Input input = ui::open_input(arguments.text("against"), reading, job);
  return verify_pack(pack, ProductionOutputs{.input = input, .reading = reading});
}

}  // namespace

Command export_command() {
  const std::vector<Text> titles(enum_names(ExportFormat{}).size());
  const Parameters own{{.name = "to",
                        .kind = Kind::Choice,
                        .help = Text::tr("What to write. The master scale is .csv, .xlsx or .json, by its name."),
                        .choices = choices_of<ExportFormat>(titles),
                        .required = true},
                       output_parameter(Text::tr("The file to write."), true),
                       model_parameter()};
  return {.name = "export",
          .description = Text::tr("Write the frozen model as code, as a master scale, or as a whole model pack."),
          .example = "scorewright export model.scorewright --to sql --dialect postgresql --table loans -o score.sql",
          .operands = {model_operand()},
          .groups = {{.parameters = own},
                     {.title = Text::tr("SQL and C"), .parameters = deployment_settings().parameters()},
                     documentation_group()},
          .run = export_model};
}

Command verify_command() {
  const Parameters own{{.name = "against",
                        .kind = Kind::Word,
                        .help = Text::tr("What production computed for the pack's test records.")}};
  return {.name = "verify",
          .description = Text::tr("Check a pack's hashes and test records, and what production made of them."),
          .example = "scorewright verify model-pack.zip --against production.csv",
          .operands = {{.name = "PACK", .help = Text::tr("A model pack.")}},
          .groups = {{.parameters = own}, reading_group()},
          .run = verify,
          .found_fault = [](const Arguments&, const Result& result) { return result.value("problems").number > 0; }};
}

}  // namespace scorewright::app
