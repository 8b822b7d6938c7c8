#include "core/pipeline/screening.h"

#include <algorithm>
#include <numeric>

#include "core/base/error.h"
#include "core/pipeline/modelling.h"
#include "core/project/edits.h"

namespace scorewright {
namespace {

/// Strongest first.
std::vector<const VariableFigures*> candidates_of(const ModelFigures& figures, const RegressionSettings& regression) {
  std::vector<const VariableFigures*> candidates;
  for (const VariableFigures& variable : figures.variables) {
    const TermChoice choice = regression.term(variable.name);
    if (why_not_candidate(variable, choice, regression).empty() && variable.strength().gini != 0) {
      candidates.push_back(&variable);
    }
  }
  std::ranges::stable_sort(candidates, std::greater(),
                           [](const VariableFigures* variable) { return variable->woe().total_iv; });
  return candidates;
}

}  // namespace

Screening screen_variables(const Snapshot& snapshot, const ModelSettings& model, const ScreeningOptions& options,
                           const Job& job) {
  require_within("screen-limit", options.limit, 0, 1);
  require_within("factors", options.factors.value_or(1), 1, kInfinity);
  const ModelFigures* binned = snapshot.figures.model(model.id);
  const auto candidates =
      binned == nullptr ? std::vector<const VariableFigures*>() : candidates_of(*binned, model.regression);
  if (candidates.size() < 2) throw InputError(Text::tr("Screening needs at least two candidate variables."));
  const Sample& train = snapshot.samples->of.train;
  std::vector<Predictor> predictors(candidates.size());
  parallel_for(candidates.size(), [&](std::size_t i) {
    job.check();
    const auto bins = std::make_shared<const std::vector<BinIndex>>(
        BinLookup(candidates[i]->binning)
            .assign(snapshot.model_tables.at(model.id).table.column(candidates[i]->name), train.rows));
    predictors[i] = binned_predictor(*candidates[i], Coding::Woe, bins);
  });
  const Matrix correlation = correlation_from(term_covariance({.sample = &train, .job = job}, design_of(predictors)));
  const Factors factors = find_factors(correlation, options.factors);
  const bool by_factors = options.grouping == Grouping::Factors;

  std::vector<Screening::Member> members;
  std::vector<std::size_t> leaders;
  for (std::size_t i = 0; i < candidates.size(); ++i) {
    const auto alike = [&](std::size_t other) {
      return by_factors ? factors.main_factor(other) == factors.main_factor(i)
                        : std::abs(correlation(i, other)) > options.limit;
    };
    const auto group = static_cast<std::size_t>(std::ranges::find_if(leaders, alike) - leaders.begin());
    if (group == leaders.size()) leaders.push_back(i);
    members.push_back({.name = candidates[i]->name,
                       .iv = candidates[i]->woe().total_iv,
                       .group = group,
                       .tie = by_factors            ? factors.loadings(i, factors.main_factor(i))
                              : leaders[group] == i ? kMissing
                                                    : correlation(i, leaders[group])});
  }
  std::vector<std::size_t> order(members.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](std::size_t i) { return members[i].group; });
  Screening screening{.correlation = correlation.select(order),
                      .eigenvalues = factors.eigenvalues,
                      .factors = factors.loadings.columns()};
  for (const std::size_t i : order) {
    members[i].strongest =
        leaders[members[i].group] == i ? screening.members.size() : screening.members.back().strongest;
    screening.members.push_back(members[i]);
  }
  return screening;
}

Project keep_strongest(Project project, ModelId model, const Screening& screening) {
  for (std::size_t i = 0; i < screening.members.size(); ++i) {
    TermChoice choice = project.model(model).regression.term(screening.members[i].name);
    if (screening.members[i].strongest == i || choice.forcing == Forcing::In) continue;
    choice.forcing = Forcing::Out;
    project = with_term(std::move(project), model, choice);
  }
  return project;
}

}  // namespace scorewright
