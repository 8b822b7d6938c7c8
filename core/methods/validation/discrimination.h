#pragma once

#include <span>
#include <vector>

#include "core/data/tally.h"
#include "core/stats/distributions.h"

namespace scorewright {

/// How well a score tells goods from bads. Every figure is missing if a class is absent.
struct Discrimination {
  double auc = kMissing;            ///< Ties count half.
  double auc_std_error = kMissing;  ///< DeLong, DeLong and Clarke-Pearson (1988).
  double ks = kMissing;
  /// The score at which KS is reached, by the cumulative shares up to and including it.
  double ks_score = kMissing;

  /// Equal to the accuracy ratio of the CAP.
  [[nodiscard]] double gini() const { return 2 * auc - 1; }
  /// 95%, kept within what is possible.
  [[nodiscard]] Interval auc_interval() const;
  [[nodiscard]] Interval gini_interval() const;
};

/// `scores` is a tally in which higher is safer, as everywhere in this file.
Discrimination discrimination(const Tally& scores);

/// The AUC alone, which is quicker.
double auc_of(const Tally& scores);

/// DeLong's placement of a loan with the score of that index: the share of bads that a good outscores, or of goods
/// that outscore a bad, with ties counting half.
double placement(const Tally& scores, std::size_t index, bool bad);

/// KS is significant at 5% above this.
double ks_critical_value(Counts total);
/// By Kolmogorov's limiting distribution. Tied scores make it conservative.
double ks_test_p(double ks, Counts total);

/// The tally of groups, such as bins, that each have one score.
Tally tally_groups(std::span<const double> scores, std::span<const Counts> counts);

/// The tally of grades that are given best first.
Tally tally_grades(std::span<const Counts> grades);

/// The loans at or below a score, from which the CAP, ROC, Lift and KS curves are all drawn.
struct CurvePoint {
  double score = 0;
  double share = 0;       ///< Of all loans.
  double good_share = 0;  ///< Of all goods.
  double bad_share = 0;   ///< Of all bads.
  double bad_rate = 0;

  [[nodiscard]] double lift() const { return bad_share / share; }
};

/// Worst first. Points are left out where a curve moves by less than `resolution`; the KS point never is.
std::vector<CurvePoint> curve_points(const Tally& scores, double resolution = 0.002);

/// The confusion matrix at a cut-off. A score at or above it is accepted.
struct Confusion {
  Counts accepted;
  Counts refused;
  bool operator==(const Confusion&) const = default;
};
Confusion confusion_at(const Tally& scores, double cut_off);

/// The population stability index of `actual` against `expected` counts. A group that is empty on one side only is
/// taken to hold one loan there, so that the index stays finite.
double stability_index(std::span<const Counts> expected, std::span<const Counts> actual);

}  // namespace scorewright
