#include "core/methods/prepare/formula.h"

#include "core/methods/prepare/derivation.h"
#include "core/stats/random.h"
#include "tests/support/helpers.h"

namespace scorewright::test {
namespace {

const Table& firms() {
  static const Table table = table_of(
      "debt,equity,\"net "
      "\"\"pay\"\"\",kind,born,opened\n10,4,1,a,2000-02-29,2020-02-28\n6,0,2,b,1990-05-10,2020-05-10\n3,-1,,,,2021-01-"
      "31\n");
  return table;
}

/// The three rows' values, with a dash for missing.
std::string values_of(const std::string& formula) {
  std::string text;
  for (const std::string& cell : cells_of(evaluate(parse_formula(formula), firms()))) {
    text += (text.empty() ? "" : " ") + (cell.empty() ? "-" : cell);
  }
  return text;
}

TEST(Formula, ComputesAsTheManualSays) {
  const std::vector<std::pair<const char*, const char*>> cases{
      {"debt / equity", "2.5 - -3"},
      {"if equity < 0 then missing else debt / equity", "2.5 - -"},
      {"1 + 2 * 3 - 4 / 2 - 1", "4 4 4"},
      {"-2 ^ 2 + 2 ^ 3 ^ 2 + 2 ^ -1", "508.5 508.5 508.5"},
      {"1.5e1 + .5", "15.5 15.5 15.5"},
      {R"("net ""pay""" * DEBT)", "10 12 -"},
      {"min(debt, 7, 8) + max(equity, 0) + abs(-1) + floor(sqrt(debt))", "15 9 5"},
      {"log(equity) >= 0", "1 - -"},
      {"exp(debt * 100) > 0", "- 1 1"},
      {"kind = 'a' or debt < 5", "1 0 1"},
      {"kind <> 'a' AND debt > 5", "0 1 0"},
      {"not kind = 'a'", "0 1 -"},
      {"kind in ('b', 'z')", "0 1 -"},
      {"debt not in (3, 6)", "1 0 0"},
      {"kind is missing", "0 0 1"},
      {"(born is not missing) + missing(kind)", "1 1 1"},
      {"if kind = 'a' then 'it''s' else if debt > 5 then kind else 'other'", "it's b -"},
      {"coalesce(kind, 'none')", "a b none"},
      {"opened - born", "7304 10958 -"},
      {"years(born, opened)", "19 30 -"},
      {"months(opened, date('2020-03-28'))", "1 -1 -10"},
      {"days(date('2020-02-27'), opened + 1) + year(opened) * month(opened)", "4042 10174 2361"},
      {"max(opened, date('2020-03-01')) - 1", "2020-02-29 2020-05-09 2021-01-30"}};
  for (const auto& [formula, expected] : cases) EXPECT_EQ(values_of(formula), expected) << formula;
}

TEST(Formula, FaultsPointAtTheirPlace) {
  const std::vector<std::tuple<const char*, std::size_t, const char*>> cases{
      {"debt / equty", 7, "Did you mean \"equity\""},
      {"debt +", 6, "A value is expected"},
      {"(debt", 5, "\")\" is expected"},
      {"debt equity", 5, "An operator"},
      {"1 + kind", 4, "This is text, where a number"},
      {"kind < 'b'", 0, "This is text"},
      {"if debt then 1 else 'x'", 20, "This is text"},
      {"if debt then 1", 14, "\"else\""},
      {"lg(debt)", 0, "no function \"lg\""},
      {"abs(1, 2)", 0, "must be 1"},
      {"debt = missing", 5, "is missing"},
      {"1 < debt < 5", 9, "chained"},
      {"kind = 'a", 7, "never closed"},
      {"2x", 0, "not a number"},
      {"date('2020-02-30')", 0, "Write a date"},
      {"born + opened", 7, "This is a date"}};
  for (const auto& [formula, position, problem] : cases) {
    try {
      values_of(formula);
      ADD_FAILURE() << formula;
    } catch (const FormulaError& error) {
      EXPECT_EQ(error.position(), position) << formula;
      EXPECT_THAT(error.what(), HasSubstr(problem)) << formula;
    }
  }
}

TEST(Formula, IsRefusedPastItsLimits) {
  std::string chain = "1";
  for (int i = 0; i < 5000; ++i) chain += "+1";
  for (const std::string& deep : {std::string(9000, '('), std::string(9000, '-') + '1', chain}) {
    EXPECT_THAT(refusal_of([&] { parse_formula(deep); }), HasSubstr("nested deeper"));
  }
  EXPECT_THAT(refusal_of([] { parse_formula(std::string(30'000, '1')); }), HasSubstr("longer than the limit"));
}

/// A random expression as text, with its value worked out directly.
std::pair<std::string, double> random_expression(Random& random, int depth) {
  if (depth == 0) {
    const auto value = static_cast<double>(random.below(4));
    return {exact_text(value), value};
  }
  const auto [left, a] = random_expression(random, depth - 1);
  const auto [right, b] = random_expression(random, static_cast<int>(random.below(static_cast<std::size_t>(depth))));
  const std::size_t op = random.below(5);
  const std::array values{a + b, a - b, a * b, b == 0 ? kMissing : a / b, is_missing(a + b) ? kMissing : a < b ? 1 : 0};
  return {'(' + left + "+-*/<"[op] + right + ')', values.at(op)};
}

TEST(Formula, AgreesWithDirectArithmetic) {
  Random random(8);
  for (int trial = 0; trial < 500; ++trial) {
    const auto [text, value] = random_expression(random, 4);
    ASSERT_THAT(evaluate(parse_formula(text), firms()).values()[2], testing::NanSensitiveDoubleEq(value)) << text;
  }
}

TEST(Formula, AnyNameCanBeWritten) {
  for (const char* name : {"plain", "if", "2nd", "a b", "say \"x\"", "доход"}) {
    EXPECT_THAT(columns_in(parse_formula(formula_name(name))), ElementsAre(name));
  }
}

TEST(Treatments, LearnFromTheTrainingSampleAndLetSpecialValuesThrough) {
  std::vector<double> values{-9, kMissing, 1000};
  Sample train;
  train.add(0, false, 1);
  for (RowIndex value = 1; value <= 200; ++value) {
    train.add(static_cast<RowIndex>(values.size()), false, 1);
    values.push_back(value);
  }
  const Table table({Column::numbers("x", values)});
  const auto treated = [&](DerivationKind kind) {
    const Derivation treatment{
        .name = "y", .kind = kind, .sources = {"x"}, .low = parse_cap_limit("5"), .high = parse_cap_limit("99%")};
    const std::vector<std::string> cells = cells_of(learn_treatment(treatment, table, train, {-9}).apply(table));
    return std::vector{cells[0], cells[1], cells[2], cells[3], cells[102]};
  };
  EXPECT_THAT(treated(DerivationKind::Cap), ElementsAre("-9", "", "198", "5", "100"));
  EXPECT_THAT(treated(DerivationKind::Rank), ElementsAre("-9", "", "0.99", "0", "0.5"));
  // The numbers 1 to 200 have the mean 100.5 and the variance 200 × 201 / 12.
  EXPECT_NEAR(*parse_number(treated(DerivationKind::Sigmoid)[3]), 1 / (1 + std::exp(99.5 / std::sqrt(3350.0))), 1e-12);
  EXPECT_THAT(refusal_of([&] {
                learn_treatment({.name = "y", .kind = DerivationKind::Rank, .sources = {"x"}}, table, train, {0});
              }),
              HasSubstr("into the special value 0"));
}

}  // namespace
}  // namespace scorewright::test
