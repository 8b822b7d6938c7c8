#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/base/text.h"
#include "core/data/tally.h"
#include "core/methods/validation/backtest.h"
#include "core/methods/validation/comparison.h"
#include "core/methods/validation/migration.h"

namespace scorewright {

/// A model's scores and bin counts on a set of loans, such as one period or one segment.
struct Slice {
  std::string name;
  Tally scores;                           ///< Of the goods and the bads.
  std::vector<std::vector<Counts>> bins;  ///< The goods and the bads in each bin of each variable.
  /// The same two for all loans, with or without an outcome. Only their totals are meaningful, not the split into goods
  /// and bads.
  Tally population;
  std::vector<std::vector<Counts>> population_bins;
  bool operator==(const Slice&) const = default;
};

/// A variable as it was in the training sample. Each list has an entry for each bin, and last for unseen values.
struct TrackedVariable {
  std::string name;
  std::vector<Text> labels;
  std::vector<double> woe;
  std::vector<double> iv;
  std::vector<Counts> counts;
  /// The change in its mean points. It is missing where only the bins of a raw value are known.
  double points_shift = kMissing;
  bool operator==(const TrackedVariable&) const = default;
};

/// Loans to compare with.
struct Baseline {
  Text name;
  Tally scores;
  std::vector<Counts> grades;
  bool operator==(const Baseline&) const = default;
};

/// Another model on the same loans.
struct Challenge {
  std::string name;
  PairedTest test;
  Tally scores;
  std::optional<double> profit_auc;
  bool operator==(const Challenge&) const = default;
};

/// One round of cross-validation.
struct Fold {
  std::size_t variables = 0;
  double gini_train = 0;
  double gini_held_out = 0;
  bool operator==(const Fold&) const = default;
};

/// The mean Ginis.
Fold mean_fold(std::span<const Fold> folds);

/// The results of a frozen model on some loans, as aggregates. Every test is computed from these, with no pass over the
/// rows.
struct Evidence {
  Text source;
  std::string sha256;                ///< Of the file, if it is not the project's own.
  std::vector<std::string> columns;  ///< Likewise.
  Text failure;                      ///< Why the analysis failed. If it is set, there are no results.
  bool negated = false;              ///< The scores are PDs with a minus sign.
  Slice all;
  std::vector<Slice> periods;
  std::vector<Slice> segments;
  double bootstrap_low = kMissing;  ///< Of the Gini.
  double bootstrap_high = kMissing;
  std::optional<Baseline> initial;          ///< For the Gini, the AUC of the grades and their concentration.
  std::optional<Baseline> population_base;  ///< For the PSI.
  std::vector<TrackedVariable> variables;
  std::vector<GradeOutcome> grades;  ///< Best first. None if the PDs are not known.
  Accuracy accuracy;
  Text calibration_caveat;  ///< Why the PDs are not meant to match these loans.
  std::optional<Challenge> challenge;
  std::optional<double> profit_auc;
  std::optional<Migration> migration;
  std::vector<Fold> folds;
  std::vector<Text> warnings;

  [[nodiscard]] bool has_outcomes() const { return all.scores.size() > 0; }
  bool operator==(const Evidence&) const = default;
};

/// False if the parts do not fit together, as in a damaged file.
bool is_sound(const Evidence& evidence);

/// The loans of `scores` in ten bands that hold equal shares of `base`, with ties together.
struct ScoreBands {
  std::vector<double> cuts;

  explicit ScoreBands(const Tally& base);
  [[nodiscard]] std::vector<Counts> counts(const Tally& scores) const;
  [[nodiscard]] double psi(const Tally& base, const Tally& scores) const;
};

/// The p-value of a PSI. If the distribution has not shifted, PSI / (1/n + 1/m) is approximately χ², for samples of
/// sizes n and m.
double psi_p(std::span<const Counts> expected, std::span<const Counts> actual);

}  // namespace scorewright
