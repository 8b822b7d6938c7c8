#include "core/stats/distributions.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include <boost/math/quadrature/gauss.hpp>
#include <boost/math/special_functions/beta.hpp>
#include <boost/math/special_functions/erf.hpp>
#include <boost/math/special_functions/gamma.hpp>

#include "core/base/format.h"

namespace scorewright {

/// Boost would otherwise work in long doubles, which are slow and differ between platforms.
using InDoubles = boost::math::policies::policy<boost::math::policies::promote_double<false>>;

double normal_density(double z) { return std::exp(-z * z / 2) * std::numbers::inv_sqrtpi / std::numbers::sqrt2; }

double normal_cdf(double z) { return std::erfc(-z / std::numbers::sqrt2) / 2; }

double normal_quantile(double p) {
  if (is_missing(p)) return kMissing;
  if (p <= 0) return -kInfinity;
  if (p >= 1) return kInfinity;
  return -std::numbers::sqrt2 * boost::math::erfc_inv(2 * p, InDoubles());
}

double logistic(double log_odds) { return 1 / (1 + std::exp(-log_odds)); }

double logit(double p) { return std::log(p) - std::log1p(-p); }

double chi_square_p(double x, double degrees) {
  if (is_missing(x) || degrees <= 0) return kMissing;
  if (std::isinf(x)) return 0;
  return x <= 0 ? 1 : boost::math::gamma_q(degrees / 2, x / 2);
}

double chi_square_log_p(double x, double degrees) {
  const double p = chi_square_p(x, degrees);
  if (is_missing(p) || p > 1e-280 || std::isinf(x)) return std::log(p);
  // The asymptotic series of the incomplete gamma function (Abramowitz and Stegun 6.5.32).
  const double a = degrees / 2;
  const double z = x / 2;
  double term = 1;
  double sum = 1;
  for (int k = 1; k < 200 && std::abs(term) > 1e-17; ++k) {
    term *= (a - k) / z;
    sum += term;
  }
  return (a - 1) * std::log(z) - z - boost::math::lgamma(a) + std::log(sum);
}

double fisher_f_p(double x, double numerator_degrees, double denominator_degrees) {
  if (is_missing(x) || x < 0 || numerator_degrees <= 0 || denominator_degrees <= 0) return kMissing;
  return boost::math::ibeta(denominator_degrees / 2, numerator_degrees / 2,
                            denominator_degrees / (denominator_degrees + numerator_degrees * x));
}

double log_gamma(double x) { return boost::math::lgamma(x, InDoubles()); }

double beta_cdf(double x, double a, double b) {
  return is_missing(x) ? x : boost::math::ibeta(a, b, std::clamp(x, 0.0, 1.0), InDoubles());
}

double integral(const std::function<double(double)>& function, double from, double to) {
  return (from < to ? 1 : -1) *
         boost::math::quadrature::gauss<double, 15>::integrate(function, std::min(from, to), std::max(from, to));
}

Interval rate_interval(double events, double trials) {
  if (trials <= 0) return {.low = kMissing, .high = kMissing};
  const double z2 = kZ95 * kZ95;
  const double centre = (events + z2 / 2) / (trials + z2);
  const double half = kZ95 / (trials + z2) * std::sqrt(std::max(0.0, events * (trials - events) / trials) + z2 / 4);
  return {.low = std::max(0.0, centre - half), .high = std::min(1.0, centre + half)};
}

double two_rate_z(double events_a, double trials_a, double events_b, double trials_b) {
  if (trials_a <= 0 || trials_b <= 0) return 0;
  const double pooled = (events_a + events_b) / (trials_a + trials_b);
  const double variance = pooled * (1 - pooled) * (1 / trials_a + 1 / trials_b);
  return variance > 0 ? (events_a / trials_a - events_b / trials_b) / std::sqrt(variance) : 0;
}

double two_sided_p(double z) { return 2 * normal_cdf(-std::abs(z)); }

}  // namespace scorewright
