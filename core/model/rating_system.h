#pragma once

#include <string>
#include <vector>

#include "core/methods/calibration/grades.h"
#include "core/methods/decisions/policy.h"
#include "core/methods/prepare/derivation.h"
#include "core/methods/scaling/points_card.h"
#include "core/model/input_contract.h"

namespace scorewright {

/// The records that one card scores.
struct Segment {
  std::string name;
  std::string condition;  ///< A formula over the inputs. An empty one takes every record.
  PointsCard card;

  bool operator==(const Segment&) const = default;
};

/// A frozen model. It scores a record with nothing else at hand, and its members are in the order in which a record
/// meets them.
struct RatingSystem {
  InputContract inputs;
  std::vector<FrozenDerivation> derivations;  ///< In the order in which they are computed.
  std::vector<Segment> segments;              ///< There is exactly one, and it takes every record.
  Rating rating;                              ///< The calibration and the master scale.
  Policy policy;

  [[nodiscard]] const PointsCard& card() const { return segments.front().card; }
  PointsCard& card() { return segments.front().card; }

  bool operator==(const RatingSystem&) const = default;
};

/// Throws an `InputError` if the parts do not fit together, as in a damaged file.
void check_rating_system(const RatingSystem& system);

}  // namespace scorewright
