#include <algorithm>

#include "core/base/dates.h"
#include "core/base/strings.h"
#include "core/methods/prepare/formula.h"

namespace scorewright {
namespace {

using Op = Expression::Op;

/// A node's values. Words are numbers too: codes into `words`, which is sorted. A constant has a single cell.
struct Values {
  std::optional<ColumnType> type;  ///< None for `missing`, which suits any.
  std::vector<double> cells;
  std::vector<std::string> words;

  [[nodiscard]] double at(std::size_t row) const { return cells[cells.size() == 1 ? 0 : row]; }
};

Text name_of_type(ColumnType type) {
  return type == ColumnType::Number ? Text::tr("a number")
         : type == ColumnType::Date ? Text::tr("a date")
                                    : Text::tr("text");
}

void require_type(const Values& values, ColumnType type, const Expression& at) {
  if (values.type.value_or(type) == type) return;
  throw FormulaError(
      Text::tr("This is %1, where %2 is needed.").with(name_of_type(values.type.value_or(type)), name_of_type(type)),
      at.position, at.length);
}

double truth(bool condition) { return condition ? 1 : 0; }

/// Whole months, counted towards zero.
double months_between(double from, double to) {
  if (to < from) return -months_between(to, from);
  const CivilDate a = civil_from_days(from);
  const CivilDate b = civil_from_days(to);
  return 12 * (b.year - a.year) + b.month - a.month - (b.day < a.day ? 1 : 0);
}

/// Operators whose answer is missing if any operand is. Those of one operand ignore `b`.
double strict(Op op, double a, double b) {
  switch (op) {
    case Op::Negate:
      return -a;
    case Op::Add:
      return a + b;
    case Op::Subtract:
      return a - b;
    case Op::Multiply:
      return a * b;
    case Op::Divide:
      return a / b;
    case Op::Power:
      return std::pow(a, b);
    case Op::Equal:
      return truth(a == b);
    case Op::Unequal:
      return truth(a != b);
    case Op::Less:
      return truth(a < b);
    case Op::AtMost:
      return truth(a <= b);
    case Op::Greater:
      return truth(a > b);
    case Op::AtLeast:
      return truth(a >= b);
    case Op::Not:
      return truth(a == 0);
    case Op::Min:
      return std::min(a, b);
    case Op::Max:
      return std::max(a, b);
    case Op::Abs:
      return std::abs(a);
    case Op::Log:
      return std::log(a);
    case Op::Exp:
      return std::exp(a);
    case Op::Sqrt:
      return std::sqrt(a);
    case Op::Floor:
      return std::floor(a);
    case Op::Days:
      return b - a;
    case Op::Months:
      return months_between(a, b);
    case Op::Years:
      return std::trunc(months_between(a, b) / 12);
    case Op::Year:
      return civil_from_days(a).year;
    case Op::Month:
      return civil_from_days(a).month;
    default:
      return kMissing;
  }
}

/// `and` and `or` follow SQL: one operand can settle the answer although the other is missing.
double apply(Op op, double a, double b) {
  if (op == Op::IsMissing) return truth(is_missing(a));
  if (op == Op::Coalesce) return is_missing(a) ? b : a;
  if (op == Op::And && (a == 0 || b == 0)) return 0;
  if (op == Op::Or && (std::abs(a) > 0 || std::abs(b) > 0)) return 1;
  if (is_missing(a) || is_missing(b)) return kMissing;
  const double value = op == Op::And ? 1 : op == Op::Or ? 0 : strict(op, a, b);
  return std::isfinite(value) ? value + 0.0 : kMissing;
}

class Evaluator {
 public:
  explicit Evaluator(const Table& table) : table_(&table) {}

  Values of(const Expression& node) {
    switch (node.op) {
      case Op::Number:
        return {.type = ColumnType::Number, .cells = {node.number}};
      case Op::Date:
        return {.type = ColumnType::Date, .cells = {node.number}};
      case Op::Word:
        return {.type = ColumnType::Category,
                .cells = {trimmed(node.text).empty() ? kMissing : 0},
                .words = {std::string(trimmed(node.text))}};
      case Op::Missing:
        return {.cells = {kMissing}};
      case Op::Column:
        return column(node);
      case Op::If:
        return choice(node);
      case Op::In:
        return membership(node);
      default:
        return operation(node);
    }
  }

 private:
  [[nodiscard]] Values column(const Expression& node) const {
    const Column* found = table_->find(node.text);
    if (found == nullptr) {
      const auto nearest = nearest_name(node.text, table_->names());
      throw FormulaError(nearest ? Text::tr("There is no column \"%1\". Did you mean \"%2\"?").with(node.text, *nearest)
                                 : Text::tr("There is no column \"%1\". Text goes in single quotes.").with(node.text),
                         node.position, node.length);
    }
    Values values{
        .type = found->type(), .cells = {found->values().begin(), found->values().end()}, .words = found->levels()};
    for (const LevelCode code : found->codes()) values.cells.push_back(code == kMissingLevel ? kMissing : code);
    return values;
  }

  /// Gives two operands one type and, if they are text, one list of words.
  static void unify(Values& a, Values& b, const Expression& at) {
    if (a.type) require_type(b, *a.type, at);
    a.type = b.type = a.type ? a.type : b.type;
    if (a.words == b.words) return;
    std::vector<std::string> words;
    std::ranges::set_union(a.words, b.words, std::back_inserter(words));
    for (Values* side : {&a, &b}) {
      std::vector<double> code_of(side->words.size());
      std::ranges::transform(side->words, code_of.begin(), [&](const std::string& word) {
        return static_cast<double>(std::ranges::lower_bound(words, word) - words.begin());
      });
      for (double& cell : side->cells) cell = is_missing(cell) ? cell : code_of[static_cast<std::size_t>(cell)];
      side->words = words;
    }
  }

  [[nodiscard]] std::vector<double> combine(Op op, const Values& a, const Values& b) const {
    std::vector<double> cells(a.cells.size() == 1 && b.cells.size() == 1 ? 1 : table_->rows());
    for (std::size_t row = 0; row < cells.size(); ++row) cells[row] = apply(op, a.at(row), b.at(row));
    return cells;
  }

  Values choice(const Expression& node) {
    const Values condition = of(node.operands[0]);
    require_type(condition, ColumnType::Number, node.operands[0]);
    Values when_true = of(node.operands[1]);
    Values when_false = of(node.operands[2]);
    unify(when_true, when_false, node.operands[2]);
    std::vector<double> cells(table_->rows());
    for (std::size_t row = 0; row < cells.size(); ++row) {
      cells[row] = is_missing(condition.at(row)) ? kMissing
                   : condition.at(row) != 0      ? when_true.at(row)
                                                 : when_false.at(row);
    }
    return {.type = when_true.type, .cells = std::move(cells), .words = std::move(when_true.words)};
  }

  Values membership(const Expression& node) {
    Values subject = of(node.operands[0]);
    Values found{.type = ColumnType::Number, .cells = {0}};
    for (const Expression& operand : std::span(node.operands).subspan(1)) {
      Values member = of(operand);
      unify(subject, member, operand);
      found.cells = combine(Op::Or, found, {.cells = combine(Op::Equal, subject, member)});
    }
    return found;
  }

  /// Checks the operands' types, and returns that of the answer.
  static std::optional<ColumnType> type_of(Op op, Values& a, Values& b, const Expression& first,
                                           const Expression& second) {
    const bool compares = op >= Op::Equal && op <= Op::AtLeast;
    if (op == Op::IsMissing) return ColumnType::Number;
    if (compares || op == Op::Coalesce || op == Op::Min || op == Op::Max) {
      unify(a, b, second);
      if (a.type == ColumnType::Category && op != Op::Equal && op != Op::Unequal && op != Op::Coalesce) {
        require_type(a, ColumnType::Number, first);
      }
      return compares ? ColumnType::Number : a.type;
    }
    const bool shifts_date = (op == Op::Add || op == Op::Subtract) && a.type == ColumnType::Date;
    const bool on_dates = op >= Op::Days || (shifts_date && op == Op::Subtract && b.type == ColumnType::Date);
    require_type(a, on_dates || shifts_date ? ColumnType::Date : ColumnType::Number, first);
    require_type(b, on_dates ? ColumnType::Date : ColumnType::Number, second);
    return shifts_date && !on_dates ? ColumnType::Date : ColumnType::Number;
  }

  Values operation(const Expression& node) {
    Values left = of(node.operands[0]);
    for (std::size_t i = 1; i < std::max<std::size_t>(node.operands.size(), 2); ++i) {
      const bool unary = node.operands.size() == 1;
      Values right = unary ? Values{.cells = {0}} : of(node.operands[i]);
      left.type = type_of(node.op, left, right, node.operands[0], node.operands[unary ? 0 : i]);
      left.cells = combine(node.op, left, right);
    }
    if (left.type != ColumnType::Category) left.words.clear();
    if (left.type == ColumnType::Date) {
      // The years 1 to 9999.
      for (double& day : left.cells) day = day >= -719'162 && day <= 2'932'896 ? std::floor(day) : kMissing;
    }
    return left;
  }

  const Table* table_;
};

}  // namespace

Column evaluate(const Expression& formula, const Table& table) {
  Values values = Evaluator(table).of(formula);
  if (values.cells.size() != table.rows()) values.cells = std::vector(table.rows(), values.cells.front());
  if (values.type != ColumnType::Category) {
    return Column::numbers({}, std::move(values.cells), values.type.value_or(ColumnType::Number));
  }
  std::vector<LevelCode> codes(values.cells.size());
  std::ranges::transform(values.cells, codes.begin(),
                         [](double cell) { return is_missing(cell) ? kMissingLevel : static_cast<LevelCode>(cell); });
  return Column::categories({}, std::move(codes), std::move(values.words));
}

std::vector<std::uint8_t> rows_meeting(const Expression& condition, const Table& table) {
  const Column answers = evaluate(condition, table);
  if (answers.type() != ColumnType::Number ||
      !std::ranges::all_of(answers.values(), [](double x) { return x == 0 || x == 1 || is_missing(x); })) {
    throw FormulaError(Text::tr("A filter must be a condition, such as age >= 18."), condition.position,
                       condition.length);
  }
  std::vector<std::uint8_t> keep(answers.size());
  std::ranges::transform(answers.values(), keep.begin(), [](double answer) { return answer == 1; });
  return keep;
}

std::vector<std::pair<std::string, const Column*>> absent_levels(const Expression& formula, const Table& table) {
  std::vector<std::pair<std::string, const Column*>> absent;
  const auto named = std::ranges::find(formula.operands, Op::Column, &Expression::op);
  const bool compares = formula.op == Op::Equal || formula.op == Op::Unequal || formula.op == Op::In;
  const Column* column = compares && named != formula.operands.end() ? table.find(named->text) : nullptr;
  for (const Expression& operand : formula.operands) {
    if (column != nullptr && operand.op == Op::Word && !contains(column->levels(), trimmed(operand.text))) {
      absent.emplace_back(operand.text, column);
    }
    std::ranges::move(absent_levels(operand, table), std::back_inserter(absent));
  }
  return absent;
}

}  // namespace scorewright
