#include "core/methods/binning/candidates.h"

#include <algorithm>
#include <set>

#include "core/stats/round_numbers.h"

namespace scorewright {
namespace {

struct Leaf {
  std::size_t first = 0;
  std::size_t last = 0;
  std::size_t split = 0;
  double gain = 0;
};

/// The split of least Gini impurity.
Leaf best_split(const Tally& values, std::size_t first, std::size_t last, double min_count) {
  const auto impurity = [](Counts counts) { return counts.goods * counts.bads / counts.total(); };
  const Counts whole = values.between(first, last);
  Leaf leaf{.first = first, .last = last};
  const auto reaching = [&](double weight) {
    return static_cast<std::size_t>(std::ranges::lower_bound(values.below, weight, {}, &Counts::total) -
                                    values.below.begin());
  };
  for (std::size_t split = std::max(first + 1, reaching(values.below[first].total() + min_count)); split < last;
       ++split) {
    const Counts right = values.between(split, last);
    if (right.total() < min_count) break;
    const double gain = impurity(whole) - impurity(values.between(first, split)) - impurity(right);
    if (gain > leaf.gain) leaf = {.first = first, .last = last, .split = split, .gain = gain};
  }
  return leaf;
}

/// A tree grown best first to 20 leaves, as OptBinning's own candidates are.
void add_tree_splits(const Tally& values, double min_count, std::set<std::size_t>& positions) {
  constexpr std::size_t kLeaves = 20;
  std::vector<Leaf> leaves{best_split(values, 0, values.size(), min_count)};
  while (leaves.size() < kLeaves) {
    const auto best = std::ranges::max_element(leaves, {}, &Leaf::gain);
    if (best->gain <= 0) break;
    const Leaf parent = *best;
    positions.insert(parent.split);
    *best = best_split(values, parent.first, parent.split, min_count);
    leaves.push_back(best_split(values, parent.split, parent.last, min_count));
  }
}

}  // namespace

double cut_before(const Tally& values, std::size_t position) {
  return shortest_decimal(values.values[position - 1], values.values[position]);
}

double roundest_cut(const Tally& values, std::size_t first, std::size_t last) {
  return cut_before(values, values.position(shortest_decimal(values.values[first - 1], values.values[last])));
}

std::vector<std::size_t> candidate_positions(const Tally& values, std::size_t quantiles, double min_count) {
  std::set<std::size_t> positions;
  const double weight = values.total().total();
  const double step = 1 / static_cast<double>(quantiles);
  if (values.size() <= quantiles) {
    for (std::size_t i = 1; i < values.size(); ++i) positions.insert(i);
    return {positions.begin(), positions.end()};
  }
  for (std::size_t i = 1; i < quantiles; ++i) {
    const double share = static_cast<double>(i) * step;
    const std::size_t low = values.quantile_index(share - step / 4);
    const std::size_t high = values.quantile_index(share + step / 4);
    positions.insert(values.position(shortest_decimal(values.values[low], values.values[high])));
    // A value that holds at least `step` of the weight is always one of the quantiles, so only those need checking.
    if (const std::size_t at = values.quantile_index(share); values.at(at).total() >= step * weight) {
      positions.insert({at, at + 1});
    }
  }
  const double usual_leaf = 0.05 * (weight + values.missing.total());
  add_tree_splits(values, std::max(usual_leaf, min_count), positions);
  positions.erase(0);
  positions.erase(values.size());
  return {positions.begin(), positions.end()};
}

}  // namespace scorewright
