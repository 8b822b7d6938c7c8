#include "core/data/tally.h"

#include <algorithm>
#include <utility>

#include "core/base/strings.h"
#include "core/stats/few_values.h"
#include "core/stats/sorting.h"

namespace scorewright {
namespace {

/// Sorts the goods and the bads apart, so that plain doubles are sorted and not pairs, and then merges them.
template <class ValueAt>
Tally tally_unweighted(ValueAt value_at, const Sample& sample) {
  Tally result;
  std::vector<double> buffer(sample.size());
  std::size_t goods_end = 0;
  std::size_t bads_begin = buffer.size();
  for (std::size_t i = 0; i < sample.size(); ++i) {
    const double value = value_at(i);
    if (is_missing(value)) {
      result.missing.add(sample.bad[i] != 0, 1);
    } else {
      buffer[sample.bad[i] != 0 ? --bads_begin : goods_end++] = value + 0.0;
    }
  }
  const std::span goods = std::span(buffer).first(goods_end);
  const std::span bads = std::span(buffer).subspan(bads_begin);
  sort_numbers(goods);
  sort_numbers(bads);
  std::size_t distinct = 0;
  for (std::size_t i = 0; i < buffer.size(); ++i) distinct += i == 0 || buffer[i] != buffer[i - 1] ? 1 : 0;
  result.values.reserve(distinct + 1);
  result.below.reserve(distinct + 2);
  for (std::size_t g = 0, b = 0; g < goods.size() || b < bads.size();) {
    const double value = std::min(g < goods.size() ? goods[g] : kInfinity, b < bads.size() ? bads[b] : kInfinity);
    while (g < goods.size() && goods[g] == value) ++g;
    while (b < bads.size() && bads[b] == value) ++b;
    result.values.push_back(value);
    result.below.push_back({.goods = static_cast<double>(g), .bads = static_cast<double>(b)});
  }
  return result;
}

template <class ValueAt>
Tally tally_of(ValueAt value_at, const Sample& sample) {
  Tally result;
  if (const auto few = count_few_values(
          sample.size(), value_at, [&](std::size_t i, auto& weights) { weights[sample.bad[i]] += sample.weight(i); })) {
    for (const auto& [value, weights] : *few) {
      const Counts counts{.goods = weights[0], .bads = weights[1]};
      if (is_missing(value)) {
        result.missing = counts;
      } else {
        result.append(value, counts);
      }
    }
    return result;
  }
  if (sample.weights.empty()) return tally_unweighted(value_at, sample);
  std::vector<std::pair<double, RowIndex>> order;
  order.reserve(sample.size());
  for (std::size_t i = 0; i < sample.size(); ++i) {
    if (is_missing(value_at(i))) {
      result.missing.add(sample.bad[i] != 0, sample.weights[i]);
    } else {
      order.emplace_back(value_at(i) + 0.0, static_cast<RowIndex>(i));
    }
  }
  std::ranges::sort(order);
  for (const auto& [value, i] : order) {
    if (result.values.empty() || result.values.back() != value) result.append(value, {});
    result.below.back().add(sample.bad[i] != 0, sample.weights[i]);
  }
  return result;
}

}  // namespace

std::size_t Tally::position(double value) const {
  return static_cast<std::size_t>(std::ranges::lower_bound(values, value) - values.begin());
}

Counts Tally::equal_to(double value) const {
  const std::size_t index = position(value);
  return index < size() && values[index] == value ? at(index) : Counts{};
}

std::size_t Tally::quantile_index(double share) const {
  const auto after = std::ranges::upper_bound(below, share * total().total(), {}, &Counts::total);
  return std::clamp<std::size_t>(static_cast<std::size_t>(after - below.begin()), 1, std::max<std::size_t>(size(), 1)) -
         1;
}

std::vector<std::size_t> Tally::equal_groups(std::size_t groups) const {
  std::vector<std::size_t> edges{0};
  for (std::size_t group = 1; group < groups && size() > 0; ++group) {
    const double share = static_cast<double>(group) / static_cast<double>(groups);
    const double wanted = share * total().total();
    std::size_t edge = quantile_index(share);
    if (below[edge + 1].total() - wanted < wanted - below[edge].total()) ++edge;
    if (edge > edges.back() && edge < size()) edges.push_back(edge);
  }
  if (size() > 0) edges.push_back(size());
  return edges;
}

std::vector<double> Tally::equal_cuts(std::size_t groups) const {
  std::vector<double> cuts;
  for (const std::size_t edge : equal_groups(groups)) {
    if (edge > 0 && edge < size()) cuts.push_back(values[edge]);
  }
  return cuts;
}

bool Tally::is_sound() const {
  const auto disordered = [](double a, double b) { return !(a < b); };
  return below.size() == size() + 1 && std::ranges::adjacent_find(values, disordered) == values.end() &&
         std::ranges::adjacent_find(below, disordered, &Counts::total) == below.end();
}

void Tally::append(double value, Counts counts) {
  values.push_back(value);
  below.push_back(below.back() + counts);
}

Tally Tally::without(std::span<const double> unwanted) const {
  Tally rest{.missing = missing};
  rest.values.reserve(size());
  rest.below.reserve(size() + 1);
  for (std::size_t i = 0; i < size(); ++i) {
    if (!contains(unwanted, values[i])) rest.append(values[i], at(i));
  }
  return rest;
}

Tally tally(std::span<const double> values, const Sample& sample) {
  return tally_of([&](std::size_t i) { return values[i]; }, sample);
}

Tally tally(const Column& column, const Sample& sample) {
  if (!column.is_category()) {
    return tally_of([values = column.values(), &sample](std::size_t i) { return values[sample.rows[i]]; }, sample);
  }
  Tally result;
  std::vector<Counts> levels(column.levels().size());
  const auto codes = column.codes();
  for (std::size_t i = 0; i < sample.size(); ++i) {
    const LevelCode code = codes[sample.rows[i]];
    (code == kMissingLevel ? result.missing : levels[code]).add(sample.bad[i] != 0, sample.weight(i));
  }
  for (std::size_t code = 0; code < levels.size(); ++code) {
    if (levels[code].total() > 0) result.append(static_cast<double>(code), levels[code]);
  }
  return result;
}

}  // namespace scorewright
