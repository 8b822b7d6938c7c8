#include "core/portfolio/reserve.h"

#include <algorithm>
#include <utility>

#include "core/stats/chains.h"
#include "core/stats/distributions.h"
#include "core/stats/random.h"

namespace scorewright {

double ReserveLoan::drawn_loss(QuickRandom& random) const {
  if (mean_loss() == 0) return 0;
  const double size = mean_loss() + variance() / mean_loss();
  return random.uniform() * size < mean_loss() ? size : 0;
}

double NormalityTest::p() const { return chi_square_p(chi_square, degrees()); }

NormalityTest test_normality(std::span<const double> sums) {
  constexpr double kLeastExpected = 5;
  if (sums.size() < 2) return {};
  const auto [mean, variance] = mean_and_variance(sums);
  NormalityTest test{.mean = mean, .deviation = std::sqrt(variance)};
  const auto [low, high] = std::ranges::minmax(sums);
  if (low == high) return test;
  const auto count = static_cast<double>(sums.size());
  const auto expected_below = [&](double edge) { return count * normal_cdf((edge - test.mean) / test.deviation); };
  // Sturges's number of intervals, of equal width.
  const int intervals = 1 + static_cast<int>(std::ceil(std::log2(count)));
  double from = -kInfinity;
  for (int i = 1; i <= intervals; ++i) {
    const double to = i == intervals ? kInfinity : std::lerp(low, high, static_cast<double>(i) / intervals);
    const double expected = expected_below(to) - expected_below(from);
    if (i < intervals && (expected < kLeastExpected || count - expected_below(to) < kLeastExpected)) continue;
    const auto observed = std::ranges::count_if(sums, [&](double sum) { return sum >= from && sum < to; });
    test.intervals.push_back(
        {.from = std::exchange(from, to), .to = to, .observed = static_cast<double>(observed), .expected = expected});
  }
  if (test.degrees() < 1) return test;
  test.chi_square = 0;
  for (const auto& interval : test.intervals)
    test.chi_square += std::pow(interval.observed - interval.expected, 2) / interval.expected;
  return test;
}

std::vector<double> group_sums(std::vector<double> losses, std::size_t size, std::uint32_t seed) {
  // So that the order of the rows does not matter.
  std::ranges::sort(losses);
  Random random(seed);
  std::vector<double> sums(losses.size() / size);
  for (std::size_t i = 0; i < sums.size() * size; ++i) {
    std::swap(losses[i], losses[i + random.below(losses.size() - i)]);
    sums[i / size] += losses[i];
  }
  return sums;
}

}  // namespace scorewright
