#include "core/model/rating_system.h"

#include <algorithm>

#include "core/base/error.h"

namespace scorewright {

void check_rating_system(const RatingSystem& system) {
  if (system.segments.size() != 1 || !system.segments.front().condition.empty()) {
    throw InputError(Text::tr("The model must have one segment, which takes every record."));
  }
  check_points_card(system.card());
  check_rating(system.rating);
  if (const auto& combination = system.policy.combination) {
    check_combination(*combination);
    if (std::ranges::none_of(system.inputs.columns, [&](const InputColumn& input) {
          return input.name == combination->external && input.type == ColumnType::Number;
        })) {
      throw InputError(Text::tr("The bureau score is not among the scorecard's inputs."));
    }
  }
  for (const FrozenDerivation& derivation : system.derivations) check_frozen(derivation);
}

}  // namespace scorewright
