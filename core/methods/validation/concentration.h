#pragma once

#include <span>

#include "core/data/sample.h"

namespace scorewright {

/// How unevenly loans are spread over K grades, by the ECB's instructions (2019). Empty grades count among the K.
struct Concentration {
  double cv = kMissing;          ///< √(K Σ (share - 1/K)²).
  double herfindahl = kMissing;  ///< 0 for equal shares, and 1 if one grade holds all.
  std::size_t grades = 0;

  /// The p-value against a rise from the initial coefficient of variation.
  [[nodiscard]] double p_against(double initial_cv) const;
};

Concentration concentration_of(std::span<const Counts> grades);

}  // namespace scorewright
