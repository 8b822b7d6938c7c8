#include "core/methods/validation/discrimination.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace scorewright {

Interval Discrimination::auc_interval() const {
  if (is_missing(auc_std_error)) return {.low = kMissing, .high = kMissing};
  return {.low = std::max(auc - kZ95 * auc_std_error, 0.0), .high = std::min(auc + kZ95 * auc_std_error, 1.0)};
}

Interval Discrimination::gini_interval() const {
  const Interval of_auc = auc_interval();
  return {.low = 2 * of_auc.low - 1, .high = 2 * of_auc.high - 1};
}

double placement(const Tally& scores, std::size_t index, bool bad) {
  const Counts twice_below = scores.below[index] + scores.below[index + 1];
  return bad ? 1 - twice_below.goods / 2 / scores.total().goods : twice_below.bads / 2 / scores.total().bads;
}

double ks_critical_value(Counts total) {
  constexpr double kKolmogorov95 = 1.3580986393225507;
  return kKolmogorov95 * std::sqrt(total.total() / (total.goods * total.bads));
}

double ks_test_p(double ks, Counts total) {
  const double z = ks * std::sqrt(total.goods * total.bads / total.total());
  if (z < 0.15) return 1;
  double p = 0;
  for (int k = 1; k <= 100; ++k) p += (k % 2 == 1 ? 2 : -2) * std::exp(-2 * k * k * z * z);
  return std::min(p, 1.0);
}

double auc_of(const Tally& scores) {
  double twice_pairs = 0;
  for (std::size_t i = 0; i < scores.size(); ++i) {
    twice_pairs += scores.at(i).goods * (scores.below[i].bads + scores.below[i + 1].bads);
  }
  return twice_pairs / 2 / (scores.total().goods * scores.total().bads);
}

Discrimination discrimination(const Tally& scores) {
  const Counts total = scores.total();
  if (!total.has_both()) return {};
  const auto of_good = [&](std::size_t i) { return placement(scores, i, false); };
  const auto of_bad = [&](std::size_t i) { return placement(scores, i, true); };
  Discrimination result{.auc = auc_of(scores), .ks = -1};
  for (std::size_t i = 0; i < scores.size(); ++i) {
    const double gap = std::abs(scores.below[i + 1].bads / total.bads - scores.below[i + 1].goods / total.goods);
    if (gap > result.ks) {
      result.ks = gap;
      result.ks_score = scores.values[i];
    }
  }

  if (total.goods <= 1 || total.bads <= 1) return result;
  Counts squares;
  for (std::size_t i = 0; i < scores.size(); ++i) {
    squares.goods += scores.at(i).goods * (of_good(i) - result.auc) * (of_good(i) - result.auc);
    squares.bads += scores.at(i).bads * (of_bad(i) - result.auc) * (of_bad(i) - result.auc);
  }
  result.auc_std_error =
      std::sqrt(squares.goods / (total.goods - 1) / total.goods + squares.bads / (total.bads - 1) / total.bads);
  return result;
}

Tally tally_groups(std::span<const double> scores, std::span<const Counts> counts) {
  std::map<double, Counts> by_score;
  for (std::size_t i = 0; i < counts.size(); ++i) {
    if (counts[i].total() > 0) by_score[scores[i]] += counts[i];
  }
  Tally result;
  for (const auto& [score, group] : by_score) result.append(score, group);
  return result;
}

Tally tally_grades(std::span<const Counts> grades) {
  Tally result;
  for (std::size_t g = grades.size(); g-- > 0;) {
    if (grades[g].total() > 0) result.append(0.0 - static_cast<double>(g), grades[g]);
  }
  return result;
}

std::vector<CurvePoint> curve_points(const Tally& scores, double resolution) {
  const Counts total = scores.total();
  if (!total.has_both()) return {};
  const double ks_score = discrimination(scores).ks_score;
  const auto point_at = [&](std::size_t i) {
    const Counts worst = scores.below[i + 1];
    return CurvePoint{.score = scores.values[i],
                      .share = worst.total() / total.total(),
                      .good_share = worst.goods / total.goods,
                      .bad_share = worst.bads / total.bads,
                      .bad_rate = worst.bad_rate()};
  };
  std::vector<CurvePoint> points{point_at(0)};
  for (std::size_t i = 1; i < scores.size(); ++i) {
    // The distance is measured to the next point, so that the corner before a large group of tied scores is kept.
    const CurvePoint next = point_at(std::min(i + 1, scores.size() - 1));
    const double moved = std::max(next.good_share - points.back().good_share, next.bad_share - points.back().bad_share);
    if (moved >= resolution || i + 1 == scores.size() || scores.values[i] == ks_score) points.push_back(point_at(i));
  }
  return points;
}

Confusion confusion_at(const Tally& scores, double cut_off) {
  const Counts refused = scores.below[scores.position(cut_off)];
  return {.accepted = scores.total() - refused, .refused = refused};
}

double stability_index(std::span<const Counts> expected, std::span<const Counts> actual) {
  const double expected_total = sum(expected).total();
  const double actual_total = sum(actual).total();
  if (expected_total == 0 || actual_total == 0) return kMissing;
  const auto share = [](Counts counts, double total) { return (counts.total() > 0 ? counts.total() : 1) / total; };
  double index = 0;
  for (std::size_t i = 0; i < expected.size(); ++i) {
    if (expected[i].total() == 0 && actual[i].total() == 0) continue;
    const double before = share(expected[i], expected_total);
    const double after = share(actual[i], actual_total);
    index += (after - before) * std::log(after / before);
  }
  return index;
}

}  // namespace scorewright
