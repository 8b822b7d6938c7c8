#include "core/results/workbook.h"

#include <algorithm>
#include <map>
#include <sstream>

#include <xlsxwriter.h>

#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/io/files.h"
#include "core/io/input.h"
#include "core/results/render.h"

namespace scorewright {
namespace {

constexpr double kExcelDayOf1970 = 25'569;
constexpr std::size_t kMostCellCharacters = 32'000;

std::string number_format(Format format, double value) {
  const std::string decimals = format.digits > 0 ? '.' + std::string(static_cast<std::size_t>(format.digits), '0') : "";
  switch (format.style) {
    case Style::Count:
      return value == std::floor(value) ? "#,##0" : "#,##0.00";
    case Style::Fixed:
      return "#,##0" + decimals;
    case Style::Percent:
      return '0' + decimals + '%';
    case Style::PValue:
      return "[<0.001]0.0E+00;0.000";
    case Style::Date:
      return "yyyy-mm-dd";
    default:
      return "General";
  }
}

/// Excel allows 31 characters, forbids some, and ignores case.
std::string sheet_name(std::string title, const std::vector<std::string>& taken) {
  std::ranges::replace_if(
      title, [](char c) { return std::string_view("[]:*?/\\'").find(c) != std::string_view::npos; }, ' ');
  const std::string name(trimmed(shortened(printable(title), 27)));
  return unused_name(name.empty() || folded(name) == "history" ? name + '_' : name, taken);
}

class WorkbookWriter {
 public:
  WorkbookWriter(lxw_workbook* book, const Language& language) : book_(book), language_(&language) {}

  void add_sheet(const Result& result) {
    names_.push_back(sheet_name(result.title.str(*language_), names_));
    sheet_ = workbook_add_worksheet(book_, names_.back().c_str());
    if (sheet_ == nullptr) throw InputError(Text::tr("The sheet \"%1\" could not be written.").with(names_.back()));
    worksheet_gridlines(sheet_, LXW_HIDE_ALL_GRIDLINES);
    row_ = 0;
    widths_.clear();
    line(result.title, "title");
    for (const Text& warning : result.warnings) line(warning, "note");
    ++row_;
    for (const auto& [field, cell] : result.values) {
      if (!cell.is_text() && is_missing(cell.number)) continue;
      write(0, field.title, kExact);
      write(1, cell, field.format.value_or(kExact));
      ++row_;
    }
    if (!result.values.empty()) ++row_;
    for (const ResultTable& table : result.tables) add_table(table, table.title != result.title);
    for (const auto& [column, width] : widths_) {
      worksheet_set_column(sheet_, column, column, static_cast<double>(std::min<std::size_t>(width, 60) + 3), nullptr);
    }
  }

 private:
  void add_table(const ResultTable& table, bool titled) {
    // A table with no columns is a heading, or prose.
    if (table.rows.empty() && !table.columns.empty()) return;
    if (table.title.empty() && table.note.empty() && table.rows.empty()) return;
    if (titled && !table.title.empty()) line(table.title, "heading");
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
      write(c, table.columns[c].title, kExact, table.columns[c].format ? "right header" : "header");
    }
    if (!table.columns.empty()) ++row_;
    for (const ResultRow& row : table.rows) {
      for (std::size_t c = 0; c < row.cells.size(); ++c) {
        write(c, row.cells[c], table.columns[c].format.value_or(kExact));
      }
      if (!row.note.empty()) text(row.cells.size(), row.note.str(*language_), "note");
      ++row_;
    }
    if (!table.note.empty()) line(table.note, "note");
    ++row_;
  }

  void line(const Text& words, const std::string& look) {
    std::istringstream lines(words.str(*language_));
    for (std::string one; std::getline(lines, one); ++row_) text(0, one, look);
  }

  void text(std::size_t column, const std::string& words, const std::string& look) {
    check(worksheet_write_string(sheet_, row_, static_cast<lxw_col_t>(column),
                                 shortened(words, kMostCellCharacters).c_str(), format_for(look, {})));
  }

  void write(std::size_t column, const Cell& cell, Format format, const std::string& look = {}) {
    const std::string shown = cell.str(format, *language_);
    std::size_t& width = widths_[static_cast<lxw_col_t>(column)];
    width = std::max(width, display_width(shown));
    if (cell.is_text()) {
      text(column, shown, look);
    } else if (std::isfinite(cell.number)) {
      check(worksheet_write_number(sheet_, row_, static_cast<lxw_col_t>(column),
                                   cell.number + (format == kDate ? kExcelDayOf1970 : 0),
                                   format_for(look, number_format(format, cell.number))));
    }
  }

  lxw_format* format_for(const std::string& look, const std::string& numbers) {
    lxw_format*& format = formats_[look + numbers];
    if (format != nullptr) return format;
    format = workbook_add_format(book_);
    if (!numbers.empty()) format_set_num_format(format, numbers.c_str());
    if (look == "note") format_set_italic(format);
    if (!look.empty() && look != "note") format_set_bold(format);
    if (look == "title") format_set_font_size(format, 14);
    if (look == "heading") format_set_font_size(format, 12);
    if (look.ends_with("header")) format_set_bottom(format, LXW_BORDER_THIN);
    if (look.starts_with("right")) format_set_align(format, LXW_ALIGN_RIGHT);
    return format;
  }

  static void check(lxw_error error) {
    if (error != LXW_NO_ERROR) {
      throw InputError(Text::tr("The workbook could not be written: %1").with(lxw_strerror(error)));
    }
  }

  lxw_workbook* book_;
  const Language* language_;
  lxw_worksheet* sheet_ = nullptr;
  lxw_row_t row_ = 0;
  std::vector<std::string> names_;
  std::map<lxw_col_t, std::size_t> widths_;
  std::map<std::string, lxw_format*> formats_;
};

}  // namespace

std::string render_workbook(std::span<const Result> sheets, const Language& language) {
  // The library can only write to a file.
  const auto path = path_on_disk(memory_input("workbook", {}));
  std::unique_ptr<lxw_workbook, void (*)(lxw_workbook*)> book(workbook_new(path->c_str()), lxw_workbook_free);
  if (!book) throw std::bad_alloc();
  lxw_doc_properties properties{};
  properties.created = 946'684'800;  // 2000-01-01, in place of the time of the run.
  workbook_set_properties(book.get(), &properties);
  WorkbookWriter writer(book.get(), language);
  for (const Result& sheet : sheets) writer.add_sheet(sheet);
  if (const lxw_error error = workbook_close(book.release()); error != LXW_NO_ERROR) {
    throw InputError(Text::tr("The workbook could not be written: %1").with(lxw_strerror(error)));
  }
  return read_file(*path, SIZE_MAX);
}

}  // namespace scorewright
