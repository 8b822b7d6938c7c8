#pragma once

#include <string>

#include "core/results/result.h"

namespace scorewright {

/// The bytes of a `master_scale_result` as CSV, Excel or JSON, by the end of the file's name. Any other name gives CSV.
std::string master_scale_file(const Result& scale, std::string_view name);

}  // namespace scorewright
