#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "core/data/table.h"

namespace scorewright {

/// Weighted numbers of goods and bads.
struct Counts {
  double goods = 0;
  double bads = 0;

  [[nodiscard]] double total() const { return goods + bads; }
  [[nodiscard]] double bad_rate() const { return total() > 0 ? bads / total() : kMissing; }
  [[nodiscard]] bool has_both() const { return goods > 0 && bads > 0; }
  void add(bool bad, double weight) { (bad ? bads : goods) += weight; }
  Counts& operator+=(const Counts& other) {
    goods += other.goods;
    bads += other.bads;
    return *this;
  }
  friend Counts operator+(Counts a, const Counts& b) { return a += b; }
  friend Counts operator-(const Counts& a, const Counts& b) {
    return {.goods = a.goods - b.goods, .bads = a.bads - b.bads};
  }
  bool operator==(const Counts&) const = default;
};

Counts sum(std::span<const Counts> counts);

/// Rows of a table with their outcomes. A weight is a frequency: weight k acts as k copies of the row.
struct Sample {
  std::vector<RowIndex> rows;
  std::vector<std::uint8_t> bad;
  std::vector<double> weights;  ///< Empty when every weight is 1.

  [[nodiscard]] std::size_t size() const { return rows.size(); }
  [[nodiscard]] bool empty() const { return rows.empty(); }
  [[nodiscard]] double weight(std::size_t i) const { return weights.empty() ? 1 : weights[i]; }
  [[nodiscard]] Counts counts() const;
  void add(RowIndex row, bool is_bad, double row_weight);

  void append(const Sample& other);
  /// The values of a column of numbers, one for each member.
  [[nodiscard]] std::vector<double> gather(std::span<const double> column) const;
  /// The members that have a value in all of `columns`.
  [[nodiscard]] Sample complete_in(std::span<const Column> columns) const;
};

}  // namespace scorewright
