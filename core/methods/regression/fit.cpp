#include "core/methods/regression/fit.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/methods/regression/bfgs.h"
#include "core/stats/distributions.h"

namespace scorewright {
namespace {

constexpr int kMostIterations = 200;
/// The squared length of the next step, in standard errors, at which the search ends.
constexpr double kConverged = 1e-11;
/// It also ends at a step this short, which leaves the coefficients right to 1e-12 and their errors to 1e-6 of
/// themselves.
constexpr double kNegligibleStep = 1e-6;

std::pair<const Predictor*, std::string> owner_of(const Design& design, std::size_t term) {
  for (std::size_t i = design.size(); i-- > 0;) {
    if (const std::size_t first = first_term(design, i); term >= first) {
      return {design[i], design[i]->terms[term - first]};
    }
  }
  return {design.empty() ? nullptr : design.front(), "(intercept)"};
}

Fit failed(Fit fit, std::size_t term, const Text& problem) {
  const auto [predictor, name] = owner_of(fit.design, term);
  fit.failing_predictor = predictor;
  fit.failure = problem.with(name);
  return fit;
}

Fit separated(Fit fit, std::span<const double> diverging) {
  const auto terms = diverging.subspan(std::min<std::size_t>(1, diverging.size() - 1));
  const auto largest = std::ranges::max_element(terms, {}, [](double value) { return std::abs(value); });
  return failed(std::move(fit), static_cast<std::size_t>(&*largest - diverging.data()),
                Text::tr("Perfect separation: \"%1\" tells goods from bads without error, in all or some of the rows, "
                         "so it has no finite coefficient."));
}

/// Names the term that the others explain, if there is one. Otherwise the information vanished through separation.
Fit singular(const Problem& problem, Fit fit) {
  const Matrix products = derivatives_at(problem, fit.design, std::vector<double>(fit.coefficients.size())).information;
  if (const auto term = first_dependent_column(products)) {
    return failed(std::move(fit), *term,
                  Text::tr("Collinearity: \"%1\" is constant, or follows exactly from the terms before it."));
  }
  const std::vector<double> diverging = fit.coefficients;
  return separated(std::move(fit), diverging);
}

std::vector<std::size_t> terms_of(const Design& design, std::size_t index) {
  std::vector<std::size_t> terms(design[index]->terms.size());
  std::iota(terms.begin(), terms.end(), first_term(design, index));
  return terms;
}

/// A predictor's coefficients, multiplied by the inverse of their covariance matrix.
std::vector<double> precision_weighted(const Fit& model, const std::vector<std::size_t>& terms) {
  std::vector<double> own(terms.size());
  std::ranges::transform(terms, own.begin(), [&](std::size_t term) { return model.coefficients[term]; });
  const auto precision = inverse(model.covariance.select(terms));
  return precision ? *precision * own : std::vector<double>(terms.size());
}

/// Fisher scoring from the coefficients in `fit`. The candidates' derivatives are kept only if the first pass is also
/// the last.
Fit fit_from(const Problem& problem, Fit fit, const Design& candidates = {}) {
  Derivatives here = derivatives_at(problem, fit.design, fit.coefficients, candidates);
  for (int iteration = 0; iteration < kMostIterations; ++iteration) {
    auto covariance = inverse(here.information);
    if (!covariance) return singular(problem, std::move(fit));
    std::vector<double> step = *covariance * here.gradient;
    const double decrement = dot(step, here.gradient);
    const std::vector<double> from = fit.coefficients;
    const auto advance = [&](double length) {
      for (std::size_t i = 0; i < from.size(); ++i) fit.coefficients[i] = from[i] + length * step[i];
    };
    advance(1);
    const bool negligible = !has_raw_value(fit.design) &&
                            std::ranges::all_of(step, [](double move) { return std::abs(move) < kNegligibleStep; });
    if (decrement < kConverged || negligible) {
      // Under separation the likelihood flattens out while some coefficient still takes long steps.
      for (std::size_t i = 0; i < from.size(); ++i) {
        if (std::abs(step[i]) > 1e-3 * std::max(1.0, std::abs(from[i]))) return separated(std::move(fit), step);
      }
      fit.covariance = std::move(*covariance);
      fit.log_likelihood = here.log_likelihood + decrement / 2;
      fit.candidates = std::move(here.candidates);
      for (Candidate& candidate : fit.candidates) {
        std::ranges::transform(candidate.gradient, candidate.cross * step, candidate.gradient.begin(), std::minus());
      }
      return fit;
    }
    const double floor = here.log_likelihood - 1e-11 * std::abs(here.log_likelihood);
    here = derivatives_at(problem, fit.design, fit.coefficients);
    for (int halvings = 1; !(here.log_likelihood >= floor) && halvings < 40; ++halvings) {
      advance(std::ldexp(1.0, -halvings));
      here = derivatives_at(problem, fit.design, fit.coefficients);
    }
  }
  fit.failure = Text::tr("The fit did not converge in %1 iterations. Look for extreme values, and cap or bin them.")
                    .with(kMostIterations);
  fit.failing_predictor = fit.design.empty() ? nullptr : fit.design.back();
  return fit;
}

std::vector<Candidate> candidate_derivatives(const Problem& problem, const Fit& model, const Design& wanted) {
  std::vector<Candidate> found;
  for (const Predictor* predictor : wanted) {
    const auto known = std::ranges::find(model.candidates, predictor, &Candidate::predictor);
    if (known == model.candidates.end()) {
      return derivatives_at(problem, model.design, model.coefficients, wanted).candidates;
    }
    found.push_back(*known);
  }
  return found;
}

/// The covariance that the candidate's coefficients would have if it entered. Empty if it is collinear with the model.
std::optional<Matrix> covariance_on_entry(const Fit& model, const Candidate& candidate) {
  if (candidate.gradient.empty()) return std::nullopt;
  Matrix unexplained = candidate.cross * model.covariance * transposed(candidate.cross);
  for (std::size_t i = 0; i < unexplained.rows(); ++i) {
    for (std::size_t j = 0; j < unexplained.rows(); ++j) unexplained(i, j) = candidate.own(i, j) - unexplained(i, j);
    if (unexplained(i, i) <= 1e-9 * candidate.own(i, i)) return std::nullopt;
  }
  return inverse(unexplained);
}

/// A larger variance of the linear predictor raises the expected number of bads, which a Newton step ignores. This is
/// how far to lower the intercept to correct that, for each unit of χ². It is only an approximation, to save a pass.
double intercept_correction(const Problem& problem) {
  const Counts total = problem.sample->counts();
  return problem.link == Link::Logit ? (total.goods - total.bads) / (2 * total.goods * total.bads) : 0;
}

/// The start for the model with the candidate added: one Newton step from the smaller model, with the candidate's terms
/// numbered from `first`. If the candidate is collinear with the model, the state has no terms and BFGS skips it.
BfgsState start_with(const Fit& model, const Candidate& candidate, std::size_t first, double correction) {
  const auto own = covariance_on_entry(model, candidate);
  if (!own) return {.coefficients = model.coefficients};
  const std::size_t old_terms = model.coefficients.size();
  const std::size_t terms = old_terms + own->rows();
  // The derivative of every coefficient with respect to each of the candidate's.
  const Matrix displaced = candidate.cross * model.covariance;
  Matrix follows(terms, own->rows());
  for (std::size_t j = 0; j < own->rows(); ++j) {
    for (std::size_t i = 0; i < old_terms; ++i) follows(i, j) = -displaced(j, i);
    follows(old_terms + j, j) = 1;
    follows(0, j) -= correction * candidate.gradient[j];
  }
  BfgsState state{.coefficients = follows * (*own * candidate.gradient)};
  for (std::size_t j = 0; j < own->rows(); ++j) follows(0, j) -= correction * candidate.gradient[j];
  state.covariance = follows * *own * transposed(follows);
  for (std::size_t i = 0; i < terms; ++i) state.terms.push_back(i < old_terms ? i : first + i - old_terms);
  for (std::size_t i = 0; i < old_terms; ++i) {
    state.coefficients[i] += model.coefficients[i];
    for (std::size_t j = 0; j < old_terms; ++j) state.covariance(i, j) += model.covariance(i, j);
  }
  return state;
}

/// The start for the model without one predictor: the other coefficients are adjusted for its removal, by the quadratic
/// approximation of the log-likelihood.
BfgsState start_without(const Fit& model, std::size_t index, double correction) {
  const std::vector<std::size_t> leaving = terms_of(model.design, index);
  const std::vector<double> pull = precision_weighted(model, leaving);
  const Matrix precision = inverse(model.covariance.select(leaving)).value_or(Matrix(leaving.size(), leaving.size()));
  BfgsState state;
  for (std::size_t term = 0; term < model.coefficients.size(); ++term) {
    if (!std::ranges::binary_search(leaving, term)) state.terms.push_back(term);
  }
  Matrix shared(state.terms.size(), leaving.size());
  for (std::size_t i = 0; i < shared.rows(); ++i) {
    for (std::size_t j = 0; j < shared.columns(); ++j) shared(i, j) = model.covariance(state.terms[i], leaving[j]);
  }
  state.coefficients = shared * pull;
  state.covariance = shared * precision * transposed(shared);
  for (std::size_t i = 0; i < shared.rows(); ++i) {
    state.coefficients[i] = model.coefficients[state.terms[i]] - state.coefficients[i];
    for (std::size_t j = 0; j < shared.rows(); ++j) {
      state.covariance(i, j) = model.covariance(state.terms[i], state.terms[j]) - state.covariance(i, j);
    }
  }
  state.coefficients[0] -= correction * wald_test(model, index).value;
  return state;
}

Design without(Design design, std::size_t index) {
  design.erase(design.begin() + static_cast<std::ptrdiff_t>(index));
  return design;
}

Fit converged(const Design& design, const BfgsState& state) {
  return {.design = design, .coefficients = state.coefficients, .log_likelihood = state.log_likelihood};
}

/// Takes BFGS steps to near the maximum. One pass of Fisher scoring then usually both completes the fit and computes
/// the candidates' derivatives.
Fit finish(const Problem& problem, Design design, BfgsState& state, const Design& candidates) {
  std::vector<double> start = state.coefficients;
  maximise_bfgs(problem, design, {&state, 1});
  if (state.has_converged) {
    if (Fit fit = fit_from(problem, converged(design, state), candidates); fit.ok()) return fit;
  }
  return fit_model(problem, std::move(design), std::move(start));
}

}  // namespace

Fit fit_model(const Problem& problem, Design design, std::vector<double> start) {
  const auto from = [&](std::vector<double> coefficients) {
    coefficients.resize(term_count(design));
    return fit_from(problem, {.design = design, .coefficients = std::move(coefficients)});
  };
  // A start taken from another model can be far off, so a fit that fails from it is retried from the intercept-only
  // model.
  if (!start.empty()) {
    if (Fit fit = from(std::move(start)); fit.ok()) return fit;
  }
  return from({linear_for(problem.sample->counts().bad_rate(), problem.link)});
}

Fit fit_with(const Problem& problem, const Fit& model, const Predictor* added, const Design& candidates) {
  Design design = model.design;
  design.push_back(added);
  BfgsState state = start_with(model, candidate_derivatives(problem, model, {added}).front(), model.coefficients.size(),
                               intercept_correction(problem));
  return finish(problem, std::move(design), state, candidates);
}

Fit fit_without(const Problem& problem, const Fit& model, std::size_t index, const Design& candidates) {
  BfgsState state = start_without(model, index, intercept_correction(problem));
  std::iota(state.terms.begin(), state.terms.end(), 0);
  return finish(problem, without(model.design, index), state, candidates);
}

std::vector<Fit> each_with(const Problem& problem, const Fit& model, const Design& added) {
  // The models of a batch share one design, so each is also evaluated on the others' added terms. That cost limits the
  // size of a batch.
  constexpr std::size_t kBatchSize = 12;
  const std::vector<Candidate> candidates = candidate_derivatives(problem, model, added);
  const double correction = intercept_correction(problem);
  std::vector<Fit> fits;
  for (std::size_t first = 0; first < added.size(); first += kBatchSize) {
    Design shared = model.design;
    std::vector<BfgsState> states;
    for (std::size_t i = first; i < std::min(first + kBatchSize, added.size()); ++i) {
      states.push_back(start_with(model, candidates[i], term_count(shared), correction));
      shared.push_back(added[i]);
    }
    maximise_bfgs(problem, shared, states);
    for (const BfgsState& state : states) {
      Design design = model.design;
      design.push_back(added[fits.size()]);
      fits.push_back(state.has_converged ? converged(design, state) : fit_model(problem, design, model.coefficients));
    }
  }
  return fits;
}

std::vector<Fit> each_without(const Problem& problem, const Fit& model) {
  std::vector<BfgsState> states(model.design.size());
  const double correction = intercept_correction(problem);
  for (std::size_t i = 0; i < states.size(); ++i) states[i] = start_without(model, i, correction);
  maximise_bfgs(problem, model.design, states);
  std::vector<Fit> fits(states.size());
  for (std::size_t i = 0; i < fits.size(); ++i) {
    const Design design = without(model.design, i);
    fits[i] = states[i].has_converged ? converged(design, states[i])
                                      : fit_model(problem, design, start_without(model, i, 0).coefficients);
  }
  return fits;
}

double ChiSquare::log_p() const { return degrees == 0 ? 0 : chi_square_log_p(value, static_cast<double>(degrees)); }

double ChiSquare::p() const { return degrees == 0 ? kMissing : std::exp(log_p()); }

ChiSquare wald_test(const Fit& model, std::size_t index) {
  const std::vector<std::size_t> terms = terms_of(model.design, index);
  const auto own = std::span(model.coefficients).subspan(first_term(model.design, index), terms.size());
  return {.value = dot(own, precision_weighted(model, terms)), .degrees = terms.size()};
}

ChiSquare likelihood_ratio_test(const Fit& smaller, const Fit& larger) {
  return {.value = std::max(0.0, 2 * (larger.log_likelihood - smaller.log_likelihood)),
          .degrees = larger.coefficients.size() - smaller.coefficients.size()};
}

std::vector<ScoreTest> score_tests(const Problem& problem, const Fit& model, const Design& candidates) {
  std::vector<ScoreTest> tests;
  for (const Candidate& candidate : candidate_derivatives(problem, model, candidates)) {
    const auto precision = covariance_on_entry(model, candidate);
    if (!precision) {
      tests.push_back({.collinear = true});
      continue;
    }
    const std::vector<double> step = *precision * candidate.gradient;
    tests.push_back(
        {.chi_square = {.value = dot(step, candidate.gradient), .degrees = step.size()}, .direction = step.front()});
  }
  return tests;
}

}  // namespace scorewright
