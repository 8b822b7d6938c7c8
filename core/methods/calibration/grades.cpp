#include "core/methods/calibration/grades.h"

#include <algorithm>
#include <set>

#include "core/base/error.h"
#include "core/base/strings.h"

namespace scorewright {
namespace {

/// The least score whose PD is below `bound`, by bisection over multiples of 1 / `units`. It is infinite if all or none
/// are.
double first_score_below(const Calibration& calibration, double bound, double units) {
  double low = -1e14;
  double high = 1e14;
  if (bound >= 1 || calibration.pd(low / units) < bound) return -kInfinity;
  if (calibration.pd(high / units) >= bound) return kInfinity;
  while (high - low > 1) {
    const double middle = std::floor((low + high) / 2);
    (calibration.pd(middle / units) < bound ? high : low) = middle;
  }
  return high / units;
}

std::vector<double> optimal_boundaries(const Tally& scores, const GradeOptions& options, std::vector<Text>& warnings) {
  const std::vector<ScoreBand> steps = isotonic_steps(scores);
  const auto wanted = static_cast<std::size_t>(options.count);
  Text obstacle;
  for (const double max_share : {options.max_share, 1.0}) {
    for (std::size_t count = wanted; count > 0; --count) {
      try {
        const auto bands =
            best_grades(steps, {.grades = count, .min_share = options.min_share, .max_share = max_share});
        if (!obstacle.empty()) warnings.push_back(Text::tr("%1 Grades made: %2.").with(obstacle, count));
        std::vector<double> boundaries(bands.size() - 1);
        std::transform(bands.begin() + 1, bands.end(), boundaries.begin(), std::mem_fn(&ScoreBand::score_from));
        return boundaries;
      } catch (const InputError& error) {
        if (obstacle.empty()) obstacle = error.message();
      }
    }
  }
  return {};
}

/// The bands divide the PDs of the middle 98% of the loans, so that a few extreme scores do not stretch them.
std::vector<double> geometric_boundaries(const Tally& scores, const Calibration& calibration, int count, double units) {
  constexpr double kLeastPd = 1e-4;
  const double worst = calibration.pd(scores.values[scores.quantile_index(0.01)]);
  const double best = std::max(calibration.pd(scores.values[scores.quantile_index(0.99)]), kLeastPd);
  std::set<double> boundaries;
  for (int band = 1; band < count; ++band) {
    const double bound = worst * std::pow(best / worst, static_cast<double>(band) / count);
    const double score = first_score_below(calibration, bound, units);
    if (score > scores.values.front() && score <= scores.values.back()) boundaries.insert(score);
  }
  return {boundaries.begin(), boundaries.end()};
}

std::vector<Grade> own_grades(const Tally& scores, const Calibration& calibration, std::span<const double> boundaries,
                              const std::vector<std::string>& names, double units) {
  const auto score_before = [&](double score) { return (std::round(score * units) - 1) / units; };
  std::vector<Grade> grades;
  std::vector<std::string> taken = names;
  double above = kInfinity;
  for (std::size_t g = 0; g <= boundaries.size(); ++g) {
    const bool last = g == boundaries.size();
    // A boundary between two possible scores is rounded up. The 1e-6 keeps a rounding error in the product from adding
    // a whole unit.
    const double from =
        last ? -kInfinity : std::ceil(boundaries[boundaries.size() - 1 - g] * units - 1e-6) / units + 0.0;
    if (g >= taken.size()) taken.push_back(unused_name(std::to_string(g + 1), taken));
    const double to = score_before(above);
    const double mean = mean_pd(scores, calibration, &Calibration::pd, from, to);
    const double middle = last ? to : g == 0 ? from : (from + to) / 2;
    grades.push_back({.name = taken[g],
                      .score_from = from,
                      .pd_from = g == 0 ? 0 : grades.back().pd_to,
                      .pd_to = last ? 1 : calibration.pd(score_before(from)),
                      .pd = is_missing(mean) ? calibration.pd(middle) : mean});
    // Summing can leave the mean of equal PDs a last digit outside their bounds.
    grades.back().pd = std::min(std::max(grades.back().pd, grades.back().pd_from), grades.back().pd_to);
    above = from;
  }
  return grades;
}

}  // namespace

std::size_t Rating::grade_of(double score) const {
  std::size_t grade = 0;
  while (grade + 1 < grades.size() && score < grades[grade].score_from) ++grade;
  return grade;
}

std::vector<std::string> Rating::names() const {
  std::vector<std::string> all(grades.size());
  std::ranges::transform(grades, all.begin(), &Grade::name);
  return all;
}

std::vector<double> Rating::boundaries() const {
  std::vector<double> scores;
  for (const Grade& grade : grades) {
    if (std::isfinite(grade.score_from) && !contains(scores, grade.score_from)) scores.push_back(grade.score_from);
  }
  std::ranges::reverse(scores);
  return scores;
}

std::vector<Counts> Rating::counts(const Tally& scores) const {
  std::vector<Counts> of_grade(grades.size());
  for (std::size_t g = 0; g < grades.size(); ++g) of_grade[g] = scores.in_range(grades[g].score_from, score_above(g));
  return of_grade;
}

void check_options(const GradeOptions& options) {
  require_within("grades", options.count, 1, kMostGrades);
  require_within("min-grade-share", options.min_share, 0, 1);
  require_within("max-grade-share", options.max_share, options.min_share, 1);
  const std::vector<double> boundaries = options.boundaries.value_or(std::vector<double>());
  if (boundaries.size() >= kMostGrades ||
      std::ranges::adjacent_find(boundaries, std::greater_equal()) != boundaries.end() ||
      !std::ranges::all_of(boundaries, [](double score) { return std::abs(score) < 1e9; })) {
    throw UsageError(Text::tr("The boundaries must be fewer than %1 different scores.").with(kMostGrades));
  }
  std::set<std::string> seen;
  for (const std::string& name : options.names) {
    if (trimmed(name).empty()) throw UsageError(Text::tr("A grade needs a name."));
    if (!seen.insert(folded(name)).second) throw UsageError(Text::tr("Two grades are named \"%1\".").with(name));
  }
  if (!options.bank_scale.empty()) check_bank_scale(options.bank_scale);
}

void check_rating(const Rating& rating) {
  const std::vector<Grade>& grades = rating.grades;
  const Calibration& line = rating.calibration;
  const auto is_share = [](double value) { return value >= 0 && value <= 1; };
  const auto disordered = [](const Grade& better, const Grade& worse) {
    return !(better.score_from >= worse.score_from);
  };
  if (!std::isfinite(line.intercept + line.slope + line.shift + line.margin) || !is_share(line.floor) ||
      !std::ranges::all_of(line.steps, [](const ScoreBand& step) { return step.counts.total() > 0; }) ||
      !std::ranges::is_sorted(line.steps, {}, &ScoreBand::score_from) ||
      !std::ranges::all_of(grades, is_share, &Grade::pd) ||
      std::ranges::adjacent_find(grades, disordered) != grades.end() ||
      (!grades.empty() && grades.back().score_from != -kInfinity)) {
    throw InputError(Text::tr("The calibration or the grades are impossible."));
  }
}

std::vector<double> propose_boundaries(const Tally& scores, const Calibration& calibration, const GradeOptions& options,
                                       double units, std::vector<Text>& warnings) {
  if (options.rule == GradeRule::Optimum) return optimal_boundaries(scores, options, warnings);
  std::vector<double> boundaries = options.rule == GradeRule::EqualShares
                                       ? scores.equal_cuts(static_cast<std::size_t>(options.count))
                                       : geometric_boundaries(scores, calibration, options.count, units);
  if (std::ssize(boundaries) + 1 < options.count) {
    warnings.push_back(
        Text::tr("Equal scores stay together, which leaves too few places for %1 grades. Grades made: %2.")
            .with(options.count, boundaries.size() + 1));
  }
  return boundaries;
}

Rating make_rating(const Tally& scores, const Calibration& calibration, const GradeOptions& options, double units,
                   std::vector<Text>& warnings) {
  Rating rating{.calibration = calibration};
  for (const auto& [name, pd_from, pd_to, pd] : options.bank_scale) {
    rating.grades.push_back({.name = name,
                             .score_from = first_score_below(calibration, pd_to, units),
                             .pd_from = pd_from,
                             .pd_to = pd_to,
                             .pd = pd});
  }
  if (rating.grades.empty()) {
    const std::vector<double> boundaries =
        options.boundaries ? *options.boundaries : propose_boundaries(scores, calibration, options, units, warnings);
    rating.grades = own_grades(scores, calibration, boundaries, options.names, units);
    std::vector<std::string> flat;
    for (const Grade& grade : rating.grades) {
      if (std::isfinite(grade.score_from) && calibration.pd(grade.score_from) >= grade.pd_to) {
        flat.push_back(grade.name);
      }
    }
    if (!flat.empty()) {
      warnings.push_back(Text::tr("The PD is the same on both sides of the lower boundary of these grades, as under a "
                                  "floor: %1. Only the score tells them from the next, so consider joining them.")
                             .with(Text::names(flat)));
    }
  }
  return rating;
}

}  // namespace scorewright
