#pragma once

#include <span>
#include <vector>

#include "core/data/sample.h"

namespace scorewright {

// What a cut-off earns and risks, after Bannykh (2015).

/// The outcome of a policy. The figures are averages over all applicants, whether accepted or not.
struct OperatingPoint {
  double cut_off = kMissing;  ///< A score at or above it is accepted.
  double acceptance = 0;
  double risk = 0;  ///< Accepted bads, as a share of all applicants.
  double loss = 0;
  double income = 0;
  double slope = kMissing;  ///< Of the strategy curve: 1 / (1 + odds) among those who score just the cut-off.

  [[nodiscard]] double profit() const { return income - loss; }
  [[nodiscard]] double bad_rate() const { return acceptance > 0 ? risk / acceptance : kMissing; }
};

/// Loans with what each gains if it is good and loses if it is bad. The vectors have a value for each member.
struct GainsAndLosses {
  Sample sample;
  std::vector<double> gains;
  std::vector<double> losses;

  /// What accepting the members marked 1 gives.
  [[nodiscard]] OperatingPoint accepting(std::span<const std::uint8_t> accepted) const;
};

/// One for each distinct score, from the highest cut-off to the lowest. `scores` has a value for each member.
std::vector<OperatingPoint> strategy_curve(std::span<const double> scores, const GainsAndLosses& gains_and_losses);

OperatingPoint operating_point_at(std::span<const OperatingPoint> curve, double cut_off);

/// The cut-offs that improve on today's policy. Where no cut-off meets the condition, the operating point accepts
/// nobody.
struct Alternatives {
  OperatingPoint same_risk;        ///< The most acceptance at no more risk.
  OperatingPoint same_acceptance;  ///< The least risk at no less acceptance.
  OperatingPoint same_profit;      ///< The least loss at no less profit than `same_acceptance`.
  OperatingPoint best_profit;
};
Alternatives alternatives_to(const OperatingPoint& today, std::span<const OperatingPoint> curve);

}  // namespace scorewright
