#include <set>

#include "core/data/profile.h"
#include "tests/support/helpers.h"

namespace scorewright::test {
namespace {

Samples samples_of(const std::string& text, const Roles& roles, const SplitOptions& options = {}) {
  return draw_samples(table_of(text), roles, options);
}

const Roles kRoles{.target = {.column = "bad"}};

TEST(Samples, AreStratifiedSeededAndDisjoint) {
  const std::string text = "x,bad\n" + repeated_rows("1", 900, 100);
  const Samples samples = samples_of(text, kRoles);
  EXPECT_EQ(samples.of.train.counts(), (Counts{630, 70}));
  EXPECT_EQ(samples.of.test.counts(), (Counts{270, 30}));
  std::set<RowIndex> rows(samples.of.train.rows.begin(), samples.of.train.rows.end());
  rows.insert(samples.of.test.rows.begin(), samples.of.test.rows.end());
  EXPECT_EQ(rows.size(), 1000U);
  EXPECT_EQ(samples_of(text, kRoles).of.test.rows, samples.of.test.rows);
  EXPECT_NE(samples_of(text, kRoles, {.seed = 2}).of.test.rows, samples.of.test.rows);
}

TEST(Samples, RowsWithNoTargetAreLeftOutAndCounted) {
  std::string text = "x,bad\n" + repeated_rows("1", 67, 20);
  for (int i = 0; i < 13; ++i) text += "1,\n";
  const Samples samples = samples_of(text, kRoles);
  EXPECT_EQ(samples.of.train.counts() + samples.of.test.counts(), (Counts{67, 20}));
  ASSERT_EQ(samples.exclusions.size(), 1U);
  EXPECT_EQ(samples.exclusions[0].removed, 13U);
  EXPECT_THAT(strings_of(samples.warnings), ElementsAre(HasSubstr("no target: 13")));
}

std::vector<Outcome> outcomes_of(const std::string& labels, const Target& target) {
  std::vector<Text> warnings;
  return read_outcomes(table_of("y\n" + labels, {.separator = "|"}), target, warnings);
}

TEST(Outcomes, LabelsMatchWholeInAnyCase) {
  using enum Outcome;
  EXPECT_THAT(
      outcomes_of("bad\nnot bad\n BAD \nCurrent\n", {.column = "Y", .bad = {"Bad"}, .indeterminate = {"current"}}),
      ElementsAre(Bad, Good, Bad, Indeterminate));
  EXPECT_THAT(outcomes_of("late, unpaid\npaid\n", {.column = "y", .bad = {"late", "unpaid"}}), ElementsAre(Bad, Good));
  EXPECT_THAT(outcomes_of("0\n30\n31\n90\n91\nNA\n", {.column = "y", .days_past_due = DaysPastDue()}),
              ElementsAre(Good, Good, Indeterminate, Indeterminate, Bad, Unknown));
}

TEST(Outcomes, UnusableTargetsAreRefusedByName) {
  EXPECT_THAT(refusal_of([] { outcomes_of("0\n0\n", {.column = "y"}); }), HasSubstr("only one class"));
  EXPECT_THAT(refusal_of([] { outcomes_of("0\n1\n2\n", {.column = "y"}); }),
              AllOf(HasSubstr("0, 1, 2"), HasSubstr("--bad")));
  EXPECT_THAT(refusal_of([] { outcomes_of("a\nb\n", {.column = "y", .bad = {"c"}}); }), HasSubstr("no value \"c\""));
  EXPECT_THAT(refusal_of([] { samples_of("w,bad\n1,0\n-2,1\n", {.target = {.column = "bad"}, .weight = "w"}); }),
              HasSubstr("Row 2 has the negative weight -2"));
}

TEST(Samples, ABorrowerStaysInOne) {
  std::string text = "who,bad\n";
  for (int borrower = 0; borrower < 200; ++borrower) {
    text += repeated_rows(std::to_string(borrower), 2, borrower % 4 == 0 ? 1 : 0);
  }
  const Table table = table_of(text);
  const Samples samples = draw_samples(table, {.target = {.column = "bad"}, .id = "who"}, {});
  const std::vector<double> trained = samples.of.train.gather(table.column("who").values());
  for (const double borrower : samples.of.test.gather(table.column("who").values())) {
    EXPECT_THAT(trained, Not(Contains(borrower)));
  }
  EXPECT_EQ(samples.of.test.counts(), (Counts{120, 15}));
}

TEST(Samples, ComeFromAColumnOrADate) {
  const std::string text = "day,part,bad\n" + repeated_rows("2020-12-31,Train", 5, 2) +
                           repeated_rows("2020-06-01,test", 3, 1) + repeated_rows("2021-01-01,out-of-time", 4, 4);
  const Samples named = samples_of(text, {.target = {.column = "bad"}, .sample = "part"});
  EXPECT_EQ(named.of.train.counts(), (Counts{5, 2}));
  EXPECT_EQ(named.of.out_of_time.counts(), (Counts{4, 4}));
  EXPECT_EQ(samples_of(text, {.target = {.column = "bad"}, .date = "day"}, {.out_of_time_from = 18628})
                .of.out_of_time.counts(),
            (Counts{4, 4}));
  EXPECT_THAT(
      refusal_of([&] { samples_of(text + "2020-01-01,holdout,0\n", {.target = {.column = "bad"}, .sample = "part"}); }),
      HasSubstr("Row 20 has \"holdout\""));
}

TEST(Samples, OversamplingIsUndoneByWeights) {
  const Samples samples = samples_of("x,bad\n" + repeated_rows("1", 500, 500), kRoles, {.population_bad_rate = 0.02});
  EXPECT_NEAR(samples.of.train.counts().bad_rate(), 0.02, 1e-12);
  EXPECT_EQ(samples.of.train.counts().bads, 350);
}

// R: mean, sd and quantile(type = 1).
TEST(Profile, AgreesWithR) {
  const NumberSummary amount = *profile(german_data().column("credit_amount")).numbers;
  EXPECT_NEAR(amount.mean, 3271.258, 1e-9);
  EXPECT_NEAR(*amount.sd, 2822.73687596, 1e-7);
  EXPECT_THAT((std::array{amount.lower_quartile, amount.median, amount.upper_quartile}), ElementsAre(1364, 2319, 3972));
}

TEST(Profile, SetsIdentifiersAndConstantsAsideWithAReason) {
  const Table loans = table_of(simulated_loans(300));
  EXPECT_THAT(profile(loans.column("id")).set_aside.str(), HasSubstr("identifier"));
  EXPECT_THAT(profile(loans.column("id").as_category().renamed("holder")).set_aside.str(), HasSubstr("identifier"));
  EXPECT_THAT(profile(Column::numbers("one", {1, 1, 1})).set_aside.str(), HasSubstr("Constant"));
  for (const char* name : {"age", "income", "noise", "region"}) {
    EXPECT_EQ(profile(loans.column(name)).set_aside.str(), "") << name;
  }
}

}  // namespace
}  // namespace scorewright::test
