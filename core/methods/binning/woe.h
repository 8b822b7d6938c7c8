#pragma once

#include <span>
#include <vector>

#include "core/data/tally.h"
#include "core/methods/binning/binning.h"
#include "core/methods/validation/discrimination.h"

namespace scorewright {

/// Goods and bads for each bin, and last for the unseen slot.
using BinCounts = std::vector<Counts>;

/// A bin of only missing or special values with fewer rows than this gets a WoE of 0.
inline constexpr double kRowsForOwnWoe = 20;

/// ln(share of goods / share of bads). A zero count is taken as 1.
double weight_of_evidence(Counts bin, Counts total);
/// (share of goods - share of bads) times the WoE. A zero count is taken as 1, and an empty bin gives 0.
double information_value(Counts bin, Counts total);
/// The 95% interval of a bin's WoE, from the variance of its log-odds.
Interval woe_interval(Counts bin, Counts total);

/// `bins` has one entry for each member of the sample.
BinCounts count_bins(const Binning& binning, std::span<const BinIndex> bins, const Sample& sample);
/// The same with no pass over the rows. The column gives the names of the levels.
BinCounts count_bins(const Binning& binning, const Tally& values, const Column& column);

/// Why a slot has its WoE.
enum class WoeBasis : std::uint8_t { Observed, ZeroCount, Thin, Empty, Override, UnseenRule };

/// The WoE that the model uses in each slot, learnt from the training counts.
struct WoeTable {
  std::vector<double> woe;
  std::vector<WoeBasis> basis;
  std::vector<double> iv;  ///< Of the observed counts, so a WoE override does not change it.
  double total_iv = 0;
  /// The bin whose points unseen values get; none under the neutral rule.
  std::optional<BinIndex> unseen_like;
};
WoeTable woe_table(const Binning& binning, const BinCounts& train);

/// A variable's strength on any sample, with its bins ranked as on the training sample.
struct Strength {
  double iv = kMissing;
  double gini = kMissing;
  double ks = kMissing;
  bool operator==(const Strength&) const = default;
};
Strength strength_of(const WoeTable& table, const BinCounts& counts);

}  // namespace scorewright
