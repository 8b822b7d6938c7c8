#include "core/stats/round_numbers.h"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "core/base/format.h"

namespace scorewright {

double shortest_decimal(double low, double high) {
  if (!(low < high) || !std::isfinite(low) || !std::isfinite(high)) return high;
  if (low < 0 && high >= 0) return 0;
  const double middle = low / 2 + high / 2;
  const int top = static_cast<int>(std::floor(std::log10(std::max(std::abs(low), std::abs(high)))));
  for (int exponent = top + 1; exponent > top - 16 && exponent > -300; --exponent) {
    const double nearest = std::round(middle / std::pow(10.0, exponent));
    for (const double multiple : {nearest, nearest + 1, nearest - 1}) {
      // Through text, so that the cut is the very double that its digits read as.
      const auto cut = parse_number(fmt::format("{:.0f}e{}", multiple, exponent));
      if (cut && *cut > low && *cut <= high) return *cut;
    }
  }
  return high;
}

double round_step(double least) {
  const double magnitude = std::pow(10.0, std::floor(std::log10(least)));
  const double wanted = least / magnitude;
  return magnitude * (wanted <= 1 ? 1 : wanted <= 2 ? 2 : wanted <= 5 ? 5 : 10);
}

}  // namespace scorewright
