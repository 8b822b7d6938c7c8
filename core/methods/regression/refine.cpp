#include "core/methods/regression/refine.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "core/base/strings.h"
#include "core/stats/ordered_quadratic.h"

namespace scorewright {
namespace {

/// The model with a term for each group of bins. Its coefficients start at the plain model's effects.
struct Expanded {
  std::vector<Predictor> predictors;
  std::vector<double> penalty_centres;
  std::vector<double> penalties;
  OrderedQuadratic constraints;
};

std::vector<bool> codes_in_use(const Predictor& predictor) {
  std::vector<bool> used(predictor.term_of_code.front().size());
  for (const std::uint8_t code : *predictor.codes) used[code] = true;
  return used;
}

/// Bins with no loans do not affect the fit. They keep their unrefined effect, as far as the order of WoE allows.
Effects with_empty_bins(Effects refined, const Fit& plain_model, const Design& expanded) {
  const Effects plain = effects_of(plain_model);
  for (std::size_t i = 0; i < expanded.size(); ++i) {
    if (expanded[i]->coding != Coding::Woe) continue;
    const std::vector<double>& before = plain.predictors[i].of_code;
    std::vector<double>& after = refined.predictors[i].of_code;
    const auto fitted = [&](std::size_t code) {
      return std::ranges::any_of(expanded[i]->term_of_code,
                                 [&](const std::vector<double>& indicator) { return indicator[code] != 0; });
    };
    for (std::size_t code = 0; code < after.size(); ++code) {
      if (fitted(code)) continue;
      after[code] = before[code];
      for (std::size_t other = 0; other < after.size(); ++other) {
        if (fitted(other) && before[other] <= before[code]) after[code] = std::max(after[code], after[other]);
        if (fitted(other) && before[other] >= before[code]) after[code] = std::min(after[code], after[other]);
      }
    }
  }
  return refined;
}

Expanded expand(const Fit& model, double lambda, const std::vector<std::vector<std::size_t>>& pinned) {
  Expanded expanded{.penalty_centres = {model.coefficients[0]}, .penalties = {0}, .constraints = {.fixed = {false}}};
  const auto add_term = [&](double penalty_centre, double penalty, bool fixed) {
    expanded.penalty_centres.push_back(penalty_centre);
    expanded.penalties.push_back(penalty);
    expanded.constraints.fixed.push_back(fixed);
  };
  for (std::size_t i = 0; i < model.design.size(); ++i) {
    Predictor& predictor = expanded.predictors.emplace_back(*model.design[i]);
    const auto own = std::span(model.coefficients).subspan(first_term(model.design, i), predictor.terms.size());
    if (predictor.coding != Coding::Woe) {
      for (const double coefficient : own) add_term(coefficient, 0, true);
      continue;
    }
    const std::vector<double> woe = predictor.term_of_code.front();
    std::map<double, std::vector<std::size_t>> groups;
    const std::vector<bool> used = codes_in_use(predictor);
    for (std::size_t code = 0; code < woe.size(); ++code) {
      if (used[code] || contains(pinned[i], code)) groups[own[0] * woe[code]].push_back(code);
    }
    predictor.terms.assign(groups.size(), predictor.name);
    predictor.term_of_code.clear();
    for (const auto& [effect, codes] : groups) {
      if (!predictor.term_of_code.empty())
        expanded.constraints.not_above_next.push_back(expanded.penalty_centres.size() - 1);
      std::vector<double>& indicator = predictor.term_of_code.emplace_back(woe.size());
      for (const std::size_t code : codes) indicator[code] = 1;
      add_term(effect, lambda * static_cast<double>(codes.size()),
               std::ranges::any_of(codes, [&](std::size_t code) { return contains(pinned[i], code); }));
    }
  }
  return expanded;
}

}  // namespace

Effects effects_of(const Fit& model) {
  Effects effects{.intercept = model.coefficients[0]};
  std::size_t term = 1;
  for (const Predictor* predictor : model.design) {
    Effects::OfPredictor& effect = effects.predictors.emplace_back();
    if (predictor->standardised) {
      effect.slope = model.coefficients[term++] / predictor->scale;
      effects.intercept -= effect.slope * predictor->centre;
    }
    for (const std::vector<double>& values : predictor->term_of_code) {
      effect.of_code.resize(values.size());
      for (std::size_t code = 0; code < values.size(); ++code) {
        effect.of_code[code] += model.coefficients[term] * values[code];
      }
      ++term;
    }
  }
  return effects;
}

Effects refine_effects(const Problem& problem, const Fit& model, double lambda,
                       const std::vector<std::vector<std::size_t>>& pinned) {
  Expanded expanded = expand(model, lambda, pinned);
  Fit fit{.design = design_of(expanded.predictors), .coefficients = expanded.penalty_centres};
  const auto penalised_at = [&](const std::vector<double>& theta) {
    Derivatives at = derivatives_at(problem, fit.design, theta);
    for (std::size_t i = 0; i < theta.size(); ++i) {
      const double gap = theta[i] - expanded.penalty_centres[i];
      at.log_likelihood -= expanded.penalties[i] * gap * gap / 2;
      at.gradient[i] -= expanded.penalties[i] * gap;
      at.information(i, i) += expanded.penalties[i];
    }
    return at;
  };
  Derivatives here = penalised_at(fit.coefficients);
  for (int iteration = 0; iteration < 50; ++iteration) {
    problem.job.report(Text::tr("Refining the points"), iteration / 6.0);
    std::vector<double> next = expanded.constraints.maximise(fit.coefficients, here.gradient, here.information);
    double gain = 0;
    for (std::size_t i = 0; i < next.size(); ++i) gain += (next[i] - fit.coefficients[i]) * here.gradient[i];
    if (gain < 1e-9) {
      fit.coefficients = next;
      break;
    }
    const double floor = here.log_likelihood - 1e-11 * std::abs(here.log_likelihood);
    here = penalised_at(next);
    for (int halvings = 0; !(here.log_likelihood >= floor) && halvings < 30; ++halvings) {
      for (std::size_t i = 0; i < next.size(); ++i) next[i] = (next[i] + fit.coefficients[i]) / 2;
      here = penalised_at(next);
    }
    fit.coefficients = next;
  }
  return with_empty_bins(effects_of(fit), model, fit.design);
}

}  // namespace scorewright
