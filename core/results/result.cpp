#include "core/results/result.h"

#include <algorithm>
#include <stdexcept>

namespace scorewright {
namespace {

template <class Item, class Key>
std::size_t index_of(const std::vector<Item>& items, std::string_view key, Key key_of) {
  const auto found = std::ranges::find(items, key, key_of);
  if (found == items.end()) throw std::out_of_range("the result has no " + std::string(key));
  return static_cast<std::size_t>(found - items.begin());
}

}  // namespace

std::string Cell::str(Format format, const Language& language) const {
  return is_text() ? text.str(language) : format_number(number, format, language.marks);
}

Field Field::with_bar() const {
  Field field = *this;
  field.bar = true;
  return field;
}

Field Field::in_full() const {
  Field field = *this;
  field.whole = true;
  return field;
}

Field Field::as_detail() const {
  Field field = *this;
  field.detail = true;
  return field;
}

Field Field::named(std::string new_key, Text new_title) const {
  Field field = *this;
  field.key = std::move(new_key);
  field.title = std::move(new_title);
  return field;
}

ResultRow& ResultTable::add(std::vector<Cell> cells) {
  if (cells.size() > columns.size()) throw std::logic_error("a row is longer than its table: " + key);
  cells.resize(columns.size());
  return rows.emplace_back(ResultRow{.cells = std::move(cells)});
}

const Cell& ResultTable::at(std::size_t row, std::string_view column) const {
  return rows.at(row).cells[index_of(columns, column, &Field::key)];
}

void Result::append(const Result& more) {
  add(more.values);
  tables.insert(tables.end(), more.tables.begin(), more.tables.end());
  charts.insert(charts.end(), more.charts.begin(), more.charts.end());
  warn(more.warnings);
}

const Cell& Result::value(std::string_view key) const {
  return values[index_of(values, key, [](const NamedValue& value) { return value.field.key; })].cell;
}

const ResultTable& Result::table(std::string_view key) const {
  return tables[index_of(tables, key, &ResultTable::key)];
}

}  // namespace scorewright
