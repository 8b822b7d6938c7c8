#include "core/regression/inference.h"

#include <algorithm>
#include <cmath>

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

/// The training sample by its negated linear predictor, so that higher is safer.
Tally safeties(const Problem& problem, const Fit& model) {
  std::vector<double> negated(model.coefficients.size());
  std::ranges::transform(model.coefficients, negated.begin(), std::negate());
  return tally(linear_predictor(problem, model.design, negated), *problem.sample);
}

/// The chances of good and of bad at each safety, found a tile at a time. They must be asked for in order.
class Chances {
 public:
  Chances(std::span<const double> safeties, Link link) : safeties_(safeties), link_(link) {}

  Counts at(std::size_t index) {
    const std::size_t row = index % kTileRows;
    if (row == 0 && link_ == Link::Logit) {
      std::copy_n(&safeties_[index], std::min(kTileRows, safeties_.size() - index), linear_.begin());
      evaluate_logit(linear_, {}, found_);
    }
    const double safety = safeties_[index];
    const double rarer = link_ == Link::Logit ? found_.information[row] / found_.likelier[row]
                                              : probability_at(-std::abs(safety), link_);
    return safety > 0 ? Counts{.goods = 1 - rarer, .bads = rarer} : Counts{.goods = rarer, .bads = 1 - rarer};
  }

 private:
  std::span<const double> safeties_;
  Link link_;
  TileColumn linear_{};
  LogitTile found_{};
};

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
      .constant_log_likelihood = total.bads * std::log(total.bad_rate()) + total.goods * std::log1p(-total.bad_rate())};
}

double training_gini(const Problem& problem, const Fit& model) { return 2 * auc_of(safeties(problem, model)) - 1; }

FitStatistics fit_statistics(const Problem& problem, const Fit& model) {
  const Tally scores = safeties(problem, model);
  FitStatistics statistics = likelihood_statistics(scores.total(), model);
  statistics.gini = 2 * auc_of(scores) - 1;
  statistics.classification = confusion_at(scores, 0);
  statistics.pearson_chi_square = statistics.hosmer_lemeshow.value = 0;

  const std::vector<std::size_t> edges = scores.equal_groups(10);
  Chances chances(scores.values, problem.link);
  for (std::size_t group = 0; group + 1 < edges.size(); ++group) {
    Counts expected;
    for (std::size_t i = edges[group]; i < edges[group + 1]; ++i) {
      const Counts seen = scores.at(i);
      const Counts chance = chances.at(i);
      expected += {.goods = seen.total() * chance.goods, .bads = seen.total() * chance.bads};
      if (seen.bads > 0) statistics.pearson_chi_square += seen.bads * chance.goods / chance.bads;
      if (seen.goods > 0) statistics.pearson_chi_square += seen.goods * chance.bads / chance.goods;
    }
    const double gap = scores.between(edges[group], edges[group + 1]).bads - expected.bads;
    if (gap != 0) statistics.hosmer_lemeshow.value += gap * gap * expected.total() / (expected.goods * expected.bads);
  }
  statistics.hosmer_lemeshow.degrees = std::max<std::size_t>(edges.size(), 3) - 3;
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
