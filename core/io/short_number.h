#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <memory>
#include <string_view>

namespace scorewright {

struct ShortNumber {
  std::int32_t digits = 0;
  std::int32_t power = 0;  ///< Of ten, with the number's sign. Zero if the cell was not read.
  bool whole = false;      ///< Spelt as `exact_text` would.

  /// Both operands are exact, so this is the nearest double.
  [[nodiscard]] double value() const { return static_cast<double>(digits) / power; }
};

/// Parses an optional minus and up to eight characters, which are digits and at most one decimal mark, as one 64-bit
/// word. Eight bytes must be readable after the sign. Any other cell, including a code such as 007, gives a `power` of
/// 0.
[[gnu::always_inline]] inline ShortNumber read_short_number(std::string_view cell, char decimal) {
  constexpr std::uint64_t kEachByte = 0x0101010101010101;
  static constexpr std::array<std::int32_t, 8> kPowers{1, 10, 100, 1000, 10'000, 100'000, 1'000'000, 10'000'000};
  const bool negative = cell.starts_with('-');
  cell.remove_prefix(negative ? 1 : 0);
  if (std::endian::native != std::endian::little || cell.size() - 1 >= 8) return {};
  std::uint64_t bytes = 0;
  std::memcpy(&bytes, std::to_address(cell.begin()), sizeof bytes);
  // The last character goes to the top byte, with zeros in front.
  const std::size_t padding = 64 - 8 * cell.size();
  std::uint64_t digits = (bytes ^ '0' * kEachByte) << padding;
  const std::uint64_t others = ((digits + 0x76 * kEachByte) | digits) & 0x80 * kEachByte;
  const std::uint64_t mark = others >> 7U;
  const bool fractional = others != 0;
  const std::uint64_t expected = mark * static_cast<std::uint8_t>(decimal ^ '0');
  if (((others & (others - 1)) | ((digits & mark * 0xFF) ^ expected)) != 0) return {};
  // One look-up in place of several tests, since a column mixes these cases at random. It refuses a lone mark, and a
  // whole number with a needless zero.
  const std::size_t kind =
      (fractional ? 8U : 0U) + (cell[0] == '0' ? 4U : 0U) + (negative ? 2U : 0U) + (cell.size() > 1 ? 1U : 0U);
  constexpr unsigned kUnread = 0b0000'0101'1110'0000;
  if ((kUnread >> kind & 1U) != 0) return {};
  const std::uint64_t before_mark = mark - static_cast<std::uint64_t>(fractional);
  digits ^= expected;
  digits = (digits & ~before_mark) | (digits & before_mark) << 8U;
  digits = (digits * 10 + (digits >> 8U)) & 0x00FF00FF00FF00FFU;
  digits = (digits * 100 + (digits >> 16U)) & 0x0000FFFF0000FFFFU;
  const auto number = static_cast<std::int32_t>(digits * 10'000 + (digits >> 32U));
  const auto decimals = 7 - static_cast<unsigned>(std::countr_zero(others | std::uint64_t{1} << 63U)) / 8;
  return {.digits = number, .power = (negative ? -1 : 1) * kPowers[decimals], .whole = !fractional};
}

}  // namespace scorewright
