#include "core/methods/calibration/calibration.h"

#include "core/analyses/analysis.h"
#include "core/base/dates.h"
#include "core/stats/random.h"
#include "tests/support/helpers.h"

namespace scorewright::test {
namespace {

Tally random_scores(Random& random, std::size_t distinct) {
  Tally scores;
  for (std::size_t i = 0; i < distinct; ++i) {
    scores.append(static_cast<double>(i), {.goods = static_cast<double>(random.below(3 + 2 * i)),
                                           .bads = static_cast<double>(1 + random.below(6))});
  }
  return scores;
}

/// The least squared error over all ways to join neighbouring cells that `allowed` accepts.
double least_error(const std::vector<Counts>& cells, const std::function<bool(const std::vector<Counts>&)>& allowed) {
  double least = kInfinity;
  for (unsigned starts = 0; starts < 1U << cells.size(); starts += 2) {
    std::vector<Counts> groups(1);
    for (std::size_t i = 0; i < cells.size(); ++i) {
      if (((starts >> i) & 1U) != 0) groups.emplace_back();
      groups.back() += cells[i];
    }
    double error = 0;
    for (const Counts group : groups) {
      error += group.bads * std::pow(1 - group.bad_rate(), 2) + group.goods * std::pow(group.bad_rate(), 2);
    }
    if (allowed(groups)) least = std::min(least, error);
  }
  return least;
}

TEST(Isotonic, EqualsExhaustiveSearch) {
  Random random(1);
  for (int trial = 0; trial < 300; ++trial) {
    const Tally scores = random_scores(random, 1 + random.below(9));
    std::vector<Counts> cells(scores.size());
    for (std::size_t i = 0; i < cells.size(); ++i) cells[i] = scores.at(i);
    const std::vector<ScoreBand> steps = isotonic_steps(scores);
    const auto falls = [](const std::vector<Counts>& groups) {
      return std::ranges::is_sorted(groups, std::greater(), &Counts::bad_rate);
    };
    ASSERT_NEAR(squared_error(steps), least_error(cells, falls), 1e-9);
    for (std::size_t i = 1; i < steps.size(); ++i) {
      ASSERT_LT(steps[i].counts.bad_rate(), steps[i - 1].counts.bad_rate());
    }
  }
}

TEST(Grades, EqualExhaustiveSearchOrNameTheLimit) {
  Random random(2);
  int solved = 0;
  for (int trial = 0; trial < 400; ++trial) {
    const Tally scores = random_scores(random, 16);
    const std::vector<ScoreBand> steps = isotonic_steps(scores);
    std::vector<Counts> cells(steps.size());
    std::ranges::transform(steps, cells.begin(), &ScoreBand::counts);
    const GradeLimits limits{
        .grades = 1 + random.below(4), .min_share = 0.2 * random.uniform(), .max_share = trial % 2 == 0 ? 1 : 0.6};
    const double least = least_error(cells, [&](const std::vector<Counts>& grades) {
      return grades.size() == limits.grades && std::ranges::all_of(grades, [&](Counts grade) {
               return grade.total() >= limits.min_share * scores.total().total() &&
                      grade.total() <= limits.max_share * scores.total().total() + 1e-9;
             });
    });
    if (least == kInfinity) {
      ASSERT_THAT(refusal_of([&] { best_grades(steps, limits); }), HasSubstr("--grades"));
    } else {
      ASSERT_NEAR(squared_error(best_grades(steps, limits)), least, 1e-9);
      ++solved;
    }
  }
  EXPECT_GT(solved, 150);
}

Result calibrated(const std::string& text, Arguments arguments) {
  arguments.given.insert({{"target", "bad"}, {"score", "score"}});
  return analysis_named("calibrate").run(table_of(text), arguments);
}

/// The odds of bad are 1, 1/3 and 1/9.
std::string three_scores() {
  return "score,days,bad\n" + repeated_rows("1,73", 50, 50) + repeated_rows("2,365", 75, 25) +
         repeated_rows("3,365", 90, 10);
}

TEST(Calibration, EveryMethodFindsAnExactLineAndLandsOnTheTendency) {
  for (const char* method : {"frequency", "logistic", "isotonic"}) {
    const Result result = calibrated(three_scores(), {{{"method", method}, {"central-tendency", "3%"}}});
    const auto pds = result.rows.column("pd").values();
    EXPECT_NEAR((pds[0] + pds[100] + pds[200]) / 3, 0.03, 1e-14) << method;
    EXPECT_NEAR(logit(pds[0]) - logit(pds[200]), std::log(9.0), 1e-9) << method;
    EXPECT_NEAR(result.table("groups").at(1, "fitted_pd").number, 0.25, 1e-9) << method;
  }
}

TEST(Calibration, TheBayesShiftShowsItsGapAndMarginAndFloorComeLast) {
  const Result result = calibrated(
      three_scores(), {{{"central-tendency", "0.03"}, {"shift", "bayes"}, {"margin", "10%"}, {"floor", "2%"}}});
  const double odds = (0.03 / 0.97) / (85.0 / 215);
  const double mean = (odds / (1 + odds) + odds / (3 + odds) + odds / (9 + odds)) / 3;
  EXPECT_NEAR(result.value("mean_pd").number, mean, 1e-10);
  EXPECT_NEAR(result.value("gap").number, mean - 0.03, 1e-10);
  EXPECT_NEAR(result.rows.column("pd").values()[0], 1.1 * odds / (1 + odds), 1e-10);
  EXPECT_EQ(result.rows.column("pd").values()[200], 0.02);
}

TEST(Calibration, GroupsUseCensoredRatesAndJoinWhereTheyLackADefault) {
  const std::string text = three_scores() + repeated_rows("10,365", 100, 0);
  const ResultTable groups =
      calibrated(text, {{{"method", "frequency"}, {"days", "days"}, {"cuts", "2,3,10"}, {"median", "true"}}})
          .table("groups");
  ASSERT_EQ(groups.rows.size(), 3U);
  EXPECT_NEAR(groups.at(0, "rate").number, 1 - std::exp(-2.5), 1e-12);
  EXPECT_EQ(groups.at(2, "count").number, 200);
  EXPECT_EQ(groups.at(2, "score").number, 6.5);
  const Result flat_end = calibrated(text, {{{"method", "isotonic"}}});
  EXPECT_THAT(strings_of(flat_end.warnings), ElementsAre(HasSubstr("a PD of 0")));
  EXPECT_THAT(refusal_of([&] { calibrated(text, {{{"method", "isotonic"}, {"central-tendency", "0.9"}}}); }),
              HasSubstr("No shift gives"));
}

Result default_rates(const std::string& rows, Arguments arguments) {
  arguments.given.insert({{"opened", "opened"}, {"closed", "closed"}, {"defaulted", "defaulted"}});
  return analysis_named("default-rate").run(table_of("opened,closed,defaulted\n" + rows), arguments);
}

TEST(DefaultRates, CountTheEdgesOfTheSpanAsDefined) {
  // Repaid on the first day; defaulted on it; opened inside; defaulted on the day after the span; open throughout.
  const std::string rows =
      "2021-06-01,2022-01-01,\n2021-06-01,,2022-01-01\n2022-12-01,,2022-12-11\n2021-06-01,,2023-01-01\n2022-01-01,,\n";
  const Result result = default_rates(rows, {{{"from", "2022-01-01"}, {"to", "2023-01-01"}}});
  EXPECT_EQ(result.value("days").number, 10 + 365 + 365);
  EXPECT_EQ(result.value("defaults").number, 2);
  EXPECT_DOUBLE_EQ(result.value("cohort_rate").number, 1.0 / 3);
  EXPECT_EQ(result.table("vintages").at(6, "defaulted").number, 0);
  EXPECT_DOUBLE_EQ(result.table("vintages").at(7, "defaulted").number, 1.0 / 3);
  EXPECT_THAT(refusal_of([] { default_rates("2022-01-01,2021-01-01,\n", {}); }),
              HasSubstr("Row 1 ends on 2021-01-01, before"));
}

TEST(DefaultRates, TheCensoredRateFindsTheTrueHazardWhereTheCohortRateFallsShort) {
  Random random(3);
  std::string rows;
  for (int loan = 0; loan < 30'000; ++loan) {
    const double opened = 18'262 + static_cast<double>(random.below(1461));
    const double repaid = opened + std::ceil(-400 * std::log(1 - random.uniform()));
    const double defaulted = opened + std::ceil(365 * std::log(1 - random.uniform()) / std::log(0.9));
    rows += iso_date(opened) + (defaulted <= repaid ? ",," + iso_date(defaulted) : ',' + iso_date(repaid) + ',') + '\n';
  }
  const Result result = default_rates(rows, {{{"from", "2020-01-01"}, {"to", "2024-01-01"}, {"skip-first", "true"}}});
  const ResultTable& yearly = result.table("yearly");
  ASSERT_EQ(yearly.rows.size(), 4U);
  EXPECT_EQ(result.table("monthly").rows.size(), 37U);
  EXPECT_NEAR(result.value("central_tendency").number, 0.1, 0.007);
  EXPECT_DOUBLE_EQ(3 * result.value("central_tendency").number, yearly.at(1, "censored_rate").number +
                                                                    yearly.at(2, "censored_rate").number +
                                                                    yearly.at(3, "censored_rate").number);
  EXPECT_LT(yearly.at(3, "cohort_rate").number, 0.08);
}

}  // namespace
}  // namespace scorewright::test
