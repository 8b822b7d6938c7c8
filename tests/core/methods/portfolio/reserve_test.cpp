#include "core/methods/portfolio/reserve.h"

#include "core/analyses/analysis.h"
#include "core/methods/portfolio/loan_history.h"
#include "core/methods/simulation/retail_book.h"
#include "core/stats/chains.h"
#include "core/stats/random.h"
#include "tests/support/helpers.h"

namespace scorewright::test {
namespace {

using Options = std::map<std::string, std::string>;

Result run(const char* analysis, const Table& table, const Options& options) {
  const Analysis& declared = analysis_named(analysis);
  return declared.run(table, with_same_name_columns(declared.parameters, {options}, table));
}

/// The true chance of default within eleven more months, by the generator's own chain.
double true_pd(double slip, int late, int instalments_left, int months = 11) {
  if (late == 4) return 1;
  if (months == 0 || instalments_left == 0) return 0;
  const double worse = late == 0 ? slip : RetailBook::kRollRate;
  return worse * true_pd(slip, late + 1, instalments_left, months - 1) +
         (1 - worse) * true_pd(slip, 0, instalments_left - 1, months - 1);
}

TEST(SimulatedBook, TheHistoryGivesBackTheTruePdsAndGrowth) {
  const RetailBook book = simulate_retail_book(20'000, 5);
  const auto column = [&](const char* name) { return book.history.column(name).values(); };
  const std::array columns{column("id"), column("age"), column("days_past_due"), column("term"), column("month")};
  const double last_full_month = std::ranges::max(columns[4]) - 330;
  std::array<Moments, kBuckets> truth;
  int paid = 0;
  for (std::size_t row = 0; row < book.history.rows(); ++row) {
    const auto late = static_cast<std::size_t>(columns[2][row] / 30);
    paid = (columns[1][row] == 1 ? 0 : paid) + (late == 0 ? 1 : 0);
    if (late == 4 || columns[4][row] > last_full_month || row % (late == 0 ? 97 : 3) != 0) continue;
    truth.at(late).add(true_pd(book.missed_payment_chances[static_cast<std::size_t>(columns[0][row] - 100'001)],
                               static_cast<int>(late), static_cast<int>(columns[3][row]) - paid));
  }
  const ResultTable buckets = run("loan-history", book.history, {{"month", "month"}}).table("buckets");
  for (std::size_t bucket = 0; bucket < kBuckets; ++bucket) {
    EXPECT_NEAR(buckets.at(bucket, "pd").number / truth.at(bucket).mean(), 1, bucket == 0 ? 0.08 : 0.05) << bucket;
  }
  // Most months in the last bucket are the one before default.
  EXPECT_NEAR(buckets.at(3, "y").number, RetailBook::kLateGrowth, 0.01);
}

TEST(SimulatedBook, RecoveriesSalesAndTheCycleGiveBackTheirParameters) {
  const RetailBook book = simulate_retail_book(20'000, 5);
  const ResultTable lgd = run("recovery", book.recoveries, {{"segment", "segment"}}).table("segments");
  const auto segment_of = [](const ResultTable& table, std::size_t row) {
    return *std::ranges::find_if(RetailBook::kSegments, [&](const RetailBook::Segment& segment) {
      return table.at(row, "segment").text.str() == segment.name;
    });
  };
  ASSERT_EQ(lgd.rows.size(), 75U);
  for (std::size_t row = 0; row < lgd.rows.size(); ++row) {
    const double months_left = RetailBook::kRecoveryMonths - lgd.at(row, "month").number;
    const double chance = segment_of(lgd, row).paying_chance;
    EXPECT_NEAR(lgd.at(row, "lgd").number, std::pow(1 - chance * RetailBook::kPaidShare, months_left), 0.03);
    EXPECT_NEAR(lgd.at(row, "lgd2").number,
                std::pow(1 - chance + chance * std::pow(1 - RetailBook::kPaidShare, 2), months_left), 0.035);
  }
  const ResultTable sales = run("realisation", book.sales, {{"segment", "segment"}}).table("segments");
  ASSERT_EQ(sales.rows.size(), 2U);
  for (std::size_t row = 0; row < 2; ++row)
    EXPECT_NEAR(sales.at(row, "realisation").number, segment_of(sales, row).realisation, 0.02);
  const Result cycle =
      run("cyclicality", book.cycle,
          {{"target", "bad"}, {"period", "year"}, {"pd", "0.05"}, {"id", "id"}, {"columns", "housing,debt_ratio"}});
  EXPECT_GT(cycle.table("periods").at(1, "default_rate").number,
            1.5 * cycle.table("periods").at(5, "default_rate").number);
  EXPECT_EQ(cycle.table("drivers").at(0, "variable").text.str(), "debt_ratio");
  EXPECT_EQ(cycle.table("drivers").at(1, "changed").number, 0);
}

TEST(Cycle, MadarsTwoYearsSwingMoreThanTheBuffer) {
  const Table years = table_of("year,w,bad\n2007,98,0\n2007,2,1\n2009,92,0\n2009,8,1\n");
  const Result result = run("cyclicality", years,
                            {{"target", "bad"},
                             {"weight", "w"},
                             {"period", "year"},
                             {"pd", "0.05"},
                             {"class", "corporate"},
                             {"rules", "basel2"}});
  const ResultTable& swings = result.table("swings");
  EXPECT_NEAR(swings.at(0, "lowest").number, 0.0974, 5e-5);
  EXPECT_NEAR(swings.at(0, "highest").number, 0.151, 5e-4);
  EXPECT_EQ(swings.at(0, "verdict").text.str(), "falls short");
  EXPECT_EQ(swings.at(2, "swing").number, 0);
  EXPECT_DOUBLE_EQ(result.value("central_tendency").number, 0.05);
}

TEST(Cycle, ChargesMoneyAtThePdByMoney) {
  const Table years = table_of("year,pd,e,bad\n1,0.01,900,0\n1,0.2,100,1\n2,0.01,900,0\n2,0.2,100,0\n");
  const Result result =
      run("cyclicality", years, {{"target", "bad"}, {"period", "year"}, {"exposure", "e"}, {"lgd", "1"}});
  EXPECT_DOUBLE_EQ(result.table("periods").at(0, "expected_loss_rating").number, 0.029);
  EXPECT_DOUBLE_EQ(result.table("periods").at(0, "expected_loss_default_rate").number, 0.1);
}

TEST(Reserve, TheVarianceIsBannykhsCorrectedFigureAndThatOfItsDraws) {
  const ReserveLoan loan{.exposure = 399'701, .pd = 0.64, .y = 0.98, .y2 = 0.97, .lgd = 0.27, .lgd2 = 0.26};
  EXPECT_NEAR(loan.variance(), 21'205'160'251, 1);
  QuickRandom random(1, 0);
  std::vector<double> losses(200'000);
  for (double& loss : losses) loss = loan.drawn_loss(random);
  EXPECT_NEAR(mean_and_variance(losses).first / loan.mean_loss(), 1, 0.02);
  EXPECT_NEAR(mean_and_variance(losses).second / loan.variance(), 1, 0.02);
}

TEST(Reserve, AppliesEachEstimateToTheRightLoanAndShowsWhereACellIsThin) {
  const RetailBook book = simulate_retail_book(6000, 2);
  const Table today = table_of(
      "balance,days_past_due,age,segment,collateral\n1000,0,5,car,\n1000,45,70,car,100\n1000,160,9,goods,\n1000,0,5,"
      "boat,\n");
  Arguments arguments{{{"exposure", "balance"},
                       {"days-past-due", "days_past_due"},
                       {"age", "age"},
                       {"segment", "segment"},
                       {"collateral", "collateral"}}};
  Estimates estimates;
  const auto basis = [&](const char* name, const Table& table) {
    const Analysis& declared = analysis_named(name);
    const AnalysisOutput output = declared.run_with(
        {}, table, with_same_name_columns(declared.parameters, {{{"segment", "segment"}, {"min-cases", "40"}}}, table));
    estimates.merge(output.estimates);
    return std::make_shared<const Result>(output.result);
  };
  const auto history = basis("loan-history", book.history);
  const auto recoveries = basis("recovery", book.recoveries);
  const auto sales = basis("realisation", book.sales);
  const Result result = analysis_named("reserve").run_with(estimates, today, arguments).result;
  const auto figure = [&](const char* name, std::size_t row) { return result.rows.column(name).values()[row]; };
  EXPECT_EQ(figure("pd", 0), history->table("cells").at(4, "observed").number);
  EXPECT_EQ(figure("pd", 1), history->table("segments").at(2, "pd").number);
  EXPECT_EQ(figure("y", 1), history->table("segments").at(2, "y").number);
  EXPECT_EQ(figure("cover", 1), 100 * sales->table("segments").at(0, "realisation").number);
  EXPECT_DOUBLE_EQ(figure("reserve", 2), 1000 * recoveries->table("segments").at(25 + 2, "lgd").number);
  EXPECT_EQ(figure("pd", 3), history->table("buckets").at(0, "pd").number);
  EXPECT_THAT(cells_of(result.rows.column("pd_basis")), ElementsAre("month of age", "all ages", "", "all segments"));
  EXPECT_THAT(strings_of(result.warnings), Contains(HasSubstr("\"boat\" is not in \"Loan history\"")));
}

TEST(Normality, RejectsNormalSumsAtAboutItsLevelAndSkewedOnesAlways) {
  Random random(4);
  std::array<int, 2> rejected{};
  for (int trial = 0; trial < 400; ++trial) {
    std::vector<double> sums(200);
    for (double& sum : sums) sum = random.normal();
    rejected[0] += test_normality(sums).p() < 0.05 ? 1 : 0;
    for (double& sum : sums) sum = std::exp(0.7 * sum);
    rejected[1] += test_normality(sums).p() > 0.05 ? 0 : 1;
  }
  EXPECT_NEAR(rejected[0] / 400.0, 0.05, 0.035);
  EXPECT_GT(rejected[1], 390);
}

TEST(Portfolio, BadRowsAreNamed) {
  const auto refusal = [](const char* analysis, const std::string& text, const Options& options = {}) {
    return refusal_of([&] { run(analysis, table_of(text), options); });
  };
  EXPECT_EQ(refusal("irb", "pd\n0.1\n1.2\n"), "Row 2 has 1.2 in \"pd\", which must be from 0 to 1.");
  EXPECT_EQ(refusal("loss-distribution", "pd,e\n0.1,5\n0.2,-3\n", {{"exposure", "e"}}),
            "Row 2 has -3 in \"e\", which must be at least 0.");
  const std::string history = "id,age,balance,days_past_due\n7,1,9,0\n8,1,9,0\n";
  EXPECT_THAT(refusal("loan-history", history + "7,1,9,0\n"), HasSubstr("Rows 1 and 3 are of the same loan"));
  EXPECT_THAT(refusal("loan-history", history + "8,3,9,0\n"), HasSubstr("missing months between rows 2 and 3"));
  EXPECT_THAT(refusal("loan-history", history + "8,2,0,120\n"), HasSubstr("Row 3 is a default with no balance"));
  EXPECT_THAT(refusal("reserve", "exposure\n5\n", {{"pd", "1"}, {"lgd", "0.1"}, {"lgd2", "0"}}),
              HasSubstr("cannot be the mean square"));
}

}  // namespace

}  // namespace scorewright::test
