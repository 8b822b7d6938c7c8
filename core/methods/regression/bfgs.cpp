#include "core/methods/regression/bfgs.h"

#include <algorithm>
#include <cmath>

namespace scorewright {
namespace {

constexpr int kMostPasses = 10;
constexpr double kShortStep = 1e-4;
/// The squared length of a step in standard errors, which is twice what it adds to the log-likelihood.
constexpr double kSmallGain = 1e-3;

struct Trail {
  Climber* climber = nullptr;
  std::vector<double> step;
  std::vector<double> gradient;
  double log_likelihood = -kInfinity;
};

/// Makes the covariance agree with how the gradient fell over the last step.
void learn_curvature(Matrix& covariance, std::span<const double> step, std::span<const double> fall) {
  const double curvature = dot(step, fall);
  if (!(curvature > 0)) return;
  const std::vector<double> expected = covariance * fall;
  const double stretch = 1 + dot(fall, expected) / curvature;
  for (std::size_t i = 0; i < step.size(); ++i) {
    for (std::size_t j = 0; j < step.size(); ++j) {
      covariance(i, j) += (stretch * step[i] * step[j] - expected[i] * step[j] - step[i] * expected[j]) / curvature;
    }
  }
}

/// Returns false once the climber has arrived or is lost.
bool advance(Trail& trail, const Slope& slope) {
  Climber& climber = *trail.climber;
  if (!(slope.log_likelihood > trail.log_likelihood)) return false;
  std::vector<double> gradient(climber.terms.size());
  std::ranges::transform(climber.terms, gradient.begin(), [&](std::size_t term) { return slope.gradient[term]; });
  if (!trail.step.empty()) {
    std::ranges::transform(trail.gradient, gradient, trail.gradient.begin(), std::minus());
    learn_curvature(climber.covariance, trail.step, trail.gradient);
  }
  trail = {.climber = &climber,
           .step = climber.covariance * gradient,
           .gradient = gradient,
           .log_likelihood = slope.log_likelihood};
  std::ranges::transform(climber.coefficients, trail.step, climber.coefficients.begin(), std::plus());
  const double gain = dot(trail.step, gradient);
  climber.log_likelihood = slope.log_likelihood + gain / 2;
  climber.arrived =
      gain < kSmallGain && std::ranges::all_of(trail.step, [](double move) { return std::abs(move) < kShortStep; });
  return !climber.arrived;
}

}  // namespace

void climb(const Problem& problem, const Design& design, std::span<Climber> climbers) {
  if (has_raw_value(design)) return;
  std::vector<Trail> trails;
  for (Climber& climber : climbers) {
    if (!climber.terms.empty()) trails.push_back({.climber = &climber});
  }
  for (int pass = 0; pass < kMostPasses && !trails.empty(); ++pass) {
    std::vector<std::vector<double>> points;
    for (const Trail& trail : trails) {
      std::vector<double>& point = points.emplace_back(term_count(design));
      for (std::size_t i = 0; i < trail.climber->terms.size(); ++i) {
        point[trail.climber->terms[i]] = trail.climber->coefficients[i];
      }
    }
    const std::vector<Slope> slopes = slopes_at(problem, design, points);
    for (std::size_t i = 0; i < trails.size(); ++i) {
      if (!advance(trails[i], slopes[i])) trails[i].climber = nullptr;
    }
    std::erase_if(trails, [](const Trail& trail) { return trail.climber == nullptr; });
  }
}

}  // namespace scorewright
