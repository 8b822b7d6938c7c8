#include "core/methods/ordered/ordered_design.h"

#include <algorithm>
#include <numeric>

#include "core/base/error.h"
#include "core/base/job.h"
#include "core/stats/kernels.h"

namespace scorewright {
namespace {

constexpr std::size_t kMostTerms = 300;
constexpr std::size_t kMostCells = 500'000'000;

/// The mean and the standard deviation.
template <class Value>
std::pair<double, double> moments(std::size_t count, Value value_of) {
  double mean = 0;
  double squares = 0;
  for (std::size_t i = 0; i < count; ++i) {
    const double gap = value_of(i) - mean;
    mean += gap / static_cast<double>(i + 1);
    squares += gap * (value_of(i) - mean);
  }
  return {mean, std::sqrt(squares / static_cast<double>(count))};
}

}  // namespace

Matrix weighted_squares(const Matrix& terms, std::span<const double> weights) {
  const std::size_t size = terms.columns();
  std::vector<std::vector<LaneSums>> blocks(block_count(terms.rows()));
  parallel_blocks(terms.rows(), [&](std::size_t block, std::size_t first, std::size_t last) {
    blocks[block].resize(size * size);
    std::vector<TileColumn> plain(size);
    std::vector<TileColumn> weighted(size);
    for (std::size_t start = first; start < last; start += kTileRows) {
      TileColumn tile_weights{};
      for (std::size_t i = start; i < std::min(start + kTileRows, last); ++i) {
        tile_weights[i - start] = weights.empty() ? 1 : weights[i];
        for (std::size_t j = 0; j < size; ++j) plain[j][i - start] = terms(i, j);
      }
      multiply(plain, tile_weights, weighted.data());
      add_cross_products(weighted, plain, 0, blocks[block].data());
    }
  });
  Matrix sums(size, size);
  for (const std::vector<LaneSums>& block : blocks) {
    for (std::size_t i = 0; i < size; ++i) {
      for (std::size_t j = 0; j <= i; ++j) sums(j, i) = sums(i, j) += block[i * size + j].total();
    }
  }
  return sums;
}

std::string OrderedDesign::Base::name() const {
  return column.is_category() ? column.name() + '=' + column.levels()[level] : column.name();
}

double OrderedDesign::Base::at(RowIndex row) const {
  return ((column.is_category() ? static_cast<double>(column.codes()[row] == level) : column.values()[row]) - centre) /
         scale;
}

OrderedDesign::OrderedDesign(std::span<const Column> columns, std::span<const RowIndex> train, bool second_order) {
  for (const Column& column : columns) add_bases(column, train);
  const std::size_t count = bases_.size() + (second_order ? bases_.size() * (bases_.size() + 1) / 2 : 0);
  if (count > kMostTerms || count * train.size() > kMostCells) {
    throw InputError(
        Text::tr("The model would have %1 terms, which is too many. Take fewer variables (--columns).").with(count));
  }
  for (std::size_t i = 0; i < bases_.size(); ++i) terms_.push_back({.first = i});
  for (std::size_t i = 0; second_order && i < bases_.size(); ++i) {
    for (std::size_t j = i; j < bases_.size(); ++j) terms_.push_back({.first = i, .second = j});
  }
  standardise(train);
}

void OrderedDesign::add_bases(const Column& column, std::span<const RowIndex> train) {
  std::vector<Base> added;
  if (column.is_category()) {
    std::vector<std::size_t> counts(column.levels().size());
    for (const RowIndex row : train) ++counts[column.codes()[row]];
    *std::ranges::max_element(counts) = 0;
    for (LevelCode level = 0; level < counts.size(); ++level) {
      if (counts[level] > 0) added.push_back({.column = column, .level = level});
    }
  } else if (std::ranges::any_of(train,
                                 [&](RowIndex row) { return column.values()[row] != column.values()[train[0]]; })) {
    added.push_back({.column = column});
  }
  if (added.empty())
    throw InputError(Text::tr("\"%1\" has only one value, so it cannot be in the model.").with(column.name()));
  if (added.size() > kMostTerms) {
    throw InputError(
        Text::tr("\"%1\" has too many levels for dummies. Code it by its WoE (--woe).").with(column.name()));
  }
  for (Base& base : added) {
    std::tie(base.centre, base.scale) = moments(train.size(), [&](std::size_t i) { return base.at(train[i]); });
    bases_.push_back(std::move(base));
  }
}

void OrderedDesign::standardise(std::span<const RowIndex> train) {
  {
    const Matrix raw = at(train);
    for (std::size_t j = bases_.size(); j < terms_.size(); ++j) {
      std::tie(terms_[j].centre, terms_[j].scale) = moments(train.size(), [&](std::size_t i) { return raw(i, j); });
    }
  }
  std::erase_if(terms_, [](const Term& term) { return term.scale < 1e-9; });
  Matrix squares = weighted_squares(at(train), {});
  while (const auto dependent = first_dependent_column(squares)) {
    if (*dependent < bases_.size()) {
      throw InputError(
          Text::tr("\"%1\" follows from the other variables. Leave it out.").with(bases_[*dependent].name()));
    }
    std::vector<std::size_t> kept(terms_.size());
    std::iota(kept.begin(), kept.end(), 0);
    std::erase(kept, *dependent);
    squares = squares.select(kept);
    terms_.erase(terms_.begin() + static_cast<std::ptrdiff_t>(*dependent));
  }
  root_ = cholesky(correlation_from(squares));
}

std::vector<std::string> OrderedDesign::names() const {
  std::vector<std::string> names(terms_.size());
  std::ranges::transform(terms_, names.begin(), [&](const Term& term) {
    const std::string first = bases_[term.first].name();
    return !term.second ? first : term.second == term.first ? first + "^2" : first + '*' + bases_[*term.second].name();
  });
  return names;
}

Matrix OrderedDesign::at(std::span<const RowIndex> rows) const {
  Matrix values(rows.size(), terms_.size());
  parallel_blocks(rows.size(), [&](std::size_t, std::size_t first, std::size_t last) {
    for (std::size_t i = first; i < last; ++i) {
      for (std::size_t j = 0; j < terms_.size(); ++j) {
        const Term& term = terms_[j];
        values(i, j) = term.second ? (values(i, term.first) * values(i, *term.second) - term.centre) / term.scale
                                   : bases_[j].at(rows[i]);
      }
      for (std::size_t j = 0; j < root_.rows(); ++j) {
        for (std::size_t k = 0; k < j; ++k) values(i, j) -= root_(j, k) * values(i, k);
        values(i, j) /= root_(j, j);
      }
    }
  });
  return values;
}

Matrix OrderedDesign::to_raw(std::size_t thresholds) const {
  Matrix map(size() + thresholds, size() + thresholds);
  for (std::size_t j = 0; j < size(); ++j) {
    const Term& term = terms_[j];
    const Base& a = bases_[term.first];
    double constant = -a.centre / a.scale;
    map(j, j) = 1 / a.scale;
    if (term.second) {
      const Base& b = bases_[*term.second];
      map(j, j) = 1 / (a.scale * b.scale * term.scale);
      map(term.first, j) -= b.centre * map(j, j);
      map(*term.second, j) -= a.centre * map(j, j);
      constant = a.centre * b.centre * map(j, j) - term.centre / term.scale;
    }
    for (std::size_t k = size(); k < map.rows(); ++k) map(k, j) = -constant;
  }
  for (std::size_t k = size(); k < map.rows(); ++k) map(k, k) = 1;
  for (std::size_t i = 0; i < map.rows(); ++i) {
    for (std::size_t j = 0; j < size(); ++j) {
      for (std::size_t k = 0; k < j; ++k) map(i, j) -= root_(j, k) * map(i, k);
      map(i, j) /= root_(j, j);
    }
  }
  return map;
}

}  // namespace scorewright
