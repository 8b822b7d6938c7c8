#pragma once

#include <optional>

#include "core/methods/regression/likelihood.h"
#include "core/stats/kernels.h"

namespace scorewright {

/// Some terms' values for up to `kTileRows` members. Rows past the last keep old values, and get no weight.
class Tile {
 public:
  Tile(const Design& design, bool intercept);

  void load(std::size_t first, std::size_t rows);
  /// Loads only `count` terms, from `first_term` on and counted without the intercept. They go into the first columns,
  /// which therefore stay in the L1 cache.
  TileColumns load_terms(std::size_t first, std::size_t rows, std::size_t first_term, std::size_t count);
  [[nodiscard]] TileColumns columns() const { return values_; }

 private:
  struct Source {
    const Predictor* predictor = nullptr;
    std::size_t term = 0;
    std::optional<SmallTable> table;

    void load(std::size_t first, std::size_t rows, TileColumn& values) const;
  };
  std::vector<Source> sources_;
  std::vector<TileColumn> values_;
};

/// The outcomes and weights of a tile's members, and a model's log-likelihood and derivatives on them.
class TileLoans {
 public:
  explicit TileLoans(const Problem& problem) : problem_(&problem) {}

  void load(std::size_t first, std::size_t rows);
  /// Returns the log-likelihood, and sets the slopes and the informations, all weighted.
  double evaluate(const TileColumn& linear);
  [[nodiscard]] const TileColumn& slopes() const { return found_.slope; }
  [[nodiscard]] const TileColumn& informations() const { return found_.information; }

 private:
  const Problem* problem_;
  std::size_t rows_ = 0;
  bool plain_ = false;  ///< A full tile with no weights.
  TileColumn bad_{};
  TileColumn weights_{};
  LogitTile found_{};
};

}  // namespace scorewright
