#include <numbers>

#include "core/analyses/analysis.h"
#include "core/base/job.h"
#include "core/methods/ordered/link_distribution.h"
#include "core/results/render.h"
#include "core/stats/distributions.h"
#include "core/stats/quick_random.h"
#include "tests/support/helpers.h"

namespace scorewright::test {
namespace {

constexpr std::array kThresholds{-0.5, 0.8, 2.0};

/// The latent value is 0.03·a - 0.8·b + `product`·a·b plus an error, which shares no code with the model's own
/// distribution.
Table classed_loans(std::size_t count, const std::string& link, double product = 0) {
  QuickRandom random(3, 0);
  std::array<std::vector<double>, 3> columns;
  for (std::size_t i = 0; i < count; ++i) {
    const double a = 10 + 40 * random.normal();
    const double b = 1 + random.normal();
    double error = link == "logit" ? logit(random.uniform()) : random.normal();
    double squares = 0;
    for (int k = 0; k < 4; ++k) squares += std::pow(random.normal(), 2);
    if (link == "student-t") error /= std::sqrt(squares / 4);
    const double latent = 0.03 * a - 0.8 * b + product * a * b + error;
    columns[0].push_back(a);
    columns[1].push_back(b);
    columns[2].push_back(
        static_cast<double>(std::ranges::count_if(kThresholds, [&](double edge) { return latent > edge; })));
  }
  return Table(
      {Column::numbers("a", columns[0]), Column::numbers("b", columns[1]), Column::numbers("class", columns[2])});
}

Result ordered(const Table& table, std::map<std::string, std::string> more, const Job& job = {}) {
  more.insert({{"target", "class"}, {"columns", "a,b"}});
  return analysis_named("ordered").run(table, {more}, job);
}

void expect_recovered(const Result& result, const std::vector<double>& truth) {
  const ResultTable& table = result.table("coefficients");
  ASSERT_EQ(table.rows.size(), truth.size());
  for (std::size_t i = 0; i < truth.size(); ++i) {
    EXPECT_NEAR(table.at(i, "estimate").number, truth[i], 3.5 * table.at(i, "std_error").number)
        << table.at(i, "term").text.str();
    EXPECT_LT(table.at(i, "std_error").number, 0.15 * std::abs(truth[i]) + 0.03);
  }
}

TEST(LinkDistribution, StudentsTableMatchesTheClosedFormsAndInvertsItself) {
  const LinkDistribution cauchy(OrderedLink::StudentT, 1);
  const LinkDistribution two(OrderedLink::StudentT, 2);
  for (const double x : {1e-4, 0.3, 1.0, 2.5, 40.0, 3000.0, 1e7}) {
    const double root = std::sqrt(2 + x * x);
    EXPECT_NEAR(cauchy.cdf(-x) / (std::atan(1 / x) / std::numbers::pi), 1, 1e-9) << x;
    EXPECT_NEAR(two.cdf(-x) * root * (root + x), 1, 1e-8) << x;
    EXPECT_NEAR(two.quantile(two.cdf(-x)) / -x, 1, 1e-6) << x;
  }
}

TEST(Ordered, RecoversTheTruthUnderEachLinkWithStudentsDegrees) {
  for (const std::string link : {"logit", "probit", "student-t"}) {
    std::vector truth{0.03, -0.8, -0.5, 0.8, 2.0};
    if (link == "student-t") truth.push_back(4);
    expect_recovered(ordered(classed_loans(20'000, link), {{"link", link}}), truth);
  }
}

TEST(Ordered, GivesSecondOrderTermsInTheUnitsOfTheRawColumns) {
  const Result result = ordered(classed_loans(20'000, "probit", 0.01), {{"link", "probit"}, {"second-order", "true"}});
  EXPECT_EQ(result.table("coefficients").at(3, "term").text.str(), "a*b");
  expect_recovered(result, {0.03, -0.8, 0, 0.01, 0, -0.5, 0.8, 2.0});
}

TEST(Ordered, TheSamplerAgreesWithQuadratureWhereThePosteriorIsSkewed) {
  const Table table = table_of("a,class\n" + repeated_rows("0", 12, 2) + repeated_rows("1", 5, 6));
  for (const auto& [name, distribution] : {std::pair("logit", LinkDistribution(OrderedLink::Logit)),
                                           {"probit", LinkDistribution(OrderedLink::Probit)},
                                           {"student-t", LinkDistribution(OrderedLink::StudentT, 6)}}) {
    // With a flat prior the two groups' thresholds are independent, and the slope is their difference.
    const auto mean_threshold = [&distribution = distribution](int goods, int bads) {
      double mass = 0;
      double moment = 0;
      for (int step = -3000; step <= 3000; ++step) {
        const double height =
            std::pow(distribution.cdf(step / 100.0), goods) * std::pow(distribution.cdf(-step / 100.0), bads);
        mass += height;
        moment += height * step / 100;
      }
      return moment / mass;
    };
    const Result result =
        ordered(table, {{"columns", "a"}, {"link", name}, {"df", "6"}, {"bayesian", "true"}, {"draws", "8000"}});
    const ResultTable& means = result.table("coefficients");
    EXPECT_NEAR(means.at(0, "estimate").number, mean_threshold(12, 2) - mean_threshold(5, 6), 0.04) << name;
    EXPECT_NEAR(means.at(1, "estimate").number, mean_threshold(12, 2), 0.035) << name;
  }
}

TEST(Ordered, TheSamplerRecoversFreeDegreesAndMixes) {
  const Result result =
      ordered(classed_loans(3000, "student-t"),
              {{"link", "student-t"}, {"bayesian", "true"}, {"draws", "600"}, {"chains", "2"}, {"plot", "df"}});
  const ResultTable& table = result.table("coefficients");
  for (std::size_t i = 0; const double truth : {0.03, -0.8, -0.5, 0.8, 2.0, 4.0}) {
    EXPECT_NEAR(table.at(i, "estimate").number, truth, 3 * table.at(i, "std_error").number) << i;
    ++i;
  }
  EXPECT_LT(table.at(5, "std_error").number, 1.5);
  EXPECT_LT(result.value("r_hat").number, 1.05);
  EXPECT_GT(result.value("effective_size").number, 100);
  EXPECT_EQ(result.charts[0].title.str(), "Trace of Degrees of freedom");
}

TEST(Ordered, SamplingIsTheSameOnOneThreadAndCanBeCancelled) {
  const Table table = classed_loans(300, "logit");
  const std::map<std::string, std::string> options{{"bayesian", "true"}, {"draws", "100"}};
  const std::string on_all = render_json(ordered(table, options));
  const auto limit = limit_threads(1);
  EXPECT_EQ(render_json(ordered(table, options)), on_all);
  std::stop_source stop;
  EXPECT_THROW(ordered(table, options,
                       {.stop = stop.get_token(), .on_progress = [&](const Text&, double) { stop.request_stop(); }}),
               Cancelled);
}

TEST(Ordered, FitsNearlyCollinearRatiosAndAFarOutlier) {
  const Table firms = load_file({.path = source_path("resources/examples/polish.csv")}, {}).table;
  // By Newton's method on an orthogonal design, in R 4.2.
  EXPECT_NEAR(
      ordered(firms, {{"columns", "Attr13,Attr19,Attr23"}, {"second-order", "true"}}).value("log_likelihood").number,
      -1451.0406, 1e-3);
  const LinkDistribution normal(OrderedLink::Probit);
  // R: pnorm(-50, log.p = TRUE).
  EXPECT_NEAR(normal.log_between(-kInfinity, -50), -1254.8313611394, 1e-8);
}

TEST(Ordered, RefusesWhatHasNoEstimateByName) {
  const Table table = classed_loans(200, "logit");
  EXPECT_THAT(refusal_of([&] { ordered(table, {{"levels", "0,1,2,3,4"}}); }),
              HasSubstr("The class \"4\" has no loans"));
  EXPECT_THAT(refusal_of([&] { ordered(table, {{"levels", "0,1,2"}}); }), HasSubstr("has \"3\" in \"class\""));
  for (const char* link : {"logit", "probit", "student-t"}) {
    EXPECT_THAT(refusal_of([&] { ordered(table, {{"columns", "a,class"}, {"link", link}}); }), HasSubstr("separate"))
        << link;
  }
}

}  // namespace

}  // namespace scorewright::test
