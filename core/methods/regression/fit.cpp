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
  fit.culprit = predictor;
  fit.failure = problem.with(name);
  return fit;
}

Fit separated(Fit fit, std::span<const double> runaway) {
  const auto terms = runaway.subspan(std::min<std::size_t>(1, runaway.size() - 1));
  const auto largest = std::ranges::max_element(terms, {}, [](double value) { return std::abs(value); });
  return failed(std::move(fit), static_cast<std::size_t>(&*largest - runaway.data()),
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
  const std::vector<double> runaway = fit.coefficients;
  return separated(std::move(fit), runaway);
}

std::vector<std::size_t> terms_of(const Design& design, std::size_t index) {
  std::vector<std::size_t> terms(design[index]->terms.size());
  std::iota(terms.begin(), terms.end(), first_term(design, index));
  return terms;
}

/// A predictor's coefficients, each over its covariance with the others of that predictor.
std::vector<double> precision_weighted(const Fit& model, const std::vector<std::size_t>& terms) {
  std::vector<double> own(terms.size());
  std::ranges::transform(terms, own.begin(), [&](std::size_t term) { return model.coefficients[term]; });
  const auto precision = inverse(model.covariance.select(terms));
  return precision ? *precision * own : std::vector<double>(terms.size());
}

/// The outsiders' sums are kept only if the first pass is also the last.
Fit fit_from(const Problem& problem, Fit fit, const Design& outsiders = {}) {
  Derivatives here = derivatives_at(problem, fit.design, fit.coefficients, outsiders);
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
      fit.outsiders = std::move(here.outsiders);
      for (Outsider& outsider : fit.outsiders) {
        std::ranges::transform(outsider.gradient, outsider.cross * step, outsider.gradient.begin(), std::minus());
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
  fit.culprit = fit.design.empty() ? nullptr : fit.design.back();
  return fit;
}

std::vector<Outsider> outsiders_of(const Problem& problem, const Fit& model, const Design& wanted) {
  std::vector<Outsider> found;
  for (const Predictor* predictor : wanted) {
    const auto known = std::ranges::find(model.outsiders, predictor, &Outsider::predictor);
    if (known == model.outsiders.end()) {
      return derivatives_at(problem, model.design, model.coefficients, wanted).outsiders;
    }
    found.push_back(*known);
  }
  return found;
}

/// Of the outsider's coefficients, if it entered. Empty if the model explains it.
std::optional<Matrix> covariance_on_entry(const Fit& model, const Outsider& outsider) {
  if (outsider.gradient.empty()) return std::nullopt;
  Matrix unexplained = outsider.cross * model.covariance * transposed(outsider.cross);
  for (std::size_t i = 0; i < unexplained.rows(); ++i) {
    for (std::size_t j = 0; j < unexplained.rows(); ++j) unexplained(i, j) = outsider.own(i, j) - unexplained(i, j);
    if (unexplained(i, i) <= 1e-9 * outsider.own(i, i)) return std::nullopt;
  }
  return inverse(unexplained);
}

/// Spreading the linear predictor raises the expected number of bads, which Newton's step does not foresee. This is
/// how far the intercept falls for that, for each unit of χ². It is only a guess, to save a pass.
double intercept_give(const Problem& problem) {
  const Counts total = problem.sample->counts();
  return problem.link == Link::Logit ? (total.goods - total.bads) / (2 * total.goods * total.bads) : 0;
}

/// One Newton step from the smaller model, with the outsider's terms numbered from `first`. It has no terms, and so
/// does not climb, if the model explains the outsider.
Climber start_with(const Fit& model, const Outsider& outsider, std::size_t first, double give) {
  const auto own = covariance_on_entry(model, outsider);
  if (!own) return {.coefficients = model.coefficients};
  const std::size_t old_terms = model.coefficients.size();
  const std::size_t terms = old_terms + own->rows();
  // How every coefficient moves with each of the outsider's.
  const Matrix displaced = outsider.cross * model.covariance;
  Matrix follows(terms, own->rows());
  for (std::size_t j = 0; j < own->rows(); ++j) {
    for (std::size_t i = 0; i < old_terms; ++i) follows(i, j) = -displaced(j, i);
    follows(old_terms + j, j) = 1;
    follows(0, j) -= give * outsider.gradient[j];
  }
  Climber climber{.coefficients = follows * (*own * outsider.gradient)};
  for (std::size_t j = 0; j < own->rows(); ++j) follows(0, j) -= give * outsider.gradient[j];
  climber.covariance = follows * *own * transposed(follows);
  for (std::size_t i = 0; i < terms; ++i) climber.terms.push_back(i < old_terms ? i : first + i - old_terms);
  for (std::size_t i = 0; i < old_terms; ++i) {
    climber.coefficients[i] += model.coefficients[i];
    for (std::size_t j = 0; j < old_terms; ++j) climber.covariance(i, j) += model.covariance(i, j);
  }
  return climber;
}

/// The others take up what the leaving terms explained, as far as the quadratic approximation tells.
Climber start_without(const Fit& model, std::size_t index, double give) {
  const std::vector<std::size_t> leaving = terms_of(model.design, index);
  const std::vector<double> pull = precision_weighted(model, leaving);
  const Matrix precision = inverse(model.covariance.select(leaving)).value_or(Matrix(leaving.size(), leaving.size()));
  Climber climber;
  for (std::size_t term = 0; term < model.coefficients.size(); ++term) {
    if (!std::ranges::binary_search(leaving, term)) climber.terms.push_back(term);
  }
  Matrix shared(climber.terms.size(), leaving.size());
  for (std::size_t i = 0; i < shared.rows(); ++i) {
    for (std::size_t j = 0; j < shared.columns(); ++j) shared(i, j) = model.covariance(climber.terms[i], leaving[j]);
  }
  climber.coefficients = shared * pull;
  climber.covariance = shared * precision * transposed(shared);
  for (std::size_t i = 0; i < shared.rows(); ++i) {
    climber.coefficients[i] = model.coefficients[climber.terms[i]] - climber.coefficients[i];
    for (std::size_t j = 0; j < shared.rows(); ++j) {
      climber.covariance(i, j) = model.covariance(climber.terms[i], climber.terms[j]) - climber.covariance(i, j);
    }
  }
  climber.coefficients[0] -= give * wald_test(model, index).value;
  return climber;
}

Design without(Design design, std::size_t index) {
  design.erase(design.begin() + static_cast<std::ptrdiff_t>(index));
  return design;
}

Fit at_summit(const Design& design, const Climber& climber) {
  return {.design = design, .coefficients = climber.coefficients, .log_likelihood = climber.log_likelihood};
}

/// Cheap steps come near, and then one full pass usually both ends the fit and serves the outsiders.
Fit finish(const Problem& problem, Design design, Climber& climber, const Design& outsiders) {
  std::vector<double> start = climber.coefficients;
  climb(problem, design, {&climber, 1});
  if (climber.arrived) {
    if (Fit fit = fit_from(problem, at_summit(design, climber), outsiders); fit.ok()) return fit;
  }
  return fit_model(problem, std::move(design), std::move(start));
}

}  // namespace

Fit fit_model(const Problem& problem, Design design, std::vector<double> start) {
  const auto from = [&](std::vector<double> coefficients) {
    coefficients.resize(term_count(design));
    return fit_from(problem, {.design = design, .coefficients = std::move(coefficients)});
  };
  // A start carried over from another model can be wild, so it never has the last word on failure.
  if (!start.empty()) {
    if (Fit fit = from(std::move(start)); fit.ok()) return fit;
  }
  return from({linear_for(problem.sample->counts().bad_rate(), problem.link)});
}

Fit fit_with(const Problem& problem, const Fit& model, const Predictor* added, const Design& outsiders) {
  Design design = model.design;
  design.push_back(added);
  Climber climber = start_with(model, outsiders_of(problem, model, {added}).front(), model.coefficients.size(),
                               intercept_give(problem));
  return finish(problem, std::move(design), climber, outsiders);
}

Fit fit_without(const Problem& problem, const Fit& model, std::size_t index, const Design& outsiders) {
  Climber climber = start_without(model, index, intercept_give(problem));
  std::iota(climber.terms.begin(), climber.terms.end(), 0);
  return finish(problem, without(model.design, index), climber, outsiders);
}

std::vector<Fit> each_with(const Problem& problem, const Fit& model, const Design& added) {
  // Each climber pays for the others' terms too, so there are only so many in a party.
  constexpr std::size_t kParty = 12;
  const std::vector<Outsider> outsiders = outsiders_of(problem, model, added);
  const double give = intercept_give(problem);
  std::vector<Fit> fits;
  for (std::size_t first = 0; first < added.size(); first += kParty) {
    Design shared = model.design;
    std::vector<Climber> climbers;
    for (std::size_t i = first; i < std::min(first + kParty, added.size()); ++i) {
      climbers.push_back(start_with(model, outsiders[i], term_count(shared), give));
      shared.push_back(added[i]);
    }
    climb(problem, shared, climbers);
    for (const Climber& climber : climbers) {
      Design design = model.design;
      design.push_back(added[fits.size()]);
      fits.push_back(climber.arrived ? at_summit(design, climber) : fit_model(problem, design, model.coefficients));
    }
  }
  return fits;
}

std::vector<Fit> each_without(const Problem& problem, const Fit& model) {
  std::vector<Climber> climbers(model.design.size());
  const double give = intercept_give(problem);
  for (std::size_t i = 0; i < climbers.size(); ++i) climbers[i] = start_without(model, i, give);
  climb(problem, model.design, climbers);
  std::vector<Fit> fits(climbers.size());
  for (std::size_t i = 0; i < fits.size(); ++i) {
    const Design design = without(model.design, i);
    fits[i] = climbers[i].arrived ? at_summit(design, climbers[i])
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

std::vector<ScoreTest> score_tests(const Problem& problem, const Fit& model, const Design& outsiders) {
  std::vector<ScoreTest> tests;
  for (const Outsider& outsider : outsiders_of(problem, model, outsiders)) {
    const auto precision = covariance_on_entry(model, outsider);
    if (!precision) {
      tests.push_back({.collinear = true});
      continue;
    }
    const std::vector<double> step = *precision * outsider.gradient;
    tests.push_back(
        {.chi_square = {.value = dot(step, outsider.gradient), .degrees = step.size()}, .direction = step.front()});
  }
  return tests;
}

}  // namespace scorewright
