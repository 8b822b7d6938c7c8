#include "core/stats/kernels.h"

#include <algorithm>
#include <array>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/stats/kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace scorewright::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

/// Every target keeps four partial sums, of the rows 0, 1, 2 and 3 modulo 4, so that all round alike.
constexpr std::size_t kPartials = 4;
using Tag = hn::CappedTag<double, kPartials>;

/// The products of two left columns with four right ones, which fills the registers of AVX2.
void cross_block(const std::array<const double*, 2>& left, const std::array<const double*, 4>& right,
                 std::array<double, 8 * kPartials>& partials) {
  const Tag tag;
  for (std::size_t lane = 0; lane < kPartials; lane += hn::Lanes(tag)) {
    auto s0 = hn::Zero(tag);
    auto s1 = s0;
    auto s2 = s0;
    auto s3 = s0;
    auto s4 = s0;
    auto s5 = s0;
    auto s6 = s0;
    auto s7 = s0;
    for (std::size_t row = lane; row < kTileRows; row += kPartials) {
      const auto a0 = hn::LoadU(tag, left[0] + row);
      const auto a1 = hn::LoadU(tag, left[1] + row);
      const auto b0 = hn::LoadU(tag, right[0] + row);
      const auto b1 = hn::LoadU(tag, right[1] + row);
      const auto b2 = hn::LoadU(tag, right[2] + row);
      const auto b3 = hn::LoadU(tag, right[3] + row);
      s0 = hn::Add(s0, hn::Mul(a0, b0));
      s1 = hn::Add(s1, hn::Mul(a0, b1));
      s2 = hn::Add(s2, hn::Mul(a0, b2));
      s3 = hn::Add(s3, hn::Mul(a0, b3));
      s4 = hn::Add(s4, hn::Mul(a1, b0));
      s5 = hn::Add(s5, hn::Mul(a1, b1));
      s6 = hn::Add(s6, hn::Mul(a1, b2));
      s7 = hn::Add(s7, hn::Mul(a1, b3));
    }
    double* const out = partials.data() + lane;
    hn::StoreU(s0, tag, out);
    hn::StoreU(s1, tag, out + kPartials);
    hn::StoreU(s2, tag, out + 2 * kPartials);
    hn::StoreU(s3, tag, out + 3 * kPartials);
    hn::StoreU(s4, tag, out + 4 * kPartials);
    hn::StoreU(s5, tag, out + 5 * kPartials);
    hn::StoreU(s6, tag, out + 6 * kPartials);
    hn::StoreU(s7, tag, out + 7 * kPartials);
  }
}

void add_cross_products_for_target(TileColumns left, TileColumns right, bool lower_only, double* sums) {
  const auto column = [](TileColumns tile, std::size_t i) {
    return tile.values + std::min(i, tile.count - 1) * kTileRows;
  };
  std::array<double, 8 * kPartials> partials{};
  for (std::size_t i = 0; i < left.count; i += 2) {
    const std::size_t last = lower_only ? std::min(i + 2, right.count) : right.count;
    for (std::size_t j = 0; j < last; j += 4) {
      cross_block({column(left, i), column(left, i + 1)},
                  {column(right, j), column(right, j + 1), column(right, j + 2), column(right, j + 3)}, partials);
      for (std::size_t a = 0; a < 2 && i + a < left.count; ++a) {
        for (std::size_t b = 0; b < 4 && j + b < right.count; ++b) {
          const double* const p = partials.data() + (4 * a + b) * kPartials;
          sums[(i + a) * right.count + j + b] += (p[0] + p[1]) + (p[2] + p[3]);
        }
      }
    }
  }
}

void add_scaled_for_target(const double* column, double factor, double* sums) {
  const Tag tag;
  for (std::size_t row = 0; row < kTileRows; row += hn::Lanes(tag)) {
    const auto scaled = hn::Mul(hn::LoadU(tag, column + row), hn::Set(tag, factor));
    hn::StoreU(hn::Add(hn::LoadU(tag, sums + row), scaled), tag, sums + row);
  }
}

void multiply_for_target(const double* a, const double* b, double* product) {
  const Tag tag;
  for (std::size_t row = 0; row < kTileRows; row += hn::Lanes(tag)) {
    hn::StoreU(hn::Mul(hn::LoadU(tag, a + row), hn::LoadU(tag, b + row)), tag, product + row);
  }
}

}  // namespace
}  // namespace scorewright::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace scorewright {

HWY_EXPORT(add_cross_products_for_target);
HWY_EXPORT(add_scaled_for_target);
HWY_EXPORT(multiply_for_target);

void add_cross_products(TileColumns left, TileColumns right, bool lower_only, double* sums) {
  HWY_DYNAMIC_DISPATCH(add_cross_products_for_target)(left, right, lower_only, sums);
}

void add_scaled(const double* column, double factor, double* sums) {
  HWY_DYNAMIC_DISPATCH(add_scaled_for_target)(column, factor, sums);
}

void multiply(const double* a, const double* b, double* product) {
  HWY_DYNAMIC_DISPATCH(multiply_for_target)(a, b, product);
}

}  // namespace scorewright
#endif
