#pragma once

#include <vector>

#include "core/methods/regression/likelihood.h"

namespace scorewright {

/// A maximum-likelihood fit, in the predictors' own (standardised) units.
struct Fit {
  Design design;
  /// Empty if there is an estimate. Otherwise it names the separation or collinearity, and the rest means nothing.
  Text failure;
  const Predictor* failing_predictor = nullptr;
  std::vector<double> coefficients;
  Matrix covariance;
  double log_likelihood = 0;
  /// The derivatives for the score tests of some candidates, if the fit's last pass computed them.
  std::vector<Candidate> candidates;

  [[nodiscard]] bool ok() const { return failure.empty(); }
};

/// Fisher scoring with step halving. Tested against R's glm.
Fit fit_model(const Problem& problem, Design design, std::vector<double> start = {});

/// Refits with one predictor more, or fewer, from a start near the answer. `candidates` are the predictors to be tested
/// next.
Fit fit_with(const Problem& problem, const Fit& model, const Predictor* added, const Design& candidates = {});
Fit fit_without(const Problem& problem, const Fit& model, std::size_t index, const Design& candidates = {});
/// The same for each of several, in far fewer passes. These fits have no covariance, and their coefficients are right
/// to about 1e-5, which leaves the log-likelihood right to about 1e-5 too.
std::vector<Fit> each_with(const Problem& problem, const Fit& model, const Design& added);
std::vector<Fit> each_without(const Problem& problem, const Fit& model);

struct ChiSquare {
  double value = 0;
  std::size_t degrees = 1;

  /// P-values are compared as logarithms, since they underflow.
  [[nodiscard]] double log_p() const;
  [[nodiscard]] double p() const;
  bool operator==(const ChiSquare&) const = default;
};

/// The Wald test that all terms of `model.design[index]` are zero.
ChiSquare wald_test(const Fit& model, std::size_t index);
ChiSquare likelihood_ratio_test(const Fit& smaller, const Fit& larger);

struct ScoreTest {
  bool collinear = false;  ///< The model explains the predictor, which therefore has no test.
  ChiSquare chi_square;
  double direction = 0;  ///< Has the sign that its first coefficient would take.
};

/// Rao's score test for adding each of the candidates, all from one pass over the sample.
std::vector<ScoreTest> score_tests(const Problem& problem, const Fit& model, const Design& candidates);

}  // namespace scorewright
