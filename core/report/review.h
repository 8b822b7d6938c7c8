#pragma once

#include "core/project/pipeline.h"
#include "core/project/project_file.h"
#include "core/results/result.h"

// What a validator does with a saved project. Nothing here changes its model.
namespace scorewright {

/// Tests the saved champion as `project.validation` says; in all else `project` is the saved one. The development data
/// is read only where the saved figures cannot answer. Throws an `InputError` if it is then absent, or no longer gives
/// the saved model.
Evidence validate_saved(const SavedProject& saved, const Project& project, const DataLoader& loader,
                        const Job& job = {});

/// Computes everything again from the data, and compares each part with the saved one. The value `differences` counts
/// the parts that are not the same. Throws an `InputError` if the data cannot be read.
Result reproduce(SavedProject saved, const DataLoader& loader, const Job& job = {});

}  // namespace scorewright
