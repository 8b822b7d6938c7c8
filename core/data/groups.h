#pragma once

#include <span>
#include <vector>

#include "core/base/text.h"
#include "core/data/table.h"

namespace scorewright {

/// The rows of a table divided into segments, grades or bands.
struct Groups {
  std::vector<Text> names{Text::tr("All")};
  std::vector<std::uint16_t> of_row;  ///< Empty if the rows are not divided.

  [[nodiscard]] std::size_t size() const { return names.size(); }
  [[nodiscard]] bool divided() const { return !of_row.empty(); }
  [[nodiscard]] std::size_t of(std::size_t row) const { return divided() ? of_row[row] : 0; }
};

/// By a column's values in their order, with missing ones last. Refuses over 200 values.
Groups segments_of(const Column& column);
/// The same groups in ascending order of `figure`, which has one value for each group.
Groups ordered_by(Groups groups, std::span<const double> figure);

/// The number of cuts at or below the value.
std::size_t band_of(std::span<const double> cuts, double value);
bool ascend_strictly(std::span<const double> cuts);
/// Throws a `UsageError` for too many cuts, or for one that is given twice.
std::vector<double> sorted_cuts(std::vector<double> cuts);
/// Such as "[25, 31)", for each band.
std::vector<Text> band_names(std::span<const double> cuts, Format format = kExact);
/// No value may be missing.
Groups bands_of(std::span<const double> values, std::span<const double> cuts);
/// Round cuts near the quantiles that give so many bands, or fewer where values repeat. Missing values are left out.
std::vector<double> round_cuts(std::span<const double> values, std::size_t bands, std::span<const double> weights = {});

}  // namespace scorewright
