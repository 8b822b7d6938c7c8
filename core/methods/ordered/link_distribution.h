#pragma once

#include <vector>

#include "core/base/enum_names.h"

namespace scorewright {

enum class OrderedLink : std::uint8_t { Logit, Probit, StudentT };
SCOREWRIGHT_ENUM_NAMES(OrderedLink, "logit", "probit", "student-t")

/// The distribution of an ordered model's error, which is symmetric about 0.
///
/// Student's is interpolated from a table, since a sampler needs it many million times. With the default number of
/// nodes its relative error is below 1e-9.
class LinkDistribution {
 public:
  explicit LinkDistribution(OrderedLink link, double degrees = 0, std::size_t nodes = 2048);

  [[nodiscard]] double cdf(double x) const;
  [[nodiscard]] double log_density(double x) const;
  /// The derivative of the density's logarithm.
  [[nodiscard]] double log_slope(double x) const;
  [[nodiscard]] double quantile(double p) const;
  /// P(low < X ≤ high), with no loss of digits in either tail.
  [[nodiscard]] double between(double low, double high) const;
  /// Its logarithm, which stays finite where the probability underflows.
  [[nodiscard]] double log_between(double low, double high) const;
  /// A quantile of the distribution truncated to [low, high], with `share` of its probability on one side. Which side
  /// depends on the interval, so this is for drawing with a uniform `share`.
  [[nodiscard]] double within(double low, double high, double share) const;

 private:
  [[nodiscard]] double student_tail(double distance) const;
  [[nodiscard]] double student_distance(double tail) const;

  OrderedLink link_;
  double degrees_;
  double log_density_at_zero_ = 0;
  double node_spacing_ = 0;
  /// The logarithm of the tail probability beyond sinh(i · `node_spacing_`), and its derivative with respect to i.
  std::vector<double> log_tail_;
  std::vector<double> slope_;
};

}  // namespace scorewright
