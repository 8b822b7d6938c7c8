#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/error.h"
#include "core/data/table.h"

namespace scorewright {

inline constexpr std::size_t kMostFormulaBytes = 20'000;
inline constexpr std::size_t kMostFormulaDepth = 200;

/// A formula's syntax tree.
struct Expression {
  enum class Op : std::uint8_t {
    Number,
    Word,
    Missing,
    Column,
    Negate,
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
    In,
    IsMissing,
    Not,
    And,
    Or,
    If,
    Min,
    Max,
    Abs,
    Log,
    Exp,
    Sqrt,
    Floor,
    Coalesce,
    Date,
    Days,
    Months,
    Years,
    Year,
    Month,
  };
  Op op = Op::Missing;
  double number = 0;
  std::string text;  ///< A word, or a column's name.
  std::vector<Expression> operands;
  /// The bytes of the source that an error about this node points at.
  std::size_t position = 0;
  std::size_t length = 0;
  std::size_t depth = 1;
};

/// A fault at a place in a formula.
class FormulaError : public InputError {
 public:
  FormulaError(const Text& problem, std::size_t position, std::size_t length)
      : InputError(problem), position_(position), length_(length) {}
  [[nodiscard]] std::size_t position() const { return position_; }
  [[nodiscard]] std::size_t length() const { return length_; }
  /// The message with the place: the character's number, and the text from there.
  [[nodiscard]] Text located_in(std::string_view source) const;

 private:
  std::size_t position_;
  std::size_t length_;
};

/// Throws a `FormulaError`.
Expression parse_formula(std::string_view source);

/// One value for each row. A condition gives 1, 0 or missing. Whatever has no finite value, such as a division by
/// zero, is missing, and so is whatever depends on a missing value. Throws a `FormulaError` for an unknown column or
/// a wrong type, even if the table has no rows.
Column evaluate(const Expression& formula, const Table& table);

/// Whether each row meets a condition. A row for which it is missing does not. Throws a `FormulaError`.
std::vector<std::uint8_t> rows_meeting(const Expression& condition, const Table& table);

/// The columns that it reads, as spelt in it, each once.
std::vector<std::string> columns_in(const Expression& formula);
/// The words that it compares with a column in which they never occur, each with that column.
std::vector<std::pair<std::string, const Column*>> absent_levels(const Expression& formula, const Table& table);
bool mentions_number(const Expression& formula, double number);

/// A column's name as a formula must write it: in double quotes, unless it is a plain word.
std::string formula_name(const std::string& name);
/// The keywords, and the functions with their opening brackets, for completion.
std::vector<std::string> formula_words();

}  // namespace scorewright
