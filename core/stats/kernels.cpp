#include "core/stats/kernels.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numbers>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/stats/kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace scorewright::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

constexpr std::size_t kLanes = 4;
using Tag = hn::CappedTag<double, kLanes>;
using Vector = hn::Vec<Tag>;

HWY_INLINE Vector at(const TileColumn& column, std::size_t row) { return hn::Load(Tag(), column.data() + row); }
HWY_INLINE void put(Vector values, TileColumn& column, std::size_t row) {
  hn::Store(values, Tag(), column.data() + row);
}

/// The products of some left columns with some right ones, whose sums all stay in registers.
template <std::size_t kLeft, std::size_t kRight>
HWY_INLINE void cross_block(const TileColumn* left, const TileColumn* right, LaneSums* sums, std::size_t stride) {
  const Tag tag;
  for (std::size_t lane = 0; lane < kLanes; lane += hn::Lanes(tag)) {
    std::array<Vector, kLeft * kRight> running{};
    const auto sum_of = [&](std::size_t i) { return sums[i / kRight * stride + i % kRight].data() + lane; };
    HWY_UNROLL(12)
    for (std::size_t i = 0; i < running.size(); ++i) running[i] = hn::Load(tag, sum_of(i));
    for (std::size_t row = lane; row < kTileRows; row += kLanes) {
      HWY_UNROLL(12)
      for (std::size_t i = 0; i < running.size(); ++i) {
        running[i] = hn::Add(running[i], hn::Mul(at(left[i / kRight], row), at(right[i % kRight], row)));
      }
    }
    HWY_UNROLL(12)
    for (std::size_t i = 0; i < running.size(); ++i) hn::Store(running[i], tag, sum_of(i));
  }
}

template <std::size_t kLeft>
HWY_INLINE void cross_rows(const TileColumn* left, TileColumns right, LaneSums* sums, std::size_t stride) {
  constexpr std::size_t kWide = kLeft == 1 ? 8 : 4;
  std::size_t j = 0;
  for (; j + kWide <= right.size(); j += kWide) cross_block<kLeft, kWide>(left, &right[j], sums + j, stride);
  if (kLeft == 1 && j + 4 <= right.size()) {
    cross_block<1, 4>(left, &right[j], sums + j, stride);
    j += 4;
  }
  if (j + 3 == right.size()) cross_block<kLeft, 3>(left, &right[j], sums + j, stride);
  if (j + 2 == right.size()) cross_block<kLeft, 2>(left, &right[j], sums + j, stride);
  if (j + 1 == right.size()) cross_block<kLeft, 1>(left, &right[j], sums + j, stride);
}

void add_cross_products_for_target(TileColumns left, TileColumns right, std::size_t reach, LaneSums* sums) {
  const std::size_t stride = right.size();
  const auto needed = [&](std::size_t rows) { return right.first(std::min(rows + reach, stride)); };
  std::size_t i = 0;
  for (; i + 2 <= left.size(); i += 2) cross_rows<2>(&left[i], needed(i + 2), sums + i * stride, stride);
  if (i < left.size()) cross_rows<1>(&left[i], needed(i + 1), sums + i * stride, stride);
}

void add_weighted_squares_for_target(TileColumns columns, const TileColumn& weights, LaneSums* sums) {
  const Tag tag;
  for (std::size_t i = 0; i < columns.size(); ++i) {
    for (std::size_t lane = 0; lane < kLanes; lane += hn::Lanes(tag)) {
      const auto square = [&](std::size_t row) HWY_ATTR {
        return hn::Mul(hn::Mul(at(columns[i], row), at(columns[i], row)), at(weights, row));
      };
      Vector sum = hn::Load(tag, sums[i].data() + lane);
      for (std::size_t row = lane; row < kTileRows; row += 2 * kLanes) {
        sum = hn::Add(sum, hn::Add(square(row), square(row + kLanes)));
      }
      hn::Store(sum, tag, sums[i].data() + lane);
    }
  }
}

void combine_for_target(TileColumns columns, const double* factors, TileColumn& sums) {
  const Tag tag;
  constexpr std::size_t kAtOnce = 8;
  for (std::size_t first = 0; first < kTileRows; first += kAtOnce * hn::Lanes(tag)) {
    std::array<Vector, kAtOnce> running{};
    HWY_UNROLL(8)
    for (std::size_t k = 0; k < kAtOnce; ++k) running[k] = hn::Zero(tag);
    for (std::size_t i = 0; i < columns.size(); ++i) {
      if (factors[i] == 0) continue;
      const Vector factor = hn::Set(tag, factors[i]);
      HWY_UNROLL(8)
      for (std::size_t k = 0; k < kAtOnce; ++k) {
        running[k] = hn::Add(running[k], hn::Mul(factor, at(columns[i], first + k * hn::Lanes(tag))));
      }
    }
    HWY_UNROLL(8)
    for (std::size_t k = 0; k < kAtOnce; ++k) put(running[k], sums, first + k * hn::Lanes(tag));
  }
}

void multiply_for_target(TileColumns columns, const TileColumn& weights, TileColumn* products) {
  for (std::size_t i = 0; i < columns.size(); ++i) {
    HWY_UNROLL(4)
    for (std::size_t row = 0; row < kTileRows; row += hn::Lanes(Tag())) {
      put(hn::Mul(at(columns[i], row), at(weights, row)), products[i], row);
    }
  }
}

void look_up_for_target(const std::uint8_t* planes, const std::uint8_t* codes, TileColumn& values) {
#if HWY_TARGET == HWY_AVX2 || HWY_TARGET == HWY_AVX3
  const hn::FixedTag<std::uint8_t, 32> bytes;
  const hn::Repartition<std::uint16_t, decltype(bytes)> pairs;
  const hn::Repartition<std::uint32_t, decltype(bytes)> quads;
  const hn::Repartition<double, decltype(bytes)> whole;
  // Interleaving works within each half of a register, so pairs of codes are first shuffled into alternate halves.
  alignas(16) constexpr std::array<std::uint8_t, 16> kShuffle{0, 1, 4, 5, 8, 9, 12, 13, 2, 3, 6, 7, 10, 11, 14, 15};
  alignas(32) constexpr std::array<std::int32_t, 8> kGather{0, 1, 4, 5, 2, 3, 6, 7};
  for (std::size_t row = 0; row < kTileRows; row += 32) {
    const auto shuffled =
        hn::BitCast(quads, hn::TableLookupBytes(hn::LoadU(bytes, codes + row), hn::LoadDup128(bytes, kShuffle.data())));
    const auto ordered = hn::BitCast(bytes, hn::TableLookupLanes(shuffled, hn::SetTableIndices(quads, kGather.data())));
    std::array<hn::Vec<decltype(pairs)>, 8> of_two{};
    HWY_UNROLL(4)
    for (std::size_t p = 0; p < 4; ++p) {
      const auto low = hn::TableLookupBytes(hn::LoadDup128(bytes, planes + 32 * p), ordered);
      const auto high = hn::TableLookupBytes(hn::LoadDup128(bytes, planes + 32 * p + 16), ordered);
      of_two[p] = hn::BitCast(pairs, hn::InterleaveLower(bytes, low, high));
      of_two[4 + p] = hn::BitCast(pairs, hn::InterleaveUpper(bytes, low, high));
    }
    HWY_UNROLL(4)
    for (std::size_t quarter = 0; quarter < 4; ++quarter) {
      const auto of_four = [&](std::size_t p) HWY_ATTR {
        const std::size_t first = quarter / 2 * 4 + p;
        return hn::BitCast(quads, quarter % 2 == 0 ? hn::InterleaveLower(pairs, of_two[first], of_two[first + 1])
                                                   : hn::InterleaveUpper(pairs, of_two[first], of_two[first + 1]));
      };
      double* const out = values.data() + row + 8 * quarter;
      hn::Store(hn::BitCast(whole, hn::InterleaveLower(quads, of_four(0), of_four(2))), whole, out);
      hn::Store(hn::BitCast(whole, hn::InterleaveUpper(quads, of_four(0), of_four(2))), whole, out + 4);
    }
  }
#else
  std::array<double, SmallTable::kMostValues> table{};
  for (std::size_t code = 0; code < table.size(); ++code) {
    std::array<std::uint8_t, sizeof(double)> value{};
    for (std::size_t byte = 0; byte < value.size(); ++byte) value[byte] = planes[byte * table.size() + code];
    table[code] = std::bit_cast<double>(value);
  }
  for (std::size_t row = 0; row < kTileRows; ++row) values[row] = table[codes[row]];
#endif
}

HWY_INLINE Vector constant(double value) { return hn::Set(Tag(), value); }

/// Range reduction for x from -708 to 0: returns a small r and sets `scale` to a power of two, so that exp(x) = `scale`
/// · exp(r).
HWY_INLINE Vector split_off_power(Vector x, Vector& scale) {
  // ln 2 in two parts, the first so short that its product with the power is exact.
  constexpr auto kHead = std::bit_cast<double>(std::bit_cast<std::uint64_t>(std::numbers::ln2) >> 21U << 21U);
  constexpr double kTail = 0x1.a39ef35793c76p-33;
  // Adding this leaves a whole number in the last bits.
  const Vector rounder = constant(0x1.8p52 + 1023);
  const Vector shifted = hn::Add(hn::Mul(x, constant(std::numbers::log2e)), rounder);
  const Vector power = hn::Sub(shifted, rounder);
  scale = hn::BitCast(Tag(), hn::ShiftLeft<52>(hn::BitCast(hn::RebindToUnsigned<Tag>(), shifted)));
  return hn::Sub(hn::Sub(x, hn::Mul(power, constant(kHead))), hn::Mul(power, constant(kTail)));
}

/// exp(r) for a small r, by its Taylor series. Estrin's scheme lets the processor do the multiplications in parallel.
HWY_INLINE Vector small_exponential(Vector r) {
  const auto two_terms = [&](double factorial, double next) HWY_ATTR {
    return hn::Add(constant(1 / factorial), hn::Mul(constant(1 / (factorial * next)), r));
  };
  const Vector r2 = hn::Mul(r, r);
  const Vector r4 = hn::Mul(r2, r2);
  const Vector from_2 = hn::Add(two_terms(2, 3), hn::Mul(r2, two_terms(24, 5)));
  const Vector from_6 = hn::Add(two_terms(720, 7), hn::Mul(r2, two_terms(40'320, 9)));
  const Vector from_10 = hn::Add(two_terms(3'628'800, 11), hn::Mul(r2, two_terms(479'001'600, 13)));
  const Vector tail = hn::Mul(r2, hn::Add(from_2, hn::Mul(r4, hn::Add(from_6, hn::Mul(r4, from_10)))));
  return hn::Add(constant(1), hn::Add(r, tail));
}

void evaluate_logit_for_target(const TileColumn& linear, const TileColumn& bad, LogitTile& loans) {
  const Tag tag;
  const Vector one = hn::Set(tag, 1);
  // The processor pipelines three short loops better than one long one. The outputs hold the intermediate values.
  for (std::size_t row = 0; row < kTileRows; row += hn::Lanes(tag)) {
    Vector scale = one;
    put(split_off_power(hn::Neg(hn::Min(hn::Abs(at(linear, row)), constant(708))), scale), loans.slope, row);
    put(scale, loans.larger_probability, row);
  }
  for (std::size_t row = 0; row < kTileRows; row += hn::Lanes(tag)) {
    put(hn::Mul(small_exponential(at(loans.slope, row)), at(loans.larger_probability, row)), loans.slope, row);
  }
  for (std::size_t row = 0; row < kTileRows; row += hn::Lanes(tag)) {
    const Vector odds = at(loans.slope, row);
    const Vector larger_probability = hn::Div(one, hn::Add(one, odds));
    const Vector rarer = hn::Mul(odds, larger_probability);
    const auto is_bad = hn::Eq(at(bad, row), one);
    const auto unexpected = hn::Xor(hn::Gt(at(linear, row), hn::Zero(tag)), is_bad);
    const Vector missed = hn::IfThenElse(unexpected, larger_probability, rarer);
    put(hn::IfThenElse(is_bad, missed, hn::Neg(missed)), loans.slope, row);
    put(hn::Mul(larger_probability, rarer), loans.information, row);
    put(larger_probability, loans.larger_probability, row);
    put(hn::IfThenElseZero(unexpected, hn::Abs(at(linear, row))), loans.log_odds_against, row);
  }
}

double log_likelihood_for_target(const LogitTile& loans) {
  const Tag tag;
  LaneSums products{};
  LaneSums log_odds_sums{};
  for (std::size_t lane = 0; lane < kLanes; lane += hn::Lanes(tag)) {
    Vector product = hn::Set(tag, 1);
    Vector log_odds_against = hn::Zero(tag);
    for (std::size_t row = lane; row < kTileRows; row += kLanes) {
      product = hn::Mul(product, at(loans.larger_probability, row));
      log_odds_against = hn::Add(log_odds_against, at(loans.log_odds_against, row));
    }
    hn::Store(product, tag, products.data() + lane);
    hn::Store(log_odds_against, tag, log_odds_sums.data() + lane);
  }
  // No factor is under one half, so this cannot underflow.
  return std::log((products[0] * products[1]) * (products[2] * products[3])) - log_odds_sums.total();
}

void code_values_for_target(const CodeRule& rule, const TileColumn& values, std::uint8_t* codes) {
  const Tag tag;
  const hn::RebindToUnsigned<Tag> whole;
  constexpr std::size_t kAtOnce = 4;
  for (std::size_t first = 0; first < kTileRows; first += kAtOnce * hn::Lanes(tag)) {
    std::array<hn::Vec<decltype(whole)>, kAtOnce> found{};
    const auto for_each = [&](auto change) HWY_ATTR {
      HWY_UNROLL(4)
      for (std::size_t k = 0; k < kAtOnce; ++k) found[k] = change(found[k], at(values, first + k * hn::Lanes(tag)));
    };
    for_each([&](auto, Vector) HWY_ATTR { return hn::Zero(whole); });
    for (const double cut : rule.cuts) {
      // A comparison that holds has all its bits set, which is minus one.
      for_each([&](auto code, Vector value) HWY_ATTR {
        return hn::Sub(code, hn::BitCast(whole, hn::VecFromMask(tag, hn::Ge(value, hn::Set(tag, cut)))));
      });
    }
    for (const auto& exception : rule.exceptions) {
      for_each([&](auto code, Vector value) HWY_ATTR {
        return hn::IfThenElse(hn::RebindMask(whole, hn::Eq(value, hn::Set(tag, exception.first))),
                              hn::Set(whole, exception.second), code);
      });
    }
    for_each([&](auto code, Vector value) HWY_ATTR {
      return hn::IfThenElse(hn::RebindMask(whole, hn::Eq(value, value)), code, hn::Set(whole, rule.if_missing));
    });
    const hn::Rebind<std::uint8_t, Tag> bytes;
    HWY_UNROLL(4)
    for (std::size_t k = 0; k < kAtOnce; ++k) {
      hn::StoreU(hn::TruncateTo(bytes, found[k]), bytes, codes + first + k * hn::Lanes(tag));
    }
  }
}

}  // namespace
}  // namespace scorewright::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace scorewright {

HWY_EXPORT(add_cross_products_for_target);
HWY_EXPORT(add_weighted_squares_for_target);
HWY_EXPORT(combine_for_target);
HWY_EXPORT(multiply_for_target);
HWY_EXPORT(look_up_for_target);
HWY_EXPORT(evaluate_logit_for_target);
HWY_EXPORT(log_likelihood_for_target);
HWY_EXPORT(code_values_for_target);

void add_cross_products(TileColumns left, TileColumns right, std::size_t reach, LaneSums* sums) {
  HWY_DYNAMIC_DISPATCH(add_cross_products_for_target)(left, right, reach, sums);
}

void add_weighted_squares(TileColumns columns, const TileColumn& weights, LaneSums* sums) {
  HWY_DYNAMIC_DISPATCH(add_weighted_squares_for_target)(columns, weights, sums);
}

void combine(TileColumns columns, const double* factors, TileColumn& sums) {
  HWY_DYNAMIC_DISPATCH(combine_for_target)(columns, factors, sums);
}

void multiply(TileColumns columns, const TileColumn& weights, TileColumn* products) {
  HWY_DYNAMIC_DISPATCH(multiply_for_target)(columns, weights, products);
}

SmallTable::SmallTable(std::span<const double> values) {
  for (std::size_t code = 0; code < values.size(); ++code) {
    const auto bytes = std::bit_cast<std::array<std::uint8_t, sizeof(double)>>(values[code]);
    for (std::size_t byte = 0; byte < bytes.size(); ++byte) planes_.at(byte * kMostValues + code) = bytes.at(byte);
  }
}

void SmallTable::look_up(const std::uint8_t* codes, TileColumn& values) const {
  HWY_DYNAMIC_DISPATCH(look_up_for_target)(planes_.data(), codes, values);
}

void evaluate_logit(const TileColumn& linear, const TileColumn& bad, LogitTile& loans) {
  HWY_DYNAMIC_DISPATCH(evaluate_logit_for_target)(linear, bad, loans);
}

double log_likelihood_of(const LogitTile& loans) { return HWY_DYNAMIC_DISPATCH(log_likelihood_for_target)(loans); }

void code_values(const CodeRule& rule, const TileColumn& values, std::uint8_t* codes) {
  HWY_DYNAMIC_DISPATCH(code_values_for_target)(rule, values, codes);
}

}  // namespace scorewright
#endif
