#pragma once

#include <optional>
#include <span>

#include "core/base/format.h"
#include "core/base/job.h"
#include "core/methods/ordered/link_distribution.h"
#include "core/stats/distributions.h"
#include "core/stats/matrix.h"

namespace scorewright {

// P(class ≤ j) = F(threshold j - x·β), as in Marzec's models of loan classes. Tested against R's MASS::polr.

inline constexpr double kLeastDegrees = 1;
inline constexpr double kMostDegrees = 100;

struct OrderedLoans {
  Matrix terms;                       ///< A row for each loan.
  std::vector<std::uint8_t> classes;  ///< From 0, best first. Every class has a loan.
  std::size_t class_count = 0;
  std::vector<double> weights;  ///< Empty when every weight is 1.

  [[nodiscard]] double weight(std::size_t i) const { return weights.empty() ? 1 : weights[i]; }
};

struct OrderedFit {
  OrderedLink link = OrderedLink::Logit;
  std::vector<double> parameters;  ///< The slopes, and then the thresholds.
  double degrees = kMissing;
  /// Of the parameters and, last, of the logarithm of the degrees of freedom, if those were estimated inside their
  /// bounds.
  Matrix covariance;
  double log_likelihood = 0;
};

/// By Newton's method. Student's degrees of freedom are estimated unless they are given. Throws an `InputError` if the
/// likelihood has no finite maximum.
OrderedFit fit_ordered(const OrderedLoans& loans, OrderedLink link, std::optional<double> degrees, const Job& job = {});

struct WaldEstimate {
  double estimate = 0;
  double std_error = 0;
  Interval interval;  ///< At 95%.
  double p = kMissing;
};

/// The parameters in the data's units, which `to_raw` converts to. Estimated degrees of freedom come last, with an
/// interval from their logarithm and no p.
std::vector<WaldEstimate> wald_estimates(const OrderedFit& fit, const Matrix& to_raw);

/// x·β for each row.
std::vector<double> linear_parts(const Matrix& terms, std::span<const double> parameters);
/// The thresholds between minus and plus infinity. Empty unless they ascend.
std::vector<double> class_edges(std::span<const double> thresholds);
double ordered_log_likelihood(const OrderedLoans& loans, std::span<const double> linear, std::span<const double> edges,
                              const LinkDistribution& distribution);
/// A row for each row of terms, and a column for each class.
Matrix class_probabilities(const Matrix& terms, std::span<const double> parameters,
                           const LinkDistribution& distribution);

}  // namespace scorewright
