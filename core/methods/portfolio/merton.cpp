#include "core/methods/portfolio/merton.h"

#include <cmath>

#include "core/base/format.h"
#include "core/stats/distributions.h"
#include "core/stats/solvers.h"

namespace scorewright {

double default_point(double short_debt, double long_debt) { return short_debt + long_debt / 2; }

double distance_to_default(FirmValue assets, double debt, double drift, double horizon) {
  return (std::log(assets.value / debt) + (drift - assets.volatility * assets.volatility / 2) * horizon) /
         (assets.volatility * std::sqrt(horizon));
}

FirmValue equity_of(FirmValue assets, double debt, double rate, double horizon) {
  const double distance = distance_to_default(assets, debt, rate, horizon);
  const double held = assets.value * normal_cdf(distance + assets.volatility * std::sqrt(horizon));
  const double value = held - debt * std::exp(-rate * horizon) * normal_cdf(distance);
  return {.value = value, .volatility = held * assets.volatility / value};
}

FirmValue assets_of(FirmValue equity, double debt, double rate, double horizon) {
  // A call is worth less than the assets, and more than the assets less the debt. The margins are for rounding.
  const double most = (equity.value + debt * std::exp(-rate * horizon)) * 1.001;
  const auto assets_at = [&](double volatility) {
    const auto excess = [&](double value) {
      return equity_of({.value = value, .volatility = volatility}, debt, rate, horizon).value - equity.value;
    };
    return FirmValue{.value = root_between(excess, equity.value * 0.999, most), .volatility = volatility};
  };
  const auto excess = [&](double volatility) {
    return equity_of(assets_at(volatility), debt, rate, horizon).volatility - equity.volatility;
  };
  const double volatility = root_between(excess, equity.volatility * equity.value / most, equity.volatility * 1.001);
  return is_missing(volatility) ? FirmValue{.value = kMissing, .volatility = kMissing} : assets_at(volatility);
}

}  // namespace scorewright
