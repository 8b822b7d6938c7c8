#include "core/pipeline/modelling.h"
#include "core/stats/ordered_quadratic.h"
#include "core/stats/random.h"
#include "tests/support/helpers.h"

namespace scorewright::test {
namespace {

TEST(Refinement, NoFeasibleNudgeImprovesThePenalisedLikelihood) {
  constexpr double kLambda = 2;
  std::vector<Text> warnings;
  const PerSample<Sample> samples{
      .train = labelled_rows(german_data(), {.column = "creditability", .bad = {"bad"}}, "", warnings)};
  BinnedVariables variables;
  for (const char* name : {"duration_in_month", "credit_amount", "age_in_years"}) {
    const Column& column = german_data().column(name);
    const AutomaticBinning automatic_binning =
        bin_automatically(column, samples.train, {.shape = Shape::Free, .max_bins = 12, .max_p = 1});
    variables.push_back(
        std::make_shared<BinnedVariable>(apply_bins(column, automatic_binning, std::nullopt, samples, nullptr)));
  }
  const auto model = choose_model(variables, samples.train, {}, {});
  const Design& design = model->fit.design;
  ASSERT_EQ(design.size(), 3U);
  const Effects plain = final_effects(*model, samples.train, {}, {});
  const Effects refined = final_effects(*model, samples.train, {.enabled = true, .lambda = kLambda}, {});

  // The objective is written out again here, with a loop over the loans.
  const auto objective = [&](const Effects& effects) {
    double total = 0;
    for (std::size_t i = 0; i < samples.train.size(); ++i) {
      double linear = effects.intercept;
      for (std::size_t v = 0; v < design.size(); ++v) linear += effects.predictors[v].of_code[(*design[v]->codes)[i]];
      total += std::log(logistic(samples.train.bad[i] != 0 ? linear : -linear));
    }
    for (std::size_t v = 0; v < design.size(); ++v) {
      const std::vector<double>& anchor = plain.predictors[v].of_code;
      for (std::size_t bin = 0; bin + 2 < anchor.size(); ++bin) {
        total -= kLambda / 2 * std::pow(effects.predictors[v].of_code[bin] - anchor[bin], 2);
      }
    }
    return total;
  };
  const auto in_order = [&](const Effects& effects, std::size_t v, std::size_t bins) {
    const std::vector<double>& before = plain.predictors[v].of_code;
    const std::vector<double>& after = effects.predictors[v].of_code;
    for (std::size_t i = 0; i < bins * bins; ++i) {
      if (before[i / bins] <= before[i % bins] && after[i / bins] > after[i % bins]) return false;
    }
    return true;
  };
  const double best = objective(refined);
  EXPECT_GT(best, objective(plain) + 0.1);
  int blocked = 0;
  for (std::size_t v = 0; v < design.size(); ++v) {
    const std::size_t slots = plain.predictors[v].of_code.size();
    EXPECT_TRUE(in_order(refined, v, slots));
    for (std::size_t move = 0; move < 2 * (slots - 2); ++move) {
      Effects nudged = refined;
      nudged.predictors[v].of_code[move / 2] += move % 2 == 0 ? 1e-4 : -1e-4;
      blocked += in_order(nudged, v, slots - 2) ? 0 : 1;
      EXPECT_TRUE(!in_order(nudged, v, slots - 2) || objective(nudged) < best + 1e-9);
    }
  }
  EXPECT_GT(blocked, 0) << "the order never binds, so it is not tested";
}

TEST(OrderedQuadratic, IsIsotonicRegressionWhenTheMatrixIsTheIdentity) {
  Random random(2);
  constexpr std::size_t kSize = 7;
  Matrix identity(kSize, kSize);
  for (std::size_t i = 0; i < kSize; ++i) identity(i, i) = 1;
  const OrderedQuadratic problem{.fixed = std::vector<bool>(kSize), .not_above_next = {0, 1, 2, 3, 4, 5}};
  for (int trial = 0; trial < 200; ++trial) {
    std::vector<double> y(kSize);
    for (double& value : y) value = random.normal();
    const std::vector<double> found = problem.maximise(std::vector<double>(kSize), y, identity);
    for (std::size_t i = 0; i < kSize; ++i) {
      // The min-max formula of Barlow et al. (1972).
      double expected = -kInfinity;
      for (std::size_t first = 0; first <= i; ++first) {
        double least = kInfinity;
        double total = 0;
        for (std::size_t last = first; last < kSize; ++last) {
          total += y[last];
          if (last >= i) least = std::min(least, total / static_cast<double>(last - first + 1));
        }
        expected = std::max(expected, least);
      }
      ASSERT_NEAR(found[i], expected, 1e-6);
    }
  }
}

}  // namespace
}  // namespace scorewright::test
