#pragma once

#include <string>

#include "core/base/job.h"
#include "core/project/figures.h"
#include "core/project/project.h"
#include "core/results/result.h"

namespace scorewright {

enum class ExportFormat : std::uint8_t { Pack, Sql, Monitoring, Pmml, Python, C, MasterScale };
SCOREWRIGHT_ENUM_NAMES(ExportFormat, "pack", "sql", "monitoring", "pmml", "python", "c", "master-scale")

Text title_of(ExportFormat format);
/// Such as "scorecard.py".
std::string usual_name(ExportFormat format);

struct ExportedFile {
  std::string bytes;
  Result summary;  ///< Its size and hash, and for a pack those of each file in it.
};

/// The champion in one format, with the project's deployment options. The end of `name` chooses among the formats of
/// the master scale. Throws an `InputError` that names whatever the format cannot express.
ExportedFile export_file(const Project& project, const Figures& figures, ExportFormat format, std::string_view name,
                         const Job& job = {});

}  // namespace scorewright
