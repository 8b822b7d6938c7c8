#include "core/scorecard/scorecard.h"

#include <algorithm>

#include "core/base/error.h"

namespace scorewright {

Range Scorecard::points_range(const Characteristic& characteristic) const {
  if (!characteristic.raw) {
    const auto [low, high] = std::ranges::minmax(characteristic.points);
    return {.low = low, .high = high};
  }
  const RawPoints& raw = *characteristic.raw;
  const Range seen = characteristic.seen.value_or(Range{.low = raw.fill, .high = raw.fill});
  const double at_low = rounded(raw.base + raw.per_unit * seen.low);
  const double at_high = rounded(raw.base + raw.per_unit * seen.high);
  return {.low = std::min(at_low, at_high), .high = std::max(at_low, at_high)};
}

void check_scorecard(const Scorecard& scorecard) {
  const auto finite = [](const std::vector<double>& values) {
    return std::ranges::all_of(values, [](double x) { return std::isfinite(x); });
  };
  if (scorecard.characteristics.empty() || scorecard.decimals < 0 || scorecard.decimals > 6 ||
      !finite({scorecard.offset, scorecard.factor}) || scorecard.factor <= 0) {
    throw InputError(Text::tr("The scorecard has no variables, or an impossible scaling."));
  }
  check_rating(scorecard.rating);
  if (const auto& combination = scorecard.policy.combination) {
    check_combination(*combination);
    if (std::ranges::none_of(scorecard.inputs, [&](const InputColumn& input) {
          return input.name == combination->external && input.type == ColumnType::Number;
        })) {
      throw InputError(Text::tr("The bureau score is not among the scorecard's inputs."));
    }
  }
  for (const FrozenDerivation& derivation : scorecard.derivations) check_frozen(derivation);
  for (const Characteristic& characteristic : scorecard.characteristics) {
    check_binning(characteristic.binning);
    const std::size_t slots = characteristic.binning.bins.size() + 1;
    const auto& raw = characteristic.raw;
    const bool sound =
        characteristic.woe.size() == slots && finite(characteristic.woe) && std::isfinite(characteristic.best_points) &&
        raw.has_value() == (characteristic.coding == Coding::Raw) &&
        (raw ? finite({raw->base, raw->per_unit, raw->fill}) && characteristic.binning.type != ColumnType::Category
             : characteristic.points.size() == slots && finite(characteristic.points)) &&
        std::ranges::all_of(characteristic.points, [&](double points) { return scorecard.rounded(points) == points; });
    if (!sound) throw InputError(Text::tr("The points of \"%1\" do not match its bins.").with(characteristic.name));
  }
}

}  // namespace scorewright
