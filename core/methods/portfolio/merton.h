#pragma once

namespace scorewright {

// Merton's (1974) model of a firm, with KMV's default point.

struct FirmValue {
  double value = 0;
  double volatility = 0;  ///< Yearly.
};

/// Short debt plus half the long debt.
double default_point(double short_debt, double long_debt);

/// (ln(V/D) + (μ - σ²/2)H) / (σ√H). The PD is Φ of minus this.
double distance_to_default(FirmValue assets, double debt, double drift, double horizon);

/// Equity as a call on the assets, struck at the debt.
FirmValue equity_of(FirmValue assets, double debt, double rate, double horizon);
/// The assets that give this equity. They are missing if none are found.
FirmValue assets_of(FirmValue equity, double debt, double rate, double horizon);

}  // namespace scorewright
