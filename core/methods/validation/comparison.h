#pragma once

#include <span>

#include "core/data/sample.h"

// Figures that need two numbers for each loan. Spans have one entry for each member of the sample, and a higher score
// is safer.
namespace scorewright {

/// DeLong, DeLong and Clarke-Pearson's (1988) test that two scores have the same AUC on the same loans.
struct PairedTest {
  double auc = kMissing;
  double other_auc = kMissing;
  double std_error = kMissing;  ///< Of their difference.

  /// Positive if the first score is the better. Two scores that rank alike give 0.
  [[nodiscard]] double z() const { return auc == other_auc ? 0 : (auc - other_auc) / std_error; }
  /// Two-sided.
  [[nodiscard]] double p() const;
  bool operator==(const PairedTest&) const = default;
};

PairedTest paired_test(std::span<const double> scores, std::span<const double> others, const Sample& sample);

/// The share of pairs of a good and a bad in which the good has the strictly higher score and an interest rate at
/// least as high (Bannykh, 2015). It is counted in n log n.
double profit_auc(std::span<const double> scores, std::span<const double> rates, const Sample& sample);

}  // namespace scorewright
