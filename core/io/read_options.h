#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/data/table.h"

namespace scorewright {

struct ColumnTyping {
  std::string name;
  ColumnType type = ColumnType::Number;
  bool operator==(const ColumnTyping&) const = default;
};

/// What is known of a file beforehand. It settles only what the file itself leaves open.
struct ReadHints {
  std::string encoding;
  std::string decimal;
  std::string date_format;
  std::vector<std::string> names;  ///< The first row that has all of these is the header.
  bool operator==(const ReadHints&) const = default;
};

/// Overrides of what a reader would detect. Whatever is empty is detected.
struct ReadOptions {
  std::string encoding;
  std::string separator;             ///< One character, or tab, space, comma, semicolon or pipe.
  std::string decimal;               ///< A point or a comma.
  std::string sheet;                 ///< A name, or a number from 1.
  std::optional<int> header_row;     ///< From 1; 0 says that there is no header.
  std::string date_format;           ///< dmy, mdy, ymd, or a pattern such as %d/%m/%Y.
  std::vector<std::string> missing;  ///< Markers of a missing value, besides the usual ones.
  bool literal_markers = false;      ///< Read the usual markers, such as NA, as ordinary text.
  std::vector<ColumnTyping> types;
  std::string query;  ///< For a database: the name of a table, or a SELECT.
  ReadHints hints;
  bool operator==(const ReadOptions&) const = default;
};

}  // namespace scorewright
