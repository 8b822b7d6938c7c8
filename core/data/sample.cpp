#include "core/data/sample.h"

#include <numeric>

namespace scorewright {

Counts sum(std::span<const Counts> counts) { return std::accumulate(counts.begin(), counts.end(), Counts{}); }

Counts Sample::counts() const {
  Counts total;
  for (std::size_t i = 0; i < size(); ++i) total.add(bad[i] != 0, weight(i));
  return total;
}

void Sample::add(RowIndex row, bool is_bad, double row_weight) {
  if (row_weight != 1 || !weights.empty()) {
    weights.resize(size(), 1);
    weights.push_back(row_weight);
  }
  rows.push_back(row);
  bad.push_back(is_bad ? 1 : 0);
}

std::vector<double> Sample::gather(std::span<const double> column) const {
  std::vector<double> values(size());
  for (std::size_t i = 0; i < size(); ++i) values[i] = column[rows[i]];
  return values;
}

Sample Sample::complete_in(std::span<const Column> columns) const {
  Sample complete;
  for (std::size_t i = 0; i < size(); ++i) {
    if (std::ranges::none_of(columns, [&](const Column& column) { return column.missing_at(rows[i]); })) {
      complete.add(rows[i], bad[i] != 0, weight(i));
    }
  }
  return complete;
}

void Sample::append(const Sample& other) {
  for (std::size_t i = 0; i < other.size(); ++i) add(other.rows[i], other.bad[i] != 0, other.weight(i));
}

}  // namespace scorewright
