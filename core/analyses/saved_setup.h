#pragma once

#include "core/analyses/analysis.h"
#include "core/project/project.h"

namespace scorewright {

// The arguments of an analysis in a project. Those of the cut-off and of the bureau score are the champion's own
// settings, which scoring uses, for as long as the analysis is of the champion's scores.

/// What the analyst has chosen. An empty argument turns a default off.
Arguments chosen_arguments(const Project& project, const SavedAnalysis& saved);
/// It could set how the champion scores, but has been turned to something else, or is not the earliest of its name.
bool is_only_a_study(const Project& project, const SavedAnalysis& saved);
bool is_policy_argument(const Project& project, const SavedAnalysis& saved, const std::string& name);
/// An analysis joins the report with its first argument.
Project with_chosen_argument(Project project, const Analysis& analysis, const SavedArgument& argument);

}  // namespace scorewright
