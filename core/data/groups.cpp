#include "core/data/groups.h"

#include <algorithm>
#include <numeric>

#include "core/data/periods.h"
#include "core/stats/round_numbers.h"
#include "core/stats/sorting.h"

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

std::vector<double> round_cuts(std::vector<double> values, std::size_t bands) {
  std::erase_if(values, is_missing);
  sort_numbers(values);
  std::vector<double> cuts;
  const std::size_t leeway = values.size() / (8 * bands);
  for (std::size_t band = 1; band < bands && !values.empty(); ++band) {
    const std::size_t place = values.size() * band / bands;
    const double high = values[std::min(place + leeway, values.size() - 1)];
    const auto first_high = std::ranges::lower_bound(values, high);
    if (first_high == values.begin()) continue;
    const double cut = shortest_decimal(std::min(values[place - leeway], *std::prev(first_high)), high);
    if (cuts.empty() || std::ranges::lower_bound(values, cuts.back()) < std::ranges::lower_bound(values, cut)) {
      cuts.push_back(cut);
    }
  }
  return cuts;
}

}  // namespace scorewright
