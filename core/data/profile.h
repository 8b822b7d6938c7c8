#pragma once

#include <string>
#include <vector>

#include "core/base/text.h"
#include "core/data/table.h"

namespace scorewright {

struct LevelCount {
  std::string level;
  double count = 0;
  bool operator==(const LevelCount&) const = default;
};

/// What numbers or dates look like. Quantiles are values of the data (type 1 in R).
struct NumberSummary {
  double mean = 0;
  std::optional<double> sd;  ///< With n - 1; undefined for a single value.
  double minimum = 0;
  double lower_quartile = 0;
  double median = 0;
  double upper_quartile = 0;
  double maximum = 0;
  /// Values more than three interquartile ranges outside the quartiles (Tukey's "far out").
  double outliers = 0;
  /// Equal bars over the values that are not outliers.
  double histogram_from = 0;
  double bar_width = 0;
  std::vector<double> bars;
  bool operator==(const NumberSummary&) const = default;
};

struct ColumnProfile {
  std::string name;
  std::string label;
  ColumnType type = ColumnType::Number;
  double count = 0;  ///< Of values that are not missing.
  double missing = 0;
  std::size_t distinct = 0;
  std::optional<NumberSummary> numbers;
  /// The most frequent values of a category, or all of a number with few. Never those of an identifier.
  std::vector<LevelCount> top_levels;
  /// Why the column is no use as a predictor; empty if it may be one.
  Text set_aside;
  bool operator==(const ColumnProfile&) const = default;
};

/// `weights` has one entry a row, or none.
ColumnProfile profile(const Column& column, std::span<const double> weights = {});

}  // namespace scorewright
