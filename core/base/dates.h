#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace scorewright {

/// A calendar day. Everywhere else a date is a number: whole days since 1970-01-01.
struct CivilDate {
  int year = 1970;
  int month = 1;
  int day = 1;
};

/// Empty for a day that does not exist, or a year outside 1 to 9999.
std::optional<double> days_from_civil(CivilDate date);
CivilDate civil_from_days(double days);

std::string iso_date(double days);
/// Reads exactly YYYY-MM-DD.
std::optional<double> parse_iso_date(std::string_view text);

}  // namespace scorewright
