#pragma once

#include "core/results/report.h"
#include "ui/report/page_marks.h"

namespace scorewright::ui {

/// A block for the head and for each row. Text wraps, type shrinks a little, and a table that is still too wide
/// continues underneath with its first column again.
std::vector<Block> table_blocks(const ResultTable& table, const Language& language);

}  // namespace scorewright::ui
