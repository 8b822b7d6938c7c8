#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/base/text.h"
#include "core/io/date_cells.h"
#include "core/io/raw_column.h"
#include "core/io/read_options.h"

namespace scorewright {

/// Something about the way a file was read that its user should know.
struct ReadNote {
  /// The option that would settle it, if any.
  enum class Remedy : std::uint8_t { None, Encoding, Decimal, DateFormat, HeaderRow, Sheet, Type };
  Text message;
  Remedy remedy = Remedy::None;
};

/// What holds for all the cells of a file.
struct CellRules {
  std::optional<char> chosen_decimal;  ///< By the user.
  std::optional<char> file_decimal;    ///< Detected from the file's first rows, if they are unambiguous.
  std::optional<DateOrder> chosen_order;
  char likely_decimal = '.';
  DateOrder likely_order = DateOrder::DayFirst;
  std::vector<std::string> missing;
  bool literal_markers = false;

  /// Throws a `UsageError` for an option that makes no sense.
  static CellRules from(const ReadOptions& options);
  [[nodiscard]] char decimal() const { return chosen_decimal.value_or(file_decimal.value_or(likely_decimal)); }
  [[nodiscard]] bool is_marker(std::string_view word) const;
};

/// Detects one column's type, and converts its cells. A file may come in batches: what is detected in the first batches
/// applies to the rest, and the notes cover all of them.
class ColumnTyper {
 public:
  ColumnTyper(std::string name, std::optional<ColumnType> type, CellRules rules);

  /// Empty if the column must be read again with every cell as a word. `first_row` is the number of rows before.
  std::optional<Column> convert(RawColumn raw, std::size_t first_row = 0);
  [[nodiscard]] std::vector<ReadNote> notes() const;
  [[nodiscard]] const std::string& name() const { return name_; }
  /// Empty unless these are dates whose order had to be settled.
  [[nodiscard]] std::optional<DateOrder> date_order() const {
    return type_ == ColumnType::Date ? order_ : std::nullopt;
  }
  /// The number of category cells that had outer spaces.
  [[nodiscard]] std::size_t padded() const { return padded_; }

 private:
  struct CellCounts;
  [[nodiscard]] CellCounts count_cells(const RawColumn& raw, std::size_t first_row) const;
  void settle_decimal(const CellCounts& cell_counts);
  void settle_order(const CellCounts& cell_counts);
  [[nodiscard]] std::optional<double> value_of(std::string_view word, ColumnType type) const;
  [[nodiscard]] ColumnType detect(const CellCounts& cell_counts);
  [[nodiscard]] Column to_category(RawColumn raw);
  [[nodiscard]] Column to_numbers(RawColumn raw, ColumnType type, std::size_t first_row);
  void note_units(const CellCounts& cell_counts);
  void add_stray(std::size_t row, std::string_view text);

  std::string name_;
  std::optional<ColumnType> type_;
  CellRules rules_;
  std::optional<char> decimal_;
  std::optional<DateOrder> order_;
  std::string ambiguous_number_;
  std::string ambiguous_date_;
  Text mixed_;
  std::map<std::string_view, std::string> cell_of_unit_;
  std::size_t strays_ = 0;
  std::vector<Text> first_strays_;
  std::size_t padded_ = 0;
};

}  // namespace scorewright
