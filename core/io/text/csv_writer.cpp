#include "core/io/text/csv_writer.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/io/number_cells.h"

namespace scorewright {

bool looks_like_formula(std::string_view text) {
  return text.size() > 1 && std::string_view("=+-@\t\r").find(text.front()) != std::string_view::npos &&
         !parse_written_number(text, '.') && !parse_written_number(text, ',');
}

std::string csv_field(std::string_view text, char separator) {
  std::string field = looks_like_formula(text) ? '\'' + std::string(text) : std::string(text);
  const bool special =
      std::ranges::any_of(field, [&](char c) { return c == separator || c == '"' || c == '\n' || c == '\r'; });
  return special ? double_quoted(field) : field;
}

std::string csv_text(const Table& table) {
  std::string text;
  for (std::size_t line = 0; line <= table.rows(); ++line) {
    for (const Column& column : table.columns()) {
      text += csv_field(line == 0 ? column.name() : column.text_at(line - 1));
      text += &column == &table.columns().back() ? '\n' : ',';
    }
  }
  return text;
}

}  // namespace scorewright
