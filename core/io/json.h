#pragma once

#include <string>
#include <string_view>

#include <nlohmann/json.hpp>

namespace scorewright {

using Json = nlohmann::ordered_json;

/// Indented, with short lists and objects on one line, and numbers in their shortest exact form. A number that is not
/// finite is written as null.
std::string json_text(const Json& value);

/// Throws an `InputError` that gives the place of a fault.
Json parse_json(std::string_view text);

}  // namespace scorewright
