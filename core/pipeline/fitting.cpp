#include "core/pipeline/fitting.h"

#include <utility>

namespace scorewright {
namespace {

bool has_only_new_bins(const ModelSettings& settings, const BinnedVariables& variables,
                       const std::shared_ptr<const Samples>& samples, const FitMemos& memos) {
  const auto earlier = memos.chosen.last();
  return earlier && earlier->variables != variables &&
         memos.chosen.holds(earlier->variables, samples, settings.regression);
}

}  // namespace

FittedScorecard fit_scorecard(const ModelSettings& settings, const BinnedVariables& variables,
                              const std::shared_ptr<const Samples>& samples, FitMemos& memos, const Job& job,
                              Search search) {
  const Sample& train = samples->of.train;
  std::shared_ptr<const ChosenModel> chosen;
  if (search == Search::NotForNewBins && has_only_new_bins(settings, variables, samples, memos)) {
    chosen = refit_model(*memos.chosen.last(), variables, train, job);
  }
  const bool draft = chosen != nullptr;
  if (!draft) {
    chosen = memos.chosen.get(variables, samples, settings.regression,
                              [&] { return choose_model(variables, train, settings.regression, job); });
  }
  const auto effects = memos.effects.get(chosen, settings.refinement,
                                         [&] { return final_effects(*chosen, train, settings.refinement, job); });
  const auto figures = memos.figures.get(
      effects, settings.scaling, [&] { return finish_model(*chosen, *effects, samples->of, settings.scaling); });
  return {.chosen = std::move(chosen), .figures = binned_figures(settings, variables, *figures), .draft = draft};
}

ModelFigures binned_figures(const ModelSettings& settings, const BinnedVariables& variables, ModelFigures figures) {
  figures.id = settings.id;
  figures.name = settings.name;
  figures.refined = settings.refinement.enabled;
  for (const auto& variable : variables) figures.variables.push_back(variable->figures);
  return figures;
}

}  // namespace scorewright
