#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/base/job.h"
#include "core/data/table.h"
#include "core/stats/matrix.h"

// `weights` are frequencies, one for each row, or none. Dates count as numbers.
namespace scorewright {

/// How two columns go together, on the rows where both have a value. What does not suit their types is missing.
struct Association {
  double count = 0;
  // Two numbers.
  double pearson = kMissing;
  double spearman = kMissing;
  double mantel_haenszel = kMissing;  ///< (n - 1) r².
  // Two categories.
  double chi_square = kMissing;
  double cramers_v = kMissing;
  // A category and a number.
  double anova_f = kMissing;
  double kruskal_h = kMissing;  ///< Corrected for ties.
  double eta = kMissing;        ///< The correlation ratio.

  /// Of Mantel-Haenszel, χ² or F.
  double p_value = kMissing;

  /// Pearson's r, Cramér's V or eta.
  [[nodiscard]] double strength() const {
    return !is_missing(pearson) ? pearson : !is_missing(cramers_v) ? cramers_v : eta;
  }
};

/// Every pair (0, 1), (0, 2), … (1, 2), … Tested against R's cor, chisq.test, anova and kruskal.test.
std::vector<Association> associate_pairs(std::span<const Column> columns, std::span<const double> weights,
                                         const Job& job = {});

struct Correlations {
  Matrix matrix;  ///< Missing for a constant column.
  std::size_t rows_left_out = 0;
};
/// Of numbers, on the rows where all have a value.
Correlations complete_correlations(std::span<const Column> columns, std::span<const double> weights,
                                   const Job& job = {});

}  // namespace scorewright
