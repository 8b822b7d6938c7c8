#include "core/results/render.h"

#include <algorithm>
#include <utility>

#include "core/base/strings.h"
#include "core/io/json.h"
#include "core/io/text/csv_writer.h"

namespace scorewright {
namespace {

using Lines = std::vector<std::vector<std::string>>;

std::string aligned(const Lines& lines, const std::vector<bool>& to_right, bool ruled) {
  std::vector<std::size_t> widths(to_right.size());
  for (const auto& line : lines) {
    for (std::size_t i = 0; i < line.size(); ++i) widths[i] = std::max(widths[i], display_width(line[i]));
  }
  std::string text;
  const auto write = [&](const std::vector<std::string>& line) {
    std::string row;
    for (std::size_t i = 0; i < line.size(); ++i) {
      const std::string padding(widths[i] - display_width(line[i]), ' ');
      row += "  " + (to_right[i] ? padding + line[i] : line[i] + padding);
    }
    text += row.substr(0, row.find_last_not_of(' ') + 1) + '\n';
  };
  for (const auto& line : lines) {
    write(line);
    if (!std::exchange(ruled, false)) continue;
    std::vector<std::string> rule(widths.size());
    std::ranges::transform(widths, rule.begin(), [](std::size_t width) { return std::string(width, '-'); });
    write(rule);
  }
  return text;
}

std::string table_text(const ResultTable& table, bool with_details, const Language& language) {
  Lines lines(table.rows.size() + 1);
  std::vector<bool> to_right;
  for (std::size_t c = 0; c < table.columns.size(); ++c) {
    const Field& field = table.columns[c];
    std::vector<std::string> cells;
    for (std::size_t r = 0; r < table.rows.size(); ++r) {
      const Cell& cell = table.rows[r].cells[c];
      const bool repeat = table.grouped && c == 0 && r > 0 && cell.text == table.rows[r - 1].cells[0].text;
      cells.push_back(repeat ? ""
                             : shortened(printable(cell.str(field.format.value_or(kExact), language)),
                                         with_details || field.whole ? 400 : 72));
    }
    if ((field.detail && !with_details) || std::ranges::all_of(cells, &std::string::empty)) continue;
    to_right.push_back(field.format.has_value());
    lines[0].push_back(printable(field.title.str(language)));
    for (std::size_t r = 0; r < cells.size(); ++r) lines[r + 1].push_back(std::move(cells[r]));
  }
  return printable(table.title.str(language)) + '\n' + aligned(lines, to_right, true) +
         (table.note.empty() ? "" : "  " + printable(table.note.str(language)) + '\n');
}

Json cell_json(const Field& field, const Cell& cell) {
  if (cell.is_text()) return cell.text.str();
  return field.format == kDate && !is_missing(cell.number) ? Json(cell.str(kDate)) : Json(cell.number);
}

template <class Title>
std::string delimited(const ResultTable& table, char separator, const Language& language, Title title_of) {
  std::string text;
  for (const Field& field : table.columns) text += csv_field(title_of(field), separator) + separator;
  if (!text.empty()) text.back() = '\n';
  for (const ResultRow& row : table.rows) {
    for (std::size_t c = 0; c < row.cells.size(); ++c) {
      const Cell& cell = row.cells[c];
      if (cell.is_text()) text += csv_field(cell.text.str(language), separator);
      if (std::isfinite(cell.number)) text += cell.str(table.columns[c].format == kDate ? kDate : kExact, language);
      text += c + 1 < row.cells.size() ? separator : '\n';
    }
  }
  return text;
}

}  // namespace

std::string printable(std::string text) {
  std::ranges::replace_if(text, [](char c) { return static_cast<unsigned char>(c) < ' ' || c == '\x7F'; }, ' ');
  return text;
}

std::string render_text(const Result& result, bool with_details, const Language& language) {
  std::string text = result.title.empty() ? "" : printable(result.title.str(language)) + '\n';
  Lines values;
  for (const auto& [field, cell] : result.values) {
    const std::string shown = printable(cell.str(field.format.value_or(kExact), language));
    if (!shown.empty() && (with_details || !field.detail)) {
      values.push_back({printable(field.title.str(language)), shown});
    }
  }
  text += aligned(values, {false, true}, false);
  for (const ResultTable& table : result.tables) {
    if (!table.rows.empty() && (with_details || !table.detail)) {
      text += '\n' + table_text(table, with_details, language);
    }
  }
  return text;
}

std::string render_json(const Result& result) {
  Json values = Json::object();
  for (const auto& [field, cell] : result.values) values[field.key] = cell_json(field, cell);
  Json tables = Json::object();
  for (const ResultTable& table : result.tables) {
    Json rows = Json::array();
    for (const ResultRow& row : table.rows) {
      Json& object = rows.emplace_back(Json::object());
      for (std::size_t c = 0; c < row.cells.size(); ++c) {
        object[table.columns[c].key] = cell_json(table.columns[c], row.cells[c]);
      }
    }
    tables[table.key] = std::move(rows);
  }
  Json warnings = Json::array();
  for (const Text& warning : result.warnings) warnings.push_back(warning.str());
  Json all = Json::object();
  all["values"] = std::move(values);
  all["tables"] = std::move(tables);
  all["warnings"] = std::move(warnings);
  return json_text(all);
}

std::string render_csv(const ResultTable& table) {
  return delimited(table, ',', {}, [](const Field& field) { return field.key; });
}

std::string render_for_pasting(const ResultTable& table, const Language& language) {
  return delimited(table, '\t', language, [&](const Field& field) { return field.title.str(language); });
}

}  // namespace scorewright
