#include "core/stats/ordered_quadratic.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>

namespace scorewright {
namespace {

/// Neighbours that move as one. It cannot move at all if it holds a fixed unknown.
struct Pool {
  std::size_t first = 0;
  std::size_t last = 0;
  std::optional<std::size_t> anchor;
};

std::vector<Pool> pools_of(const std::vector<bool>& tied_to_next, const std::vector<bool>& fixed) {
  std::vector<Pool> pools;
  for (std::size_t i = 0; i < fixed.size(); ++i) {
    if (i == 0 || !tied_to_next[i - 1]) pools.push_back({.first = i});
    pools.back().last = i + 1;
    if (fixed[i]) pools.back().anchor = i;
  }
  return pools;
}

/// The best move with the pools held together.
std::vector<double> best_move(std::vector<Pool> pools, std::span<const double> slope, const Matrix& h) {
  std::erase_if(pools, [](const Pool& pool) { return pool.anchor.has_value(); });
  Matrix members(slope.size(), pools.size());
  for (std::size_t p = 0; p < pools.size(); ++p) {
    for (std::size_t i = pools[p].first; i < pools[p].last; ++i) members(i, p) = 1;
  }
  const Matrix sums = transposed(members);
  const auto precision = inverse(sums * h * members);
  return precision ? members * (*precision * (sums * slope)) : std::vector<double>(slope.size());
}

/// The tie whose two sides pull apart most, if any do. The side with an anchor cannot move, so the other one tells.
std::optional<std::size_t> tie_to_release(const std::vector<Pool>& pools, std::span<const double> slope) {
  std::optional<std::size_t> tie;
  double strongest = 1e-7;
  for (const Pool& pool : pools) {
    double whole = 0;
    for (std::size_t i = pool.first; i < pool.last; ++i) whole += slope[i];
    double lower = 0;
    for (std::size_t i = pool.first; i + 1 < pool.last; ++i) {
      lower += slope[i];
      const double pull = pool.anchor.value_or(SIZE_MAX) <= i ? whole - lower : -lower;
      if (pull > strongest) tie = i;
      strongest = std::max(strongest, pull);
    }
  }
  return tie;
}

}  // namespace

std::vector<double> OrderedQuadratic::maximise(std::span<const double> start, std::span<const double> g,
                                               const Matrix& h) const {
  std::vector<double> x(start.begin(), start.end());
  std::vector<bool> tied(x.size());
  for (const std::size_t i : not_above_next) tied[i] = x[i] >= x[i + 1];
  const auto slope_at_x = [&] {
    std::vector<double> moved(x.size());
    for (std::size_t i = 0; i < x.size(); ++i) moved[i] = x[i] - start[i];
    std::vector<double> slope = h * moved;
    for (std::size_t i = 0; i < x.size(); ++i) slope[i] = g[i] - slope[i];
    return slope;
  };
  for (std::size_t round = 0; round < 20 * x.size(); ++round) {
    const std::vector<double> move = best_move(pools_of(tied, fixed), slope_at_x(), h);
    double length = 1;
    std::optional<std::size_t> blocking;
    for (const std::size_t i : not_above_next) {
      const double closing = move[i] - move[i + 1];
      if (tied[i] || closing <= 0 || (x[i + 1] - x[i]) / closing >= length) continue;
      length = std::max(0.0, (x[i + 1] - x[i]) / closing);
      blocking = i;
    }
    for (std::size_t i = 0; i < x.size(); ++i) x[i] += length * move[i];
    if (blocking) tied[*blocking] = true;
    const std::vector<Pool> pools = pools_of(tied, fixed);
    for (const Pool& pool : pools) {
      std::ranges::fill(std::span(x).subspan(pool.first, pool.last - pool.first),
                        double{x[pool.anchor.value_or(pool.first)]});
    }
    if (blocking) continue;
    const auto tie = tie_to_release(pools, slope_at_x());
    if (!tie) break;
    tied[*tie] = false;
  }
  return x;
}

}  // namespace scorewright
