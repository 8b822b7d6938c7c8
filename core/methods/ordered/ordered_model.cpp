#include "core/methods/ordered/ordered_model.h"

#include <algorithm>
#include <numeric>

#include "core/base/error.h"
#include "core/methods/ordered/ordered_design.h"
#include "core/stats/solvers.h"

namespace scorewright {
namespace {

/// Minus the Hessian is the information.
struct OrderedDerivatives {
  std::vector<double> gradient;
  Matrix information;
};

OrderedDerivatives ordered_derivatives_at(const OrderedLoans& loans, std::span<const double> parameters,
                                          const LinkDistribution& distribution) {
  const std::size_t size = loans.terms.columns();
  const std::vector<double> linear = linear_parts(loans.terms, parameters);
  const std::vector<double> edges = class_edges(parameters.subspan(size));
  OrderedDerivatives found{.gradient = std::vector<double>(parameters.size()),
                           .information = Matrix(parameters.size(), parameters.size())};
  std::vector<double> curvatures(linear.size());
  for (std::size_t i = 0; i < linear.size(); ++i) {
    const std::size_t own = loans.classes[i];
    const double weight = loans.weight(i);
    const std::array ends{edges[own] - linear[i], edges[own + 1] - linear[i]};
    const double log_chance = distribution.log_between(ends[0], ends[1]);
    // The first derivatives of ln(chance) in its two ends, and minus the second ones.
    const std::array first{-std::exp(distribution.log_density(ends[0]) - log_chance),
                           std::exp(distribution.log_density(ends[1]) - log_chance)};
    const std::array second{first[0] * (first[0] - distribution.log_slope(ends[0])),
                            first[1] * (first[1] - distribution.log_slope(ends[1]))};
    const double cross = first[0] * first[1];
    curvatures[i] = weight * (second[0] + second[1] + 2 * cross);
    for (std::size_t j = 0; j < size; ++j) found.gradient[j] -= weight * (first[0] + first[1]) * loans.terms(i, j);
    for (std::size_t end = 0; end < 2; ++end) {
      if (std::isinf(ends.at(end))) continue;
      const std::size_t k = size + own + end - 1;
      found.gradient[k] += weight * first.at(end);
      found.information(k, k) += weight * second.at(end);
      if (end == 1 && own > 0) found.information(k, k - 1) += weight * cross;
      const double pull = weight * (second.at(end) + cross);
      for (std::size_t j = 0; j < size; ++j) found.information(k, j) -= pull * loans.terms(i, j);
    }
  }
  const Matrix squares = weighted_squares(loans.terms, curvatures);
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    for (std::size_t j = 0; j <= i; ++j) {
      found.information(j, i) = found.information(i, j) = i < size ? squares(i, j) : found.information(i, j);
    }
  }
  return found;
}

double likelihood_at(const OrderedLoans& loans, std::span<const double> parameters,
                     const LinkDistribution& distribution) {
  return ordered_log_likelihood(loans, linear_parts(loans.terms, parameters),
                                class_edges(parameters.subspan(loans.terms.columns())), distribution);
}

[[noreturn]] void refuse_separation() {
  throw InputError(
      Text::tr("The fit does not converge. Some variables may separate the classes perfectly, or have extreme values. "
               "Take fewer, or code them by their WoE (--woe)."));
}

/// The likelihood under Student's t is not concave everywhere, so the diagonal of the information is raised until it is
/// positive definite, which gives an ascent direction.
std::vector<double> newton_step(OrderedDerivatives derivatives) {
  const double unit =
      std::abs(derivatives.information(derivatives.gradient.size() - 1, derivatives.gradient.size() - 1));
  for (int power = -8; power < 8; ++power) {
    if (const auto covariance = inverse(derivatives.information)) return *covariance * derivatives.gradient;
    for (std::size_t i = 0; i < derivatives.gradient.size(); ++i)
      derivatives.information(i, i) += unit * std::pow(10.0, power);
  }
  refuse_separation();
}

double maximise_newton(const OrderedLoans& loans, std::vector<double>& parameters, const LinkDistribution& distribution,
                       const Job& job) {
  double log_likelihood = likelihood_at(loans, parameters, distribution);
  for (int round = 0; round < 200; ++round) {
    job.check();
    const std::vector<double> step = newton_step(ordered_derivatives_at(loans, parameters, distribution));
    // Under separation the gain in likelihood tends to 0 but the steps do not, so convergence is tested on the steps.
    const bool has_converged = std::ranges::equal(
        step, parameters, [](double part, double value) { return std::abs(part) < 1e-6 * (1 + std::abs(value)); });
    std::vector<double> trial(parameters.size());
    for (int halvings = 0;; ++halvings) {
      if (halvings > 40) refuse_separation();
      for (std::size_t i = 0; i < trial.size(); ++i) trial[i] = parameters[i] + std::ldexp(step[i], -halvings);
      if (const double trial_log_likelihood = likelihood_at(loans, trial, distribution);
          trial_log_likelihood >= log_likelihood - 1e-10 * std::abs(log_likelihood)) {
        log_likelihood = trial_log_likelihood;
        break;
      }
    }
    parameters = trial;
    if (has_converged) return log_likelihood;
  }
  refuse_separation();
}

std::vector<double> without_slopes(const OrderedLoans& loans, const LinkDistribution& distribution) {
  std::vector<double> below(loans.class_count);
  for (std::size_t i = 0; i < loans.classes.size(); ++i) below[loans.classes[i]] += loans.weight(i);
  std::partial_sum(below.begin(), below.end(), below.begin());
  std::vector<double> parameters(loans.terms.columns());
  parameters.reserve(parameters.size() + below.size());
  for (std::size_t k = 0; k + 1 < below.size(); ++k)
    parameters.push_back(distribution.quantile(below[k] / below.back()));
  return parameters;
}

/// With heavy tails the likelihood can have several local maxima, since an outlier may be fitted or ignored. So this
/// keeps the best of several starts: the current parameters, zero slopes, and the maxima under heavier tails and under
/// tails like the logit's.
void maximise_from_several_starts(const OrderedLoans& loans, OrderedFit& fit, const LinkDistribution& distribution,
                                  const Job& job) {
  fit.log_likelihood = -kInfinity;
  const std::array starts{fit.parameters, without_slopes(loans, distribution)};
  const auto try_from = [&](std::vector<double> parameters, std::initializer_list<double> by_way_of) {
    try {
      for (const double degrees : by_way_of)
        maximise_newton(loans, parameters, LinkDistribution(fit.link, degrees), job);
      if (const double log_likelihood = maximise_newton(loans, parameters, distribution, job);
          log_likelihood > fit.log_likelihood + 1e-7) {
        fit.log_likelihood = log_likelihood;
        fit.parameters = std::move(parameters);
      }
    } catch (const InputError&) {
      // Another start may still converge.
      return;
    }
  };
  try_from(starts[0], {});
  if (starts[1] != starts[0]) try_from(starts[1], {});
  try_from(starts[1], {kLeastDegrees, 2});
  try_from(starts[1], {8});
  if (std::isinf(fit.log_likelihood)) refuse_separation();
}

/// Adds a row and a column for ln(degrees) to the information matrix, by central differences.
Matrix with_degrees(const OrderedLoans& loans, const OrderedFit& fit, const Matrix& information) {
  constexpr double kStep = 0.01;
  const LinkDistribution fewer(fit.link, fit.degrees * std::exp(-kStep));
  const LinkDistribution more(fit.link, fit.degrees * std::exp(kStep));
  const std::vector<double> before = ordered_derivatives_at(loans, fit.parameters, fewer).gradient;
  const std::vector<double> after = ordered_derivatives_at(loans, fit.parameters, more).gradient;
  const std::size_t last = fit.parameters.size();
  Matrix whole(last + 1, last + 1);
  for (std::size_t i = 0; i < last; ++i) {
    for (std::size_t j = 0; j < last; ++j) whole(i, j) = information(i, j);
    whole(i, last) = whole(last, i) = (before[i] - after[i]) / (2 * kStep);
  }
  whole(last, last) = (2 * fit.log_likelihood - likelihood_at(loans, fit.parameters, fewer) -
                       likelihood_at(loans, fit.parameters, more)) /
                      (kStep * kStep);
  return whole;
}

}  // namespace

std::vector<double> linear_parts(const Matrix& terms, std::span<const double> parameters) {
  return terms * parameters.first(terms.columns());
}

std::vector<double> class_edges(std::span<const double> thresholds) {
  std::vector edges{-kInfinity};
  for (const double threshold : thresholds) {
    if (!(threshold > edges.back())) return {};
    edges.push_back(threshold);
  }
  edges.push_back(kInfinity);
  return edges;
}

double ordered_log_likelihood(const OrderedLoans& loans, std::span<const double> linear, std::span<const double> edges,
                              const LinkDistribution& distribution) {
  if (edges.empty()) return -kInfinity;
  std::vector<double> sums(block_count(linear.size()));
  parallel_blocks(linear.size(), [&](std::size_t block, std::size_t first, std::size_t last) {
    double sum = 0;
    for (std::size_t i = first; i < last; ++i) {
      sum += loans.weight(i) *
             distribution.log_between(edges[loans.classes[i]] - linear[i], edges[loans.classes[i] + 1U] - linear[i]);
    }
    sums[block] = sum;
  });
  return std::accumulate(sums.begin(), sums.end(), 0.0);
}

Matrix class_probabilities(const Matrix& terms, std::span<const double> parameters,
                           const LinkDistribution& distribution) {
  const std::vector<double> linear = linear_parts(terms, parameters);
  const std::vector<double> edges = class_edges(parameters.subspan(terms.columns()));
  Matrix chances(linear.size(), edges.size() - 1);
  parallel_blocks(linear.size(), [&](std::size_t, std::size_t first, std::size_t last) {
    for (std::size_t i = first; i < last; ++i) {
      for (std::size_t k = 0; k < chances.columns(); ++k)
        chances(i, k) = distribution.between(edges[k] - linear[i], edges[k + 1] - linear[i]);
    }
  });
  return chances;
}

OrderedFit fit_ordered(const OrderedLoans& loans, OrderedLink link, std::optional<double> degrees, const Job& job) {
  const bool estimated = link == OrderedLink::StudentT && !degrees;
  OrderedFit fit{.link = link, .degrees = link == OrderedLink::StudentT ? degrees.value_or(8) : kMissing};
  fit.parameters = without_slopes(loans, LinkDistribution(link, fit.degrees));
  if (estimated) {
    const auto lack_of_fit = [&](double log_degrees) {
      return -maximise_newton(loans, fit.parameters, LinkDistribution(link, std::exp(log_degrees)), job);
    };
    fit.degrees = std::exp(minimise_between(lack_of_fit, std::log(kLeastDegrees), std::log(kMostDegrees), 13));
    for (const double bound : {kLeastDegrees, kMostDegrees}) {
      if (std::abs(fit.degrees / bound - 1) < 0.01) fit.degrees = bound;
    }
  }
  const LinkDistribution distribution(link, fit.degrees);
  if (link == OrderedLink::StudentT) {
    maximise_from_several_starts(loans, fit, distribution, job);
  } else {
    fit.log_likelihood = maximise_newton(loans, fit.parameters, distribution, job);
  }
  const Matrix information = ordered_derivatives_at(loans, fit.parameters, distribution).information;
  std::optional<Matrix> covariance;
  if (estimated && fit.degrees > kLeastDegrees && fit.degrees < kMostDegrees) {
    covariance = inverse(with_degrees(loans, fit, information));
  }
  if (!covariance) covariance = inverse(information);
  if (!covariance) refuse_separation();
  fit.covariance = std::move(*covariance);
  return fit;
}

std::vector<WaldEstimate> wald_estimates(const OrderedFit& fit, const Matrix& to_raw) {
  const std::vector<double> raw = to_raw * fit.parameters;
  std::vector<WaldEstimate> estimates;
  for (std::size_t i = 0; i < raw.size(); ++i) {
    std::vector<double> row(fit.covariance.rows());
    std::ranges::copy(to_raw.cells().subspan(i * raw.size(), raw.size()), row.begin());
    const double error = std::sqrt(dot(row, fit.covariance * row));
    estimates.push_back({.estimate = raw[i],
                         .std_error = error,
                         .interval = {.low = raw[i] - kZ95 * error, .high = raw[i] + kZ95 * error},
                         .p = two_sided_p(raw[i] / error)});
  }
  if (fit.covariance.rows() > raw.size()) {
    const double log_error = std::sqrt(fit.covariance(raw.size(), raw.size()));
    const double factor = std::exp(kZ95 * log_error);
    estimates.push_back({.estimate = fit.degrees,
                         .std_error = fit.degrees * log_error,
                         .interval = {.low = fit.degrees / factor, .high = fit.degrees * factor}});
  }
  return estimates;
}

}  // namespace scorewright
