#include "app/command.h"
#include "core/options/project_settings.h"
#include "core/workflows/open.h"
#include "core/workflows/production.h"
#include "sources/sources.h"

namespace scorewright::app {
namespace {

using Kind = Parameter::Kind;

Result write_export(const Arguments& arguments, const Job& job) {
  const auto format = arguments.get<ExportFormat>("to");
  const std::string output = arguments.text("output");
  SavedProject saved = open_chosen_model(arguments.text("PROJECT"), arguments.text("model"));
  saved.project.deployment = deployment_settings().applied(saved.project.deployment, arguments);
  saved.project.documentation = documentation_settings().applied(saved.project.documentation, arguments);
  refuse_overwriting(output, {arguments.text("PROJECT")});
  return export_model(saved, format, output, job);
}

CommandOutput verify(const Arguments& arguments, const Job& job) {
  const auto production = arguments.has("against") ? std::optional(source_from(arguments, "against")) : std::nullopt;
  Verification found = verify_pack_file(arguments.text("PACK"), production, open_input, job);
  return {std::move(found.result), found.problems > 0};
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
          .run = write_export};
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
          .run = verify};
}

}  // namespace scorewright::app
