#pragma once

#include <span>
#include <vector>

#include "core/data/sample.h"

namespace scorewright {

/// The trend of the bad rate from the lowest bin to the highest. Ties are allowed, and a peak or a valley may be
/// one-sided. `Auto` takes the better monotone trend, unless a peak or a valley adds more than `bend_gain` of its IV.
enum class Shape : std::uint8_t { Auto, Ascending, Descending, Peak, Valley, Free };
SCOREWRIGHT_ENUM_NAMES(Shape, "auto", "ascending", "descending", "peak", "valley", "free")

/// Besides these, every bin must hold a good and a bad.
struct Constraints {
  Shape shape = Shape::Auto;
  std::size_t max_bins = 8;
  double min_count = 0;
  double max_p = 1;        ///< Of the two-sided pooled z-test between neighbours.
  double bend_gain = 0.1;  ///< The share of IV that a peak or valley must add under `Auto`.
};

struct Partition {
  std::vector<std::size_t> starts;  ///< The first cell of each bin but the first.
  double iv = 0;
};

/// Joins neighbouring cells into the bins of greatest IV, exactly. `total` also counts the missing and special
/// values. If no partition meets the constraints, the answer is one bin.
///
/// Dynamic programming over (previous cut, cut, bins used, phase of the shape); tested against exhaustive search.
Partition best_partition(std::span<const Counts> cells, Counts total, const Constraints& constraints);

}  // namespace scorewright
