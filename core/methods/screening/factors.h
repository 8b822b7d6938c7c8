#pragma once

#include <optional>
#include <vector>

#include "core/stats/matrix.h"

namespace scorewright {

struct Factors {
  std::vector<double> eigenvalues;  ///< All of them, greatest first.
  /// A row for each variable. Factors go by explained variance, each signed so that its loadings sum above zero.
  Matrix loadings;

  [[nodiscard]] double communality(std::size_t variable) const;
  /// The factor on which a variable loads most, by size.
  [[nodiscard]] std::size_t main_factor(std::size_t variable) const;
};

/// Principal components of a correlation matrix, rotated by varimax with Kaiser's normalisation (Kaiser 1958). With no
/// count given it takes those whose eigenvalue is over 1, and at least one. Tested against R's varimax.
Factors find_factors(const Matrix& correlation, std::optional<std::size_t> count);

}  // namespace scorewright
