#include "core/methods/calibration/isotonic.h"

#include <algorithm>

#include "core/base/error.h"

namespace scorewright {
namespace {

double squared_error(Counts counts) { return counts.goods * counts.bads / counts.total(); }

/// Empty if no grades meet the limits.
std::vector<ScoreBand> search_grades(std::span<const ScoreBand> steps, const GradeLimits& limits) {
  std::vector<Counts> below{Counts{}};
  for (const ScoreBand& step : steps) below.push_back(below.back() + step.counts);
  struct Best {
    double error = kInfinity;
    std::size_t first = 0;
  };
  // best[k][n] is the best way to put the first n steps into k grades.
  std::vector best(limits.grades + 1, std::vector<Best>(below.size()));
  best[0][0].error = 0;
  for (std::size_t last = 1; last < below.size(); ++last) {
    for (std::size_t first = 0; first < last; ++first) {
      const Counts grade = below[last] - below[first];
      const double share = grade.total() / below.back().total();
      if (share < limits.min_share - 1e-12 || share > limits.max_share + 1e-12) continue;
      for (std::size_t k = 1; k <= limits.grades; ++k) {
        const double error = best[k - 1][first].error + squared_error(grade);
        if (error < best[k][last].error) best[k][last] = {.error = error, .first = first};
      }
    }
  }
  if (best.back().back().error == kInfinity) return {};
  std::vector<ScoreBand> grades(limits.grades);
  for (std::size_t k = limits.grades, last = steps.size(); k > 0; --k) {
    const std::size_t first = best[k][last].first;
    grades[k - 1] = {.score_from = steps[first].score_from,
                     .score_to = steps[last - 1].score_to,
                     .counts = below[last] - below[first]};
    last = first;
  }
  return grades;
}

}  // namespace

std::vector<ScoreBand> isotonic_steps(const Tally& scores) {
  std::vector<ScoreBand> steps;
  for (std::size_t i = 0; i < scores.size(); ++i) {
    ScoreBand step{.score_from = scores.values[i], .score_to = scores.values[i], .counts = scores.at(i)};
    // Equal rates are pooled too, also where fractional weights make them differ in the last digits.
    while (!steps.empty() && step.counts.bad_rate() >= steps.back().counts.bad_rate() - 1e-11) {
      step.score_from = steps.back().score_from;
      step.counts += steps.back().counts;
      steps.pop_back();
    }
    steps.push_back(step);
  }
  return steps;
}

double squared_error(std::span<const ScoreBand> bands) {
  double error = 0;
  for (const ScoreBand& band : bands) error += squared_error(band.counts);
  return error;
}

std::vector<ScoreBand> best_grades(std::span<const ScoreBand> steps, const GradeLimits& limits) {
  require_within("grades", static_cast<double>(limits.grades), 1, 100);
  require_within("min-share", limits.min_share, 0, 1);
  require_within("max-share", limits.max_share, limits.min_share, 1);
  if (limits.grades > steps.size()) {
    throw InputError(
        Text::tr(
            "The isotonic curve has too few steps (%1) for %2 grades with falling rates. Ask for fewer (--grades).")
            .with(steps.size(), limits.grades));
  }
  std::vector<ScoreBand> grades = search_grades(steps, limits);
  if (!grades.empty()) return grades;
  if (search_grades(steps, {.grades = limits.grades, .min_share = limits.min_share}).empty()) {
    throw InputError(Text::tr("The curve's steps cannot form %1 grades of at least %2 each. Ask for fewer (--grades), "
                              "or for less (--min-share).")
                         .with(limits.grades, Text::number(limits.min_share, percent())));
  }
  throw InputError(Text::tr("The curve's steps cannot form %1 grades of at most %2 each. Ask for more (--grades), or "
                            "allow more (--max-share).")
                       .with(limits.grades, Text::number(limits.max_share, percent())));
}

}  // namespace scorewright
