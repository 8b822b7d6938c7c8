#pragma once

#include <span>
#include <vector>

#include "core/data/tally.h"

namespace scorewright {

/// Neighbouring scores that share one bad rate.
struct ScoreBand {
  double score_from = 0;
  double score_to = 0;  ///< Included.
  Counts counts;
  bool operator==(const ScoreBand&) const = default;
};

/// The non-increasing least-squares fit of the outcome on the score, by pooling adjacent violators (Ayer and others,
/// 1955). The steps ascend in score, and their rates fall strictly.
std::vector<ScoreBand> isotonic_steps(const Tally& scores);

/// The sum of the squared gaps between each loan's outcome and the rate of its band.
double squared_error(std::span<const ScoreBand> bands);

struct GradeLimits {
  std::size_t grades = 7;
  double min_share = 0.03;
  double max_share = 1;
};

/// Joins steps into exactly so many grades with the least squared error, by dynamic programming. Like the steps they
/// ascend in score. Throws an `InputError` that names the limit which cannot be met. Tested against exhaustive search.
std::vector<ScoreBand> best_grades(std::span<const ScoreBand> steps, const GradeLimits& limits);

}  // namespace scorewright
