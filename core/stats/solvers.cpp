#include "core/stats/solvers.h"

#include <boost/math/tools/minima.hpp>
#include <boost/math/tools/toms748_solve.hpp>

#include "core/base/format.h"

namespace scorewright {

double root_between(const std::function<double(double)>& function, double low, double high) {
  const double at_low = function(low);
  const double at_high = function(high);
  if (at_low == 0 || at_high == 0) return at_low == 0 ? low : high;
  if (!(low < high) || is_missing(at_low) || is_missing(at_high) || (at_low < 0) == (at_high < 0)) return kMissing;
  std::uintmax_t steps = 200;
  const auto [left, right] = boost::math::tools::toms748_solve(function, low, high, at_low, at_high,
                                                               boost::math::tools::eps_tolerance<double>(50), steps);
  return (left + right) / 2;
}

double minimise_between(const std::function<double(double)>& function, double low, double high, int bits) {
  return boost::math::tools::brent_find_minima(function, low, high, bits).first;
}

}  // namespace scorewright
