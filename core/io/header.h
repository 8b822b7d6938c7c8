#pragma once

#include <string>
#include <vector>

#include "core/io/typing.h"

namespace scorewright {

/// The first rows of a file, as trimmed text. Empty rows keep their places.
using Grid = std::vector<std::vector<std::string>>;

struct Header {
  int row = 0;  ///< From 1; 0 if there is none.
  std::size_t rows_before_data = 0;
  std::vector<std::string> names;  ///< Distinct and never empty.
  std::vector<bool> unnamed;       ///< Such a column is dropped if it is empty too.
  std::vector<ReadNote> notes;
};

/// Finds the names below any title. Of two header rows it takes the one with more distinct names, or else the lower.
Header find_header(const Grid& grid, const ReadOptions& options);

/// Fills in `names` and `unnamed`, and notes any name that it had to change.
void name_columns(const std::vector<std::string>& written, Header& header);

}  // namespace scorewright
