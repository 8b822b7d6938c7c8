#pragma once

#include <span>
#include <string>
#include <vector>

#include "core/data/sample.h"

// Tests of PDs against outcomes. The binomial and Jeffreys tests are one-sided: a small p says that the PD is too low.
namespace scorewright {

/// P(X ≥ bads) for independent loans. Fractional weights go through the incomplete beta function.
double binomial_p(Counts counts, double pd);
/// The same if the loans' assets share one normal factor (Vasicek), by quadrature over that factor.
double correlated_binomial_p(Counts counts, double pd, double correlation);
/// The beta distribution function with bads + ½ and goods + ½, at the PD (ECB, 2019).
double jeffreys_p(Counts counts, double pd);

struct GradeOutcome {
  std::string name;
  Counts counts;
  double pd = 0;
  double population = 0;  ///< With the loans that have no outcome.
  bool operator==(const GradeOutcome&) const = default;
};

/// All the grades as one.
GradeOutcome pooled(std::span<const GradeOutcome> grades);
std::vector<Counts> counts_of(std::span<const GradeOutcome> grades);

/// The number of loans in each grade, with or without an outcome, stored in `goods`.
std::vector<Counts> populations_of(std::span<const GradeOutcome> grades);

/// Out of sample, it has a degree of freedom for each grade with loans.
struct HosmerLemeshow {
  double chi_square = 0;
  std::size_t degrees = 0;

  [[nodiscard]] double p() const;
};
HosmerLemeshow hosmer_lemeshow(std::span<const GradeOutcome> grades);

/// Sums over loans, each with its own PD.
struct Accuracy {
  double loans = 0;
  double squared_error = 0;
  double excess = 0;  ///< The squared error less its expected value if the PDs are correct.
  double variance = 0;

  void add(Counts counts, double pd);
  [[nodiscard]] double brier() const { return squared_error / loans; }
  /// Spiegelhalter (1986).
  [[nodiscard]] double z() const { return excess / std::sqrt(variance); }
  /// Two-sided.
  [[nodiscard]] double p() const;
  bool operator==(const Accuracy&) const = default;
};

/// The ECB's test that the AUC of grades has not fallen from its initial value, which is taken as known.
double auc_fall_p(std::span<const Counts> grades, double initial_auc);

}  // namespace scorewright
