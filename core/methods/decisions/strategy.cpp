#include "core/methods/decisions/strategy.h"

#include <algorithm>
#include <numeric>
#include <ranges>

namespace scorewright {
namespace {

/// Sums of the same loans, taken in another order, differ by less than this share.
constexpr double kRounding = 1e-10;

void add_member(OperatingPoint& sums, const GainsAndLosses& gains_and_losses, std::size_t i) {
  const double weight = gains_and_losses.sample.weight(i);
  sums.acceptance += weight;
  if (gains_and_losses.sample.bad[i] != 0) {
    sums.risk += weight;
    sums.loss += weight * gains_and_losses.losses[i];
  } else {
    sums.income += weight * gains_and_losses.gains[i];
  }
}

OperatingPoint per_applicant(OperatingPoint sums, double applicants) {
  for (double* figure : {&sums.acceptance, &sums.risk, &sums.loss, &sums.income}) *figure /= applicants;
  return sums;
}

bool reaches(double value, double mark) { return value >= mark - kRounding * std::abs(mark); }

}  // namespace

OperatingPoint GainsAndLosses::accepting(std::span<const std::uint8_t> accepted) const {
  OperatingPoint sums;
  for (std::size_t i = 0; i < sample.size(); ++i) {
    if (accepted[i] != 0) add_member(sums, *this, i);
  }
  return per_applicant(sums, sample.counts().total());
}

std::vector<OperatingPoint> strategy_curve(std::span<const double> scores, const GainsAndLosses& gains_and_losses) {
  std::vector<std::pair<double, RowIndex>> order(scores.size());
  for (RowIndex i = 0; i < order.size(); ++i) order[i] = {-scores[i], i};
  std::ranges::sort(order);
  const double applicants = gains_and_losses.sample.counts().total();
  std::vector<OperatingPoint> curve;
  OperatingPoint sums;
  for (std::size_t next = 0; next < order.size();) {
    sums.cut_off = scores[order[next].second];
    Counts marginal;
    for (; next < order.size() && scores[order[next].second] == sums.cut_off; ++next) {
      const RowIndex i = order[next].second;
      add_member(sums, gains_and_losses, i);
      marginal.add(gains_and_losses.sample.bad[i] != 0, gains_and_losses.sample.weight(i));
    }
    sums.slope = marginal.bad_rate();
    curve.push_back(per_applicant(sums, applicants));
  }
  return curve;
}

OperatingPoint operating_point_at(std::span<const OperatingPoint> curve, double cut_off) {
  const auto refused =
      std::ranges::partition_point(curve, [&](const OperatingPoint& at) { return at.cut_off >= cut_off; });
  OperatingPoint found = refused == curve.begin() ? OperatingPoint() : *std::prev(refused);
  found.cut_off = cut_off;
  return found;
}

Alternatives alternatives_to(const OperatingPoint& today, std::span<const OperatingPoint> curve) {
  const auto first = [](auto&& range, const auto& fits) {
    const auto found = std::ranges::find_if(range, fits);
    return found == range.end() ? OperatingPoint() : *found;
  };
  Alternatives found;
  found.same_risk =
      first(curve | std::views::reverse, [&](const OperatingPoint& at) { return reaches(today.risk, at.risk); });
  found.same_acceptance =
      first(curve, [&](const OperatingPoint& at) { return reaches(at.acceptance, today.acceptance); });
  found.same_profit =
      first(curve, [&](const OperatingPoint& at) { return reaches(at.profit(), found.same_acceptance.profit()); });
  const double most = std::ranges::max(curve, {}, &OperatingPoint::profit).profit();
  found.best_profit =
      first(curve | std::views::reverse, [&](const OperatingPoint& at) { return reaches(at.profit(), most); });
  return found;
}

}  // namespace scorewright
