#include "core/methods/decisions/strategy.h"

#include <algorithm>
#include <numeric>
#include <ranges>

namespace scorewright {
namespace {

/// Sums of the same loans, taken in another order, differ by less than this share.
constexpr double kRounding = 1e-10;

void add_member(Operation& sums, const Stakes& stakes, std::size_t i) {
  const double weight = stakes.sample.weight(i);
  sums.acceptance += weight;
  if (stakes.sample.bad[i] != 0) {
    sums.risk += weight;
    sums.loss += weight * stakes.losses[i];
  } else {
    sums.income += weight * stakes.gains[i];
  }
}

Operation per_applicant(Operation sums, double applicants) {
  for (double* figure : {&sums.acceptance, &sums.risk, &sums.loss, &sums.income}) *figure /= applicants;
  return sums;
}

bool reaches(double value, double mark) { return value >= mark - kRounding * std::abs(mark); }

}  // namespace

Operation Stakes::accepting(std::span<const std::uint8_t> accepted) const {
  Operation sums;
  for (std::size_t i = 0; i < sample.size(); ++i) {
    if (accepted[i] != 0) add_member(sums, *this, i);
  }
  return per_applicant(sums, sample.counts().total());
}

std::vector<Operation> strategy_curve(std::span<const double> scores, const Stakes& stakes) {
  std::vector<std::pair<double, RowIndex>> order(scores.size());
  for (RowIndex i = 0; i < order.size(); ++i) order[i] = {-scores[i], i};
  std::ranges::sort(order);
  const double applicants = stakes.sample.counts().total();
  std::vector<Operation> curve;
  Operation sums;
  for (std::size_t next = 0; next < order.size();) {
    sums.cut_off = scores[order[next].second];
    Counts marginal;
    for (; next < order.size() && scores[order[next].second] == sums.cut_off; ++next) {
      const RowIndex i = order[next].second;
      add_member(sums, stakes, i);
      marginal.add(stakes.sample.bad[i] != 0, stakes.sample.weight(i));
    }
    sums.slope = marginal.bad_rate();
    curve.push_back(per_applicant(sums, applicants));
  }
  return curve;
}

Operation operation_at(std::span<const Operation> curve, double cut_off) {
  const auto refused = std::ranges::partition_point(curve, [&](const Operation& at) { return at.cut_off >= cut_off; });
  Operation found = refused == curve.begin() ? Operation() : *std::prev(refused);
  found.cut_off = cut_off;
  return found;
}

Alternatives alternatives_to(const Operation& today, std::span<const Operation> curve) {
  const auto first = [](auto&& range, const auto& fits) {
    const auto found = std::ranges::find_if(range, fits);
    return found == range.end() ? Operation() : *found;
  };
  Alternatives found;
  found.same_risk =
      first(curve | std::views::reverse, [&](const Operation& at) { return reaches(today.risk, at.risk); });
  found.same_acceptance = first(curve, [&](const Operation& at) { return reaches(at.acceptance, today.acceptance); });
  found.same_profit =
      first(curve, [&](const Operation& at) { return reaches(at.profit(), found.same_acceptance.profit()); });
  const double most = std::ranges::max(curve, {}, &Operation::profit).profit();
  found.best_profit =
      first(curve | std::views::reverse, [&](const Operation& at) { return reaches(at.profit(), most); });
  return found;
}

}  // namespace scorewright
