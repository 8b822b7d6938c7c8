#include "core/workflows/outputs.h"

#include "core/base/error.h"
#include "core/io/files.h"

namespace scorewright {

void refuse_overwriting(const std::string& output, const std::vector<std::string>& inputs) {
  for (const std::string& input : inputs) {
    std::error_code ignored;
    if (same_file(output, input) && std::filesystem::is_regular_file(path_from(output), ignored)) {
      throw InputError(Text::tr("\"%1\" is an input, and will not be overwritten. Choose another name for the output.")
                           .with(output));
    }
  }
}

}  // namespace scorewright
