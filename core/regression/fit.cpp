#include "core/regression/fit.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/stats/distributions.h"

namespace scorewright {
namespace {

constexpr int kMostIterations = 200;
/// The squared length of the next step, in standard errors, at which the search ends.
constexpr double kConverged = 1e-11;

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

Fit fit_from(const Problem& problem, Fit fit) {
  Derivatives here = derivatives_at(problem, fit.design, fit.coefficients);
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
    if (decrement < kConverged) {
      // Under separation the likelihood flattens out while some coefficient still takes long steps.
      for (std::size_t i = 0; i < from.size(); ++i) {
        if (std::abs(step[i]) > 1e-3 * std::max(1.0, std::abs(from[i]))) return separated(std::move(fit), step);
      }
      fit.covariance = std::move(*covariance);
      fit.log_likelihood = here.log_likelihood + decrement / 2;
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

Fit fit_with(const Problem& problem, const Fit& model, const Predictor* added) {
  Design design = model.design;
  design.push_back(added);
  return fit_model(problem, std::move(design), model.coefficients);
}

Fit fit_without(const Problem& problem, const Fit& model, std::size_t index) {
  // The others take up what the leaving terms explained, as far as the quadratic approximation tells.
  const std::vector<std::size_t> leaving = terms_of(model.design, index);
  const std::vector<double> pull = precision_weighted(model, leaving);
  std::vector<double> start;
  for (std::size_t term = 0; term < model.coefficients.size(); ++term) {
    if (std::ranges::binary_search(leaving, term)) continue;
    start.push_back(model.coefficients[term]);
    for (std::size_t i = 0; i < leaving.size(); ++i) start.back() -= model.covariance(term, leaving[i]) * pull[i];
  }
  Design design = model.design;
  design.erase(design.begin() + static_cast<std::ptrdiff_t>(index));
  return fit_model(problem, std::move(design), std::move(start));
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
  if (outsiders.empty()) return {};
  const Derivatives at = derivatives_at(problem, model.design, model.coefficients, outsiders);
  const Matrix covariance = inverse(at.information).value_or(model.covariance);
  std::vector<ScoreTest> tests;
  for (const Outsider& outsider : at.outsiders) {
    Matrix unexplained = outsider.cross * covariance * transposed(outsider.cross);
    bool collinear = outsider.gradient.empty();
    for (std::size_t i = 0; i < unexplained.rows(); ++i) {
      for (std::size_t j = 0; j < unexplained.rows(); ++j) unexplained(i, j) = outsider.own(i, j) - unexplained(i, j);
      collinear = collinear || unexplained(i, i) <= 1e-9 * outsider.own(i, i);
    }
    const auto precision = collinear ? std::nullopt : inverse(unexplained);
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
