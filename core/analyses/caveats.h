#pragma once

#include "core/analyses/analysis.h"
#include "core/project/project.h"

namespace scorewright {

/// The rows that a project gives an analysis.
struct AnalysisRows {
  Table table;
  bool own = false;  ///< They are those of the project's data.
  /// The rows include the project's samples, which reflect its filters and its true bad rate.
  bool sampled = false;
};

/// Warnings about project settings that the analysis ignores, so that the user knows why its figures may differ.
std::vector<Text> caveats_on(const Project& project, const SavedAnalysis& saved, const AnalysisRows& rows);

}  // namespace scorewright
