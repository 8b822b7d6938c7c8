#include "core/analyses/analysis_runner.h"
#include "core/pipeline/score_file.h"
#include "core/project/edits.h"
#include "core/project/project_file.h"
#include "core/report/model_report.h"
#include "core/workflows/reproduce.h"
#include "tests/support/helpers.h"

// A project's models, tables and analyses stand apart from each other.
namespace scorewright::test {
namespace {

/// With a cap and a cross, which follow a model's special values and bins.
Project two_models() {
  Project project =
      with_derivation(loans_project(), {.name = "both", .kind = DerivationKind::Cross, .sources = {"age", "region"}});
  project = with_derivation(
      project, {.name = "capped", .kind = DerivationKind::Cap, .sources = {"income"}, .low = CapLimit{.value = 1500}});
  for (const char* name : {"both", "capped"})
    project = with_term(project, kFirstModel, {.variable = name, .forcing = Forcing::In});
  return copy_model(project, kFirstModel);
}

TEST(Models, EditingTheBinsOfACopyLeavesTheOriginalAlone) {
  const std::string text = simulated_loans(4000);
  const Project before = two_models();
  const ModelId copy = before.models[1].id;
  const Project after =
      with_constraints(with_bins(before, copy, "age", binning_from_cuts({40}, {})), copy, "income", {});
  const Figures old = figures_of(before, text);
  const Figures now = figures_of(after, text);
  EXPECT_EQ(old.models[0].system, old.models[1].system);
  EXPECT_EQ(now.models[0].system, old.models[0].system);

  Project alone = after;
  alone.champion = copy;
  EXPECT_EQ(figures_of(remove_model(alone, kFirstModel), text).models[0].system, now.models[1].system);
  const std::vector<FrozenDerivation>& derived = rating_system_of(now.models[1]).derivations;
  ASSERT_EQ(derived.size(), 2U);
  EXPECT_THAT(derived[0].specials, IsEmpty());
  EXPECT_THAT(derived[1].sides.at(0).binning.cuts(), ElementsAre(40));
}

TEST(Models, ShareTheirBinningAndSearchOnlyWhereTheyChanged) {
  Pipeline pipeline(loader_of(simulated_loans(4000)));
  const auto limit = limit_threads(1);
  std::vector<std::string> stages;
  const Job job{.on_progress = [&](const Text& stage, double) { stages.push_back(stage.str()); }};
  const Project one = loans_project();
  pipeline.run(one, job);
  const auto steps = std::ranges::count(std::exchange(stages, {}), "Selecting variables");
  const Project two = copy_model(one, kFirstModel);
  pipeline.run(two, job);
  EXPECT_THAT(stages, Not(Contains("Binning")));
  EXPECT_EQ(std::ranges::count(std::exchange(stages, {}), "Selecting variables"), steps);
  const Project edited = with_constraints(two, two.models[1].id, "age", {.max_bins = 3});
  pipeline.run(edited, job);
  EXPECT_EQ(std::ranges::count(std::exchange(stages, {}), "Binning"), 1);
  pipeline.run(rename_model(edited, kFirstModel, "Other name"), job);
  EXPECT_THAT(stages, testing::Each("Validating"));
}

TEST(Models, KeepTheirIdsAndNoIdIsGivenTwice) {
  Project project = copy_model(copy_model(loans_project(), kFirstModel), kFirstModel);
  const ModelId last = project.champion = project.models[2].id;
  project.validation.challenger = "Model 2";
  project = rename_model(remove_model(project, kFirstModel), project.models[1].id, "Simple");
  EXPECT_EQ(project.champion_model().name, "Model 3");
  EXPECT_EQ(project.validation.challenger, "Simple");
  project.champion = project.models[0].id;
  project = copy_model(remove_model(project, last), project.champion);
  EXPECT_GT(project.models.back().id, last);
  project.models.back().id = project.champion;
  EXPECT_THAT(refusal_of([&] { check_project(project); }), HasSubstr("is used twice"));
}

TEST(Tables, AreListedOnceAndForAsLongAsTheyAreUsed) {
  const DataSource later{.path = "later.csv"};
  Project project = with_validation_table(with_calibration_table(loans_project(), kFirstModel, later), later);
  ASSERT_EQ(project.tables.size(), 1U);
  project = with_validation_table(project, {});
  EXPECT_EQ(project.other_table(project.champion_model().rating.table), later);
  EXPECT_THAT(with_calibration_table(project, kFirstModel, {}).tables, IsEmpty());
  project.tables.clear();
  EXPECT_THAT(refusal_of([&] { check_project(project); }), HasSubstr("names a table"));
}

TEST(Analyses, SeveralOfOneNameAreRunSavedReportedAndReproduced) {
  const Folder folder;
  Project project = loans_project(folder.write("loans.csv", simulated_loans(1000)));
  for (const char* lgd : {"0.2", "0.6"}) {
    project = with_analysis(project, {.name = "irb", .arguments = {{"lgd", lgd}}, .reported = true});
  }
  EXPECT_EQ(saved_analysis(project, "irb").arguments.at(0).value, "0.2");
  Pipeline pipeline;
  Snapshot snapshot = build_snapshot(pipeline, project);
  snapshot.figures.analyses = AnalysisRunner().run_reported(project, snapshot, {});
  const SavedProject saved = parse_project(project_text(project, snapshot.figures, folder.path()), folder.path());
  const auto capital = [&](std::size_t i) { return saved.figures.analyses.at(i).result().value("capital").number; };
  EXPECT_NEAR(capital(1), 3 * capital(0), 1e-9);
  const Report report = model_report(saved.project, saved.figures);
  const auto section = std::ranges::find(report.sections, "portfolio", &ReportSection::key);
  ASSERT_EQ(section->parts.size(), 2U);
  EXPECT_THAT(section->parts[1].paragraphs.at(1).str(), HasSubstr("LGD: 0.6"));
  EXPECT_EQ(reproduce(saved, load_file).differences, 0U);
}

TEST(RatingSystem, ReadsItsMissingMarkersWithNoProjectAtHand) {
  Project project = loans_project();
  project.data.reading.missing = {"-9"};
  const RatingSystem system = rating_system_of(figures_of(project, simulated_loans(3000)).models[0]);
  const auto scored = [&](const std::string& income) {
    std::string text;
    score_records(system, memory_input("new.csv", "age,income,region,noise\n30," + income + ",east,0.5\n"), {},
                  [&](std::string_view more) { text += more; });
    return text;
  };
  EXPECT_EQ(scored("-9"), scored(""));
  EXPECT_NE(scored("-8"), scored(""));
}

TEST(Analyses, ThoseOutsideTheReportKeepTheirPartInReproducing) {
  const Folder folder;
  Project project = loans_project(folder.write("loans.csv", simulated_loans(1000)));
  project.champion_model().cut_off = 530;
  project = with_analysis(project, {.name = "cutoff", .arguments = {{"gain", "0.2"}}});
  project = with_analysis(project, {.name = "cutoff", .arguments = {{"cut-off", "550"}}, .reported = true});
  project = with_analysis_table(project, {.name = "realisation"},
                                {.path = folder.write("sales.csv", "price,fair_value\n5,10\n")});
  project = with_analysis(
      project,
      {.name = "reserve", .arguments = {{"collateral", "10"}, {"exposure", "100"}, {"lgd", "0.5"}}, .reported = true});
  project = with_analysis_table(project, {.name = "profile"}, {.path = folder.path("lost.csv")});
  Pipeline pipeline;
  Snapshot snapshot = build_snapshot(pipeline, project);
  snapshot.figures.analyses = AnalysisRunner().run_reported(project, snapshot, {});
  EXPECT_EQ(snapshot.figures.analyses.at(0).result().value("cut_off").number, 550);
  EXPECT_EQ(snapshot.figures.analyses.at(1).failure.str(), "");
  EXPECT_EQ(reproduce({.project = project, .figures = snapshot.figures}, load_file).differences, 0U);
}

}  // namespace

}  // namespace scorewright::test
