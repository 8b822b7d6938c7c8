#include "core/deploy/printing.h"

#include "core/base/strings.h"
#include "core/results/render.h"

namespace scorewright {

using Op = Expression::Op;

bool needs_brackets(const Term& parent, std::size_t operand) {
  const Term& child = parent.operands[operand];
  const auto binding = [](const Term& term) {
    return term.op == Op::Add || term.op == Op::Subtract      ? 1
           : term.op == Op::Multiply || term.op == Op::Divide ? 2
           : term.op == Op::Negate                            ? 3
                                                              : 4;
  };
  // Two minus signs in a row would begin a comment in SQL.
  if (parent.op == Op::Negate) return binding(child) < 4 || (child.op == Op::Number && child.number < 0);
  return binding(child) < binding(parent) || (operand > 0 && binding(child) == binding(parent));
}

std::string real_literal(double value) {
  const std::string text = exact_text(value);
  return text.find_first_of(".e") == std::string::npos ? text + ".0" : text;
}

std::string wrapped_list(const std::vector<std::string>& items, const std::string& indent, const char* separator) {
  constexpr std::size_t kWidth = 92;
  std::string text;
  std::size_t width = indent.size();
  for (const std::string& item : items) {
    const bool breaks = width + item.size() > kWidth;
    if (!text.empty()) text += separator + (breaks ? '\n' + indent : " ");
    width = (breaks ? indent.size() : width) + display_width(item) + 2;
    text += item;
  }
  return text;
}

}  // namespace scorewright
