#include "core/data/coarse_tally.h"
#include "core/methods/regression/fit.h"
#include "core/methods/validation/discrimination.h"
#include "core/stats/random.h"
#include "tests/support/helpers.h"

namespace scorewright::test {
namespace {

TEST(Tally, ByHashingOrBySortingIsThatOfAMap) {
  Random random(1);
  for (const std::size_t distinct : {3, 5000, 1'000'000}) {
    for (const bool weighted : {false, true}) {
      Sample sample;
      std::vector<double> values;
      std::map<double, Counts> counts;
      for (RowIndex row = 0; row < 25'000; ++row) {
        sample.add(row, row % 7 == 0, weighted ? 0.5 + row % 3 : 1);
        values.push_back(row % 50 == 0 ? kMissing
                                       : (row % 2 == 0 ? -0.1 : 0.1) * static_cast<double>(random.below(distinct)));
        if (row % 50 != 0) counts[values.back()].add(row % 7 == 0, sample.weight(row));
      }
      const Tally found = tally(values, sample);
      Tally expected;
      for (const auto& [value, own] : counts) expected.append(value, own);
      expected.missing = sample.counts() - expected.total();
      ASSERT_TRUE(found == expected) << distinct;
    }
  }
}

TEST(CoarseTally, GivesTheFullTallysAucGroupsAndClassification) {
  Random random(2);
  for (int trial = 0; trial < 200; ++trial) {
    Sample sample;
    std::vector<double> values;
    const double grain = trial % 2 == 0 ? 1e9 : 8;
    for (RowIndex row = 0; row < 600; ++row) {
      const bool bad = row == 0 || random.uniform() < 0.001 * trial;
      sample.add(row, bad, trial % 3 == 0 ? 0.5 + row % 4 : 1);
      values.push_back(std::round(grain * (random.normal() + (bad ? 0 : 1))) / grain * (row == 9 ? 1e6 : 1));
    }
    const Tally full = tally(values, sample);
    const Tally coarse = coarse_tally(values, sample, 10);
    ASSERT_EQ(auc_of(coarse), auc_of(full));
    ASSERT_EQ(confusion_at(coarse, 0), confusion_at(full, 0));
    std::vector<std::size_t> edges{0};
    for (const double cut : coarse.equal_cuts(10)) edges.push_back(full.position(cut));
    edges.push_back(full.size());
    ASSERT_EQ(edges, full.equal_groups(10)) << trial;
  }
}

TEST(Refits, ByBfgsAreThoseOfAFitFromNothing) {
  Random random(3);
  for (const Link link : {Link::Logit, Link::Probit}) {
    Sample sample;
    std::vector<std::vector<std::uint8_t>> codes(6);
    for (RowIndex row = 0; row < 5000; ++row) {
      double linear = -2;
      for (std::size_t i = 0; i < codes.size(); ++i) {
        codes[i].push_back(i > 0 && random.uniform() < 0.4 ? codes[i - 1].back()
                                                           : static_cast<std::uint8_t>(random.below(3)));
        linear += 0.4 * codes[i].back() / static_cast<double>(i + 1);
      }
      sample.add(row, random.uniform() < probability_at(linear, link), link == Link::Probit ? 1 + row % 2 : 1);
    }
    std::vector<Predictor> predictors;
    for (const auto& own : codes) {
      const auto shared = std::make_shared<const std::vector<std::uint8_t>>(own);
      predictors.push_back(predictors.size() % 3 == 1
                               ? dummy_predictor("d", shared, {"a", "b", "c"}, std::array{3.0, 2.0, 1.0})
                               : woe_predictor("w", shared, {0.5, 0.1, -0.7}));
    }
    const Design all = design_of(predictors);
    const Design outside(all.begin() + 3, all.end());
    const Problem problem{.sample = &sample, .link = link};
    const Fit model = fit_with(problem, fit_model(problem, {all[0], all[1]}), all[2], outside);
    const Fit plain = fit_model(problem, model.design);
    EXPECT_THAT(model.coefficients, Pointwise(DoubleNear(1e-7), plain.coefficients));
    for (std::size_t i = 0; i < outside.size(); ++i) {
      EXPECT_NEAR(score_tests(problem, model, outside)[i].chi_square.value,
                  score_tests(problem, plain, outside)[i].chi_square.value, 1e-5);
    }
    for (const std::vector<Fit>& fits : {each_with(problem, model, outside), each_without(problem, model)}) {
      for (const Fit& fit : fits) {
        EXPECT_NEAR(fit.log_likelihood, fit_model(problem, fit.design).log_likelihood, 1e-6);
        EXPECT_THAT(fit.coefficients, Pointwise(DoubleNear(3e-5), fit_model(problem, fit.design).coefficients));
      }
    }
  }
}

}  // namespace
}  // namespace scorewright::test
