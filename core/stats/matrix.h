#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

namespace scorewright {

/// A small dense matrix, row by row. It keeps Eigen, which is slow to compile, inside matrix.cpp.
class Matrix {
 public:
  Matrix() = default;
  Matrix(std::size_t rows, std::size_t columns) : rows_(rows), columns_(columns), cells_(rows * columns) {}

  [[nodiscard]] std::size_t rows() const { return rows_; }
  [[nodiscard]] std::size_t columns() const { return columns_; }
  double& operator()(std::size_t row, std::size_t column) { return cells_[row * columns_ + column]; }
  double operator()(std::size_t row, std::size_t column) const { return cells_[row * columns_ + column]; }
  [[nodiscard]] std::span<double> cells() { return cells_; }
  [[nodiscard]] std::span<const double> cells() const { return cells_; }

  Matrix& operator+=(const Matrix& other);
  /// The rows and columns with these indices.
  [[nodiscard]] Matrix select(std::span<const std::size_t> indices) const;
  [[nodiscard]] std::vector<std::vector<double>> to_rows() const;

 private:
  std::size_t rows_ = 0;
  std::size_t columns_ = 0;
  std::vector<double> cells_;
};

Matrix transposed(const Matrix& matrix);
Matrix operator*(const Matrix& left, const Matrix& right);
std::vector<double> operator*(const Matrix& matrix, std::span<const double> vector);
double dot(std::span<const double> a, std::span<const double> b);

/// The first column of a symmetric positive semi-definite matrix that the columns before it explain, to within
/// rounding. Empty if the matrix has full rank.
std::optional<std::size_t> first_dependent_column(const Matrix& symmetric);

/// The inverse of a symmetric positive definite matrix; empty if it is singular to within rounding.
std::optional<Matrix> inverse(const Matrix& symmetric);

/// The lower triangle L of a symmetric positive definite matrix L·Lᵀ.
Matrix cholesky(const Matrix& symmetric);
/// Scales a covariance matrix to a unit diagonal.
Matrix correlation_from(const Matrix& covariance);

struct EigenSystem {
  std::vector<double> values;  ///< Greatest first.
  Matrix vectors;              ///< One to a column.
};
EigenSystem eigen_system(const Matrix& symmetric);

}  // namespace scorewright
