#include "app/command.h"

#include <utility>

#include "core/analyses/project_settings.h"
#include "core/base/error.h"
#include "core/deploy/pack.h"
#include "core/io/files.h"
#include "core/results/render.h"
#include "ui/report/report_file.h"

namespace scorewright::app {

Parameter output_parameter(Text help, bool required) {
  return {.name = "output", .kind = Parameter::Kind::Word, .help = std::move(help), .required = required};
}

ParameterGroup reading_group() {
  return {.title = Text::tr("Reading (these override detection)"), .parameters = reading_settings().parameters()};
}

ParameterGroup documentation_group() {
  return {.title = Text::tr("Documentation"), .parameters = documentation_settings().parameters()};
}

Operand model_operand() { return {.name = "PROJECT", .help = Text::tr("A project file or a model pack.")}; }

Parameter model_parameter() {
  return {.name = "model", .kind = Parameter::Kind::Word, .help = Text::tr("A model other than the champion.")};
}

SavedProject open_chosen_model(const Arguments& arguments) {
  SavedProject saved = open_model(arguments.text("PROJECT"));
  const std::string name = arguments.text("model");
  const std::size_t chosen = name.empty() ? saved.project.champion : model_index(saved.project, name);
  if (std::exchange(saved.project.champion, chosen) != chosen) {
    // These are the champion's.
    saved.figures.validation.reset();
    saved.figures.exhibits.clear();
    saved.project.documentation.name.clear();
  }
  return saved;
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

void write_result_file(const std::string& path, const Result& result, const Job& job) {
  if (path.empty()) return;
  write_file(path, ui::is_report_name(path)  ? ui::report_file(report_of(result), path, {}, job)
                   : path.ends_with(".json") ? render_json(result)
                                             : render_text(result, true));
}

void refuse_overwriting(const std::string& output, const std::vector<std::string>& inputs) {
  for (const std::string& input : inputs) {
    std::error_code ignored;
    if (same_file(output, input) && std::filesystem::is_regular_file(path_from(output), ignored)) {
      throw InputError(Text::tr("\"%1\" is an input, and will not be overwritten. Choose another name for the output.")
                           .with(output));
    }
  }
}

void blaming(const std::string& path, const std::function<void()>& work) {
  try {
    work();
  } catch (const InputError& error) {
    if (error.message().str().find(path) != std::string::npos) throw;
    throw InputError(Text::tr("%1: %2").with(path, error.message()));
  }
}

}  // namespace scorewright::app
