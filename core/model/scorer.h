#pragma once

#include <array>
#include <span>
#include <vector>

#include "core/model/rating_system.h"

namespace scorewright {

inline constexpr std::size_t kReasons = 3;
/// What every way of scoring gives for a record, in order: score, PD, grade, reasons, and what the policy adds.
std::vector<std::string> output_names(const RatingSystem& system);

/// The scores of some records, with the bin and the points of each characteristic.
struct Scores {
  std::vector<double> score;
  std::vector<std::vector<BinIndex>> bins;  ///< For each characteristic, of each record.
  std::vector<std::vector<double>> points;  ///< Likewise.
};

/// Applies a scorecard, which must outlive it. Columns are given in the order of the characteristics.
class Scorer {
 public:
  explicit Scorer(const PointsCard& card);

  [[nodiscard]] Scores score(std::span<const Column> columns) const;
  /// The scores alone, of some rows. Their `bins` in each characteristic can be given, if they are known.
  [[nodiscard]] std::vector<double> score_rows(std::span<const Column> columns, std::span<const RowIndex> rows,
                                               std::span<const std::span<const BinIndex>> bins = {}) const;

  [[nodiscard]] std::vector<double> score_all(std::span<const Column> columns) const;
  /// The characteristics that fall furthest below their best points, worst first, and in the scorecard's order where
  /// they tie. One that has its best is no reason, so there may be fewer than `kReasons`.
  [[nodiscard]] std::vector<std::size_t> reasons(const Scores& scores, std::size_t record) const;

  /// The value that a raw characteristic scores: its own, or the training mean if that is missing or special.
  [[nodiscard]] double raw_value(std::size_t characteristic, double value) const;

 private:
  /// In whole numbers of the points' last digit.
  void add_units(std::size_t characteristic, const Column& column, std::span<const BinIndex> bins,
                 std::span<const RowIndex> rows, std::span<double> sums) const;

  const PointsCard* card_;
  double units_;
  std::vector<BinLookup> lookups_;
  std::vector<std::vector<double>> specials_;
};

/// A column for each characteristic, in order, from a table that has the scorecard's raw inputs. Any other column is
/// ignored, even if it has the name of a derived variable.
std::vector<Column> columns_for(const RatingSystem& system, const Table& given);

/// The columns `score`, `pd`, `grade` and `grade_pd`.
std::vector<Column> rated_columns(const Rating& rating, std::vector<double> scores);

/// A column for each of the policy's outputs. `given` has the scorecard's raw inputs.
std::vector<Column> policy_columns(const RatingSystem& system, std::span<const double> scores, const Table& given);

}  // namespace scorewright
