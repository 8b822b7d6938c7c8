#pragma once

#include <cmath>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>

#include "core/base/enum_names.h"

namespace scorewright {

/// A missing or undefined number.
inline constexpr double kMissing = std::numeric_limits<double>::quiet_NaN();
inline constexpr double kInfinity = std::numeric_limits<double>::infinity();

inline bool is_missing(double value) { return std::isnan(value); }

enum class Style : std::uint8_t {
  Exact,        ///< The shortest digits that read back as the same number.
  Count,        ///< Grouped thousands, with decimals only for a fractional weight.
  Fixed,        ///< `digits` decimals.
  Significant,  ///< `digits` significant digits.
  Percent,      ///< A fraction shown as a percentage with `digits` decimals.
  PValue,       ///< Three decimals, or "< 0.001".
  Date,         ///< Days since 1970-01-01, shown as ISO 8601 or by the locale.
};
SCOREWRIGHT_ENUM_NAMES(Style, "exact", "count", "fixed", "significant", "percent", "p-value", "date")

/// How a number is shown to people. Machine formats never use it.
struct Format {
  Style style = Style::Exact;
  int digits = 0;
  bool operator==(const Format&) const = default;
};

inline constexpr Format kExact{Style::Exact};
inline constexpr Format kCount{Style::Count};
inline constexpr Format kPValue{Style::PValue};
inline constexpr Format kDate{Style::Date};
constexpr Format fixed(int decimals) { return {Style::Fixed, decimals}; }
constexpr Format significant(int digits) { return {Style::Significant, digits}; }
constexpr Format percent(int decimals = 1) { return {Style::Percent, decimals}; }

struct NumberMarks {
  std::string decimal = ".";
  std::string thousands = ",";
  std::string date = "YYYY-MM-DD";
};

/// A missing number gives an empty string.
std::string format_number(double value, Format format, const NumberMarks& marks = {});

/// The shortest text that reads back as exactly `value`, in every locale.
std::string exact_text(double value);

/// Reads a finite number that fills all of `text`.
std::optional<double> parse_number(std::string_view text, char decimal = '.');

}  // namespace scorewright
