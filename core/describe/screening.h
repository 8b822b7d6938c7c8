#pragma once

#include "core/pipeline/screening.h"
#include "core/results/result.h"

namespace scorewright {

Chart heat_map(std::string key, Text title, const std::vector<std::string>& names, const Matrix& values);
/// The eigenvalues in order, with a mark after the factors that were kept.
Chart scree_chart(const std::vector<double>& eigenvalues, std::size_t factors);
ResultTable groups_table(const Screening& screening, Grouping grouping);

}  // namespace scorewright
