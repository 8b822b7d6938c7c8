#pragma once

#include <span>
#include <string>

#include "core/results/result.h"

namespace scorewright {

/// The bytes of an Excel workbook with a sheet for each result: its figures, then its tables, one under another.
/// Numbers are unrounded and carry their formats, and text is never a formula. The same results give the same bytes.
std::string render_workbook(std::span<const Result> sheets, const Language& language = {});

}  // namespace scorewright
