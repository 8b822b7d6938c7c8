#pragma once

#include <nlohmann/json_fwd.hpp>

#include "core/project/figures.h"

// Whether results that were computed twice are the same but for rounding. Another processor's logarithm, or another
// release's order of summing, moves the last digits. Text and whole numbers must be equal, and other numbers must agree
// to a millionth of themselves, or to 1e-8.
namespace scorewright {

bool agree(const std::optional<RatingSystem>& a, const std::optional<RatingSystem>& b);
bool agree(const nlohmann::ordered_json& a, const nlohmann::ordered_json& b);

}  // namespace scorewright
