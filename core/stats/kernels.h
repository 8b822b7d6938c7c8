#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

// The inner loops of fitting and binning. The vector unit is chosen at run time. Every choice does the same operations
// in the same order, and so gives the same bits.
namespace scorewright {

/// The number of rows in a tile: the part of a design matrix that is worked on at once, within the cache.
inline constexpr std::size_t kTileRows = 128;

struct alignas(64) TileColumn : std::array<double, kTileRows> {};
using TileColumns = std::span<const TileColumn>;

/// A sum over rows, kept as four partial sums, one for each row index modulo 4.
struct alignas(32) LaneSums : std::array<double, 4> {
  [[nodiscard]] double total() const { return ((*this)[0] + (*this)[1]) + ((*this)[2] + (*this)[3]); }
};

inline constexpr std::size_t kAllProducts = 1U << 30U;
/// Adds the dot product of left column i and right column j to `sums[i * right.size() + j]`. Those with
/// j > i + `reach` may be left out.
void add_cross_products(TileColumns left, TileColumns right, std::size_t reach, LaneSums* sums);
/// Adds each column's squares, times the weights, to its sum.
void add_weighted_squares(TileColumns columns, const TileColumn& weights, LaneSums* sums);
/// The sum of the columns, each times its factor.
void combine(TileColumns columns, const double* factors, TileColumn& sums);
/// Each column times the weights.
void multiply(TileColumns columns, const TileColumn& weights, TileColumn* products);

/// Up to sixteen values, stored byte by byte so that one instruction looks up many codes.
class SmallTable {
 public:
  static constexpr std::size_t kMostValues = 16;
  explicit SmallTable(std::span<const double> values);

  /// Reads `kTileRows` codes.
  void look_up(const std::uint8_t* codes, TileColumn& values) const;

 private:
  alignas(16) std::array<std::uint8_t, sizeof(double) * kMostValues> planes_{};
};

/// The log-likelihood terms and derivatives of a logit model for a tile of loans, each with a weight of 1.
struct LogitTile {
  TileColumn slope;  ///< Of the log-likelihood, in the linear predictor.
  TileColumn information;
  /// A loan's log-likelihood is ln(`larger_probability`) - `log_odds_against`. The first is max(PD, 1 - PD). The second
  /// is the absolute linear predictor if the less likely outcome occurred, and otherwise 0.
  TileColumn larger_probability;
  TileColumn log_odds_against;
};
/// `bad` holds 0 or 1. The exponential is within two units of the last place, down to 1e-307.
void evaluate_logit(const TileColumn& linear, const TileColumn& bad, LogitTile& loans);
/// The sum over the whole tile, with one logarithm.
double log_likelihood_of(const LogitTile& loans);

/// For each value, the number of cuts at or below it; or the code of the first of `exceptions` that it equals; or
/// `if_missing`.
struct CodeRule {
  std::vector<double> cuts;
  std::vector<std::pair<double, std::uint8_t>> exceptions;
  std::uint8_t if_missing = 0;
};
void code_values(const CodeRule& rule, const TileColumn& values, std::uint8_t* codes);

}  // namespace scorewright
