#pragma once

#include "core/describe/performance.h"
#include "core/pipeline/applicant.h"
#include "core/pipeline/score_file.h"

namespace scorewright {

ScoreAxis score_axis(const PointsCard& card);

/// Every bin's points, with those of unseen values where there can be any.
ResultTable scorecard_table(const ModelFigures& model);
/// The number of variables, and Gini and KS on each sample.
std::vector<NamedValue> model_values(const ModelFigures& model);
/// Every variable, strongest first: whether and how it enters, and if not, why not and what it would add.
ResultTable terms_table(const RegressionSettings& regression, const ModelFigures& model);
/// From each variable's least to its most points, widest first.
Chart points_range_chart(const PointsCard& card);
/// The values and the lines of one applicant's score.
Result assessment_result(const RatingSystem& system, const Assessment& assessment);

Result scoring_result(const RatingSystem& system, const ScoreSummary& summary);
/// Each model that has a scorecard, on one sample.
Curves model_curves(const Figures& figures, SampleKind kind);
/// A row for each model, in order.
ResultTable models_table(const Project& project, const Figures& figures);

/// What `build` and `show` print: the champion and how it came about.
Result project_result(const Project& project, const Figures& figures);

/// The one row of some `policy_columns`.
std::vector<NamedValue> policy_values(const std::vector<Column>& outputs);

}  // namespace scorewright
