#pragma once

#include <span>
#include <string>
#include <vector>

#include "core/base/text.h"
#include "core/data/table.h"
#include "core/stats/matrix.h"

namespace scorewright {

/// The terms of an ordered model, recombined so that among the training loans they have mean 0 and variance 1, and no
/// correlation: squares and products of skewed ratios are nearly collinear otherwise. Numbers enter by their
/// values, and categories by dummies against their most frequent level.
class OrderedDesign {
 public:
  /// `second_order` adds every square and product, except those that the terms before it determine. Throws an
  /// `InputError` that names a column that is constant, or that follows from the others.
  OrderedDesign(std::span<const Column> columns, std::span<const RowIndex> train, bool second_order);

  [[nodiscard]] std::size_t size() const { return terms_.size(); }
  [[nodiscard]] std::vector<std::string> names() const;
  /// The terms of these rows, one row to a loan. No value may be missing.
  [[nodiscard]] Matrix at(std::span<const RowIndex> rows) const;
  /// The matrix that converts the slopes, followed by `thresholds` thresholds, into those for the raw columns and their
  /// raw products.
  [[nodiscard]] Matrix to_raw(std::size_t thresholds) const;

 private:
  struct Base {
    Column column;
    LevelCode level = kMissingLevel;
    double centre = 0;
    double scale = 1;

    [[nodiscard]] std::string name() const;
    [[nodiscard]] double at(RowIndex row) const;
  };
  /// One base, or the product of two.
  struct Term {
    std::size_t first = 0;
    std::optional<std::size_t> second;
    double centre = 0;
    double scale = 1;
  };

  void add_bases(const Column& column, std::span<const RowIndex> train);
  void standardise(std::span<const RowIndex> train);

  std::vector<Base> bases_;
  std::vector<Term> terms_;
  Matrix root_;  ///< Of the terms' correlation. It is empty until that is known.
};

/// Xᵀ·W·X for a diagonal W, which is all ones if `weights` is empty.
Matrix weighted_squares(const Matrix& terms, std::span<const double> weights);

}  // namespace scorewright
