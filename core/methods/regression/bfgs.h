#pragma once

#include <span>

#include "core/methods/regression/likelihood.h"

namespace scorewright {

/// The state of one model's BFGS iteration, which starts near the maximum of its likelihood.
struct BfgsState {
  /// The model's terms, as ascending indices into the shared design. The other coefficients stay 0.
  std::vector<std::size_t> terms;
  std::vector<double> coefficients;  ///< One for each of `terms`.
  Matrix covariance;                 ///< The BFGS approximation to the inverse of the information matrix.
  double log_likelihood = 0;         ///< At the maximum, if `has_converged` is set.
  bool has_converged = false;
};

/// Takes BFGS steps, which need no information matrix, until a step moves no coefficient by 1e-4. All the models share
/// each pass over the sample. A model that does not converge in a few passes, or whose likelihood falls, is left for
/// `fit_model`. So are all of them if the design has a raw predictor, since with outliers even a short step can matter.
void maximise_bfgs(const Problem& problem, const Design& design, std::span<BfgsState> states);

}  // namespace scorewright
