#pragma once

#include <cmath>
#include <concepts>
#include <limits>
#include <optional>
#include <vector>

#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/io/json.h"

// Writes and reads any struct that lists its SCOREWRIGHT_FIELDS. Reading is strict: every field must be there, with
// the right type, so that damage is never mistaken for a default.
namespace scorewright {

template <class Value>
concept HasFields = requires(Value value) { Value::for_each_field(value, [](const char*, auto&) {}); };

/// Thrown inside the reader, and given its path on the way out.
struct JsonMismatch : std::exception {
  std::string path;
};

Json json_of(const Text& text);
/// Null for a missing number, and "inf" or "-inf" for an infinite one.
Json json_of(double number);
void read_json(const Json& json, Text& text);
void read_json(const Json& json, double& number);
void read_json(const Json& json, std::string& text);
void read_json(const Json& json, bool& flag);
/// Null if the object lacks the key.
const Json* member_of(const Json& object, const char* key);

template <class Value>
Json json_of(const Value& value) {
  if constexpr (HasFields<Value>) {
    Json object = Json::object();
    Value::for_each_field(value, [&](const char* name, const auto& field) { object[name] = json_of(field); });
    return object;
  } else if constexpr (std::is_enum_v<Value>) {
    return name_of(value);
  } else if constexpr (requires { value.has_value(); }) {
    return value ? json_of(*value) : Json();
  } else if constexpr (std::ranges::range<Value> && !std::same_as<Value, std::string>) {
    Json array = Json::array();
    for (const auto& item : value) array.push_back(json_of(item));
    return array;
  } else {
    return value;
  }
}

template <class Value>
void read_json(const Json& json, Value& value);

template <class Value>
void read_field(const Json& object, const char* name, Value& field) {
  try {
    const Json* member = member_of(object, name);
    if (member == nullptr) throw JsonMismatch();
    read_json(*member, field);
  } catch (JsonMismatch& mismatch) {
    mismatch.path.insert(0, std::string("/") + name);
    throw;
  }
}

template <class Value>
void read_json(const Json& json, Value& value) {
  if constexpr (HasFields<Value>) {
    Value::for_each_field(value, [&](const char* name, auto& field) { read_field(json, name, field); });
  } else if constexpr (std::is_enum_v<Value>) {
    const auto named = json.is_string() ? enum_named<Value>(json.get_ref<const std::string&>()) : std::nullopt;
    if (!named) throw JsonMismatch();
    value = *named;
  } else if constexpr (requires { value.has_value(); }) {
    value.reset();
    if (!json.is_null()) read_json(json, value.emplace());
  } else if constexpr (std::integral<Value>) {
    const double number = json.is_number() ? json.get<double>() : 0.5;
    if (number != std::floor(number) || number < static_cast<double>(std::numeric_limits<Value>::min()) ||
        number > std::fmin(static_cast<double>(std::numeric_limits<Value>::max()), 9e15)) {
      throw JsonMismatch();
    }
    value = static_cast<Value>(number);
  } else {
    if (!json.is_array()) throw JsonMismatch();
    value.clear();
    for (const Json& item : json) read_json(item, value.emplace_back());
  }
}

/// Throws an `InputError` that gives the path of whatever is absent or wrong.
template <class Value>
Value read_member(const Json& object, const char* name) {
  Value value{};
  try {
    read_field(object, name, value);
  } catch (const JsonMismatch& mismatch) {
    throw InputError(Text::tr("The entry %1 is absent or has the wrong form.").with(mismatch.path));
  }
  return value;
}

}  // namespace scorewright
