#pragma once

#include <string>
#include <vector>

#include "core/project/pipeline.h"

// The stage from scores to PDs and grades, and the edits of the grades.
namespace scorewright {

/// The loans of the chosen samples, from the model's figures alone.
CalibrationLoans own_loans(const ModelFigures& model, CalibrationSample sample);
/// The same from the rows, with the performing days of a column.
CalibrationLoans own_loans_with_days(const Snapshot& snapshot, const RatingSystem& system, const ScaleSettings& scale);
/// The loans of another table, scored by the scorecard.
CalibrationLoans other_loans(const Project& project, const RatingSystem& system, const ScaleSettings& scale,
                             const LoadedTable& loaded);

/// Calibrates a model that has a scorecard, and grades it. The points stay as they are. If there is no answer, the
/// model's `scale.failure` says why.
void rate_model(ModelFigures& model, const ScaleSettings& scale, const std::function<CalibrationLoans()>& loans);

/// The same for any change to bins or points, and for nothing else.
std::string points_fingerprint(const RatingSystem& system);
/// True if boundaries were set by hand for other points than these.
bool needs_review(const GradeOptions& options, const RatingSystem& system);

// Edits start from the scorecard's present grades, and leave boundaries that count as set by hand.

/// Sorts them. The names stay with the grades from the best one down.
GradeOptions with_boundaries(GradeOptions options, const RatingSystem& system, std::vector<double> boundaries);
/// Splits the grade that holds `score`. Its better part keeps the name.
GradeOptions add_boundary(GradeOptions options, const RatingSystem& system, double score);
/// Joins the two grades at the boundary of that index, under the better one's name.
GradeOptions remove_boundary(GradeOptions options, const RatingSystem& system, std::size_t boundary);
/// The boundaries stay a proposal, if they were one.
GradeOptions rename_grade(GradeOptions options, const RatingSystem& system, std::size_t grade, const std::string& name);

/// What a validator must hear of before any test: a wrong sign, say, or boundaries that need a review.
std::vector<Text> doubts_about(const ModelFigures& model, const ScaleSettings& scale);
Text boundaries_need_review();

}  // namespace scorewright
