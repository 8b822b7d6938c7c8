#pragma once

#include "core/analyses/analysis.h"
#include "core/options/option_groups.h"
#include "core/pipeline/pipeline.h"

namespace scorewright {

/// A result, and the table whose rows its figures for each loan are of.
struct AnalysisRun {
  Result result;
  Table table;
};

/// Runs an analysis, and those that it builds on, on the table or the project at `path`. On a project it gives what the
/// window would show, with the options on top of those that are saved. The options "output" and "rows" are refused if
/// they name a table of the project.
AnalysisRun run_analysis(const Analysis& analysis, const std::string& path, const Arguments& arguments,
                         const DataLoader& loader, const Job& job = {});

/// The options that `run_analysis` takes besides the analysis's own.
std::vector<ParameterGroup> run_groups(const Analysis& analysis);

}  // namespace scorewright
