#pragma once

#include <span>
#include <vector>

#include "core/data/table.h"

namespace scorewright {

/// The rows of a table with many rows for each loan, loan by loan and in the order of time.
struct Panel {
  std::vector<RowIndex> rows;
  /// The index in `rows` of each loan's first row, followed by the total number of rows.
  std::vector<std::size_t> starts;

  /// Each row is a loan.
  static Panel of_single_rows(std::size_t rows);
  [[nodiscard]] std::size_t loans() const { return starts.size() - 1; }
  [[nodiscard]] std::span<const RowIndex> of(std::size_t loan) const {
    return std::span(rows).subspan(starts[loan], starts[loan + 1] - starts[loan]);
  }
};

enum class Gaps : std::uint8_t { Refused, Allowed };

/// `times` has a whole number for each row, or is empty for the order of the file. Throws an `InputError` that names
/// the rows if a loan has no id, has a time twice, or has a gap that is refused.
Panel panel_of(const Column& id, std::span<const double> times, Gaps gaps);

/// Months as consecutive whole numbers, from dates, from numbers such as 202401, or from such a count itself.
std::vector<double> month_numbers(const Column& column);

/// Throws an `InputError` if the row of a default has no balance, since its loss would then count as nothing.
void require_debt_at_default(std::span<const double> balances, RowIndex row);

}  // namespace scorewright
