#pragma once

#include <span>
#include <string>

#include "core/deploy/record_files.h"
#include "core/project/project.h"

namespace scorewright {

/// A pack's README, in Markdown. `refusals` are the exports that it lacks.
std::string implementers_guide(const Project& project, const RatingSystem& system, const std::string& table,
                               const TestRecords& records, const RecordFiles& files, std::span<const Text> refusals);

}  // namespace scorewright
