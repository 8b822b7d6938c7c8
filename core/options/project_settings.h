#pragma once

#include "core/options/settings.h"
#include "core/pipeline/screening.h"
#include "core/project/project.h"

// The options of each stage, as parameters.
namespace scorewright {

const Settings<ReadOptions>& reading_settings();
const Settings<Target>& target_settings();
const Settings<Roles>& role_settings();
const Settings<SplitOptions>& split_settings();
const Settings<BinningOptions>& binning_settings();
const Settings<SelectionOptions>& selection_settings();
const Settings<RegressionSettings>& regression_settings();
const Settings<Refinement>& refinement_settings();
const Settings<PointsScaling>& scaling_settings();
const Settings<ScreeningOptions>& screening_settings();
Settings<CalibrationOptions> calibration_settings(const char* method_flag);
/// All rating settings except the grades and the separate calibration table.
const Settings<RatingSettings>& rating_settings();
const Settings<GradeOptions>& grade_settings();

/// All validation settings except the separate table of loans.
const Settings<EvidenceSettings>& evidence_settings();
const Settings<Thresholds>& threshold_settings();
const Settings<Documentation>& documentation_settings();
const Settings<Deployment>& deployment_settings();
const Settings<CombineOptions>& combine_settings();
/// The cut-off and the combination with a bureau score.
const Settings<ModelSettings>& policy_settings();

Parameter weight_parameter();
Parameter factors_parameter();
Parameter link_parameter();
Parameter days_parameter();

/// As `binning_settings().applied`, except that `--min-share` without `--min-rows` also removes the default minimum
/// number of rows.
BinningOptions binning_options(const BinningOptions& base, const Arguments& arguments);

}  // namespace scorewright
