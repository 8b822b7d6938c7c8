#pragma once

#include <span>
#include <string>
#include <vector>

#include "core/data/panel.h"
#include "core/data/sample.h"
#include "core/methods/portfolio/irb.h"

// How capital moves through the economic cycle, after Madar (2014).
namespace scorewright {

/// The ways of choosing the PD that capital rests on.
enum class PdSource : std::uint8_t { DefaultRate, Rating, CentralTendency, Segments };

struct PeriodTotals {
  Counts counts;
  double expected_bads = 0;
  double exposure = 0;
  double at_risk = 0;  ///< Exposure times LGD.
  double lost = 0;
  double expected_loss = 0;

  void add(bool bad, double weight, double pd, double own_exposure, double lgd) {
    counts.add(bad, weight);
    expected_bads += weight * pd;
    exposure += weight * own_exposure;
    at_risk += weight * own_exposure * lgd;
    lost += bad ? weight * own_exposure * lgd : 0;
    expected_loss += pd * weight * own_exposure * lgd;
  }
};

struct Cycle {
  std::vector<std::string> periods;
  std::vector<PeriodTotals> totals;
  std::vector<std::vector<PeriodTotals>> of_segment;  ///< For each segment and period.
};

/// The mean of the rates of the last so many periods, leaving out those with no loans.
double long_run_rate(std::span<const PeriodTotals> periods, std::size_t most);
/// That rate for each segment. One with no loans in those periods takes all its periods.
std::vector<double> long_run_segment_rates(const Cycle& cycle, std::size_t most);

/// As shares of the exposure.
struct CycleCharge {
  double pd = 0;
  double expected_loss = 0;
  double capital = 0;
};

struct CycleCapital {
  double central_tendency = 0;
  std::vector<double> segment_rates;
  AssetClass asset_class{};
  BaselRules rules{};

  [[nodiscard]] CycleCharge at(const Cycle& cycle, PdSource source, std::size_t period) const;
};

/// The range of capital as a share of the risk-weighted assets at its low point. Missing if that is 0.
double swing_of_rwa(double lowest, double highest);

/// Of the borrowers seen at two times in a row, those whose bin of the column changed count as bads. A number with over
/// 20 values is cut into fifths first, and missing is a bin.
Counts bin_changes(const Column& column, const Panel& borrowers, std::span<const double> times,
                   std::span<const double> weights);

}  // namespace scorewright
