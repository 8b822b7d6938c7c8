#pragma once

#include "core/data/table.h"

namespace scorewright {

/// A copy of at most so many rows from the top, for a preview.
Table first_rows(const Table& table, std::size_t rows);

}  // namespace scorewright
