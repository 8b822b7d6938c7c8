#include "core/methods/validation/backtest.h"

#include "core/methods/validation/auc_bootstrap.h"
#include "core/methods/validation/comparison.h"
#include "core/methods/validation/discrimination.h"
#include "core/pipeline/cross_validation.h"
#include "core/stats/random.h"
#include "tests/support/helpers.h"

namespace scorewright::test {
namespace {

// From R 4.2: pbinom, pbeta, and integrate over the factor of pbinom times dnorm.
TEST(Backtest, AgreesWithR) {
  const Counts grade{.goods = 391, .bads = 9};
  EXPECT_NEAR(binomial_p(grade, 0.012), 0.0547078011007788, 1e-13);
  EXPECT_NEAR(jeffreys_p(grade, 0.012), 0.0369196219642099, 1e-13);
  EXPECT_NEAR(correlated_binomial_p(grade, 0.012, 0.12), 0.167503910187809, 1e-8);
  EXPECT_NEAR(correlated_binomial_p({.goods = 197'000, .bads = 3000}, 0.01, 0.03), 0.137794311934156, 1e-8);
  EXPECT_NEAR(correlated_binomial_p(grade, 0.012, 0), binomial_p(grade, 0.012), 1e-12);
}

struct Loans {
  Sample sample;
  std::vector<double> scores;
  std::vector<double> others;
};

/// Two scores that are equally good, and correlated. Their true AUC is Φ(1 / √2).
Loans binormal_loans(Random& random, std::size_t count) {
  Loans loans;
  for (RowIndex row = 0; row < count; ++row) {
    const bool bad = row % 4 == 0;
    const double common = (bad ? 0 : 1) + 0.8 * random.normal();
    loans.sample.add(row, bad, 1);
    loans.scores.push_back(common + 0.6 * random.normal());
    loans.others.push_back(common + 0.6 * random.normal());
  }
  return loans;
}

TEST(PairedTest, RejectsEqualScoresOneTimeInTwenty) {
  Random random(1);
  int rejected = 0;
  for (int trial = 0; trial < 1000; ++trial) {
    const Loans loans = binormal_loans(random, 240);
    rejected += paired_test(loans.scores, loans.others, loans.sample).p() < 0.05 ? 1 : 0;
  }
  EXPECT_NEAR(rejected, 50, 20);
}

TEST(Bootstrap, CoversTheTrueGiniNineteenTimesInTwenty) {
  Random random(2);
  const double truth = std::erf(0.5);
  int covered = 0;
  for (std::uint32_t trial = 0; trial < 200; ++trial) {
    const Loans loans = binormal_loans(random, 120);
    const Interval interval = bootstrap_gini(tally(loans.scores, loans.sample), 400, trial);
    covered += interval.low < truth && truth < interval.high ? 1 : 0;
  }
  EXPECT_NEAR(covered, 190, 9);
}

TEST(ProfitAuc, EqualsTheCountOverAllPairs) {
  Random random(3);
  for (int trial = 0; trial < 100; ++trial) {
    Sample sample;
    std::vector<double> scores;
    std::vector<double> rates;
    for (RowIndex row = 0; row < 40; ++row) {
      sample.add(row, row % 3 == 0, 0.5 + static_cast<double>(random.below(3)));
      scores.push_back(static_cast<double>(random.below(8)));
      rates.push_back(static_cast<double>(random.below(5)));
    }
    double pairs = 0;
    for (std::size_t good = 0; good < 40; ++good) {
      for (std::size_t bad = 0; bad < 40 && good % 3 != 0; bad += 3) {
        pairs += scores[good] > scores[bad] && rates[good] >= rates[bad] ? sample.weight(good) * sample.weight(bad) : 0;
      }
    }
    ASSERT_NEAR(profit_auc(scores, rates, sample), pairs / (sample.counts().goods * sample.counts().bads), 1e-12);
  }
}

TEST(CrossValidation, PutsEveryLoanInOneFoldAndExposesAModelThatLearnsNoise) {
  Random random(4);
  const Sample sample = binormal_loans(random, 103).sample;
  std::vector<RowIndex> dealt;
  for (const Sample& fold : assign_folds(sample, nullptr, 5, 1)) {
    dealt.insert(dealt.end(), fold.rows.begin(), fold.rows.end());
    EXPECT_NEAR(fold.counts().bads, 26.0 / 5, 1);
  }
  EXPECT_THAT(dealt, testing::UnorderedElementsAreArray(sample.rows));

  std::string text;
  for (int column = 0; column < 30; ++column) text += 'x' + std::to_string(column) + ',';
  text += "bad\n";
  for (int row = 0; row < 1000; ++row) {
    for (int column = 0; column < 30; ++column) text += std::to_string(random.below(200)) + ',';
    text += row % 3 == 0 ? "1\n" : "0\n";
  }
  Project project = loans_project();
  project.validation.folds = 5;
  const Fold mean = mean_fold(figures_of(project, text).validation.value_or(Evidence()).folds);
  EXPECT_GT(mean.gini_train, 0.3);
  EXPECT_NEAR(mean.gini_held_out, 0, 0.12);
}

}  // namespace
}  // namespace scorewright::test
