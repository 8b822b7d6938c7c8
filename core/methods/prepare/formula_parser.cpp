#include <algorithm>
#include <array>
#include <utility>

#include "core/base/dates.h"
#include "core/base/strings.h"
#include "core/methods/prepare/formula.h"

namespace scorewright {
namespace {

using Op = Expression::Op;
using namespace std::string_view_literals;

struct Function {
  std::string_view name;
  Op op;
  std::size_t least;
  std::size_t most;
};
constexpr std::array<Function, 15> kFunctions{{{"min", Op::Min, 2, 50},
                                               {"max", Op::Max, 2, 50},
                                               {"abs", Op::Abs, 1, 1},
                                               {"log", Op::Log, 1, 1},
                                               {"exp", Op::Exp, 1, 1},
                                               {"sqrt", Op::Sqrt, 1, 1},
                                               {"floor", Op::Floor, 1, 1},
                                               {"coalesce", Op::Coalesce, 2, 50},
                                               {"missing", Op::IsMissing, 1, 1},
                                               {"date", Op::Date, 1, 1},
                                               {"days", Op::Days, 2, 2},
                                               {"months", Op::Months, 2, 2},
                                               {"years", Op::Years, 2, 2},
                                               {"year", Op::Year, 1, 1},
                                               {"month", Op::Month, 1, 1}}};
constexpr std::array kKeywords{"if"sv, "then"sv, "else"sv, "and"sv, "or"sv, "not"sv, "is"sv, "in"sv, "missing"sv};

using Operator = std::pair<std::string_view, Op>;
constexpr std::array<Operator, 8> kComparisons{{{"=", Op::Equal},
                                                {"==", Op::Equal},
                                                {"<>", Op::Unequal},
                                                {"!=", Op::Unequal},
                                                {"<", Op::Less},
                                                {"<=", Op::AtMost},
                                                {">", Op::Greater},
                                                {">=", Op::AtLeast}}};

bool is_name_character(char c) {
  return c == '_' || is_digit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') ||
         static_cast<unsigned char>(c) >= 0x80;
}

struct Token {
  enum class Kind : std::uint8_t { End, Number, Word, Name, QuotedName, Sign };
  Kind kind = Kind::End;
  std::string text;  ///< A keyword has the kind `Sign`, and is in lower case.
  std::size_t position = 0;
  std::size_t length = 0;
};

Token quoted_token(std::string_view source, std::size_t start) {
  const char quote = source[start];
  Token token{.kind = quote == '\'' ? Token::Kind::Word : Token::Kind::QuotedName, .position = start};
  for (std::size_t i = start + 1; i < source.size(); ++i) {
    const bool at_quote = source[i] == quote;
    if (at_quote) ++i;
    if (at_quote && (i == source.size() || source[i] != quote)) {
      token.length = i - start;
      return token;
    }
    token.text += source[i];
  }
  throw FormulaError(Text::tr("This quote is never closed."), start, source.size() - start);
}

Token token_at(std::string_view source, std::size_t start) {
  start = std::min(source.find_first_not_of(" \t\r\n", start), source.size());
  if (start == source.size()) return {.position = start};
  const char first = source[start];
  if (first == '"' || first == '\'' || first == '`') return quoted_token(source, start);
  const bool number = is_digit(first) || first == '.';
  std::size_t end = start + 1;
  const auto in_exponent = [&] {
    return number && (source[end] == '-' || source[end] == '+') && (source[end - 1] == 'e' || source[end - 1] == 'E');
  };
  if (number || is_name_character(first)) {
    while (end < source.size() && (is_name_character(source[end]) || source[end] == '.' || in_exponent())) ++end;
  } else if (contains(std::array{"<="sv, ">="sv, "<>"sv, "!="sv, "=="sv}, source.substr(start, 2))) {
    ++end;
  }
  const std::string text(source.substr(start, end - start));
  const bool keyword = contains(kKeywords, folded(text));
  return {.kind = number                                 ? Token::Kind::Number
                  : is_name_character(first) && !keyword ? Token::Kind::Name
                                                         : Token::Kind::Sign,
          .text = keyword ? folded(text) : text,
          .position = start,
          .length = end - start};
}

/// Recursive descent, from the loosest binding to the tightest: or, and, not, comparison, sum, product, sign, power.
class Parser {
 public:
  explicit Parser(std::string_view source) : source_(source), next_(token_at(source, 0)) {}

  Expression whole() {
    Expression formula = any();
    if (next_.kind != Token::Kind::End) refuse(Text::tr("An operator is expected here."), next_);
    return formula;
  }

 private:
  [[noreturn]] static void refuse(const Text& problem, const Token& at) {
    throw FormulaError(problem, at.position, at.length);
  }
  [[noreturn]] static void refuse_depth(const Token& at) {
    refuse(Text::tr("The formula is nested deeper than the limit of %1 levels.").with(kMostFormulaDepth), at);
  }

  Token take() { return std::exchange(next_, token_at(source_, next_.position + next_.length)); }
  [[nodiscard]] bool sees(std::string_view sign) const { return next_.kind == Token::Kind::Sign && next_.text == sign; }
  bool accept(std::string_view sign) {
    if (!sees(sign)) return false;
    take();
    return true;
  }
  void expect(std::string_view sign) {
    if (!accept(sign)) refuse(Text::tr("\"%1\" is expected here.").with(sign), next_);
  }

  static Expression node_of(Op op, const Token& token, std::vector<Expression> operands) {
    Expression result{.op = op, .operands = std::move(operands), .position = token.position, .length = token.length};
    for (const Expression& operand : result.operands) result.depth = std::max(result.depth, operand.depth + 1);
    if (result.depth > kMostFormulaDepth) refuse_depth(token);
    return result;
  }

  template <class... Operands>
  static Expression node(Op op, const Token& token, Operands... operands) {
    std::vector<Expression> list;
    (list.push_back(std::move(operands)), ...);
    return node_of(op, token, std::move(list));
  }

  /// Every recursive call passes through here, which limits the depth of the stack during parsing.
  Expression nested(Expression (Parser::*rule)()) {
    if (++nesting_ > kMostFormulaDepth) refuse_depth(next_);
    Expression inner = (this->*rule)();
    --nesting_;
    return inner;
  }

  Expression chain(std::initializer_list<Operator> operators, Expression (Parser::*operand)()) {
    Expression left = (this->*operand)();
    while (true) {
      const auto* const found =
          std::ranges::find_if(operators, [&](const Operator& entry) { return sees(entry.first); });
      if (found == operators.end()) return left;
      const Token token = take();
      left = node(found->second, token, std::move(left), (this->*operand)());
    }
  }

  Expression any() { return chain({{"or", Op::Or}}, &Parser::conjunction); }
  Expression conjunction() { return chain({{"and", Op::And}}, &Parser::negation); }
  Expression sum() { return chain({{"+", Op::Add}, {"-", Op::Subtract}}, &Parser::product); }
  Expression product() { return chain({{"*", Op::Multiply}, {"/", Op::Divide}}, &Parser::signed_term); }

  Expression negation() {
    const Token token = next_;
    return accept("not") ? node(Op::Not, token, nested(&Parser::negation)) : comparison();
  }

  [[nodiscard]] std::optional<Op> comparison_ahead() const {
    const auto* const found =
        std::ranges::find_if(kComparisons, [&](const Operator& entry) { return sees(entry.first); });
    return found == kComparisons.end() ? std::nullopt : std::optional(found->second);
  }

  Expression comparison() {
    Expression left = sum();
    const Token token = next_;
    if (const auto op = comparison_ahead()) {
      take();
      Expression right = sum();
      if (left.op == Op::Missing || right.op == Op::Missing) {
        refuse(Text::tr("Nothing compares with missing. Write: x is missing."), token);
      }
      if (comparison_ahead()) refuse(Text::tr("Comparisons cannot be chained. Join them with \"and\"."), next_);
      return node(*op, token, std::move(left), std::move(right));
    }
    const bool tests_missing = accept("is");
    const bool negated = accept("not");
    if (!tests_missing && !negated && !sees("in")) return left;
    expect(tests_missing ? "missing" : "in");
    std::vector<Expression> operands = tests_missing ? std::vector<Expression>() : arguments();
    operands.insert(operands.begin(), std::move(left));
    Expression test = node_of(tests_missing ? Op::IsMissing : Op::In, token, std::move(operands));
    return negated ? node(Op::Not, token, std::move(test)) : std::move(test);
  }

  Expression signed_term() {
    const Token token = next_;
    if (accept("-")) return node(Op::Negate, token, nested(&Parser::signed_term));
    if (accept("+")) return nested(&Parser::signed_term);
    Expression base = primary();
    const Token power = next_;
    return accept("^") ? node(Op::Power, power, std::move(base), nested(&Parser::signed_term)) : std::move(base);
  }

  std::vector<Expression> arguments() {
    expect("(");
    std::vector<Expression> list;
    list.push_back(nested(&Parser::any));
    while (accept(",")) list.push_back(nested(&Parser::any));
    expect(")");
    return list;
  }

  Expression call(const Token& name) {
    const auto* const function = std::ranges::find(kFunctions, folded(name.text), &Function::name);
    if (function == kFunctions.end()) {
      std::vector<std::string> names(kFunctions.size());
      std::ranges::transform(kFunctions, names.begin(), &Function::name);
      refuse(Text::tr("There is no function \"%1\". The functions are %2.")
                 .with(name.text, Text::names(names, names.size())),
             name);
    }
    std::vector<Expression> list = arguments();
    if (list.size() < function->least || list.size() > function->most) {
      refuse((function->least == function->most ? Text::tr("The number of arguments of %1 must be %2.")
                                                : Text::tr("The number of arguments of %1 must be from %2 to %3."))
                 .with(function->name, function->least, function->most),
             name);
    }
    if (function->op != Op::Date) return node_of(function->op, name, std::move(list));
    const auto day = list[0].op == Op::Word ? parse_iso_date(list[0].text) : std::nullopt;
    if (!day) refuse(Text::tr("Write a date as date('2024-01-31')."), name);
    return {.op = Op::Date, .number = *day, .position = name.position, .length = name.length};
  }

  Expression choice(const Token& token) {
    Expression condition = nested(&Parser::any);
    expect("then");
    Expression when_true = nested(&Parser::any);
    expect("else");
    return node(Op::If, token, std::move(condition), std::move(when_true), nested(&Parser::any));
  }

  Expression primary() {
    const Token token = take();
    const auto is = [&](std::string_view sign) { return token.kind == Token::Kind::Sign && token.text == sign; };
    if ((token.kind == Token::Kind::Name || is("missing")) && sees("(")) return call(token);
    if (is("if")) return choice(token);
    if (is("missing")) return node(Op::Missing, token);
    if (is("(")) {
      Expression inner = nested(&Parser::any);
      expect(")");
      return inner;
    }
    if (token.kind == Token::Kind::Sign || token.kind == Token::Kind::End) {
      refuse(Text::tr("A value is expected here."), token);
    }
    Expression leaf = node(token.kind == Token::Kind::Number ? Op::Number
                           : token.kind == Token::Kind::Word ? Op::Word
                                                             : Op::Column,
                           token);
    leaf.text = token.text;
    if (leaf.op != Op::Number) return leaf;
    const auto number = parse_number(token.text);
    if (!number) refuse(Text::tr("This is not a number. A name that begins with a digit needs double quotes."), token);
    leaf.number = *number;
    return leaf;
  }

  std::string_view source_;
  Token next_;
  std::size_t nesting_ = 0;
};

void collect_columns(const Expression& formula, std::vector<std::string>& names) {
  if (formula.op == Op::Column && !contains(names, formula.text)) names.push_back(formula.text);
  for (const Expression& operand : formula.operands) collect_columns(operand, names);
}

}  // namespace

Text FormulaError::located_in(std::string_view source) const {
  if (position_ >= source.size()) return Text::tr("At its end: %1").with(message());
  const auto characters = std::ranges::count_if(source.substr(0, position_),
                                                [](char c) { return (static_cast<unsigned char>(c) & 0xC0U) != 0x80; });
  return Text::tr("At character %1 (%2): %3").with(characters + 1, shortened(source.substr(position_), 20), message());
}

Expression parse_formula(std::string_view source) {
  if (source.size() > kMostFormulaBytes) {
    throw FormulaError(Text::tr("The formula is longer than the limit of %1 bytes.").with(kMostFormulaBytes), 0, 0);
  }
  if (!is_utf8(source)) throw FormulaError(Text::tr("The formula is not valid text."), source.size(), 0);
  return Parser(source).whole();
}

std::vector<std::string> columns_in(const Expression& formula) {
  std::vector<std::string> names;
  collect_columns(formula, names);
  return names;
}

bool mentions_number(const Expression& formula, double number) {
  return (formula.op == Op::Number && formula.number == std::abs(number)) ||
         std::ranges::any_of(formula.operands,
                             [&](const Expression& operand) { return mentions_number(operand, number); });
}

std::string formula_name(const std::string& name) {
  const bool plain = !name.empty() && !is_digit(name[0]) && std::ranges::all_of(name, is_name_character) &&
                     !contains(kKeywords, folded(name));
  return plain ? name : double_quoted(name);
}

std::vector<std::string> formula_words() {
  std::vector<std::string> words(kKeywords.begin(), kKeywords.end());
  for (const Function& function : kFunctions) words.push_back(std::string(function.name) + '(');
  return words;
}

}  // namespace scorewright
