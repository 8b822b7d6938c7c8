#include "core/stats/bootstrap.h"

#include <algorithm>
#include <cmath>

#include "core/base/format.h"

namespace scorewright {

Interval bca_interval(double estimate, std::vector<double> replicates, double acceleration) {
  std::ranges::sort(replicates);
  const auto count = static_cast<double>(replicates.size());
  const auto [first, last] = std::ranges::equal_range(replicates, estimate);
  const double bias =
      normal_quantile(static_cast<double>((first - replicates.begin()) + (last - replicates.begin())) / 2 / count);
  const auto end = [&](double z) {
    const double place = (count - 1) * normal_cdf(bias + (bias + z) / (1 - acceleration * (bias + z)));
    if (!std::isfinite(bias) || is_missing(place)) return kMissing;
    const auto below = static_cast<std::size_t>(place);
    return std::lerp(replicates[below], replicates[std::min(below + 1, replicates.size() - 1)],
                     place - std::floor(place));
  };
  return {.low = end(-kZ95), .high = end(kZ95)};
}

}  // namespace scorewright
