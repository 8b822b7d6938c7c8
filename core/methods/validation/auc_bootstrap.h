#pragma once

#include "core/base/job.h"
#include "core/data/tally.h"
#include "core/stats/distributions.h"

namespace scorewright {

/// The BCa 95% interval of the Gini, with goods and bads resampled apart. Each resample draws the count of every
/// distinct score, so its cost does not grow with the number of loans. Missing with under two goods or bads.
Interval bootstrap_gini(const Tally& scores, std::size_t resamples, std::uint32_t seed, const Job& job = {});

}  // namespace scorewright
