#include "core/results/report.h"

#include <algorithm>

#include "core/results/render.h"
#include "core/results/svg.h"

namespace scorewright {
namespace {

std::string words_of(const Cell& cell, const Field& field, const Language& language) {
  return printable(cell.str(field.format.value_or(kExact), language));
}

std::string superscript(std::size_t number) {
  std::string text;
  for (const char digit : std::to_string(number)) {
    text += std::array{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"}.at(static_cast<std::size_t>(digit - '0'));
  }
  return text;
}

void add_footnotes(const ResultTable& table, const Language& language, TypesetTable& set) {
  std::vector<std::string> footnotes;
  const std::size_t marked = table.grouped && set.columns.size() > 1 ? 1 : 0;
  for (TypesetTable::Row& row : set.rows) {
    if (row.source->note.empty() || row.cells.empty()) continue;
    const std::string note = printable(row.source->note.str(language));
    const auto number = static_cast<std::size_t>(std::ranges::find(footnotes, note) - footnotes.begin()) + 1;
    if (number > footnotes.size()) {
      footnotes.push_back(note);
      set.notes.push_back(superscript(number) + ' ' + note);
    }
    row.cells[marked] += "\u00A0" + superscript(number);
  }
}

}  // namespace

Report report_of(const Result& result) {
  Result untitled = result;
  untitled.title = {};
  return {.title = result.title, .sections = {{.key = "result", .parts = {{.result = std::move(untitled)}}}}};
}

TypesetTable typeset(const ResultTable& table, const Language& language) {
  TypesetTable set;
  for (const ResultRow& row : table.rows) {
    const bool repeats = !set.rows.empty() && row.cells[0].text == set.rows.back().source->cells[0].text;
    set.rows.push_back({.source = &row, .begins_group = table.grouped && !repeats});
  }
  for (std::size_t c = 0; c < table.columns.size(); ++c) {
    const Field& field = table.columns[c];
    const auto is_blank = [&](const ResultRow& row) {
      return !row.cells[c].is_text() && is_missing(row.cells[c].number);
    };
    if (field.detail || std::ranges::all_of(table.rows, is_blank)) continue;
    set.columns.push_back(&field);
    for (TypesetTable::Row& row : set.rows) {
      row.cells.push_back(
          table.grouped && c == 0 && !row.begins_group ? "" : words_of(row.source->cells[c], field, language));
    }
  }
  add_footnotes(table, language, set);
  if (!table.note.empty()) set.notes.push_back(printable(table.note.str(language)));
  return set;
}

std::vector<std::pair<std::string, std::string>> typeset(const std::vector<NamedValue>& values,
                                                         const Language& language) {
  std::vector<std::pair<std::string, std::string>> set;
  for (const auto& [field, cell] : values) {
    if (std::string words = words_of(cell, field, language); !words.empty()) {
      set.emplace_back(printable(field.title.str(language)), std::move(words));
    }
  }
  return set;
}

std::string_view symbol_of(Emphasis emphasis) {
  return emphasis == Emphasis::Passed    ? "●"
         : emphasis == Emphasis::Warning ? "▲"
         : emphasis == Emphasis::Danger  ? "■"
                                         : "";
}

std::vector<std::vector<const Chart*>> chart_rows(const std::vector<Chart>& charts) {
  std::vector<std::vector<const Chart*>> rows;
  for (const Chart& chart : charts) {
    if (chart.series.empty() && chart.heat.empty()) continue;
    if (rows.empty() || rows.back().size() == 2 || is_wide(chart) || is_wide(*rows.back().front())) rows.emplace_back();
    rows.back().push_back(&chart);
  }
  return rows;
}

std::vector<Result> sheets_of(const Report& report) {
  std::vector<Result> sheets;
  for (const ReportSection& section : report.sections) {
    Result& sheet = sheets.emplace_back(Result{.title = section.title.empty() ? report.title : section.title});
    if (sheets.size() == 1) sheet.values = report.facts;
    for (const auto& [key, paragraphs, result] : section.parts) {
      ResultTable lead{.title = result.title};
      for (const Text& paragraph : paragraphs) {
        lead.note = lead.note.empty() ? paragraph : Text::list({lead.note, paragraph}, "\n");
      }
      std::vector<Cell> figures;
      for (const auto& [field, cell] : result.values) {
        if (!cell.is_text() && is_missing(cell.number)) continue;
        lead.columns.push_back(field);
        figures.push_back(cell);
      }
      if (!figures.empty()) lead.add(std::move(figures));
      sheet.tables.push_back(std::move(lead));
      for (const Text& warning : result.warnings) sheet.tables.push_back({.note = warning});
      sheet.tables.insert(sheet.tables.end(), result.tables.begin(), result.tables.end());
    }
  }
  return sheets;
}

}  // namespace scorewright
