#include "core/describe/scorecard.h"
#include "core/io/files.h"
#include "core/methods/binning/edits.h"
#include "core/project/edits.h"
#include "core/project/project_file.h"
#include "core/results/render.h"
#include "core/stats/random.h"
#include "tests/support/helpers.h"

namespace scorewright::test {
namespace {

TEST(Edits, ARenamedVariableKeepsItsBinsAndItsPlaceInTheModel) {
  const auto shaped = [](const std::string& name) {
    Project project = with_derivation(loans_project(), {.name = name, .formula = "income / age"});
    project = with_bins(std::move(project), kFirstModel, name, binning_from_cuts({50, 100}, {}));
    return with_term(std::move(project), kFirstModel, {.variable = name, .forcing = Forcing::In});
  };
  EXPECT_EQ(with_derivation(shaped("old"), {.name = "new", .formula = "income / age"}, "old"), shaped("new"));
}

TEST(Pipeline, AWeightActsAsThatManyCopies) {
  std::string copies = "x,kind,bad\n";
  std::string weighted = "x,kind,w,bad\n";
  Random random(1);
  for (int cell = 0; cell < 20; ++cell) {
    const std::string values = std::to_string(cell / 4) + (cell % 4 < 2 ? ",a" : ",b");
    const bool bad = cell % 2 == 1;
    const int weight =
        bad ? 1000 + 900 * (cell / 4) + 1500 * (cell % 4 / 2) : 9'000 + static_cast<int>(random.below(2000));
    copies += repeated_rows(values, bad ? 0 : weight, bad ? weight : 0);
    weighted += values + ',' + std::to_string(weight) + (bad ? ",1\n" : ",0\n");
  }
  Project project = loans_project();
  const ModelFigures expected = figures_of(project, copies).models[0];
  project.roles.weight = "w";
  const ModelFigures found = figures_of(project, weighted).models[0];
  EXPECT_EQ(found.scores, expected.scores);
  ASSERT_EQ(found.regression.coefficients.size(), 3U);
  for (std::size_t i = 0; i < 3; ++i) {
    EXPECT_NEAR(found.regression.coefficients[i].estimate, expected.regression.coefficients[i].estimate, 1e-9);
    EXPECT_NEAR(found.regression.coefficients[i].std_error, expected.regression.coefficients[i].std_error, 1e-9);
  }
  EXPECT_NEAR(found.regression.statistics.bic(), expected.regression.statistics.bic(), 1e-5);
  EXPECT_NEAR(found.regression.statistics.hosmer_lemeshow.value, expected.regression.statistics.hosmer_lemeshow.value,
              1e-6);
}

TEST(Pipeline, GivesTheSameBytesOnAnyNumberOfThreads) {
  const std::string text = simulated_loans(40'000);
  Project project = loans_project();
  project.roles.weight = "noise";
  project.models[0].refinement.enabled = true;
  const auto run_on = [&](std::size_t threads) {
    const auto limit = limit_threads(threads);
    return project_text(project, figures_of(project, text), ".");
  };
  EXPECT_TRUE(run_on(1) == run_on(4));
}

TEST(Pipeline, LearnsFromTheTrainingSampleOnly) {
  const std::string train = "x,part,bad\n" + repeated_rows("1,train", 80, 20) + repeated_rows("2,train", 50, 50);
  Project project = loans_project();
  project.roles.sample = "part";
  const auto card_with = [&](const std::string& test) { return figures_of(project, train + test).models[0].system; };
  EXPECT_EQ(card_with(repeated_rows("1,test", 5, 5)),
            card_with(repeated_rows("7,test", 10, 400) + repeated_rows("1.5,test", 300, 1)));
}

TEST(Pipeline, NamesPerfectSeparationAndAWeakTable) {
  EXPECT_THAT(refusal_of([] {
                figures_of(loans_project(), "leak,bad\n" + repeated_rows("0", 100, 0) + repeated_rows("1", 0, 50));
              }),
              HasSubstr("Perfect separation: \"leak\""));
  EXPECT_THAT(refusal_of([] {
                figures_of(loans_project(), "x,bad\n" + repeated_rows("0", 1000, 500) + repeated_rows("1", 1000, 500));
              }),
              HasSubstr("No variable enters"));
  const std::string text = "leak,x,bad\n" + repeated_rows("0,1", 150, 0) + repeated_rows("0,2", 50, 0) +
                           repeated_rows("1,1", 0, 50) + repeated_rows("1,2", 0, 100);
  const Result result = project_result(loans_project(), figures_of(loans_project(), text));
  EXPECT_EQ(result.value("variables").number, 1);
  EXPECT_THAT(strings_of(result.warnings), Contains(HasSubstr("leak: Perfect separation")));
}

TEST(Pipeline, ReadsOnceAndKeepsWhatAnEditDoesNotTouch) {
  int reads = 0;
  std::vector<std::string> stages;
  Pipeline pipeline([&](const DataSource&, const Job&) {
    ++reads;
    return load_text(simulated_loans(2000));
  });
  const auto limit = limit_threads(1);
  const Job job{.on_progress = [&](const Text& stage, double) { stages.push_back(stage.str()); }};
  const Snapshot first = pipeline.run(loans_project(), job);
  stages.clear();
  Project project = with_bins(loans_project(), kFirstModel, "age", binning_from_cuts({40}, {}));
  EXPECT_EQ(pipeline.run(project, job).samples, first.samples);
  EXPECT_THAT(stages, AllOf(Contains("Selecting variables"), Not(Contains("Binning"))));
  stages.clear();
  project.models[0].scaling.base_score = 500;
  pipeline.run(project, job);
  EXPECT_THAT(stages, testing::Each("Validating"));
  EXPECT_EQ(reads, 1);
}

TEST(Pipeline, ALargeTableGetsADraftThatChangesNoResult) {
  const std::string text = simulated_loans(72'000);
  Pipeline pipeline(loader_of(text));
  pipeline.run(loans_project(), {}, {}, Stage::Models);
  const Project edited = with_bins(loans_project(), kFirstModel, "age", binning_from_cuts({40}, {}));
  std::vector<Snapshot> drafts;
  const Snapshot last = pipeline.run(edited, {}, [&](const Snapshot& partial) {
    if (partial.draft) drafts.push_back(partial);
  });
  ASSERT_EQ(drafts.size(), 1U);
  EXPECT_EQ(drafts[0].figures.models[0].scores, last.figures.models[0].scores);
  EXPECT_FALSE(last.draft);
  EXPECT_TRUE(same_figures(last.figures, figures_of(edited, text)));
}

TEST(Edits, ALockKeepsBinsThroughNewDataAndRebinAll) {
  const Figures before = figures_of(loans_project(), simulated_loans(3000));
  Project project = with_bins(with_lock(loans_project(), kFirstModel, *before.variable(kFirstModel, "age"), true),
                              kFirstModel, "noise", binning_from_cuts({0.5}, {}));
  const Figures after = figures_of(project, simulated_loans(3000, 2));
  EXPECT_EQ(after.variable(kFirstModel, "age")->binning, before.variable(kFirstModel, "age")->binning);
  EXPECT_THAT(after.variable(kFirstModel, "noise")->binning.cuts(), ElementsAre(0.5));
  EXPECT_NE(after.variable(kFirstModel, "income")->binning, before.variable(kFirstModel, "income")->binning);
  project = rebin_all(project, kFirstModel);
  EXPECT_TRUE(project.champion_model().variable("age").bins && !project.champion_model().variable("noise").bins);
  EXPECT_THAT(refusal_of([&] { reset_variable(project, kFirstModel, "age"); }), HasSubstr("locked"));
  std::vector<std::string> taken;
  EXPECT_EQ(take_bins(project, after.models[0], before.models[0], taken).champion_model().variable("income").bins,
            before.variable(kFirstModel, "income")->binning);
  EXPECT_THAT(taken, ElementsAre("income", "region", "noise"));
}

class ProjectFile : public testing::Test {
 protected:
  Folder folder;
  std::string text = simulated_loans(1000);
  Project project = loans_project(folder.write("data/loans.csv", text));
  Figures figures = figures_of(project, text);
  std::string path = folder.path("model.scorewright");

  void SetUp() override { save_project(path, project, figures); }
  std::string refusal_for(const std::string& bytes) {
    return refusal_of([&] { open_finished_project(folder.write("other.scorewright", bytes)); });
  }
};

TEST_F(ProjectFile, ReadsBackEqualAndWritesTheSameBytes) {
  const SavedProject saved = open_project(path);
  EXPECT_EQ(saved.project, project);
  EXPECT_EQ(project_text(saved.project, saved.figures, folder.path()), folder.read("model.scorewright"));
  EXPECT_EQ(render_json(project_result(saved.project, saved.figures)), render_json(project_result(project, figures)));
  EXPECT_THAT(folder.names(), ElementsAre("data", "model.scorewright"));
}

TEST_F(ProjectFile, HoldsARelativePathAndTheHashAndMovesWithItsData) {
  EXPECT_THAT(folder.read("model.scorewright"),
              AllOf(HasSubstr("\"path\": \"data/loans.csv\""), HasSubstr(sha256_of(text))));
  const Folder other;
  const std::string moved = other.write("model.scorewright", folder.read("model.scorewright"));
  EXPECT_EQ(data_state(open_project(moved)), DataState::Moved);
  other.write("data/loans.csv", text + '\n');
  EXPECT_EQ(data_state(open_project(moved)), DataState::Changed);
  other.write("data/loans.csv", text);
  EXPECT_EQ(data_state(open_project(moved)), DataState::Same);
}

TEST_F(ProjectFile, HoldsNoCustomersNames) {
  std::string named = "holder,x,bad\n";
  for (int i = 0; i < 300; ++i) {
    named += "customer" + std::to_string(i) + (i % 2 == 0 ? ",1," : ",2,") +
             (i % 2 == 0 && i % 3 != 0 ? "1\n"
              : i % 7 == 0             ? "1\n"
                                       : "0\n");
  }
  EXPECT_THAT(project_text(project, figures_of(project, named), "."), Not(HasSubstr("customer")));
}

TEST_F(ProjectFile, DamageAndNewerVersionsAreRefusedClearly) {
  const std::string good = folder.read("model.scorewright");
  EXPECT_THAT(refusal_for(replaced(good, "\"format\": 2", "\"format\": 3")),
              HasSubstr("format version 3, from a newer Scorewright"));
  EXPECT_THAT(refusal_for(good.substr(0, good.size() / 2)),
              AllOf(HasSubstr("other.scorewright"), HasSubstr("damaged")));
  EXPECT_THAT(refusal_for(replaced(good, "\"seed\"", "\"sed\"")), HasSubstr("/decisions/split/seed"));
  EXPECT_THAT(refusal_for(replaced(good, "\"offset\": 4", "\"offset\": 5")), HasSubstr("checksum"));
  EXPECT_THAT(refusal_for(text), HasSubstr("not a Scorewright project"));
  EXPECT_THAT(refusal_for("{\"a\":" + std::string(100'000, '[')), HasSubstr("nested deeper"));
}

TEST_F(ProjectFile, ChangedBytesNeverChangeAScoreSilently) {
  const std::string good = folder.read("model.scorewright");
  Random random(6);
  for (int trial = 0; trial < 300; ++trial) {
    std::string damaged = good;
    damaged[random.below(good.size())] = std::string_view("0123456789,:]}\"x-").at(random.below(17));
    refusal_of([&] {
      const SavedProject saved = parse_project(damaged, folder.path());
      EXPECT_TRUE(!saved.intact || same_figures(saved.figures, figures));
    });
  }
}

TEST_F(ProjectFile, AFailedSaveLeavesWhatWasThere) {
  EXPECT_THAT(refusal_of([&] { save_project(project.data.path, project, figures); }),
              HasSubstr("will not be overwritten"));
  EXPECT_THAT(refusal_of([&] { save_project(folder.path("absent/x.scorewright"), project, figures); }),
              HasSubstr("Cannot write"));
  const std::string before = folder.read("model.scorewright");
  AtomicFile(path).write("half a file, never committed");
  EXPECT_EQ(folder.read("model.scorewright"), before);
  EXPECT_THAT(folder.names(), ElementsAre("data", "model.scorewright"));
}

}  // namespace
}  // namespace scorewright::test
