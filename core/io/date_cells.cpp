#include "core/io/date_cells.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/base/dates.h"
#include "core/base/error.h"
#include "core/base/strings.h"

namespace scorewright {
namespace {

struct Part {
  int value = 0;
  std::size_t digits = 0;  ///< 0 for the name of a month.
};

bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

std::optional<int> month_named(std::string_view word) {
  constexpr std::array<std::string_view, 12> kMonths{"january",   "february", "march",    "april",
                                                     "may",       "june",     "july",     "august",
                                                     "september", "october",  "november", "december"};
  if (word.size() < 3) return std::nullopt;
  const std::string key = folded(word);
  for (std::size_t i = 0; i < kMonths.size(); ++i) {
    if (kMonths.at(i).starts_with(key)) return static_cast<int>(i) + 1;
  }
  return std::nullopt;
}

std::string_view without_time(std::string_view cell) {
  const std::size_t colon = cell.find(':');
  if (colon == std::string_view::npos) return cell;
  const std::size_t gap = cell.find_last_of(" T", colon);
  return trimmed(cell.substr(0, gap != std::string_view::npos && colon - gap <= 3 ? gap : colon));
}

std::vector<Part> parts_of(std::string_view cell) {
  std::vector<Part> parts;
  for (std::size_t begin = 0, end = 0; begin < cell.size(); begin = end) {
    const bool digits = is_digit(cell[begin]);
    for (end = begin; end < cell.size() && (digits ? is_digit(cell[end]) : is_letter(cell[end]));) ++end;
    const std::string_view word = cell.substr(begin, end - begin);
    if (word.empty()) {
      if (begin == 0 || std::string_view("-/., ").find(cell[begin]) == std::string_view::npos) return {};
      ++end;
    } else if (digits) {
      if (word.size() > 4 || word.size() == 3) return {};
      parts.push_back({.value = static_cast<int>(parse_number(word).value_or(0)), .digits = word.size()});
    } else if (const auto month = month_named(word)) {
      parts.push_back({.value = *month});
    } else {
      return {};
    }
  }
  return parts;
}

std::optional<double> date_of(Part year, Part month, Part day) {
  if ((year.digits != 2 && year.digits != 4) || month.digits > 2 || day.digits == 0 || day.digits > 2) {
    return std::nullopt;
  }
  if (year.digits == 2) year.value += year.value < 50 ? 2000 : 1900;
  return days_from_civil({.year = year.value, .month = month.value, .day = day.value});
}

std::optional<double> month_of(Part a, Part b, std::string_view cell) {
  constexpr Part kFirst{.value = 1, .digits = 1};
  if (a.digits == 0) return date_of(b, a, kFirst);
  if (b.digits == 0) return date_of(a, b, kFirst);
  // With a point, a comma or a space these would be numbers, and far-off years are more likely ranges or codes.
  const auto is_year = [](Part part) { return part.digits == 4 && part.value >= 1900 && part.value < 2200; };
  if (cell.find_first_of("., ") != std::string_view::npos) return std::nullopt;
  return is_year(a) ? date_of(a, b, kFirst) : is_year(b) ? date_of(b, a, kFirst) : std::nullopt;
}

}  // namespace

std::optional<DateOrder> date_order_of(std::string_view format) {
  if (format.empty()) return std::nullopt;
  const std::string key = folded(format);
  const std::size_t day = key.find_first_of("de");
  const std::size_t month = key.find_first_of("mb");
  const std::size_t year = key.find('y');
  if (month == std::string::npos || year == std::string::npos) {
    throw UsageError(Text::tr("The date format \"%1\" is unknown. Give dmy, mdy, ymd or a pattern such as DD/MM/YYYY.")
                         .with(format));
  }
  return year < month ? DateOrder::YearFirst : day < month ? DateOrder::DayFirst : DateOrder::MonthFirst;
}

std::optional<double> parse_written_date(std::string_view cell, DateOrder order) {
  if (cell.size() < 5 || cell.size() > 48) return std::nullopt;
  cell = without_time(cell);
  const std::vector<Part> parts = parts_of(cell);
  if (parts.size() == 2) return month_of(parts[0], parts[1], cell);
  if (parts.size() != 3) return std::nullopt;
  const Part a = parts[0];
  const Part b = parts[1];
  const Part c = parts[2];
  if (a.digits == 0) return date_of(c, a, b);
  if (a.digits == 4 || (order == DateOrder::YearFirst && c.digits != 4)) return date_of(a, b, c);
  return order == DateOrder::MonthFirst && b.digits != 0 ? date_of(c, a, b) : date_of(c, b, a);
}

std::optional<double> date_from_number(double number) {
  constexpr double kSerialOf1970 = 25569;
  if (number >= 10'000 && number < 110'000) return std::floor(number) - kSerialOf1970;
  if (number != std::floor(number) || number < 0 || number > 1e8) return std::nullopt;
  int digits = static_cast<int>(number);
  while (digits < 10'000'000) digits = 100 * digits + 1;
  const CivilDate date{.year = digits / 10'000, .month = digits / 100 % 100, .day = digits % 100};
  return number >= 1900 && date.year >= 1900 && date.year < 2200 ? days_from_civil(date) : std::nullopt;
}

Column as_dates(const Table& table, std::string_view name) {
  const Column& column = table.column(name);
  if (column.type() != ColumnType::Number) return table.column(name, ColumnType::Date);
  std::vector<double> days(column.size(), kMissing);
  for (std::size_t row = 0; row < days.size(); ++row) {
    if (column.missing_at(row)) continue;
    const auto date = date_from_number(column.values()[row]);
    if (!date) {
      throw InputError(Text::tr("Column \"%1\" must hold dates, but row %2 has \"%3\".")
                           .with(column.name(), row + 1, column.text_at(row)));
    }
    days[row] = *date;
  }
  return Column::numbers(column.name(), std::move(days), ColumnType::Date).labelled(column.label());
}

}  // namespace scorewright
