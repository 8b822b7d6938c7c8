#include "core/methods/decisions/pricing.h"

#include "core/analyses/analysis.h"
#include "core/methods/decisions/hazard.h"
#include "core/stats/random.h"
#include "tests/support/helpers.h"

namespace scorewright::test {
namespace {

/// By bisection on the instalments in money.
double solved_monthly_irr(double hazard, double rate, Annuity loan) {
  const double instalment = 1000 * (rate / 12) / (1 - std::pow(1 + rate / 12, -loan.months));
  double low = -0.5;
  double high = 1;
  for (int step = 0; step < 100; ++step) {
    const double irr = (low + high) / 2;
    double value = -1000;
    double alive = 1;
    for (int j = 1; j <= loan.months; ++j) {
      alive *= 1 - hazard;
      value += instalment * (alive + (1 - alive) * (1 - loan.unsecured)) / std::pow(1 + irr, j);
    }
    (value > 0 ? low : high) = irr;
  }
  return low;
}

TEST(Pricing, TheMarginIsTheContractRateLessTheSolvedIrr) {
  Random random(1);
  for (int trial = 0; trial < 200; ++trial) {
    const double hazard = 0.03 * random.uniform();
    const double rate = 0.01 + 0.4 * random.uniform();
    const Annuity loan{.months = 1 + static_cast<int>(random.below(120)),
                       .unsecured = trial % 2 == 0 ? 1 : random.uniform()};
    EXPECT_NEAR(monthly_risk_margin(hazard, rate, loan), rate / 12 - solved_monthly_irr(hazard, rate, loan), 1e-12);
    EXPECT_NEAR(12 * solved_monthly_irr(hazard, rate_covering(0.08, hazard, loan), loan), 0.08, 1e-10);
  }
}

TEST(Pricing, TheIntervalCoversAKnownHazardAtItsConfidence) {
  constexpr double kHazard = 0.01;
  Random random(2);
  int covered = 0;
  for (std::uint32_t trial = 0; trial < 300; ++trial) {
    std::vector<LoanExposure> loans(400);
    for (LoanExposure& loan : loans) {
      const double amount = 1000 + 4000 * random.uniform();
      for (int month = 0; month < 24 && loan.defaulted == 0; ++month) {
        loan.balance += amount * (1 - month / 24.0);
        if (random.uniform() < kHazard) loan.defaulted = amount * (1 - month / 24.0);
      }
    }
    const Interval interval = estimate_hazard(loans, {.resamples = 400, .confidence = 0.9, .seed = trial}).interval;
    covered += interval.low <= kHazard && kHazard <= interval.high ? 1 : 0;
  }
  EXPECT_NEAR(covered / 300.0, 0.9, 0.045);
}

TEST(Pricing, TheLoadingIsBannykhsCorrectedFigure) {
  // Two sizes with the published mean of 89,000 and mean square of 1.08e10.
  const double spread = std::sqrt(1.08e10 - 89'000.0 * 89'000);
  LoadingSums sums;
  for (const double amount : {89'000 - spread, 89'000 + spread}) sums.add(amount, 0.05, 15'000);
  EXPECT_NEAR(sums.loading(0.997), 0.08536, 5e-6);
}

TEST(Pricing, TheLoadedPricesCoverSimulatedLossesAtTheirConfidence) {
  Random random(3);
  std::vector<double> pds(1500);
  std::vector<double> amounts(pds.size());
  for (double& pd : pds) pd = 0.02 + 0.2 * random.uniform();
  for (double& amount : amounts) amount = 1000 + 9000 * random.uniform();
  const Result result = analysis_named("risk-loading")
                            .run(Table({Column::numbers("pd", pds), Column::numbers("amount", amounts)}),
                                 {{{"pd", "pd"}, {"amount", "amount"}, {"base-rate", "0.1"}, {"confidence", "0.9"}}});
  const std::span<const double> prices = result.rows.column("price").values();
  int covered = 0;
  for (int year = 0; year < 4000; ++year) {
    double surplus = 0;
    for (std::size_t i = 0; i < pds.size(); ++i)
      surplus += amounts[i] * ((random.uniform() < pds[i] ? 0 : 1 + prices[i]) - 1.1);
    covered += surplus >= 0 ? 1 : 0;
  }
  EXPECT_NEAR(covered / 4000.0, 0.9, 0.015);
}

TEST(Pricing, SaysWhatCannotBePriced) {
  EXPECT_THAT(refusal_of([] {
                std::ignore = analysis_named("risk-loading").run(table_of("pd\n0.3\n0.4\n"), {{{"pd", "pd"}}});
              }),
              HasSubstr("too small"));
  const Table months =
      table_of("id,grade,balance,default\n1,A,100,0\n1,A,90,0\n2,B,100,0\n2,B,100,1\n2,B,100,1\n3,B,200,0\n");
  const Result result =
      analysis_named("risk-margin")
          .run(months,
               {{{"id", "id"}, {"grade", "grade"}, {"balance", "balance"}, {"default", "default"}, {"rate", "0.12"}}});
  EXPECT_TRUE(is_missing(result.table("prices").at(0, "price").number));
  EXPECT_DOUBLE_EQ(result.table("prices").at(1, "risk_margin").number, 0.25 * 12.12);
  EXPECT_THAT(strings_of(result.warnings),
              ElementsAre(HasSubstr("follow their loan's default: 1"), HasSubstr("no hazard of their own: A")));
}

TEST(Pricing, WithoutAHistoryTheHazardComesFromThePdAndItSaysSo) {
  const Result result = analysis_named("risk-margin").run(table_of("pd\n0.1\n"), {{{"pd", "pd"}}});
  EXPECT_NEAR(std::pow(1 - result.value("hazard").number, 12), 0.9, 1e-14);
  EXPECT_THAT(strings_of(result.warnings), ElementsAre(HasSubstr("derived from the yearly PD")));
}

}  // namespace

}  // namespace scorewright::test
