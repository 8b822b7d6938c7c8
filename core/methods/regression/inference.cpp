#include "core/methods/regression/inference.h"

#include <algorithm>
#include <cmath>

#include "core/data/coarse_tally.h"
#include "core/stats/kernels.h"

namespace scorewright {
namespace {

/// From standardised coefficients to those of the data's own units.
Matrix to_data_units(const Design& design) {
  Matrix change(term_count(design), term_count(design));
  change(0, 0) = 1;
  std::size_t term = 1;
  for (const Predictor* predictor : design) {
    for (std::size_t i = 0; i < predictor->terms.size(); ++i, ++term) {
      change(term, term) = 1 / predictor->scale;
      change(0, term) = -predictor->centre / predictor->scale;
    }
  }
  return change;
}

/// The negated linear predictor, so that higher is safer.
std::vector<double> negated_linear_predictor(const Problem& problem, const Fit& model) {
  std::vector<double> negated(model.coefficients.size());
  std::ranges::transform(model.coefficients, negated.begin(), std::negate());
  return linear_predictor(problem, model.design, negated);
}

struct Expectations {
  std::vector<Counts> of_group;
  double pearson_chi_square = 0;
};

Expectations expectations_of(const Problem& problem, std::span<const double> negated_linear, std::vector<double> cuts) {
  const Sample& sample = *problem.sample;
  std::vector<std::array<double, 2>> sums(cuts.size() + 1);
  const CodeRule rule{.cuts = std::move(cuts)};
  double pearson = 0;
  TileColumn tile{};
  LogitTile logit{};
  std::array<std::uint8_t, kTileRows> groups{};
  for (std::size_t first = 0; first < negated_linear.size(); first += kTileRows) {
    const std::size_t rows = std::min(kTileRows, negated_linear.size() - first);
    std::copy_n(&negated_linear[first], rows, tile.begin());
    code_values(rule, tile, groups.data());
    if (problem.link == Link::Logit) evaluate_logit(tile, {}, logit);
    for (std::size_t i = 0; i < rows; ++i) {
      const double rarer = problem.link == Link::Logit ? logit.information[i] / logit.larger_probability[i]
                                                       : probability_at(-std::abs(tile[i]), problem.link);
      const std::array<double, 2> chances{1 - rarer, rarer};
      const std::size_t of_bad = tile[i] > 0 ? 1 : 0;
      const std::size_t of_outcome = sample.bad[first + i] != 0 ? of_bad : 1 - of_bad;
      const double weight = sample.weight(first + i);
      sums[groups[i]][0] += weight * chances[1 - of_bad];
      sums[groups[i]][1] += weight * chances[of_bad];
      pearson += weight * chances[1 - of_outcome] / chances[of_outcome];
    }
  }
  Expectations result{.pearson_chi_square = pearson};
  for (const auto& [goods, bads] : sums) result.of_group.push_back({.goods = goods, .bads = bads});
  return result;
}

}  // namespace

ChiSquare FitStatistics::against_constant() const {
  return {.value = terms == 1 ? 0 : std::max(0.0, 2 * (log_likelihood - constant_log_likelihood)),
          .degrees = terms - 1};
}

FitStatistics likelihood_statistics(Counts total, const Fit& model) {
  return {
      .loans = total.total(),
      .terms = model.coefficients.size(),
      .log_likelihood = model.log_likelihood,
      .constant_log_likelihood = total.bads * std::log(total.bad_rate()) + total.goods * std::log1p(-total.bad_rate()),
      .classification = {.accepted = {.goods = kMissing, .bads = kMissing},
                         .refused = {.goods = kMissing, .bads = kMissing}}};
}

double training_gini(const Problem& problem, const Fit& model) {
  return 2 * auc_of(coarse_tally(negated_linear_predictor(problem, model), *problem.sample, 1)) - 1;
}

FitStatistics fit_statistics(const Problem& problem, const Fit& model) {
  constexpr std::size_t kGroups = 10;
  const std::vector<double> negated_linear = negated_linear_predictor(problem, model);
  const Tally scores = coarse_tally(negated_linear, *problem.sample, kGroups);
  FitStatistics statistics = likelihood_statistics(scores.total(), model);
  statistics.gini = 2 * auc_of(scores) - 1;
  statistics.classification = confusion_at(scores, 0);

  const std::vector<std::size_t> edges = scores.equal_groups(kGroups);
  const Expectations expectations = expectations_of(problem, negated_linear, scores.equal_cuts(kGroups));
  statistics.pearson_chi_square = expectations.pearson_chi_square;
  statistics.hosmer_lemeshow = {.degrees = std::max<std::size_t>(edges.size(), 3) - 3};
  for (std::size_t group = 0; group + 1 < edges.size(); ++group) {
    const Counts expected = expectations.of_group[group];
    const double gap = scores.between(edges[group], edges[group + 1]).bads - expected.bads;
    if (gap != 0) statistics.hosmer_lemeshow.value += gap * gap * expected.total() / (expected.goods * expected.bads);
  }
  return statistics;
}

double Regression::linear_std_error(std::span<const double> terms) const {
  double variance = 0;
  for (std::size_t i = 0; i < terms.size(); ++i) variance += terms[i] * dot(covariance[i], terms);
  return std::sqrt(std::max(variance, 0.0));
}

Regression summarise_fit(const Problem& problem, const Fit& model) {
  const Matrix change = to_data_units(model.design);
  const std::vector<double> estimates = change * model.coefficients;
  const Matrix covariance = change * model.covariance * transposed(change);
  Matrix correlation;
  FitStatistics statistics;
  in_parallel([&] { statistics = fit_statistics(problem, model); },
              [&] { correlation = correlation_from(term_covariance(problem, model.design)); });
  const auto precision = inverse(correlation);
  Regression regression{.link = problem.link,
                        .coefficients = {{.term = "(intercept)"}},
                        .covariance = covariance.to_rows(),
                        .correlation = correlation.to_rows(),
                        .statistics = statistics};
  for (const Predictor* predictor : model.design) {
    for (const std::string& term : predictor->terms) {
      regression.coefficients.push_back({.term = term, .variable = predictor->name});
    }
  }
  for (std::size_t i = 0; i < estimates.size(); ++i) {
    regression.coefficients[i].estimate = estimates[i];
    regression.coefficients[i].std_error = std::sqrt(covariance(i, i));
    if (i > 0 && precision) regression.coefficients[i].vif = (*precision)(i - 1, i - 1);
  }
  return regression;
}

void add_removal_tests(const Problem& problem, const Fit& model, Regression& regression) {
  problem.job.report(Text::tr("Testing each variable's removal"), 0);
  const std::vector<Fit> fits = each_without(problem, model);
  for (std::size_t i = 0; i < model.design.size(); ++i) {
    const Fit& smaller = fits[i];
    for (std::size_t term = first_term(model.design, i); smaller.ok() && term < first_term(model.design, i + 1);
         ++term) {
      regression.coefficients[term].removal = likelihood_ratio_test(smaller, model);
    }
  }
}

}  // namespace scorewright
