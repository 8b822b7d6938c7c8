
#include "core/analyses/analysis.h"
#include "core/methods/portfolio/irb.h"
#include "core/methods/portfolio/loss_distribution.h"
#include "core/methods/portfolio/merton.h"
#include "core/results/render.h"
#include "core/stats/distributions.h"
#include "core/stats/random.h"
#include "tests/support/helpers.h"

namespace scorewright::test {
namespace {

LossBook varied_book(std::size_t loans) {
  Random random(1);
  std::vector<LoanGroup> loan_groups(loans);
  for (LoanGroup& group : loan_groups) {
    group = {.pd = logistic(-4 + 0.7 * random.normal()),
             .loss = 1 + std::floor(9 * random.uniform()),
             .segment = random.below(2)};
  }
  return LossBook::of(loan_groups, 2);
}

TEST(Losses, MonteCarloApproachesAsrfAsTheBookGetsFiner) {
  const LossOptions options{.confidence = 0.99, .correlation = 0.1, .scenarios = 40'000};
  std::vector<double> gaps;
  for (const std::size_t loans : {50U, 400U, 10'000U}) {
    const LossBook book = varied_book(loans);
    const LossDistribution simulated = loss_distribution(book, LossMethod::MonteCarlo, options);
    const LossDistribution limit = loss_distribution(book, LossMethod::Asrf, options);
    gaps.push_back(total_of(simulated.var) / total_of(limit.var) - 1);
    if (loans < 10'000) continue;
    EXPECT_NEAR(total_of(simulated.var), total_of(limit.var), 3 * simulated.var_error);
    EXPECT_NEAR(total_of(simulated.shortfall), total_of(limit.shortfall), 3 * simulated.shortfall_error);
    EXPECT_NEAR(simulated.var[0] / total_of(simulated.var), limit.var[0] / total_of(limit.var), 0.005);
  }
  EXPECT_GT(gaps[0], 0.3);
  EXPECT_THAT(gaps[1], AllOf(testing::Gt(0.03), testing::Lt(0.15)));
  EXPECT_LT(std::abs(gaps[2]), 0.025);
}

TEST(Losses, MonteCarloKnowsItsErrorAndIgnoresTheThreads) {
  const LossBook book = varied_book(500);
  const auto simulate = [&](std::uint32_t seed) {
    return loss_distribution(book, LossMethod::MonteCarlo, {.confidence = 0.98, .scenarios = 3000, .seed = seed});
  };
  std::array<double, 3> sums{};
  for (std::uint32_t seed = 0; seed < 60; ++seed) {
    const LossDistribution found = simulate(seed);
    sums = {sums[0] + total_of(found.var) / 60, sums[1] + std::pow(total_of(found.var), 2) / 60,
            sums[2] + found.var_error / 60};
  }
  EXPECT_NEAR(sums[2] / std::sqrt(sums[1] - sums[0] * sums[0]), 1, 0.25);
  const LossDistribution on_all = simulate(1);
  const auto limit = limit_threads(1);
  EXPECT_EQ(simulate(1).shortfall, on_all.shortfall);
  std::stop_source stop;
  stop.request_stop();
  EXPECT_THROW(loss_distribution(book, LossMethod::MonteCarlo, {}, {.stop = stop.get_token()}), Cancelled);
}

TEST(Losses, CreditRiskPlusMatchesAnEnumerationWithItsContributions) {
  // Two kinds of loan, whose numbers of defaults are jointly negative multinomial with a shape of 4.
  const LossBook book = LossBook::of(
      {{.pd = 0.05, .loss = 1, .count = 60, .segment = 0}, {.pd = 0.1, .loss = 3, .count = 10, .segment = 1}}, 2);
  std::array<std::array<double, 2>, 400> by_loss{};
  for (std::size_t a = 0; a < 100; ++a) {
    for (std::size_t b = 0; b < 100; ++b) {
      const auto small = static_cast<double>(a);
      const auto large = static_cast<double>(b);
      const double chance =
          std::exp(log_gamma(4 + small + large) - log_gamma(4) - log_gamma(small + 1) - log_gamma(large + 1) +
                   4 * std::log(0.5) + small * std::log(3.0 / 8) + large * std::log(1.0 / 8));
      by_loss.at(a + 3 * b)[0] += chance;
      by_loss.at(a + 3 * b)[1] += chance * small;
    }
  }
  std::size_t var = 0;
  double below = by_loss[0][0];
  while (below < 0.99) below += by_loss.at(++var)[0];
  const double small_at_var = by_loss.at(var)[1] / by_loss.at(var)[0];
  double small_beyond = small_at_var * (below - 0.99);
  for (std::size_t loss = var + 1; loss < by_loss.size(); ++loss) small_beyond += by_loss.at(loss)[1];
  for (const LossMethod method : {LossMethod::Panjer, LossMethod::Fft}) {
    const LossDistribution found = loss_distribution(book, method, {.confidence = 0.99, .unit = 1, .volatility = 0.5});
    EXPECT_THAT(found.var,
                Pointwise(DoubleNear(1e-9), std::array{small_at_var, static_cast<double>(var) - small_at_var}));
    EXPECT_NEAR(found.shortfall[0], small_beyond / 0.01, 1e-8);
  }
}

TEST(Losses, PanjerSurvivesABookWhoseChanceOfNoLossUnderflows) {
  const LossBook book = LossBook::of({{.pd = 0.05, .loss = 1, .count = 1e6}}, 1);
  for (const LossMethod method : {LossMethod::Panjer, LossMethod::Fft}) {
    // R: qpois(0.999, 50000).
    EXPECT_EQ(loss_distribution(book, method, {.unit = 1, .volatility = 0}).var[0], 50'692);
  }
  EXPECT_THAT(refusal_of([&] { loss_distribution(book, LossMethod::Fft, {.unit = 1e-6}); }),
              HasSubstr("too large for memory. Take at least"));
}

TEST(Losses, EveryMethodsContributionsSumToItsTotalAndWeightsAreCopies) {
  const Arguments arguments{{{"pd", "pd"}, {"exposure", "e"}, {"segment", "s"}, {"scenarios", "10000"}}};
  const Result copied = analysis_named("loss-distribution")
                            .run(table_of("pd,e,s,bad\n" + repeated_rows("0.02,100,a", 40, 0) +
                                          repeated_rows("0.1,300,b", 30, 0) + "1,50,b,0\n"),
                                 arguments);
  Arguments weighted = arguments;
  weighted.given["weight"] = "w";
  EXPECT_EQ(render_csv(analysis_named("loss-distribution")
                           .run(table_of("pd,e,s,w\n0.02,100,a,40\n0.1,300,b,30\n1,50,b,1\n"), weighted)
                           .table("segments")),
            render_csv(copied.table("segments")));
  for (std::size_t method = 0; method < 5; ++method) {
    for (const char* key : {"expected_loss", "var", "expected_shortfall"}) {
      const ResultTable& parts = copied.table("segments");
      EXPECT_NEAR(parts.at(2 * method, key).number + parts.at(2 * method + 1, key).number,
                  copied.table("methods").at(method, key).number, 1e-9);
    }
  }
}

TEST(Irb, GivesThePublishedRiskWeightsAndAppliesTheFloors) {
  // Basel Framework, CRE99, table 1, at a PD of 1%, in per cent.
  for (const auto& [loan, weight] :
       {std::pair(IrbLoan{.asset_class = AssetClass::Corporate, .pd = 0.01, .lgd = 0.4}, 82.06),
        {{.asset_class = AssetClass::Corporate, .pd = 0.01, .lgd = 0.4, .sales = 5}, 64.35},
        {{.asset_class = AssetClass::Mortgage, .pd = 0.01, .lgd = 0.45}, 56.40},
        {{.asset_class = AssetClass::OtherRetail, .pd = 0.01, .lgd = 0.45}, 45.77},
        {{.asset_class = AssetClass::Revolving, .pd = 0.01, .lgd = 0.85}, 32.53}}) {
    EXPECT_NEAR(100 * irb_charge(loan, BaselRules::Basel3).risk_weight(), weight, 0.01);
  }
  EXPECT_EQ(irb_charge({}, BaselRules::Basel2).pd, 0.0003);
  EXPECT_EQ(irb_charge({}, BaselRules::Basel3).pd, 0.0005);
  EXPECT_EQ(irb_charge({.asset_class = AssetClass::Revolving}, BaselRules::Basel3).pd, 0.001);
  EXPECT_EQ(irb_charge({.pd = 1, .lgd = 1}, BaselRules::Basel3).capital_rate, 0);
}

TEST(Merton, SolvesHullsExampleAndAnyFirmBackFromItsEquity) {
  // Hull, Options, Futures, and Other Derivatives: equity of 3 at 80%, and a debt of 10 due in a year, at 5%.
  const FirmValue hull = assets_of({.value = 3, .volatility = 0.8}, 10, 0.05, 1);
  EXPECT_NEAR(hull.value, 12.40, 0.005);
  EXPECT_NEAR(hull.volatility, 0.2123, 5e-5);
  EXPECT_NEAR(normal_cdf(-distance_to_default(hull, 10, 0.05, 1)), 0.127, 5e-4);
  Random random(1);
  for (int trial = 0; trial < 300; ++trial) {
    const FirmValue assets{.value = 90 + 3000 * std::pow(random.uniform(), 3),
                           .volatility = 0.05 + 0.8 * random.uniform()};
    const FirmValue found = assets_of(equity_of(assets, 100, 0.03, 2), 100, 0.03, 2);
    EXPECT_NEAR(found.value / assets.value, 1, 1e-8);
    EXPECT_NEAR(found.volatility, assets.volatility, 1e-8);
  }
}

}  // namespace

}  // namespace scorewright::test
