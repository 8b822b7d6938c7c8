#pragma once

#include <string>
#include <vector>

#include "core/methods/regression/fit.h"
#include "core/methods/validation/discrimination.h"

namespace scorewright {

/// How well a model fits its training sample.
struct FitStatistics {
  double loans = 0;
  std::size_t terms = 1;  ///< With the intercept.
  double log_likelihood = 0;
  double constant_log_likelihood = 0;
  double pearson_chi_square = kMissing;  ///< Over single loans.
  ChiSquare hosmer_lemeshow{
      .value = kMissing, .degrees = 0};  ///< Up to ten groups of equal size, ties together; no degrees if under three.
  double gini = kMissing;                ///< Of the unrounded linear predictor.
  Confusion classification;              ///< At a cut-off that refuses loans with a PD over 0.5.

  [[nodiscard]] double deviance() const { return -2 * log_likelihood; }
  [[nodiscard]] ChiSquare against_constant() const;
  [[nodiscard]] double aic() const { return deviance() + 2 * static_cast<double>(terms); }
  [[nodiscard]] double bic() const { return deviance() + std::log(loans) * static_cast<double>(terms); }
  [[nodiscard]] double cox_snell() const { return -std::expm1(-against_constant().value / loans); }
  [[nodiscard]] double nagelkerke() const { return cox_snell() / -std::expm1(2 * constant_log_likelihood / loans); }
  bool operator==(const FitStatistics&) const = default;
};
FitStatistics fit_statistics(const Problem& problem, const Fit& model);
/// Only those that follow from the log-likelihood, which take no pass over the sample.
FitStatistics likelihood_statistics(Counts total, const Fit& model);
double training_gini(const Problem& problem, const Fit& model);

/// In the units of the data.
struct Coefficient {
  std::string term;
  std::string variable;  ///< Empty for the intercept.
  double estimate = 0;
  double std_error = 0;
  double vif = kMissing;
  /// The rise in -2 ln L if the whole variable is removed.
  std::optional<ChiSquare> removal;

  [[nodiscard]] ChiSquare wald() const { return {.value = (estimate / std_error) * (estimate / std_error)}; }
  [[nodiscard]] Interval interval() const {
    return {.low = estimate - kZ95 * std_error, .high = estimate + kZ95 * std_error};
  }
  bool operator==(const Coefficient&) const = default;
};

struct Regression {
  Link link = Link::Logit;
  std::vector<Coefficient> coefficients;  ///< The intercept first.
  std::vector<std::vector<double>> covariance;
  std::vector<std::vector<double>> correlation;  ///< Of the terms' values, without the intercept.
  FitStatistics statistics;

  /// The standard error of the linear predictor at these values of the terms, the intercept's 1 first.
  [[nodiscard]] double linear_std_error(std::span<const double> terms) const;
  bool operator==(const Regression&) const = default;
};

/// Everything but the removal tests, which take a refit each.
Regression summarise_fit(const Problem& problem, const Fit& model);
void add_removal_tests(const Problem& problem, const Fit& model, Regression& regression);

}  // namespace scorewright
