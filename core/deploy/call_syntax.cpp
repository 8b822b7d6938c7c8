#include "core/deploy/call_syntax.h"

#include <algorithm>
#include <map>
#include <ranges>

#include "core/deploy/printing.h"

namespace scorewright {

using Op = Expression::Op;

std::string_view helper_for(const Term& term) {
  static const std::map<Op, std::string_view> of_numbers{
      {Op::Divide, "divide"},   {Op::Power, "power"},      {Op::Equal, "equal"},
      {Op::Unequal, "unequal"}, {Op::Less, "less"},        {Op::AtMost, "at_most"},
      {Op::Greater, "greater"}, {Op::AtLeast, "at_least"}, {Op::IsMissing, "is_missing"},
      {Op::Not, "negation"},    {Op::And, "both"},         {Op::Or, "either"},
      {Op::If, "choose"},       {Op::Min, "least"},        {Op::Max, "greatest"},
      {Op::Abs, "magnitude"},   {Op::Log, "log"},          {Op::Exp, "exp"},
      {Op::Sqrt, "sqrt"},       {Op::Floor, "floor"},      {Op::Coalesce, "coalesce"},
      {Op::Year, "year"},       {Op::Month, "month"},      {Op::Days, "day"}};
  static const std::map<Op, std::string_view> of_text{{Op::Equal, "equal_text"},
                                                      {Op::Unequal, "unequal_text"},
                                                      {Op::IsMissing, "is_missing_text"},
                                                      {Op::If, "choose_text"},
                                                      {Op::Coalesce, "coalesce_text"}};
  const auto& helpers = !term.operands.empty() && term.operands.back().is_text() ? of_text : of_numbers;
  const auto found = helpers.find(term.op);
  return found == helpers.end() ? "" : found->second;
}

std::vector<std::string_view> code_of_used(std::span<const Helper> all, std::set<std::string_view> used) {
  for (std::size_t i = all.size(); i-- > 0;) {
    if (used.contains(all[i].name)) used.insert(all[i].needs);
  }
  std::vector<std::string_view> code;
  for (const Helper& helper : all) {
    if (used.contains(helper.name)) code.push_back(helper.code);
  }
  return code;
}

std::string CallSyntax::call(std::string_view helper, const std::string& arguments) {
  used_.insert(helper);
  return spelling_.prefix + std::string(helper) + '(' + arguments + ')';
}

std::vector<std::string> CallSyntax::members(const Case& line) const {
  std::vector<std::string> items;
  std::ranges::transform(line.numbers, std::back_inserter(items), real_literal);
  std::ranges::transform(line.words, std::back_inserter(items), spelling_.quoted);
  return items;
}

std::string CallSyntax::term(const Term& term) {
  if (term.op == Op::Number) return real_literal(term.number);
  if (term.op == Op::Word) return spelling_.quoted(term.word);
  if (term.op == Op::Missing) return term.is_text() ? spelling_.missing_text : spelling_.missing_number;
  if (term.op == Op::Column) return steps_->steps[term.step].id;
  const std::string_view helper = helper_for(term);
  const std::string between = !helper.empty()            ? ", "
                              : term.op == Op::Subtract  ? " - "
                              : term.op == Op::Multiply  ? " * "
                              : term.operands.size() > 2 ? '\n' + indent_ + "+ "
                                                         : " + ";
  std::string text = term.op == Op::Negate ? "-" : "";
  for (std::size_t i = 0; i < term.operands.size(); ++i) {
    const std::string operand = this->term(term.operands[i]);
    if (i > 0) text += between;
    text += helper.empty() && helper_for(term.operands[i]).empty() && needs_brackets(term, i) ? '(' + operand + ')'
                                                                                              : operand;
  }
  return helper.empty() ? text : call(helper, text);
}

std::string CallSyntax::formula(const ScoringStep& step, const std::string& indent) {
  indent_ = indent;
  const Op op = step.term.op;
  const std::string text = term(step.term);
  if (&step == &steps_->steps[steps_->score]) return op == Op::Add ? '(' + text + ')' : text;
  return op == Op::Add || op == Op::Subtract || op == Op::Multiply ? call("finite", text) : text;
}

}  // namespace scorewright
