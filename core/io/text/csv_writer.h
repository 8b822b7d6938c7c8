#pragma once

#include <string>
#include <string_view>

#include "core/data/table.h"

namespace scorewright {

/// Text as a field of CSV, quoted where it must be. Text that a spreadsheet would run as a formula, such as =1+1,
/// gets an apostrophe in front. Numbers such as -5 are left alone.
std::string csv_field(std::string_view text, char separator = ',');

bool looks_like_formula(std::string_view text);

std::string csv_text(const Table& table);

}  // namespace scorewright
