#include "core/analyses/analysis.h"
#include "core/stats/random.h"
#include "tests/support/helpers.h"

namespace scorewright::test {
namespace {

// R: pROC's ci.auc, and ks.test.
TEST(Discrimination, AgreesWithROnTiedValues) {
  const Result result =
      analysis_named("discrimination")
          .run(german_data(), {{{"target", "creditability"}, {"bad", "bad"}, {"pd", "duration_in_month"}}});
  EXPECT_NEAR(result.value("auc").number, 0.628592857143, 1e-11);
  EXPECT_NEAR(result.value("auc_low").number, 0.591532239607, 1e-11);
  EXPECT_NEAR(result.value("auc_high").number, 0.665653474679, 1e-11);
  EXPECT_NEAR(result.value("ks").number, 0.191904761905, 1e-11);
}

TEST(Discrimination, EqualsACountOfPairsAndTheAreaUnderTheCap) {
  Random random(9);
  for (int trial = 0; trial < 100; ++trial) {
    Sample sample;
    std::vector<double> scores;
    for (RowIndex row = 0; row < 40; ++row) {
      sample.add(row, row % 3 == 0, trial % 2 == 0 ? 1 : 0.1 + random.uniform());
      scores.push_back(static_cast<double>(random.below(12)));
    }
    double won = 0;
    for (std::size_t pair = 0; pair < scores.size() * scores.size(); ++pair) {
      const std::size_t good = pair / scores.size();
      const std::size_t bad = pair % scores.size();
      if (sample.bad[good] != 0 || sample.bad[bad] == 0) continue;
      won += sample.weight(good) * sample.weight(bad) *
             (scores[good] > scores[bad]    ? 1
              : scores[good] == scores[bad] ? 0.5
                                            : 0);
    }
    const Tally counted = tally(scores, sample);
    const Discrimination power = discrimination(counted);
    ASSERT_NEAR(power.auc, won / (sample.counts().goods * sample.counts().bads), 1e-12);
    double area = 0;
    CurvePoint last;
    for (const CurvePoint& point : curve_points(counted, 0)) {
      area += (point.share - last.share) * (point.bad_share + last.bad_share) / 2;
      last = point;
    }
    ASSERT_NEAR((area - 0.5) / ((1 - sample.counts().bad_rate()) / 2), power.gini(), 1e-12);
  }
}

TEST(Discrimination, TheChartMarksTheKsOfTheTable) {
  const Result result = analysis_named("discrimination")
                            .run(table_of(simulated_loans(20'000)), {{{"target", "bad"}, {"score", "income"}}});
  const Marker& marker = std::ranges::find(result.charts, "ks", &Chart::key)->markers.at(0);
  EXPECT_EQ(std::abs(marker.to - marker.from), result.value("ks").number);
  EXPECT_EQ(marker.x, result.value("ks_score").number);
}

TEST(Discrimination, AScoreOnTheCutOffIsAccepted) {
  const Tally scores = tally_groups(std::vector{500.0, 600.0}, std::vector<Counts>{{1, 2}, {3, 4}});
  EXPECT_EQ(confusion_at(scores, 600), (Confusion{.accepted = {3, 4}, .refused = {1, 2}}));
}

}  // namespace
}  // namespace scorewright::test
