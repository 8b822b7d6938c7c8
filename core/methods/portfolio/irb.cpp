#include "core/methods/portfolio/irb.h"

#include <algorithm>

#include "core/stats/distributions.h"

namespace scorewright {
namespace {

double correlation_of(const IrbLoan& loan, double pd) {
  const auto blend = [&](double pace, double if_risky, double if_safe) {
    return std::lerp(if_safe, if_risky, std::expm1(-pace * pd) / std::expm1(-pace));
  };
  switch (loan.asset_class) {
    case AssetClass::Corporate:
      return blend(50, 0.12, 0.24) -
             (is_missing(loan.sales) ? 0 : 0.04 * (1 - (std::clamp(loan.sales, 5.0, 50.0) - 5) / 45));
    case AssetClass::Mortgage:
      return 0.15;
    case AssetClass::Revolving:
      return 0.04;
    default:
      return blend(35, 0.03, 0.16);
  }
}

double maturity_factor(double pd, double maturity) {
  const double b = std::pow(0.11852 - 0.05478 * std::log(pd), 2);
  return (1 + (std::clamp(maturity, 1.0, 5.0) - 2.5) * b) / (1 - 1.5 * b);
}

}  // namespace

double conditional_pd(double threshold, double correlation, double factor) {
  return normal_cdf((threshold + std::sqrt(correlation) * factor) / std::sqrt(1 - correlation));
}

IrbCharge irb_charge(const IrbLoan& loan, BaselRules rules) {
  static const double stress = normal_quantile(0.999);
  const double floor = rules == BaselRules::Basel2                 ? 0.0003
                       : loan.asset_class == AssetClass::Revolving ? 0.001
                                                                   : 0.0005;
  const double pd = std::max(loan.pd, floor);
  const double correlation = correlation_of(loan, pd);
  double capital = loan.lgd * (conditional_pd(normal_quantile(pd), correlation, stress) - pd);
  if (loan.asset_class == AssetClass::Corporate) capital *= maturity_factor(pd, loan.maturity);
  return {.pd = pd, .correlation = correlation, .capital_rate = rules == BaselRules::Basel2 ? 1.06 * capital : capital};
}

void IrbTotals::add(const IrbCharge& charge, double own_exposure, double lgd, double weight) {
  count += weight;
  exposure += weight * own_exposure;
  weighted_pd += weight * own_exposure * charge.pd;
  expected_loss += weight * (own_exposure * charge.pd * lgd);
  capital += weight * own_exposure * charge.capital_rate;
}

}  // namespace scorewright
