#pragma once

#include <cstdint>

namespace scorewright {

/// Steele, Lea and Flood's (2014) SplitMix64, for simulations that make billions of draws. A stream costs nothing to
/// start, so each scenario can have its own and be drawn again later.
class QuickRandom {
 public:
  QuickRandom(std::uint32_t seed, std::uint64_t stream) : state_(mixed(mixed(seed + kStep) + stream)) {}

  std::uint64_t bits() { return mixed(state_ += kStep); }
  /// In (0, 1).
  double uniform() { return (static_cast<double>(bits() >> 12U) + 0.5) * 0x1.0p-52; }
  double normal();
  /// With a scale of 1.
  double gamma(double shape);

 private:
  static constexpr std::uint64_t kStep = 0x9E3779B97F4A7C15;
  static constexpr std::uint64_t mixed(std::uint64_t value) {
    value = (value ^ (value >> 30U)) * 0xBF58476D1CE4E5B9;
    value = (value ^ (value >> 27U)) * 0x94D049BB133111EB;
    return value ^ (value >> 31U);
  }
  std::uint64_t state_;
};

}  // namespace scorewright
