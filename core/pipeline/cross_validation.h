#pragma once

#include <vector>

#include "core/pipeline/pipeline.h"

namespace scorewright {

/// Deals a sample into folds, each with its share of goods and of bads. A weighted row is dealt out loan by loan. With
/// `ids`, each borrower goes to one fold whole.
std::vector<Sample> deal_folds(const Sample& sample, const Column* ids, std::size_t folds, std::uint32_t seed);

/// Bins, selects, fits and scales the champion again on all but one fold of the training sample, and scores that fold.
/// Bins made by hand, and what treatments and crosses have learnt, stay as they are, which a warning says.
std::vector<Fold> cross_validate(const Project& project, const Snapshot& snapshot, const Job& job,
                                 std::vector<Text>& warnings);

}  // namespace scorewright
