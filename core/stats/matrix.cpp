#include "core/stats/matrix.h"

#include <cmath>
#include <numeric>

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>

namespace scorewright {
namespace {

/// A column counts as dependent when less than this share of its square is left unexplained.
constexpr double kRankTolerance = 1e-11;

using Dense = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

Eigen::Map<const Dense> view(const Matrix& matrix) {
  return {matrix.cells().data(), static_cast<Eigen::Index>(matrix.rows()), static_cast<Eigen::Index>(matrix.columns())};
}

Eigen::Map<Dense> edit(Matrix& matrix) {
  return {matrix.cells().data(), static_cast<Eigen::Index>(matrix.rows()), static_cast<Eigen::Index>(matrix.columns())};
}

}  // namespace

Matrix& Matrix::operator+=(const Matrix& other) {
  for (std::size_t i = 0; i < cells_.size(); ++i) cells_[i] += other.cells_[i];
  return *this;
}

Matrix Matrix::select(std::span<const std::size_t> indices) const {
  Matrix part(indices.size(), indices.size());
  for (std::size_t i = 0; i < indices.size(); ++i) {
    for (std::size_t j = 0; j < indices.size(); ++j) part(i, j) = (*this)(indices[i], indices[j]);
  }
  return part;
}

std::vector<std::vector<double>> Matrix::to_rows() const {
  std::vector<std::vector<double>> result;
  for (std::size_t i = 0; i < rows_; ++i) {
    const auto row = cells().subspan(i * columns_, columns_);
    result.emplace_back(row.begin(), row.end());
  }
  return result;
}

Matrix transposed(const Matrix& matrix) {
  Matrix result(matrix.columns(), matrix.rows());
  edit(result) = view(matrix).transpose();
  return result;
}

Matrix operator*(const Matrix& left, const Matrix& right) {
  Matrix result(left.rows(), right.columns());
  edit(result) = view(left).lazyProduct(view(right));
  return result;
}

std::vector<double> operator*(const Matrix& matrix, std::span<const double> vector) {
  std::vector<double> result(matrix.rows());
  for (std::size_t i = 0; i < result.size(); ++i) {
    result[i] = dot(matrix.cells().subspan(i * matrix.columns(), matrix.columns()), vector);
  }
  return result;
}

double dot(std::span<const double> a, std::span<const double> b) {
  return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

std::optional<std::size_t> first_dependent_column(const Matrix& symmetric) {
  // Cholesky without pivoting, because the answer must follow the order of the columns.
  const std::size_t size = symmetric.rows();
  Matrix lower(size, size);
  const auto row = [&](std::size_t i, std::size_t length) { return lower.cells().subspan(i * size, length); };
  for (std::size_t i = 0; i < size; ++i) {
    for (std::size_t j = 0; j < i; ++j) lower(i, j) = (symmetric(i, j) - dot(row(i, j), row(j, j))) / lower(j, j);
    const double unexplained = symmetric(i, i) - dot(row(i, i), row(i, i));
    if (!(unexplained > kRankTolerance * symmetric(i, i))) return i;
    lower(i, i) = std::sqrt(unexplained);
  }
  return std::nullopt;
}

std::optional<Matrix> inverse(const Matrix& symmetric) {
  if (first_dependent_column(symmetric)) return std::nullopt;
  Matrix result(symmetric.rows(), symmetric.rows());
  const Eigen::MatrixXd dense = view(symmetric);
  edit(result) = dense.llt().solve(Eigen::MatrixXd::Identity(dense.rows(), dense.rows()));
  return result;
}

Matrix cholesky(const Matrix& symmetric) {
  Matrix lower(symmetric.rows(), symmetric.rows());
  const Eigen::MatrixXd dense = view(symmetric);
  edit(lower) = Eigen::MatrixXd(dense.llt().matrixL());
  return lower;
}

Matrix correlation_from(const Matrix& covariance) {
  Matrix result = covariance;
  for (std::size_t i = 0; i < result.rows(); ++i) {
    for (std::size_t j = 0; j < result.rows(); ++j) result(i, j) /= std::sqrt(covariance(i, i) * covariance(j, j));
  }
  return result;
}

EigenSystem eigen_system(const Matrix& symmetric) {
  const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver{Eigen::MatrixXd(view(symmetric))};
  EigenSystem system{.vectors = Matrix(symmetric.rows(), symmetric.rows())};
  for (Eigen::Index i = solver.eigenvalues().size() - 1; i >= 0; --i) system.values.push_back(solver.eigenvalues()(i));
  edit(system.vectors) = solver.eigenvectors().rowwise().reverse();
  return system;
}

}  // namespace scorewright
