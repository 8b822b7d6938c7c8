#include "core/options/param.h"

namespace scorewright::param {

using Kind = Parameter::Kind;

Parameter of(Kind kind, const char* name, Text title, Text help, const char* preset) {
  return {.name = name,
          .kind = kind,
          .title = std::move(title),
          .help = std::move(help),
          .fallback = preset,
          .preset = *preset != 0};
}

Parameter column(const char* name, Text title, Text help) {
  return of(Kind::Column, name, std::move(title), std::move(help));
}

Parameter per_loan(const char* name, Text title, Text help, const char* preset) {
  return of(Kind::PerLoan, name, std::move(title), std::move(help), preset);
}

Parameter required(Parameter parameter) {
  parameter.required = true;
  return parameter;
}

Parameter needing(const char* other, Parameter parameter) {
  parameter.needs = other;
  return parameter;
}

}  // namespace scorewright::param
