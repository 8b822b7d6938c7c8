#pragma once

#include <span>

namespace scorewright {

/// Tells the system that this room will be filled, so that it can hand it over in large pages. It is only a hint.
void expect_to_fill(std::span<double> room);

}  // namespace scorewright
