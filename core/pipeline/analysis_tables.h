#pragma once

#include "core/pipeline/pipeline.h"

namespace scorewright {

// What a project adds to the table of an analysis. Each new column takes a name that is free.

/// `woe_NAME` for each variable of the scorecard, whose inputs the table has.
Table with_woe(Table table, const RatingSystem& system);

/// Each row gets the last `count` columns of the row of `loans` that has its id, or nothing if none has. No column is
/// added if no id is found, or if rows of one id differ in the first of them.
Table with_columns_by_id(Table table, const Table& loans, std::size_t count, const std::string& id);

/// The project's table with the columns `sample` and `sample_weight`. A weighted row that was split between two samples
/// appears twice. A row with no outcome that passes the filters is assigned to a sample at random, since an ordered
/// model can use it.
Table with_samples(const Table& table, const Project& project, const Samples& samples);

/// An analysis's figures for each row of `table`, after some of that table's own columns.
Table with_kept_columns(const Table& figures, const Table& table, const std::vector<std::string>& keep);

}  // namespace scorewright
