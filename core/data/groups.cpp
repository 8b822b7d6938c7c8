#include "core/data/groups.h"

#include <algorithm>
#include <numeric>

#include "core/base/error.h"
#include "core/data/periods.h"
#include "core/data/tally.h"
#include "core/stats/round_numbers.h"

namespace scorewright {

Groups segments_of(const Column& column) {
  Periods periods = groups_of(column);
  Groups groups{.names = {}, .of_row = std::move(periods.of_row)};
  std::ranges::transform(periods.names, std::back_inserter(groups.names), Text::verbatim);
  if (std::ranges::count(groups.of_row, Periods::kUndated) > 0) {
    std::ranges::replace(groups.of_row, Periods::kUndated, static_cast<std::uint16_t>(groups.size()));
    groups.names.push_back(Text::tr("missing"));
  }
  return groups;
}

Groups ordered_by(Groups groups, std::span<const double> figure) {
  std::vector<std::size_t> order(groups.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](std::size_t i) { return is_missing(figure[i]) ? kInfinity : figure[i]; });
  const std::vector<Text> names = groups.names;
  std::vector<std::uint16_t> place(order.size());
  for (std::size_t i = 0; i < order.size(); ++i) {
    groups.names[i] = names[order[i]];
    place[order[i]] = static_cast<std::uint16_t>(i);
  }
  for (std::uint16_t& group : groups.of_row) group = place[group];
  return groups;
}

std::size_t band_of(std::span<const double> cuts, double value) {
  return static_cast<std::size_t>(std::ranges::upper_bound(cuts, value) - cuts.begin());
}

bool ascend_strictly(std::span<const double> cuts) {
  return std::ranges::all_of(cuts, [](double cut) { return std::isfinite(cut); }) &&
         std::ranges::adjacent_find(cuts, std::greater_equal()) == cuts.end();
}

std::vector<double> sorted_cuts(std::vector<double> cuts) {
  constexpr std::size_t kMostCuts = 19;
  std::ranges::sort(cuts);
  if (cuts.size() > kMostCuts || !ascend_strictly(cuts)) {
    throw UsageError(Text::tr("The bands take at most %1 cuts, and each only once.").with(kMostCuts));
  }
  return cuts;
}

std::vector<Text> band_names(std::span<const double> cuts, Format format) {
  if (cuts.empty()) return {Text::tr("All")};
  const auto shown = [&](std::size_t cut) { return Text::number(cuts[cut], format); };
  std::vector names{Text::tr("< %1").with(shown(0))};
  for (std::size_t i = 1; i < cuts.size(); ++i) names.push_back(Text::tr("[%1, %2)").with(shown(i - 1), shown(i)));
  names.push_back(Text::tr("≥ %1").with(shown(cuts.size() - 1)));
  return names;
}

Groups bands_of(std::span<const double> values, std::span<const double> cuts) {
  Groups groups{.names = band_names(cuts), .of_row = std::vector<std::uint16_t>(values.size())};
  std::ranges::transform(values, groups.of_row.begin(),
                         [&](double value) { return static_cast<std::uint16_t>(band_of(cuts, value)); });
  return groups;
}

std::vector<double> round_cuts(std::span<const double> values, std::size_t bands, std::span<const double> weights) {
  Sample all;
  for (RowIndex row = 0; row < values.size(); ++row) all.add(row, false, weights.empty() ? 1 : weights[row]);
  const Tally counted = tally(values, all);
  std::vector<double> cuts;
  const double leeway = 1 / (8 * static_cast<double>(bands));
  for (std::size_t band = 1; band < bands && counted.size() > 1; ++band) {
    const double share = static_cast<double>(band) / static_cast<double>(bands);
    const std::size_t high = counted.quantile_index(share + leeway);
    if (high == 0) continue;
    const double cut = shortest_decimal(counted.values[std::min(counted.quantile_index(share - leeway), high - 1)],
                                        counted.values[high]);
    if (cuts.empty() || counted.position(cuts.back()) < counted.position(cut)) cuts.push_back(cut);
  }
  return cuts;
}

}  // namespace scorewright
