#pragma once

#include <string>
#include <vector>

#include "core/base/text.h"
#include "core/data/table.h"

namespace scorewright {

/// The rows of a table divided by calendar period.
struct Periods {
  static constexpr std::uint16_t kUndated = UINT16_MAX;
  std::vector<std::string> names;  ///< In order, such as 2023, 2023-Q4 or 2023-11.
  std::vector<std::uint16_t> of_row;
};

/// Months, quarters or years: the finest that give at most 24 periods with rows. Years are never joined.
Periods periods_of(const Column& dates);

/// Dates by period, and any other column by its values, in their order. Refuses over 200 values.
Periods groups_of(const Column& column);

/// As `groups_of`, but in chronological order, which is read from names such as "Q1 2024" or "Mar". Warns of any order
/// that is a guess, and of rows with no period.
Periods periods_by(const Column& column, std::vector<Text>& warnings);

}  // namespace scorewright
