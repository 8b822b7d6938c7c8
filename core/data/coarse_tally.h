#pragma once

#include "core/data/tally.h"

namespace scorewright {

/// A quicker `tally` of many distinct values, none of them missing, where bads are few. Neighbouring goods are joined,
/// under a value at or below their least. The AUC, `equal_cuts(groups)` as a partition, and the counts on each side of
/// zero are exactly those of the full tally.
Tally coarse_tally(std::span<const double> values, const Sample& sample, std::size_t groups);

}  // namespace scorewright
