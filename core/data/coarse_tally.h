#pragma once

#include "core/data/tally.h"

namespace scorewright {

/// A faster `tally` for many distinct values, none missing, with few bads. Consecutive values that have only goods are
/// merged into one entry, whose value is at or below the least of them. The AUC, the partition by `equal_cuts(groups)`,
/// and the counts on each side of zero are exactly those of the full tally.
Tally coarse_tally(std::span<const double> values, const Sample& sample, std::size_t groups);

}  // namespace scorewright
