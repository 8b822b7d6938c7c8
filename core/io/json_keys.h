#pragma once

#include <array>
#include <cmath>
#include <concepts>
#include <limits>
#include <optional>
#include <vector>

#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/io/json.h"

// Writes and reads values as JSON, and any struct whose keys are listed in `kKeys`. Reading is strict: every key must
// be there, with the right type, so that damage is never mistaken for a default.
namespace scorewright {

template <class Owner>
struct Key {
  const char* name;
  Json (*write)(const Owner& owner);
  void (*read)(const Json& object, const char* name, Owner& owner);
};

/// Specialised for each struct that is stored, as `keys(key<&Range::low>("low"), key<&Range::high>("high"))`.
template <class Owner>
inline constexpr std::nullptr_t kKeys = nullptr;

template <class Value>
concept HasKeys = !std::is_null_pointer_v<decltype(kKeys<Value>)>;

/// Any other enum is an id, and is stored as its number.
template <class Value>
concept NamedEnum = requires(Value value) { enum_names(value); };

/// Thrown inside the reader. Each enclosing field adds its name to `path` as the exception propagates.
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
[[noreturn]] void refuse_entry(const std::string& path);

/// Null if the object lacks the key.
const Json* member_of(const Json& object, const char* key);

template <class Value>
Json json_of(const Value& value) {
  if constexpr (HasKeys<Value>) {
    Json object = Json::object();
    for (const Key<Value>& key : kKeys<Value>) object[key.name] = key.write(value);
    return object;
  } else if constexpr (NamedEnum<Value>) {
    return name_of(value);
  } else if constexpr (std::is_enum_v<Value>) {
    return static_cast<std::underlying_type_t<Value>>(value);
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
  if constexpr (HasKeys<Value>) {
    for (const Key<Value>& key : kKeys<Value>) key.read(json, key.name, value);
  } else if constexpr (NamedEnum<Value>) {
    const auto named = json.is_string() ? enum_named<Value>(json.get_ref<const std::string&>()) : std::nullopt;
    if (!named) throw JsonMismatch();
    value = *named;
  } else if constexpr (std::is_enum_v<Value>) {
    std::underlying_type_t<Value> number = 0;
    read_json(json, number);
    value = Value{number};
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
    refuse_entry(mismatch.path);
  }
  return value;
}

template <class Owner, class Value>
Owner owner_of(Value Owner::* member);

template <auto kMember, class Owner = decltype(owner_of(kMember))>
constexpr Key<Owner> key(const char* key_name) {
  return {.name = key_name,
          .write = [](const Owner& owner) { return json_of(owner.*kMember); },
          .read = [](const Json& object, const char* name, Owner& owner) { read_field(object, name, owner.*kMember); }};
}

/// Converts to any member's type, to count the members of a struct.
struct AnyMember {
  template <class Value>
  operator Value() const;  // NOLINT(google-explicit-constructor)
};

template <class Owner, class... Members>
consteval std::size_t member_count() {
  if constexpr (requires { Owner{Members()..., AnyMember()}; }) {
    return member_count<Owner, Members..., AnyMember>();
  } else {
    return sizeof...(Members);
  }
}

/// A member without a key would be lost on saving, so it is a compile error.
template <class Owner, class... Others>
constexpr auto keys(Key<Owner> first, Others... others) {
  if constexpr (std::is_aggregate_v<Owner>) static_assert(member_count<Owner>() == 1 + sizeof...(Others));
  return std::array{first, others...};
}

template <>
inline constexpr auto kKeys<Format> = keys(key<&Format::style>("style"), key<&Format::digits>("digits"));

}  // namespace scorewright
