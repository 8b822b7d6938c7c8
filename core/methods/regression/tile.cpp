#include "core/methods/regression/tile.h"

#include <algorithm>
#include <cmath>

#include <hwy/cache_control.h>

#include "core/stats/distributions.h"

namespace scorewright {

Tile::Tile(const Design& design, bool intercept) : values_(term_count(design) - (intercept ? 0 : 1)) {
  if (intercept) values_.front().fill(1);
  for (const Predictor* predictor : design) {
    for (std::size_t term = 0; term < predictor->terms.size(); ++term) {
      Source& source = sources_.emplace_back(Source{.predictor = predictor, .term = term});
      if (predictor->codes && predictor->term_of_code[term].size() <= SmallTable::kMostValues) {
        source.table.emplace(predictor->term_of_code[term]);
      }
    }
  }
}

void Tile::Source::load(std::size_t first, std::size_t rows, TileColumn& values) const {
  if (!table || rows < kTileRows) {
    predictor->fill(term, first, std::span(values.data(), rows));
    return;
  }
  const std::span<const std::uint8_t> codes = *predictor->codes;
  // The hardware prefetcher cannot track so many columns at once.
  if (first + 3 * kTileRows <= codes.size()) {
    hwy::Prefetch(&codes[first + 2 * kTileRows]);
    hwy::Prefetch(&codes[first + 2 * kTileRows + kTileRows / 2]);
  }
  table->look_up(&codes[first], values);
}

void Tile::load(std::size_t first, std::size_t rows) {
  for (std::size_t index = values_.size() - sources_.size(); const Source& source : sources_) {
    source.load(first, rows, values_[index++]);
  }
}

TileColumns Tile::load_terms(std::size_t first, std::size_t rows, std::size_t first_term, std::size_t count) {
  for (std::size_t i = 0; i < count; ++i) sources_[first_term + i].load(first, rows, values_[i]);
  return columns().first(count);
}

void TileLoans::load(std::size_t first, std::size_t rows) {
  static const SmallTable as_number(std::array{0.0, 1.0});
  const Sample& sample = *problem_->sample;
  rows_ = rows;
  plain_ = rows == kTileRows && sample.weights.empty() && problem_->link == Link::Logit;
  if (plain_) {
    as_number.look_up(&sample.bad[first], bad_);
    return;
  }
  for (std::size_t i = 0; i < kTileRows; ++i) {
    bad_[i] = i < rows ? sample.bad[first + i] : 0;
    weights_[i] = i < rows ? sample.weight(first + i) : 0;
  }
}

double TileLoans::evaluate(const TileColumn& linear) {
  const bool logit = problem_->link == Link::Logit;
  if (logit) evaluate_logit(linear, bad_, found_);
  if (plain_) return log_likelihood_of(found_);
  double log_likelihood = 0;
  for (std::size_t i = 0; i < rows_ && logit; ++i) {
    log_likelihood += weights_[i] * (std::log(found_.larger_probability[i]) - found_.log_odds_against[i]);
  }
  for (std::size_t i = 0; i < rows_ && !logit; ++i) {
    // Beyond this the tail underflows. No estimate lies there, only trial steps that are then halved.
    const double z = std::clamp(bad_[i] != 0 ? linear[i] : -linear[i], -37.0, 37.0);
    const double tail = normal_cdf(-std::abs(z));
    const double seen = z < 0 ? tail : 1 - tail;
    const double density = normal_density(z);
    log_likelihood += weights_[i] * std::log(seen);
    found_.slope[i] = (bad_[i] != 0 ? density : -density) / seen;
    found_.information[i] = (density / tail) * (density / (1 - tail));
  }
  for (TileColumn* column : {&found_.slope, &found_.information}) multiply({column, 1}, weights_, column);
  return log_likelihood;
}

}  // namespace scorewright
