#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/methods/binning/binning.h"

namespace scorewright {

enum class DerivationKind : std::uint8_t { Formula, Cap, Rank, Sigmoid, Cross };
SCOREWRIGHT_ENUM_NAMES(DerivationKind, "formula", "cap", "rank", "sigmoid", "cross")

/// One end of a cap: a value, or a quantile of the training sample.
struct CapLimit {
  double value = 0;
  bool is_quantile = false;
  bool operator==(const CapLimit&) const = default;
};

/// The analyst's definition of a new column.
struct Derivation {
  std::string name;
  DerivationKind kind = DerivationKind::Formula;
  std::string formula;
  std::vector<std::string> sources;  ///< One column for a treatment, and two for a cross.
  std::optional<CapLimit> low;
  std::optional<CapLimit> high;

  /// The columns that it reads. Throws a `FormulaError`.
  [[nodiscard]] std::vector<std::string> reads() const;
  /// As a user would write it, such as "cap(income, 1%, 99%)".
  [[nodiscard]] std::string definition() const;
  bool operator==(const Derivation&) const = default;
};

/// Throws an `Error` that names the derivation and says what is wrong with its definition.
void check_derivation(const Derivation& derivation);
/// The same for a condition that rows must meet.
void check_filter(const std::string& condition);

/// A name for a treatment's column, such as "income_capped".
std::string usual_name(DerivationKind kind, const std::vector<std::string>& sources);
/// From a number, or a percentile such as "99%". Empty text is no limit. Throws a `UsageError`.
std::optional<CapLimit> parse_cap_limit(std::string_view text);
std::string cap_limit_text(const std::optional<CapLimit>& limit);

/// One side of a cross. The labels are kept, so that the levels stay the same whatever labels bins get later.
struct CrossSide {
  Binning binning;
  std::vector<std::string> labels;  ///< For each bin, and last for unseen values.
  bool operator==(const CrossSide&) const = default;
};

/// A derivation with all that it learnt from the training sample, so that it gives the same on any data.
struct FrozenDerivation {
  Derivation definition;
  /// A cap's two limits, a rank's 99 percentiles, or a sigmoid's mean and standard deviation.
  std::vector<double> constants;
  std::vector<double> specials;  ///< A treatment lets these through unchanged.
  std::vector<CrossSide> sides;

  /// Throws an `InputError` that names the derivation.
  [[nodiscard]] Column apply(const Table& table) const;
  /// A cross's level for a bin of each side.
  [[nodiscard]] std::string level(std::size_t first, std::size_t second) const {
    return sides[0].labels[first] + " × " + sides[1].labels[second];
  }
  bool operator==(const FrozenDerivation&) const = default;
};

/// Throws an `InputError` if the parts do not fit together.
void check_frozen(const FrozenDerivation& derivation);

/// A cap holds values within its limits. A rank is the number of training percentiles, of the 1st to the 99th, at or
/// below the value, over 100. The sigmoid is 1 / (1 + exp(-(value - mean) / standard deviation)).
FrozenDerivation learn_treatment(const Derivation& treatment, const Table& table, const Sample& train,
                                 const std::vector<double>& specials);
FrozenDerivation freeze_cross(const Derivation& cross, const Binning& first, const Binning& second);

/// Whether each row meets the condition. A row for which it is missing does not.
std::vector<std::uint8_t> rows_meeting(const std::string& condition, const Table& table);

}  // namespace scorewright
