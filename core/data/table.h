#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/enum_names.h"
#include "core/base/format.h"

namespace scorewright {

enum class ColumnType : std::uint8_t { Number, Category, Date };
SCOREWRIGHT_ENUM_NAMES(ColumnType, "number", "category", "date")

using RowIndex = std::uint32_t;
using LevelCode = std::uint32_t;
inline constexpr LevelCode kMissingLevel = UINT32_MAX;

/// An immutable column. Numbers and dates are doubles, missing as NaN. Categories are codes into a list of levels in
/// byte order, so that nothing depends on the order of the rows. Copies share their values.
class Column {
 public:
  static Column numbers(std::string name, std::vector<double> values, ColumnType type = ColumnType::Number);
  /// Sorts the levels, joins equal ones and drops unused ones. An empty level is missing.
  static Column categories(std::string name, std::vector<LevelCode> codes, std::vector<std::string> levels);
  /// An empty string is missing.
  static Column categories(std::string name, const std::vector<std::string>& values);

  [[nodiscard]] const std::string& name() const { return name_; }
  /// A longer description, where the source has one.
  [[nodiscard]] const std::string& label() const { return label_; }
  [[nodiscard]] Column labelled(std::string label) const;
  [[nodiscard]] Column renamed(std::string name) const;
  [[nodiscard]] ColumnType type() const { return type_; }
  [[nodiscard]] bool is_category() const { return type_ == ColumnType::Category; }
  [[nodiscard]] std::size_t size() const { return is_category() ? data_->codes.size() : data_->values.size(); }

  [[nodiscard]] std::span<const double> values() const { return data_->values; }
  [[nodiscard]] std::span<const LevelCode> codes() const { return data_->codes; }
  [[nodiscard]] const std::vector<std::string>& levels() const { return data_->levels; }

  [[nodiscard]] bool missing_at(std::size_t row) const;
  /// The cell in machine format; empty where it is missing.
  [[nodiscard]] std::string text_at(std::size_t row) const;
  /// Numbers and dates become levels, spelt as by `text_at`.
  [[nodiscard]] Column as_category() const;
  [[nodiscard]] Column at_rows(std::span<const RowIndex> rows) const;

  /// Identity, not content: true for copies of one column. Caches rely on it being cheap.
  bool operator==(const Column&) const = default;

 private:
  struct Data {
    std::vector<double> values;
    std::vector<LevelCode> codes;
    std::vector<std::string> levels;
  };
  Column(std::string name, ColumnType type, Data data);

  std::string name_;
  std::string label_;
  ColumnType type_;
  std::shared_ptr<const Data> data_;
};

/// Columns of equal length. Copies are cheap.
class Table {
 public:
  Table() = default;
  explicit Table(std::vector<Column> columns);
  /// For a table that may have rows but no columns.
  Table(std::vector<Column> columns, std::size_t rows);

  [[nodiscard]] std::size_t rows() const { return rows_; }
  [[nodiscard]] const std::vector<Column>& columns() const { return columns_; }
  [[nodiscard]] std::vector<std::string> names() const;
  void add(Column column);

  /// Finds a name exactly, or else ignoring case and outer spaces. Null if there is none.
  [[nodiscard]] const Column* find(std::string_view name) const;
  /// As `find`, but throws an `InputError` that suggests the nearest name.
  [[nodiscard]] const Column& column(std::string_view name) const;
  /// As `column`, and also refuses another type, naming a value that does not fit.
  [[nodiscard]] const Column& column(std::string_view name, ColumnType type) const;

  bool operator==(const Table&) const = default;

 private:
  std::vector<Column> columns_;
  std::size_t rows_ = 0;
};

/// The index of `name` among `names`, by the rule of `Table::find`.
std::optional<std::size_t> find_name(std::string_view name, const std::vector<std::string>& names);
/// Throws the `InputError` of `Table::column`.
[[noreturn]] void refuse_unknown_column(std::string_view name, const std::vector<std::string>& names);

}  // namespace scorewright
