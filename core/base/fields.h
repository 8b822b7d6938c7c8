#pragma once

#include <array>
#include <optional>
#include <string_view>

#include <boost/preprocessor/seq/enum.hpp>
#include <boost/preprocessor/seq/for_each.hpp>
#include <boost/preprocessor/stringize.hpp>
#include <boost/preprocessor/variadic/to_seq.hpp>

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names, not expressions.
#define SCOREWRIGHT_VISIT_FIELD(r, object, field) visit(BOOST_PP_STRINGIZE(field), object.field);

/// Inside a struct: makes it comparable and lets the project file read and write it under these field names.
/// The structured binding turns a field missing from the list into a compile error.
#define SCOREWRIGHT_FIELDS(Type, ...)                                                                     \
  bool operator==(const Type&) const = default;                                                           \
  template <class Self, class Visitor>                                                                    \
  static void for_each_field(Self& self, Visitor&& visit) {                                               \
    BOOST_PP_SEQ_FOR_EACH(SCOREWRIGHT_VISIT_FIELD, self, BOOST_PP_VARIADIC_TO_SEQ(__VA_ARGS__))           \
    [[maybe_unused]] auto& [BOOST_PP_SEQ_ENUM(                                                            \
        BOOST_PP_SEQ_FOR_EACH(SCOREWRIGHT_BIND_FIELD, _, BOOST_PP_VARIADIC_TO_SEQ(__VA_ARGS__)))] = self; \
  }
#define SCOREWRIGHT_BIND_FIELD(r, unused, field) (BOOST_PP_CAT(bound_, field))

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
