#pragma once

#include <vector>

#include "core/pipeline/pipeline.h"

namespace scorewright {

/// Splits a sample into folds, stratified by good and bad. The loans of a weighted row are assigned one by one. With
/// `ids`, all loans of a borrower go to the same fold.
std::vector<Sample> assign_folds(const Sample& sample, const Column* ids, std::size_t folds, std::uint32_t seed);

/// Bins, selects, fits and scales the champion again on all but one fold of the training sample, and scores that fold.
/// Bins made by hand, and what treatments and crosses have learnt, stay as they are, which a warning says.
std::vector<Fold> cross_validate(const Project& project, const Snapshot& snapshot, const Job& job,
                                 std::vector<Text>& warnings);

}  // namespace scorewright
