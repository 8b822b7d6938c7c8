#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace scorewright {

/// A fast splitter for text with no separator or line break inside quotes, as in most large files. It finds the fields
/// with SIMD, and they are those that `RecordScanner` would give.
class PlainRecords {
 public:
  /// Empty unless every line is whole and has `width` fields, and any quotes only enclose whole fields.
  static std::optional<PlainRecords> split(std::string_view text, char separator, std::size_t width);

  [[nodiscard]] std::size_t rows() const { return (starts_.size() - 1) / width_; }
  [[nodiscard]] std::size_t longest_line() const;
  [[nodiscard]] std::string_view field(std::size_t row, std::size_t column) const {
    const std::string_view whole = written(row * width_ + column, column + 1 == width_);
    return quoted_ && whole.starts_with('"') ? whole.substr(1, whole.size() - 2) : whole;
  }
  /// One column's fields, from a row on.
  void fields(std::size_t first_row, std::size_t column, std::span<std::string_view> found) const;

 private:
  [[nodiscard]] std::string_view written(std::size_t index, bool last) const {
    return {std::to_address(text_.begin()) + starts_[index],
            starts_[index + 1] - starts_[index] - (last ? line_end_ : 1)};
  }
  [[nodiscard]] std::size_t enclosed_fields() const;

  std::string_view text_;
  std::size_t width_ = 1;
  std::uint32_t line_end_ = 1;  ///< In bytes.
  bool quoted_ = false;
  std::vector<std::uint32_t> starts_;
};

}  // namespace scorewright
