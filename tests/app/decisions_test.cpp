#include "core/base/strings.h"
#include "core/io/text/csv_writer.h"
#include "core/project/project_file.h"
#include "sources/sources.h"
#include "tests/app/run_program.h"

namespace scorewright::test {
namespace {

Table read(const std::string& path) { return load_file({.path = path}, {}).table; }

std::vector<double> numbers_in(const std::string& path, const std::string& column) {
  const Table table = read(path);
  return {table.column(column).values().begin(), table.column(column).values().end()};
}

TEST_F(CommandLine, TheCutOffAndTheCombinedPdAreScoredAsTheAnalysisShowsThem) {
  ASSERT_EQ(build({"--ignore", "noise", "--floor", "0.08"}).status, 0);
  ASSERT_EQ(run({"run", "cutoff", project, "--cut-off", "530", "--save"}).status, 0);
  const Ran combined = run({"run", "combine", project, "--external", "noise", "--combine", "matrix", "--refuse-cells",
                            "1:2", "--save", "--rows", folder.path("shown.csv"), "--keep", "id"});
  ASSERT_EQ(combined.status, 0) << combined.err;
  ASSERT_EQ(run({"score", project, data, "-o", folder.path("scored.csv")}).status, 0);
  const Table scored = read(folder.path("scored.csv"));
  const Table shown = read(folder.path("shown.csv"));
  for (std::size_t row = 0; row < scored.rows(); ++row) {
    ASSERT_EQ(scored.column("decision").text_at(row),
              scored.column("score").values()[row] >= 530 ? "accept" : "refuse");
  }
  EXPECT_EQ(scored.column("decision").levels().size(), 2U);
  EXPECT_EQ(std::ranges::min(scored.column("combined_pd").values()), 0.08);
  for (const char* name : {"combined_pd", "combined_decision"})
    EXPECT_EQ(cells_of(scored.column(name)), cells_of(shown.column(name)));
  ASSERT_EQ(run({"report", project, "-o", folder.path("report.html")}).status, 0);
  EXPECT_THAT(folder.read("report.html"),
              AllOf(HasSubstr("Decisions and prices"), HasSubstr("Strategy curve"), HasSubstr("Decided by hand")));
  EXPECT_EQ(run({"reproduce", project}).status, 0);
}

TEST_F(CommandLine, ABureausSpecialValueCountsAsNoRecord) {
  ASSERT_EQ(build({"--ignore", "income", "--external", "income", "--combine", "matrix"}).status, 0);
  const Table loans = read(data);
  const std::string blanked = folder.write(
      "blanked.csv",
      csv_text(Table({loans.column("age"), loans.column("region"), loans.column("noise"),
                      Column::numbers("income", without_specials(loans.column("income").values(), {-9}))})));
  ASSERT_TRUE(contains(loans.column("income").values(), -9.0));
  ASSERT_EQ(run({"score", project, data, "-o", folder.path("a.csv")}).status, 0);
  ASSERT_EQ(run({"score", project, blanked, "-o", folder.path("b.csv")}).status, 0);
  EXPECT_EQ(folder.read("a.csv"), folder.read("b.csv"));
  ASSERT_EQ(run({"run", "combine", project, "--rows", folder.path("shown.csv")}).status, 0);
  EXPECT_EQ(numbers_in(folder.path("shown.csv"), "combined_pd"), numbers_in(folder.path("a.csv"), "combined_pd"));
}

TEST_F(CommandLine, ACutOffThatHasLostItsMeaningIsPointedOutAndCompared) {
  ASSERT_EQ(build({"--cut-off", "530"}).status, 0);
  const std::string other = folder.path("other.scorewright");
  EXPECT_THAT(run({"refit", project, "-o", other}).err, Not(HasSubstr("cut-off")));
  EXPECT_THAT(run({"refit", project, "--base-score", "900", "-o", other}).err,
              AllOf(HasSubstr("The cut-off of 530 accepts 100%"), HasSubstr("It now accepts 100.0%")));
  ASSERT_EQ(run({"score", project, data, "-o", folder.path("a.csv")}).status, 0);
  const auto refused = std::ranges::count(cells_of(read(folder.path("a.csv")).column("decision")), "refuse");
  EXPECT_THAT(run({"compare", project, other, "--data", data, "--json"}).out,
              testing::ContainsRegex("\"decisions_changed\": ?" + std::to_string(refused) + "[^0-9]"));
}

TEST_F(CommandLine, WhatAnAnalysisLeavesAsideIsSaid) {
  ASSERT_EQ(build({"--weight", "age", "--population-bad-rate", "0.03", "--filter", "age > 25"}).status, 0);
  EXPECT_THAT(run({"run", "normality", project, "--loss", "bad", "--group-size", "20"}).err,
              HasSubstr("takes no weights"));
  EXPECT_THAT(run({"run", "backtest", project}).err,
              AllOf(HasSubstr("true bad rate is not applied"), HasSubstr("filters are not applied")));
  EXPECT_THAT(run({"run", "cutoff", project}).err, Not(HasSubstr("not applied")));
  EXPECT_THAT(run({"run", "cutoff", project, "--weight", "age"}).err, HasSubstr("true bad rate is not applied"));
  EXPECT_THAT(run({"run", "discrimination", project, "--score", "income"}).err, HasSubstr("special value -9"));
  EXPECT_THAT(run({"run", "cutoff", project, "--score", "noise"}).err, HasSubstr("only a study"));
  EXPECT_THAT(build({"--floor", "0.08", "--master-scale", "example:master-scale"}).err,
              HasSubstr("a PD below the floor"));
}

TEST_F(CommandLine, LoansInDefaultAreNeverPassedOverInSilence) {
  const std::string book = folder.write("book.csv", "owed,days_past_due\n100,0\n1000,120\n");
  const auto ran = [&](const char* analysis) {
    return run({"run", analysis, book, "--exposure", "owed", "--pd", "0.02", "--lgd", "0.5", "--rows",
                folder.path("rows.csv")});
  };
  ASSERT_EQ(ran("reserve").status, 0);
  EXPECT_THAT(numbers_in(folder.path("rows.csv"), "reserve"), ElementsAre(1, 500));
  EXPECT_THAT(ran("irb").err, HasSubstr("no loan counts as in default"));
}

TEST_F(CommandLine, APriceTakesAWeightAsSoManyCopies) {
  const auto prices = [&](const std::string& rows) {
    return run({"run", "risk-margin", folder.write("book.csv", "pd,w\n" + rows), "--pd", "pd", "--weight", "w"}).out;
  };
  EXPECT_EQ(prices("0.02,1\n0.2,3\n"), prices("0.02,1\n0.2,1\n0.2,1\n0.2,1\n"));
  EXPECT_NE(prices("0.02,1\n0.2,3\n"), prices("0.02,1\n0.2,1\n"));

  const auto from_history = [&](const std::string& rows) {
    return run({"run", "risk-margin", folder.write("months.csv", "id,owed,bad,w\n" + rows), "--id", "id", "--balance",
                "owed", "--default", "bad", "--weight", "w"})
        .out;
  };
  const std::string weighted = from_history("a,8,0,3\nb,4,1,2\nc,2,0,1\n");
  EXPECT_THAT(weighted, HasSubstr("Std. error"));
  EXPECT_EQ(weighted, from_history("a,8,0,1\nb,8,0,1\nc,8,0,1\nd,4,1,1\ne,4,1,1\nf,2,0,1\n"));
}

TEST_F(CommandLine, ACombinationWithNoAnswerIsRefusedAndNeverDropped) {
  EXPECT_THAT(build({"--external", "nowhere", "--combine", "matrix"}).err, HasSubstr("cannot be used in scoring"));
  const Ran derived = build({"--derive", "twice = 2 * noise", "--external", "twice", "--combine", "matrix"});
  EXPECT_EQ(derived.status, 1);
  EXPECT_THAT(derived.err, HasSubstr("\"twice\" is derived"));
  ASSERT_EQ(build({"--derive", "twice = 2 * noise", "--external", "noise", "--combine", "matrix"}).status, 0);
  EXPECT_EQ(run({"run", "combine", project, "--external", "twice", "--save"}).status, 1);
  EXPECT_EQ(open_project(project).project.models[0].bureau.external, "noise");
}

TEST_F(CommandLine, ACutOffOnAnotherScoreLeavesTheModelsOwnAlone) {
  ASSERT_EQ(build({"--cut-off", "530"}).status, 0);
  ASSERT_EQ(run({"run", "cutoff", project, "--cut-off", "40", "--score", "age", "--save"}).status, 0);
  EXPECT_EQ(open_project(project).project.models[0].cut_off, 530);
  ASSERT_EQ(run({"refit", project, "--keep-points", "--cut-off", "540", "-o", project}).status, 0);
  EXPECT_EQ(rating_system_of(open_project(project).figures.models[0]).policy.cut_off, 540);
}

TEST_F(CommandLine, ASavedAnalysisFollowsTheModel) {
  ASSERT_EQ(build().status, 0);
  ASSERT_EQ(run({"run", "irb", project, "--save"}).status, 0);
  ASSERT_EQ(run({"refit", project, "--central-tendency", "0.02", "-o", project}).status, 0);
  EXPECT_NEAR(open_project(project).figures.analyses.at(0).result().value("pd").number, 0.02, 0.001);
}

TEST_F(CommandLine, EachLoanOfAMixedBookGetsThePublishedRiskWeightOfItsClass) {
  // Basel Framework, CRE99, table 1, at a PD of 1%.
  const std::string book = folder.write("book.csv",
                                        "kind,lgd,sales\ncorporate,0.4,\nCorporate,0.4,5\nmortgage,0.45,\n"
                                        "Other retail,0.45,\nrevolving,0.85,\n");
  const Ran ran = run({"run", "irb", book, "--pd", "0.01", "--lgd", "lgd", "--sales", "sales", "--classes", "kind",
                       "--rows", folder.path("rows.csv")});
  ASSERT_EQ(ran.status, 0) << ran.err;
  EXPECT_THAT(ran.err, HasSubstr("exposure of 1"));
  EXPECT_THAT(numbers_in(folder.path("rows.csv"), "risk_weight"),
              Pointwise(DoubleNear(1e-4), {0.8206, 0.6435, 0.5640, 0.4577, 0.3253}));
  EXPECT_THAT(run({"run", "irb", book, "--pd", "0.01", "--classes", "lgd"}).err, HasSubstr("Row 1 has"));
}

TEST_F(CommandLine, EachFirmOfATableIsSolvedFromItsEquity) {
  // Hull's example, and the same firm a thousand times as large with half of its default point in long debt.
  const std::string firms = folder.write("firms.csv", "value,short,long\n3,10,0\n3000,5000,10000\n");
  const Ran ran = run({"run", "merton", firms, "--equity", "value", "--equity-volatility", "0.8", "--short-debt",
                       "short", "--long-debt", "long", "--rate", "0.05", "--rows", folder.path("rows.csv")});
  ASSERT_EQ(ran.status, 0) << ran.err;
  EXPECT_THAT(numbers_in(folder.path("rows.csv"), "pd"), Pointwise(DoubleNear(5e-4), {0.127, 0.127}));
  EXPECT_THAT(numbers_in(folder.path("rows.csv"), "assets"),
              ElementsAre(DoubleNear(12.40, 0.005), DoubleNear(12400, 5)));
}

TEST_F(CommandLine, TheReserveInOneStepIsThatOfTheExampleProject) {
  const Ran built = run({"build", "example:retail", "-o", project});
  ASSERT_EQ(built.status, 0) << built.err;
  const std::vector<SavedResult> analyses = open_project(project).figures.analyses;
  EXPECT_EQ(analyses.size(), 14U);
  for (const SavedResult& saved_result : analyses) EXPECT_EQ(saved_result.failure.str(), "") << saved_result.analysis;
  const Ran alone = run({"run",
                         "reserve",
                         "example:retail-today",
                         "--exposure",
                         "balance",
                         "--collateral",
                         "collateral",
                         "--segment",
                         "segment",
                         "--amount",
                         "amount",
                         "--history",
                         "example:retail-history",
                         "--history-month",
                         "month",
                         "--recoveries",
                         "example:retail-recoveries",
                         "--sales",
                         "example:retail-sales",
                         "--json"});
  EXPECT_EQ(alone.status, 0) << alone.err;
  EXPECT_EQ(alone.out, run({"run", "reserve", project, "--json"}).out);
}

TEST_F(CommandLine, AReportIsInItsLanguageAndMachineFormatsAreNot) {
  ASSERT_EQ(build({"--date", "opened"}).status, 0);
  for (const auto& [code, sign] : {std::pair("ru", "ы"), {"pl", "ś"}, {"sk", "č"}, {"hu", "ő"}}) {
    ASSERT_EQ(run({"report", project, "--language", code, "-o", folder.path("report.html")}).status, 0);
    EXPECT_THAT(folder.read("report.html"),
                AllOf(HasSubstr(std::string("<html lang=\"") + code), HasSubstr(sign), Not(HasSubstr("Master scale")),
                      testing::ContainsRegex("[0-9],[0-9]%")));
  }
  EXPECT_EQ(run({"show", project, "--json", "--language", "ru"}).out, run({"show", project, "--json"}).out);
  EXPECT_EQ(run({"--language", "hu", project}).out, "window on " + project + " in hu");
  EXPECT_EQ(run({"show", project, "--language", "de"}).status, 2);
}

}  // namespace

}  // namespace scorewright::test
