#pragma once

#include "core/analyses/analysis.h"
#include "core/project/project.h"

namespace scorewright {

/// The rows that a project gives an analysis.
struct RowsGiven {
  Table table;
  bool own = false;      ///< They are those of the project's data.
  bool sampled = false;  ///< They come with the project's samples, which hold its filters and its true bad rate.
};

/// Warnings on what the project has settled but the analysis does not heed, so that no figure differs in silence.
std::vector<Text> caveats_on(const Project& project, const SavedAnalysis& saved, const RowsGiven& rows);

}  // namespace scorewright
