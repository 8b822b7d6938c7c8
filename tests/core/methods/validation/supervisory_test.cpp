#include <numbers>

#include "core/analyses/analysis.h"
#include "tests/support/helpers.h"

// The expected values are from scikit-learn 1.2 and SciPy 1.10 on the single loans, with the formulas of Spiegelhalter
// (1986) and of the ECB's instructions for reporting validation results (2019). DeLong's variance was summed over every
// pair of a good and a bad.
namespace scorewright::test {
namespace {

Result backtest_of_four_grades() {
  const std::string loans = "grade,pd,bad\n" + repeated_rows("A,0.01", 396, 4) + repeated_rows("B,0.03", 288, 12) +
                            repeated_rows("C,0.08", 178, 22) + repeated_rows("D,0.2", 73, 27);
  return analysis_named("backtest")
      .run(table_of(loans),
           {{{"target", "bad"}, {"pd", "pd"}, {"grade", "grade"}, {"initial-auc", "0.82"}, {"initial-cv", "0.3"}}});
}

TEST(Accuracy, BrierAndSpiegelhalterAgreeWithSumsOverSingleLoans) {
  const Result result = backtest_of_four_grades();
  EXPECT_NEAR(result.value("brier").number, 0.05547, 1e-13);
  EXPECT_NEAR(result.value("spiegelhalter_z").number, 2.2929478857815773, 1e-11);
  EXPECT_NEAR(result.value("spiegelhalter_p").number, 0.021851005461182304, 1e-12);
}

TEST(EcbTests, OfTheAucAgreesWithACountOverAllPairs) {
  const Result result = backtest_of_four_grades();
  EXPECT_NEAR(result.value("auc").number, 0.7986425339366516, 1e-13);
  EXPECT_NEAR(result.value("auc_test_p").number, 0.2097398445465516, 1e-11);
}

TEST(EcbTests, OfConcentrationAgreesWithItsDefinition) {
  const Result result = backtest_of_four_grades();
  EXPECT_NEAR(result.value("concentration_cv").number, 0.4472135954999579, 1e-13);
  EXPECT_NEAR(result.value("herfindahl").number, 0.13151720291689684, 1e-13);
  EXPECT_NEAR(result.value("concentration_p").number, 0.24778816956794752, 1e-12);
}

TEST(Migration, BandwidthsAndTestsAgreeWithTheirDefinitions) {
  const Table moves = table_of(
      "from,to,n\nA,A,70\nA,B,15\nA,C,5\nA,repaid,10\nB,A,12\nB,B,60\nB,C,20\nB,repaid,8\nC,A,9\nC,B,4\nC,C,30\nC,"
      "repaid,7\n");
  const Result result =
      analysis_named("migration").run(moves, {{{"from", "from"}, {"to", "to"}, {"grades", "A,B,C"}, {"weight", "n"}}});
  EXPECT_DOUBLE_EQ(result.value("stayed").number, 160.0 / 250);
  EXPECT_DOUBLE_EQ(result.value("upper_bandwidth").number, (15 + 2 * 5 + 20) / (2.0 * 20 + 20));
  EXPECT_DOUBLE_EQ(result.value("lower_bandwidth").number, (12 + 2 * 9 + 4) / (12 + 2.0 * 13));
  // The cells off the diagonal, row by row. The loans that were repaid count in each row's total.
  const ResultTable& tests = result.table("migration_tests");
  ASSERT_EQ(tests.rows.size(), 6U);
  for (const auto& [row, z, p] : {std::tuple(1U, 2.2941573387056176, 0.9891092686044403),
                                  {3U, 5.0, 0.9999997133484281},
                                  {4U, -std::numbers::sqrt2, 0.07864960352514258}}) {
    EXPECT_NEAR(tests.rows[row].cells[3].number, z, 1e-12) << row;
    EXPECT_NEAR(tests.rows[row].cells[4].number, p, 1e-12) << row;
  }
}

TEST(Stability, GivesEachPeriodsPsiIvAndGini) {
  const std::string loans = "year,x,bad\n" + repeated_rows("2021,1", 45, 5) + repeated_rows("2021,10", 24, 6) +
                            repeated_rows("2021,25", 12, 8) + repeated_rows("2022,9", 27, 3) +
                            repeated_rows("2022,19", 28, 12) + repeated_rows("2022,20", 15, 15);
  const Result result =
      analysis_named("stability")
          .run(table_of(loans), {{{"column", "x"}, {"period", "year"}, {"cuts", "10,20"}, {"target", "bad"}}});
  const ResultTable& periods = result.table("periods");
  EXPECT_EQ(periods.at(0, "psi").number, 0);
  EXPECT_NEAR(result.value("psi").number, 0.17147984280919268, 1e-13);
  EXPECT_NEAR(periods.at(0, "iv").number, 0.5047867989358499, 1e-13);
  EXPECT_NEAR(periods.at(1, "iv").number, 0.6277784506674913, 1e-13);
  EXPECT_NEAR(periods.at(0, "gini").number, 10.0 / 27, 1e-13);
  EXPECT_NEAR(periods.at(1, "gini").number, 0.4, 1e-13);
}

}  // namespace

}  // namespace scorewright::test
