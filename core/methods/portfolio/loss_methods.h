#pragma once

#include "core/methods/portfolio/loss_distribution.h"

namespace scorewright {

// The methods that compute a loss distribution, excluding the certain loss on defaulted loans. The book has at least
// one group of loans.

/// The levels of the distribution function that are drawn, as normal quantiles.
std::vector<double> curve_levels(double confidence);

/// The parts in their proportions, but summing to `total`.
std::vector<double> scaled_to(double total, std::vector<double> parts);

/// Monte Carlo with one common normal factor and an independent draw for each loan. Scenario k is the same on any
/// number of threads.
LossDistribution simulated_losses(const LossBook& book, const LossOptions& options, const Job& job);

/// CreditRisk+ (Credit Suisse 1997) with one sector, by Panjer's recursion or by Fourier transform. Contributions are
/// Tasche's (2004).
LossDistribution credit_risk_plus(const LossBook& book, const LossOptions& options, bool by_transform, const Job& job);

}  // namespace scorewright
