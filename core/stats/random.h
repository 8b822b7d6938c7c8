#pragma once

#include <cstdint>
#include <random>

namespace scorewright {

/// Seeded random numbers that are the same on every platform. The standard fixes the output of the Mersenne Twister
/// and of its seeding, but not that of its distributions, so those are defined here.
class Random {
 public:
  /// Streams of one seed are independent of each other.
  explicit Random(std::uint32_t seed, std::uint32_t stream = 0);

  /// In [0, 1).
  double uniform() { return static_cast<double>(engine_() >> 11U) * 0x1.0p-53; }
  /// In [0, count).
  std::size_t below(std::size_t count) { return static_cast<std::size_t>(uniform() * static_cast<double>(count)); }
  double normal();
  /// Successes in a whole number of trials.
  double binomial(double trials, double chance);

 private:
  std::mt19937_64 engine_;
};

}  // namespace scorewright
