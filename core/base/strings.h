#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace scorewright {

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }

/// Without outer spaces, tabs, line breaks and no-break spaces.
std::string_view trimmed(std::string_view text);

/// Trimmed and case-folded, in any script: the form in which names and labels are compared loosely.
std::string folded(std::string_view text);

/// Folded, with hyphens for spaces and underscores: the spelling of a choice on the command line.
std::string as_keyword(std::string_view text);
bool is_utf8(std::string_view text);

/// The columns that UTF-8 text takes in a terminal.
std::size_t display_width(std::string_view text);

/// At most `characters` characters, with an ellipsis where some were cut.
std::string shortened(std::string_view text, std::size_t characters);

/// The candidate nearest to `name` by edit distance, if any is plausibly what was meant.
std::optional<std::string> nearest_name(std::string_view name, const std::vector<std::string>& candidates);

/// `name`, or `name_2`, `name_3` and so on: the first that differs from all of `taken` in more than case.
std::string unused_name(const std::string& name, const std::vector<std::string>& taken);

/// Splits at commas. An item in double quotes may hold commas, and doubled quotes.
std::vector<std::string> split_list(std::string_view text);
/// The inverse of `split_list`.
std::string join_list(const std::vector<std::string>& items);

/// In double quotes, with inner quotes doubled.
std::string double_quoted(std::string_view text);

template <class Range, class Value>
bool contains(const Range& range, const Value& value) {
  return std::find(range.begin(), range.end(), value) != range.end();
}

}  // namespace scorewright
