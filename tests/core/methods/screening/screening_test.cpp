#include "core/pipeline/screening.h"

#include "core/analyses/analysis.h"
#include "core/stats/random.h"
#include "tests/support/helpers.h"

namespace scorewright::test {
namespace {

// R 4.2 on the German data: cor, solve, chisq.test, anova, kruskal.test, eigen and varimax.
TEST(Associate, AgreesWithR) {
  const Result result =
      analysis_named("associate")
          .run(german_data(), {{{"columns", "duration_in_month,credit_amount,age_in_years,housing,job"}}});
  const ResultTable& pairs = result.table("pairs");
  EXPECT_NEAR(pairs.at(0, "pearson").number, 0.624984198301, 1e-11);
  EXPECT_NEAR(pairs.at(0, "spearman").number, 0.624709077806, 1e-11);
  EXPECT_NEAR(pairs.at(0, "partial").number, 0.626911289076, 1e-11);
  EXPECT_NEAR(result.table("vif").at(0, "vif").number, 1.649648846694, 1e-11);
  EXPECT_NEAR(pairs.at(2, "anova_f").number, 19.1160700288, 1e-9);
  EXPECT_NEAR(pairs.at(2, "p_value").number, 7.13213685110e-09, 1e-17);
  EXPECT_NEAR(pairs.at(2, "kruskal_h").number, 23.8282554141, 1e-9);
  EXPECT_NEAR(pairs.at(9, "chi_square").number, 32.4125453362, 1e-9);
  EXPECT_NEAR(pairs.at(9, "p_value").number, 1.35991973642e-05, 1e-14);
}

TEST(Factors, AgreeWithR) {
  const Result result =
      analysis_named("factors").run(german_data(), {{{"columns",
                                                      "duration_in_month,credit_amount,age_in_years,present_residence_"
                                                      "since,installment_rate_in_percentage_of_disposable_income"}}});
  EXPECT_EQ(result.value("factors").number, 3);
  EXPECT_NEAR(result.table("eigenvalues").at(1, "eigenvalue").number, 1.287693959276, 1e-11);
  const ResultTable& loadings = result.table("loadings");
  EXPECT_NEAR(loadings.at(0, "factor_1").number, 0.9225502266848, 1e-6);
  EXPECT_NEAR(loadings.at(2, "factor_2").number, 0.8021498668734, 1e-6);
  EXPECT_NEAR(loadings.at(1, "factor_3").number, -0.30874017278945, 1e-6);
}

TEST(Associate, AWeightActsAsThatManyCopiesAndGapsAreLeftOutByPair) {
  std::string copies = "x,y,kind,sort\n";
  std::string weighted = "x,y,kind,sort,w\n";
  Random random(2);
  for (std::size_t row = 0; row < 60; ++row) {
    std::string cells = std::to_string(random.below(9)) + ',';
    cells += (row % 10 == 0 ? "" : std::to_string(random.below(20))) + ",k" + std::to_string(row % 3);
    cells += ",s" + std::to_string(random.below(2));
    weighted += cells + ',' + std::to_string(row % 4) + '\n';
    for (std::size_t copy = 0; copy < row % 4; ++copy) copies += cells + '\n';
  }
  const ResultTable expected =
      analysis_named("associate").run(table_of(copies), {{{"columns", "x,y,kind,sort"}}}).table("pairs");
  const ResultTable found = analysis_named("associate")
                                .run(table_of(weighted), {{{"columns", "x,y,kind,sort"}, {"weight", "w"}}})
                                .table("pairs");
  EXPECT_LT(found.at(0, "count").number, found.at(1, "count").number);
  for (std::size_t row = 0; row < 6; ++row) {
    for (const Field& column : found.columns) {
      EXPECT_THAT(found.at(row, column.key).number,
                  testing::NanSensitiveDoubleNear(expected.at(row, column.key).number, 1e-9))
          << column.key;
    }
  }
}

TEST(Associate, NamesAColumnThatCannotBeUsed) {
  const Table table = table_of("a,twice,flat,word\n1,2,5,x\n2,4,5,y\n4,8,5,x\n");
  EXPECT_THAT(strings_of(analysis_named("associate").run(table, {{{"columns", "a,twice"}}}).warnings),
              ElementsAre(HasSubstr("\"twice\" is constant, or follows")));
  EXPECT_THAT(refusal_of([&] { static_cast<void>(analysis_named("factors").run(table, {{{"columns", "a,flat"}}})); }),
              HasSubstr("\"flat\" does not vary"));
  EXPECT_THAT(refusal_of([&] { static_cast<void>(analysis_named("factors").run(table, {{{"columns", "a,word"}}})); }),
              HasSubstr("\"word\" must hold numbers"));
}

TEST(Screening, KeepsTheStrongestMeasureOfEachHiddenCause) {
  Random random(3);
  std::string text = "a_noisy,a_clean,b_clean,b_noisy,bad\n";
  for (int row = 0; row < 5000; ++row) {
    const double a = random.normal();
    const double b = random.normal();
    for (const double value : {a + 0.6 * random.normal(), a, b, b + 0.6 * random.normal()}) {
      text += exact_text(value) + ',';
    }
    text += random.uniform() < logistic(-1 + 1.2 * a + 0.8 * b) ? "1\n" : "0\n";
  }
  Pipeline pipeline(loader_of(text));
  const Snapshot snapshot = pipeline.run(loans_project());
  for (const Grouping grouping : {Grouping::Correlation, Grouping::Factors}) {
    const Project kept =
        keep_strongest(loans_project(), kFirstModel, screen_variables(snapshot, {}, {.grouping = grouping}));
    EXPECT_THAT(kept.models[0].regression.terms,
                ElementsAre(TermChoice{"a_noisy", Forcing::Out}, TermChoice{"b_noisy", Forcing::Out}));
  }
}

}  // namespace
}  // namespace scorewright::test
