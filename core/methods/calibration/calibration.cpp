#include "core/methods/calibration/calibration.h"

#include <algorithm>
#include <cmath>

#include "core/base/error.h"
#include "core/methods/calibration/default_rates.h"
#include "core/methods/regression/inference.h"

namespace scorewright {
namespace {

std::vector<std::size_t> group_edges(const Tally& scores, const CalibrationOptions& options) {
  check_options(options);
  std::vector<std::size_t> wanted{scores.size()};
  if (options.cuts.empty()) wanted = scores.equal_groups(static_cast<std::size_t>(options.groups));
  for (const double cut : options.cuts) wanted.push_back(scores.position(cut));
  std::ranges::sort(wanted);
  std::vector<std::size_t> edges{0};
  for (const std::size_t edge : wanted) {
    if (scores.between(edges.back(), edge).has_both()) edges.push_back(edge);
  }
  // Whatever is left over at the safe end joins the group before it.
  edges.resize(std::max<std::size_t>(edges.size(), 2));
  edges.back() = scores.size();
  return edges;
}

double median_of(const Tally& scores, std::size_t first, std::size_t last) {
  const double middle = (scores.below[first].total() + scores.below[last].total()) / 2;
  std::size_t at = first;
  while (at + 1 < last && scores.below[at + 1].total() < middle) ++at;
  return at + 1 < last && scores.below[at + 1].total() == middle ? (scores.values[at] + scores.values[at + 1]) / 2
                                                                 : scores.values[at];
}

void fit_groups(std::span<const ScoreGroup> groups, Calibration& calibration) {
  if (groups.size() < 2) {
    throw InputError(Text::tr("The frequency method needs at least two groups that each have a good and a bad."));
  }
  double mean_score = 0;
  double mean_log_odds = 0;
  for (const ScoreGroup& group : groups) {
    if (!(group.rate < 1)) {
      throw InputError(Text::tr("The loans that score %1 to %2 have too few performing days for a rate.")
                           .with(group.band.score_from, group.band.score_to));
    }
    mean_score += group.score / static_cast<double>(groups.size());
    mean_log_odds += logit(group.rate) / static_cast<double>(groups.size());
  }
  double products = 0;
  double squares = 0;
  for (const ScoreGroup& group : groups) {
    products += (group.score - mean_score) * (logit(group.rate) - mean_log_odds);
    squares += (group.score - mean_score) * (group.score - mean_score);
  }
  calibration.slope = products / squares;
  calibration.intercept = mean_log_odds - calibration.slope * mean_score;
}

void fit_loans(const Tally& scores, Calibration& calibration) {
  Sample sample;
  for (RowIndex i = 0; i < scores.size(); ++i) {
    if (scores.at(i).goods > 0) sample.add(i, false, scores.at(i).goods);
    if (scores.at(i).bads > 0) sample.add(i, true, scores.at(i).bads);
  }
  const Predictor score = raw_predictor("score", sample.gather(scores.values), sample);
  const Fit fit = fit_model({.sample = &sample}, {&score});
  if (!fit.ok()) throw InputError(fit.failure);
  calibration.slope = fit.coefficients[1] / score.scale;
  calibration.intercept = fit.coefficients[0] - calibration.slope * score.centre;
}

/// The mean PD rises with the shift, so bisection finds the shift to full precision.
double exact_shift(const Tally& scores, Calibration trial, double central_tendency) {
  const auto mean_at = [&](double shift) {
    trial.shift = shift;
    return mean_pd(scores, trial, &Calibration::shifted_pd);
  };
  double low = -40;
  double high = 40;
  if (mean_at(low) > central_tendency || mean_at(high) < central_tendency) {
    throw InputError(Text::tr("No shift gives a mean PD of %1, since steps with a rate of 0% or 100% do not move. Use "
                              "the logistic method.")
                         .with(Text::number(central_tendency, percent(2))));
  }
  for (int halving = 0; halving < 60; ++halving) {
    (mean_at((low + high) / 2) < central_tendency ? low : high) = (low + high) / 2;
  }
  return (low + high) / 2;
}

}  // namespace

double Calibration::fitted_log_odds(double score) const {
  if (steps.empty()) return intercept + slope * score;
  const auto above = std::ranges::upper_bound(steps.begin() + 1, steps.end(), score, {}, &ScoreBand::score_from);
  const Counts counts = std::prev(above)->counts;
  return std::log(counts.bads) - std::log(counts.goods);
}

double Calibration::fitted_pd(double score) const { return logistic(fitted_log_odds(score)); }

double Calibration::shifted_pd(double score) const { return logistic(fitted_log_odds(score) + shift); }

double Calibration::pd(double score) const { return std::clamp(shifted_pd(score) * (1 + margin), floor, 1.0); }

std::vector<ScoreGroup> score_groups(const Tally& scores, std::span<const double> days,
                                     const CalibrationOptions& options) {
  const std::vector<std::size_t> edges = group_edges(scores, options);
  std::vector<ScoreGroup> groups;
  for (std::size_t g = 0; g + 1 < edges.size(); ++g) {
    const Counts counts = scores.between(edges[g], edges[g + 1]);
    double mean = 0;
    double performing = 0;
    for (std::size_t i = edges[g]; i < edges[g + 1]; ++i) {
      mean += scores.values[i] * scores.at(i).total() / counts.total();
      performing += days.empty() ? 0 : days[i];
    }
    groups.push_back(
        {.band = {.score_from = scores.values[edges[g]], .score_to = scores.values[edges[g + 1] - 1], .counts = counts},
         .score = options.median ? median_of(scores, edges[g], edges[g + 1]) : mean,
         .rate = days.empty() ? counts.bad_rate() : censored_rate(counts.bads, performing)});
  }
  return groups;
}

std::vector<double> days_by_score(const Column& days, std::span<const double> scores, const Sample& sample,
                                  const Tally& tallied) {
  std::vector<double> totals(tallied.size());
  for (std::size_t i = 0; i < sample.size(); ++i) {
    const RowIndex row = sample.rows[i];
    if (days.values()[row] < 0) {
      throw InputError(Text::tr("Row %1 has a negative number of days in \"%2\".").with(row + 1, days.name()));
    }
    totals[tallied.position(scores[i])] += sample.weight(i) * days.values()[row];
  }
  return totals;
}

void check_options(const CalibrationOptions& options) {
  require_within("groups", options.groups, 2, 1000);
  require_within("central-tendency", options.central_tendency.value_or(0.5), 1e-6, 1 - 1e-6);
  require_within("margin", options.margin, 0, 10);
  require_within("floor", options.floor, 0, 1);
}

Calibration calibrate(const Tally& scores, std::span<const ScoreGroup> groups, const CalibrationOptions& options) {
  check_options(options);
  Calibration calibration{.margin = options.margin, .floor = options.floor};
  if (options.method == CalibrationMethod::Frequency) fit_groups(groups, calibration);
  if (options.method == CalibrationMethod::Logistic) fit_loans(scores, calibration);
  if (options.method == CalibrationMethod::Isotonic) calibration.steps = isotonic_steps(scores);
  if (const auto tendency = options.central_tendency) {
    calibration.shift = options.shift == Shift::Exact
                            ? exact_shift(scores, calibration, *tendency)
                            : logit(*tendency) - logit(mean_pd(scores, calibration, &Calibration::fitted_pd));
  }
  return calibration;
}

double mean_pd(const Tally& scores, const Calibration& calibration, double (Calibration::*stage)(double) const,
               double low, double high) {
  double loans = 0;
  double expected = 0;
  for (std::size_t i = scores.position(low); i < scores.size() && scores.values[i] <= high; ++i) {
    loans += scores.at(i).total();
    expected += scores.at(i).total() * (calibration.*stage)(scores.values[i]);
  }
  return expected / loans;
}

}  // namespace scorewright
