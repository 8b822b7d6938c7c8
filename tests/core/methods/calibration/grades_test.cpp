#include "core/methods/calibration/grades.h"

#include "core/project/edits.h"
#include "core/project/grade_edits.h"
#include "core/stats/random.h"
#include "tests/support/helpers.h"

namespace scorewright::test {
namespace {

constexpr const char* kScale = "grade,pd_from,pd_to,pd\nA,0,0.01,0.005\nB,0.01,0.1,0.04\nC,0.1,1,0.3\n";

Calibration line() { return {.intercept = 5, .slope = -0.08}; }

Tally scores_on_the_line(Random& random) {
  Tally scores;
  for (int score = 40; score < 160; score += 1 + static_cast<int>(random.below(3))) {
    const double loans = 20 + static_cast<double>(random.below(60));
    const double bads = random.binomial(loans, line().pd(score));
    scores.append(score, {.goods = loans - bads, .bads = bads});
  }
  return scores;
}

TEST(Rating, GivesEveryScoreOneGradeWhosePdIsItsLoansMean) {
  Random random(1);
  for (int trial = 0; trial < 60; ++trial) {
    const Tally scores = scores_on_the_line(random);
    std::vector<Text> warnings;
    const GradeOptions options{.rule = static_cast<GradeRule>(trial % 3), .count = 2 + trial % 7};
    const Rating rating = make_rating(scores, line(), options, 1, warnings);
    ASSERT_TRUE(std::cmp_equal(rating.grades.size(), options.count) || !warnings.empty());
    std::vector<Counts> counts(rating.grades.size());
    std::vector<double> expected_bads(counts.size());
    for (std::size_t i = 0; i < scores.size(); ++i) {
      const std::size_t g = rating.grade_of(scores.values[i]);
      const double pd = line().pd(scores.values[i]);
      ASSERT_TRUE(pd >= rating.grades[g].pd_from && pd < rating.grades[g].pd_to);
      counts[g] += scores.at(i);
      expected_bads[g] += pd * scores.at(i).total();
    }
    ASSERT_EQ(rating.counts(scores), counts);
    for (std::size_t g = 0; g < counts.size(); ++g) {
      if (counts[g].total() > 0) {
        ASSERT_NEAR(rating.grades[g].pd, expected_bads[g] / counts[g].total(), 1e-12);
      }
    }
    for (const double boundary : rating.boundaries()) {
      ASSERT_EQ(rating.grade_of(boundary) + 1, rating.grade_of(boundary - 1));
    }
  }
}

TEST(Rating, OnABanksScalePutsEachScoreWhereItsPdBelongs) {
  Random random(2);
  const Tally scores = scores_on_the_line(random);
  const GradeOptions options{.bank_scale = bank_scale_from(table_of(kScale))};
  for (int trial = 0; trial < 40; ++trial) {
    Calibration calibration = line();
    calibration.shift = 2 * random.normal();
    calibration.floor = trial % 4 == 0 ? 0.01 : 0;
    const double units = trial % 2 == 0 ? 1 : 100;
    std::vector<Text> warnings;
    const Rating rating = make_rating(scores, calibration, options, units, warnings);
    for (int step = 0; step < 250 * units; ++step) {
      const double pd = calibration.pd(step / units);
      ASSERT_EQ(rating.grades[rating.grade_of(step / units)].name, pd < 0.01 ? "A" : pd < 0.1 ? "B" : "C") << step;
    }
  }
}

TEST(BankScale, ReadsPercentagesAndEitherOrder) {
  EXPECT_EQ(bank_scale_from(table_of("Rating;Min PD;Max PD;PD\nC;10;100;30\nB;1;10;4\nA;0;1;0,5\n")),
            bank_scale_from(table_of(kScale)));
  EXPECT_EQ(bank_scale_from(table_of("grade,from,to,pd\nA,0%,1%,0.5%\nB,1%,10%,4%\nC,10%,100%,30%\n")),
            bank_scale_from(table_of(kScale)));
}

TEST(BankScale, RefusesFaultsByName) {
  const auto with_b = [](const std::string& row) {
    return refusal_of(
        [&] { bank_scale_from(table_of("grade,pd_from,pd_to,pd\nA,0,0.01,0.005\n" + row + "\nC,0.1,1,0.3\n")); });
  };
  EXPECT_THAT(with_b("B,0.02,0.1,0.04"), HasSubstr("gap between grades \"A\" and \"B\""));
  EXPECT_THAT(with_b("B,0.01,0.2,0.04"), HasSubstr("\"B\" and \"C\" overlap"));
  EXPECT_THAT(with_b("B,0.01,0.1,0.004"), HasSubstr("out of order: grade \"B\""));
  EXPECT_THAT(with_b("B,0.01,0.1,0.2"), HasSubstr("\"B\" is 20%, outside"));
  EXPECT_THAT(with_b("B,0.01,0.1,"), HasSubstr("\"B\" needs a PD"));
  EXPECT_THAT(with_b("a,0.01,0.1,0.04"), HasSubstr("Two grades"));
}

TEST(Scale, MeetsTheCentralTendencyOnAnySampleAndLeavesThePoints) {
  const std::string text = simulated_loans(3000);
  Project project = loans_project();
  const RatingSystem plain = rating_system_of(figures_of(project, text).models[0]);
  project.models[0].rating = {.sample = CalibrationSample::Test, .calibration = {.central_tendency = 0.03}};
  const ModelFigures model = figures_of(project, text).models[0];
  const Rating& rating = rating_system_of(model).rating;
  EXPECT_EQ(rating_system_of(model).card().characteristics, plain.card().characteristics);
  const std::vector<Counts> counts = rating.counts(model.scores.test);
  double expected_bads = 0;
  for (std::size_t g = 0; g < counts.size(); ++g) expected_bads += rating.grades[g].pd * counts[g].total();
  EXPECT_NEAR(expected_bads / sum(counts).total(), 0.03, 1e-10);
}

TEST(Scale, KeepsBoundariesSetByHandAndFlagsThemOnceThePointsChange) {
  const std::string text = simulated_loans(3000);
  Project project = loans_project();
  const RatingSystem first = rating_system_of(figures_of(project, text).models[0]);
  GradeOptions& options = project.models[0].rating.grades;
  options = with_boundaries(options, first, {540, 500, 520});
  project.models[0].rating.calibration.central_tendency = 0.05;
  EXPECT_FALSE(needs_review(options, rating_system_of(figures_of(project, text).models[0])));
  const RatingSystem later =
      rating_system_of(figures_of(with_bins(project, kFirstModel, "age", binning_from_cuts({40}, {})), text).models[0]);
  EXPECT_THAT(later.rating.boundaries(), ElementsAre(500, 520, 540));
  EXPECT_TRUE(needs_review(options, later));
}

}  // namespace
}  // namespace scorewright::test
