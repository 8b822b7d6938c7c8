#pragma once

#include <span>
#include <vector>

#include "core/data/sample.h"

namespace scorewright {

/// The distinct values of a variable in ascending order, with running counts of goods and bads. The counts of any
/// range follow from two searches, with no pass over the rows.
struct Tally {
  std::vector<double> values;
  std::vector<Counts> below{Counts{}};  ///< `below[i]` counts all before `values[i]`; the last entry is the total.
  Counts missing;

  [[nodiscard]] std::size_t size() const { return values.size(); }
  [[nodiscard]] Counts total() const { return below.back(); }
  [[nodiscard]] Counts at(std::size_t index) const { return between(index, index + 1); }
  [[nodiscard]] Counts between(std::size_t first, std::size_t last) const { return below[last] - below[first]; }
  /// The index of the first value at or above `value`.
  [[nodiscard]] std::size_t position(double value) const;
  /// The counts in [low, high).
  [[nodiscard]] Counts in_range(double low, double high) const { return between(position(low), position(high)); }
  [[nodiscard]] Counts equal_to(double value) const;
  /// The index of the first value at which the running share of the weight exceeds `share`.
  [[nodiscard]] std::size_t quantile_index(double share) const;
  /// Where to cut for about `groups` groups of equal weight, with ties together: each group's first index, then size().
  [[nodiscard]] std::vector<std::size_t> equal_groups(std::size_t groups) const;

  /// The cuts of `equal_groups` as values: the least value of each group except the first.
  [[nodiscard]] std::vector<double> equal_cuts(std::size_t groups) const;
  /// False if the parts do not fit together, as in a damaged file.
  [[nodiscard]] bool is_sound() const;

  /// `value` must be above all before it.
  void append(double value, Counts counts);
  [[nodiscard]] Tally without(std::span<const double> unwanted) const;

  bool operator==(const Tally&) const = default;
};

/// `values` has one entry for each member of the sample.
Tally tally(std::span<const double> values, const Sample& sample);

/// The tally of a column on a sample. The values of a category are its level codes.
Tally tally(const Column& column, const Sample& sample);

}  // namespace scorewright
