#pragma once

#include <vector>

#include "core/project/figures.h"
#include "core/results/result.h"

namespace scorewright {

Text title_of(CalibrationSample sample);
/// The loans that the calibration used, such as "Train" or the file's name.
Text calibration_source(CalibrationSample sample, const DataSource& other);

/// A row for each grade, best first, with what is wrong with it on these loans.
ResultTable master_scale_table(const RatingSystem& system, const Tally& scores, const GradeOptions& options);
ResultTable grades_by_sample_table(const ModelFigures& model);
/// The number of grades, their concentration, and the Gini that grading loses.
std::vector<NamedValue> grade_values(const Rating& rating, const Tally& scores);
/// The isotonic curve of the scores over their distribution, with the calibrated PD and each grade as a band.
Chart grades_chart(const RatingSystem& system, const Tally& scores, const GradeOptions& options, bool logarithmic);

/// The line and the shift, the groups, and their two charts.
Result calibration_result(const Tally& scores, std::span<const double> days, const Calibration& calibration,
                          const CalibrationOptions& options);
std::vector<Text> rating_warnings(const ModelFigures& model, const RatingSettings& rating);
/// What `export --to master-rating` writes. The model must have grades.
Result master_scale_result(const Project& project, const ModelFigures& model, const RatingSettings& rating);

}  // namespace scorewright
