#pragma once

#include <cstddef>

namespace scorewright {

/// The number of rows in a tile: the part of a design matrix that is worked on at once, within the cache.
inline constexpr std::size_t kTileRows = 128;

/// A tile's columns, one after the other, each of `kTileRows` values.
struct TileColumns {
  const double* values = nullptr;
  std::size_t count = 0;
};

/// Adds the dot product of left column i and right column j to `sums[i * right.count + j]`. With `lower_only`,
/// products with j > i may be left out. The vector unit is chosen at run time; every choice adds in the same order
/// and so gives the same bits.
void add_cross_products(TileColumns left, TileColumns right, bool lower_only, double* sums);

/// Adds `factor` times a tile column to another.
void add_scaled(const double* column, double factor, double* sums);

/// Multiplies two tile columns, element by element.
void multiply(const double* a, const double* b, double* product);

}  // namespace scorewright
