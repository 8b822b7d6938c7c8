#pragma once

#include <string>
#include <vector>

#include "core/project/pipeline.h"

// Loans that a project's frozen model has not been built on.
namespace scorewright {

/// How to read another file as the project's own was read, with the scorecard's inputs in their types.
DataSource source_for_model(const Project& project, const Figures& figures, const Scorecard& scorecard,
                            DataSource source);

/// Reads such a source. The table may lack some of those inputs, as monitoring counts do.
LoadedTable load_for_model(const DataLoader& loader, DataSource source, const Job& job);

struct NewLoans {
  /// With the project's formulas, wherever the table has their inputs.
  Table table;
  Sample sample;     ///< The goods and bads that pass the project's filters.
  Sample undecided;  ///< The other rows that pass them, standing as goods.
  std::vector<Text> warnings;
};

/// Applies the project's formulas, filters, outcome and weight. A table that lacks the target, or any value in it, has
/// no outcomes. Throws an `InputError`.
NewLoans prepare_new_loans(const Project& project, const Table& table);

/// The table with `score`, `pd`, `grade` and `grade_pd` added for every row. A name that is taken gets a number.
Table with_scores(Table table, const Scorecard& scorecard);

}  // namespace scorewright
