#pragma once

#include <span>

namespace scorewright {

/// Sorts ascending with the widest vector unit of the processor. No value may be missing.
void sort_numbers(std::span<double> values);

}  // namespace scorewright
