#include "core/methods/decisions/risk_margin.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/methods/decisions/pricing.h"

namespace scorewright {
namespace {

std::vector<LoanExposure> loans_to_draw(const Pool& pool) {
  if (!pool.has_whole_weights()) return pool.loans;
  std::vector<LoanExposure> copies;
  for (std::size_t i = 0; i < pool.loans.size(); ++i) {
    LoanExposure one = pool.loans[i];
    one.balance /= pool.weights[i];
    one.defaulted /= pool.weights[i];
    copies.insert(copies.end(), static_cast<std::size_t>(pool.weights[i]), one);
  }
  return copies;
}

}  // namespace

int Pool::months() const { return static_cast<int>(std::lround(terms / balance)); }

bool Pool::has_whole_weights() const {
  constexpr double kMostCopies = 1e6;
  return std::ranges::all_of(
      weights, [&](double weight) { return weight == 1 || (count <= kMostCopies && weight == std::floor(weight)); });
}

void Pool::estimate_hazard(const BootstrapOptions& options, const Job& job) {
  from_pd = defaults == 0 && !is_missing(hazards);
  estimate = defaults > 0 ? scorewright::estimate_hazard(loans_to_draw(*this), options, job)
                          : HazardEstimate{.hazard = hazards / balance};
}

Pools pooled(const PricedRows& rows, Pools pools) {
  for (std::size_t loan = 0; loan < rows.panel.loans(); ++loan) {
    for (bool defaulted = false; const RowIndex row : rows.panel.of(loan)) {
      if (defaulted) {
        ++pools.after_default;
        continue;
      }
      defaulted = rows.defaults[row] == 1;
      const double weight = rows.weights[row];
      const double balance = weight * rows.balances[row];
      if (defaulted) require_debt_at_default(rows.balances, row);
      if (balance == 0) continue;
      const std::size_t grade = pools.grades.of(row);
      for (Pool* pool :
           {&pools.all, &pools.of_grade[grade], &pools.of_cell[{grade, pools.terms.of(row), pools.amounts.of(row)}]}) {
        if (std::exchange(pool->last_loan, loan) != loan) {
          pool->loans.emplace_back();
          pool->weights.push_back(weight);
          pool->count += weight;
        }
        pool->loans.back().balance += balance;
        pool->loans.back().defaulted += balance * rows.defaults[row];
        pool->defaults += weight * rows.defaults[row];
        pool->balance += balance;
        pool->rates += balance * rows.rates[row];
        pool->terms += balance * rows.terms[row];
        pool->hazards += balance * hazard_from_pd(rows.pds[row]);
      }
    }
  }
  return pools;
}

double PriceTerms::risk_margin(const Pool& pool) const {
  const double hazard = pool.estimate.hazard;
  if (is_missing(hazard)) return kMissing;
  const Annuity loan{.months = pool.months(), .unsecured = unsecured};
  return is_missing(pool.rates) ? rate_covering(costs(), hazard, loan) - costs()
                                : 12 * monthly_risk_margin(hazard, pool.rates / pool.balance, loan);
}

}  // namespace scorewright
