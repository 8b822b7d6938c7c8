#include "core/base/format.h"

#include <algorithm>

#include <fast_float/fast_float.h>
#include <fmt/format.h>

#include "core/base/dates.h"

namespace scorewright {
namespace {

std::string with_marks(std::string_view plain, const NumberMarks& marks, bool group) {
  const bool negative = plain.starts_with('-');
  if (negative) plain.remove_prefix(1);
  const bool zero = plain.find_first_not_of("0.") == std::string_view::npos;
  std::string text = negative && !zero ? "-" : "";
  const std::size_t whole = std::min(plain.find_first_not_of("0123456789"), plain.size());
  for (std::size_t i = 0; i < plain.size(); ++i) {
    if (group && i > 0 && i < whole && (whole - i) % 3 == 0) text += marks.thousands;
    if (plain[i] == '.') {
      text += marks.decimal;
    } else {
      text += plain[i];
    }
  }
  return text;
}

std::string significant_text(double value, int digits) {
  if (value == 0) return "0";
  const int magnitude = static_cast<int>(std::floor(std::log10(std::abs(value))));
  if (magnitude < -4 || magnitude > 14) return fmt::format("{:.{}e}", value, digits - 1);
  const bool whole = value == std::round(value);
  return fmt::format("{:.{}f}", value, whole ? 0 : std::max(0, digits - 1 - magnitude));
}

std::string date_text(double days, std::string pattern) {
  std::string iso = iso_date(days);
  if (iso.size() != 10) return iso;
  for (const auto& [part, place] : {std::pair<std::string_view, std::size_t>("YYYY", 0), {"MM", 5}, {"DD", 8}}) {
    pattern.replace(pattern.find(part), part.size(), iso, place, part.size());
  }
  return pattern;
}

}  // namespace

std::string exact_text(double value) { return value == 0 ? "0" : fmt::format("{}", value); }

std::string format_number(double value, Format format, const NumberMarks& marks) {
  if (is_missing(value)) return {};
  if (std::isinf(value)) return value < 0 ? "-∞" : "∞";
  const auto decimals = [&](double number, int digits) {
    return with_marks(fmt::format("{:.{}f}", number, digits), marks, true);
  };
  switch (format.style) {
    case Style::Exact:
      return with_marks(exact_text(value), marks, false);
    case Style::Count:
      return decimals(value, std::abs(value - std::round(value)) < 1e-6 ? 0 : 2);
    case Style::Fixed:
      return decimals(value, format.digits);
    case Style::Significant:
      return with_marks(significant_text(value, format.digits), marks, true);
    case Style::Percent:
      return decimals(100 * value, format.digits) + "%";
    case Style::PValue:
      return value < 0.001 ? "< " + decimals(0.001, 3) : decimals(value, 3);
    case Style::Date:
      return date_text(value, marks.date);
  }
  return {};
}

std::optional<double> parse_number(std::string_view text, char decimal) {
  if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
  double value = 0;
  const char* const begin = std::to_address(text.begin());
  const char* const end = begin + text.size();
  const auto parsed =
      fast_float::from_chars_advanced(begin, end, value, fast_float::parse_options(fast_float::general, decimal));
  if (parsed.ec != std::errc() || parsed.ptr != end || !std::isfinite(value)) return std::nullopt;
  return value + 0.0;  // Turns -0 into 0, so that both sort and hash alike.
}

}  // namespace scorewright
