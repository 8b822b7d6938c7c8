#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace scorewright {

/// NA, NULL, a lone point, a spreadsheet's errors and the like.
bool is_missing_marker(std::string_view cell);
/// A dash or "none", which mean missing among numbers but may be a level among categories.
bool is_missing_among_numbers(std::string_view cell);

/// Reads a number as people write it: with thousands separators in their proper places, a currency, a percent sign
/// (which divides by 100), and brackets or a trailing minus for a negative.
std::optional<double> parse_written_number(std::string_view cell, char decimal);

/// The percent sign or the currency in a number's cell; empty if there is none.
std::string_view unit_of(std::string_view cell);

/// Digits that would not survive as a number: with a leading zero, or more than a double holds.
bool is_code(std::string_view cell);

/// Counts the cells that can be read with only one of the decimal marks.
class DecimalEvidence {
 public:
  void add(std::string_view cell, std::size_t times = 1);
  /// Empty if there is no proof, or so little beside the ambiguous cells that it may be a slip.
  [[nodiscard]] std::optional<char> mark() const;
  /// A cell such as 1,234, which both marks can read, to different numbers. Empty if there was none.
  [[nodiscard]] const std::string& ambiguous() const { return ambiguous_; }

 private:
  std::size_t points_ = 0;
  std::size_t commas_ = 0;
  std::size_t doubts_ = 0;
  std::string ambiguous_;
};

/// What the first rows of a file say. Only columns that mostly hold numbers have a vote.
DecimalEvidence decimal_evidence(const std::vector<std::vector<std::string>>& rows);

}  // namespace scorewright
