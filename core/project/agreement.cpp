#include "core/project/agreement.h"

#include <algorithm>
#include <cmath>

#include <nlohmann/json.hpp>

#include "core/base/error.h"
#include "core/io/json.h"
#include "core/project/stored.h"

namespace scorewright {
namespace {

bool is_close(double a, double b) {
  if (a == std::floor(a) && b == std::floor(b)) return a == b;
  return std::abs(a - b) <= std::max(1e-8, 1e-6 * std::abs(a));
}

bool is_close(const Json& a, const Json& b) {
  if (a.is_number() && b.is_number()) {
    const auto first = a.get<double>();
    const auto second = b.get<double>();
    return first == second || (std::isnan(first) && std::isnan(second)) ||
           (std::isfinite(first) && is_close(first, second));
  }
  if (a.is_string() && b.is_string() && a != b) {
    // Numbers inside messages are stored as strings, so they are parsed and compared with the same tolerance.
    const auto first = parse_number(a.get<std::string>());
    const auto second = parse_number(b.get<std::string>());
    return first && second && *first != *second && is_close(*first, *second);
  }
  if (!a.is_structured() || a.type() != b.type() || a.size() != b.size()) return a == b;
  return std::equal(a.begin(), a.end(), b.begin(), [](const Json& x, const Json& y) { return is_close(x, y); });
}

}  // namespace

bool agree(const std::optional<RatingSystem>& a, const std::optional<RatingSystem>& b) {
  return is_close(stored(a), stored(b));
}

bool agree(const Json& a, const Json& b) { return is_close(a, b); }

}  // namespace scorewright
