#pragma once

#include <span>
#include <vector>

#include "core/stats/distributions.h"

namespace scorewright {

/// One quantity's draws from a posterior.
struct PosteriorSummary {
  double mean = 0;
  double deviation = 0;
  Interval interval;  ///< The central 95%.
  double r_hat = 0;   ///< Split R-hat: each half of a chain counts as a chain.
  double effective_size = 0;
};

/// After Gelman and others (2013), Bayesian Data Analysis, 11.4 and 11.5. The chains are of equal length.
PosteriorSummary summarise_chains(const std::vector<std::vector<double>>& chains);

/// The quantile of sorted values at the probability `share`, interpolated as R does by default.
double quantile_of_sorted(const std::vector<double>& sorted, double share);
/// The mean, and the variance with n - 1.
std::pair<double, double> mean_and_variance(std::span<const double> values);

}  // namespace scorewright
