#pragma once

#include <array>
#include <optional>
#include <string_view>

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names, not expressions.
/// After an enum: the names of its values, in order, as files and flags spell them.
#define SCOREWRIGHT_ENUM_NAMES(Enum, ...) \
  constexpr auto enum_names(Enum) { return std::to_array<std::string_view>({__VA_ARGS__}); }
// NOLINTEND(bugprone-macro-parentheses)

namespace scorewright {

template <class Enum>
constexpr std::string_view name_of(Enum value) {
  return enum_names(value).at(static_cast<std::size_t>(value));
}

template <class Enum>
constexpr std::optional<Enum> enum_named(std::string_view name) {
  const auto names = enum_names(Enum{});
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (names[i] == name) return static_cast<Enum>(i);
  }
  return std::nullopt;
}

}  // namespace scorewright
