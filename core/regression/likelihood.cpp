#include "core/regression/likelihood.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include "core/stats/distributions.h"
#include "core/stats/kernels.h"

namespace scorewright {
namespace {

using TileColumn = std::array<double, kTileRows>;

/// One loan's log-likelihood, its slope in the linear predictor, and its expected information.
struct Contribution {
  double log_likelihood;
  double slope;
  double information;
};

Contribution logit_contribution(double linear, bool bad) {
  const double odds = std::exp(-std::abs(linear));
  const double likelier = 1 / (1 + odds);
  const double rarer = odds * likelier;
  const bool expected = (linear > 0) == bad;
  const double missed = expected ? rarer : likelier;
  return {.log_likelihood = std::log(likelier) - (expected ? 0 : std::abs(linear)),
          .slope = bad ? missed : -missed,
          .information = likelier * rarer};
}

Contribution probit_contribution(double linear, bool bad) {
  // Beyond this the tail underflows. No estimate lies there, only trial steps that are then halved.
  const double z = std::clamp(bad ? linear : -linear, -37.0, 37.0);
  const double seen = normal_cdf(z);
  const double density = normal_density(z);
  return {.log_likelihood = std::log(seen),
          .slope = (bad ? density : -density) / seen,
          .information = (density / seen) * (density / normal_cdf(-z))};
}

/// Some terms' values for up to `kTileRows` members. Rows past the last keep old values, and get no weight.
class Tile {
 public:
  Tile(const Design& design, bool intercept)
      : design_(&design),
        first_(intercept ? 1 : 0),
        count_(term_count(design) - 1 + first_),
        values_(count_ * kTileRows, 1) {}

  void load(std::size_t first, std::size_t rows) {
    std::size_t index = first_;
    for (const Predictor* predictor : *design_) {
      for (std::size_t term = 0; term < predictor->terms.size(); ++term) {
        predictor->fill(term, first, {column(index++), rows});
      }
    }
  }
  [[nodiscard]] TileColumn combine(std::span<const double> coefficients) {
    TileColumn sums{};
    for (std::size_t i = 0; i < count_; ++i) add_scaled(column(i), coefficients[i], sums.data());
    return sums;
  }
  void set_to_product(Tile& other, const TileColumn& weights) {
    for (std::size_t i = 0; i < count_; ++i) multiply(other.column(i), weights.data(), column(i));
  }
  double* column(std::size_t index) { return &values_[index * kTileRows]; }
  [[nodiscard]] TileColumns columns() const { return {.values = values_.data(), .count = count_}; }
  TileColumns columns(std::size_t first, std::size_t count) { return {.values = column(first), .count = count}; }

 private:
  const Design* design_;
  std::size_t first_;
  std::size_t count_;
  std::vector<double> values_;
};

/// Sums over some members. The outsiders' terms are stacked, so that one product serves them all.
struct Sums {
  double log_likelihood = 0;
  Matrix gradient;
  Matrix information;
  Matrix outside_gradient;
  Matrix cross;
  std::vector<Matrix> own;

  Sums(const Design& design, const Design& outsiders)
      : gradient(1, term_count(design)),
        information(term_count(design), term_count(design)),
        outside_gradient(1, term_count(outsiders) - 1),
        cross(term_count(outsiders) - 1, term_count(design)) {
    for (const Predictor* outsider : outsiders) own.emplace_back(outsider->terms.size(), outsider->terms.size());
  }

  void add(const Sums& other) {
    log_likelihood += other.log_likelihood;
    gradient += other.gradient;
    information += other.information;
    outside_gradient += other.outside_gradient;
    cross += other.cross;
    for (std::size_t i = 0; i < own.size(); ++i) own[i] += other.own[i];
  }
};

void sum_members(const Problem& problem, const Design& design, std::span<const double> coefficients,
                 const Design& outsiders, std::pair<std::size_t, std::size_t> members, Sums& sums) {
  const Sample& sample = *problem.sample;
  Tile inside(design, true);
  Tile weighted(design, true);
  Tile outside(outsiders, false);
  Tile outside_weighted(outsiders, false);
  for (std::size_t first = members.first; first < members.second; first += kTileRows) {
    problem.job.check();
    const std::size_t rows = std::min(kTileRows, members.second - first);
    inside.load(first, rows);
    const TileColumn linear = inside.combine(coefficients);
    TileColumn slopes{};
    TileColumn weights{};
    for (std::size_t i = 0; i < rows; ++i) {
      const bool bad = sample.bad[first + i] != 0;
      const Contribution loan =
          problem.link == Link::Logit ? logit_contribution(linear[i], bad) : probit_contribution(linear[i], bad);
      const double weight = sample.weight(first + i);
      sums.log_likelihood += weight * loan.log_likelihood;
      slopes[i] = weight * loan.slope;
      weights[i] = weight * loan.information;
    }
    const TileColumns slope_column{.values = slopes.data(), .count = 1};
    weighted.set_to_product(inside, weights);
    add_cross_products(slope_column, inside.columns(), false, sums.gradient.cells().data());
    add_cross_products(weighted.columns(), inside.columns(), true, sums.information.cells().data());
    if (outside.columns().count == 0) continue;
    outside.load(first, rows);
    outside_weighted.set_to_product(outside, weights);
    add_cross_products(slope_column, outside.columns(), false, sums.outside_gradient.cells().data());
    add_cross_products(outside_weighted.columns(), inside.columns(), false, sums.cross.cells().data());
    for (std::size_t i = 0, term = 0; i < outsiders.size(); term += outsiders[i++]->terms.size()) {
      const std::size_t terms = outsiders[i]->terms.size();
      if (terms > 0) {
        add_cross_products(outside_weighted.columns(term, terms), outside.columns(term, terms), false,
                           sums.own[i].cells().data());
      }
    }
  }
}

}  // namespace

double probability_at(double linear, Link link) { return link == Link::Logit ? logistic(linear) : normal_cdf(linear); }

double linear_for(double probability, Link link) {
  return link == Link::Logit ? logit(probability) : normal_quantile(probability);
}

Derivatives derivatives_at(const Problem& problem, const Design& design, std::span<const double> coefficients,
                           const Design& outsiders) {
  // The parts depend on the sample alone, and are added in order.
  const std::size_t size = problem.sample->size();
  const std::size_t parts = std::clamp<std::size_t>(size / 2048, 1, 64);
  std::vector<Sums> sums(parts, Sums(design, outsiders));
  parallel_for(parts, [&](std::size_t part) {
    sum_members(problem, design, coefficients, outsiders, {size * part / parts, size * (part + 1) / parts}, sums[part]);
  });
  Sums& total = sums.front();
  for (std::size_t part = 1; part < parts; ++part) total.add(sums[part]);

  const std::size_t terms = coefficients.size();
  Derivatives result{.log_likelihood = total.log_likelihood,
                     .gradient = total.gradient.to_rows().front(),
                     .information = total.information};
  for (std::size_t i = 0; i < terms; ++i) {
    for (std::size_t j = 0; j < i; ++j) result.information(j, i) = result.information(i, j);
  }
  for (std::size_t i = 0, first = 0; i < outsiders.size(); first += outsiders[i++]->terms.size()) {
    const std::size_t count = outsiders[i]->terms.size();
    const auto gradient = total.outside_gradient.cells().subspan(first, count);
    Outsider& outsider = result.outsiders.emplace_back(
        Outsider{.gradient = {gradient.begin(), gradient.end()}, .own = total.own[i], .cross = Matrix(count, terms)});
    std::ranges::copy(total.cross.cells().subspan(first * terms, count * terms), outsider.cross.cells().begin());
  }
  return result;
}

std::vector<double> linear_predictor(const Problem& problem, const Design& design,
                                     std::span<const double> coefficients) {
  std::vector<double> linear(problem.sample->size());
  parallel_blocks(linear.size(), [&](std::size_t, std::size_t begin, std::size_t end) {
    problem.job.check();
    Tile tile(design, true);
    for (std::size_t first = begin; first < end; first += kTileRows) {
      const std::size_t rows = std::min(kTileRows, end - first);
      tile.load(first, rows);
      std::copy_n(tile.combine(coefficients).begin(), rows, &linear[first]);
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
