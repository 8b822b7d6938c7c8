#pragma once

#include "core/analyses/analysis.h"
#include "core/project/project.h"

namespace scorewright {

// The arguments of an analysis in a project. While the analysis uses the champion's scores, its cut-off and
// bureau-score arguments are stored in the champion's settings and affect scoring.

/// What the analyst has chosen. An empty argument turns a default off.
Arguments chosen_arguments(const Project& project, const SavedAnalysis& saved);
/// It could set how the champion scores, but has been turned to something else, or is not the earliest of its name.
bool is_detached_from_policy(const Project& project, const SavedAnalysis& saved);
bool is_policy_argument(const Project& project, const SavedAnalysis& saved, const std::string& name);
/// Sets one argument. Setting the first argument of an analysis also adds the analysis to the report.
Project with_chosen_argument(Project project, const Analysis& analysis, const SavedArgument& argument);

}  // namespace scorewright
