#include "core/methods/screening/association.h"

#include <algorithm>
#include <map>
#include <numeric>

#include "core/data/sample.h"
#include "core/methods/regression/likelihood.h"
#include "core/stats/distributions.h"

namespace scorewright {
namespace {

/// The rows of positive weight that have a value in all the columns. They have no outcome here.
Sample complete_rows(std::span<const Column> columns, std::span<const double> weights) {
  Sample all;
  for (RowIndex row = 0; row < columns.front().size(); ++row) {
    if (weights.empty() || weights[row] > 0) all.add(row, false, weights.empty() ? 1 : weights[row]);
  }
  return all.complete_in(columns);
}

/// Subtracts the weighted mean. The first value is subtracted beforehand, so that a constant column gives exact zeros.
std::vector<double> centred(std::vector<double> values, const Sample& rows) {
  const double origin = values.front();
  double sum = 0;
  for (std::size_t i = 0; i < values.size(); ++i) sum += rows.weight(i) * (values[i] - origin);
  const double mean = sum / rows.counts().total();
  for (double& value : values) value = value - origin - mean;
  return values;
}

double weighted_product(const std::vector<double>& a, const std::vector<double>& b, const Sample& rows) {
  double sum = 0;
  for (std::size_t i = 0; i < a.size(); ++i) sum += rows.weight(i) * a[i] * b[i];
  return sum;
}

double correlation(const std::vector<double>& a, const std::vector<double>& b, const Sample& rows) {
  return weighted_product(a, b, rows) / std::sqrt(weighted_product(a, a, rows)) /
         std::sqrt(weighted_product(b, b, rows));
}

/// A column of numbers with its rows in ascending order, so that ranks among any subset take one pass.
class Ordered {
 public:
  explicit Ordered(const Column& column) : values_(column.values()) {
    for (RowIndex row = 0; row < values_.size(); ++row) {
      if (!is_missing(values_[row])) order_.push_back(row);
    }
    std::ranges::stable_sort(order_, {}, [&](RowIndex row) { return values_[row]; });
  }

  [[nodiscard]] std::vector<double> centred_values(const Sample& rows) const {
    return centred(rows.gather(values_), rows);
  }

  /// Ties share their mean rank.
  [[nodiscard]] std::vector<double> centred_ranks(const Sample& rows) const {
    std::vector<double> weight_of(values_.size());
    for (std::size_t i = 0; i < rows.size(); ++i) weight_of[rows.rows[i]] = rows.weight(i);
    std::vector<double> rank_of(values_.size());
    double below = 0;
    for (std::size_t first = 0, last = 0; first < order_.size(); first = last) {
      double tied = 0;
      for (; last < order_.size() && values_[order_[last]] == values_[order_[first]]; ++last) {
        tied += weight_of[order_[last]];
      }
      for (std::size_t i = first; i < last; ++i) rank_of[order_[i]] = below + tied / 2;
      below += tied;
    }
    return centred(rows.gather(rank_of), rows);
  }

 private:
  std::span<const double> values_;
  std::vector<RowIndex> order_;
};

std::vector<double> level_weights(const Column& category, const Sample& rows) {
  std::vector<double> totals(category.levels().size());
  for (std::size_t i = 0; i < rows.size(); ++i) totals[category.codes()[rows.rows[i]]] += rows.weight(i);
  return totals;
}

double levels_in_use(const std::vector<double>& totals) {
  return static_cast<double>(std::ranges::count_if(totals, [](double total) { return total > 0; }));
}

void associate_numbers(const Ordered& a, const Ordered& b, const Sample& rows, Association& result) {
  result.pearson = correlation(a.centred_values(rows), b.centred_values(rows), rows);
  result.spearman = correlation(a.centred_ranks(rows), b.centred_ranks(rows), rows);
  result.mantel_haenszel = (result.count - 1) * result.pearson * result.pearson;
  if (result.mantel_haenszel >= 0) result.p_value = chi_square_p(result.mantel_haenszel, 1);
}

void associate_categories(const Column& a, const Column& b, const Sample& rows, Association& result) {
  const std::vector<double> of_a = level_weights(a, rows);
  const std::vector<double> of_b = level_weights(b, rows);
  const double fewer = std::min(levels_in_use(of_a), levels_in_use(of_b));
  if (fewer < 2) return;
  std::map<std::pair<LevelCode, LevelCode>, double> cells;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    cells[{a.codes()[rows.rows[i]], b.codes()[rows.rows[i]]}] += rows.weight(i);
  }
  // Σ O²/E - n is Pearson's χ², and needs no visit to the empty cells.
  double sum = 0;
  for (const auto& [levels, observed] : cells) sum += observed * observed / (of_a[levels.first] * of_b[levels.second]);
  result.chi_square = std::max(0.0, result.count * (sum - 1));
  result.cramers_v = std::sqrt(result.chi_square / result.count / (fewer - 1));
  result.p_value = chi_square_p(result.chi_square, (levels_in_use(of_a) - 1) * (levels_in_use(of_b) - 1));
}

void associate_mixed(const Column& category, const Ordered& number, const Sample& rows, Association& result) {
  const std::vector<double> totals = level_weights(category, rows);
  const double groups = levels_in_use(totals);
  if (groups < 2 || result.count <= groups) return;
  const auto share_between_groups = [&](const std::vector<double>& values) {
    std::vector<double> sums(totals.size());
    for (std::size_t i = 0; i < values.size(); ++i) sums[category.codes()[rows.rows[i]]] += rows.weight(i) * values[i];
    double between = 0;
    for (std::size_t level = 0; level < sums.size(); ++level) {
      between += totals[level] > 0 ? sums[level] * sums[level] / totals[level] : 0;
    }
    return std::min(between / weighted_product(values, values, rows), 1.0);
  };
  const double explained = share_between_groups(number.centred_values(rows));
  if (is_missing(explained)) return;
  result.eta = std::sqrt(explained);
  result.anova_f = (explained / (groups - 1)) / ((1 - explained) / (result.count - groups));
  result.kruskal_h = (result.count - 1) * share_between_groups(number.centred_ranks(rows));
  result.p_value = explained < 1 ? fisher_f_p(result.anova_f, groups - 1, result.count - groups) : 0;
}

}  // namespace

std::vector<Association> associate_pairs(std::span<const Column> columns, std::span<const double> weights,
                                         const Job& job) {
  const std::vector<Ordered> ordered(columns.begin(), columns.end());
  std::vector<std::pair<std::size_t, std::size_t>> pairs;
  for (std::size_t a = 0; a < columns.size(); ++a) {
    for (std::size_t b = a + 1; b < columns.size(); ++b) pairs.emplace_back(a, b);
  }
  std::vector<Association> results(pairs.size());
  parallel_for(pairs.size(), [&](std::size_t i) {
    job.check();
    const auto [a, b] = pairs[i];
    const Sample rows = complete_rows(std::array{columns[a], columns[b]}, weights);
    Association& result = results[i] = {.count = rows.counts().total()};
    if (rows.empty()) return;
    if (columns[a].is_category() && columns[b].is_category()) {
      associate_categories(columns[a], columns[b], rows, result);
    } else if (columns[a].is_category() || columns[b].is_category()) {
      associate_mixed(columns[columns[a].is_category() ? a : b], ordered[columns[a].is_category() ? b : a], rows,
                      result);
    } else {
      associate_numbers(ordered[a], ordered[b], rows, result);
    }
  });
  return results;
}

Correlations complete_correlations(std::span<const Column> columns, std::span<const double> weights, const Job& job) {
  const Sample rows = complete_rows(columns, weights);
  std::vector<Predictor> predictors;
  for (const Column& column : columns) predictors.push_back(column_predictor(column, rows));
  return {
      .matrix = correlation_from(term_covariance({.sample = &rows, .job = job}, design_of(predictors))),
      .rows_left_out = columns.front().size() - static_cast<std::size_t>(std::ranges::count(weights, 0)) - rows.size()};
}

}  // namespace scorewright
