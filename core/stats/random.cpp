#include "core/stats/random.h"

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

}  // namespace scorewright
