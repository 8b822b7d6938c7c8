#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <memory>
#include <string_view>

namespace scorewright {

struct ShortNumber {
  double value = 0;
  bool read = false;
  bool whole = false;  ///< Spelt as `exact_text` would.
};

/// Reads up to eight digits and a decimal mark, after any minus, all at once. Eight bytes must be readable after the
/// sign. It leaves all else unread, and codes such as 007 too. Both operands of its one division are exact, so the
/// value is the nearest double.
inline ShortNumber read_short_number(std::string_view cell, char decimal) {
  constexpr std::uint64_t kEachByte = 0x0101010101010101;
  static constexpr std::array<double, 8> kPowers{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7};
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
  const bool coded = cell[0] == '0' && !fractional && (negative || cell.size() > 1);
  if ((others & (others - 1)) != 0 || (digits & mark * 0xFF) != expected || coded || (fractional && cell.size() == 1))
    return {};
  const std::uint64_t before_mark = fractional ? mark - 1 : 0;
  digits ^= expected;
  digits = (digits & ~before_mark) | (digits & before_mark) << 8U;
  digits = (digits * 10 + (digits >> 8U)) & 0x00FF00FF00FF00FFU;
  digits = (digits * 100 + (digits >> 16U)) & 0x0000FFFF0000FFFFU;
  const auto number = static_cast<std::int32_t>(digits * 10'000 + (digits >> 32U));
  const auto decimals = static_cast<std::size_t>(7 - std::countr_zero(others | std::uint64_t{1} << 63U) / 8);
  const double value = number / kPowers[decimals];
  return {.value = negative ? -value : value, .read = true, .whole = !fractional};
}

}  // namespace scorewright
