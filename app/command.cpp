#include "app/command.h"

#include <utility>

#include "core/base/error.h"
#include "core/io/files.h"
#include "core/options/project_settings.h"
#include "core/results/render.h"
#include "ui/report/report_file.h"
#include "ui/theme/language.h"

namespace scorewright::app {

Parameter output_parameter(Text help, bool required) {
  return {.name = "output", .kind = Parameter::Kind::Word, .help = std::move(help), .required = required};
}

Operand model_operand() { return {.name = "PROJECT", .help = Text::tr("A project file or a model pack.")}; }

Parameter model_parameter() {
  return {.name = "model", .kind = Parameter::Kind::Word, .help = Text::tr("A model other than the champion.")};
}

Parameter result_file_parameter() {
  return output_parameter(Text::tr("Also write the result to a .html, .pdf, .xlsx, .json or .txt file."), false);
}

void check_result_file(const std::string& path, const std::vector<std::string>& inputs) {
  if (!path.empty() && !ui::is_report_name(path) && !path.ends_with(".json") && !path.ends_with(".txt")) {
    throw UsageError(
        Text::tr("The name after -o must end in .html, .pdf, .xlsx, .json or .txt, which says what to write."));
  }
  refuse_overwriting(path, inputs);
}

Language language_of(const Arguments& arguments) {
  return ui::language_named(arguments.get<std::string>("language", "en"));
}

void write_result_file(const Result& result, const Arguments& arguments, const Job& job) {
  const std::string path = arguments.text("output");
  if (path.empty()) return;
  write_file(path, ui::is_report_name(path)  ? ui::report_file(report_of(result), path, language_of(arguments), job)
                   : path.ends_with(".json") ? render_json(result)
                                             : render_text(result, true, language_of(arguments)));
}

std::string placeholder_of(const Parameter& parameter) {
  std::string choices;
  for (const Parameter::Choice& choice : parameter.choices) choices += (choices.empty() ? "" : "|") + choice.value;
  if (!choices.empty()) return choices;
  if (parameter.name == "output") return "FILE";
  const std::array names{"COLUMN", "A,B", "NUMBER", "SHARE",      "N",    "X,Y",          "",
                         "TEXT",   "A,B", "",       "YYYY-MM-DD", "TEXT", "COLUMN|NUMBER"};
  return names.at(static_cast<std::size_t>(parameter.kind));
}

ParameterGroup common_group() {
  using Kind = Parameter::Kind;
  Parameter language{.name = "language",
                     .kind = Kind::Choice,
                     .help = Text::tr("The language of reports and of printed text. JSON and CSV never change.")};
  for (const ui::LanguageName& name : ui::kLanguages) language.choices.push_back({.value = name.code});
  return {.title = Text::tr("Output"),
          .parameters = {
              {.name = "json", .kind = Kind::Flag, .help = Text::tr("Print one JSON object, with unrounded numbers.")},
              {.name = "details",
               .kind = Kind::Flag,
               .help = Text::tr("Print every table and column. JSON always has them.")},
              {.name = "threads",
               .kind = Kind::Integer,
               .help = Text::tr("Use at most this many threads. The results are the same.")},
              language}};
}

}  // namespace scorewright::app
