#include "core/pipeline/cross_validation.h"

#include <algorithm>
#include <map>
#include <numeric>

#include "core/base/error.h"
#include "core/pipeline/binner.h"
#include "core/pipeline/fitting.h"
#include "core/stats/random.h"

namespace scorewright {
namespace {

Fold fit_fold(const Project& project, const Snapshot& snapshot, const PerSample<Sample>& rows, const Job& job) {
  std::vector<Column> predictors;
  for (const VariableFigures& variable : snapshot.figures.model(project.champion)->variables) {
    predictors.push_back(snapshot.table.column(variable.name));
  }
  const auto samples = std::make_shared<const Samples>(Samples{.of = rows});
  const BinnedVariables variables = Binner().bin(project, project.champion, predictors, samples, nullptr, job);
  FitMemos memos;
  const ModelFigures model = fit_scorecard(project.champion_model(), variables, samples, memos, job).figures;
  return {.variables = rating_system_of(model).card().characteristics.size(),
          .gini_train = discrimination(model.scores.train).gini(),
          .gini_held_out = discrimination(model.scores.test).gini()};
}

}  // namespace

std::vector<Sample> assign_folds(const Sample& sample, const Column* ids, std::size_t folds, std::uint32_t seed) {
  std::vector<std::size_t> order(sample.size());
  std::iota(order.begin(), order.end(), 0);
  Random random(seed, 7);
  for (std::size_t i = order.size(); i > 1; --i) std::swap(order[i - 1], order[random.below(i)]);
  std::vector<std::vector<double>> weights(folds, std::vector<double>(sample.size()));
  std::array<std::size_t, 2> next{};
  std::map<std::string, std::size_t> fold_of_id;
  for (const std::size_t i : order) {
    std::size_t& turn = next.at(sample.bad[i]);
    if (ids != nullptr && !ids->missing_at(sample.rows[i])) {
      const auto [entry, added] = fold_of_id.try_emplace(ids->text_at(sample.rows[i]), turn % folds);
      turn += added ? 1 : 0;
      weights[entry->second][i] = sample.weight(i);
      continue;
    }
    const double each = std::floor(sample.weight(i) / static_cast<double>(folds));
    for (std::vector<double>& fold : weights) fold[i] = each;
    double rest = sample.weight(i) - each * static_cast<double>(folds);
    while (rest > 0) {
      weights[turn++ % folds][i] += std::min(rest, 1.0);
      rest -= 1;
    }
  }
  std::vector<Sample> fold_samples(folds);
  for (std::size_t fold = 0; fold < folds; ++fold) {
    for (std::size_t i = 0; i < sample.size(); ++i) {
      if (weights[fold][i] > 0) fold_samples[fold].add(sample.rows[i], sample.bad[i] != 0, weights[fold][i]);
    }
  }
  return fold_samples;
}

std::vector<Fold> cross_validate(const Project& project, const Snapshot& snapshot, const Job& job,
                                 std::vector<Text>& warnings) {
  const auto count = static_cast<std::size_t>(project.validation.folds);
  if (count == 0) return {};
  const std::vector<Sample> fold_samples = assign_folds(
      snapshot.samples->of.train, project.roles.id.empty() ? nullptr : &snapshot.table.column(project.roles.id), count,
      project.split.seed);
  std::vector<Fold> folds;
  for (std::size_t held_out = 0; held_out < count; ++held_out) {
    job.report(Text::tr("Cross-validating"), static_cast<double>(held_out) / static_cast<double>(count));
    PerSample<Sample> samples{.test = fold_samples[held_out]};
    for (std::size_t fold = 0; fold < count; ++fold) {
      if (fold != held_out) samples.train.append(fold_samples[fold]);
    }
    try {
      if (!samples.test.counts().has_both()) {
        throw InputError(Text::tr("It lacks a good or a bad. Ask for fewer (--folds)."));
      }
      folds.push_back(fit_fold(project, snapshot, samples, {.stop = job.stop}));
    } catch (const InputError& error) {
      warnings.push_back(
          Text::tr("There is no cross-validation, because of fold %1. %2").with(held_out + 1, error.message()));
      return {};
    }
  }
  if (std::ranges::any_of(snapshot.figures.model(project.champion)->variables, &VariableFigures::by_hand) ||
      std::ranges::any_of(project.derivations,
                          [](const Derivation& derivation) { return derivation.kind != DerivationKind::Formula; })) {
    warnings.push_back(
        Text::tr("Fixed bins, treatments and crosses were made with the held-out loans in view, so cross-validation "
                 "may flatter the model."));
  }
  return folds;
}

}  // namespace scorewright
