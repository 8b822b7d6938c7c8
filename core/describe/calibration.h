#pragma once

#include "core/methods/calibration/calibration.h"
#include "core/methods/calibration/default_rates.h"
#include "core/results/result.h"

namespace scorewright {

/// Each band's scores, loans and observed rate with its interval, in the order given.
ResultTable bands_table(std::string key, Text title, std::span<const ScoreBand> bands);
/// The isotonic curve over the distribution of the scores, with a line at each boundary of the grades.
Chart isotonic_chart(const Tally& scores, std::span<const ScoreBand> steps, std::span<const ScoreBand> grades);

/// The line, the shift, and the mean PD after each stage.
std::vector<NamedValue> calibration_values(const Tally& scores, const Calibration& calibration,
                                           const CalibrationOptions& options);
ResultTable groups_table(const Tally& scores, std::span<const ScoreGroup> groups, const Calibration& calibration);
/// The groups' observed log-odds with their intervals, the fitted line and the shifted one.
Chart log_odds_chart(const Tally& scores, std::span<const ScoreGroup> groups, const Calibration& calibration);
/// The groups' observed rates against their fitted PDs, before any shift.
Chart reliability_chart(const Tally& scores, std::span<const ScoreGroup> groups, const Calibration& calibration);

ResultTable default_series_table(std::string key, Text title, std::span<const DefaultWindow> series);
Chart default_series_chart(std::span<const DefaultWindow> series);
ResultTable vintages_table(std::span<const Vintage> vintages);
Chart vintages_chart(std::span<const Vintage> vintages);

}  // namespace scorewright
