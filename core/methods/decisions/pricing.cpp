#include "core/methods/decisions/pricing.h"

#include <cmath>

#include "core/stats/distributions.h"
#include "core/stats/solvers.h"

namespace scorewright {

double risk_cost(double hazard, int instalment, double unsecured) {
  return -unsecured * std::expm1(instalment * std::log1p(-hazard));
}

double monthly_risk_margin(double hazard, double rate, Annuity loan) {
  const double unsecured_margin = hazard * (1 + rate / 12);
  if (loan.unsecured == 1 || !(hazard > 0)) return unsecured_margin;
  const auto surplus = [&](double margin) {
    double value = 0;
    for (int j = 1; j <= loan.months; ++j) {
      value += (1 - risk_cost(hazard, j, loan.unsecured)) * std::pow(1 + rate / 12 - margin, -j) -
               std::pow(1 + rate / 12, -j);
    }
    return value;
  };
  return root_between(surplus, 0, unsecured_margin);
}

double rate_covering(double costs, double hazard, Annuity loan) {
  if (!(hazard < 1)) return kMissing;
  const double if_unsecured = (costs + 12 * hazard) / (1 - hazard);
  if (loan.unsecured == 1 || hazard == 0) return if_unsecured;
  return root_between([&](double rate) { return costs + 12 * monthly_risk_margin(hazard, rate, loan) - rate; }, costs,
                      if_unsecured);
}

double mean_loss_margin(double pd, double base_rate) { return (1 + base_rate) * pd / (1 - pd); }

void LoadingSums::add(double amount, double pd, double weight) {
  expected += weight * amount * pd;
  double term = weight * amount * amount / (1 - pd);
  for (double& sum : spread) sum += term *= pd;
}

double LoadingSums::loading(double confidence) const {
  const auto [v1, v2, v3] = spread;
  const double a = std::pow(expected / normal_quantile(confidence), 2) - v3;
  return a > 0 ? (v2 + std::sqrt(v2 * v2 + a * v1)) / a : kMissing;
}

double LoadingSums::greatest_confidence() const { return normal_cdf(expected / std::sqrt(spread[2])); }

PortfolioMargins portfolio_margins(std::span<const double> pds, std::span<const double> amounts,
                                   std::span<const double> weights, const Groups& grades, double base_rate) {
  PortfolioMargins all{.of_grade = std::vector<PortfolioMargins::OfGrade>(grades.size()),
                       .margins = std::vector<double>(pds.size())};
  for (std::size_t row = 0; row < pds.size(); ++row) {
    const double pd = pds[row];
    const double weight = weights[row];
    all.own.add(amounts[row], pd, weight);
    all.margins[row] = mean_loss_margin(pd, base_rate);
    PortfolioMargins::OfGrade& sums = all.of_grade[grades.of(row)];
    for (Counts* counts : {&all.expected, &sums.expected}) *counts += {.goods = weight * (1 - pd), .bads = weight * pd};
    sums.amount += weight * amounts[row];
    sums.margins += weight * amounts[row] * all.margins[row];
  }
  for (std::size_t row = 0; row < pds.size(); ++row)
    all.homogeneous.add(amounts[row], all.expected.bad_rate(), weights[row]);
  return all;
}

}  // namespace scorewright
