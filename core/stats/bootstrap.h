#pragma once

#include <vector>

#include "core/stats/distributions.h"

namespace scorewright {

/// Efron's (1987) bias-corrected and accelerated two-sided interval. It is missing if every replicate lies on one side
/// of the estimate.
Interval bca_interval(double estimate, std::vector<double> replicates, double acceleration, double confidence = 0.95);

}  // namespace scorewright
