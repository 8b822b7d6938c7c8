#pragma once

#include <functional>
#include <string>
#include <vector>

#include "core/base/job.h"
#include "core/io/input.h"
#include "core/io/read_options.h"
#include "core/io/typing.h"

namespace scorewright {

/// What was learnt about a file by reading it.
struct ReadReport {
  ReadOptions detected;  ///< The settings in effect. Those that do not apply to this kind of file are empty.
  std::vector<std::string> sheets;
  std::vector<ReadNote> notes;
  std::string sha256;  ///< Of the file as it is stored; empty unless all of it was read by `read_table`.

  [[nodiscard]] std::vector<Text> warnings() const;
};

struct LoadedTable {
  Table table;
  ReadReport report;
};

/// Reads a whole table, of any supported kind. Throws an `InputError` that names the file, the place and the cause.
LoadedTable read_table(const Input& input, const ReadOptions& options = {}, const Job& job = {});

/// Reads no more than the first `rows` rows.
LoadedTable preview_table(const Input& input, const ReadOptions& options, std::size_t rows);

/// Asks for a column by name, and says how to read it. One column may be asked for twice.
struct WantedColumn {
  std::string name;
  ColumnType type = ColumnType::Number;
  bool verbatim = false;  ///< A category that keeps markers such as NA, for copying to an output.
};

/// Hands over the wanted columns in batches of rows, in order. Text files are read in constant memory. Rows whose
/// cells are all empty are kept, so that an output lines up with its input.
ReadReport read_batches(const Input& input, const ReadOptions& options, const std::vector<WantedColumn>& wanted,
                        const std::function<void(const std::vector<Column>& columns, std::size_t rows)>& take,
                        const Job& job = {});

}  // namespace scorewright
