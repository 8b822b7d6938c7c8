#include "core/data/coarse_tally.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <numeric>

#include "core/stats/sorting.h"

namespace scorewright {
namespace {

/// Finds a value's position among many sorted breakpoints. Their range is divided into slots of equal width, and a
/// table gives the first breakpoint of each slot.
class Breakpoints {
 public:
  explicit Breakpoints(std::vector<double> values) : values_(std::move(values)) {
    sort_numbers(values_);
    values_.erase(std::unique(values_.begin(), values_.end()), values_.end());
    // The slots span only the middle 99% of the breakpoints, so that an outlier cannot put all the others into one
    // slot.
    low_ = values_[values_.size() / 200];
    const double span = values_[values_.size() - 1 - values_.size() / 200] - low_;
    first_.resize(2 * values_.size() + 1);
    last_slot_ = static_cast<double>(first_.size() - 2);
    scale_ = span > 1e-100 ? last_slot_ / span : 0;
    for (const double value : values_) ++first_[slot_of(value) + 1];
    std::partial_sum(first_.begin(), first_.end(), first_.begin());
    values_.insert(values_.end(), kLookAhead + 1, kInfinity);
  }

  /// Cell 2i lies between breakpoints i - 1 and i, and cell 2i + 1 is breakpoint i.
  [[nodiscard]] std::size_t cells() const { return 2 * (values_.size() - kLookAhead) - 1; }
  [[nodiscard]] std::uint32_t cell_of(double value) const {
    const std::size_t first = first_[slot_of(value)];
    std::size_t place = first;
    // Counting has no branch to mispredict, and a slot seldom holds more than `kLookAhead` breakpoints.
    for (std::size_t i = 0; i < kLookAhead; ++i) place += static_cast<std::size_t>(values_[first + i] < value);
    if (values_[place] < value) {
      place = static_cast<std::size_t>(std::ranges::lower_bound(values_, value) - values_.begin());
    }
    return static_cast<std::uint32_t>(2 * place + static_cast<std::size_t>(values_[place] <= value));
  }
  [[nodiscard]] double least_in(std::size_t cell) const {
    if (cell == 0) return std::numeric_limits<double>::lowest();
    return cell % 2 == 1 ? values_[cell / 2] : std::nextafter(values_[cell / 2 - 1], kInfinity);
  }

 private:
  static constexpr std::size_t kLookAhead = 3;

  [[nodiscard]] std::size_t slot_of(double value) const {
    return static_cast<std::size_t>(
        static_cast<std::int32_t>(std::min(std::max((value - low_) * scale_, 0.0), last_slot_)));
  }

  std::vector<double> values_;
  std::vector<std::uint32_t> first_;
  double low_ = 0;
  double scale_ = 0;
  double last_slot_ = 0;
};

}  // namespace

Tally coarse_tally(std::span<const double> values, const Sample& sample, std::size_t groups) {
  std::vector<double> of_bads{0};
  for (auto bad = sample.bad.begin(); (bad = std::find(bad, sample.bad.end(), 1)) != sample.bad.end(); ++bad) {
    of_bads.push_back(values[static_cast<std::size_t>(bad - sample.bad.begin())] + 0.0);
  }
  if (4 * of_bads.size() > values.size()) return tally(values, sample);
  const Breakpoints breakpoints(std::move(of_bads));
  std::vector<std::uint32_t> cell_of(values.size());
  std::ranges::transform(values, cell_of.begin(), [&](double value) { return breakpoints.cell_of(value); });
  std::vector<std::array<double, 2>> counts(breakpoints.cells());
  for (std::size_t i = 0; i < values.size(); ++i) counts[cell_of[i]][sample.bad[i]] += sample.weight(i);

  const auto tallied = [&](const Tally& fine) {
    Tally result;
    for (std::size_t cell = 0, next = 0; cell < counts.size(); ++cell) {
      if (counts[cell][0] + counts[cell][1] > 0) {
        result.append(breakpoints.least_in(cell), {.goods = counts[cell][0], .bads = counts[cell][1]});
      }
      for (; next < fine.size() && breakpoints.cell_of(fine.values[next]) == cell; ++next) {
        result.append(fine.values[next], fine.at(next));
      }
    }
    return result;
  };
  Tally coarse = tallied({});
  if (groups < 2) return coarse;

  // Where a group boundary falls among merged goods, those are tallied again value by value.
  std::vector<std::uint8_t> opened(counts.size());
  for (std::size_t group = 1; group < groups; ++group) {
    const std::size_t cell = breakpoints.cell_of(
        coarse.values[coarse.quantile_index(static_cast<double>(group) / static_cast<double>(groups))]);
    if (cell % 2 == 1) continue;
    opened[cell] = 1;
    counts[cell] = {};
  }
  Sample members;
  for (RowIndex i = 0; i < values.size(); ++i) {
    if (opened[cell_of[i]] != 0) members.add(i, false, sample.weight(i));
  }
  return tallied(tally(members.gather(values), members));
}

}  // namespace scorewright
