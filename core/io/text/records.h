#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace scorewright {

/// Splits delimited text into records and fields, by RFC 4180 and a little more: any line ending, spaces around a
/// quoted field, and a quote inside a field as an ordinary character. A run of spaces is one separator.
class RecordScanner {
 public:
  enum class Fault : std::uint8_t { None, UnclosedQuote };

  RecordScanner(std::string_view text, char separator);

  [[nodiscard]] bool at_end() const { return position_ >= text_.size(); }
  [[nodiscard]] std::size_t position() const { return position_; }
  /// The number of line breaks passed.
  [[nodiscard]] std::size_t lines() const { return lines_; }

  /// Reads the next record. An empty line has one empty field. The views last until the next call.
  Fault next(std::vector<std::string_view>& fields);

 private:
  [[nodiscard]] std::size_t field_end(std::size_t from) const;
  bool read_quoted(std::size_t quote, std::string_view& field);

  std::string_view text_;
  char separator_;
  std::array<bool, 256> ends_field_{};
  std::size_t position_ = 0;
  std::size_t lines_ = 0;
  std::vector<std::vector<char>> unescaped_;
};

/// Offsets at which `text` can be cut between records, about `step` bytes apart. The last is the end of the last
/// record that is surely whole; there is none if the text holds no such record.
std::vector<std::size_t> record_boundaries(std::string_view text, char separator, std::size_t step);

/// The separator that divides the first records most evenly.
char detect_separator(std::string_view text);
/// From a character or its name. Throws a `UsageError` for anything else.
char separator_named(std::string_view name);
std::string name_of_separator(char separator);

}  // namespace scorewright
