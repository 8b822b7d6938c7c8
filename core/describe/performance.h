#pragma once

#include <vector>

#include "core/data/samples.h"
#include "core/methods/validation/discrimination.h"
#include "core/results/result.h"

namespace scorewright {

/// The scores of one sample or model. They must outlive this.
struct Curve {
  Text name;
  Tone tone = Tone::Accent;
  std::size_t shade = 0;
  const Tally* scores = nullptr;
};
using Curves = std::vector<Curve>;

/// The samples that have both goods and bads.
Curves curves_of(const PerSample<Tally>& scores);

/// Names the scores. A measure of risk, such as a PD, is tallied negated and shown as it was given.
struct ScoreAxis {
  Field field;
  bool negated = false;

  [[nodiscard]] double shown(double score) const { return negated ? 0.0 - score : score; }
};

Chart cap_chart(const Curves& curves);
Chart roc_chart(const Curves& curves);
Chart lift_chart(const Curves& curves);
Chart ks_chart(const Curves& curves, const ScoreAxis& axis);
/// About forty bars of equal width, each at its middle, with an empty one at each end.
std::vector<std::pair<double, Counts>> equal_bars(const Tally& scores);
/// The shares of goods and of bads by score.
Chart score_distribution_chart(const Curve& curve, const ScoreAxis& axis);

/// Gini, AUC and KS with their intervals. `subject` heads the column of names.
ResultTable performance_table(const Curves& curves, const Field& subject, const ScoreAxis& axis);
/// Ten groups of about equal size, worst first, with ties together.
ResultTable gains_table(const Tally& scores, const ScoreAxis& axis);

ResultTable confusion_table(const Confusion& confusion);
std::vector<NamedValue> cut_off_values(const Confusion& confusion);

}  // namespace scorewright
