#pragma once

#include <span>
#include <vector>

#include "core/stats/matrix.h"

namespace scorewright {

/// A concave quadratic problem in which some unknowns are fixed, and some may not exceed the next one.
struct OrderedQuadratic {
  std::vector<bool> fixed;
  std::vector<std::size_t> not_above_next;

  /// The x that maximises g·d - d'Hd/2, with d = x - start. `start` must meet the constraints, and H must be positive
  /// definite on the free unknowns. A primal active-set method (Nocedal and Wright, Numerical Optimization, 16.5), in
  /// which an active constraint pools two neighbours; pooled values are exactly equal.
  [[nodiscard]] std::vector<double> maximise(std::span<const double> start, std::span<const double> g,
                                             const Matrix& h) const;
};

}  // namespace scorewright
