#include "core/methods/decisions/payoff.h"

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

std::vector<double> even_recoveries(std::size_t classes) {
  std::vector<double> recoveries(classes);
  for (std::size_t k = 0; k < classes; ++k)
    recoveries[k] = 1 - static_cast<double>(k) / static_cast<double>(classes - 1);
  return recoveries;
}

std::vector<Payoff> PayoffTerms::at(double margin) const {
  std::vector<Payoff> payoffs(recoveries.size());
  for (std::size_t k = 0; k < payoffs.size(); ++k) {
    payoffs[k] = payoff_of(recoveries[k], margin);
    if (!grants.empty()) payoffs[k].grant = grants[k];
    if (!refusals.empty()) payoffs[k].refuse = refusals[k];
  }
  return payoffs;
}

PayoffDecisions decide_by_payoff(const Matrix& chances, std::span<const std::uint8_t> classes, const PayoffTerms& terms,
                                 const std::function<bool(std::size_t row)>& judges) {
  const std::vector missing(chances.rows(), kMissing);
  PayoffDecisions all{.decision = std::vector(chances.rows(), kMissingLevel),
                      .grant = missing,
                      .refuse = missing,
                      .break_even = missing};
  all.parts.fill(std::vector<PayoffDecisions::Part>(chances.columns()));
  for (std::size_t row = 0; row < chances.rows(); ++row) {
    const auto own = chances.cells().subspan(row * chances.columns(), chances.columns());
    if (is_missing(own[0])) continue;
    const std::vector<Payoff> payoffs = terms.at(terms.margins.values()[row]);
    const Payoff expected = expected_payoff(own, payoffs);
    const bool granted = expected.grant > expected.refuse;
    all.decision[row] = granted ? 0 : 1;
    all.grant[row] = expected.grant;
    all.refuse[row] = expected.refuse;
    if (!terms.by_hand()) all.break_even[row] = break_even_margin(own, terms.recoveries);
    if (!judges(row)) continue;
    const double weight = terms.weights.values()[row];
    all.judged.add(granted, weight);
    if (classes[row] >= chances.columns()) continue;
    const Payoff payoff = payoffs[classes[row]];
    const double amount = weight * terms.amounts.values()[row];
    all.earnings.add(amount, payoff, granted);
    PayoffDecisions::Part& part = all.parts.at(all.decision[row])[classes[row]];
    part = {.count = part.count + weight,
            .amount = part.amount + amount,
            .payoff = part.payoff + amount * (granted ? payoff.grant : payoff.refuse)};
  }
  return all;
}

}  // namespace scorewright
