#include "app/command.h"

#include "core/analyses/project_settings.h"
#include "core/base/error.h"
#include "core/io/files.h"

namespace scorewright::app {

Parameter output_parameter(Text help, bool required) {
  return {.name = "output", .kind = Parameter::Kind::Word, .help = std::move(help), .required = required};
}

ParameterGroup reading_group() {
  return {.title = Text::tr("Reading (these override detection)"), .parameters = reading_settings().parameters()};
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
