#pragma once

#include <string>
#include <vector>

namespace scorewright {

/// Throws an `InputError` if `output` is one of the `inputs`.
void refuse_overwriting(const std::string& output, const std::vector<std::string>& inputs);

}  // namespace scorewright
