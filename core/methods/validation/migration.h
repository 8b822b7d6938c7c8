#pragma once

#include <string>
#include <vector>

#include "core/base/format.h"
#include "core/data/table.h"

namespace scorewright {

/// Moves between grades, with the tests of the ECB's instructions (2019).
struct Migration {
  std::vector<std::string> grades;  ///< Best first.
  std::vector<std::string> exits;   ///< End states that are no grades. They count in their row's total.
  /// A row for each grade at the start, and a column for each grade and then each exit.
  std::vector<std::vector<double>> counts;

  /// The index of the grade in a row. Throws an `InputError` if it is none.
  [[nodiscard]] std::size_t start_of(const Column& column, std::size_t row) const;
  /// Counts a move. An end that is not yet known becomes an exit.
  void add(std::size_t from, const std::string& to, double weight);
  [[nodiscard]] double total(std::size_t from) const;
  [[nodiscard]] double share(std::size_t from, std::size_t to) const { return counts[from][to] / total(from); }
  /// The matrix-weighted bandwidth of downgrades, or of upgrades: from 0 for none to 1 for the furthest possible.
  [[nodiscard]] double bandwidth(bool downgrades) const;
  /// Negative where more loans moved to grade `to` than to its neighbour nearer the diagonal. Missing on the diagonal
  /// and where both cells are empty.
  [[nodiscard]] double z(std::size_t from, std::size_t to) const;
  /// One-sided, of that z.
  [[nodiscard]] double p(std::size_t from, std::size_t to) const;
  bool operator==(const Migration&) const = default;
};

Migration migration_among(std::vector<std::string> grades);

}  // namespace scorewright
