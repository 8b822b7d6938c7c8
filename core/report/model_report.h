#pragma once

#include <string>
#include <vector>

#include "core/base/job.h"
#include "core/project/figures.h"
#include "core/project/project.h"
#include "core/results/report.h"

namespace scorewright {

struct SectionName {
  std::string key;
  Text title;
};
/// In the order of the report.
std::vector<SectionName> report_sections();

/// The champion's development and validation, from the figures alone. Sections that the project omits, or that have
/// nothing to say, are left out. It holds no date of the run and no folder. Throws an `InputError` if the champion is
/// not finished.
Report model_report(const Project& project, const Figures& figures, const Job& job = {});

}  // namespace scorewright
