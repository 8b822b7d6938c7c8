#include "core/methods/regression/bfgs.h"

#include <algorithm>
#include <cmath>

namespace scorewright {
namespace {

constexpr int kMostPasses = 10;
constexpr double kShortStep = 1e-4;
/// The squared length of a step in standard errors, which is twice what it adds to the log-likelihood.
constexpr double kSmallGain = 1e-3;

struct BfgsRun {
  BfgsState* state = nullptr;
  std::vector<double> step;
  std::vector<double> gradient;
  double log_likelihood = -kInfinity;
};

/// The BFGS update of the inverse information matrix, from the last step and the decrease in the gradient over it.
void bfgs_update(Matrix& covariance, std::span<const double> step, std::span<const double> gradient_decrease) {
  const double curvature = dot(step, gradient_decrease);
  if (!(curvature > 0)) return;
  const std::vector<double> expected = covariance * gradient_decrease;
  const double stretch = 1 + dot(gradient_decrease, expected) / curvature;
  for (std::size_t i = 0; i < step.size(); ++i) {
    for (std::size_t j = 0; j < step.size(); ++j) {
      covariance(i, j) += (stretch * step[i] * step[j] - expected[i] * step[j] - step[i] * expected[j]) / curvature;
    }
  }
}

/// Takes one BFGS step. Returns false once the model has converged, or if its likelihood did not rise.
bool advance(BfgsRun& run, const LikelihoodGradient& slope) {
  BfgsState& state = *run.state;
  if (!(slope.log_likelihood > run.log_likelihood)) return false;
  std::vector<double> gradient(state.terms.size());
  std::ranges::transform(state.terms, gradient.begin(), [&](std::size_t term) { return slope.gradient[term]; });
  if (!run.step.empty()) {
    std::ranges::transform(run.gradient, gradient, run.gradient.begin(), std::minus());
    bfgs_update(state.covariance, run.step, run.gradient);
  }
  run = {.state = &state,
         .step = state.covariance * gradient,
         .gradient = gradient,
         .log_likelihood = slope.log_likelihood};
  std::ranges::transform(state.coefficients, run.step, state.coefficients.begin(), std::plus());
  const double gain = dot(run.step, gradient);
  state.log_likelihood = slope.log_likelihood + gain / 2;
  state.has_converged =
      gain < kSmallGain && std::ranges::all_of(run.step, [](double move) { return std::abs(move) < kShortStep; });
  return !state.has_converged;
}

}  // namespace

void maximise_bfgs(const Problem& problem, const Design& design, std::span<BfgsState> states) {
  if (has_raw_value(design)) return;
  std::vector<BfgsRun> runs;
  for (BfgsState& state : states) {
    if (!state.terms.empty()) runs.push_back({.state = &state});
  }
  for (int pass = 0; pass < kMostPasses && !runs.empty(); ++pass) {
    std::vector<std::vector<double>> points;
    for (const BfgsRun& run : runs) {
      std::vector<double>& point = points.emplace_back(term_count(design));
      for (std::size_t i = 0; i < run.state->terms.size(); ++i) {
        point[run.state->terms[i]] = run.state->coefficients[i];
      }
    }
    const std::vector<LikelihoodGradient> slopes = gradients_at(problem, design, points);
    for (std::size_t i = 0; i < runs.size(); ++i) {
      if (!advance(runs[i], slopes[i])) runs[i].state = nullptr;
    }
    std::erase_if(runs, [](const BfgsRun& run) { return run.state == nullptr; });
  }
}

}  // namespace scorewright
