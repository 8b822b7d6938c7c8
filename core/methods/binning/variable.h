#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/data/periods.h"
#include "core/data/samples.h"
#include "core/methods/binning/automatic.h"

namespace scorewright {

struct PeriodCounts {
  std::string period;
  BinCounts counts;
  bool operator==(const PeriodCounts&) const = default;
};

/// A binned variable as aggregates, from which every table and check on it follows.
struct VariableFigures {
  std::string name;
  Binning binning;
  bool by_hand = false;
  PerSample<BinCounts> counts;
  std::vector<PeriodCounts> periods;  ///< Of all samples together.
  Strength automatic;                 ///< What the automatic bins reach on the training sample.
  Text obstacle;                      ///< Why the automatic bins are a single one.
  double missing_share = 0;
  bool separates = false;  ///< Its values alone tell every good from every bad in the training sample.

  [[nodiscard]] WoeTable woe() const { return woe_table(binning, counts.train); }
  [[nodiscard]] Strength strength(SampleKind kind = SampleKind::Train) const {
    return strength_of(woe(), counts[kind]);
  }
  /// Against the out-of-time sample if there is one, or else the test sample.
  [[nodiscard]] double psi() const;
  bool operator==(const VariableFigures&) const = default;
};

/// Something to look at before a variable is trusted.
struct BinWarning {
  Text message;
  std::optional<std::size_t> bin;
  /// True if it changes how a number was computed, and so belongs beside the number wherever that goes.
  bool affects_figures = false;
};
std::vector<BinWarning> warnings_on(const VariableFigures& variable);

/// A column's automatic bins, and the statistics of its training values. None of it depends on bins made by hand.
struct AutomaticBinning {
  AutomaticBins bins;
  Strength strength;
  double missing_share = 0;
  bool separates = false;
  /// The least and the greatest values, ascending. Enough are kept to find the range of the ordinary values for any
  /// choice of special values.
  std::vector<double> extremes;
};
AutomaticBinning bin_automatically(const Column& column, const Sample& train, const BinningOptions& options,
                                   const std::optional<std::vector<double>>& candidates = std::nullopt);

struct BinnedVariable {
  Column column;
  VariableFigures figures;
  PerSample<std::shared_ptr<const std::vector<BinIndex>>> bins;  ///< One for each member.
  std::optional<Range> seen;  ///< The least and the greatest ordinary value in the training sample.
};

/// Counts the samples in the bins made by hand, or else in the automatic ones. `periods` may be null.
BinnedVariable apply_bins(const Column& column, const AutomaticBinning& automatic_binning,
                          const std::optional<Binning>& by_hand, const PerSample<Sample>& samples,
                          const Periods* periods);

}  // namespace scorewright
