#include "core/methods/ordered/link_distribution.h"

#include <algorithm>
#include <numbers>

#include "core/base/format.h"
#include "core/stats/distributions.h"

namespace scorewright {
namespace {

/// The cubic from `from` to `to` with these slopes, at t in [0, 1].
double hermite(double from, double to, double first_slope, double last_slope, double t) {
  const double rise = to - from;
  return from +
         t * (first_slope + t * (3 * rise - 2 * first_slope - last_slope + t * (first_slope + last_slope - 2 * rise)));
}

}  // namespace

LinkDistribution::LinkDistribution(OrderedLink link, double degrees, std::size_t nodes)
    : link_(link), degrees_(degrees) {
  if (link != OrderedLink::StudentT) return;
  log_density_at_zero_ =
      log_gamma((degrees + 1) / 2) - log_gamma(degrees / 2) - std::log(degrees * std::numbers::pi) / 2;
  // Beyond the table the tail is a power, and so a straight line on these scales.
  node_spacing_ = std::min(12.0, 4 + 300 / degrees) / static_cast<double>(nodes - 1);
  for (std::size_t i = 0; i < nodes; ++i) {
    const double place = node_spacing_ * static_cast<double>(i);
    const double x = std::sinh(place);
    const double tail = beta_cdf(degrees / (degrees + x * x), degrees / 2, 0.5) / 2;
    log_tail_.push_back(std::log(tail));
    slope_.push_back(-std::exp(log_density(x)) / tail * std::cosh(place) * node_spacing_);
  }
}

double LinkDistribution::student_tail(double distance) const {
  const double place = std::log(distance + std::sqrt(distance * distance + 1)) / node_spacing_;
  const auto last = static_cast<double>(log_tail_.size() - 1);
  if (!(place < last)) return std::exp(log_tail_.back() + (place - last) * slope_.back());
  const auto i = static_cast<std::size_t>(place);
  return std::exp(hermite(log_tail_[i], log_tail_[i + 1], slope_[i], slope_[i + 1], place - static_cast<double>(i)));
}

double LinkDistribution::student_distance(double tail) const {
  const double wanted = std::log(tail);
  const auto after = std::upper_bound(log_tail_.begin() + 1, log_tail_.end(), wanted, std::greater());
  const auto i = static_cast<std::size_t>(after - log_tail_.begin()) - 1;
  if (after == log_tail_.end())
    return std::sinh(node_spacing_ * (static_cast<double>(i) + (wanted - log_tail_[i]) / slope_[i]));
  const double fall = log_tail_[i + 1] - log_tail_[i];
  const double part = hermite(0, 1, fall / slope_[i], fall / slope_[i + 1], (wanted - log_tail_[i]) / fall);
  return std::sinh(node_spacing_ * (static_cast<double>(i) + part));
}

double LinkDistribution::cdf(double x) const {
  if (std::isinf(x)) return x < 0 ? 0 : 1;
  if (link_ != OrderedLink::StudentT) return link_ == OrderedLink::Logit ? logistic(x) : normal_cdf(x);
  return x < 0 ? student_tail(-x) : 1 - student_tail(x);
}

double LinkDistribution::log_density(double x) const {
  if (std::isinf(x)) return -kInfinity;
  if (link_ == OrderedLink::Probit) return -(x * x + std::log(2 * std::numbers::pi)) / 2;
  if (link_ == OrderedLink::StudentT) return log_density_at_zero_ - (degrees_ + 1) / 2 * std::log1p(x * x / degrees_);
  return -std::abs(x) - 2 * std::log1p(std::exp(-std::abs(x)));
}

double LinkDistribution::log_slope(double x) const {
  if (std::isinf(x)) return 0;
  if (link_ == OrderedLink::StudentT) return -(degrees_ + 1) * x / (degrees_ + x * x);
  return link_ == OrderedLink::Logit ? -std::tanh(x / 2) : -x;
}

double LinkDistribution::quantile(double p) const {
  if (link_ != OrderedLink::StudentT) return link_ == OrderedLink::Logit ? logit(p) : normal_quantile(p);
  return p < 0.5 ? -student_distance(p) : student_distance(1 - p);
}

double LinkDistribution::between(double low, double high) const {
  return low + high > 0 ? cdf(-low) - cdf(-high) : cdf(high) - cdf(low);
}

double LinkDistribution::log_between(double low, double high) const {
  const double chance = between(low, high);
  if (chance > 1e-280 || link_ == OrderedLink::StudentT) return std::log(chance);
  // So far out, a tail is the density times Mills's ratio, by its asymptotic series.
  const auto log_tail = [&](double x) {
    const double u = 1 / (x * x);
    return log_density(x) + (link_ == OrderedLink::Probit ? std::log((1 - u * (1 - 3 * u * (1 - 5 * u))) / x) : 0);
  };
  const double inner = log_tail(std::min(std::abs(low), std::abs(high)));
  return inner + std::log1p(-std::exp(log_tail(std::max(std::abs(low), std::abs(high))) - inner));
}

double LinkDistribution::within(double low, double high, double share) const {
  if (low + high > 0) return -within(-high, -low, share);
  const double p = std::clamp(std::lerp(cdf(low), cdf(high), share), 1e-300, 1 - 1e-16);
  return std::clamp(quantile(p), low, high);
}

}  // namespace scorewright
