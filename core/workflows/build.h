#pragma once

#include "core/options/parameter.h"
#include "core/pipeline/pipeline.h"
#include "core/project/project_file.h"

// From the options of `decision_groups` to a finished project.
namespace scorewright {

/// A project whose champion has grades, and what its maker should be told besides.
struct BuiltProject {
  SavedProject saved;
  std::vector<Text> notices;
};

/// Applies the options to `start`, which needs only its data, and computes every result. The project is saved if the
/// option "output" names a file. Throws an `Error` unless the champion gets a scorecard.
BuiltProject build_project(Project start, const Arguments& arguments, const DataLoader& loader, const Job& job = {});

// The steps of that, which recalibrating shares.

/// Applies the options that need no data, so that wrong usage is found before a large file is read.
Project with_options(Project project, const Arguments& arguments, const DataLoader& loader);
/// Throws an `InputError` if the option "output" names a file that the project reads.
void check_project_output(const Project& project, const Arguments& arguments);
/// Counts boundaries among the options as reviewed for the points that were found, and saves the project.
BuiltProject finish_project(SavedProject saved, const Arguments& arguments);

}  // namespace scorewright
