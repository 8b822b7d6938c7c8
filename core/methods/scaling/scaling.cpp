#include "core/methods/scaling/scaling.h"

#include <algorithm>
#include <numeric>

#include "core/base/error.h"

namespace scorewright {
namespace {

/// The least and the greatest that a variable adds to the linear predictor.
Range effect_range(const Characteristic& characteristic, const Effects::OfPredictor& effect) {
  std::vector<double> effects = effect.of_code;
  if (characteristic.raw) {
    const Range seen = characteristic.seen.value_or(Range{.low = 0, .high = 0});
    effects = {effect.slope * seen.low, effect.slope * seen.high};
  }
  const auto [low, high] = std::ranges::minmax(effects);
  return {.low = low, .high = high};
}

/// Rounds shares to whole numbers that add up to `total`, by the largest remainders.
std::vector<double> apportioned(const std::vector<double>& shares, double total) {
  std::vector<double> whole(shares.size());
  std::ranges::transform(shares, whole.begin(), [](double share) { return std::floor(share); });
  std::vector<std::size_t> order(shares.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, std::greater(), [&](std::size_t i) { return shares[i] - whole[i]; });
  const auto spare = static_cast<std::size_t>(std::max(0.0, total - std::accumulate(whole.begin(), whole.end(), 0.0)));
  for (std::size_t i = 0; i < spare; ++i) ++whole[order[i % order.size()]];
  return whole;
}

/// Gives `at_zero - per_effect × effect` points.
void set_points(const PointsCard& card, Characteristic& characteristic, const Effects::OfPredictor& effect,
                double at_zero, double per_effect) {
  for (const double value : effect.of_code) {
    characteristic.points.push_back(card.rounded(at_zero - per_effect * value) + 0.0);
  }
  if (characteristic.raw) {
    characteristic.raw->base = at_zero;
    characteristic.raw->per_unit = -per_effect * effect.slope;
  }
  characteristic.best_points = card.points_range(characteristic).high;
}

void scale_to_odds(PointsCard& card, const Effects& effects, const PointsScaling& scaling) {
  const double at_base = linear_for(1 / (1 + scaling.base_odds), card.link);
  const double doubling = at_base - linear_for(1 / (1 + 2 * scaling.base_odds), card.link);
  card.factor = scaling.points_to_double / doubling;
  card.offset = scaling.base_score + card.factor * at_base;
  // A raw variable's share is counted at its mean, so that its points are of the same size as the others'.
  const auto at_mean = [&](std::size_t i) {
    return card.characteristics[i].raw.value_or(RawPoints{}).fill * effects.predictors[i].slope;
  };
  const std::size_t count = card.characteristics.size();
  double constant = effects.intercept;
  for (std::size_t i = 0; i < count; ++i) constant += at_mean(i);
  const double share = (card.offset - card.factor * constant) / static_cast<double>(count);
  for (std::size_t i = 0; i < count; ++i) {
    set_points(card, card.characteristics[i], effects.predictors[i], share + card.factor * at_mean(i), card.factor);
  }
}

void scale_to_range(PointsCard& card, const Effects& effects, const PointsScaling& scaling) {
  const std::size_t count = card.characteristics.size();
  std::vector<Range> ranges;
  double worst = effects.intercept;
  double spread = 0;
  for (std::size_t i = 0; i < count; ++i) {
    ranges.push_back(effect_range(card.characteristics[i], effects.predictors[i]));
    worst += ranges[i].high;
    spread += ranges[i].high - ranges[i].low;
  }
  const double units = card.units_per_point();
  const double lowest = std::round(scaling.lowest * units);
  const double width = std::round(scaling.highest * units) - lowest;
  if (!(spread > 0) || width < 1) throw InputError(Text::tr("The scores cannot be spread over that range."));
  card.factor = width / units / spread;
  card.offset = lowest / units + card.factor * worst;
  std::vector<double> widths(count);
  std::ranges::transform(ranges, widths.begin(),
                         [&](Range range) { return (range.high - range.low) / spread * width; });
  widths = apportioned(widths, width);
  const std::vector<double> floors = apportioned(std::vector(count, lowest / static_cast<double>(count)), lowest);
  for (std::size_t i = 0; i < count; ++i) {
    const double per_effect = widths[i] == 0 ? 0 : widths[i] / units / (ranges[i].high - ranges[i].low);
    set_points(card, card.characteristics[i], effects.predictors[i], floors[i] / units + per_effect * ranges[i].high,
               per_effect);
  }
}

}  // namespace

void check_options(const PointsScaling& scaling) {
  require_within("base-score", scaling.base_score, -1e6, 1e6);
  require_within("base-odds", scaling.base_odds, 1e-6, 1e6);
  require_within("points-to-double", scaling.points_to_double, 1e-3, 1e6);
  require_within("lowest", scaling.lowest, -1e6, 1e6);
  require_within("highest", scaling.highest, -1e6, 1e6);
  require_within("decimals", scaling.decimals, 0, 6);
  if (scaling.highest <= scaling.lowest) {
    throw UsageError(Text::tr("--highest must be above --lowest. A higher score is always safer."));
  }
}

PointsCard scale_points(std::vector<Characteristic> characteristics, const Effects& effects, Link link,
                        const PointsScaling& scaling) {
  check_options(scaling);
  PointsCard card{.characteristics = std::move(characteristics), .decimals = scaling.decimals, .link = link};
  if (scaling.kind == ScalingKind::Odds) {
    scale_to_odds(card, effects, scaling);
  } else {
    scale_to_range(card, effects, scaling);
  }
  return card;
}

}  // namespace scorewright
