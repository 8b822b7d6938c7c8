#pragma once

#include "core/pipeline/new_data.h"

// Turns loans into the `Evidence` that validation tests. These throw an `InputError` for data that cannot be used.
namespace scorewright {

/// By the project's validation settings: the champion on one of its samples, on another table of loans, or on the
/// counts that the monitoring query returns; or else a score or PD made elsewhere. With another table, the snapshot
/// needs only its figures. `loader` is given a `source_for_model`. Periods of the project's own data cover all its
/// samples.
Evidence run_validation(const Project& project, const Snapshot& snapshot, const DataLoader& loader, const Job& job);

/// Grades by their mean PD, best first; with no column of grades, ten groups of equal size. Refuses a PD outside 0
/// to 1.
std::vector<GradeOutcome> grade_outcomes(const Column& pds, const Column* grades, const Sample& sample,
                                         Accuracy& accuracy);

}  // namespace scorewright
