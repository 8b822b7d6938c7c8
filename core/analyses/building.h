#pragma once

#include "core/analyses/parameter.h"
#include "core/project/pipeline.h"
#include "core/project/project_file.h"

namespace scorewright {

// From the options of `build` to a finished project, for the command line and the library alike.

struct ParameterGroup {
  Text title;
  Parameters parameters;
};

ParameterGroup reading_group();
ParameterGroup documentation_group();
/// Every option that makes a decision.
std::vector<ParameterGroup> decision_groups();

/// Applies the options that need no data, so that wrong usage is found before a large file is read.
Project with_options(Project project, const Arguments& arguments, const DataLoader& loader);
/// Applies the rest, and computes every result. Throws an `InputError` unless the champion gets a scorecard.
SavedProject estimate(Project project, const Arguments& arguments, const DataLoader& loader, const Job& job);
/// Boundaries given among the options count as reviewed for the points that were found.
SavedProject with_reviewed_boundaries(SavedProject saved, const Arguments& arguments);

}  // namespace scorewright
