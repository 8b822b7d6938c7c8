#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/methods/binning/binning.h"

namespace scorewright {

/// A raw column that a record must have. One that is scored only through derived variables also keeps what the
/// development data held, so that scoring can warn of anything else.
struct InputColumn {
  std::string name;
  ColumnType type = ColumnType::Number;
  std::optional<Range> seen;
  std::vector<std::string> levels;  ///< In byte order; none if there are very many.
  bool operator==(const InputColumn&) const = default;
};

/// How a rating system understands the raw values of a record.
struct InputContract {
  std::vector<InputColumn> columns;
  std::vector<std::string> missing_markers;  ///< Besides the usual ones, such as NA.
  bool literal_markers = false;              ///< The usual ones are ordinary text.
  // As in the development data. They decide only what a file to be scored leaves open.
  std::string encoding;
  std::string decimal;
  std::string date_format;

  bool operator==(const InputContract&) const = default;
};

}  // namespace scorewright
