#include "core/data/head.h"

#include <algorithm>

namespace scorewright {

Table first_rows(const Table& table, std::size_t rows) {
  if (rows >= table.rows()) return table;
  Table head;
  for (const Column& column : table.columns()) {
    if (!column.is_category()) {
      const auto values = column.values().first(rows);
      head.add(Column::numbers(column.name(), {values.begin(), values.end()}, column.type()).labelled(column.label()));
      continue;
    }
    // Only the levels in use are copied, since a column of ids has as many as rows.
    std::vector<LevelCode> codes(column.codes().begin(), column.codes().begin() + static_cast<std::ptrdiff_t>(rows));
    std::vector<LevelCode> new_code(column.levels().size(), kMissingLevel);
    std::vector<std::string> levels;
    for (LevelCode& code : codes) {
      if (code == kMissingLevel) continue;
      if (new_code[code] == kMissingLevel) {
        new_code[code] = static_cast<LevelCode>(levels.size());
        levels.push_back(column.levels()[code]);
      }
      code = new_code[code];
    }
    head.add(Column::categories(column.name(), std::move(codes), std::move(levels)).labelled(column.label()));
  }
  return head;
}

}  // namespace scorewright
