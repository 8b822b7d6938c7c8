#include "core/project/project_file.h"
#include "tests/app/run_program.h"
#include "tests/support/helpers.h"

namespace scorewright::test {
namespace {

TEST_F(CommandLine, ScoreDerivesEveryKindOfVariableFromRawInput) {
  const Ran built = build({"--derive",     "per year = if income = -9 then missing else income / max(age - 17, 1)",
                           "--derive",     "young = if age < 30 then 'yes' else 'no'",
                           "--cap",        "per year::95%",
                           "--rank",       "INCOME",
                           "--sigmoid",    "age",
                           "--cross",      "young:region",
                           "--raw",        "per year_capped",
                           "--test-share", "0",
                           "--ignore",     "noise",
                           "--force",      "per year_capped,income_rank,age_sigmoid,young_x_region",
                           "--exclude",    "age,income,region,young,per year"});
  ASSERT_EQ(built.status, 0) << built.err;
  EXPECT_THAT(built.out, AllOf(HasSubstr("cap(\"per year\", none, 95%)"), HasSubstr("no × ")));
  const ModelFigures model = open_project(project).figures.models[0];
  EXPECT_THAT(model.system->inputs.columns,
              ElementsAre(testing::Field(&InputColumn::name, "age"), testing::Field(&InputColumn::name, "income"),
                          testing::Field(&InputColumn::name, "region")));

  ASSERT_EQ(run({"score", project, data, "-o", folder.path("all.csv")}).status, 0);
  const Table scored = table_of(folder.read("all.csv"));
  const Table loans = table_of(folder.read("loans.csv"));
  std::vector<Text> warnings;
  EXPECT_EQ(tally(scored.column("score"), labelled_rows(loans, {.column = "bad"}, "", warnings)), model.scores.train);
  const std::string one = "region,income,age\n" + loans.column("region").text_at(7) + ',' +
                          loans.column("income").text_at(7) + ',' + loans.column("age").text_at(7);
  ASSERT_EQ(run({"score", project, folder.write("one.csv", one), "-o", folder.path("one-score.csv")}).status, 0);
  EXPECT_EQ(table_of(folder.read("one-score.csv")).column("score").values()[0], scored.column("score").values()[7]);
  EXPECT_EQ(run({"refit", project}).out, built.out);
}

TEST_F(CommandLine, FiltersAreListedWithWhatEachRemoved) {
  ASSERT_EQ(build({"--filter", "age >= 25", "--filter", "region not in ('north', 'west') and income > 0"}).status, 0);
  const Table loans = table_of(folder.read("loans.csv"));
  std::array<std::size_t, 2> removed{};
  for (std::size_t row = 0; row < loans.rows(); ++row) {
    const std::string region = loans.column("region").text_at(row);
    if (loans.column("age").values()[row] < 25) {
      ++removed[0];
    } else if (region == "north" || region == "west" || !(loans.column("income").values()[row] > 0)) {
      ++removed[1];
    }
  }
  const DataFigures figures = open_project(project).figures.data;
  ASSERT_EQ(figures.exclusions.size(), 2U);
  EXPECT_EQ((std::array{figures.exclusions[0].removed, figures.exclusions[1].removed}), removed);
  EXPECT_EQ((figures.samples.train + figures.samples.test).total(), figures.exclusions[1].remaining);
}

TEST_F(CommandLine, ATargetCanBeDerivedAndASpecialValueInAFormulaIsPointedOut) {
  const Ran ran =
      run({"build", data, "--derive", "dpd = if bad = 1 then 120 else floor(noise * 40)", "--target", "dpd",
           "--bad-over", "90", "--ignore", "bad,noise", "--derive", "ratio = income / age", "--special=-9"});
  EXPECT_EQ(ran.status, 0) << ran.err;
  EXPECT_THAT(ran.out, HasSubstr("Indeterminate"));
  EXPECT_THAT(ran.err, HasSubstr("computes with the special value -9 of \"income\""));
}

TEST_F(CommandLine, ABadDefinitionIsRefusedWithItsPlace) {
  const std::vector<std::pair<std::vector<std::string>, std::string>> cases{
      {{"--derive", "x = age + incme"},
       "At character 7 (incme): There is no column \"incme\". Did you mean \"income\""},
      {{"--derive", "age = 1"}, "a column \"age\" already"},
      {{"--derive", "nonsense"}, "NAME = FORMULA"},
      {{"--filter", "age"}, "must be a condition"},
      {{"--filter", "age > 200"}, "no rows with an outcome"},
      {{"--cap", "age:60:20"}, "in that order"},
      {{"--rank", "region"}, "must hold numbers"},
      {{"--cross", "age:id"}, "has no bins"}};
  for (const auto& [flags, cause] : cases) {
    const Ran ran = build(flags);
    EXPECT_NE(ran.status, 0);
    EXPECT_THAT(ran.err, HasSubstr(cause));
  }
}

TEST_F(CommandLine, ScreeningKeepsOneOfTwins) {
  ASSERT_EQ(build({"--derive", "twin = age + 12 * noise", "--screen", "correlation"}).status, 0);
  const std::vector<TermChoice> terms = open_project(project).project.models[0].regression.terms;
  EXPECT_THAT(terms, ElementsAre(testing::AnyOf(TermChoice{"twin", Forcing::Out}, TermChoice{"age", Forcing::Out})));
}

}  // namespace
}  // namespace scorewright::test
