#include "core/io/number_cells.h"

#include <algorithm>
#include <array>

#include "core/base/format.h"
#include "core/base/strings.h"

namespace scorewright {
namespace {

using namespace std::string_view_literals;

constexpr std::array kMarkers{"NA"sv,      "na"sv,      "N/A"sv,    "n/a"sv,   "NULL"sv,  "null"sv,  "Null"sv,
                              "NaN"sv,     "nan"sv,     "."sv,      "?"sv,     "\\N"sv,   "<NA>"sv,  "#N/A"sv,
                              "#DIV/0!"sv, "#VALUE!"sv, "#NULL!"sv, "#NUM!"sv, "#REF!"sv, "#NAME?"sv};
constexpr std::array kNumberMarkers{"-"sv, "--"sv, "–"sv, "—"sv, "None"sv, "none"sv, "n.a."sv, "NaT"sv};
constexpr std::array kCurrencies{"$"sv,   "€"sv,   "£"sv,   "¥"sv,    "₽"sv,   "₴"sv,   "₹"sv,
                                 "zł"sv,  "Kč"sv,  "Ft"sv,  "руб."sv, "руб"sv, "р."sv,  "EUR"sv,
                                 "USD"sv, "GBP"sv, "CHF"sv, "PLN"sv,  "HUF"sv, "CZK"sv, "RUB"sv};
constexpr std::array kGroupSpaces{" "sv, "\u00A0"sv, "\u202F"sv, "\u2009"sv, "'"sv, "’"sv};

bool take_prefix(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text = trimmed(text.substr(prefix.size()));
  return true;
}

bool take_suffix(std::string_view& text, std::string_view suffix) {
  if (!text.ends_with(suffix)) return false;
  text = trimmed(text.substr(0, text.size() - suffix.size()));
  return true;
}

bool take_currency(std::string_view& text) {
  return std::ranges::any_of(kCurrencies,
                             [&](std::string_view sign) { return take_prefix(text, sign) || take_suffix(text, sign); });
}

bool take_minus(std::string_view& text) {
  if (text.starts_with('(') && text.ends_with(')')) return take_prefix(text, "(") && take_suffix(text, ")");
  return take_prefix(text, "-") || take_prefix(text, "−") || take_suffix(text, "-");
}

std::size_t leading_digits(std::string_view text) {
  return std::min(text.find_first_not_of("0123456789"), text.size());
}

/// The digits without thousands separators, if those stand every three digits.
std::optional<std::string> ungrouped(std::string_view text, char decimal) {
  const std::size_t first_group = leading_digits(text);
  std::string digits(text.substr(0, first_group));
  text.remove_prefix(first_group);
  std::string_view separator = decimal == '.' ? "," : ".";
  for (const std::string_view space : kGroupSpaces) {
    if (text.starts_with(space)) separator = space;
  }
  while (text.starts_with(separator)) {
    text.remove_prefix(separator.size());
    if (first_group == 0 || first_group > 3 || digits.starts_with('0') || leading_digits(text) != 3) {
      return std::nullopt;
    }
    digits += text.substr(0, 3);
    text.remove_prefix(3);
  }
  return digits.append(text);
}

}  // namespace

bool is_missing_marker(std::string_view cell) { return contains(kMarkers, cell); }

bool is_missing_among_numbers(std::string_view cell) { return contains(kNumberMarkers, cell); }

std::optional<double> parse_written_number(std::string_view cell, char decimal) {
  if (const auto plain = parse_number(cell, decimal)) return plain;
  if (std::ranges::none_of(cell, is_digit)) return std::nullopt;
  bool negative = take_minus(cell);
  const bool percentage = take_suffix(cell, "%");
  if (!percentage) take_currency(cell);
  negative = negative || take_minus(cell);
  if (!negative) take_prefix(cell, "+");
  if (cell.empty() || (!is_digit(cell.front()) && cell.front() != decimal)) return std::nullopt;
  auto digits = ungrouped(cell, decimal);
  if (!digits) return std::nullopt;
  // Through the exponent, so that 11.89% is the very double that 0.1189 is.
  if (percentage) *digits += "e-2";
  return parse_number(negative ? '-' + *digits : *digits, decimal);
}

std::string_view unit_of(std::string_view cell) {
  if (cell.find('%') != std::string_view::npos) return "%";
  const auto* const found = std::ranges::find_if(
      kCurrencies, [&](std::string_view sign) { return cell.find(sign) != std::string_view::npos; });
  return found == kCurrencies.end() ? "" : *found;
}

bool is_code(std::string_view cell) {
  return leading_digits(cell) == cell.size() && ((cell.size() > 1 && cell.front() == '0') || cell.size() > 15);
}

void DecimalEvidence::add(std::string_view cell, std::size_t times) {
  if (cell.find_first_of(".,") == std::string_view::npos) return;
  const auto with_point = parse_written_number(cell, '.');
  const auto with_comma = parse_written_number(cell, ',');
  if (with_point && !with_comma) points_ += times;
  if (with_comma && !with_point) commas_ += times;
  if (!with_point || !with_comma || *with_point == *with_comma) return;
  ambiguous_count_ += times;
  if (ambiguous_.empty()) ambiguous_ = cell;
}

std::optional<char> DecimalEvidence::mark() const {
  if (50 * (points_ + commas_) <= ambiguous_count_) return std::nullopt;
  return commas_ > points_ ? ',' : '.';
}

DecimalEvidence decimal_evidence(const std::vector<std::vector<std::string>>& rows) {
  std::vector<int> surplus_of_numbers;
  for (const auto& row : rows) {
    surplus_of_numbers.resize(std::max(surplus_of_numbers.size(), row.size()));
    for (std::size_t i = 0; i < row.size(); ++i) {
      if (row[i].empty() || is_missing_marker(row[i])) continue;
      surplus_of_numbers[i] += parse_written_number(row[i], '.') || parse_written_number(row[i], ',') ? 1 : -1;
    }
  }
  DecimalEvidence evidence;
  for (const auto& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      if (surplus_of_numbers[i] > 0) evidence.add(row[i]);
    }
  }
  return evidence;
}

}  // namespace scorewright
