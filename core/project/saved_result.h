#pragma once

#include <string>
#include <vector>

#include "core/project/project.h"
#include "core/results/result.h"

namespace scorewright {

/// An analysis's result as the project file keeps it: without the figures of single loans.
struct SavedResult {
  AnalysisId id{};
  std::string analysis;
  Text failure;  ///< Why the analysis failed. If it is set, there are no results.
  Text title;
  std::vector<NamedValue> values;
  std::vector<ResultTable> tables;
  std::vector<Chart> charts;
  std::vector<Text> warnings;

  [[nodiscard]] Result result() const {
    return {.title = title, .values = values, .tables = tables, .charts = charts, .warnings = warnings};
  }
  bool operator==(const SavedResult&) const = default;
};

/// False if a table's rows or a chart's series are ragged, as in a damaged file.
bool is_sound(const SavedResult& saved_result);

}  // namespace scorewright
