#pragma once

#include "core/project/figures.h"
#include "core/results/result.h"

namespace scorewright {

Text title_of(ColumnType type);
Text title_of(Role role);

/// One row for each column. Roles are shown if asked for.
ResultTable columns_table(const std::vector<ColumnFigures>& columns, bool with_roles);
std::vector<NamedValue> profile_values(const ColumnProfile& profile);
/// A histogram of numbers, or bars for the most frequent levels.
Chart distribution_chart(const ColumnProfile& profile);

ResultTable set_aside_table(const DataFigures& data);
ResultTable samples_table(const DataFigures& data);
/// The waterfall from the file's rows to the samples.
ResultTable exclusions_table(const DataFigures& data);

Chart waterfall_chart(const DataFigures& data);

/// Each definition, with any constants that it has learnt.
ResultTable derivations_table(const std::vector<Derivation>& derivations, const std::vector<FrozenDerivation>& learnt);

/// If any edit was made with another model than the champion selected, a column names the model of each.
ResultTable history_table(const Project& project);

}  // namespace scorewright
