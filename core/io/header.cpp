#include "core/io/header.h"

#include <algorithm>
#include <set>

#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/io/limits.h"
#include "core/io/number_cells.h"

namespace scorewright {
namespace {

using Row = std::vector<std::string>;

std::size_t filled_in(const Row& row) { return row.size() - static_cast<std::size_t>(std::ranges::count(row, "")); }

std::string_view cell_at(const Row& row, std::size_t column) {
  return column < row.size() ? std::string_view(row[column]) : "";
}

bool is_blank(std::string_view cell) {
  return cell.empty() || is_missing_marker(cell) || is_missing_among_numbers(cell);
}

bool is_figure(std::string_view cell) {
  return parse_written_number(cell, '.') || parse_written_number(cell, ',') ||
         parse_written_date(cell, DateOrder::DayFirst) || parse_written_date(cell, DateOrder::MonthFirst);
}

/// How a row differs from the rows below it.
struct Contrast {
  std::size_t figure_columns = 0;  ///< Columns that hold numbers or dates further down.
  std::size_t words = 0;           ///< The row's words in those columns.
  std::size_t figures = 0;         ///< The row's figures in those columns.
  std::size_t repeated = 0;        ///< The row's words that recur below.
  std::size_t unrepeated = 0;      ///< The row's words that do not, in columns where other words do.
};

Contrast contrast_of(const Grid& grid, std::size_t row) {
  constexpr std::size_t kRowsCompared = 60;
  Contrast contrast;
  for (std::size_t column = 0; column < std::min<std::size_t>(grid[row].size(), 200); ++column) {
    std::size_t figures = 0;
    std::multiset<std::string_view> words;
    for (std::size_t below = row + 1; below < std::min(grid.size(), row + kRowsCompared); ++below) {
      const std::string_view cell = cell_at(grid[below], column);
      if (is_figure(cell)) {
        ++figures;
      } else if (!is_blank(cell)) {
        words.insert(cell);
      }
    }
    const std::string_view own = grid[row][column];
    if (figures > 0 && figures >= words.size()) {
      ++contrast.figure_columns;
      if (!is_blank(own)) ++(is_figure(own) ? contrast.figures : contrast.words);
    } else if (words.contains(own)) {
      ++contrast.repeated;
    } else if (!is_blank(own) && 4 * std::set(words.begin(), words.end()).size() < words.size()) {
      ++contrast.unrepeated;
    }
  }
  return contrast;
}

std::size_t next_filled(const Grid& grid, std::size_t row) {
  while (row < grid.size() && filled_in(grid[row]) == 0) ++row;
  return row;
}

/// A title has far fewer cells than the rows of the table.
std::size_t first_row_below_title(const Grid& grid) {
  std::vector<std::size_t> widths;
  for (const Row& row : grid) {
    if (filled_in(row) > 0) widths.push_back(filled_in(row));
  }
  std::ranges::sort(widths);
  const std::size_t usual = widths[widths.size() / 2];
  const auto is_full = [&](const Row& row) {
    return 2 * filled_in(row) > usual || std::ranges::any_of(row, is_figure);
  };
  const auto is_table_row = [&](const Row& row) {
    return filled_in(row) >= std::min<std::size_t>(usual, 2) && is_full(row);
  };
  auto found = std::ranges::find_if(grid, is_table_row);
  // A line such as "Date: 2020-01-31" belongs to the title if the names still follow.
  for (auto row = found; row != grid.end() && row - found < 12 && 2 * filled_in(*found) <= usual; ++row) {
    if (2 * filled_in(*row) > usual && std::ranges::none_of(*row, is_figure)) found = row;
  }
  return static_cast<std::size_t>(found - grid.begin());
}

/// A row such as ",EUR,-,years": nothing but signs and short words, and those only above numbers.
bool holds_units(const Row& row, const Contrast& contrast) {
  const auto dashes = static_cast<std::size_t>(std::ranges::count(row, "-"));
  return contrast.figures == 0 && contrast.words + dashes == filled_in(row) && contrast.figure_columns > 1;
}

std::size_t distinct_names(const Row& row) {
  std::set<std::string_view> names(row.begin(), row.end());
  names.erase("");
  return names.size();
}

void detect_rows(const Grid& grid, Header& header) {
  const std::size_t first = first_row_below_title(grid);
  const Contrast top = contrast_of(grid, first);
  const bool named = top.words > top.figures || (top.figures == 0 && top.figure_columns == 0) ||
                     (top.repeated == 0 && (top.words > 0 || top.unrepeated > 0));
  std::size_t names = first;
  header.rows_before_data = named ? first + 1 : first;
  if (const std::size_t second = next_filled(grid, first + 1); named && second + 1 < grid.size()) {
    const Contrast next = contrast_of(grid, second);
    if (next.figures == 0 && next.repeated == 0 && next.words > 1 && 2 * next.words > next.figure_columns) {
      header.rows_before_data = second + 1;
      if (distinct_names(grid[second]) >= distinct_names(grid[first])) names = second;
    } else if (holds_units(grid[second], next)) {
      header.rows_before_data = second + 1;
    }
  }
  header.row = named ? static_cast<int>(names) + 1 : 0;
  const auto skipped =
      std::ranges::count_if(grid.begin(), grid.begin() + static_cast<std::ptrdiff_t>(header.rows_before_data),
                            [](const Row& row) { return filled_in(row) > 0; }) -
      (named ? 1 : 0);
  if (!named) {
    header.notes.push_back({.message = Text::tr("The file seems to have no header, so its columns are numbered. If it "
                                                "has one, give its row (--header-row)."),
                            .remedy = ReadNote::Remedy::HeaderRow});
  } else if (skipped > 0) {
    header.notes.push_back(
        {.message = Text::tr("The names are taken from row %1 of the file. Other rows above the data are skipped: %2.")
                        .with(header.row, skipped),
         .remedy = ReadNote::Remedy::HeaderRow});
  }
}

}  // namespace

void name_columns(const std::vector<std::string>& written, Header& header) {
  if (written.size() > kMostColumns) {
    throw InputError(Text::tr("There are %1 columns, and the limit is %2.").with(written.size(), kMostColumns));
  }
  std::set<std::string> reserved;
  for (const std::string& name : written) {
    if (!is_utf8(name) || name.find('\0') != std::string::npos) {
      throw InputError(
          Text::tr("The header is not valid text. The file is not a table, or is in another encoding (--encoding)."));
    }
    reserved.insert(folded(name));
  }
  std::set<std::string> used;
  std::vector<std::string> renamed;
  for (std::size_t i = 0; i < written.size(); ++i) {
    const std::string base = written[i].empty() ? "column_" + std::to_string(i + 1) : written[i];
    std::string name = base;
    const auto taken = [&] {
      return used.contains(folded(name)) || (name != written[i] && reserved.contains(folded(name)));
    };
    // After a few duplicates the suffix jumps to the column's number, which avoids a long search for a free name.
    for (std::size_t copy = 2; taken(); copy = copy < 9 ? copy + 1 : std::max(copy, i) + 1) {
      name = base + '_' + std::to_string(copy);
    }
    used.insert(folded(name));
    if (!written[i].empty() && name != written[i]) renamed.push_back(name);
    header.names.push_back(name);
    header.unnamed.push_back(written[i].empty());
  }
  if (!renamed.empty()) {
    header.notes.push_back(
        {.message = Text::tr("Columns that repeat an earlier name were renamed: %1.").with(Text::names(renamed))});
  }
}

Header find_header(const Grid& grid, const ReadOptions& options) {
  std::optional<int> chosen_row = options.header_row;
  const auto has_the_names = [&](const Row& row) {
    return std::ranges::all_of(options.hints.names,
                               [&](const std::string& name) { return find_name(name, row).has_value(); });
  };
  for (std::size_t row = 0; !chosen_row && !options.hints.names.empty() && row < std::min<std::size_t>(grid.size(), 30);
       ++row) {
    if (has_the_names(grid[row])) chosen_row = static_cast<int>(row) + 1;
  }
  if (next_filled(grid, 0) == grid.size()) throw InputError(Text::tr("The file is empty."));
  Header header;
  if (!chosen_row) {
    detect_rows(grid, header);
  } else if (const auto row = static_cast<std::size_t>(*chosen_row);
             row > grid.size() || (row > 0 && filled_in(grid[row - 1]) == 0)) {
    throw InputError(Text::tr("Row %1 of the file has no names in it, so it cannot be the header.").with(*chosen_row));
  } else {
    header.row = *chosen_row;
    header.rows_before_data = row;
  }
  name_columns(header.row > 0 ? grid[static_cast<std::size_t>(header.row - 1)]
                              : Row(grid[next_filled(grid, header.rows_before_data)].size()),
               header);
  return header;
}

}  // namespace scorewright
