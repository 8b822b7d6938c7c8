#include "core/stats/chains.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <span>

namespace scorewright {

std::pair<double, double> mean_and_variance(std::span<const double> values) {
  const auto count = static_cast<double>(values.size());
  const double mean = std::accumulate(values.begin(), values.end(), 0.0) / count;
  double squares = 0;
  for (const double value : values) squares += (value - mean) * (value - mean);
  return {mean, squares / (count - 1)};
}

double quantile_of_sorted(const std::vector<double>& sorted, double share) {
  const double place = share * static_cast<double>(sorted.size() - 1);
  const auto below = static_cast<std::size_t>(place);
  return std::lerp(sorted[below], sorted[std::min(below + 1, sorted.size() - 1)], place - std::floor(place));
}

PosteriorSummary summarise_chains(const std::vector<std::vector<double>>& chains) {
  const std::size_t length = chains.front().size() / 2;
  std::vector<std::span<const double>> halves;
  std::vector<double> all;
  for (const std::vector<double>& chain : chains) {
    halves.insert(halves.end(), {std::span(chain).first(length), std::span(chain).last(length)});
    all.insert(all.end(), chain.begin(), chain.end());
  }
  std::vector<double> means;
  double within = 0;
  for (const auto half : halves) {
    const auto [mean, variance] = mean_and_variance(half);
    means.push_back(mean);
    within += variance / static_cast<double>(halves.size());
  }
  const double pooled = within * (1 - 1 / static_cast<double>(length)) + mean_and_variance(means).second;
  const auto correlation = [&](std::size_t lag) {
    double squares = 0;
    for (const auto half : halves) {
      for (std::size_t i = lag; i < length; ++i) squares += (half[i] - half[i - lag]) * (half[i] - half[i - lag]);
    }
    return 1 - squares / static_cast<double>(halves.size() * (length - lag)) / (2 * pooled);
  };
  // Geyer's rule: the sum ends at the first pair that is negative.
  double time = -1;
  for (std::size_t lag = 0; lag + 1 < length; lag += 2) {
    const double pair = correlation(lag) + correlation(lag + 1);
    if (!(pair > 0)) break;
    time += 2 * pair;
  }
  std::ranges::sort(all);
  const auto [mean, variance] = mean_and_variance(all);
  return {.mean = mean,
          .deviation = std::sqrt(variance),
          .interval = {.low = quantile_of_sorted(all, 0.025), .high = quantile_of_sorted(all, 0.975)},
          .r_hat = std::sqrt(pooled / within),
          .effective_size = static_cast<double>(all.size()) / std::max(time, 1.0)};
}

}  // namespace scorewright
