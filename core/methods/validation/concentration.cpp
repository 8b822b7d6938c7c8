#include "core/methods/validation/concentration.h"

#include <cmath>

#include "core/stats/distributions.h"

namespace scorewright {

double Concentration::p_against(double initial_cv) const {
  if (cv == 0) return grades > 1 ? 1 : kMissing;
  return normal_cdf(-std::sqrt(static_cast<double>(grades) - 1) * (cv - initial_cv) /
                    std::sqrt(cv * cv * (0.5 + cv * cv)));
}

Concentration concentration_of(std::span<const Counts> grades) {
  const auto k = static_cast<double>(grades.size());
  const double total = sum(grades).total();
  double squares = 0;
  for (const Counts& grade : grades) squares += std::pow(grade.total() / total - 1 / k, 2);
  const double cv = std::sqrt(k * squares);
  return {.cv = cv,
          .herfindahl = k > 1 ? 1 + std::log((cv * cv + 1) / k) / std::log(k) : kMissing,
          .grades = grades.size()};
}

}  // namespace scorewright
