#include "core/methods/decisions/combination.h"

#include <algorithm>
#include <numeric>

#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/data/groups.h"
#include "core/methods/regression/fit.h"
#include "core/stats/distributions.h"

namespace scorewright {
namespace {

constexpr std::size_t kBands = 5;

std::vector<double> cuts_for(const std::vector<double>& given, std::span<const double> values, const Sample& train) {
  return given.empty() ? round_cuts(train.gather(values), kBands, train.weights) : sorted_cuts(given);
}

void decide_by_hand(Combination& combination, const CombineOptions& options) {
  for (std::size_t cell = 0; cell < combination.cells.size(); ++cell) {
    const std::string name = cell_name(cell / combination.columns(), cell % combination.columns());
    if (contains(options.accepted_cells, name)) combination.cells[cell].accepted = true;
    if (contains(options.refused_cells, name)) combination.cells[cell].accepted = false;
  }
}

void warn_of_absent_cells(const CombineOptions& options, Combinations& found) {
  std::vector<std::string> absent = options.accepted_cells;
  absent.insert(absent.end(), options.refused_cells.begin(), options.refused_cells.end());
  for (std::size_t cell = 0; cell < found.counts.size(); ++cell) {
    std::erase(absent, cell_name(cell / found.matrix.columns(), cell % found.matrix.columns()));
  }
  if (absent.empty()) return;
  found.warnings.push_back(
      Text::tr("These cells were decided by hand, but the matrix lacks them: %1.").with(Text::names(absent)));
}

/// The regression needs only a row of goods and one of bads for each cell.
std::optional<Combination> logit_on_bands(Combination shape, Combinations& found) {
  Sample cells;
  std::array<std::vector<std::string>, 2> bands;
  for (RowIndex cell = 0; cell < found.counts.size(); ++cell) {
    bands[0].push_back(std::to_string(cell / shape.columns() + 1));
    bands[1].push_back(std::to_string(cell % shape.columns()));
    if (found.counts[cell].goods > 0) cells.add(cell, false, found.counts[cell].goods);
    if (found.counts[cell].bads > 0) cells.add(cell, true, found.counts[cell].bads);
  }
  const std::array names{std::string("pd"), shape.external};
  std::vector<Predictor> predictors;
  std::vector<std::size_t> sides;
  for (std::size_t side = 0; side < 2; ++side) {
    Predictor predictor = column_predictor(Column::categories(names.at(side), bands.at(side)), cells);
    if (predictor.terms.empty()) continue;
    predictors.push_back(std::move(predictor));
    sides.push_back(side);
  }
  const Fit fit = fit_model({.sample = &cells}, design_of(predictors));
  if (!fit.ok()) {
    found.warnings.push_back(Text::tr("The logit on the bands has no estimate. %1").with(fit.failure));
    return std::nullopt;
  }
  for (std::size_t cell = 0; cell < shape.cells.size(); ++cell) {
    double log_odds = fit.coefficients[0];
    for (std::size_t i = 0; i < predictors.size(); ++i) {
      const std::vector<std::string>& terms = predictors[i].terms;
      const auto term = std::ranges::find(terms, predictors[i].name + '=' + bands.at(sides[i])[cell]);
      if (term == terms.end()) continue;
      log_odds += fit.coefficients[first_term(fit.design, i) + static_cast<std::size_t>(term - terms.begin())];
    }
    shape.cells[cell] = {.pd = logistic(log_odds), .accepted = logistic(log_odds) <= found.max_pd};
  }
  return shape;
}

Combination in_sequence(const Combination& matrix, double max_pd, std::optional<double> cut_off) {
  Combination sequence{
      .external = matrix.external, .specials = matrix.specials, .pd_cuts = {max_pd}, .floor = matrix.floor};
  if (cut_off || !matrix.external_cuts.empty()) {
    sequence.external_cuts = {cut_off ? *cut_off : matrix.external_cuts.front()};
  }
  sequence.cells.assign(sequence.columns(), {});
  if (!sequence.external_cuts.empty()) sequence.cells[1].accepted = false;
  sequence.cells.resize(2 * sequence.columns(), {.accepted = false});
  return sequence;
}

}  // namespace

void check_options(const CombineOptions& options) {
  if (options.way != CombineWay::None && options.external.empty()) {
    throw UsageError(Text::tr("--combine needs a bureau score (--external)."));
  }
  for (const double cut : options.pd_cuts) require_within("pd-cuts", cut, 0, 1);
  require_within("max-pd", options.max_pd.value_or(0), 0, 1);
  sorted_cuts(options.pd_cuts);
  sorted_cuts(options.external_cuts);
  for (const std::string& cell : options.accepted_cells) {
    if (contains(options.refused_cells, cell)) {
      throw UsageError(Text::tr("The cell %1 cannot be both accepted and refused.").with(cell));
    }
  }
}

std::string cell_name(std::size_t row, std::size_t column) {
  return std::to_string(row + 1) + ':' + std::to_string(column);
}

CombineOptions with_cell_decided(CombineOptions options, const std::string& cell, bool accepted) {
  // Reversing a decision made by hand removes it, so that the rule decides the cell again.
  if (std::erase(accepted ? options.refused_cells : options.accepted_cells, cell) == 0) {
    (accepted ? options.accepted_cells : options.refused_cells).push_back(cell);
  }
  return options;
}

const Combination& Combinations::of(CombineWay way) const {
  if (way != CombineWay::Logit) return way == CombineWay::Sequence ? sequence : matrix;
  if (!logit) throw InputError(Text::tr("The logit on the bands has no estimate. Take wider bands."));
  return *logit;
}

std::vector<double> without_specials(std::span<const double> scores, const std::vector<double>& specials) {
  std::vector<double> known(scores.size());
  std::ranges::replace_copy_if(
      scores, known.begin(), [&](double score) { return contains(specials, score); }, kMissing);
  return known;
}

Combinations combine(std::span<const double> own_pds, std::span<const double> bureau_scores, const Sample& train,
                     const CombineOptions& options, const CombineContext& context) {
  check_options(options);
  Combinations found{.max_pd = options.max_pd.value_or(train.counts().bad_rate()),
                     .matrix = {.external = options.external,
                                .specials = context.specials,
                                .pd_cuts = cuts_for(options.pd_cuts, own_pds, train),
                                .external_cuts = cuts_for(options.external_cuts,
                                                          without_specials(bureau_scores, context.specials), train),
                                .floor = context.floor}};
  Combination& matrix = found.matrix;
  found.counts.resize(matrix.rows() * matrix.columns());
  std::vector<double> expected_bads(matrix.rows());
  for (std::size_t i = 0; i < train.size(); ++i) {
    const std::size_t cell = matrix.cell_of(own_pds[train.rows[i]], bureau_scores[train.rows[i]]);
    found.counts[cell].add(train.bad[i] != 0, train.weight(i));
    expected_bads[cell / matrix.columns()] += train.weight(i) * own_pds[train.rows[i]];
  }
  for (std::size_t cell = 0; cell < found.counts.size(); ++cell) {
    const std::size_t row = cell / matrix.columns();
    const double mean_pd =
        expected_bads[row] / sum(std::span(found.counts).subspan(row * matrix.columns(), matrix.columns())).total();
    const double rate = found.counts[cell].bad_rate();
    const bool known = !is_missing(rate) && mean_pd > 0;
    matrix.cells.push_back(
        {.factor = known ? rate / mean_pd : 1, .accepted = (known ? rate : mean_pd) <= found.max_pd});
  }
  if (const auto pure = std::ranges::count(matrix.cells, 0, &CombinedCell::factor); pure > 0) {
    found.warnings.push_back(
        Text::tr("Cells with no bads: %1. The matrix takes them to have no risk, so choose wider bands or the logit.")
            .with(pure));
  }
  const double expected = std::accumulate(expected_bads.begin(), expected_bads.end(), 0.0);
  if (const Counts all = train.counts(); std::abs(expected / all.bads - 1) > 0.1) {
    found.warnings.push_back(
        Text::tr("The mean own PD is %1, and the bad rate %2. The combined PD follows the bad rate, and so undoes a "
                 "calibration to another level.")
            .with(Text::number(expected / all.total(), percent(2)), Text::number(all.bad_rate(), percent(2))));
  }
  found.sequence = in_sequence(matrix, found.max_pd, options.external_cut_off);
  found.logit = logit_on_bands(matrix, found);
  decide_by_hand(matrix, options);
  warn_of_absent_cells(options, found);
  if (options.accepted_cells.size() + options.refused_cells.size() > 0 &&
      (options.pd_cuts.empty() || options.external_cuts.empty())) {
    found.warnings.push_back(Text::tr(
        "Some cells are decided by hand, but their bands move with the model. Fix them (--pd-cuts, --external-cuts)."));
  }
  return found;
}

}  // namespace scorewright
