#include <freexl.h>

#include "core/base/error.h"
#include "core/io/workbook/sheet_source.h"

namespace scorewright {
namespace {

void require(int status) {
  if (status != FREEXL_OK) {
    throw InputError(Text::tr("The workbook is damaged, or protected by a password (FreeXL's error %1).").with(status));
  }
}

struct Extent {
  unsigned rows = 0;
  unsigned short columns = 0;
};

Extent select_sheet(const void* book, std::size_t index) {
  Extent extent;
  require(freexl_select_active_worksheet(book, static_cast<unsigned short>(index)));
  require(freexl_worksheet_dimensions(book, &extent.rows, &extent.columns));
  return extent;
}

SheetCell xls_cell(const void* book, unsigned row, unsigned short column) {
  FreeXL_CellValue cell{};
  require(freexl_get_cell_value(book, row, column, &cell));
  if (cell.type == FREEXL_CELL_INT) return {.number = static_cast<double>(cell.value.int_value)};
  if (cell.type == FREEXL_CELL_DOUBLE) {
    return {.number = std::isfinite(cell.value.double_value) ? cell.value.double_value : kMissing};
  }
  return {.text = cell.type == FREEXL_CELL_NULL || cell.value.text_value == nullptr ? "" : cell.value.text_value};
}

}  // namespace

std::unique_ptr<CellSource> open_xls(const Input& input, const ReadOptions& options) {
  const void* handle = nullptr;
  const int status = freexl_open(path_on_disk(input)->c_str(), &handle);
  const std::shared_ptr<const void> book(handle, freexl_close);
  require(status);
  unsigned protection = 0;
  require(freexl_get_info(handle, FREEXL_BIFF_PASSWORD, &protection));
  if (protection == FREEXL_BIFF_OBFUSCATED) {
    throw InputError(Text::tr("The workbook is protected by a password. Save a copy without one."));
  }
  unsigned count = 0;
  require(freexl_get_info(handle, FREEXL_BIFF_SHEET_COUNT, &count));

  Sheet sheet;
  for (std::size_t i = 0; i < count; ++i) {
    const char* name = nullptr;
    require(freexl_get_worksheet_name(handle, static_cast<unsigned short>(i), &name));
    const Extent extent = select_sheet(handle, i);
    sheet.sheets.push_back(
        {.name = name == nullptr ? std::to_string(i + 1) : name, .size = std::uint64_t{extent.rows} * extent.columns});
  }
  sheet.chosen = choose_sheet(sheet.sheets, options.sheet);
  const Extent extent = select_sheet(handle, sheet.chosen);
  const auto next = std::make_shared<unsigned>(0);
  sheet.next_row = [book, extent, next](SheetRow& row) {
    if (*next == extent.rows) return false;
    for (unsigned short column = 0; column < extent.columns; ++column) {
      row.push_back(xls_cell(book.get(), *next, column));
    }
    ++*next;
    return true;
  };
  sheet.progress = [extent, next] { return static_cast<double>(*next) / extent.rows; };
  return open_sheet(std::move(sheet), input, options);
}

}  // namespace scorewright
