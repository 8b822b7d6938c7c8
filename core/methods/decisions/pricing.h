#pragma once

#include <span>
#include <vector>

#include "core/base/format.h"
#include "core/data/groups.h"
#include "core/data/sample.h"

namespace scorewright {

// Margins that pay for credit risk. Rates are nominal and yearly, and hazards monthly.

/// A loan repaid in equal monthly instalments.
struct Annuity {
  int months = 36;
  double unsecured = 1;  ///< The share of an instalment that is lost in default.
};

/// The share of instalment j that is expected to be lost: 1 - (1 - p)^j, times the unsecured share.
double risk_cost(double hazard, int instalment, double unsecured);

/// The monthly contract rate less the internal rate of return of the expected instalments (Žilková 2006). For an
/// unsecured loan of any term that is p(1 + i/12).
double monthly_risk_margin(double hazard, double rate, Annuity loan);

/// The rate that is `costs` plus its own yearly risk margin. Missing if no rate is high enough.
double rate_covering(double costs, double hazard, Annuity loan);

/// (1 + f)p / (1 - p): the margin over the base rate that covers the mean loss of a year (Bannykh 2015).
double mean_loss_margin(double pd, double base_rate);

/// The sums of a portfolio from which its loading follows.
struct LoadingSums {
  double expected = 0;             ///< U = Σ S·p.
  std::array<double, 3> spread{};  ///< V₁ to V₃, where V_k = Σ S² p^k / (1 - p).

  void add(double amount, double pd, double weight);
  /// The t at which charging each margin times 1 + t covers the loss with this confidence. Missing if the portfolio is
  /// too small for that.
  [[nodiscard]] double loading(double confidence) const;
  /// The limit of the confidence as the loading grows without bound.
  [[nodiscard]] double greatest_confidence() const;
};

/// Each loan's margin for its mean loss, with the sums from which the loading follows.
struct PortfolioMargins {
  struct OfGrade {
    Counts expected;
    double amount = 0;
    double margins = 0;  ///< Weighted by the amount.
  };

  LoadingSums own;
  LoadingSums homogeneous;  ///< As if every loan had the mean PD.
  Counts expected;
  std::vector<OfGrade> of_grade;
  std::vector<double> margins;
};

PortfolioMargins portfolio_margins(std::span<const double> pds, std::span<const double> amounts,
                                   std::span<const double> weights, const Groups& grades, double base_rate);

inline double loaded_price(double base_rate, double margin, double loading) {
  return base_rate + margin * (1 + loading);
}

}  // namespace scorewright
