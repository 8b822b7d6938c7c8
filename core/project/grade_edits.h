#pragma once

#include <string>
#include <vector>

#include "core/model/rating_system.h"

// Grade boundaries and names that are set by hand.
namespace scorewright {

/// A hash that changes with any change to the bins or the points, and with nothing else.
std::string points_fingerprint(const RatingSystem& system);
/// True if boundaries were set by hand for other points than these.
bool needs_review(const GradeOptions& options, const RatingSystem& system);

// These edits start from the scorecard's current grades, and mark the resulting boundaries as set by hand.

/// Sorts the boundaries. The grade names keep their order, starting from the best grade.
GradeOptions with_boundaries(GradeOptions options, const RatingSystem& system, std::vector<double> boundaries);
/// Splits the grade that holds `score`. Its better part keeps the name.
GradeOptions add_boundary(GradeOptions options, const RatingSystem& system, double score);
/// Joins the two grades at the boundary of that index, under the better one's name.
GradeOptions remove_boundary(GradeOptions options, const RatingSystem& system, std::size_t boundary);
/// Renaming does not mark automatic boundaries as set by hand.
GradeOptions rename_grade(GradeOptions options, const RatingSystem& system, std::size_t grade, const std::string& name);

Text boundaries_need_review();

}  // namespace scorewright
