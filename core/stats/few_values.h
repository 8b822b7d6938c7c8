#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <optional>
#include <vector>

#include "core/base/format.h"

namespace scorewright {

struct ValueCount {
  double value = 0;
  std::array<double, 2> weights{};  ///< Of two classes, such as goods and bads.
};

/// Counts by hashing, which beats a sort where values repeat, as in most columns and in all whole-number scores.
/// `weigh(i, weights)` adds item i to its value's weights. The values ascend, and a last one that is missing counts
/// the missing ones. Empty if there are too many distinct values.
template <class ValueAt, class Weigh>
std::optional<std::vector<ValueCount>> count_few_values(std::size_t items, ValueAt value_at, Weigh weigh) {
  const int bits = std::clamp(static_cast<int>(std::bit_width(items)) + 1, 4, 16);
  const std::size_t mask = (std::size_t{1} << static_cast<unsigned>(bits)) - 1;
  const std::size_t most = std::min<std::size_t>(items, 16'000) + 1;
  std::vector<std::uint16_t> slots(mask + 1);
  std::vector<ValueCount> counts(1);
  counts.reserve(most);
  for (std::size_t i = 0; i < items; ++i) {
    // Adding zero turns -0 into 0. Missing values are compared by their bits, and joined afterwards.
    const double value = value_at(i) + 0.0;
    const auto key = std::bit_cast<std::uint64_t>(value);
    std::size_t slot = ((key ^ key >> 32U) * 0x9E3779B97F4A7C15U) >> static_cast<unsigned>(64 - bits);
    while (slots[slot] != 0 && std::bit_cast<std::uint64_t>(counts[slots[slot]].value) != key) slot = (slot + 1) & mask;
    if (slots[slot] == 0) {
      if (counts.size() == most) return std::nullopt;
      slots[slot] = static_cast<std::uint16_t>(counts.size());
      counts.push_back({.value = value});
    }
    weigh(i, counts[slots[slot]].weights);
  }
  ValueCount missing{.value = kMissing};
  counts.front().value = kMissing;
  std::erase_if(counts, [&](const ValueCount& count) {
    if (!is_missing(count.value)) return false;
    missing.weights = {missing.weights[0] + count.weights[0], missing.weights[1] + count.weights[1]};
    return true;
  });
  std::ranges::sort(counts, {}, &ValueCount::value);
  counts.push_back(missing);
  return counts;
}

}  // namespace scorewright
