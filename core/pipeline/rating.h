#pragma once

#include <string>
#include <vector>

#include "core/pipeline/pipeline.h"

// The stage from scores to PDs and grades.
namespace scorewright {

/// The loans of the chosen samples, from the model's figures alone.
CalibrationLoans own_loans(const ModelFigures& model, CalibrationSample sample);
/// The same from the rows, with the performing days of a column.
CalibrationLoans own_loans_with_days(const Snapshot& snapshot, const RatingSystem& system,
                                     const RatingSettings& rating);
/// The loans of another table, scored by the scorecard.
CalibrationLoans other_loans(const Project& project, const RatingSystem& system, const RatingSettings& rating,
                             const LoadedTable& loaded);

/// Calibrates a model that has a scorecard, and grades it. The points stay as they are. If that fails, the model's
/// `rating.failure` says why.
void rate_model(ModelFigures& model, const RatingSettings& settings, const std::function<CalibrationLoans()>& loans);

/// Warnings on the model itself, for a validator to read before any test: a wrong sign, say, or boundaries that need a
/// review.
std::vector<Text> model_review_warnings(const ModelFigures& model, const RatingSettings& rating);

}  // namespace scorewright
