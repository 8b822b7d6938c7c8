#include "core/analyses/analysis.h"
#include "core/stats/random.h"
#include "tests/support/helpers.h"

namespace scorewright::test {
namespace {

// The expected values are R 4.2's, on the German data: glm, drop1, add1(test = "Rao") and predict(se.fit = TRUE).
Result on_german(Arguments arguments = {}) {
  arguments.given.insert({{"target", "creditability"},
                          {"bad", "bad"},
                          {"columns", "duration_in_month,credit_amount,age_in_years,housing"}});
  return analysis_named("regress").run(german_data(), arguments);
}

Result on_text(const std::string& text, Arguments arguments) {
  arguments.given.insert({"target", "bad"});
  return analysis_named("regress").run(table_of(text), arguments);
}

void expect_column(const ResultTable& table, const char* column, const std::vector<double>& expected,
                   std::size_t first_row = 0) {
  for (std::size_t i = 0; i < expected.size(); ++i) {
    EXPECT_NEAR(table.at(first_row + i, column).number / expected[i], 1, 2e-6) << column << ' ' << i;
  }
}

TEST(Regression, LogitAgreesWithR) {
  const Result result = on_german();
  const ResultTable& terms = result.table("coefficients");
  EXPECT_EQ(terms.at(4, "term").text.str(), "housing=for free");
  expect_column(
      terms, "estimate",
      {-1.16638024602, 3.35898024535e-02, 1.88712553166e-05, -1.87510356245e-02, 0.569022012992, 0.572870931578});
  expect_column(
      terms, "std_error",
      {0.294833558151, 7.46994673751e-03, 3.12813263579e-05, 7.07546487980e-03, 0.235104605148, 0.182863215401});
  expect_column(terms, "vif", {1.67585338820, 1.66743470220, 1.11737123298, 1.13802570698, 1.06650682517}, 1);
  expect_column(terms, "removal_chi_square",
                {20.710640571466, 0.362061830959, 7.310248156287, 13.849076299746, 13.849076299746}, 1);
  EXPECT_NEAR(result.value("log_likelihood").number, -577.234128804, 1e-8);
  EXPECT_NEAR(result.value("aic").number, 1166.468257608, 1e-8);
  EXPECT_NEAR(result.value("bic").number, 1195.914789282, 1e-8);
  EXPECT_NEAR(result.value("pearson_chi_square").number, 996.233169912, 1e-6);
  EXPECT_NEAR(result.value("hosmer_lemeshow").number, 10.5798097571, 1e-6);
  EXPECT_EQ(result.value("hosmer_lemeshow_degrees").number, 8);
  expect_column(result.table("classification"), "bads", {257, 43});
  EXPECT_NEAR(result.rows.column("pd").values()[0], 0.0998313097173, 1e-8);
  EXPECT_NEAR(result.rows.column("pd_low").values()[0], 0.0623597849754, 1e-7);
  EXPECT_NEAR(result.rows.column("pd_high").values()[0], 0.1560713171471, 1e-7);
}

TEST(Regression, ProbitAgreesWithR) {
  const Result result = on_german({{{"link", "probit"}}});
  expect_column(
      result.table("coefficients"), "estimate",
      {-0.722216991809, 2.02593152034e-02, 1.27619531656e-05, -1.10976757944e-02, 0.342641457825, 0.344058076132});
  expect_column(
      result.table("coefficients"), "std_error",
      {0.174917359281, 4.50551037413e-03, 1.90105075697e-05, 4.13580618533e-03, 0.142685107416, 0.111241170033});
  EXPECT_NEAR(result.value("log_likelihood").number, -577.115038155, 1e-8);
}

TEST(Regression, ScoreTestsAgreeWithR) {
  const Result result = on_german({{{"columns", "age_in_years,housing"},
                                    {"force", "duration_in_month"},
                                    {"select", "forward"},
                                    {"enter", "1e-9"}}});
  expect_column(result.table("left_out"), "chi_square", {15.62290500119, 7.66725964526});
}

TEST(Regression, SeparationAndCollinearityAreNamed) {
  const std::string sound =
      repeated_rows("1,a,2", 30, 10) + repeated_rows("2,a,4", 20, 20) + repeated_rows("3,b,6", 20, 25);
  for (const char* link : {"logit", "probit"}) {
    EXPECT_THAT(refusal_of([&] {
                  on_text("x,bad\n" + repeated_rows("1", 20, 0) + repeated_rows("2", 0, 20),
                          {{{"columns", "x"}, {"link", link}}});
                }),
                HasSubstr("separation: \"x\""));
    EXPECT_THAT(refusal_of([&] {
                  on_text("x,kind,twice,bad\n" + sound + repeated_rows("2,pure,4", 9, 0),
                          {{{"columns", "x,kind"}, {"link", link}}});
                }),
                HasSubstr("separation: \"kind=pure\""));
  }
  EXPECT_THAT(refusal_of([&] { on_text("x,kind,twice,bad\n" + sound, {{{"columns", "x,twice"}}}); }),
              HasSubstr("Collinearity: \"twice\""));
}

TEST(Regression, HugeOffsetsAndOutliersDoNotPassForSeparation) {
  const std::string text = "x,bad\n" + repeated_rows("1000000000", 60, 20) + repeated_rows("1000000001", 40, 40);
  EXPECT_NEAR(on_text(text, {{{"columns", "x"}}}).table("coefficients").at(1, "estimate").number, std::log(3.0), 1e-9);
  const std::string outlier = "x,bad\n" + repeated_rows("0", 60, 20) + repeated_rows("1", 40, 40) + "100000,1\n";
  EXPECT_NEAR(on_text(outlier, {{{"columns", "x"}}}).table("coefficients").at(1, "estimate").number, std::log(3.0),
              1e-6);
}

TEST(Regression, RowsWithGapsAreLeftOutAndCounted) {
  const Result result =
      on_text("x,bad\n" + repeated_rows("0", 60, 20) + repeated_rows("1", 40, 40) + repeated_rows("", 3, 4),
              {{{"columns", "x"}}});
  EXPECT_EQ(result.value("count").number, 160);
  EXPECT_THAT(strings_of(result.warnings), ElementsAre(HasSubstr("no value in x: 7")));
}

/// The truth is a + b. `proxy` is their noisy sum, which enters first and must leave. `twin` nearly equals a.
std::string proxy_data() {
  Random random(5);
  std::string text = "a,b,proxy,twin,noise,bad\n";
  for (int row = 0; row < 6000; ++row) {
    const double a = random.normal();
    const double b = random.normal();
    for (const double value : {a, b, a + b + 0.7 * random.normal(), a + 0.3 * random.normal(), random.normal()}) {
      text += exact_text(value) + ',';
    }
    text += random.uniform() < logistic(-1 + a + b) ? "1\n" : "0\n";
  }
  return text;
}

std::vector<std::string> texts_in(const ResultTable& table, const char* column) {
  std::vector<std::string> texts(table.rows.size());
  for (std::size_t i = 0; i < texts.size(); ++i) texts[i] = table.at(i, column).text.str();
  return texts;
}

TEST(Selection, FindsTheTrueModelByEveryMethodThatCanRemove) {
  const std::string text = proxy_data();
  for (const char* test : {"score", "likelihood-ratio"}) {
    for (const char* method : {"stepwise", "backward"}) {
      const Result result = on_text(text, {{{"columns", "a,b,proxy,noise"}, {"select", method}, {"test", test}}});
      EXPECT_THAT(texts_in(result.table("coefficients"), "term"),
                  testing::UnorderedElementsAre("(intercept)", "a", "b"))
          << method << ' ' << test;
      EXPECT_NEAR(result.table("coefficients").at(1, "estimate").number, 1, 0.12);
    }
  }
  EXPECT_THAT(texts_in(on_text(text, {{{"columns", "a,b,proxy"}, {"select", "stepwise"}}}).table("steps"), "action"),
              ElementsAre("enter", "enter", "enter", "remove"));
  EXPECT_THAT(
      texts_in(on_text(text, {{{"columns", "a,b,proxy"}, {"select", "forward"}}}).table("coefficients"), "term"),
      Contains("proxy"));
}

TEST(Selection, KeepsTheStepThatTheCriterionOrTheUserNames) {
  const std::string text = proxy_data();
  const auto terms = [&](const char* flag, const char* value) {
    return on_text(text, {{{"columns", "a,b,noise"}, {"select", "forward"}, {"enter", "1"}, {flag, value}}})
        .table("coefficients")
        .rows.size();
  };
  EXPECT_EQ(terms("criterion", "last"), 4U);
  EXPECT_EQ(terms("criterion", "bic"), 3U);
  EXPECT_EQ(terms("step", "1"), 2U);
  EXPECT_EQ(terms("max-variables", "1"), 2U);
}

TEST(Selection, RefusesACorrelatedVariableAndLogsWhy) {
  const Result result = on_text(
      proxy_data(), {{{"columns", "a,twin"}, {"select", "forward"}, {"enter", "1"}, {"max-correlation", "0.8"}}});
  EXPECT_THAT(texts_in(result.table("coefficients"), "term"), ElementsAre("(intercept)", "a"));
  EXPECT_THAT(texts_in(result.table("refusals"), "reason"), ElementsAre(HasSubstr("correlates at 0.96 with \"a\"")));
}

TEST(Selection, RefusesAWrongSignAndLogsWhy) {
  // Simpson's paradox: y = 1 is the riskier on its own, and the safer within each x.
  const std::string text = "x,y,bad\n" + repeated_rows("0,0", 1800, 200) + repeated_rows("0,1", 570, 30) +
                           repeated_rows("1,0", 240, 360) + repeated_rows("1,1", 1100, 900);
  for (const char* method : {"stepwise", "backward"}) {
    const Result result = on_text(text, {{{"columns", "x,y"}, {"woe", "true"}, {"select", method}}});
    EXPECT_THAT(texts_in(result.table("coefficients"), "term"), ElementsAre("(intercept)", "x"));
    EXPECT_THAT(texts_in(result.table("left_out"), "reason"), ElementsAre(HasSubstr("wrong sign")));
    EXPECT_NEAR(result.table("coefficients").at(1, "estimate").number, -1, 1e-9);
  }
  EXPECT_GT(on_text(text, {{{"columns", "x,y"}, {"woe", "true"}, {"select", "stepwise"}, {"any-sign", "true"}}})
                .table("coefficients")
                .at(2, "estimate")
                .number,
            0);
}

}  // namespace
}  // namespace scorewright::test
