#include "core/methods/portfolio/reserve.h"

#include <algorithm>
#include <numeric>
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

std::vector<double> simulated_group_sums(std::span<const ReserveLoan> loans, std::span<const double> weights,
                                         std::size_t size, std::uint32_t seed) {
  std::vector<double> below(weights.size());
  std::partial_sum(weights.begin(), weights.end(), below.begin());
  QuickRandom random(seed, 0);
  std::vector<double> sums(200);
  for (double& sum : sums) {
    for (std::size_t i = 0; i < size; ++i) {
      const auto drawn = std::ranges::lower_bound(below, random.uniform() * below.back());
      sum += loans[static_cast<std::size_t>(drawn - below.begin())].drawn_loss(random);
    }
  }
  return sums;
}

void ReserveTotals::add(const ReserveLoan& loan, double weight) {
  count += weight;
  exposure += weight * loan.exposure;
  reserve += weight * loan.reserve();
  prudent += weight * loan.prudent_reserve();
  variance += weight * loan.variance();
}

double ReserveTotals::capital(double confidence) const { return normal_quantile(confidence) * std::sqrt(variance); }

CellDetail apply_history(ReserveLoan& loan, const HistoryEstimates& history, HistoryEstimates::Cell cell,
                         bool own_factor) {
  const auto [pd, detail] = history.rate(cell);
  loan.pd = pd;
  const bool thin = history.exposure_is_thin(cell.segment, cell.bucket);
  const Moments& y = history.exposure(thin ? history.segments().size() : cell.segment, cell.bucket);
  if (!own_factor && y.count > 0) {
    loan.y = y.mean();
    loan.y2 = y.mean_square();
  }
  return detail;
}

void apply_recoveries(ReserveLoan& loan, const RecoveryEstimates& recoveries, std::size_t segment, double days_past_due,
                      double months) {
  const double month = bucket_of(days_past_due) != kBuckets ? 0
                       : is_missing(months)                 ? std::min((days_past_due - 91) / 30, 1200.0)
                                                            : months;
  const Moments& lgd = recoveries.at(segment, static_cast<std::size_t>(std::max(month, 0.0)));
  loan.lgd = lgd.mean();
  loan.lgd2 = lgd.mean_square();
}

}  // namespace scorewright
