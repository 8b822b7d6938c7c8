#include "core/methods/validation/evidence.h"

#include <algorithm>

#include "core/methods/validation/discrimination.h"

namespace scorewright {

Fold mean_fold(std::span<const Fold> folds) {
  Fold mean;
  for (const Fold& fold : folds) {
    mean.gini_train += fold.gini_train / static_cast<double>(folds.size());
    mean.gini_held_out += fold.gini_held_out / static_cast<double>(folds.size());
  }
  return mean;
}

bool is_sound(const Evidence& evidence) {
  const auto fits = [&](const std::vector<std::vector<Counts>>& bins) {
    return std::ranges::equal(bins, evidence.variables, [](const auto& counts, const auto& variable) {
      return counts.size() == variable.counts.size();
    });
  };
  const auto is_whole = [&](const Slice& slice) {
    return slice.scores.is_sound() && slice.population.is_sound() && fits(slice.bins) && fits(slice.population_bins);
  };
  const auto is_listed = [](const TrackedVariable& variable) {
    return variable.labels.size() == variable.counts.size() && variable.woe.size() == variable.counts.size() &&
           variable.iv.size() == variable.counts.size();
  };
  const auto is_possible = [](const GradeOutcome& grade) {
    return grade.pd >= 0 && grade.pd <= 1 && grade.counts.goods >= 0 && grade.counts.bads >= 0;
  };
  const Migration moves = evidence.migration.value_or(Migration());
  return is_whole(evidence.all) && std::ranges::all_of(evidence.periods, is_whole) &&
         std::ranges::all_of(evidence.segments, is_whole) && std::ranges::all_of(evidence.variables, is_listed) &&
         std::ranges::all_of(evidence.grades, is_possible) && evidence.initial.value_or(Baseline()).scores.is_sound() &&
         evidence.population_base.value_or(Baseline()).scores.is_sound() &&
         evidence.challenge.value_or(Challenge()).scores.is_sound() && moves.counts.size() == moves.grades.size() &&
         std::ranges::all_of(moves.counts,
                             [&](const auto& row) { return row.size() == moves.grades.size() + moves.exits.size(); });
}

ScoreBands::ScoreBands(const Tally& base) : cuts(base.equal_cuts(10)) {}

std::vector<Counts> ScoreBands::counts(const Tally& scores) const {
  std::vector<Counts> bands(cuts.size() + 1);
  for (std::size_t i = 0; i < bands.size(); ++i) {
    bands[i] = scores.in_range(i == 0 ? -kInfinity : cuts[i - 1], i == cuts.size() ? kInfinity : cuts[i]);
  }
  return bands;
}

double ScoreBands::psi(const Tally& base, const Tally& scores) const {
  return stability_index(counts(base), counts(scores));
}

double psi_p(std::span<const Counts> expected, std::span<const Counts> actual) {
  double groups = 0;
  for (std::size_t i = 0; i < expected.size(); ++i) groups += (expected[i] + actual[i]).total() > 0 ? 1 : 0;
  return chi_square_p(stability_index(expected, actual) / (1 / sum(expected).total() + 1 / sum(actual).total()),
                      groups - 1);
}

}  // namespace scorewright
