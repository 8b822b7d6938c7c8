#pragma once

#include <span>

#include "core/methods/portfolio/loan_history.h"

namespace scorewright {

// LGD by months in default, after Bannykh (2015).

/// Each span has a value for each row. Months count from 1, and a month with no row has no payment.
struct Payments {
  Panel panel;
  std::span<const double> months;
  std::span<const double> debts;  ///< At default. A case's first row gives it.
  std::span<const double> payments;
  Groups segments;
};

struct RecoveryEstimates {
  std::vector<Text> segments;
  /// For each segment, and last for all together: the share of the debt of each month, from 0, that is never paid.
  /// The count is of the cases that were open when the month began.
  std::vector<std::vector<Moments>> lgd;
  double least_cases = 0;
  std::size_t cut_short = 0;  ///< Cases that still owe something, but have no row for some month.

  /// Months beyond the last count as the last. Where few cases are open, all segments are taken together, and where
  /// none is, an earlier month.
  [[nodiscard]] const Moments& at(std::size_t segment, std::size_t month) const;
  [[nodiscard]] bool is_thin(std::size_t segment, std::size_t month) const;
};

RecoveryEstimates estimate_recoveries(const Payments& cases, double least_cases);

/// Sale price over fair value of the collateral.
struct RealisationEstimates {
  std::vector<Text> segments;
  std::vector<Moments> factors;  ///< For each segment, and last for all together.
  double least_cases = 0;

  [[nodiscard]] bool is_thin(std::size_t segment) const { return factors[segment].count < least_cases; }
  [[nodiscard]] double at(std::size_t segment) const {
    return (is_thin(segment) ? factors.back() : factors[segment]).mean();
  }
};

/// `ratios` has each sale's price over its fair value.
RealisationEstimates estimate_realisation(std::span<const double> ratios, const Groups& segments, double least_cases);

}  // namespace scorewright
