#pragma once

#include "core/workflows/build.h"

namespace scorewright {

/// Estimates the project at `path` again, and the options change only what they name. Besides those of `build_project`
/// it takes "data", "keep-bins", "rebin", "keep-variables" and "keep-points", which only recalibrates.
BuiltProject refit_project(const std::string& path, const Arguments& arguments, const DataLoader& loader,
                           const Job& job = {});

/// Calibrates and grades the champion again, and keeps its points. It needs no development data, since the project has
/// the counts of every score.
BuiltProject recalibrate(SavedProject saved, const Arguments& arguments, const DataLoader& loader, const Job& job = {});

}  // namespace scorewright
