#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "core/data/table.h"

namespace scorewright {

/// The order of a date's parts where the text alone does not tell, as in 01/02/03.
enum class DateOrder : std::uint8_t { DayFirst, MonthFirst, YearFirst };

/// From dmy, mdy, ymd or a pattern such as %d/%m/%Y. Empty for an empty format; throws a `UsageError` for nonsense.
std::optional<DateOrder> date_order_of(std::string_view format);

/// Reads 2020-02-01, 01.02.2020, 1 Feb 2020, 01FEB2020, Feb 1, 2020, Feb-20, 2020-02 and the like, to days since
/// 1970. A time of day is dropped. A month alone is its first day. Two-digit years run from 1950 to 2049.
std::optional<double> parse_written_date(std::string_view cell, DateOrder order);

/// Reads 20200201, 202002, a year alone, or a spreadsheet's serial number from 10000 (the year 1927) on.
std::optional<double> date_from_number(double number);

/// A column of dates as it is, and one of numbers through `date_from_number`. Refuses anything else, by row.
Column as_dates(const Table& table, std::string_view name);

}  // namespace scorewright
