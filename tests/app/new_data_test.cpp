#include "core/project/project_file.h"
#include "tests/app/run_program.h"
#include "tests/support/helpers.h"

namespace scorewright::test {
namespace {

class NewData : public CommandLine {
 protected:
  /// The scores of some records, with the warnings.
  std::pair<std::vector<std::string>, std::string> score(const std::string& records,
                                                         std::vector<std::string> more = {}) {
    more.insert(more.begin(), {"score", project, folder.write("new.csv", records), "-o", folder.path("out.csv")});
    const Ran ran = run(more);
    EXPECT_EQ(ran.status, 0) << ran.err;
    return {cells_of(table_of(folder.read("out.csv")).column("score")), ran.err};
  }
};

TEST_F(NewData, DecisionsFollowAColumnWhoseCaseHasChanged) {
  build({"--ignore", "income", "--exclude", "region"});
  const std::string text = simulated_loans(3000);
  const std::string rows = text.substr(text.find('\n'));
  ASSERT_EQ(run({"refit", project, "--data", folder.write("upper.csv", "ID,OPENED,AGE,INCOME,REGION,NOISE,BAD" + rows),
                 "--keep-bins", "-o", folder.path("next.scorewright")})
                .status,
            0);
  EXPECT_EQ(open_project(folder.path("next.scorewright")).figures.models[0].scores,
            open_project(project).figures.models[0].scores);
  EXPECT_THAT(
      run({"refit", project, "--data", folder.write("renamed.csv", "id,opened,age,salary,area,noise,bad" + rows)}).err,
      HasSubstr("that the data lacks: income, region"));
}

TEST_F(NewData, TheTrainingFilesConventionsSettleWhatOneRecordLeavesOpen) {
  std::string text = "sum;city;bad\n";
  for (int row = 0; row < 1200; ++row) {
    text += std::string(row % 2 == 0 ? "8.500,25" : "12,5") + (row % 4 < 2 ? ";Gy\xF5r;" : ";Pest;") +
            (row % (2 + 3 * (row % 4)) == 0 && row % 3 == 0 ? "1\n" : "0\n");
  }
  folder.write("loans.csv", text);
  ASSERT_EQ(build({"--encoding", "windows-1250", "--missing", "77", "--force", "sum,city"}).status, 0);
  const std::vector<std::string> batch = score("sum;city\n8.500,25;Győr\n;Győr\n").first;
  EXPECT_THAT(score("sum;city\n8.500;Gy\xF5r\n").first, ElementsAre(batch[0]));
  EXPECT_THAT(score("sum;city\n77;Győr\n", {"--missing", "n/k"}).first, ElementsAre(batch[1]));
}

TEST_F(NewData, EveryRowBelowTheModelsNamesIsARecord) {
  build({"--ignore", "noise"});
  EXPECT_EQ(score("age,income,region\nunknown,refused,tbc\n30,3000,north\n40,4000,south\n").first.size(), 3U);
  build({"--ignore", "noise,age,income"});
  std::string one_column = "region\n";
  for (int row = 0; row < 12; ++row) one_column += "far north\n";
  EXPECT_EQ(score(one_column).first.size(), 12U);
}

TEST_F(NewData, InputsOfFormulasAreWatchedToo) {
  const Ran built = build({"--ignore", "noise,income,region", "--exclude", "age", "--derive",
                           "risky = region in ('hills', 'South')", "--cap", "age::60"});
  EXPECT_THAT(built.err,
              HasSubstr("\"region\" is never 'South', which a formula compares it with. Did you mean 'south'?"));
  EXPECT_THAT(score("age,region\n300,Hills\n").second,
              AllOf(HasSubstr("\"age\" has values outside"), HasSubstr("\"Hills\" for \"hills\"")));
}

TEST_F(NewData, RefitChangesJustWhatItsOptionsName) {
  build({"--min-rows", "400", "--highest", "100", "--filter", "age > 30"});
  ASSERT_EQ(run({"refit", project, "--min-share", "3%", "--base-score", "700", "--filter", "age > 20", "--keep-bins",
                 "-o", project})
                .status,
            0);
  const Project saved = open_project(project).project;
  EXPECT_EQ(saved.champion_model().binning.min_rows, 400);
  EXPECT_EQ(saved.models[0].scaling.kind, ScalingKind::Odds);
  EXPECT_THAT(saved.filters, ElementsAre("age > 20"));
  EXPECT_THAT(run({"refit", project, "--max-bins", "2"}).err, HasSubstr("--rebin"));
  run({"refit", project, "--max-bins", "2", "--rebin", "-o", project});
  EXPECT_EQ(open_project(project).figures.variable(kFirstModel, "age")->binning.ordinary_count(), 2U);
}

TEST_F(NewData, CodesAmongDaysPastDueAndBorrowersAcrossTimeAreHeeded) {
  const Ran ran = run({"build",
                       data,
                       "--derive",
                       "dpd = if id <= 100 then 999 else 120 * bad",
                       "--derive",
                       "who = floor(id / 5)",
                       "--target",
                       "dpd",
                       "--bad-over",
                       "90",
                       "--indeterminate",
                       "999",
                       "--ignore",
                       "bad",
                       "--id",
                       "who",
                       "--date",
                       "opened",
                       "--out-of-time",
                       "2024-01-01",
                       "-o",
                       project});
  EXPECT_EQ(open_project(project).figures.data.exclusions.at(0).removed, 100U);
  EXPECT_THAT(ran.err, HasSubstr("\"Out of time\" whose borrower is also in the training sample"));
}

}  // namespace
}  // namespace scorewright::test
