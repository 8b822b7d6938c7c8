#pragma once

#include "core/methods/portfolio/reserve.h"
#include "core/results/result.h"

namespace scorewright {

/// `p_value`, the intervals and their chart; or a warning if there are too few sums for a test.
Result normality_result(std::span<const double> sums, std::size_t group_size);

}  // namespace scorewright
