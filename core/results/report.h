#pragma once

#include <string>
#include <vector>

#include "core/results/result.h"

namespace scorewright {

/// A part of a report section. Its heading is the result's title, if that has one. Prose comes first, and then the
/// result's figures, warnings, charts and tables.
struct ReportPart {
  std::string key;  ///< For links.
  std::vector<Text> paragraphs;
  Result result;
};

struct ReportSection {
  std::string key;
  Text title;
  std::vector<ReportPart> parts;
  bool page_to_itself = false;
};

/// A document, for HTML, PDF and Excel to render.
struct Report {
  Text title;
  Text subtitle;
  std::vector<NamedValue> facts;  ///< For the title page.
  std::vector<ReportSection> sections;
};

/// One result as a document.
Report report_of(const Result& result);

/// A table with its cells formatted as text for a page. Columns that are details or empty are left out.
struct TypesetTable {
  struct Row {
    std::vector<std::string> cells;
    const ResultRow* source = nullptr;
    bool begins_group = false;
  };
  std::vector<const Field*> columns;
  std::vector<Row> rows;
  /// The rows' notes as numbered footnotes, and then the table's own note.
  std::vector<std::string> notes;
};
/// It points into `table`.
TypesetTable typeset(const ResultTable& table, const Language& language);
/// The title and the text of each figure that has a value.
std::vector<std::pair<std::string, std::string>> typeset(const std::vector<NamedValue>& values,
                                                         const Language& language);
/// The shape that goes with a row's colour, for readers who cannot tell the colours apart. It may be empty.
std::string_view symbol_of(Emphasis emphasis);

/// Charts in rows of one or two.
std::vector<std::vector<const Chart*>> chart_rows(const std::vector<Chart>& charts);

/// A result for each section, with its prose as a table, for `render_workbook`.
std::vector<Result> sheets_of(const Report& report);

}  // namespace scorewright
