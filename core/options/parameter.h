#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/base/text.h"

namespace scorewright {

/// An input, declared once. Its command-line flag, its help and its field in the window all follow from this.
struct Parameter {
  /// Each of `Phrases` is given whole, commas and all, by repeating the flag.
  enum class Kind : std::uint8_t {
    Column,
    Columns,
    Number,
    Share,
    Integer,
    Numbers,
    Choice,
    Word,
    Words,
    Flag,
    Date,
    Phrases,
    PerLoan  ///< A column, or one number for all rows.
  };
  struct Choice {
    std::string value;
    Text title;
  };

  std::string name;  ///< The flag, without its dashes.
  Kind kind = Kind::Number;
  Text title;
  Text help;
  std::string fallback;  ///< As it would be typed.
  std::vector<Choice> choices;
  bool required = false;
  bool preset = false;  ///< If no argument is given, the analysis receives `fallback` as the argument.
  /// Although the parameter is optional, it defaults to the table's column of the same name.
  bool by_name = false;
  std::string needs;  ///< Another parameter, without whose argument this one does nothing.
  /// The key of a table of the result. Its first column lists the words that the window offers.
  std::string listed_in;
};
using Parameters = std::vector<Parameter>;

/// Joins lists of parameters.
Parameters operator+(Parameters first, const Parameters& second);

/// The parameters of these names, in this order.
Parameters pick(const Parameters& parameters, const std::vector<std::string>& names);

/// The choices of an enum, whose titles are given in the order of its values.
template <class Enum>
std::vector<Parameter::Choice> choices_of(const std::vector<Text>& titles) {
  std::vector<Parameter::Choice> choices;
  for (const std::string_view name : enum_names(Enum{})) {
    choices.push_back({.value = std::string(name), .title = titles.at(choices.size())});
  }
  return choices;
}

// Values as they are typed on the command line: lists with commas, numbers with a point, dates as YYYY-MM-DD.
// Reading throws a `UsageError` that names the flag.
std::string argument_text(double value);
std::string argument_text(int value);
std::string argument_text(std::uint32_t value);
std::string argument_text(bool value);
std::string argument_text(const std::string& value);
std::string argument_text(const std::vector<double>& values);
std::string argument_text(const std::vector<std::string>& values);
void read_argument(const std::string& flag, const std::string& text, double& value);
void read_argument(const std::string& flag, const std::string& text, int& value);
void read_argument(const std::string& flag, const std::string& text, std::uint32_t& value);
void read_argument(const std::string& flag, const std::string& text, bool& value);
void read_argument(const std::string& flag, const std::string& text, std::string& value);
void read_argument(const std::string& flag, const std::string& text, std::vector<double>& values);
void read_argument(const std::string& flag, const std::string& text, std::vector<std::string>& values);
double read_date_argument(const std::string& flag, const std::string& text);
[[noreturn]] void refuse_choice(const std::string& flag, const std::string& text,
                                const std::vector<std::string>& allowed);

template <class Enum>
  requires std::is_enum_v<Enum>
std::string argument_text(Enum value) {
  return std::string(name_of(value));
}

template <class Value>
std::string argument_text(const std::optional<Value>& value) {
  return value ? argument_text(*value) : "";
}

template <class Enum>
  requires std::is_enum_v<Enum>
void read_argument(const std::string& flag, const std::string& text, Enum& value) {
  const auto named = enum_named<Enum>(text);
  const auto names = enum_names(value);
  if (!named) refuse_choice(flag, text, {names.begin(), names.end()});
  value = *named;
}

template <class Value>
void read_argument(const std::string& flag, const std::string& text, std::optional<Value>& value) {
  value.reset();
  if (!text.empty()) read_argument(flag, text, value.emplace());
}

/// What was given for some parameters, by name.
struct Arguments {
  std::map<std::string, std::string> given;

  [[nodiscard]] bool has(const std::string& name) const { return given.contains(name); }

  template <class Value>
  [[nodiscard]] Value get(const std::string& name, Value fallback = {}) const {
    if (has(name)) read_argument(name, given.at(name), fallback);
    return fallback;
  }
  [[nodiscard]] std::string text(const std::string& name) const { return get<std::string>(name); }
  /// None if it was not given, which differs from empty text.
  [[nodiscard]] std::optional<std::string> find(const std::string& name) const {
    return has(name) ? std::optional(text(name)) : std::nullopt;
  }
  [[nodiscard]] std::vector<std::string> list(const std::string& name) const {
    return get<std::vector<std::string>>(name);
  }
  [[nodiscard]] std::optional<double> date(const std::string& name) const;
  [[nodiscard]] bool lacks_prerequisite(const Parameter& parameter) const {
    return !parameter.needs.empty() && text(parameter.needs).empty();
  }
  bool operator==(const Arguments&) const = default;
};

/// An argument as people read it: "6", "5%", "yes".
Text describe_argument(const Parameter& parameter, const std::string& text);
/// Names a setting with its value, for the undo list, the history and the report: "Most bins: 6".
Text describe_setting(const Parameter& parameter, const std::string& text);

}  // namespace scorewright
