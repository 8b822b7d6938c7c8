#include "core/methods/decisions/strategy.h"

#include "core/analyses/analysis.h"
#include "core/methods/decisions/combination.h"
#include "core/methods/decisions/payoff.h"
#include "core/results/render.h"
#include "core/stats/distributions.h"
#include "core/stats/random.h"
#include "tests/support/helpers.h"

namespace scorewright::test {
namespace {

TEST(Strategy, TheFourPointsAreThoseOfExhaustiveSearch) {
  Random random(1);
  for (int trial = 0; trial < 100; ++trial) {
    GainsAndLosses gains_and_losses;
    std::vector<double> scores;
    std::vector<std::uint8_t> today;
    for (RowIndex i = 0; i < 80; ++i) {
      scores.push_back(static_cast<double>(random.below(15)));
      gains_and_losses.sample.add(i, random.uniform() < 0.4 - scores.back() / 40, 0.5 + random.uniform());
      gains_and_losses.gains.push_back(random.uniform());
      gains_and_losses.losses.push_back(4 * random.uniform());
      today.push_back(random.uniform() < 0.7 ? 1 : 0);
    }
    const OperatingPoint present = gains_and_losses.accepting(today);
    const Alternatives found = alternatives_to(present, strategy_curve(scores, gains_and_losses));
    double most_acceptance = 0;
    double least_risk = 1;
    double least_loss = kInfinity;
    double most_profit = -kInfinity;
    for (const double cut_off : scores) {
      std::vector<std::uint8_t> accepted(scores.size());
      std::ranges::transform(scores, accepted.begin(), [&](double score) { return score >= cut_off; });
      const OperatingPoint at = gains_and_losses.accepting(accepted);
      if (at.risk <= present.risk + 1e-12) most_acceptance = std::max(most_acceptance, at.acceptance);
      if (at.acceptance >= present.acceptance) least_risk = std::min(least_risk, at.risk);
      if (at.profit() >= found.same_acceptance.profit() - 1e-12) least_loss = std::min(least_loss, at.loss);
      most_profit = std::max(most_profit, at.profit());
    }
    EXPECT_THAT((std::array{found.same_risk.acceptance, found.same_acceptance.risk, found.same_profit.loss,
                            found.best_profit.profit()}),
                Pointwise(DoubleNear(1e-12), std::array{most_acceptance, least_risk, least_loss, most_profit}));
  }
}

TEST(Strategy, TheSwapSetOfACaseWorkedByHand) {
  const Table table = table_of("score,old,amount,bad\n9,1,100,0\n8,0,200,0\n7,1,100,1\n3,1,300,1\n2,0,100,0\n");
  const Result result = analysis_named("cutoff").run(table, {{{"target", "bad"},
                                                              {"score", "score"},
                                                              {"present", "old"},
                                                              {"amount", "amount"},
                                                              {"gain", "0.1"},
                                                              {"loss", "0.5"},
                                                              {"cut-off", "5"}}});
  std::vector<double> counts;
  std::vector<double> profits;
  for (std::size_t row = 0; row < 4; ++row) {
    counts.push_back(result.table("swap_set").at(row, "count").number);
    profits.push_back(5 * result.table("swap_set").at(row, "profit").number);
  }
  EXPECT_THAT(counts, ElementsAre(2, 1, 1, 1));
  EXPECT_THAT(profits, Pointwise(DoubleNear(1e-12), std::array{-40, 20, -150, 10}));
  EXPECT_EQ(result.value("best_cutoff").number, 8);
  EXPECT_THAT(cells_of(result.rows.column("decision")), ElementsAre("accept", "accept", "accept", "refuse", "refuse"));
}

TEST(Combination, RecoversKnownCellRatesAndHeedsCellsDecidedByHand) {
  Random random(2);
  const auto truth = [](double pd, double bureau) {
    return logistic(logit(pd) + (is_missing(bureau) ? 0.2 : bureau < 650 ? 0.9 : -0.7));
  };
  std::vector<double> pds;
  std::vector<double> bureau;
  Sample train;
  for (RowIndex i = 0; i < 120'000; ++i) {
    pds.push_back(i % 2 == 0 ? 0.05 : 0.2);
    bureau.push_back(std::array{kMissing, 600.0, 650.0}.at(i % 3));
    train.add(i, random.uniform() < truth(pds.back(), bureau.back()), 1);
  }
  const Combinations found = combine(
      pds, bureau, train,
      {.pd_cuts = {0.1}, .external_cuts = {650}, .max_pd = 0.15, .accepted_cells = {"2:0"}, .refused_cells = {"1:2"}});
  for (std::size_t i = 0; i < 6; ++i) {
    for (const CombineWay way : {CombineWay::Matrix, CombineWay::Logit}) {
      EXPECT_NEAR(found.of(way).applied(pds, bureau)[0].values()[i], truth(pds[i], bureau[i]), 0.009);
    }
  }
  const auto accepted = [](const Combination& way) {
    std::string marks;
    for (const CombinedCell& cell : way.cells) marks += cell.accepted ? '+' : '-';
    return marks;
  };
  EXPECT_EQ(accepted(found.matrix), "++-+-+");
  EXPECT_EQ(accepted(found.of(CombineWay::Logit)), "+++--+");
  EXPECT_EQ(accepted(found.sequence), "+-+---");
}

TEST(Combination, AWeightActsAsCopiesInTheChoiceOfBands) {
  Random random(3);
  std::string weighted = "pd,bureau,bad,w\n";
  std::string copied = weighted;
  for (int i = 0; i < 600; ++i) {
    const double pd = 0.1 + 0.3 * random.uniform();
    const std::string row =
        exact_text(pd) + ',' + std::to_string(random.below(300)) + (random.uniform() < pd ? ",1," : ",0,");
    weighted += row + (pd > 0.3 ? "4\n" : "1\n");
    for (int copy = 0; copy < (pd > 0.3 ? 4 : 1); ++copy) copied += row + "1\n";
  }
  const auto ways = [](const std::string& text) {
    return render_csv(
        analysis_named("combine")
            .run(table_of(text), {{{"target", "bad"}, {"pd", "pd"}, {"external", "bureau"}, {"weight", "w"}}})
            .table("ways"));
  };
  EXPECT_EQ(ways(weighted), ways(copied));
}

TEST(Payoff, AtTheBreakEvenMarginGrantingAndRefusingPayTheSame) {
  const std::array recoveries{1.0, 0.8, 0.5, 0.0};
  const std::array chances{0.8, 0.1, 0.06, 0.04};
  std::array<Payoff, 4> payoffs;
  std::ranges::transform(recoveries, payoffs.begin(),
                         [&](double recovery) { return payoff_of(recovery, break_even_margin(chances, recoveries)); });
  EXPECT_NEAR(expected_payoff(chances, payoffs).grant, expected_payoff(chances, payoffs).refuse, 1e-15);
  EXPECT_TRUE(is_missing(break_even_margin(std::array{0.3, 0.0, 0.0, 0.7}, recoveries)));
}

TEST(Payoff, NamesTheRowWhoseProbabilitiesDoNotSumToOne) {
  const Table table = table_of("a,b\n0.5,0.5\n0.7,0.2\n");
  EXPECT_EQ(refusal_of([&] { std::ignore = analysis_named("payoff").run(table, {{{"probabilities", "a,b"}}}); }),
            "The probabilities of row 2 sum to 0.900000, and not to 1.");
}

}  // namespace

}  // namespace scorewright::test
