#include <QAbstractButton>
#include <QDir>
#include <QMessageBox>
#include <QTest>
#include <QWidget>
#include <semaphore>
#include <set>

#include "core/describe/data.h"
#include "core/methods/binning/edits.h"
#include "core/project/edits.h"
#include "core/stats/random.h"
#include "tests/support/helpers.h"
#include "tests/ui/workbench.h"
#include "ui/document/autosave.h"
#include "ui/editor/variable_list.h"
#include "ui/shell/status_bar.h"

namespace scorewright::test {
namespace {

using ui::Document;

void wait_for(Document& document) {
  ASSERT_TRUE(QTest::qWaitFor([&] { return !document.worker().busy(); }, kPatience));
}

/// Formulas, filters, weights, calibration, and the table `other` in each of its uses.
Project random_data_edit(Project project, ModelId model, const DataSource& other, Random& random) {
  const DataSource table = random.below(3) == 0 ? DataSource() : other;
  const auto age = std::to_string(19 + random.below(10));
  CalibrationOptions& calibration = project.model(model).rating.calibration;
  switch (random.below(9)) {
    case 0:
      return with_derivation(project, {.name = "ratio", .formula = "income / (age + " + age + ')'}, "ratio");
    case 1:
      if (project.derivation("both") != nullptr) return remove_derivation(project, "both");
      return with_derivation(project, {.name = "both", .kind = DerivationKind::Cross, .sources = {"age", "region"}});
    case 2:
      return with_derivation(project,
                             {.name = "capped",
                              .kind = DerivationKind::Cap,
                              .sources = {"income"},
                              .high = CapLimit{.value = 0.8 + 0.1 * random.uniform(), .is_quantile = true}},
                             "capped");
    case 3:
      project.filters = random.below(4) == 0 ? std::vector<std::string>() : std::vector{"age >= " + age};
      return project;
    case 4:
      return with_role(project, "noise", project.roles.weight.empty() ? Role::Weight : Role::Predictor);
    case 5:
      calibration = {.method = static_cast<CalibrationMethod>(random.below(3)),
                     .central_tendency = 0.05 + 0.2 * random.uniform(),
                     .floor = 0.01};
      return project;
    case 6:
      return with_calibration_table(project, model, table);
    case 7:
      return with_validation_table(project, table);
    default:
      project = with_argument(project, "irb", {.name = "exposure", .value = age});
      return with_analysis_table(project, saved_analysis(project, "irb"), table);
  }
}

Project random_edit(Project project, const Figures& figures, const DataSource& other, Random& random) {
  const ModelId model = project.models[random.below(project.models.size())].id;
  if (random.below(2) == 0) return random_data_edit(project, model, other, random);
  const std::vector<VariableFigures>& variables =
      (figures.model(model) != nullptr ? *figures.model(model) : figures.models[0]).variables;
  const VariableFigures& variable = variables[random.below(variables.size())];
  const Binning& bins = variable.binning;
  const std::size_t bin = random.below(bins.bins.size());

  const auto rebinned = [&](Binning edited) { return with_bins(project, model, variable.name, std::move(edited)); };
  switch (random.below(13)) {
    case 0:
      return rebinned(add_cut(bins, std::round(std::exp(8.5 * random.uniform()))));
    case 1:
      return rebinned(merge_bins(bins, {bin, (bin + 1) % bins.bins.size()}));
    case 2:
      return rebinned(override_woe(bins, bin, WoeOverride{.woe = random.normal(), .reason = "a reason"}));
    case 3:
      return rebinned(take_out_extras(bins, bin));
    case 4:
      return with_constraints(
          project, model, variable.name,
          {.shape = static_cast<Shape>(random.below(6)), .max_bins = 2 + static_cast<int>(random.below(5))});
    case 5:
      return with_lock(project, model, variable, !project.model(model).variable(variable.name).locked);
    case 6:
      return with_term(project, model,
                       {.variable = variable.name,
                        .forcing = static_cast<Forcing>(random.below(3)),
                        .coding = static_cast<Coding>(random.below(2))});
    case 7:
      return project.models.size() < 3 ? copy_model(project, model) : remove_model(project, model);
    case 8:
      project.split.seed = static_cast<std::uint32_t>(random.below(100));
      return project;
    case 9:
      project.model(model).refinement.enabled = !project.model(model).refinement.enabled;
      project.model(model).scaling.decimals = static_cast<int>(random.below(3));
      return project;
    case 10:
      return with_role(project, "opened", project.roles.date.empty() ? Role::Date : Role::Ignored);
    case 11:
      project.champion = model;
      return project;
    default:
      return rebin_all(project, model);
  }
}

std::set<std::string> features_of(const Project& project) {
  const RatingSettings& rating = project.champion_model().rating;
  std::set<std::string> used;
  for (const auto& [name, is_used] : {std::pair("formula", project.derivation("ratio") != nullptr),
                                      {"cross", project.derivation("both") != nullptr},
                                      {"filter", !project.filters.empty()},
                                      {"weight", !project.roles.weight.empty()},
                                      {"models", project.models.size() > 1},
                                      {"calibration", rating.calibration.central_tendency.has_value()},
                                      {"calibration table", rating.table.has_value()},
                                      {"validation table", project.validation.table.has_value()},
                                      {"analysis table", saved_analysis(project, "irb").table.has_value()}}) {
    if (is_used) used.insert(name);
  }
  return used;
}

TEST(Document, RandomEditsMatchFreshResultsSurviveSavingAndUndoToTheStart) {
  const Folder folder;
  const Project first = loans_project(folder.write("loans.csv", simulated_loans(1500)));
  Document document(load_file);
  document.start(first);
  wait_for(document);
  const DataSource other{.path = folder.write("later.csv", simulated_loans(600, 2))};
  std::set<std::string> reached;
  Random random(11);
  for (int round = 0; round < 60; ++round) {
    for (std::size_t burst = 1 + random.below(3); burst > 0; --burst) {
      document.try_edit({.description = Text::tr("edit %1").with(round)}, [&](Project project) {
        return random_edit(std::move(project), document.results()->figures, other, random);
      });
    }
    if (random.below(6) == 0) document.undo_stack().undo();
    wait_for(document);
    Snapshot fresh = Pipeline().run(document.project());
    ASSERT_EQ(fresh.problem.str(), "") << "round " << round;
    fresh.figures.analyses = AnalysisRunner().run_reported(document.project(), fresh, {});
    reached.merge(features_of(document.project()));
    ASSERT_TRUE(same_figures(document.results()->figures, fresh.figures)) << "round " << round;
    document.save(ui::qs(folder.path("model.scorewright")));
    const SavedProject saved = open_project(folder.path("model.scorewright"));
    ASSERT_TRUE(saved.intact && saved.project == document.project() &&
                same_figures(saved.figures, document.results()->figures))
        << "round " << round;
  }
  EXPECT_GT(document.undo_stack().index(), 30);
  EXPECT_THAT(reached, ElementsAre("analysis table", "calibration", "calibration table", "cross", "filter", "formula",
                                   "models", "validation table", "weight"));
  const Project last = document.project();
  document.undo_stack().setIndex(0);
  EXPECT_EQ(document.project(), first);
  document.undo_stack().setIndex(static_cast<int>(last.history.size()));
  EXPECT_EQ(document.project(), last);
}

TEST(Document, ALateAnswerNeverReplacesANewerOne) {
  std::binary_semaphore started(0);
  std::binary_semaphore go_on(0);
  Document document([&](const DataSource& source, const Job&) {
    // This load cannot be stopped, and ends only after the next has been asked for.
    if (source.path == "slow") {
      started.release();
      go_on.acquire();
    }
    return load_text(simulated_loans(source.path == "slow" ? 500 : 900));
  });
  std::vector<std::size_t> rows_shown;
  QObject::connect(&document, &Document::changed,
                   [&] { rows_shown.push_back(document.results(Stage::Data)->figures.data.rows); });
  document.start(loans_project("slow"));
  started.acquire();
  document.edit({}, [](const Project&) { return loans_project("quick"); });
  go_on.release();
  wait_for(document);
  EXPECT_THAT(rows_shown, AllOf(Contains(900U), Not(Contains(500U))));
}

TEST(Worker, DropsAnAnswerThatWasAlreadyOnItsWay) {
  ui::Worker worker;
  std::binary_semaphore posted(0);
  std::vector<int> heard;
  worker.start([&](const Job&, const ui::Worker::Post& post) {
    post([&] { heard.push_back(1); });
    posted.release();
  });
  posted.acquire();
  worker.start([&](const Job&, const ui::Worker::Post& post) { post([&] { heard.push_back(2); }); });
  ASSERT_TRUE(QTest::qWaitFor([&] { return !worker.busy(); }));
  EXPECT_THAT(heard, ElementsAre(2));
}

TEST(Document, EditsInQuickSuccessionAllGetTheirFigures) {
  Document document(loader_of(simulated_loans(1500)));
  document.start(loans_project());
  wait_for(document);
  for (const double cut : {25, 35, 45}) {
    document.edit({.description = Text::tr("%1").with(cut), .variable = "age"}, [&](Project project) {
      return with_bins(std::move(project), kFirstModel, "age", binning_from_cuts({cut}, {}));
    });
  }
  wait_for(document);
  const std::vector<HistoryEntry>& history = document.project().history;
  EXPECT_EQ(history[1].after,
            headline_of(figures_of(with_bins(loans_project(), kFirstModel, "age", binning_from_cuts({35}, {})),
                                   simulated_loans(1500)),
                        kFirstModel, "age"));
  EXPECT_EQ(history[1].before, history[0].after);
  EXPECT_EQ(history[2].before, history[1].after);
}

TEST(Autosave, WorkLeftByAKilledProgramIsRecovered) {
  const Folder folder;
  Document document(load_file);
  const ui::Autosave autosave(document, ui::qs(folder.path("running")));
  document.start(loans_project(folder.write("loans.csv", simulated_loans(500))));
  document.edit({}, [](Project project) {
    return with_bins(std::move(project), kFirstModel, "age", binning_from_cuts({40}, {}));
  });
  wait_for(document);
  const QDir running(ui::qs(folder.path("running")));
  ASSERT_TRUE(QTest::qWaitFor([&] { return !running.entryList({"*.scorewright"}).isEmpty(); }));

  Document next(load_file);
  EXPECT_THAT(ui::Autosave(next, running.path()).recoverable(), IsEmpty()) << "its owner still runs";
  // What a kill leaves is the same files with no live lock.
  for (const QString& name : running.entryList({"*.scorewright", "*.about"})) {
    folder.write("left/" + name.toStdString(), folder.read("running/" + name.toStdString()));
  }
  ui::Autosave rescuer(next, ui::qs(folder.path("left")));
  rescuer.recover(rescuer.recoverable().at(0));
  EXPECT_EQ(next.project().champion_model().variables, document.project().champion_model().variables);
  EXPECT_TRUE(next.modified());
  EXPECT_THAT(rescuer.recoverable(), IsEmpty());

  document.save(ui::qs(folder.path("saved.scorewright")));
  EXPECT_TRUE(QTest::qWaitFor([&] { return running.entryList({"*.scorewright"}).isEmpty(); }));
}

TEST_F(Workbench, ASavedProjectShowsItsResultsWhenTheDataHasMovedOrChanged) {
  open_loans();
  type("Most bins", "3");
  answer_file_dialog(folder.path("model"));
  trigger("Save");
  const Figures saved = figures();
  const QString path = ui::qs(folder.path("model.scorewright"));
  std::filesystem::rename(folder.path("loans.csv"), folder.path("moved.csv"));
  window->files().open(path);
  settle();
  EXPECT_THAT(visible_text(), HasSubstr("The data has moved"));
  EXPECT_FALSE(table("Bin table")->table().rows.empty());
  type("Most bins", "4");
  EXPECT_EQ(undo_steps(), 0);
  answer_file_dialog(folder.path("moved.csv"));
  click_button("Locate the data…");
  EXPECT_EQ(document().state(), Document::State::Live);
  ASSERT_TRUE(window->files().save());

  folder.write("moved.csv", simulated_loans(2000, 2));
  window->files().open(path);
  settle();
  EXPECT_THAT(visible_text(), HasSubstr("The data has changed"));
  EXPECT_TRUE(same_figures(figures(), saved));
  click_button("Estimate again");
  EXPECT_EQ(figures().data.rows, 2000U);
}

TEST_F(Workbench, AsksBeforeUnsavedWorkIsDroppedAndWaitsForResultsToSave) {
  open_loans();
  type("Most bins", "3");
  on_next_dialog([](QWidget* dialog) { qobject_cast<QMessageBox*>(dialog)->button(QMessageBox::Cancel)->click(); });
  EXPECT_FALSE(window->close());
  document().edit({}, [](Project project) {
    return with_bins(std::move(project), kFirstModel, "age", binning_from_cuts({40}, {}));
  });
  ASSERT_TRUE(window->files().save_to(ui::qs(folder.path("model.scorewright"))));
  EXPECT_THAT(open_project(folder.path("model.scorewright")).figures.variable(kFirstModel, "age")->binning.cuts(),
              ElementsAre(40));
  EXPECT_TRUE(window->close());
}

TEST_F(Workbench, CancelKeepsTheOldResultsAndResumeCatchesUp) {
  open_loans();
  const ui::SharedResults before = document().results();
  document().edit({}, [](Project project) {
    return with_bins(std::move(project), kFirstModel, "age", binning_from_cuts({40}, {}));
  });
  find<ui::StatusBar>()->cancel_action()->trigger();
  settle();
  EXPECT_EQ(document().results(), before);
  EXPECT_THAT(visible_text(), HasSubstr("Stopped before"));
  click_button("Resume");
  EXPECT_THAT(figures().variable(kFirstModel, "age")->binning.cuts(), ElementsAre(40));
}

TEST_F(Workbench, AProjectOfFormatOneOpensLiveAndItsFirstSaveNamesTheCopy) {
  std::filesystem::copy(source_path("tests/fixtures/format-1"), folder.path());
  const std::string released = folder.read("every-feature.scorewright");
  window->files().open(ui::qs(folder.path("every-feature.scorewright")));
  settle();
  EXPECT_EQ(document().state(), Document::State::Live);
  EXPECT_EQ(model().name, "Champion");
  ASSERT_TRUE(window->files().save());
  EXPECT_THAT(visible_text(), HasSubstr("is kept as \"every-feature.format-1.scorewright\""));
  EXPECT_TRUE(folder.read("every-feature.format-1.scorewright") == released);
}

TEST_F(Workbench, TheEditorChangesOnlyTheSelectedModel) {
  open_loans();
  const ModelFigures champion = model();
  go_to("Model");
  trigger("Copy the model");
  go_to("Variables");
  const std::string name = find<ui::VariableList>()->current();
  EXPECT_THAT(visible_text(), HasSubstr("These are the bins of \"Model 2\"."));
  type("Most bins", "2");
  EXPECT_EQ(model().variable(name)->binning.ordinary_count(), 2U);
  const std::size_t rows = table("Bin table")->table().rows.size();
  EXPECT_EQ(figures().models[0].system, champion.system);
  document().select_model(0);
  settle();
  EXPECT_GT(table("Bin table")->table().rows.size(), rows);
  EXPECT_THAT(visible_text(), HasSubstr("Model 2: Most bins: 2"));
  const ResultTable history = history_table(project());
  EXPECT_EQ(history.at(project().history.size() - 1, "model").text.str(), "Model 2");
  EXPECT_EQ(history.columns.back().key, "model");
}

}  // namespace
}  // namespace scorewright::test
