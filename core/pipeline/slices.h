#pragma once

#include <span>
#include <vector>

#include "core/data/periods.h"
#include "core/methods/binning/binning.h"
#include "core/methods/validation/evidence.h"

namespace scorewright {

/// Loans with their scores and bins, ready to be counted by any grouping, such as period or segment.
struct ScoredLoans {
  Sample members;           ///< The goods and bads, and then those with no outcome.
  std::size_t decided = 0;  ///< How many are goods and bads.
  std::vector<double> scores;
  std::vector<std::vector<BinIndex>> bins;  ///< For each variable, of each member.
  std::vector<std::size_t> slots;           ///< For each variable, how many bins it has.

  ScoredLoans(const Sample& with_outcomes, const Sample& undecided);
  [[nodiscard]] Slice whole() const;
  /// Groups with no loans are left out.
  [[nodiscard]] std::vector<Slice> divided(const Periods& groups) const;
};

}  // namespace scorewright
