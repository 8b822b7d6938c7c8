#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/methods/calibration/isotonic.h"

namespace scorewright {

enum class CalibrationMethod : std::uint8_t { Frequency, Logistic, Isotonic };
SCOREWRIGHT_ENUM_NAMES(CalibrationMethod, "frequency", "logistic", "isotonic")

/// How the log-odds are shifted to meet the central tendency (CT). `Bayes` adds logit(CT) - logit(mean PD), which
/// undoes oversampling but does not make the mean PD exactly CT.
enum class Shift : std::uint8_t { Exact, Bayes };
SCOREWRIGHT_ENUM_NAMES(Shift, "exact", "bayes")

struct CalibrationOptions {
  CalibrationMethod method = CalibrationMethod::Logistic;
  int groups = 10;
  std::vector<double> cuts;  ///< In place of groups of equal size. A score on a cut goes above it.
  bool median = false;       ///< Represent each group by its median score, in place of its mean.
  std::optional<double> central_tendency;
  Shift shift = Shift::Exact;
  double margin = 0;  ///< Of conservatism: PDs are raised by this share of themselves.
  double floor = 0;
  bool operator==(const CalibrationOptions&) const = default;
};

/// From a score to a PD, in three stages that can be shown apart.
struct Calibration {
  double intercept = 0;
  double slope = 0;
  /// If there are any, their rates replace the line. A score between two steps gets the riskier one's.
  std::vector<ScoreBand> steps;
  double shift = 0;
  double margin = 0;
  double floor = 0;

  [[nodiscard]] double fitted_log_odds(double score) const;
  [[nodiscard]] double fitted_pd(double score) const;
  [[nodiscard]] double shifted_pd(double score) const;
  /// With the margin, and then the floor.
  [[nodiscard]] double pd(double score) const;
  bool operator==(const Calibration&) const = default;
};

/// Scores with one observed rate.
struct ScoreGroup {
  ScoreBand band;
  double score = 0;  ///< The mean or the median.
  double rate = 0;   ///< The censored one, if performing days are known.
};

/// Equal scores stay together, and a group that lacks a bad or a good joins its neighbour. `days` is empty, or has
/// the loans' performing days for each distinct score.
std::vector<ScoreGroup> score_groups(const Tally& scores, std::span<const double> days,
                                     const CalibrationOptions& options);

/// The performing days for each distinct score. `scores` has one entry for each member of the sample.
std::vector<double> days_by_score(const Column& days, std::span<const double> scores, const Sample& sample,
                                  const Tally& tallied);

/// Throws a `UsageError` that names an option and the rule that it breaks.
void check_options(const CalibrationOptions& options);

/// Madar (2014). The frequency method fits the groups' log-odds by ordinary least squares, and the logistic method
/// fits the loans by maximum likelihood. Throws an `Error` that says why, if there is no answer.
Calibration calibrate(const Tally& scores, std::span<const ScoreGroup> groups, const CalibrationOptions& options);

/// The mean of one stage's PD over the loans that score in [low, high].
double mean_pd(const Tally& scores, const Calibration& calibration, double (Calibration::*stage)(double) const,
               double low = -kInfinity, double high = kInfinity);

}  // namespace scorewright
