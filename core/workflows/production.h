#pragma once

#include "core/deploy/export_file.h"
#include "core/deploy/verify.h"
#include "core/pipeline/pipeline.h"
#include "core/pipeline/score_file.h"
#include "core/project/project_file.h"

// Putting a project's champion to use. No output replaces an input or a table of the project.
namespace scorewright {

/// Scores the records at `path` into the CSV file `output`.
Result score_table(const SavedProject& saved, const std::string& path, ScoreOptions options, const std::string& output,
                   const InputOpener& open, const Job& job = {});

/// Writes the champion to `output`, and returns what was written.
Result export_model(const SavedProject& saved, ExportFormat format, const std::string& output, const Job& job = {});

/// Checks the pack at `path`. If `production` is given, it holds what production computed for the test records.
Verification verify_pack_file(const std::string& path, std::optional<DataSource> production, const InputOpener& open,
                              const Job& job = {});

}  // namespace scorewright
