#pragma once

#include "core/pipeline/pipeline.h"
#include "core/project/project_file.h"
#include "core/results/result.h"

namespace scorewright {

/// What changed from one project's champion to another's, in variables, bins, points and grades. If `data` has a path,
/// both score it: the result then has the moves between grades, and a row for each loan, with the columns in `keep`.
Result compare_projects(const SavedProject& before, const SavedProject& after, const DataSource& data,
                        const std::vector<std::string>& keep, const DataLoader& loader, const Job& job = {});

}  // namespace scorewright
