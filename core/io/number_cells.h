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

/// True for digits that would change if stored as a number: they have a leading zero, or are more than a double holds
/// exactly.
bool is_code(std::string_view cell);

/// Counts the cells that can be read with only one of the decimal marks.
class DecimalEvidence {
 public:
  void add(std::string_view cell, std::size_t times = 1);
  /// Empty if no cell shows the mark, or if so few do, compared with the ambiguous cells, that they may be typing
  /// errors.
  [[nodiscard]] std::optional<char> mark() const;
  /// A cell such as 1,234, which both marks can read, to different numbers. Empty if there was none.
  [[nodiscard]] const std::string& ambiguous() const { return ambiguous_; }

 private:
  std::size_t points_ = 0;
  std::size_t commas_ = 0;
  std::size_t ambiguous_count_ = 0;
  std::string ambiguous_;
};

/// The evidence on the decimal mark in the first rows of a file. Only columns that mostly hold numbers are counted.
DecimalEvidence decimal_evidence(const std::vector<std::vector<std::string>>& rows);

}  // namespace scorewright
