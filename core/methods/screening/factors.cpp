#include "core/methods/screening/factors.h"

#include <algorithm>
#include <cmath>
#include <complex>
#include <numeric>

namespace scorewright {
namespace {

/// Rotates two factors by the angle that maximises the varimax criterion for that pair, and returns the angle.
double rotate_pair(Matrix& loadings, std::size_t a, std::size_t b) {
  std::complex<double> squares;
  std::complex<double> fourths;
  for (std::size_t i = 0; i < loadings.rows(); ++i) {
    const std::complex<double> row(loadings(i, a), loadings(i, b));
    squares += row * row;
    fourths += row * row * row * row;
  }
  const std::complex<double> spread = fourths - squares * squares / static_cast<double>(loadings.rows());
  const double angle = std::abs(spread) < 1e-13 ? 0 : std::arg(spread) / 4;
  const std::complex<double> turn = std::polar(1.0, -angle);
  for (std::size_t i = 0; i < loadings.rows(); ++i) {
    const std::complex<double> turned = std::complex(loadings(i, a), loadings(i, b)) * turn;
    loadings(i, a) = turned.real();
    loadings(i, b) = turned.imag();
  }
  return std::abs(angle);
}

void rotate(Factors& factors) {
  Matrix& loadings = factors.loadings;
  std::vector<double> lengths(loadings.rows());
  for (std::size_t i = 0; i < lengths.size(); ++i) lengths[i] = std::max(std::sqrt(factors.communality(i)), 1e-8);
  for (std::size_t cell = 0; cell < loadings.cells().size(); ++cell) {
    loadings.cells()[cell] /= lengths[cell / loadings.columns()];
  }
  double largest = 1;
  for (int sweep = 0; sweep < 1000 && largest > 1e-10; ++sweep) {
    largest = 0;
    for (std::size_t a = 0; a < loadings.columns(); ++a) {
      for (std::size_t b = a + 1; b < loadings.columns(); ++b) largest = std::max(largest, rotate_pair(loadings, a, b));
    }
  }
  for (std::size_t cell = 0; cell < loadings.cells().size(); ++cell) {
    loadings.cells()[cell] *= lengths[cell / loadings.columns()];
  }
}

Matrix in_standard_order(const Matrix& loadings) {
  std::vector<std::vector<double>> factors = transposed(loadings).to_rows();
  std::ranges::stable_sort(factors, std::greater(),
                           [](const std::vector<double>& factor) { return dot(factor, factor); });
  Matrix ordered(loadings.rows(), loadings.columns());
  for (std::size_t f = 0; f < factors.size(); ++f) {
    const double sign = std::accumulate(factors[f].begin(), factors[f].end(), 0.0) < 0 ? -1 : 1;
    for (std::size_t i = 0; i < ordered.rows(); ++i) ordered(i, f) = sign * factors[f][i];
  }
  return ordered;
}

std::span<const double> row_of(const Matrix& matrix, std::size_t row) {
  return matrix.cells().subspan(row * matrix.columns(), matrix.columns());
}

}  // namespace

double Factors::communality(std::size_t variable) const {
  return dot(row_of(loadings, variable), row_of(loadings, variable));
}

std::size_t Factors::main_factor(std::size_t variable) const {
  const auto row = row_of(loadings, variable);
  return static_cast<std::size_t>(std::ranges::max_element(row, {}, [](double loading) { return std::abs(loading); }) -
                                  row.begin());
}

Factors find_factors(const Matrix& correlation, std::optional<std::size_t> count) {
  const EigenSystem system = eigen_system(correlation);
  const auto over_one =
      static_cast<std::size_t>(std::ranges::count_if(system.values, [](double value) { return value > 1; }));
  Factors factors{
      .eigenvalues = system.values,
      .loadings = Matrix(correlation.rows(), std::clamp<std::size_t>(count.value_or(over_one), 1, correlation.rows()))};
  for (double& value : factors.eigenvalues) value = std::max(value, 0.0);
  for (std::size_t i = 0; i < correlation.rows(); ++i) {
    for (std::size_t f = 0; f < factors.loadings.columns(); ++f) {
      factors.loadings(i, f) = system.vectors(i, f) * std::sqrt(factors.eigenvalues[f]);
    }
  }
  rotate(factors);
  factors.loadings = in_standard_order(factors.loadings);
  return factors;
}

}  // namespace scorewright
