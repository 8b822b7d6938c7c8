#pragma once

#include <optional>
#include <vector>

#include "core/methods/regression/fit.h"

namespace scorewright {

/// What a model adds to the linear predictor: a constant, and for each predictor either a value for each code or a
/// slope in the data's units.
struct Effects {
  struct OfPredictor {
    std::vector<double> of_code;
    double slope = 0;
  };
  double intercept = 0;
  std::vector<OfPredictor> predictors;
};

Effects effects_of(const Fit& model);

/// Gives each bin of each WoE predictor its own term θ, and maximises ln L - (λ/2) Σ (θ - b·WoE)² with the bins kept
/// in the order of their WoE. Bins of equal WoE share a term. Other predictors keep their coefficients.
///
/// `pinned[i]` lists the codes of `model.design[i]` that stay at b·WoE, such as bins set by hand.
Effects refine_effects(const Problem& problem, const Fit& model, double lambda,
                       const std::vector<std::vector<std::size_t>>& pinned);

}  // namespace scorewright
