#include "core/data/table.h"

#include <algorithm>
#include <numeric>
#include <unordered_map>

#include "core/base/dates.h"
#include "core/base/error.h"
#include "core/base/strings.h"

namespace scorewright {

Column::Column(std::string name, ColumnType type, Data data)
    : name_(std::move(name)), type_(type), data_(std::make_shared<const Data>(std::move(data))) {}

Column Column::numbers(std::string name, std::vector<double> values, ColumnType type) {
  return {std::move(name), type, {.values = std::move(values)}};
}

Column Column::categories(std::string name, std::vector<LevelCode> codes, std::vector<std::string> levels) {
  std::vector<char> used(levels.size());
  for (const LevelCode code : codes) {
    if (code != kMissingLevel) used[code] = 1;
  }
  std::vector<LevelCode> order(levels.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, [&](LevelCode code) -> const std::string& { return levels[code]; });
  std::vector<LevelCode> new_code(levels.size(), kMissingLevel);
  std::vector<std::string> sorted;
  for (const LevelCode code : order) {
    if (used[code] == 0 || levels[code].empty()) continue;
    if (sorted.empty() || sorted.back() != levels[code]) sorted.push_back(std::move(levels[code]));
    new_code[code] = static_cast<LevelCode>(sorted.size() - 1);
  }
  for (LevelCode& code : codes) {
    if (code != kMissingLevel) code = new_code[code];
  }
  return {std::move(name), ColumnType::Category, {.codes = std::move(codes), .levels = std::move(sorted)}};
}

Column Column::categories(std::string name, const std::vector<std::string>& values) {
  std::vector<LevelCode> codes(values.size());
  std::iota(codes.begin(), codes.end(), 0);
  return categories(std::move(name), std::move(codes), values);
}

Column Column::labelled(std::string label) const {
  Column copy = *this;
  copy.label_ = std::move(label);
  return copy;
}

Column Column::renamed(std::string name) const {
  Column copy = *this;
  copy.name_ = std::move(name);
  return copy;
}

bool Column::missing_at(std::size_t row) const {
  return is_category() ? codes()[row] == kMissingLevel : is_missing(values()[row]);
}

std::string Column::text_at(std::size_t row) const {
  if (missing_at(row)) return {};
  if (is_category()) return levels()[codes()[row]];
  return type_ == ColumnType::Date ? iso_date(values()[row]) : exact_text(values()[row]);
}

Column Column::as_category() const {
  if (is_category()) return *this;
  std::unordered_map<double, LevelCode> known;
  std::vector<std::string> texts;
  std::vector<LevelCode> row_codes(size(), kMissingLevel);
  for (std::size_t row = 0; row < size(); ++row) {
    if (missing_at(row)) continue;
    const auto [entry, added] = known.try_emplace(values()[row], static_cast<LevelCode>(texts.size()));
    if (added) texts.push_back(text_at(row));
    row_codes[row] = entry->second;
  }
  return categories(name_, std::move(row_codes), std::move(texts)).labelled(label_);
}

Column Column::at_rows(std::span<const RowIndex> rows) const {
  const auto picked = [&]<class Value>(std::span<const Value> all) {
    std::vector<Value> some(rows.size());
    std::ranges::transform(rows, some.begin(), [&](RowIndex row) { return all[row]; });
    return some;
  };
  return is_category() ? categories(name_, picked(codes()), levels()) : numbers(name_, picked(values()), type_);
}

Table::Table(std::vector<Column> columns) {
  for (Column& column : columns) add(std::move(column));
}

Table::Table(std::vector<Column> columns, std::size_t rows) : Table(std::move(columns)) {
  if (columns_.empty()) rows_ = rows;
}

void Table::add(Column column) {
  if (!columns_.empty() && column.size() != rows_) {
    throw InputError(
        Text::tr("Column \"%1\" has %2 rows, and the table has %3.").with(column.name(), column.size(), rows_));
  }
  rows_ = column.size();
  columns_.push_back(std::move(column));
}

std::vector<std::string> Table::names() const {
  std::vector<std::string> result;
  result.reserve(columns_.size());
  for (const Column& column : columns_) result.push_back(column.name());
  return result;
}

const Column* Table::find(std::string_view name) const {
  const auto exact = std::ranges::find(columns_, name, &Column::name);
  if (exact != columns_.end()) return &*exact;
  const auto index = find_name(name, names());
  return index ? &columns_[*index] : nullptr;
}

const Column& Table::column(std::string_view name) const {
  const Column* found = find(name);
  if (found == nullptr) refuse_unknown_column(name, names());
  return *found;
}

const Column& Table::column(std::string_view name, ColumnType type) const {
  const Column& found = column(name);
  if (found.type() == type) return found;
  std::size_t row = 0;
  const auto fits = [&] {
    return found.is_category() && type == ColumnType::Number && parse_number(found.text_at(row));
  };
  while (row + 1 < found.size() && (found.missing_at(row) || fits())) ++row;
  const Text problem = type == ColumnType::Number ? Text::tr("Column \"%1\" must hold numbers, but row %2 has \"%3\".")
                       : type == ColumnType::Date ? Text::tr("Column \"%1\" must hold dates, but row %2 has \"%3\".")
                                                  : Text::tr("Column \"%1\" must hold categories, but row %2 has %3.");
  throw InputError(problem.with(found.name(), row + 1, found.size() > 0 ? shortened(found.text_at(row), 40) : ""));
}

std::optional<std::size_t> find_name(std::string_view name, const std::vector<std::string>& names) {
  auto found = std::ranges::find(names, name);
  if (found == names.end()) {
    const std::string key = folded(name);
    found = std::ranges::find_if(names, [&](const std::string& other) { return folded(other) == key; });
  }
  if (found == names.end()) return std::nullopt;
  return static_cast<std::size_t>(found - names.begin());
}

void refuse_unknown_column(std::string_view name, const std::vector<std::string>& names) {
  if (const auto nearest = nearest_name(name, names)) {
    throw InputError(Text::tr("There is no column \"%1\". Did you mean \"%2\"?").with(name, *nearest));
  }
  throw InputError(Text::tr("There is no column \"%1\". The columns are %2.").with(name, Text::names(names, 12)));
}

}  // namespace scorewright
