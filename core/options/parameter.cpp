#include "core/options/parameter.h"

#include <algorithm>
#include <array>

#include "core/base/dates.h"
#include "core/base/error.h"
#include "core/base/strings.h"

namespace scorewright {
namespace {

double read_whole(const std::string& flag, const std::string& text, double low, double high) {
  const auto number = parse_number(trimmed(text));
  if (!number || *number != std::floor(*number)) {
    throw UsageError(Text::tr("--%1 must be a whole number, not \"%2\".").with(flag, text));
  }
  require_within(flag, *number, low, high);
  return *number;
}

}  // namespace

Parameters operator+(Parameters first, const Parameters& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

std::string argument_text(double value) { return exact_text(value); }
std::string argument_text(int value) { return std::to_string(value); }
std::string argument_text(std::uint32_t value) { return std::to_string(value); }
std::string argument_text(bool value) { return value ? "true" : ""; }
std::string argument_text(const std::string& value) { return value; }
std::string argument_text(const std::vector<std::string>& values) { return join_list(values); }

std::string argument_text(const std::vector<double>& values) {
  std::vector<std::string> texts(values.size());
  std::ranges::transform(values, texts.begin(), exact_text);
  return join_list(texts);
}

void read_argument(const std::string& flag, const std::string& text, double& value) {
  const std::string_view typed = trimmed(text);
  const auto number = typed.ends_with('%')
                          ? parse_number(std::string(trimmed(typed.substr(0, typed.size() - 1))) + "e-2")
                          : parse_number(typed);
  if (!number) throw UsageError(Text::tr("--%1 must be a number, not \"%2\".").with(flag, text));
  value = *number;
}

void read_argument(const std::string& flag, const std::string& text, int& value) {
  value = static_cast<int>(read_whole(flag, text, -2e9, 2e9));
}

void read_argument(const std::string& flag, const std::string& text, std::uint32_t& value) {
  value = static_cast<std::uint32_t>(read_whole(flag, text, 0, UINT32_MAX));
}

void read_argument(const std::string& /*flag*/, const std::string& text, bool& value) {
  value = !text.empty() && text != "false";
}

void read_argument(const std::string& /*flag*/, const std::string& text, std::string& value) { value = text; }

void read_argument(const std::string& flag, const std::string& text, std::vector<double>& values) {
  values.clear();
  for (const std::string& item : split_list(text)) read_argument(flag, item, values.emplace_back());
}

void read_argument(const std::string& /*flag*/, const std::string& text, std::vector<std::string>& values) {
  values = split_list(text);
}

double read_date_argument(const std::string& flag, const std::string& text) {
  const auto date = parse_iso_date(trimmed(text));
  if (!date) throw UsageError(Text::tr("--%1 must be a date such as 2024-01-31, not \"%2\".").with(flag, text));
  return *date;
}

void refuse_choice(const std::string& flag, const std::string& text, const std::vector<std::string>& allowed) {
  throw UsageError(Text::tr("--%1 must be one of %2, not \"%3\".").with(flag, Text::names(allowed, 20), text));
}

std::optional<double> Arguments::date(const std::string& name) const {
  return text(name).empty() ? std::nullopt : std::optional(read_date_argument(name, text(name)));
}

Parameters pick(const Parameters& parameters, const std::vector<std::string>& names) {
  Parameters picked;
  for (const std::string& name : names) {
    std::ranges::copy_if(parameters, std::back_inserter(picked),
                         [&](const Parameter& parameter) { return parameter.name == name; });
  }
  return picked;
}

Text describe_argument(const Parameter& parameter, const std::string& text) {
  using Kind = Parameter::Kind;
  const auto shown = [&](const std::string& item) {
    const auto number = parse_number(item);
    if (!number || contains(std::array{Kind::Column, Kind::Columns, Kind::Word, Kind::Words}, parameter.kind))
      return Text::verbatim(item);
    return parameter.kind == Kind::Share ? Text::tr("%1%").with(parse_number(item + "e2").value_or(100 * *number))
                                         : Text::number(*number, kExact);
  };
  const auto choice = std::ranges::find(parameter.choices, text, &Parameter::Choice::value);
  Text value = parameter.kind == Kind::Flag        ? (text.empty() ? Text::tr("no") : Text::tr("yes"))
               : choice != parameter.choices.end() ? choice->title
               : text.empty()                      ? Text::tr("none")
                                                   : shown(text);
  if (parameter.kind == Kind::Numbers && !text.empty()) {
    std::vector<Text> items;
    std::ranges::transform(split_list(text), std::back_inserter(items), shown);
    value = Text::list(std::move(items), " / ");
  }
  return value;
}

Text describe_setting(const Parameter& parameter, const std::string& text) {
  return Text::tr("%1: %2").with(parameter.title, describe_argument(parameter, text));
}

}  // namespace scorewright
