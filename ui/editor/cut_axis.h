#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "core/data/tally.h"
#include "core/methods/binning/binning.h"

namespace scorewright::ui {

/// Lays a variable's ordinary values along an axis from 0 to 1, in about fifty fine classes.
///
/// By quantile the classes hold equally many loans, so that skewed data stays usable. By value they are equally wide.
class CutAxis {
 public:
  struct FineClass {
    double from = 0;
    double to = 0;
    Counts counts;
    Range values;  ///< Both ends included.
  };

  /// `values` must not be empty. By value, the axis leaves out the outer half percent, but never one of `cuts`.
  CutAxis(std::shared_ptr<const Tally> values, bool by_value, const std::vector<double>& cuts);

  [[nodiscard]] const std::vector<FineClass>& classes() const { return classes_; }
  [[nodiscard]] bool by_value() const { return by_value_; }
  /// The values at the two ends.
  [[nodiscard]] Range ends() const { return ends_; }
  [[nodiscard]] double x_of(double cut) const;

  /// The roundest cut within `reach` of `x` that leaves values on both its sides inside `limits`.
  [[nodiscard]] std::optional<double> snap(double x, double reach, Range limits) const;
  /// The next cut to the left or right: a round one about half a percent of the loans away, or the very next.
  [[nodiscard]] std::optional<double> nudge(double cut, bool right, bool finely, Range limits) const;

 private:
  [[nodiscard]] std::size_t position_at(double x) const;
  [[nodiscard]] std::optional<double> cut_among(std::size_t first, std::size_t last, Range limits) const;

  std::shared_ptr<const Tally> values_;
  bool by_value_;
  Range ends_;
  std::vector<std::size_t> edges_;
  std::vector<FineClass> classes_;
};

}  // namespace scorewright::ui
