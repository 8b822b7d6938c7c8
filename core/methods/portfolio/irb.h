#pragma once

#include "core/base/enum_names.h"
#include "core/base/format.h"

namespace scorewright {

// The Basel Committee's risk-weight functions (Basel Framework, CRE31). Tested against the table in CRE99.

enum class AssetClass : std::uint8_t { Corporate, Mortgage, Revolving, OtherRetail };
SCOREWRIGHT_ENUM_NAMES(AssetClass, "corporate", "mortgage", "revolving", "other-retail")

enum class BaselRules : std::uint8_t { Basel2, Basel3 };
SCOREWRIGHT_ENUM_NAMES(BaselRules, "basel2", "basel3")

struct IrbLoan {
  AssetClass asset_class = AssetClass::OtherRetail;
  double pd = 0;
  double lgd = 0;
  double maturity = 2.5;    ///< In years, held within 1 and 5. Only for corporates.
  double sales = kMissing;  ///< In millions of euros a year. Only for corporates.
};

struct IrbCharge {
  double pd = 0;  ///< After the floor.
  double correlation = 0;
  double capital_rate = 0;  ///< K, for each unit of exposure. Under Basel II it includes the factor 1.06.

  [[nodiscard]] double risk_weight() const { return 12.5 * capital_rate; }
};

/// A loan in default has a K of 0.
IrbCharge irb_charge(const IrbLoan& loan, BaselRules rules);

/// Vasicek's conditional PD of a loan with the threshold Φ⁻¹(PD). `factor` is the common factor in standard deviations,
/// and a positive value is adverse.
double conditional_pd(double threshold, double correlation, double factor);

struct IrbTotals {
  double count = 0;
  double exposure = 0;
  double weighted_pd = 0;  ///< By the exposure.
  double expected_loss = 0;
  double capital = 0;

  void add(const IrbCharge& charge, double own_exposure, double lgd, double weight);
  [[nodiscard]] double risk_weighted_assets() const { return 12.5 * capital; }
  // These are missing if there is no exposure.
  [[nodiscard]] double per_unit() const { return exposure > 0 ? 1 / exposure : kMissing; }
  [[nodiscard]] double mean_pd() const { return weighted_pd * per_unit(); }
  [[nodiscard]] double capital_rate() const { return capital * per_unit(); }
  [[nodiscard]] double risk_weight() const { return risk_weighted_assets() * per_unit(); }
};

}  // namespace scorewright
