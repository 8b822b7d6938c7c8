#pragma once

#include "core/pipeline/memo.h"
#include "core/pipeline/modelling.h"

namespace scorewright {

/// One model's earlier answers, so that a change to its points does not repeat the search.
struct FitMemos {
  Memo<ChosenModel, BinnedVariables, std::shared_ptr<const Samples>, RegressionSettings> chosen;
  Memo<Effects, std::shared_ptr<const ChosenModel>, Refinement> effects;
  Memo<ModelFigures, std::shared_ptr<const Effects>, PointsScaling> figures;
};

struct FittedScorecard {
  std::shared_ptr<const ChosenModel> chosen;
  /// With the points and the samples' scores, or with a failure. It has no PDs and grades yet.
  ModelFigures figures;
  bool draft = false;  ///< The variables are those of the search before.
};

enum class Search : std::uint8_t {
  Always,
  NotForNewBins  ///< If only bins have changed since the last search, its variables are fitted again.
};

/// The one way from binned variables to a scorecard: selects and fits on the training sample, refines, scales to
/// points, and scores each sample.
FittedScorecard fit_scorecard(const ModelSettings& settings, const BinnedVariables& variables,
                              const std::shared_ptr<const Samples>& samples, FitMemos& memos, const Job& job,
                              Search search = Search::Always);

/// A model's figures before it is fitted.
ModelFigures binned_figures(const ModelSettings& settings, const BinnedVariables& variables, ModelFigures figures = {});

}  // namespace scorewright
