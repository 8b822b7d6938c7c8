#include "core/stats/bootstrap.h"

#include <algorithm>
#include <cmath>

#include "core/base/format.h"
#include "core/stats/chains.h"

namespace scorewright {

Interval bca_interval(double estimate, std::vector<double> replicates, double acceleration, double confidence) {
  std::ranges::sort(replicates);
  const auto count = static_cast<double>(replicates.size());
  const auto [first, last] = std::ranges::equal_range(replicates, estimate);
  const double bias =
      normal_quantile(static_cast<double>((first - replicates.begin()) + (last - replicates.begin())) / 2 / count);
  const auto end = [&](double z) {
    const double share = normal_cdf(bias + (bias + z) / (1 - acceleration * (bias + z)));
    return !std::isfinite(bias) || is_missing(share) ? kMissing : quantile_of_sorted(replicates, share);
  };
  const double z = normal_quantile((1 + confidence) / 2);
  return {.low = end(-z), .high = end(z)};
}

}  // namespace scorewright
