#pragma once

#include <span>

#include "core/methods/regression/likelihood.h"

namespace scorewright {

/// A model on its way to its maximum, from a start nearby.
struct Climber {
  std::vector<std::size_t> terms;    ///< Those of the shared design that it has, ascending. The others stay 0.
  std::vector<double> coefficients;  ///< One for each of `terms`.
  Matrix covariance;                 ///< About the inverse of the information, which steers the steps.
  double log_likelihood = 0;         ///< At the maximum, once it has arrived.
  bool arrived = false;
};

/// Takes BFGS steps, which need no information matrix, until a step moves no coefficient by 1e-4. All the climbers
/// share each pass over the sample. One that does not arrive soon, or whose likelihood falls, is left for `fit_model`;
/// and so are all if the design has a raw value, whose outliers can make a short step matter.
void climb(const Problem& problem, const Design& design, std::span<Climber> climbers);

}  // namespace scorewright
