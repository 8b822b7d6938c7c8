#pragma once

#include <functional>

namespace scorewright {

/// Where a continuous function is 0, to nearly full precision. Missing unless its signs at the two ends differ.
double root_between(const std::function<double(double)>& function, double low, double high);
/// Where a function with one valley is least, by Brent's method, to about so many binary digits.
double least_between(const std::function<double(double)>& function, double low, double high, int bits);

}  // namespace scorewright
