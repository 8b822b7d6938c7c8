#include "core/decisions/payoff.h"

#include <algorithm>

#include "core/stats/matrix.h"

namespace scorewright {

Payoff payoff_of(double recovery, double margin) {
  return {.grant = recovery * margin - (1 - recovery) * (1 + margin), .refuse = 0.0 - recovery * margin};
}

Payoff expected_payoff(std::span<const double> chances, std::span<const Payoff> payoffs) {
  Payoff expected;
  for (std::size_t k = 0; k < chances.size(); ++k) {
    expected.grant += chances[k] * payoffs[k].grant;
    expected.refuse += chances[k] * payoffs[k].refuse;
  }
  return expected;
}

double break_even_margin(std::span<const double> chances, std::span<const double> recoveries) {
  const double recovery = std::min(dot(chances, recoveries), 1.0);
  return 3 * recovery > 1 ? (1 - recovery) / (3 * recovery - 1) : kMissing;
}

void Earnings::add(double amount, Payoff payoff, bool granted) {
  of_model += amount * (granted ? payoff.grant : payoff.refuse);
  of_granting_all += amount * payoff.grant;
  of_hindsight += amount * std::max(payoff.grant, payoff.refuse);
}

double Earnings::efficiency() const {
  return of_hindsight > of_granting_all ? (of_model - of_granting_all) / (of_hindsight - of_granting_all) : kMissing;
}

}  // namespace scorewright
