#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "core/io/cell_source.h"

// What the two kinds of workbook share.
namespace scorewright {

/// A number, or text, or neither. A date is its ISO text.
struct SheetCell {
  double number = kMissing;
  std::string text;
};
using SheetRow = std::vector<SheetCell>;

struct SheetEntry {
  std::string name;
  std::uint64_t size = 0;  ///< In any unit; 0 for a hidden sheet.
};

/// An open sheet, which gives its rows from the first, empty ones included.
struct Sheet {
  std::vector<SheetEntry> sheets;
  std::size_t chosen = 0;
  std::function<bool(SheetRow&)> next_row;
  std::function<double()> progress;
};

/// The sheet of that name or number. If none is given, the first that is at least a fifth of the size of the largest,
/// so that a cover sheet is skipped.
std::size_t choose_sheet(const std::vector<SheetEntry>& sheets, const std::string& wanted);

std::unique_ptr<CellSource> open_sheet(Sheet sheet, const Input& input, const ReadOptions& options);

}  // namespace scorewright
