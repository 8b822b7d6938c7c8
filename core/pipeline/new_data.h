#pragma once

#include <string>
#include <vector>

#include "core/pipeline/pipeline.h"

// Loans that a project's frozen model has not been built on.
namespace scorewright {

/// `given`, with what counts as missing by the contract, and with its conventions to settle any doubt.
ReadOptions reading_by(const InputContract& contract, ReadOptions given);

/// The same for a whole table, with the contract's columns in their types.
DataSource source_for_model(const InputContract& contract, DataSource source);

/// Reads such a source. The table may lack some of those inputs, as monitoring counts do.
LoadedTable load_for_model(const DataLoader& loader, DataSource source, const Job& job);

struct NewLoans {
  /// With the project's formulas, wherever the table has their inputs.
  Table table;
  Sample sample;     ///< The goods and bads that pass the project's filters.
  Sample undecided;  ///< The rows that pass the filters but have no outcome. They are stored as goods.
  std::vector<Text> warnings;
};

/// Applies the project's formulas, filters, outcome and weight. A table that lacks the target, or any value in it, has
/// no outcomes. Throws an `InputError`.
NewLoans prepare_new_loans(const Project& project, const Table& table);

/// The table with `score`, `pd`, `grade` and `grade_pd` added for every row. A name that is taken gets a number.
Table with_scores(Table table, const RatingSystem& system);

}  // namespace scorewright
