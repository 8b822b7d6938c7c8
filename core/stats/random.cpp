#include "core/stats/random.h"

#include <algorithm>

#include "core/stats/distributions.h"

namespace scorewright {
namespace {

std::mt19937_64 seeded(std::uint32_t seed, std::uint32_t stream) {
  std::seed_seq sequence{seed, stream};
  return std::mt19937_64(sequence);
}

}  // namespace

Random::Random(std::uint32_t seed, std::uint32_t stream) : engine_(seeded(seed, stream)) {}

double Random::normal() { return normal_quantile((static_cast<double>(engine_() >> 12U) + 0.5) * 0x1.0p-52); }

double Random::binomial(double trials, double chance) {
  if (chance >= 1) return trials;
  if (trials <= 0 || chance <= 0) return 0;
  // Inversion, outwards from the mode, takes about one standard deviation of steps.
  const double mode = std::min(std::floor((trials + 1) * chance), trials);
  const double odds = chance / (1 - chance);
  const double ways = mode == 0 ? 0 : log_gamma(trials + 1) - log_gamma(mode + 1) - log_gamma(trials - mode + 1);
  double above = std::exp(ways + mode * std::log(chance) + (trials - mode) * std::log1p(-chance));
  double below = above;
  double rest = uniform() - above;
  for (int step = 1; rest >= 0 && (above > 0 || below > 0); ++step) {
    above *= odds * std::max(trials - (mode + step) + 1, 0.0) / (mode + step);
    rest -= above;
    if (rest < 0) return mode + step;
    below *= std::max(mode - step + 1, 0.0) / (odds * (trials - (mode - step)));
    rest -= below;
    if (rest < 0) return mode - step;
  }
  return mode;
}

}  // namespace scorewright
