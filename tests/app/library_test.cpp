#include <scorewright/scorewright.h>

#include "core/io/json.h"
#include "tests/app/run_program.h"

namespace scorewright::test {
namespace {

using Library = CommandLine;

// A corporate loan with a PD of 1%, an LGD of 45% and a maturity of 2.5 years has a risk weight of 92.32% by the Basel
// formula, before the factor of 1.06.
TEST_F(Library, RunGivesBaselsRiskWeight) {
  const std::string book = folder.write("book.csv", "pd\n0.01\n");
  const Json found = parse_json(api::run("irb", book, {{"pd", "pd"}, {"class", "corporate"}}));
  EXPECT_NEAR(found["values"]["risk_weight"].get<double>(), 0.9232, 5e-5);
}

TEST_F(Library, RunCountsTheAucOfAFileWithItsReadingOptions) {
  // Of the six pairs of a good and a bad, the good scores higher in four and ties in one.
  const std::string loans = folder.write("few.csv", "s;bad\n1,5;1\n3,5;1\n2,5;0\n3,5;0\n4,5;0\nnone;0\n");
  const Json found =
      parse_json(api::run("discrimination", loans, {{"target", "bad"}, {"score", "s"}, {"missing", "none"}}));
  EXPECT_DOUBLE_EQ(found["values"]["auc"].get<double>(), 4.5 / 6);
  EXPECT_THAT(found["warnings"].dump(), HasSubstr("no value in s: 1"));
}

TEST_F(Library, RunPrintsWhatTheCommandDoesOnATableAndOnAProject) {
  ASSERT_EQ(build().status, 0);
  EXPECT_EQ(api::run("bin", data, {{"target", "bad"}, {"column", "age"}}),
            run({"run", "bin", data, "--target", "bad", "--column", "age", "--json"}).out);
  const Ran on_project = run({"run", "cutoff", project, "--json"});
  ASSERT_EQ(on_project.status, 0);
  EXPECT_EQ(api::run("cutoff", project, {}), on_project.out);
}

TEST_F(Library, RunNamesWhatIsWrong) {
  const auto failure_of = [&](const std::string& analysis, const api::Options& options) -> std::string {
    try {
      return api::run(analysis, data, options);
    } catch (const api::Failure& failure) {
      return failure.what();
    }
  };
  EXPECT_THAT(failure_of("bni", {}), HasSubstr("There is no analysis \"bni\""));
  EXPECT_THAT(failure_of("bin", {{"colum", "age"}}), HasSubstr("There is no option colum"));
  EXPECT_THAT(failure_of("bin", {{"target", "bad"}}), HasSubstr("--column is required"));
}

}  // namespace

}  // namespace scorewright::test
