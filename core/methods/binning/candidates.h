#pragma once

#include <vector>

#include "core/data/tally.h"

namespace scorewright {

/// The candidate cuts, each as the index of the first value above it, ascending: quantiles moved to round numbers
/// nearby, both sides of every value that holds at least 1 / `quantiles` of the weight, and the splits of a decision
/// tree.
std::vector<std::size_t> candidate_positions(const Tally& values, std::size_t quantiles, double min_count);

/// The shortest decimal that cuts just below the value at `position`.
double cut_before(const Tally& values, std::size_t position);

/// The roundest cut before any of the positions from `first` to `last`, which must lie within 1 and size() - 1.
double roundest_cut(const Tally& values, std::size_t first, std::size_t last);

}  // namespace scorewright
