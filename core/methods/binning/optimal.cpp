#include "core/methods/binning/optimal.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/methods/binning/woe.h"

namespace scorewright {
namespace {

constexpr double kImpossible = -kInfinity;
/// IVs closer than this are equal, and then fewer bins win.
constexpr double kTie = 1e-12;

/// In phase 0 the rate keeps to its first direction, and in phase 1 it has turned.
class Search {
 public:
  Search(std::span<const Counts> cells, Counts total, const Constraints& constraints, Shape shape)
      : edges_(cells.size() + 1),
        most_(std::min(constraints.max_bins, cells.size())),
        least_z_(constraints.max_p < 1 ? -normal_quantile(constraints.max_p / 2) : 0),
        shape_(shape),
        spans_(edges_ * edges_),
        ivs_(spans_.size(), kImpossible),
        states_(spans_.size() * most_ * 2) {
    for (std::size_t first = 0; first < cells.size(); ++first) {
      Counts counts;
      for (std::size_t last = first + 1; last < edges_; ++last) {
        counts += cells[last - 1];
        spans_[span(first, last)] = counts;
        if (counts.has_both() && counts.total() >= constraints.min_count * (1 - kTie)) {
          ivs_[span(first, last)] = information_value(counts, total);
        }
      }
    }
    for (std::size_t last = 1; last < edges_; ++last) state(0, last, 0, 0).iv = ivs_[span(0, last)];
    for (std::size_t first = 1; first < edges_; ++first) {
      for (std::size_t last = first + 1; last < edges_; ++last) {
        for (std::size_t before = 0; before < first && ivs_[span(first, last)] != kImpossible; ++before) {
          extend(before, first, last);
        }
      }
    }
    one_bin_iv_ = information_value(spans_[span(0, edges_ - 1)], total);
  }

  /// The best partition that never turns, or that may.
  Partition best(bool may_turn) {
    Partition result{.iv = one_bin_iv_};
    double best_iv = state(0, edges_ - 1, 0, 0).iv;
    for (std::size_t cuts = 1; cuts < most_; ++cuts) {
      for (std::size_t phase = 0; phase < (may_turn ? 2U : 1U); ++phase) {
        for (std::size_t first = 1; first + 1 < edges_; ++first) {
          if (state(first, edges_ - 1, cuts, phase).iv <= best_iv + kTie) continue;
          best_iv = state(first, edges_ - 1, cuts, phase).iv;
          result = {.starts = trace(first, cuts, phase), .iv = best_iv};
        }
      }
    }
    return result;
  }

 private:
  struct State {
    double iv = kImpossible;
    std::uint32_t before = 0;
    std::uint32_t phase_before = 0;
  };

  [[nodiscard]] std::size_t span(std::size_t first, std::size_t last) const { return first * edges_ + last; }
  State& state(std::size_t first, std::size_t last, std::size_t cuts, std::size_t phase) {
    return states_[(span(first, last) * most_ + cuts) * 2 + phase];
  }

  /// Tries the bin [first, last) after every partition that ends with the bin [before, first).
  void extend(std::size_t before, std::size_t first, std::size_t last) {
    if (ivs_[span(before, first)] == kImpossible) return;
    const Counts left = spans_[span(before, first)];
    const Counts right = spans_[span(first, last)];
    if (least_z_ > 0 && std::abs(two_rate_z(left.bads, left.total(), right.bads, right.total())) < least_z_) return;
    const double rise = right.bads * left.goods - left.bads * right.goods;
    const double onward = shape_ == Shape::Free ? 1 : shape_ == Shape::Peak ? rise : -rise;
    for (std::size_t cuts = 1; cuts < most_; ++cuts) {
      const auto offer = [&](std::uint32_t from, std::size_t to) {
        const double iv = state(before, first, cuts - 1, from).iv + ivs_[span(first, last)];
        State& target = state(first, last, cuts, to);
        if (iv > target.iv) target = {.iv = iv, .before = static_cast<std::uint32_t>(before), .phase_before = from};
      };
      if (onward >= 0) offer(0, 0);
      if (onward < 0) offer(0, 1);
      if (onward <= 0) offer(1, 1);
    }
  }

  std::vector<std::size_t> trace(std::size_t first, std::size_t cuts, std::size_t phase) {
    std::vector<std::size_t> starts(cuts);
    for (std::size_t last = edges_ - 1; cuts > 0; --cuts) {
      const State& step = state(first, last, cuts, phase);
      starts[cuts - 1] = last = first;
      first = step.before;
      phase = step.phase_before;
    }
    return starts;
  }

  std::size_t edges_;
  std::size_t most_;
  double least_z_;
  Shape shape_;
  std::vector<Counts> spans_;
  std::vector<double> ivs_;
  std::vector<State> states_;
  double one_bin_iv_ = 0;
};

Partition better(Partition a, Partition b) {
  return b.iv > a.iv + kTie || (a.starts.empty() && b.iv >= a.iv) ? std::move(b) : std::move(a);
}

}  // namespace

Partition best_partition(std::span<const Counts> cells, Counts total, const Constraints& constraints) {
  if (cells.empty()) return {};
  const auto search = [&](Shape shape) { return Search(cells, total, constraints, shape); };
  switch (constraints.shape) {
    case Shape::Ascending:
      return search(Shape::Peak).best(false);
    case Shape::Descending:
      return search(Shape::Valley).best(false);
    case Shape::Peak:
    case Shape::Valley:
    case Shape::Free:
      return search(constraints.shape).best(true);
    case Shape::Auto:
      break;
  }
  Search peak = search(Shape::Peak);
  Search valley = search(Shape::Valley);
  const Partition straight = better(peak.best(false), valley.best(false));
  const Partition bent = better(peak.best(true), valley.best(true));
  return bent.iv > straight.iv * (1 + constraints.bend_gain) + kTie ? bent : straight;
}

}  // namespace scorewright
