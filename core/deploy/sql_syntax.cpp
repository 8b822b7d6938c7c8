#include "core/deploy/sql_syntax.h"

#include <algorithm>
#include <map>

#include <fmt/format.h>
#include <unicode/unistr.h>

#include "core/base/strings.h"
#include "core/deploy/printing.h"

namespace scorewright {
namespace {

using Op = Expression::Op;

/// Whether a term is a comparison or a logical operation, and so gives 1, 0 or missing.
bool is_condition(const Term& term) { return term.op >= Op::Equal && term.op <= Op::Or; }

/// One spelling for each dialect, in their order.
using Spellings = std::array<const char*, 5>;

std::string spelt(Dialect dialect, const Spellings& spellings, const std::string& a, const std::string& b = {}) {
  return fmt::format(fmt::runtime(spellings.at(static_cast<std::size_t>(dialect))), a, b);
}

std::string enclosed(std::string_view text, char open, char close) {
  std::string result(1, open);
  for (const char c : text) result.append(c == close ? 2 : 1, c);
  return result + close;
}

/// Each UTF-16 unit that is not plain ASCII, or is among `special`, becomes `escape` and four hexadecimal digits.
std::string escaped(std::string_view text, std::string_view special, const char* escape) {
  const icu::UnicodeString units = icu::UnicodeString::fromUTF8({text.data(), static_cast<std::int32_t>(text.size())});
  std::string result;
  for (std::int32_t i = 0; i < units.length(); ++i) {
    const unsigned unit = units.charAt(i);
    const bool plain = unit >= ' ' && unit < 0x7F && !contains(special, static_cast<char>(unit));
    result += plain ? std::string(1, static_cast<char>(unit)) : fmt::format("{}{:04X}", escape, unit);
  }
  return result;
}

/// Oracle allows 1,000 items in a list, and SQLite about 100 arguments to a function.
std::vector<std::vector<std::string>> in_parts(const std::vector<std::string>& items, std::size_t most) {
  std::vector<std::vector<std::string>> parts;
  for (const std::string& item : items) {
    if (parts.empty() || parts.back().size() == most) parts.emplace_back();
    parts.back().push_back(item);
  }
  return parts;
}

/// Oracle stores ordinary names in capitals, and quotes would make it look for the small letters.
std::string oracle_name(std::string_view name) {
  constexpr std::string_view kSqlKeywords =
      " ACCESS ADD ALL ALTER AND ANY AS ASC AUDIT BETWEEN BY CHAR CHECK CLUSTER COLUMN COLUMN_VALUE COMMENT COMPRESS "
      "CONNECT CREATE CURRENT DATE DECIMAL DEFAULT DELETE DESC DISTINCT DROP ELSE EXCLUSIVE EXISTS FILE FLOAT FOR FROM "
      "GRANT GROUP HAVING IDENTIFIED IMMEDIATE IN INCREMENT INDEX INITIAL INSERT INTEGER INTERSECT INTO IS LEVEL LIKE "
      "LOCK LONG MAXEXTENTS MINUS MLSLABEL MODE MODIFY NESTED_TABLE_ID NOAUDIT NOCOMPRESS NOT NOWAIT NULL NUMBER OF "
      "OFFLINE ON ONLINE OPTION OR ORDER PCTFREE PRIOR PUBLIC RAW RENAME RESOURCE REVOKE ROW ROWID ROWNUM ROWS SELECT "
      "SESSION SET SHARE SIZE SMALLINT START SUCCESSFUL SYNONYM SYSDATE TABLE THEN TO TRIGGER UID UNION UNIQUE UPDATE "
      "USER VALIDATE VALUES VARCHAR VARCHAR2 VIEW WHENEVER WHERE WITH ";
  std::string capitals(name);
  std::ranges::transform(capitals, capitals.begin(),
                         [](char c) { return c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c; });
  const auto is_letter = [](char c) { return c >= 'A' && c <= 'Z'; };
  if (!is_letter(capitals.front()) ||
      !std::ranges::all_of(capitals, [&](char c) { return is_letter(c) || is_digit(c) || c == '_'; })) {
    return enclosed(name, '"', '"');
  }
  return kSqlKeywords.find(' ' + capitals + ' ') == std::string_view::npos ? std::string(name)
                                                                           : enclosed(capitals, '"', '"');
}

}  // namespace

std::string SqlSyntax::name(std::string_view name) const {
  if (name.empty() || contains(name, '\0') || (dialect_ == Dialect::Oracle && contains(name, '"')) ||
      (dialect_ == Dialect::Spark && name.find("${") != std::string_view::npos)) {
    throw InputError(
        Text::tr("The name \"%1\" cannot be written in this dialect of SQL (%2).").with(name, name_of(dialect_)));
  }
  if (dialect_ == Dialect::Oracle) return oracle_name(name);
  return dialect_ == Dialect::SqlServer ? enclosed(name, '[', ']')
         : dialect_ == Dialect::Spark   ? enclosed(name, '`', '`')
                                        : enclosed(name, '"', '"');
}

std::string SqlSyntax::table(std::string_view name) const {
  const std::size_t point = name.find('.');
  return point == std::string_view::npos ? this->name(name)
                                         : this->name(name.substr(0, point)) + '.' + table(name.substr(point + 1));
}

std::string SqlSyntax::text(std::string_view text) const {
  if (contains(text, '\0')) {
    throw InputError(Text::tr("The value \"%1\" holds a zero byte, which SQL cannot express.").with(text));
  }
  switch (dialect_) {
    case Dialect::Spark:
      // Spark would put a variable's value in place of ${name}.
      return '\'' + escaped(text, "'\\$", "\\u") + '\'';
    case Dialect::Oracle: {
      // SQL*Plus would ask for the value of &name.
      const std::string safe = escaped(text, "\\&", "\\");
      return safe == text ? 'N' + enclosed(text, '\'', '\'') : "UNISTR(" + enclosed(safe, '\'', '\'') + ')';
    }
    case Dialect::SqlServer: {
      // A backslash before a line break would join the lines.
      std::string literal;
      for (const char c : enclosed(text, '\'', '\'')) {
        literal += c == '\n' || c == '\r' ? fmt::format("' + NCHAR({:d}) + N'", c) : std::string(1, c);
      }
      return 'N' + literal;
    }
    default:
      return enclosed(text, '\'', '\'');
  }
}

std::string SqlSyntax::real(double value) const {
  const std::string digits = exact_text(value);
  const bool exponent = contains(digits, 'e');
  return spelt(dialect_,
               {"{1}", value < 0 ? "({0})::float8" : "{0}::float8", exponent ? "{0}" : "{0}e0", "{0}d", "{0}D"}, digits,
               real_literal(value));
}

std::string SqlSyntax::constant(double value) const {
  // In an expression with a double, a small integer literal is exact in every dialect, and PostgreSQL converts any
  // decimal correctly.
  return dialect_ == Dialect::Postgresql || (value == std::floor(value) && std::abs(value) < 1e9) ? exact_text(value)
                                                                                                  : real(value);
}

std::string SqlSyntax::as_double(const std::string& value) const {
  return spelt(dialect_,
               {"CAST({} AS REAL)", "CAST({} AS float8)", "CAST({} AS FLOAT)", "CAST({} AS BINARY_DOUBLE)",
                "CAST({} AS DOUBLE)"},
               value);
}

std::string SqlSyntax::whole(const std::string& number) const {
  return spelt(dialect_,
               {"CAST({} AS INTEGER)", "CAST({} AS bigint)", "CAST({} AS BIGINT)", "CAST({} AS NUMBER(18))",
                "CAST({} AS BIGINT)"},
               number);
}

std::string SqlSyntax::input(const ScoringStep& step) const {
  const std::string column = "t." + name(step.title);
  if (step.type == ColumnType::Number) {
    // SQLite keeps text in a column of numbers, and would cast NA to 0 and 12% to 12.
    return spelt(dialect_,
                 {"CASE WHEN typeof({1}) <> 'text' THEN {0} WHEN {1} GLOB '*[0-9]%' THEN CAST(trim({1}, ' %') || 'e-2' "
                  "AS REAL)\n      WHEN {1} GLOB '*[0-9]*' AND {1} NOT GLOB '*[^ 0-9.eE+-]*' THEN {0} END",
                  "NULLIF({0}, 'NaN')", "{0}", "NANVL({0}, NULL)", "NANVL({0}, NULL)"},
                 as_double(column), column);
  }
  if (step.type == ColumnType::Date) {
    return spelt(
        dialect_,
        {"julianday(substr({}, 1, 10)) - 2440587.5", "CAST(CAST({} AS date) - DATE '1970-01-01' AS float8)",
         "CAST(DATEDIFF(DAY, '19700101', CAST({} AS DATE)) AS FLOAT)",
         "CAST(TRUNC({}) - DATE '1970-01-01' AS BINARY_DOUBLE)", "CAST(DATEDIFF({}, DATE '1970-01-01') AS DOUBLE)"},
        column);
  }
  // Oracle's empty string is NULL already. SQL Server would otherwise ignore case.
  return spelt(
      dialect_,
      {"NULLIF(trim({0}, char(32, 9, 13, 10, 160)), '')", R"(NULLIF(btrim(CAST({0} AS text), E' \t\r\n\u00A0'), ''))",
       "NULLIF(TRIM(N' ' + NCHAR(9) + NCHAR(13) + NCHAR(10) + NCHAR(160) FROM CAST({0} AS NVARCHAR(4000))), N'') "
       "COLLATE Latin1_General_100_BIN2",
       R"(LTRIM(RTRIM(TO_NCHAR({0}), UNISTR(' \0009\000D\000A\00A0')), UNISTR(' \0009\000D\000A\00A0')))",
       R"(NULLIF(TRIM(BOTH ' \t\r\n\u00A0' FROM CAST({0} AS STRING)), ''))"},
      column);
}

std::string SqlSyntax::test(const Case& line, const std::string& subject) const {
  if (line.test == Case::Test::Missing) return subject + " IS NULL";
  std::vector<std::string> members;
  members.reserve(line.numbers.size() + line.words.size());
  for (const double number : line.numbers) members.push_back(constant(number));
  for (const std::string& word : line.words) members.push_back(text(word));
  if (members.size() == 1) return subject + (line.test == Case::Test::Below ? " < " : " = ") + members.front();
  std::string tests;
  for (const std::vector<std::string>& part : in_parts(members, 1000)) {
    tests +=
        fmt::format("{}{} IN ({})", tests.empty() ? "" : "\n        OR ", subject, wrapped_list(part, "          "));
  }
  return tests;
}

std::string SqlSyntax::lookup(const ScoringStep& step) const {
  // Points read best as plain integers. Anything else stays a double, so that no engine divides it as an integer.
  const bool integers = std::ranges::all_of(step.cases, [](const Case& line) {
    return line.result.op == Op::Number && line.result.number == std::floor(line.result.number) &&
           std::abs(line.result.number) < 1e6;
  });
  const auto result = [&](const Term& value) { return integers ? exact_text(value.number) : term(value); };
  if (step.cases.size() == 1) return result(step.cases.front().result);
  std::string text = "CASE\n";
  for (const Case& line : step.cases) {
    text += line.test == Case::Test::Otherwise ? "      ELSE " : "      WHEN " + test(line, term(step.term)) + " THEN ";
    text += result(line.result) + (line.remark.empty() ? "" : "  -- " + line.remark) + '\n';
  }
  return text + "    END";
}

std::string SqlSyntax::value(const ScoringStep& step) const {
  return step.kind == ScoringStep::Kind::Input    ? input(step)
         : step.kind == ScoringStep::Kind::Lookup ? lookup(step)
                                                  : term(step.term);
}

std::string SqlSyntax::greatest(const std::vector<std::string>& items) const {
  if (items.size() == 1) return items.front();
  std::vector<std::string> parts;
  if (dialect_ == Dialect::SqlServer) {
    for (const std::string& item : items) parts.push_back('(' + item + ')');
    return "(SELECT MAX(k) FROM (VALUES " + wrapped_list(parts, "      ") + ") AS ranked (k))";
  }
  for (const std::vector<std::string>& part : in_parts(items, 90)) {
    parts.push_back(part.size() == 1
                        ? part.front()
                        : (dialect_ == Dialect::Sqlite ? "max(" : "GREATEST(") + wrapped_list(part, "      ") + ')');
  }
  return greatest(parts);
}

std::string SqlSyntax::calendar(Op part, const std::string& days) const {
  const std::string word = part == Op::Year ? "YEAR" : part == Op::Month ? "MONTH" : "DAY";
  const std::string code = part == Op::Year ? "%Y" : part == Op::Month ? "%m" : "%d";
  return as_double(
      spelt(dialect_,
            {"strftime('{1}', ({0}) + 2440587.5)", "EXTRACT({1} FROM DATE '1970-01-01' + CAST({0} AS integer))",
             "{1}(DATEADD(DAY, CAST({0} AS INT), CAST('19700101' AS DATE)))",
             "EXTRACT({1} FROM DATE '1970-01-01' + CAST({0} AS NUMBER))",
             "{1}(DATE_ADD(DATE '1970-01-01', CAST({0} AS INT)))"},
            days, dialect_ == Dialect::Sqlite ? code : word));
}

std::string SqlSyntax::condition(const Term& term) const {
  static const std::map<Op, const char*> signs{{Op::Equal, " = "},   {Op::Unequal, " <> "}, {Op::Less, " < "},
                                               {Op::AtMost, " <= "}, {Op::Greater, " > "},  {Op::AtLeast, " >= "}};
  const std::vector<Term>& operands = term.operands;
  if (signs.contains(term.op)) return this->term(operands[0]) + signs.at(term.op) + this->term(operands[1]);
  if (term.op == Op::IsMissing) return this->term(operands[0]) + " IS NULL";
  if (term.op == Op::Not) return "NOT (" + condition(operands[0]) + ')';
  if (!is_condition(term)) return this->term(term) + " <> 0";
  return '(' + condition(operands[0]) + (term.op == Op::And ? " AND " : " OR ") + condition(operands[1]) + ')';
}

std::string SqlSyntax::arithmetic(const Term& term) const {
  std::string text = term.op == Op::Negate ? "-" : "";
  for (std::size_t i = 0; i < term.operands.size(); ++i) {
    const Term& operand = term.operands[i];
    const std::string written = this->term(operand);
    if (i > 0 && term.op == Op::Divide) {
      text += " / " + (operand.op == Op::Number && operand.number != 0 ? written : "NULLIF(" + written + ", 0)");
      continue;
    }
    if (i > 0) {
      text += term.op == Op::Subtract    ? " - "
              : term.op == Op::Multiply  ? " * "
              : term.operands.size() > 2 ? "\n      + "
                                         : " + ";
    }
    text += needs_brackets(term, i) ? '(' + written + ')' : written;
  }
  return text;
}

std::string SqlSyntax::term(const Term& term) const {
  if (term.op == Op::Number) return real(term.number);
  if (term.op == Op::Word) return text(term.word);
  if (term.op == Op::Column) return reference_(term.step);
  if (term.op == Op::Missing) {
    return term.is_text()
               ? spelt(dialect_,
                       {"NULL", "NULL::text", "CAST(NULL AS NVARCHAR(1))", "TO_NCHAR(NULL)", "CAST(NULL AS STRING)"},
                       {})
               : as_double("NULL");
  }
  if (term.op >= Op::Negate && term.op <= Op::Divide) return arithmetic(term);
  const auto choice = [&](const Term& condition_of, const std::string& when_true, const std::string& when_false) {
    return fmt::format("CASE WHEN {0} THEN {1} WHEN NOT ({0}) THEN {2} END", condition(condition_of), when_true,
                       when_false);
  };
  if (is_condition(term)) return choice(term, real(1), real(0));
  if (term.op == Op::If) return choice(term.operands[0], this->term(term.operands[1]), this->term(term.operands[2]));
  const std::string a = this->term(term.operands[0]);
  const std::string b = term.operands.size() > 1 ? this->term(term.operands[1]) : "";
  // An undefined result, such as a division by zero, must be NULL. Most engines would raise an error instead.
  switch (term.op) {
    case Op::Power:
      return fmt::format(
          "POWER(CASE WHEN {0} > 0 OR ({0} = 0 AND {1} >= 0) OR ({0} < 0 AND {1} = FLOOR({1})) THEN {0} END, {1})", a,
          b);
    case Op::Min:
    case Op::Max:
      return fmt::format("CASE WHEN {0} {2}= {1} THEN {0} WHEN {1} {2} {0} THEN {1} END", a, b,
                         term.op == Op::Min ? '<' : '>');
    case Op::Log:
      return fmt::format("{1}(CASE WHEN {0} > 0 THEN {0} END)", a, dialect_ == Dialect::SqlServer ? "LOG" : "LN");
    case Op::Exp:
      return fmt::format("EXP(CASE WHEN {0} < -708 THEN -708 WHEN {0} <= 709.78 THEN {0} END)", a);
    case Op::Sqrt:
      return fmt::format("SQRT(CASE WHEN {0} >= 0 THEN {0} END)", a);
    case Op::Abs:
      return "ABS(" + a + ')';
    case Op::Floor:
      return dialect_ == Dialect::Spark ? as_double("FLOOR(" + a + ')') : "FLOOR(" + a + ')';
    case Op::Coalesce:
      return fmt::format("COALESCE({}, {})", a, b);
    default:
      return calendar(term.op, a);
  }
}

}  // namespace scorewright
