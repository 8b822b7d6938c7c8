#pragma once

#include <cmath>
#include <optional>
#include <string>
#include <vector>

#include "core/methods/binning/binning.h"
#include "core/methods/regression/likelihood.h"

namespace scorewright {

/// Points that follow a variable's value in a straight line.
struct RawPoints {
  double base = 0;
  double per_unit = 0;
  double fill = 0;  ///< The training mean, which stands in for a missing or special value.
  bool operator==(const RawPoints&) const = default;
};

/// One variable of a scorecard.
struct Characteristic {
  std::string name;
  Coding coding = Coding::Woe;
  Binning binning;
  std::vector<double> woe;     ///< For each bin, and last for unseen values.
  std::vector<double> points;  ///< Likewise; empty if `raw` gives the points.
  std::optional<RawPoints> raw;
  /// The least and greatest ordinary value in the training sample, both included.
  std::optional<Range> seen;
  /// The most that a training loan got. Reasons are measured from here.
  double best_points = 0;
  bool operator==(const Characteristic&) const = default;
};

/// Points have `decimals` decimals, and the score is exactly their sum. The regression's linear predictor is
/// (offset - score) / factor.
struct PointsCard {
  std::vector<Characteristic> characteristics;
  int decimals = 0;
  Link link = Link::Logit;
  double offset = 0;
  double factor = 1;

  [[nodiscard]] double linear_at(double score) const { return (offset - score) / factor; }
  [[nodiscard]] double model_pd(double score) const { return probability_at(linear_at(score), link); }
  /// Ten to the power of `decimals`: sums are taken in whole numbers of the last digit.
  [[nodiscard]] double units_per_point() const { return std::pow(10.0, decimals); }
  /// Rounds half up, which every export language can do identically.
  [[nodiscard]] double rounded(double points) const {
    return std::floor(points * units_per_point() + 0.5) / units_per_point();
  }
  /// The least and most points that a characteristic gives, within the training range.
  [[nodiscard]] Range points_range(const Characteristic& characteristic) const;
  bool operator==(const PointsCard&) const = default;
};

/// Throws an `InputError` if the parts do not fit together, as in a damaged file.
void check_points_card(const PointsCard& card);

}  // namespace scorewright
