#pragma once

#include <vector>

#include "core/project/project.h"
#include "core/results/report.h"

namespace scorewright {

/// How each figure of the report was found, with the options that the project's champion uses.
std::vector<ReportPart> method_notes(const Project& project);

}  // namespace scorewright
