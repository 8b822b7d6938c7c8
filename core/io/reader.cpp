#include "core/io/reader.h"

#include <algorithm>
#include <array>

#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/io/cell_source.h"
#include "core/io/limits.h"

namespace scorewright {
namespace {

/// Stata's files before version 13 have no signature, only a version, a byte order and a 1.
bool is_old_stata(std::string_view start) {
  return start.size() > 3 && start[0] >= 104 && start[0] <= 115 && (start[1] == 1 || start[1] == 2) && start[2] == 1;
}

/// Detects the format from the first bytes, since banks' exports often have the wrong extension.
std::unique_ptr<CellSource> open_source(const Input& input, const ReadOptions& options, const Job& job) {
  using enum StatisticalFormat;
  const std::string start = first_bytes(input.open(), 32);
  if (start.starts_with("PK\x03\x04")) return open_xlsx(input, options);
  if (start.starts_with("\xD0\xCF\x11\xE0")) return open_xls(input, options);
  if (start.find("\xC2\xEA\x81\x60") == 12) return open_statistical(input, Sas, options, job);
  if (start.starts_with("HEADER RECORD*******LIB")) return open_statistical(input, SasTransport, options, job);
  if (start.starts_with("$FL2") || start.starts_with("$FL3")) return open_statistical(input, Spss, options, job);
  if (start.starts_with("<stata_dta>") || is_old_stata(start)) return open_statistical(input, Stata, options, job);
  return open_text(input, options);
}

template <class Work>
auto with_input_name(const Input& input, Work work) {
  try {
    return work();
  } catch (const InputError& error) {
    throw InputError(Text::tr("%1: %2").with(input.name, error.message()));
  }
}

std::size_t index_of(const std::string& name, const Header& header) {
  const auto index = find_name(name, header.names);
  if (!index) refuse_unknown_column(name, header.names);
  return *index;
}

CellRules rules_for(const CellSource& source, const ReadOptions& options) {
  CellRules rules = CellRules::from(options);
  rules.file_decimal = source.description().decimal;
  return rules;
}

ReadReport report_of(CellSource& source, const std::vector<ColumnTyper>& typers) {
  ReadReport report{.notes = source.description().header.notes};
  source.report(report);
  constexpr std::array kOrders{"dmy", "mdy", "ymd"};
  for (const ColumnTyper& typer : typers) {
    std::ranges::move(typer.notes(), std::back_inserter(report.notes));
    if (const auto order = typer.date_order()) {
      report.detected.date_format = kOrders.at(static_cast<std::size_t>(*order));
    }
  }
  return report;
}

std::vector<RawColumn> read_cells(CellSource& source, const std::vector<Pick>& picks, std::size_t most_rows,
                                  const Job& job) {
  std::vector<RawColumn> columns(picks.size());
  std::size_t rows = 0;
  std::size_t reserved = 0;
  while (rows < most_rows) {
    const auto added = source.read(picks, false, columns);
    if (!added) break;
    rows += *added;
    if (rows > kMostRows) throw InputError(Text::tr("There are more rows than the limit of %1.").with(kMostRows));
    job.report(Text::tr("Reading the data"), source.progress());
    if (rows > reserved && most_rows > kMostRows && source.progress() >= 0.01 && source.progress() < 1) {
      // Reserved memory that is never written costs nothing, and growing step by step would copy every column many
      // times.
      reserved = static_cast<std::size_t>(1.2 * static_cast<double>(rows) / source.progress());
      for (RawColumn& column : columns) column.reserve(reserved);
    }
  }
  if (rows == 0) throw InputError(Text::tr("The file has a header but no rows of data."));
  for (RawColumn& column : columns) column.resize(std::min(rows, most_rows));
  return columns;
}

/// A report's last line: a word such as "Total" in one column, and the sum of the rows above in another.
bool ends_in_totals(const std::vector<RawColumn>& columns) {
  constexpr std::array<std::string_view, 11> kWords{"total", "totals", "grand total", "sum",   "summe",   "gesamt",
                                                    "итого", "всего",  "razem",       "spolu", "összesen"};
  const auto names_total = [&](const RawColumn& column) {
    const auto word = RawColumn::word_in(column.cells().back());
    return word && contains(kWords, folded(column.words()[*word]));
  };
  const auto sums_up = [](const RawColumn& column) {
    const double last = column.cells().back();
    double all = 0;
    for (const double cell : column.cells()) all += is_missing(cell) ? 0 : cell;
    return last != 0 && std::abs(all - 2 * last) < 1e-6 * std::abs(last);
  };
  return columns.front().size() > 2 && std::ranges::any_of(columns, names_total) &&
         std::ranges::any_of(columns, sums_up);
}

bool is_empty(const Column& column) {
  return !column.is_category() && std::ranges::all_of(column.values(), is_missing);
}

LoadedTable read_rows(const Input& input, const ReadOptions& options, std::size_t most_rows, const Job& job) {
  const auto source = open_source(input, options, job);
  const CellSource::Description& description = source->description();
  const Header& header = description.header;
  std::vector<std::optional<ColumnType>> types = description.types;
  types.resize(header.names.size());
  for (const auto& [name, type] : options.types) types[index_of(name, header)] = type;

  std::vector<Pick> picks;
  std::vector<ColumnTyper> typers;
  for (std::size_t i = 0; i < types.size(); ++i) {
    picks.push_back(
        {.column = i,
         .as_words = types[i] == ColumnType::Category || (!description.has_text.empty() && description.has_text[i])});
    typers.emplace_back(header.names[i], types[i], rules_for(*source, options));
  }
  std::vector<std::optional<Column>> columns(picks.size());
  bool totals = false;
  const auto convert = [&](CellSource& from) {
    std::vector<RawColumn> cells = read_cells(from, picks, most_rows, job);
    totals = totals || ends_in_totals(cells);
    for (RawColumn& column : cells) column.resize(column.size() - (totals ? 1 : 0));
    parallel_for(picks.size(), [&](std::size_t i) {
      job.check();
      columns[picks[i].column] = typers[picks[i].column].convert(std::move(cells[i]));
    });
  };
  convert(*source);
  // A column that was parsed as numbers but turned out to be a category is read again, to get the original text of its
  // cells.
  std::erase_if(picks, [&](const Pick& pick) { return columns[pick.column].has_value(); });
  for (Pick& pick : picks) {
    pick.as_words = true;
    typers[pick.column] = ColumnTyper(header.names[pick.column], types[pick.column], rules_for(*source, options));
  }
  if (!picks.empty()) convert(*open_source(input, options, job));

  LoadedTable loaded{.report = report_of(*source, typers)};
  if (totals) {
    loaded.report.notes.push_back(
        {.message = Text::tr("The last row holds the totals of the others, and is left out.")});
  }
  for (std::size_t i = 0; i < columns.size(); ++i) {
    const std::optional<Column>& column = columns[i];
    if (!column || (header.unnamed[i] && is_empty(*column))) continue;
    loaded.table.add(description.labels.empty() ? *column : column->labelled(description.labels[i]));
  }
  return loaded;
}

}  // namespace

std::vector<Text> ReadReport::warnings() const {
  std::vector<Text> messages;
  messages.reserve(notes.size());
  for (const ReadNote& note : notes) messages.push_back(note.message);
  return messages;
}

LoadedTable read_table(const Input& input, const ReadOptions& options, const Job& job) {
  return with_input_name(input, [&] { return read_rows(input, options, SIZE_MAX, job); });
}

LoadedTable preview_table(const Input& input, const ReadOptions& options, std::size_t rows) {
  LoadedTable preview = with_input_name(input, [&] { return read_rows(input, options, rows, {}); });
  preview.report.sha256.clear();
  return preview;
}

ReadReport read_batches(const Input& input, const ReadOptions& options, const std::vector<WantedColumn>& wanted,
                        const std::function<void(const std::vector<Column>&, std::size_t)>& take, const Job& job) {
  // With the names known, no record can be mistaken for a second header and dropped.
  ReadOptions hinted = options;
  std::ranges::transform(wanted, std::back_inserter(hinted.hints.names), &WantedColumn::name);
  const auto source = with_input_name(input, [&] { return open_source(input, hinted, job); });
  source->skip_hash();
  std::vector<Pick> picks;
  std::vector<ColumnTyper> typers;
  for (const WantedColumn& column : wanted) {
    const Header& header = source->description().header;
    const std::size_t index = with_input_name(input, [&] { return index_of(column.name, header); });
    const std::vector<bool>& has_text = source->description().has_text;
    picks.push_back(
        {.column = index, .as_words = column.type == ColumnType::Category || (!has_text.empty() && has_text[index])});
    typers.emplace_back(column.name, column.type,
                        column.verbatim ? CellRules{.literal_markers = true} : rules_for(*source, options));
  }
  for (std::size_t rows_before = 0;;) {
    std::vector<RawColumn> cells(picks.size());
    std::vector<Column> columns(picks.size(), Column::numbers({}, {}));
    const auto rows = with_input_name(input, [&] {
      const auto added = source->read(picks, true, cells);
      parallel_for(picks.size(), [&](std::size_t i) {
        if (auto column = typers[i].convert(std::move(cells[i]), rows_before)) columns[i] = std::move(*column);
      });
      return added;
    });
    if (!rows) break;
    if (*rows > 0) take(columns, *rows);
    rows_before += *rows;
    job.report(Text::tr("Reading the data"), source->progress());
  }
  ReadReport report = report_of(*source, typers);
  report.sha256.clear();
  for (std::size_t i = 0; i < typers.size(); ++i) {
    if (wanted[i].verbatim || typers[i].padded() == 0) continue;
    report.notes.push_back(
        {.message = Text::tr("Column \"%1\" has values with outer spaces, which are read without them: %2.")
                        .with(wanted[i].name, typers[i].padded())});
  }
  return report;
}

}  // namespace scorewright
