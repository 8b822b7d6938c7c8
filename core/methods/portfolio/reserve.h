#pragma once

#include <span>
#include <vector>

#include "core/base/format.h"
#include "core/methods/portfolio/recovery.h"
#include "core/stats/quick_random.h"

namespace scorewright {

// The reserve and the economic capital of independent retail loans, after Bannykh (2015).

struct ReserveLoan {
  double exposure = 0;  ///< Principal and interest.
  double pd = 0;
  double y = 1;  ///< The mean ratio of the debt at default to today's debt. `y2` is its mean square.
  double y2 = 1;
  double lgd = 0;
  double lgd2 = 0;
  double cover = 0;  ///< The collateral, times the share of it that a sale brings.

  [[nodiscard]] double mean_loss() const { return exposure * pd * y * lgd; }
  [[nodiscard]] double reserve() const { return std::max(mean_loss() - cover, 0.0); }
  /// Subtracts the collateral from the loss in default. `reserve` subtracts it from the mean loss, which understates
  /// the reserve.
  [[nodiscard]] double prudent_reserve() const { return pd * std::max(exposure * y * lgd - cover, 0.0); }
  [[nodiscard]] double variance() const {
    return std::max(exposure * exposure * pd * y2 * lgd2 - mean_loss() * mean_loss(), 0.0);
  }
  /// Draws a loss from a two-point distribution, at 0 and one positive value, that has this loan's mean loss and
  /// variance.
  [[nodiscard]] double drawn_loss(QuickRandom& random) const;
};

struct ReserveTotals {
  double count = 0;
  double exposure = 0;
  double reserve = 0;
  double prudent = 0;
  double variance = 0;

  void add(const ReserveLoan& loan, double weight);
  [[nodiscard]] double coverage() const { return exposure > 0 ? reserve / exposure : kMissing; }
  /// The normal quantile times the deviation of the loss.
  [[nodiscard]] double capital(double confidence) const;
};

/// Gives a performing loan the PD of its cell and, unless it has its own, its segment's exposure factor. Returns how
/// fine a cell the PD rests on.
CellDetail apply_history(ReserveLoan& loan, const HistoryEstimates& history, HistoryEstimates::Cell cell,
                         bool own_factor);

/// Gives a loan the LGD of its segment after so many months in default. If `months` is missing, they are the whole
/// months since the 91st day past due.
void apply_recoveries(ReserveLoan& loan, const RecoveryEstimates& recoveries, std::size_t segment, double days_past_due,
                      double months);

/// Pearson's test that some sums are normal, with their own mean and variance.
struct NormalityTest {
  struct Class {
    double from = -kInfinity;
    double to = kInfinity;
    double observed = 0;
    double expected = 0;
  };
  std::vector<Class> intervals;  ///< Pooled until each expects five sums.
  double mean = 0;
  double deviation = 0;
  double chi_square = kMissing;  ///< Missing with fewer than four intervals.

  [[nodiscard]] double degrees() const { return static_cast<double>(intervals.size()) - 3; }
  [[nodiscard]] double p() const;
};
NormalityTest test_normality(std::span<const double> sums);

/// Splits the losses at random into groups of this size, and sums each group. The remainder is not used.
std::vector<double> group_sums(std::vector<double> losses, std::size_t size, std::uint32_t seed);

/// The same for today's loans, which have no losses yet: 200 groups are drawn, with losses from the model itself.
std::vector<double> simulated_group_sums(std::span<const ReserveLoan> loans, std::span<const double> weights,
                                         std::size_t size, std::uint32_t seed);

}  // namespace scorewright
