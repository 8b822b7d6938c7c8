#include "core/methods/validation/comparison.h"

#include <algorithm>
#include <numeric>

#include "core/data/tally.h"
#include "core/methods/validation/discrimination.h"
#include "core/stats/distributions.h"

namespace scorewright {
namespace {

/// Running sums that can be added to (Fenwick, 1994).
class PrefixSums {
 public:
  explicit PrefixSums(std::size_t size) : tree_(size + 1) {}
  void add(std::size_t index, double value) {
    for (std::size_t i = index + 1; i < tree_.size(); i += i & (~i + 1)) tree_[i] += value;
  }
  [[nodiscard]] double through(std::size_t index) const {
    double total = 0;
    for (std::size_t i = index + 1; i > 0; i &= i - 1) total += tree_[i];
    return total;
  }

 private:
  std::vector<double> tree_;
};

}  // namespace

double PairedTest::p() const { return two_sided_p(z()); }

PairedTest paired_test(std::span<const double> scores, std::span<const double> others, const Sample& sample) {
  const Tally first = tally(scores, sample);
  const Tally second = tally(others, sample);
  PairedTest test{.auc = discrimination(first).auc, .other_auc = discrimination(second).auc};
  const Counts total = first.total();
  if (total.goods <= 1 || total.bads <= 1) return test;
  Counts squares;
  for (std::size_t i = 0; i < sample.size(); ++i) {
    const bool bad = sample.bad[i] != 0;
    const double gap = placement(first, first.position(scores[i]), bad) -
                       placement(second, second.position(others[i]), bad) - (test.auc - test.other_auc);
    squares.add(bad, sample.weight(i) * gap * gap);
  }
  test.std_error =
      std::sqrt(squares.goods / (total.goods - 1) / total.goods + squares.bads / (total.bads - 1) / total.bads);
  return test;
}

double profit_auc(std::span<const double> scores, std::span<const double> rates, const Sample& sample) {
  const Tally of_rates = tally(rates, sample);
  // Among equal scores the goods go first, so that each good is paired only with bads that score strictly less.
  std::vector<std::size_t> order(sample.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, [&](std::size_t i) { return std::tuple(scores[i], sample.bad[i], i); });
  PrefixSums bads(of_rates.size());
  double pairs = 0;
  for (const std::size_t i : order) {
    if (sample.bad[i] != 0) {
      bads.add(of_rates.position(rates[i]), sample.weight(i));
    } else {
      pairs += sample.weight(i) * bads.through(of_rates.position(rates[i]));
    }
  }
  return pairs / (of_rates.total().goods * of_rates.total().bads);
}

}  // namespace scorewright
