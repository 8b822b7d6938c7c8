#include "core/base/dates.h"

#include <algorithm>
#include <chrono>
#include <cmath>

#include <fmt/format.h>

namespace scorewright {

std::optional<double> days_from_civil(CivilDate date) {
  if (date.year < 1 || date.year > 9999 || date.month < 1 || date.month > 12 || date.day < 1 || date.day > 31) {
    return std::nullopt;
  }
  const auto day = std::chrono::year(date.year) / date.month / date.day;
  if (!day.ok()) return std::nullopt;
  return static_cast<double>(std::chrono::sys_days(day).time_since_epoch().count());
}

CivilDate civil_from_days(double days) {
  constexpr double kFirstDay = -719162;  // 0001-01-01
  constexpr double kLastDay = 2932896;   // 9999-12-31
  const std::chrono::days count(static_cast<int>(std::floor(std::clamp(days, kFirstDay, kLastDay))));
  const std::chrono::year_month_day day{std::chrono::sys_days(count)};
  return {.year = static_cast<int>(day.year()),
          .month = static_cast<int>(static_cast<unsigned>(day.month())),
          .day = static_cast<int>(static_cast<unsigned>(day.day()))};
}

std::string iso_date(double days) {
  const CivilDate date = civil_from_days(days);
  return fmt::format("{:04}-{:02}-{:02}", date.year, date.month, date.day);
}

std::optional<double> parse_iso_date(std::string_view text) {
  if (text.size() != 10 || text[4] != '-' || text[7] != '-') return std::nullopt;
  const auto digits = [&](std::size_t from, std::size_t count) {
    int value = 0;
    for (const char c : text.substr(from, count)) {
      if (c < '0' || c > '9') return 0;
      value = value * 10 + (c - '0');
    }
    return value;
  };
  return days_from_civil({.year = digits(0, 4), .month = digits(5, 2), .day = digits(8, 2)});
}

}  // namespace scorewright
