#include "core/stats/quick_random.h"

#include <cmath>

#include "core/stats/distributions.h"

namespace scorewright {

double QuickRandom::normal() { return normal_quantile(uniform()); }

// Marsaglia and Tsang (2000).
double QuickRandom::gamma(double shape) {
  if (shape < 1) {
    const double larger = gamma(shape + 1);
    return larger * std::pow(uniform(), 1 / shape);
  }
  const double centre = shape - 1.0 / 3;
  const double spread = 1 / std::sqrt(9 * centre);
  while (true) {
    const double z = normal();
    const double root = 1 + spread * z;
    if (root <= 0) continue;
    const double cube = root * root * root;
    const double u = uniform();
    if (u < 1 - 0.0331 * z * z * z * z || std::log(u) < z * z / 2 + centre * (1 - cube + std::log(cube))) {
      return centre * cube;
    }
  }
}

}  // namespace scorewright
