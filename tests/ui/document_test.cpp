#include <QAbstractButton>
#include <QDir>
#include <QMessageBox>
#include <QTest>
#include <QWidget>
#include <semaphore>

#include "core/methods/binning/edits.h"
#include "core/project/edits.h"
#include "core/stats/random.h"
#include "tests/support/helpers.h"
#include "tests/ui/workbench.h"
#include "ui/document/autosave.h"
#include "ui/shell/status_bar.h"

namespace scorewright::test {
namespace {

using ui::Document;

void wait_for(Document& document) {
  ASSERT_TRUE(QTest::qWaitFor([&] { return !document.worker().busy(); }, kPatience));
}

Project random_edit(Project project, const Figures& figures, Random& random) {
  const ModelId model = project.models[random.below(project.models.size())].id;
  const std::vector<VariableFigures>& variables =
      (figures.model(model) != nullptr ? *figures.model(model) : figures.models[0]).variables;
  const VariableFigures& variable = variables[random.below(variables.size())];
  const Binning& bins = variable.binning;
  const std::size_t bin = random.below(bins.bins.size());

  const auto rebinned = [&](Binning edited) { return with_bins(project, model, variable.name, std::move(edited)); };
  switch (random.below(12)) {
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
    default:
      return rebin_all(project, model);
  }
}

TEST(Document, RandomEditsMatchFreshResultsSurviveSavingAndUndoToTheStart) {
  const Folder folder;
  const Project first = loans_project(folder.write("loans.csv", simulated_loans(1500)));
  Document document(load_file);
  document.start(first);
  wait_for(document);
  Random random(11);
  for (int round = 0; round < 40; ++round) {
    for (std::size_t burst = 1 + random.below(3); burst > 0; --burst) {
      document.try_edit({.description = Text::tr("edit %1").with(round)}, [&](Project project) {
        return random_edit(std::move(project), document.results()->figures, random);
      });
    }
    if (random.below(6) == 0) document.undo_stack().undo();
    wait_for(document);
    ASSERT_TRUE(same_figures(document.results()->figures, Pipeline().run(document.project()).figures))
        << "round " << round;
    document.save(ui::qs(folder.path("model.scorewright")));
    const SavedProject saved = open_project(folder.path("model.scorewright"));
    ASSERT_TRUE(saved.intact && saved.project == document.project() &&
                same_figures(saved.figures, document.results()->figures))
        << "round " << round;
  }
  EXPECT_GT(document.undo_stack().index(), 30);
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

}  // namespace
}  // namespace scorewright::test
