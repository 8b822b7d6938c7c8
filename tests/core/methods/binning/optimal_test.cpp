#include "core/methods/binning/optimal.h"

#include <numbers>

#include "core/stats/random.h"
#include "tests/support/helpers.h"

namespace scorewright::test {
namespace {

bool has_shape(const std::vector<Counts>& bins, Shape shape) {
  std::vector<bool> rises;
  for (std::size_t i = 1; i < bins.size(); ++i) {
    const double change = bins[i].bads * bins[i - 1].total() - bins[i - 1].bads * bins[i].total();
    if (change != 0 && (rises.empty() || rises.back() != (change > 0))) rises.push_back(change > 0);
  }
  if (shape == Shape::Free || rises.empty()) return true;
  if (shape == Shape::Ascending || shape == Shape::Descending) {
    return rises.size() == 1 && rises[0] == (shape == Shape::Ascending);
  }
  return rises.size() == 1 || (rises.size() == 2 && rises[0] == (shape == Shape::Peak));
}

bool differ(Counts a, Counts b, double max_p) {
  const double pooled = (a + b).bad_rate();
  const double z = (a.bad_rate() - b.bad_rate()) / std::sqrt(pooled * (1 - pooled) * (1 / a.total() + 1 / b.total()));
  return std::erfc(std::abs(z) / std::numbers::sqrt2) <= max_p;
}

/// The IV of the partition that starts a bin at each set bit, or -1 if it breaks a constraint.
double iv_if_allowed(const std::vector<Counts>& cells, unsigned starts, Counts total, const Constraints& constraints) {
  std::vector<Counts> bins(1);
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if (((starts >> i) & 1U) != 0) bins.emplace_back();
    bins.back() += cells[i];
  }
  if (bins.size() > constraints.max_bins || !has_shape(bins, constraints.shape)) return -1;
  double iv = 0;
  for (std::size_t i = 0; i < bins.size(); ++i) {
    if (!bins[i].has_both() || bins[i].total() < constraints.min_count ||
        (i > 0 && !differ(bins[i - 1], bins[i], constraints.max_p))) {
      return -1;
    }
    iv += (bins[i].goods / total.goods - bins[i].bads / total.bads) *
          std::log(bins[i].goods / total.goods * total.bads / bins[i].bads);
  }
  return iv;
}

TEST(OptimalBinning, EqualsExhaustiveSearch) {
  Random random(7);
  for (int trial = 0; trial < 1500; ++trial) {
    std::vector<Counts> cells(2 + random.below(8));
    const std::size_t most = trial % 2 == 0 ? 5 : 60;  // Small counts give ties and zeros.
    for (Counts& cell : cells) {
      cell = {.goods = static_cast<double>(random.below(most)), .bads = static_cast<double>(random.below(most))};
    }
    const Counts total = sum(cells) + Counts{.goods = 3, .bads = 8};
    const Constraints constraints{.shape = static_cast<Shape>(1 + random.below(5)),
                                  .max_bins = 1 + random.below(6),
                                  .min_count = static_cast<double>(random.below(2 * most)),
                                  .max_p = trial % 3 == 0 ? 0.3 : 1};
    double best = -1;
    for (unsigned starts = 0; starts < 1U << cells.size(); starts += 2) {
      best = std::max(best, iv_if_allowed(cells, starts, total, constraints));
    }
    const Partition found = best_partition(cells, total, constraints);
    unsigned starts = 0;
    for (const std::size_t start : found.starts) starts |= 1U << start;
    ASSERT_NEAR(iv_if_allowed(cells, starts, total, constraints), best, 1e-10) << "trial " << trial;
    ASSERT_TRUE(best < 0 ? found.starts.empty() : std::abs(found.iv - best) < 1e-10) << "trial " << trial;
  }
}

TEST(OptimalBinning, TakesABendOnlyForAClearGain) {
  const auto bins_with_last = [](double bads) {
    const std::vector<Counts> cells{{500, 500}, {800, 200}, {950, 50}, {1000 - bads, bads}};
    return best_partition(cells, sum(cells), {}).starts.size() + 1;
  };
  EXPECT_EQ(bins_with_last(70), 3U);
  EXPECT_EQ(bins_with_last(400), 4U);
}

}  // namespace
}  // namespace scorewright::test
