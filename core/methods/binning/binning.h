#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "core/base/text.h"
#include "core/data/sample.h"
#include "core/stats/kernels.h"

namespace scorewright {

/// The values in [low, high).
struct Range {
  double low = -kInfinity;
  double high = kInfinity;
  bool operator==(const Range&) const = default;
};

/// A WoE set by the analyst in place of the observed one.
struct WoeOverride {
  double woe = 0;
  std::string reason;
  bool operator==(const WoeOverride&) const = default;
};

/// An ordinary bin has a range or levels. Special and missing values have bins of their own, or join any other.
struct Bin {
  std::optional<Range> range;
  std::vector<std::string> levels;
  std::vector<double> specials;
  bool missing = false;
  bool takes_unseen = false;
  std::string name;  ///< Shown in place of the contents, if given.
  std::optional<WoeOverride> woe_override;

  [[nodiscard]] bool ordinary() const { return range || !levels.empty(); }
  [[nodiscard]] bool empty() const { return !ordinary() && specials.empty() && !missing; }
  bool operator==(const Bin&) const = default;
};

/// What a value gets that fits no bin, such as a category that the training sample lacked.
enum class UnseenRule : std::uint8_t {
  Neutral,    ///< A WoE of 0: the average risk.
  Worst,      ///< The riskiest bin's.
  Missing,    ///< The same as a missing value.
  ChosenBin,  ///< That of the bin marked `takes_unseen`.
};
SCOREWRIGHT_ENUM_NAMES(UnseenRule, "neutral", "worst", "missing", "chosen-bin")

/// The index of a bin. One past the last bin is the slot of unseen values.
using BinIndex = std::uint8_t;
inline constexpr std::size_t kMostBins = 250;
inline constexpr std::size_t kMostSpecials = 250;

/// The bins of one variable. Ordinary bins come first, and ranges ascend and cover all numbers. Exactly one bin takes
/// missing values, even if the data has none.
struct Binning {
  ColumnType type = ColumnType::Number;
  std::vector<Bin> bins;
  UnseenRule unseen = UnseenRule::Neutral;

  [[nodiscard]] std::size_t ordinary_count() const;
  [[nodiscard]] std::vector<double> cuts() const;
  [[nodiscard]] std::vector<double> specials() const;
  [[nodiscard]] BinIndex missing_bin() const;
  [[nodiscard]] BinIndex unseen_slot() const { return static_cast<BinIndex>(bins.size()); }
  /// Whether any value can fall in the unseen slot.
  [[nodiscard]] bool can_meet_unseen() const { return type == ColumnType::Category || ordinary_count() == 0; }

  /// The bin's name or contents, such as "[25, 31)" or "OWN, RENT, missing".
  [[nodiscard]] Text label(std::size_t slot, std::size_t most_levels = 6) const;
  /// The same, whatever the bin is called.
  [[nodiscard]] Text contents(std::size_t slot, std::size_t most_levels) const;
  bool operator==(const Binning&) const = default;
};

/// Ranges between the cuts, in whatever order those are given, then a bin for each special value and for missing.
Binning binning_from_cuts(std::vector<double> cuts, std::vector<double> specials, ColumnType type = ColumnType::Number);

/// Throws an `InputError` that says which rule of `Binning` is broken.
void check_binning(const Binning& binning);

/// The one place where a value is assigned to a bin. Missing and special values are tested before the ranges.
class BinLookup {
 public:
  explicit BinLookup(const Binning& binning);

  /// An empty level is missing.
  [[nodiscard]] BinIndex of_level(const std::string& level) const;
  /// The bin of every row, or of the given rows. Throws an `InputError` for a column of the wrong type.
  [[nodiscard]] std::vector<BinIndex> assign(const Column& column) const;
  [[nodiscard]] std::vector<BinIndex> assign(const Column& column, std::span<const RowIndex> rows) const;

 private:
  template <class RowAt>
  std::vector<BinIndex> assign_rows(const Column& column, std::size_t count, RowAt row_at) const;

  bool categories_;
  CodeRule numbers_;
  std::unordered_map<std::string, BinIndex> levels_;
  BinIndex unseen_;
};

}  // namespace scorewright
