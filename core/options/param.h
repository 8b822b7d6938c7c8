#pragma once

#include <utility>
#include <vector>

#include "core/options/parameter.h"

// Short ways to declare a parameter.
namespace scorewright::param {

/// A parameter that is always filled in: `preset` is its argument if none is given.
Parameter of(Parameter::Kind kind, const char* name, Text title, Text help, const char* preset = "");
Parameter column(const char* name, Text title, Text help);
Parameter per_loan(const char* name, Text title, Text help, const char* preset = "");
Parameter required(Parameter parameter);
Parameter needing(const char* other, Parameter parameter);

template <class Enum>
Parameter choice(const char* name, Text title, Text help, const std::vector<Text>& titles, const char* preset) {
  Parameter parameter = of(Parameter::Kind::Choice, name, std::move(title), std::move(help), preset);
  parameter.choices = choices_of<Enum>(titles);
  return parameter;
}

}  // namespace scorewright::param
