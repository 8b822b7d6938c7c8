#pragma once

#include "core/pipeline/memo.h"
#include "core/pipeline/pipeline.h"

namespace scorewright {

/// Learning a combination scores every row, so it is done again only when the scorecard or its options change.
using CombinationMemo =
    Memo<Combinations, Table, std::shared_ptr<const Samples>, RatingSystem, CombineOptions, std::vector<double>>;

/// Gives a model that has grades its cut-off and, if the settings ask for one, its combination with a bureau score. The
/// combination is estimated on the training sample, and makes the bureau score an input. If that fails, the model's
/// `scale.failure` says why, so that nothing is scored without it.
void add_policy(ModelFigures& model, const Project& project, const ModelSettings& settings, const Snapshot& snapshot,
                CombinationMemo& memo);

/// The share of the training sample that the cut-off accepts. Missing if there is none.
double acceptance_in_training(const ModelFigures& model);

}  // namespace scorewright
