#pragma once

#include <span>
#include <vector>

#include "core/base/format.h"

namespace scorewright {

// Granting by expected payoff, after Marzec. Payoffs are for each unit lent, and classes go from best to worst.

struct Payoff {
  double grant = 0;
  double refuse = 0;
};

/// Granting pays r·m - (1 - r)(1 + m), and refusing gives up r·m.
Payoff payoff_of(double recovery, double margin);

Payoff expected_payoff(std::span<const double> chances, std::span<const Payoff> payoffs);

/// The margin above which granting pays more than refusing. Missing if none does, which is so when at most a third is
/// expected back.
double break_even_margin(std::span<const double> chances, std::span<const double> recoveries);

/// What some decisions earned, against granting to all and against hindsight.
struct Earnings {
  double of_model = 0;
  double of_granting_all = 0;
  double of_hindsight = 0;

  void add(double amount, Payoff payoff, bool granted);
  /// Missing if hindsight gains nothing.
  [[nodiscard]] double efficiency() const;
};

}  // namespace scorewright
