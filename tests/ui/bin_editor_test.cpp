#include <QToolButton>

#include "core/project/edits.h"
#include "tests/support/helpers.h"
#include "tests/ui/workbench.h"
#include "ui/editor/bin_plot.h"
#include "ui/editor/variable_list.h"
#include "ui/plots/chart_view.h"
#include "ui/shell/status_bar.h"
#include "ui/widgets/values_view.h"

namespace scorewright::test {
namespace {

class Editor : public Workbench {
 protected:
  void edit(const std::string& variable, const QString& cuts = {}) {
    if (document().state() == ui::Document::State::Closed) open_loans();
    find<ui::VariableList>()->select(variable);
    name = variable;
    settle();
    if (!cuts.isEmpty()) type("Cuts", cuts);
    steps_before = undo_steps();
  }
  const Binning& bins() { return figures().variable(kFirstModel, name)->binning; }
  ui::BinPlot* plot() { return find<ui::BinPlot>(); }
  QPoint middle_of(std::size_t bin) { return plot()->scene().column_of(bin).center().toPoint(); }
  ui::TableView* bin_table() { return table("Bin table"); }
  std::string label(std::size_t bin) { return bin_table()->text_at(bin, "bin").toStdString(); }
  std::string figure(const std::string& key) { return find<ui::ValuesView>()->text_of(key).toStdString(); }
  int new_steps() { return undo_steps() - steps_before; }
  std::size_t row_of_level(const std::string& level) {
    const auto& rows = table("Levels")->table().rows;
    return static_cast<std::size_t>(
        std::ranges::find(rows, level, [](const ResultRow& row) { return row.cells[0].text.source; }) - rows.begin());
  }

  std::string name;
  int steps_before = 0;
};

TEST_F(Editor, ADraggedCutShowsLiveAndIsOneUndoStep) {
  edit("age", "30, 50");
  const Project before = project();
  const std::string iv = figure("iv");
  const QString status = find<ui::StatusBar>()->summary();
  press(plot(), plot()->point_at(30));
  for (const double age : {33, 36, 40}) move(plot(), plot()->point_at(age));
  EXPECT_EQ(label(0), "< 40");
  EXPECT_NE(figure("iv"), iv);
  EXPECT_EQ(project(), before);
  const std::string during = figure("iv") + figure("gini_test") + bin_table()->text_at(1, "woe").toStdString();
  release(plot(), plot()->point_at(40));

  EXPECT_THAT(bins().cuts(), ElementsAre(40, 50));
  EXPECT_EQ(figure("iv") + figure("gini_test") + bin_table()->text_at(1, "woe").toStdString(), during);
  EXPECT_NE(find<ui::StatusBar>()->summary(), status);
  EXPECT_EQ(new_steps(), 1);
  EXPECT_EQ(document().undo_stack().undoText().toStdString(), "age: move cut 1 to 40");
  key(Qt::Key_Z, Qt::ControlModifier);
  EXPECT_EQ(project(), before);
  EXPECT_EQ(label(0), "< 30");
}

TEST_F(Editor, ACutSnapsToRoundValuesOnEitherAxisAndCannotCrossItsNeighbour) {
  edit("income", "2000, 5000");
  drag(plot(), plot()->point_at(2000), plot(), plot()->point_at(2993));
  EXPECT_THAT(bins().cuts(), ElementsAre(3000, 5000));
  click_button("By value");
  drag(plot(), plot()->point_at(5000), plot(), plot()->point_at(4010));
  EXPECT_THAT(bins().cuts(), ElementsAre(3000, 4000));
  drag(plot(), plot()->point_at(3000), plot(), plot()->point_at(8000));
  EXPECT_THAT(bins().cuts(), ElementsAre(AllOf(testing::Gt(3950), testing::Lt(4000)), 4000));
}

TEST_F(Editor, EscapeOrAMereClickChangesNothing) {
  edit("age", "30, 50");
  click(plot(), plot()->point_at(30));
  press(plot(), plot()->point_at(50));
  move(plot(), plot()->point_at(60));
  key(Qt::Key_Escape);
  release(plot(), plot()->point_at(60));
  EXPECT_EQ(label(2), "≥ 50");
  EXPECT_EQ(new_steps(), 0);
}

TEST_F(Editor, SplitsMergesAndDeletes) {
  edit("age", "30, 50");
  double_click(plot(), plot()->point_at(60));
  EXPECT_THAT(bins().cuts(), ElementsAre(30, 50, 60));
  click(plot(), middle_of(0));
  click(plot(), middle_of(2), Qt::ShiftModifier);
  key(Qt::Key_M);
  EXPECT_THAT(bins().cuts(), ElementsAre(60));
  EXPECT_EQ(document().undo_stack().undoText().toStdString(), "age: merge bins 1, 2 and 3");
  click_row(bin_table(), 0);
  const double offered = plot()->scene().marks.best_split.value();
  click_button("Split");
  EXPECT_THAT(bins().cuts(), ElementsAre(offered, 60));
  click(plot(), plot()->point_at(60));
  key(Qt::Key_Delete);
  EXPECT_THAT(bins().cuts(), ElementsAre(offered));
  EXPECT_EQ(new_steps(), 4);
}

TEST_F(Editor, NudgesAreOneStepAndOneEntryInTheHistory) {
  edit("age", "50 30");
  plot()->setFocus();
  key(Qt::Key_BracketRight);
  for (const Qt::Key arrow : {Qt::Key_Right, Qt::Key_Right, Qt::Key_Right, Qt::Key_Left}) key(arrow);
  EXPECT_THAT(bins().cuts(), ElementsAre(32, 50));
  EXPECT_EQ(new_steps(), 1);
  ASSERT_EQ(project().history.size(), 2U);
  EXPECT_EQ(project().history[1].before, project().history[0].after);
  EXPECT_EQ(project().history[1].after.iv, figures().variable(kFirstModel, "age")->strength().iv);
}

TEST_F(Editor, ATypedCutThatIsNoNumberIsMarkedAndChangesNothing) {
  edit("age");
  type("Cuts", "30, forty");
  EXPECT_THAT(visible_text(), HasSubstr("\"forty\" is not a possible cut"));
  for (const char* grouped : {"5,000", "1,500, 2,500", "0,08", "1 500, 2 500"}) {
    type("Cuts", grouped);
    EXPECT_THAT(visible_text(), HasSubstr("not clear where each number ends")) << grouped;
  }
  EXPECT_EQ(new_steps(), 0);
  type("Cuts", "30,4000%");
  EXPECT_THAT(bins().cuts(), ElementsAre(30, 40));
}

TEST_F(Editor, WhatIsBeingTypedStaysWithItsVariable) {
  edit("age");
  type("Most bins", "2", false);
  key(Qt::Key_Down, Qt::ControlModifier);
  key(Qt::Key_Return);
  ASSERT_EQ(project().champion_model().variables.size(), 1U);
  EXPECT_EQ(project().options_for(kFirstModel, "age").max_bins, 2);
}

TEST_F(Editor, MissingAndSpecialValuesAreDroppedIntoABinAndTakenOutAgain) {
  edit("income", "2000, 5000");
  const Binning start = bins();
  drag(plot(), middle_of(4), plot(), middle_of(0));
  EXPECT_EQ(label(0), "< 2000 + missing");
  drag(plot(), plot()->scene().tag_of(0).center().toPoint(), plot(), middle_of(1));
  EXPECT_EQ(label(1), "[2000, 5000) + missing");
  drag(bin_table()->viewport(), bin_table()->centre_of(3), bin_table()->viewport(), bin_table()->centre_of(2));
  EXPECT_EQ(label(2), "≥ 5000 + special -9");
  drag(plot(), plot()->scene().tag_of(1).center().toPoint(), plot(), {plot()->width() - 5, 100});
  click_row(bin_table(), 2);
  key(Qt::Key_T);
  EXPECT_EQ(bins(), start);
  EXPECT_EQ(new_steps(), 5);
}

TEST_F(Editor, AnOverrideNeedsAReasonAndIsMarkedInTheScorecard) {
  edit("age", "30, 50");
  click_row(bin_table(), 0);
  key(Qt::Key_0);
  key(Qt::Key_Return);
  EXPECT_THAT(visible_text(), HasSubstr("Give a reason"));
  type("Reason", "No <b>penalty</b> for youth");
  EXPECT_EQ(bin_table()->text_at(0, "woe"), "0.000");
  EXPECT_EQ(label(0), "< 30 (WoE set by hand)");
  EXPECT_THAT(project().history.back().description.str(), HasSubstr("No <b>penalty</b> for youth"));
  go_to("Model");
  EXPECT_EQ(std::ranges::count_if(table("Scorecard")->table().rows,
                                  [](const ResultRow& row) { return row.cells[1].text.str().ends_with("by hand)"); }),
            1);
}

TEST_F(Editor, ConstraintsRebinAtOnceUnlessLocked) {
  edit("age");
  type("Most bins", "2");
  EXPECT_EQ(bins().ordinary_count(), 2U);
  type("Least share", "150");
  EXPECT_THAT(visible_text(), HasSubstr("\"Least share\" must lie between"));
  click_button("Lock the bins");
  const Binning locked = bins();
  drag(plot(), plot()->point_at(locked.cuts()[0]), plot(), plot()->point_at(68));
  EXPECT_THAT(visible_text(), HasSubstr("is locked"));
  trigger("Rebin all that are not locked");
  EXPECT_EQ(bins(), locked);
  click_button("Lock the bins");
  click_button("Reset");
  EXPECT_THAT(project().champion_model().variables, IsEmpty());
}

TEST_F(Editor, LevelsAreDraggedBetweenGroups) {
  edit("region");
  ui::TableView* levels = table("Levels");
  click_row(levels, row_of_level("north"));
  click_row(levels, row_of_level("hills"), Qt::ControlModifier);
  drag(levels->viewport(), levels->centre_of(row_of_level("north")), bin_table()->viewport(),
       bin_table()->centre_of(1));
  const auto bin_of = [&](const char* level) { return BinLookup(bins()).of_level(level); };
  EXPECT_EQ(bin_of("north"), bin_of("hills"));
  EXPECT_EQ(new_steps(), 1);

  drag(levels->viewport(), levels->centre_of(row_of_level("hills")), find<QToolButton>("New group"), {10, 10});
  const std::size_t group = bin_of("hills");
  EXPECT_THAT(bins().bins[group].levels, ElementsAre("hills", "north"));
  auto* bars = find<ui::ChartView>("Bins");
  drag(levels->viewport(), levels->centre_of(row_of_level("south")), bars, bars->point_at(0));
  EXPECT_EQ(bin_of("south"), 0);
  click_row(bin_table(), 0);
  key(Qt::Key_F2);
  type("Name of bin 1", "Mixed");
  EXPECT_EQ(label(0), "Mixed (east, south, west)");
  choose("Unseen values", "The points of bin 2");
  EXPECT_EQ(figures().variable(kFirstModel, "region")->woe().unseen_like, 1);
}

TEST_F(Editor, AThousandLevelsAreSearchedMovedByKeyAndPooled) {
  std::string text = "shop,bad\n";
  for (int shop = 0; shop < 1000; ++shop) {
    text += shop < 40 ? repeated_rows("big " + std::to_string(shop), 90, 5 + 2 * shop)
                      : repeated_rows("small " + std::to_string(shop), 8, 1);
  }
  open_loans(text);
  edit("shop");
  EXPECT_EQ(table("Levels")->table().rows.size(), 1000U);
  type("Search levels", "BIG 3");
  EXPECT_EQ(table("Levels")->selected_rows().size(), 11U);
  key(Qt::Key_1);
  EXPECT_EQ(BinLookup(bins()).of_level("big 39"), 0);
  key(Qt::Key_P);
  type("Pool levels with fewer loans than", "20");
  EXPECT_EQ(bins().bins[bins().ordinary_count() - 1].levels.size(), 960U);
}

TEST_F(Editor, TheListRanksFiltersAndExcludesWithOneKey) {
  edit("income");
  auto* list = find<ui::VariableList>();
  EXPECT_EQ(list->listed().back(), "noise");
  list->setFocus();
  key(Qt::Key_Space);
  EXPECT_THAT(model().selection.steps.back().variables, Not(Contains("income")));
  choose("Show", "Excluded");
  EXPECT_THAT(list->listed(), ElementsAre("income"));
  choose("Show", "All");
  choose("Rank by", "Missing");
  EXPECT_EQ(list->listed().front(), "income");
  type("Limit", "< 1%", false);
  type("Search variables", "e", false);
  EXPECT_THAT(list->listed(), testing::UnorderedElementsAre("age", "region", "noise"));
}

TEST_F(Editor, ShowsTheBinsOverTimeOnceThereIsADate) {
  edit("age", "30, 50");
  open_tab("Over time");
  EXPECT_THAT(visible_text(), HasSubstr("role \"date\""));
  document().edit({}, [](Project edited) { return with_role(std::move(edited), "opened", Role::Date); });
  settle();
  const Chart& chart = find<ui::ChartView>("Bins by period")->chart();
  EXPECT_EQ(chart.x.categories.front().str(), "2022-Q1");
  EXPECT_EQ(chart.series.size(), 3U);
}

TEST_F(Editor, TakesBinsFromAnotherProject) {
  edit("age", "33, 44");
  ASSERT_TRUE(window->files().save_to(ui::qs(folder.path("other.scorewright"))));
  open_loans();
  answer_file_dialog(folder.path("other.scorewright"));
  trigger("Take bins from another project…");
  EXPECT_THAT(bins().cuts(), ElementsAre(33, 44));
}

}  // namespace
}  // namespace scorewright::test
