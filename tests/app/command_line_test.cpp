#include "core/project/project_file.h"
#include "tests/app/run_program.h"
#include "tests/support/helpers.h"

namespace scorewright::test {
namespace {

TEST_F(CommandLine, ShowPrintsWhatBuildDidFromTheProjectAlone) {
  const Ran built = build({"--json"});
  ASSERT_EQ(built.status, 0) << built.err;
  EXPECT_THAT(built.out,
              AllOf(HasSubstr("\"gini_test\": 0."), HasSubstr("\"rows\": 3000"), Not(HasSubstr(folder.path()))));
  EXPECT_EQ(run({"show", project, "--json"}).out, built.out);
  const std::string table = run({"show", project}).out;
  std::filesystem::remove(data);
  const Ran without_data = run({"show", project});
  EXPECT_EQ(without_data.out, table);
  EXPECT_THAT(without_data.err, HasSubstr("has moved"));
  EXPECT_THAT(run({"refit", project}).err, HasSubstr("--data"));
}

TEST_F(CommandLine, RunsRepeatToTheByteOnAnyThreads) {
  const Ran first = build({"--json", "--threads", "1"});
  const std::string saved = folder.read("model.scorewright");
  EXPECT_EQ(build({"--json", "--threads", "3"}).out, first.out);
  EXPECT_EQ(run({"refit", project, "-o", project, "--json"}).out, first.out);
  EXPECT_EQ(folder.read("model.scorewright"), saved);
}

TEST_F(CommandLine, FlagsBecomeDecisions) {
  const Ran built = build({"--ignore",      "NOISE",      "--ignore", "id",           "--date",   "opened",
                           "--out-of-time", "2024-01-01", "--raw",    "age",          "--force",  "region",
                           "--max-bins",    "4",          "--link",   "probit",       "--refine", "--highest",
                           "1000",          "--seed",     "7",        "--test-share", "25%"});
  ASSERT_EQ(built.status, 0) << built.err;
  const SavedProject saved = open_project(project);
  EXPECT_EQ(saved.figures.column("noise")->role, Role::Ignored);
  EXPECT_EQ(saved.figures.column("id")->role, Role::Ignored);
  EXPECT_EQ(saved.project.split, (SplitOptions{.test_share = 0.25, .seed = 7, .out_of_time_from = 19723}));
  EXPECT_EQ(saved.figures.variable(kFirstModel, "income")->binning.ordinary_count(), 4U);
  EXPECT_THAT(built.out, AllOf(HasSubstr("Gini, out of time"), HasSubstr("× value"), HasSubstr("refined")));
  EXPECT_EQ(saved.project.models[0].scaling.kind, ScalingKind::Range);
}

TEST_F(CommandLine, RefitEstimatesOnNewDataAndKeepsWhatItIsTold) {
  build({"--max-bins", "5"});
  const SavedProject before = open_project(project);
  const std::string next = folder.path("next.scorewright");
  const std::string new_data = folder.write("new.csv", simulated_loans(3000, 2));
  ASSERT_EQ(run({"refit", project, "--data", new_data, "-o", next}).status, 0);
  EXPECT_EQ(open_project(next).project.champion_model().binning.max_bins, 5);
  EXPECT_NE(open_project(next).figures.variable(kFirstModel, "income")->binning,
            before.figures.variable(kFirstModel, "income")->binning);
  ASSERT_EQ(run({"refit", project, "--data", new_data, "-o", next, "--keep-bins", "--keep-variables"}).status, 0);
  const Figures kept = open_project(next).figures;
  EXPECT_EQ(kept.variable(kFirstModel, "income")->binning, before.figures.variable(kFirstModel, "income")->binning);
  EXPECT_THAT(kept.models[0].selection.steps[0].variables,
              testing::UnorderedElementsAreArray(before.figures.models[0].selection.steps.back().variables));
  EXPECT_NE(kept.models[0].system, before.figures.models[0].system);
}

TEST_F(CommandLine, ScoreWritesARowForEachRow) {
  build();
  ASSERT_EQ(run({"score", project, data, "--keep", "id", "--woe", "-o", folder.path("out.csv")}).status, 0);
  const Table scored = table_of(folder.read("out.csv"));
  EXPECT_EQ(scored.rows(), 3000U);
  EXPECT_EQ(scored.column("id").values().back(), 3000);
  EXPECT_THAT(scored.names(), testing::IsSupersetOf({"score", "pd", "reason_1", "reason_3", "woe_age"}));
}

TEST_F(CommandLine, BadInputNamesItsCauseAndLeavesNoOutput) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"", "is empty"},
      {"x,bad\n1,0\n2\n3,1\n", "Row 2"},
      {"x,bad\n\"1,0\n2,1\n", "unclosed quote"},
      {"x,bad\n1,0\n2,0\n", "only one class"},
      {"x,bad\n1,a\n2,b\n3,c\n", "--bad"},
      {"x,bat\n1,0\n2,1\n", "Did you mean \"bat\""},
      {"x,bad\n" + repeated_rows("1", 60, 0) + repeated_rows("2", 0, 60), "Perfect separation"}};
  for (const auto& [text, cause] : cases) {
    folder.write("loans.csv", text);
    const Ran ran = build();
    EXPECT_EQ(ran.status, 1) << cause;
    EXPECT_THAT(ran.err, AllOf(HasSubstr("loans.csv"), HasSubstr(cause)));
    EXPECT_EQ(ran.out, "");
    EXPECT_THAT(folder.names(), ElementsAre("loans.csv"));
  }
}

TEST_F(CommandLine, AFailedScoreLeavesNoFileAndInputsAreNeverOverwritten) {
  build();
  const std::string ragged = folder.write("ragged.csv", simulated_loans(3000) + "1,2\n");
  EXPECT_EQ(run({"score", project, ragged, "-o", folder.path("out.csv")}).status, 1);
  EXPECT_THAT(run({"score", project, folder.write("ragged.csv", "age\n30\n"), "-o", folder.path("out.csv")}).err,
              HasSubstr("There is no column"));
  EXPECT_THAT(folder.names(), ElementsAre("loans.csv", "model.scorewright", "ragged.csv"));
  for (const std::string& input : {data, project}) {
    EXPECT_THAT(run({"score", project, data, "-o", input}).err, HasSubstr("will not be overwritten"));
  }
  EXPECT_THAT(run({"build", data, "--target", "bad", "-o", data}).err, HasSubstr("will not be overwritten"));
  EXPECT_EQ(folder.read("loans.csv"), simulated_loans(3000));
}

TEST_F(CommandLine, WrongUsageExitsWithTwoAndSaysWhat) {
  const std::vector<std::pair<std::vector<std::string>, std::string>> cases{
      {{"biuld"}, "Did you mean \"build\""},
      {{"build", data}, "--target is required"},
      {{"build", "--target", "bad"}, "DATA is required"},
      {{"build", data, "--taget", "bad"}, "Did you mean --target"},
      {{"build", data, "--target", "bad", "--max-bins", "0"}, "--max-bins must lie between"},
      {{"build", data, "--target", "bad", "--shape", "round"}, "must be one of auto"},
      {{"build", data, "--target", "bad", "--enter", "x"}, "must be a number"},
      {{"run", "bim", data}, "Did you mean \"bin\""},
      {{"run", "discrimination", data, "--target", "bad"}, "either --score"},
      {{"--bogus"}, "--bogus"}};
  for (const auto& [words, cause] : cases) {
    const Ran ran = run(words);
    EXPECT_EQ(ran.status, 2) << cause;
    EXPECT_THAT(ran.err, HasSubstr(cause));
  }
}

TEST_F(CommandLine, HelpsListsAndOpensTheWindow) {
  EXPECT_THAT(run({"--version"}).out, testing::StartsWith("scorewright 1."));
  EXPECT_THAT(run({"--help"}).out, AllOf(HasSubstr("build"), HasSubstr("score")));
  EXPECT_THAT(run({"run"}).out, AllOf(HasSubstr("profile"), HasSubstr("regress")));
  EXPECT_THAT(run({"run", "bin", "--help"}).out, AllOf(HasSubstr("--max-bins"), HasSubstr("Default: 8")));
  EXPECT_EQ(run({data}).out, "window on " + data);
  EXPECT_EQ(run({"absent.csv"}).status, 1);
}

TEST_F(CommandLine, RunWritesItsResultAndItsRows) {
  const Ran ran = run({"run", "regress", data, "--target", "bad", "--columns", "age,region", "--json", "-o",
                       folder.path("fit.json"), "--rows", folder.path("pds.csv")});
  EXPECT_EQ(folder.read("fit.json"), ran.out);
  EXPECT_EQ(table_of(folder.read("pds.csv")).rows(), 3000U);
}

TEST_F(CommandLine, TheExamplesAreBuiltIn) {
  EXPECT_THAT(run({"build", "example:german", "--target", "creditability", "--bad", "bad"}).out,
              HasSubstr("duration_in_month"));
  EXPECT_THAT(run({"run", "profile", "example:polish", "--json"}).out, HasSubstr("\"rows\": 5910"));
  EXPECT_THAT(run({"run", "profile", "example:french"}).err, HasSubstr("example:taiwan"));
}

}  // namespace
}  // namespace scorewright::test
