#pragma once

#include <functional>

namespace scorewright {

/// Where a continuous function is 0, to nearly full precision. Missing unless its signs at the two ends differ.
double root_between(const std::function<double(double)>& function, double low, double high);
/// The point at which a unimodal function has its minimum, by Brent's method, to about `bits` binary digits.
double minimise_between(const std::function<double(double)>& function, double low, double high, int bits);

}  // namespace scorewright
