#pragma once

#include <optional>
#include <vector>

#include "core/methods/binning/optimal.h"
#include "core/methods/binning/woe.h"

namespace scorewright {

struct BinningOptions {
  Shape shape = Shape::Auto;
  int max_bins = 8;         ///< Ordinary ones; missing and special bins come on top.
  double min_share = 0.03;  ///< Of all rows, missing and special included.
  double min_rows = 30;
  double max_p = 0.2;
  int quantiles = 50;
  double rare_rows = 30;  ///< Levels with fewer rows are pooled before they are ordered.
  std::vector<double> specials;
  bool operator==(const BinningOptions&) const = default;
};

/// Throws a `UsageError` that names an option and the rule that it breaks.
void check_options(const BinningOptions& options);

struct AutomaticBins {
  Binning binning;
  /// If there is a single ordinary bin, the constraint that forbade a second.
  Text obstacle;
};

/// The bins of greatest IV for a column, from its tally on the training sample. Cuts are the shortest decimals that
/// give their partition. Levels are ordered by bad rate and then cut in the same way.
/// `candidates` replaces the candidate cuts of a number, and those chosen are kept as given.
AutomaticBins automatic_bins(const Column& column, const Tally& train, const BinningOptions& options,
                             const std::optional<std::vector<double>>& candidates = std::nullopt);

}  // namespace scorewright
