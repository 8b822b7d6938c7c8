#include "core/methods/scaling/points_card.h"

#include <algorithm>

#include "core/base/error.h"

namespace scorewright {

Range PointsCard::points_range(const Characteristic& characteristic) const {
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

void check_points_card(const PointsCard& card) {
  const auto finite = [](const std::vector<double>& values) {
    return std::ranges::all_of(values, [](double x) { return std::isfinite(x); });
  };
  if (card.characteristics.empty() || card.decimals < 0 || card.decimals > 6 || !finite({card.offset, card.factor}) ||
      card.factor <= 0) {
    throw InputError(Text::tr("The scorecard has no variables, or an impossible scaling."));
  }
  for (const Characteristic& characteristic : card.characteristics) {
    check_binning(characteristic.binning);
    const std::size_t slots = characteristic.binning.bins.size() + 1;
    const auto& raw = characteristic.raw;
    const bool sound =
        characteristic.woe.size() == slots && finite(characteristic.woe) && std::isfinite(characteristic.best_points) &&
        raw.has_value() == (characteristic.coding == Coding::Raw) &&
        (raw ? finite({raw->base, raw->per_unit, raw->fill}) && characteristic.binning.type != ColumnType::Category
             : characteristic.points.size() == slots && finite(characteristic.points)) &&
        std::ranges::all_of(characteristic.points, [&](double points) { return card.rounded(points) == points; });
    if (!sound) throw InputError(Text::tr("The points of \"%1\" do not match its bins.").with(characteristic.name));
  }
}

}  // namespace scorewright
