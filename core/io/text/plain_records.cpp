#include "core/io/text/plain_records.h"

#include <algorithm>
#include <array>
#include <bit>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/io/text/plain_records.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace scorewright::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

/// Appends the place after each separator and line feed. Returns the numbers of line feeds, returns and quotes.
std::array<std::size_t, 3> find_starts(std::string_view text, char separator, std::vector<std::uint32_t>& starts) {
  constexpr std::size_t kBlock = 64;
  const hn::CappedTag<std::uint8_t, 32> tag;
  std::array<std::size_t, 3> counts{};
  std::size_t found = starts.size();
  std::array<char, kBlock> last{};
  for (std::size_t first = 0; first < text.size(); first += kBlock) {
    const char* block = &text[first];
    if (first + kBlock > text.size()) {
      last.fill(separator == ' ' ? '_' : ' ');
      text.copy(last.data(), kBlock, first);
      block = last.data();
    }
    std::uint64_t marks = 0;
    HWY_UNROLL(4)
    for (std::size_t at = 0; at < kBlock; at += hn::Lanes(tag)) {
      const auto bytes = hn::LoadU(tag, reinterpret_cast<const std::uint8_t*>(block + at));
      const auto is = [&](char c) HWY_ATTR { return hn::Eq(bytes, hn::Set(tag, static_cast<std::uint8_t>(c))); };
      std::array<std::uint8_t, 8> bits{};
      hn::StoreMaskBits(tag, hn::Or(is(separator), is('\n')), bits.data());
      marks |= std::uint64_t{bits[0] | bits[1] * 0x100U | bits[2] * 0x10000U | bits[3] * 0x1000000U} << at;
      counts[0] += hn::CountTrue(tag, is('\n'));
      counts[1] += hn::CountTrue(tag, is('\r'));
      counts[2] += hn::CountTrue(tag, is('"'));
    }
    if (starts.size() < found + kBlock) starts.resize(found + kBlock + text.size() / 4);
    // Offsets are written sixteen at a time, even if fewer are needed, since a loop of unpredictable length is slower.
    std::uint32_t* out = &starts[found];
    found += hwy::PopCount(marks);
    for (; marks != 0; out += 16) {
      HWY_UNROLL(16)
      for (std::size_t i = 0; i < 16; ++i, marks &= marks - 1) {
        out[i] =
            static_cast<std::uint32_t>(first + 1 + hwy::Num0BitsBelowLS1Bit_Nonzero64(marks | std::uint64_t{1} << 63U));
      }
    }
  }
  starts.resize(found);
  return counts;
}

}  // namespace
}  // namespace scorewright::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace scorewright {

HWY_EXPORT(find_starts);

std::optional<PlainRecords> PlainRecords::split(std::string_view text, char separator, std::size_t width) {
  if (separator == ' ' || width == 0 || !text.ends_with('\n') || text.size() > UINT32_MAX) return std::nullopt;
  PlainRecords records;
  records.text_ = text;
  records.width_ = width;
  records.starts_ = {0};
  const auto [feeds, returns, quotes] = HWY_DYNAMIC_DISPATCH(find_starts)(text, separator, records.starts_);
  if (records.starts_.size() != feeds * width + 1 || (returns != 0 && returns != feeds)) return std::nullopt;
  records.line_end_ = returns == 0 ? 1 : 2;
  for (std::size_t row = 1; row <= feeds; ++row) {
    if (!text.substr(0, records.starts_[row * width]).ends_with(returns == 0 ? "\n" : "\r\n")) return std::nullopt;
  }
  records.quoted_ = quotes > 0;
  if (records.quoted_ && 2 * records.enclosed_fields() != quotes) return std::nullopt;
  return records;
}

void PlainRecords::fields(std::size_t first_row, std::size_t column, std::span<std::string_view> found) const {
  if (quoted_) {
    for (std::string_view& one : found) one = field(first_row++, column);
    return;
  }
  // Copies, which the compiler need not read again after each store.
  const char* const text = std::to_address(text_.begin());
  const std::uint32_t gap = column + 1 == width_ ? line_end_ : 1;
  const std::size_t width = width_;
  const std::span<const std::uint32_t> starts = std::span(starts_).subspan(first_row * width + column);
  for (std::size_t i = 0; i < found.size(); ++i) {
    found[i] = {text + starts[i * width], starts[i * width + 1] - starts[i * width] - gap};
  }
}

std::size_t PlainRecords::enclosed_fields() const {
  std::size_t count = 0;
  for (std::size_t index = 0; index + 1 < starts_.size(); ++index) {
    if (text_[starts_[index]] != '"') continue;
    const std::string_view whole = written(index, (index + 1) % width_ == 0);
    count += whole.size() > 1 && whole.back() == '"' ? 1 : 0;
  }
  return count;
}

std::size_t PlainRecords::longest_line() const {
  std::size_t longest = 0;
  for (std::size_t row = 0; row < rows(); ++row) {
    longest = std::max<std::size_t>(longest, starts_[(row + 1) * width_] - starts_[row * width_]);
  }
  return longest;
}

}  // namespace scorewright
#endif
