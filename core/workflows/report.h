#pragma once

#include "core/options/parameter.h"
#include "core/pipeline/pipeline.h"
#include "core/results/report.h"

namespace scorewright {

struct PreparedReport {
  Report report;
  Result summary;  ///< Its findings, and what it lacks.
};

/// The report of the project or pack at `path`. It takes the options of validation and documentation, "omit", and
/// "data" for other loans to test on. The option "output" is refused if it names a table of the project.
PreparedReport prepare_report(const std::string& path, const Arguments& arguments, const DataLoader& loader,
                              const Job& job = {});

}  // namespace scorewright
