#pragma once

#include <vector>

#include "core/methods/regression/refine.h"
#include "core/methods/scaling/points_card.h"

namespace scorewright {

enum class ScalingKind : std::uint8_t { Odds, Range };
SCOREWRIGHT_ENUM_NAMES(ScalingKind, "odds", "range")

struct PointsScaling {
  ScalingKind kind = ScalingKind::Odds;
  double base_score = 600;
  double base_odds = 50;  ///< Goods to one bad.
  double points_to_double = 20;
  double lowest = 0;
  double highest = 100;
  int decimals = 0;
  bool operator==(const PointsScaling&) const = default;
};

/// Throws a `UsageError` that names an option and the rule that it breaks.
void check_options(const PointsScaling& scaling);

/// Turns a model's effects into points. `characteristics` come with all but their points, and with `raw->fill` set
/// for a raw one.
///
/// The constant is shared out among the variables, so there is no row of base points. Under a probit link the odds
/// double only between the base odds and twice those. With a range, the worst and the best possible records get
/// exactly its ends.
PointsCard scale_points(std::vector<Characteristic> characteristics, const Effects& effects, Link link,
                        const PointsScaling& scaling);

}  // namespace scorewright
