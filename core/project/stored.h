#pragma once

#include <nlohmann/json_fwd.hpp>

// Decisions and results as the project file holds them. The code for this is slow to compile, so it is compiled once,
// for the types listed in stored.cpp.
namespace scorewright {

template <class Value>
nlohmann::ordered_json stored(const Value& value);

/// Reads one entry of an object. Throws an `InputError` that gives the path of whatever is absent or wrong.
template <class Value>
Value read_stored(const nlohmann::ordered_json& object, const char* name);

}  // namespace scorewright
