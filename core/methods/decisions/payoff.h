#pragma once

#include <array>
#include <functional>
#include <span>
#include <vector>

#include "core/base/format.h"
#include "core/data/sample.h"
#include "core/stats/matrix.h"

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

/// The payoff of a model's decisions, of granting every loan, and of the best decisions given the actual outcomes
/// (hindsight).
struct Earnings {
  double of_model = 0;
  double of_granting_all = 0;
  double of_hindsight = 0;

  void add(double amount, Payoff payoff, bool granted);
  /// The model's gain over granting every loan, as a share of the greatest possible gain. Missing if no gain is
  /// possible.
  [[nodiscard]] double efficiency() const;
};

/// From 1 for the best class to 0 for the worst, in equal steps.
std::vector<double> even_recoveries(std::size_t classes);

/// What each loan's payoffs follow from.
struct PayoffTerms {
  std::vector<double> recoveries;  ///< For each class.
  Column margins;
  Column amounts;
  Column weights;
  // Payoffs for each class that were given by hand, or none.
  std::vector<double> grants;
  std::vector<double> refusals;

  [[nodiscard]] bool by_hand() const { return !grants.empty() || !refusals.empty(); }
  [[nodiscard]] std::vector<Payoff> at(double margin) const;
};

/// One model's decisions. Those for a row with no probabilities are missing.
struct PayoffDecisions {
  struct Part {
    double count = 0;
    double amount = 0;
    double payoff = 0;
  };

  std::vector<LevelCode> decision;  ///< 0 grants, and 1 refuses.
  std::vector<double> grant;
  std::vector<double> refuse;
  std::vector<double> break_even;
  Earnings earnings;
  std::array<std::vector<Part>, 2> parts;  ///< Granted and refused, by class.
  /// Loans of the evaluation sample. Granted ones are counted as bads, so `bad_rate()` is the acceptance rate.
  Counts judged;
};

/// Only rows for which `judges` holds count in the totals. A class beyond the last is an unknown one.
PayoffDecisions decide_by_payoff(const Matrix& chances, std::span<const std::uint8_t> classes, const PayoffTerms& terms,
                                 const std::function<bool(std::size_t row)>& judges);

}  // namespace scorewright
