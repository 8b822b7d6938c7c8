#include "core/methods/regression/likelihood.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <utility>

#include "core/methods/regression/tile.h"
#include "core/stats/distributions.h"

namespace scorewright {
namespace {

/// Splits the sample into parts and adds up `sum_part(first, last)` over them, in order. The parts depend only on the
/// sample's size, so the result does not depend on the number of threads.
template <class SumPart>
std::vector<double> summed(const Problem& problem, SumPart sum_part) {
  const std::size_t size = problem.sample->size();
  const std::size_t tiles = (size + kTileRows - 1) / kTileRows;
  std::vector<std::vector<double>> parts(std::clamp<std::size_t>(tiles / 16, 1, 32));
  parallel_for(parts.size(), [&](std::size_t part) {
    const std::vector<LaneSums> sums = sum_part(tiles * part / parts.size() * kTileRows,
                                                std::min(size, tiles * (part + 1) / parts.size() * kTileRows));
    parts[part].resize(sums.size());
    std::ranges::transform(sums, parts[part].begin(), &LaneSums::total);
  });
  for (std::size_t part = 1; part < parts.size(); ++part) {
    std::ranges::transform(parts[0], parts[part], parts[0].begin(), std::plus());
  }
  return std::move(parts[0]);
}

/// The position of each sum of `derivatives_at` in one flat array, after the log-likelihood. Each term has a row: its
/// gradient, and then its information with each of the model's terms. The candidates' rows follow the model's.
struct Layout {
  std::size_t terms;
  std::size_t outside_terms;
  /// Where each candidate's own information begins, and then the end. The 1×1 blocks come first, then the larger ones.
  std::vector<std::size_t> own;

  Layout(const Design& design, const Design& candidates)
      : terms(term_count(design)), outside_terms(term_count(candidates) - 1) {
    std::size_t square = row(terms + outside_terms);
    std::size_t end = square + outside_terms;
    for (const Predictor* candidate : candidates) {
      const std::size_t count = candidate->terms.size();
      own.push_back(count == 1 ? square : std::exchange(end, end + count * count));
      square += count;
    }
    own.push_back(end);
  }
  [[nodiscard]] std::size_t row(std::size_t term) const { return 1 + term * (terms + 1); }
};

std::vector<LaneSums> sum_derivatives(const Problem& problem, const Design& design,
                                      std::span<const double> coefficients, const Design& candidates,
                                      std::pair<std::size_t, std::size_t> members) {
  const Layout layout(design, candidates);
  std::vector<LaneSums> sums(layout.own.back() + 1);
  Tile inside(design, true);
  Tile outside(candidates, false);
  TileLoans loans(problem);
  TileColumn linear{};
  std::vector<TileColumn> weighted(layout.terms + 1);
  std::vector<TileColumn> dummies;
  for (std::size_t first = members.first; first < members.second; first += kTileRows) {
    problem.job.check();
    const std::size_t rows = std::min(kTileRows, members.second - first);
    inside.load(first, rows);
    loans.load(first, rows);
    combine(inside.columns(), coefficients.data(), linear);
    sums[0][0] += loans.evaluate(linear);
    weighted[0] = loans.slopes();
    multiply(inside.columns(), loans.informations(), &weighted[1]);
    add_cross_products(inside.columns(), weighted, 1, &sums[layout.row(0)]);
    for (std::size_t term = 0; term < layout.outside_terms; term += 2) {
      const TileColumns pair =
          outside.load_terms(first, rows, term, std::min<std::size_t>(2, layout.outside_terms - term));
      add_cross_products(pair, weighted, kAllProducts, &sums[layout.row(layout.terms + term)]);
      add_weighted_squares(pair, loans.informations(), &sums[layout.row(layout.terms + layout.outside_terms) + term]);
    }
    for (std::size_t i = 0, term = 0; i < candidates.size(); term += candidates[i++]->terms.size()) {
      if (candidates[i]->terms.size() < 2) continue;
      const TileColumns own = outside.load_terms(first, rows, term, candidates[i]->terms.size());
      dummies.resize(std::max(dummies.size(), own.size()));
      multiply(own, loans.informations(), dummies.data());
      add_cross_products(own, std::span(dummies).first(own.size()), kAllProducts, &sums[layout.own[i]]);
    }
  }
  return sums;
}

}  // namespace

double probability_at(double linear, Link link) { return link == Link::Logit ? logistic(linear) : normal_cdf(linear); }

double linear_for(double probability, Link link) {
  return link == Link::Logit ? logit(probability) : normal_quantile(probability);
}

Derivatives derivatives_at(const Problem& problem, const Design& design, std::span<const double> coefficients,
                           const Design& candidates) {
  const std::vector<double> sums = summed(problem, [&](std::size_t first, std::size_t last) {
    return sum_derivatives(problem, design, coefficients, candidates, {first, last});
  });
  const Layout layout(design, candidates);
  Derivatives result{.log_likelihood = sums[0], .information = Matrix(layout.terms, layout.terms)};
  for (std::size_t i = 0; i < layout.terms; ++i) {
    result.gradient.push_back(sums[layout.row(i)]);
    for (std::size_t j = 0; j <= i; ++j) {
      result.information(i, j) = result.information(j, i) = sums[layout.row(i) + 1 + j];
    }
  }
  for (std::size_t i = 0, term = layout.terms; i < candidates.size(); ++i) {
    const std::size_t count = candidates[i]->terms.size();
    Candidate& candidate = result.candidates.emplace_back(
        Candidate{.predictor = candidates[i], .own = Matrix(count, count), .cross = Matrix(count, layout.terms)});
    std::copy_n(&sums[layout.own[i]], count * count, candidate.own.cells().begin());
    for (std::size_t own = 0; own < count; ++own, ++term) {
      candidate.gradient.push_back(sums[layout.row(term)]);
      std::copy_n(&sums[layout.row(term) + 1], layout.terms, &candidate.cross(own, 0));
    }
  }
  return result;
}

std::vector<LikelihoodGradient> gradients_at(const Problem& problem, const Design& design,
                                             std::span<const std::vector<double>> points) {
  const std::size_t terms = term_count(design);
  const std::vector<double> sums = summed(problem, [&](std::size_t begin, std::size_t end) {
    std::vector<LaneSums> part(points.size() * (1 + terms));
    Tile tile(design, true);
    TileLoans loans(problem);
    TileColumn linear{};
    std::vector<TileColumn> slopes(points.size());
    for (std::size_t first = begin; first < end; first += kTileRows) {
      problem.job.check();
      tile.load(first, std::min(kTileRows, end - first));
      loans.load(first, std::min(kTileRows, end - first));
      for (std::size_t p = 0; p < points.size(); ++p) {
        combine(tile.columns(), points[p].data(), linear);
        part[p][0] += loans.evaluate(linear);
        slopes[p] = loans.slopes();
      }
      add_cross_products(slopes, tile.columns(), kAllProducts, &part[points.size()]);
    }
    return part;
  });
  std::vector<LikelihoodGradient> result(points.size());
  for (std::size_t p = 0; p < points.size(); ++p) {
    const auto gradient = std::span(sums).subspan(points.size() + p * terms, terms);
    result[p] = {.log_likelihood = sums[p], .gradient = {gradient.begin(), gradient.end()}};
  }
  return result;
}

std::vector<double> linear_predictor(const Problem& problem, const Design& design,
                                     std::span<const double> coefficients) {
  std::vector<double> linear(problem.sample->size());
  parallel_blocks(linear.size(), [&](std::size_t, std::size_t begin, std::size_t end) {
    problem.job.check();
    Tile tile(design, true);
    TileColumn sums{};
    for (std::size_t first = begin; first < end; first += kTileRows) {
      const std::size_t rows = std::min(kTileRows, end - first);
      tile.load(first, rows);
      combine(tile.columns(), coefficients.data(), sums);
      std::copy_n(sums.begin(), rows, &linear[first]);
    }
  });
  return linear;
}

Matrix term_covariance(const Problem& problem, const Design& design) {
  // At zero every loan has the same information, so the matrix is proportional to the weighted cross-products.
  const Matrix products = derivatives_at(problem, design, std::vector<double>(term_count(design))).information;
  Matrix covariance(products.rows() - 1, products.rows() - 1);
  const double weight = products(0, 0);
  for (std::size_t i = 0; i < covariance.rows(); ++i) {
    for (std::size_t j = 0; j < covariance.rows(); ++j) {
      covariance(i, j) = (products(i + 1, j + 1) - products(0, i + 1) * products(0, j + 1) / weight) / weight;
    }
  }
  return covariance;
}

}  // namespace scorewright
