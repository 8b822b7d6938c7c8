#include "core/stats/ordered_quadratic.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>

namespace scorewright {
namespace {

/// Neighbouring unknowns that active constraints hold equal. A pool that contains a fixed unknown cannot change.
struct Pool {
  std::size_t first = 0;
  std::size_t last = 0;
  std::optional<std::size_t> fixed_index;
};

std::vector<Pool> pools_of(const std::vector<bool>& tied_to_next, const std::vector<bool>& fixed) {
  std::vector<Pool> pools;
  for (std::size_t i = 0; i < fixed.size(); ++i) {
    if (i == 0 || !tied_to_next[i - 1]) pools.push_back({.first = i});
    pools.back().last = i + 1;
    if (fixed[i]) pools.back().fixed_index = i;
  }
  return pools;
}

/// The step that maximises the objective while the unknowns of each pool stay equal.
std::vector<double> best_move(std::vector<Pool> pools, std::span<const double> slope, const Matrix& h) {
  std::erase_if(pools, [](const Pool& pool) { return pool.fixed_index.has_value(); });
  Matrix members(slope.size(), pools.size());
  for (std::size_t p = 0; p < pools.size(); ++p) {
    for (std::size_t i = pools[p].first; i < pools[p].last; ++i) members(i, p) = 1;
  }
  const Matrix sums = transposed(members);
  const auto precision = inverse(sums * h * members);
  return precision ? members * (*precision * (sums * slope)) : std::vector<double>(slope.size());
}

/// The active constraint whose Lagrange multiplier has the wrong sign by the most, if there is one. A side of a pool
/// that contains the fixed unknown cannot change, so the multiplier is taken from the other side.
std::optional<std::size_t> tie_to_release(const std::vector<Pool>& pools, std::span<const double> slope) {
  std::optional<std::size_t> tie;
  double strongest = 1e-7;
  for (const Pool& pool : pools) {
    double whole = 0;
    for (std::size_t i = pool.first; i < pool.last; ++i) whole += slope[i];
    double lower = 0;
    for (std::size_t i = pool.first; i + 1 < pool.last; ++i) {
      lower += slope[i];
      const double violation = pool.fixed_index.value_or(SIZE_MAX) <= i ? whole - lower : -lower;
      if (violation > strongest) tie = i;
      strongest = std::max(strongest, violation);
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
                        double{x[pool.fixed_index.value_or(pool.first)]});
    }
    if (blocking) continue;
    const auto tie = tie_to_release(pools, slope_at_x());
    if (!tie) break;
    tied[*tie] = false;
  }
  return x;
}

}  // namespace scorewright
