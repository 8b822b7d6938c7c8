#pragma once

#include <optional>
#include <vector>

#include "core/base/job.h"

namespace scorewright {

/// Loans that are alike, each of which loses a fixed sum if it defaults.
struct LoanGroup {
  double pd = 0;  ///< Above 0 and below 1.
  double loss = 0;
  double count = 1;
  std::size_t segment = 0;
};

struct LossBook {
  std::vector<LoanGroup> loan_groups;
  std::vector<double> certain{0};  ///< For each segment, the loss on loans that are in default already.

  /// Joins alike loans, sorts them by PD, and takes out those with a PD of 0 or 1.
  static LossBook of(std::vector<LoanGroup> loans, std::size_t segments);
  [[nodiscard]] std::size_t segments() const { return certain.size(); }
  /// For each segment, with the certain loss.
  [[nodiscard]] std::vector<double> expected() const;
};

enum class LossMethod : std::uint8_t { Gaussian, Asrf, MonteCarlo, Panjer, Fft };
SCOREWRIGHT_ENUM_NAMES(LossMethod, "gaussian", "asrf", "monte-carlo", "panjer", "fft")

struct LossOptions {
  double confidence = 0.999;
  double correlation = 0.12;  ///< Of the assets, through one normal factor.
  int scenarios = 100'000;
  std::uint32_t seed = 1;
  std::optional<double>
      /// The loss unit: CreditRisk+ rounds each loss up to a multiple of it. By default it is chosen to suit the book.
      unit;
  double volatility = 0.5;  ///< Of CreditRisk+'s gamma factor, whose mean is 1.
};

struct LossDistribution {
  /// Each segment's contribution to the VaR and to the expected shortfall: its mean loss given that the book's loss is
  /// at the VaR, or beyond it. They sum to the book's figures.
  std::vector<double> var;
  std::vector<double> shortfall;
  double var_error = kMissing;  ///< Standard errors, for Monte Carlo.
  double shortfall_error = kMissing;
  double unit = kMissing;
  double deviation_increase = 0;  ///< The share by which rounding up to whole units raises the loss's deviation.
  /// Points of the distribution function, which ascend in both.
  std::vector<double> losses;
  std::vector<double> probabilities;
};

double total_of(const std::vector<double>& parts);

/// Throws an `Error` that names the remedy if the options do not suit the book.
LossDistribution loss_distribution(const LossBook& book, LossMethod method, const LossOptions& options,
                                   const Job& job = {});

}  // namespace scorewright
