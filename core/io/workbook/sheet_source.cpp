#include "core/io/workbook/sheet_source.h"

#include <algorithm>
#include <deque>
#include <utility>

#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/io/number_cells.h"

namespace scorewright {
namespace {

constexpr std::size_t kHeadRows = 200;
constexpr std::size_t kCellsInABatch = 200'000;

std::vector<std::string> names_of(const std::vector<SheetEntry>& sheets) {
  std::vector<std::string> names(sheets.size());
  std::ranges::transform(sheets, names.begin(), &SheetEntry::name);
  return names;
}

class SheetSource final : public CellSource {
 public:
  SheetSource(Sheet sheet, Input input, const ReadOptions& options)
      : sheet_(std::move(sheet)), input_(std::move(input)), asked_(!options.sheet.empty()) {
    std::size_t width = 0;
    const std::size_t wanted = kHeadRows + static_cast<std::size_t>(options.header_row.value_or(0));
    for (SheetRow row; head_.size() < wanted && next_from_sheet(row);) {
      width = std::max(width, row.size());
      head_.push_back(std::move(row));
    }
    if (width == 0) throw InputError(Text::tr("The sheet \"%1\" is empty.").with(sheet_.sheets[sheet_.chosen].name));
    Grid grid;
    Grid texts_only;
    for (const SheetRow& row : head_) {
      std::vector<std::string>& texts = grid.emplace_back(row.empty() ? 0 : width);
      texts_only.emplace_back();
      for (std::size_t i = 0; i < row.size(); ++i) {
        texts[i] = is_missing(row[i].number) ? std::string(trimmed(row[i].text)) : exact_text(row[i].number);
        texts_only.back().emplace_back(trimmed(row[i].text));
      }
    }
    description_ = {.header = find_header(grid, options), .decimal = decimal_evidence(texts_only).mark()};
    row_number_ = description_.header.rows_before_data;
    head_.erase(head_.begin(), head_.begin() + static_cast<std::ptrdiff_t>(row_number_));
  }

  [[nodiscard]] const Description& description() const override { return description_; }
  [[nodiscard]] double progress() const override { return sheet_.progress(); }

  std::optional<std::size_t> read(const std::vector<Pick>& picks, bool keep_empty_rows,
                                  std::vector<RawColumn>& columns) override {
    const std::size_t width = description_.header.names.size();
    std::size_t rows = 0;
    SheetRow row;
    while (rows * width < kCellsInABatch && next(row)) {
      // Empty rows count only between filled ones: formatting leaves thousands of them at the end.
      if (row.empty()) {
        empty_rows_ += keep_empty_rows ? 1 : 0;
        continue;
      }
      if (row.size() > width) {
        throw InputError(
            Text::tr("Row %1 of the sheet has a value to the right of the table's last column.").with(row_number_));
      }
      row.resize(width);
      for (std::size_t i = 0; i < picks.size(); ++i) {
        const SheetCell& cell = row[picks[i].column];
        columns[i].resize(columns[i].size() + empty_rows_);
        if (is_missing(cell.number)) {
          columns[i].add_text(cell.text);
        } else {
          columns[i].add_number(cell.number);
        }
      }
      rows += 1 + std::exchange(empty_rows_, 0);
    }
    return rows > 0 ? std::optional(rows) : std::nullopt;
  }

  void report(ReadReport& report) override {
    report.sheets = names_of(sheet_.sheets);
    report.detected.sheet = report.sheets[sheet_.chosen];
    report.detected.header_row = description_.header.row;
    report.sha256 = sha256_of(input_);
    if (asked_ || report.sheets.size() == 1) return;
    report.notes.push_back(
        {.message = Text::tr("The sheet \"%1\" is read, of these: %2. To read another, name it (--sheet).")
                        .with(report.detected.sheet, Text::names(report.sheets)),
         .remedy = ReadNote::Remedy::Sheet});
  }

 private:
  bool next_from_sheet(SheetRow& row) const {
    row.clear();
    if (!sheet_.next_row(row)) return false;
    while (!row.empty() && is_missing(row.back().number) && trimmed(row.back().text).empty()) row.pop_back();
    return true;
  }

  bool next(SheetRow& row) {
    ++row_number_;
    if (head_.empty()) return next_from_sheet(row);
    row = std::move(head_.front());
    head_.pop_front();
    return true;
  }

  Sheet sheet_;
  Input input_;
  bool asked_;
  std::deque<SheetRow> head_;
  Description description_;
  std::size_t row_number_ = 0;
  std::size_t empty_rows_ = 0;
};

}  // namespace

std::size_t choose_sheet(const std::vector<SheetEntry>& sheets, const std::string& wanted) {
  if (sheets.empty()) throw InputError(Text::tr("The workbook has no sheets."));
  if (wanted.empty()) {
    const std::uint64_t largest = std::ranges::max(sheets, {}, &SheetEntry::size).size;
    return static_cast<std::size_t>(
        std::ranges::find_if(sheets, [&](const SheetEntry& sheet) { return sheet.size >= largest / 5; }) -
        sheets.begin());
  }
  if (const auto named = find_name(wanted, names_of(sheets))) return *named;
  for (std::size_t i = 0; i < sheets.size(); ++i) {
    if (wanted == std::to_string(i + 1)) return i;
  }
  throw InputError(
      Text::tr("There is no sheet \"%1\". The sheets are %2.").with(wanted, Text::names(names_of(sheets), 20)));
}

std::unique_ptr<CellSource> open_sheet(Sheet sheet, const Input& input, const ReadOptions& options) {
  return std::make_unique<SheetSource>(std::move(sheet), input, options);
}

}  // namespace scorewright
