#pragma once

#include <concepts>
#include <optional>
#include <string>
#include <vector>

#include "core/base/text.h"
#include "core/data/table.h"
#include "core/results/chart.h"

namespace scorewright {

/// An unrounded number, some text, or nothing.
struct Cell {
  double number = kMissing;
  Text text;

  // NOLINTBEGIN(google-explicit-constructor): rows are written as plain lists of their values.
  Cell() = default;
  Cell(double value) : number(value) {}
  Cell(std::integral auto count) : number(static_cast<double>(count)) {}
  Cell(std::optional<double> value) : number(value.value_or(kMissing)) {}
  Cell(Text value) : text(std::move(value)) {}
  Cell(std::string_view verbatim) : text(Text::verbatim(verbatim)) {}
  Cell(const std::string& verbatim) : text(Text::verbatim(verbatim)) {}
  // NOLINTEND(google-explicit-constructor)

  [[nodiscard]] bool is_text() const { return !text.empty(); }
  [[nodiscard]] std::string str(Format format, const Language& language = {}) const;
  bool operator==(const Cell&) const = default;
};

/// Says what a value or a column is.
struct Field {
  std::string key;  ///< For programs. It is never translated.
  Text title;
  std::optional<Format> format;  ///< None for text.
  Text help;
  bool bar = false;     ///< A view may draw the value as a bar.
  bool detail = false;  ///< Left out where room is short; programs always get it.
  bool whole = false;   ///< Text that is never shortened.

  [[nodiscard]] Field with_bar() const;
  [[nodiscard]] Field in_full() const;
  [[nodiscard]] Field as_detail() const;
  /// The same kind of figure under another name.
  [[nodiscard]] Field named(std::string new_key, Text new_title) const;
  bool operator==(const Field&) const = default;
};

struct NamedValue {
  Field field;
  Cell cell;
  bool operator==(const NamedValue&) const = default;
};

enum class Emphasis : std::uint8_t { None, Strong, Muted, Passed, Warning, Danger };
SCOREWRIGHT_ENUM_NAMES(Emphasis, "none", "strong", "muted", "passed", "warning", "danger")

struct ResultRow {
  std::vector<Cell> cells;
  Emphasis emphasis = Emphasis::None;
  Text note;         ///< Explains the emphasis.
  std::string link;  ///< The key of the part of a report that holds its evidence.
  bool operator==(const ResultRow&) const = default;
};

struct ResultTable {
  std::string key;
  Text title;
  std::vector<Field> columns;
  std::vector<ResultRow> rows;
  Text note;
  /// Rows that repeat the first cell belong together, and a view shows it once.
  bool grouped = false;
  /// Left out where room is short; programs always get it.
  bool detail = false;

  ResultRow& add(std::vector<Cell> cells);
  /// Throws `std::out_of_range` if there is no such row or column.
  [[nodiscard]] const Cell& at(std::size_t row, std::string_view column) const;
  bool operator==(const ResultTable&) const = default;
};

/// What an analysis found. The window, the terminal and every file format render this, and do no statistics.
struct Result {
  Text title;
  std::vector<NamedValue> values;
  std::vector<ResultTable> tables;
  std::vector<Chart> charts;
  std::vector<Text> warnings;
  Table rows;  ///< Figures for each row of the input, where the analysis has any.

  void add(Field field, Cell cell) { values.push_back({.field = std::move(field), .cell = std::move(cell)}); }
  void add(const std::vector<NamedValue>& more) { values.insert(values.end(), more.begin(), more.end()); }
  /// Takes in another's values, tables, charts and warnings.
  void append(const Result& more);
  [[nodiscard]] bool empty() const { return values.empty() && tables.empty() && charts.empty(); }
  void warn(const std::vector<Text>& messages) { warnings.insert(warnings.end(), messages.begin(), messages.end()); }
  // These throw `std::out_of_range` for an unknown key.
  [[nodiscard]] const Cell& value(std::string_view key) const;
  [[nodiscard]] const ResultTable& table(std::string_view key) const;
};

}  // namespace scorewright
