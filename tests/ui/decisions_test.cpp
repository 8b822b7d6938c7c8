
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QSignalSpy>
#include <QTabBar>

#include "tests/ui/workbench.h"
#include "ui/pages/data/data_grid.h"
#include "ui/plots/chart_view.h"
#include "ui/widgets/values_view.h"

namespace scorewright::test {
namespace {

class Decisions : public Workbench {
 protected:
  Result saved_result(const std::string& analysis) { return document().results()->saved_result(analysis)->result(); }
};

TEST_F(Decisions, OneCutOffIsDraggedInThreeChartsAndDecidesInScoring) {
  open_loans();
  go_to("Decisions");
  auto* strategy = find<ui::ChartView>("Strategy curve");
  auto* by_loss = find<ui::ChartView>("Profit against loss");
  const double loss_before = by_loss->chart().markers[0].x;
  press(strategy, strategy->point_at(0.7));
  move(strategy, strategy->point_at(0.3));
  EXPECT_LT(by_loss->chart().markers[0].x, loss_before);
  EXPECT_NEAR(find<ui::ChartView>("Profit against acceptance")->chart().markers[0].x, 0.3, 0.03);
  const QString shown = find<ui::ValuesView>()->text_of("profit");
  EXPECT_EQ(undo_steps(), 0);
  release(strategy, strategy->point_at(0.3));
  EXPECT_EQ(undo_steps(), 1);
  EXPECT_EQ(find<ui::ValuesView>()->text_of("profit"), shown);
  const double cut_off = saved_result("cutoff").value("cut_off").number;
  EXPECT_EQ(rating_system_of(model()).policy.cut_off, cut_off);
  key(Qt::Key_Right);
  EXPECT_LT(project().models[0].cut_off, cut_off);
  key(Qt::Key_Left);
  EXPECT_EQ(project().models[0].cut_off, cut_off);
}

TEST_F(Decisions, AGainIsANumberOrAColumnAndEachLoansDecisionIsShown) {
  open_loans();
  go_to("Decisions");
  type("Gain on a good", "2.5");
  const double at_constant = saved_result("cutoff").value("best_profit").number;
  choose("Gain on a good", "age");
  EXPECT_GT(saved_result("cutoff").value("best_profit").number, 5 * at_constant);
  EXPECT_EQ(undo_steps(), 2);
  click_button("Each loan");
  EXPECT_EQ(find<ui::DataGrid>("Each loan")->model()->rowCount(), 4000);
  answer_file_dialog(folder.path("each.csv"));
  click_button("Save…");
  EXPECT_THAT(folder.read("each.csv"), AllOf(HasSubstr("score,decision\n"), HasSubstr(",refuse\n")));
}

TEST_F(Decisions, TheFieldsThatAProblemNamesAreTinted) {
  open_loans();
  go_to("Decisions");
  const auto tinted = [&](const char* field) { return find<QWidget>(field)->property("invalid").toBool(); };
  type("Today's risk", "3");
  EXPECT_TRUE(tinted("Or today's acceptance"));
  EXPECT_FALSE(tinted("Cut-off"));
  type("Or today's acceptance", "60");
  EXPECT_FALSE(tinted("Or today's acceptance"));
  EXPECT_FALSE(saved_result("cutoff").charts.empty());
}

TEST_F(Decisions, TheUndoKeyWorksFromAFieldOnceItsTextIsApplied) {
  open_loans();
  go_to("Decisions");
  for (const char* field : {"Cut-off", "Gain on a good"}) {
    type(field, "500");
    ASSERT_EQ(undo_steps(), 1);
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(undo_steps(), 0) << field;
  }
  type("Cut-off", "500");
  type("Cut-off", "51", false);
  key(Qt::Key_Z, Qt::ControlModifier);
  EXPECT_EQ(project().models[0].cut_off, 500);
  EXPECT_NE(find<QLineEdit>("Cut-off")->text(), "51");
}

TEST_F(Decisions, AClickOnACellChangesAcceptanceAndASecondGivesItBack) {
  open_loans();
  go_to("Decisions");
  open_tab("Bureau scores");
  EXPECT_THAT(visible_text(), HasSubstr("Choose a bureau score"));
  choose("Bureau score", "noise");
  const double before = saved_result("combine").value("acceptance_matrix").number;
  click_button("Cell 1:3");
  EXPECT_THAT(project().models[0].bureau.refused_cells, ElementsAre("1:3"));
  EXPECT_EQ(project().models[0].bureau.pd_cuts.size(), 4U);
  EXPECT_THAT(document().undo_stack().undoText().toStdString(), HasSubstr("Refuse where the own PD is < "));
  EXPECT_LT(saved_result("combine").value("acceptance_matrix").number, before);
  click_button("Cell 1:3");
  EXPECT_THAT(project().models[0].bureau.refused_cells, IsEmpty());
  EXPECT_EQ(saved_result("combine").value("acceptance_matrix").number, before);
}

TEST_F(Decisions, ThePayoffMatrixIsTypedOverAndFollowsTheOrderedModel) {
  open_loans();
  go_to("Decisions");
  open_tab("Payoff");
  const double before = saved_result("payoff").value("acceptance").number;
  type("Recovery, Class 1", "0.6");
  EXPECT_EQ(find<QLineEdit>("If granted, Class 1")->text(), "-0.38");
  EXPECT_GT(saved_result("payoff").value("acceptance").number, before);
  type("If granted, Class 1", "-50");
  EXPECT_LT(saved_result("payoff").value("acceptance").number, before);
  click_button("Back to the recoveries");
  EXPECT_EQ(find<QLineEdit>("If granted, Class 1")->text(), "-0.38");
}

TEST_F(Decisions, ALongSamplingCanBeCancelledAndDoesNotHoldTheWindowOpen) {
  open_loans();
  go_to("Decisions");
  open_tab("Ordered outcomes");
  EXPECT_THAT(visible_text(), Not(HasSubstr("Draws")));
  click_button("Bayesian sampling");
  choose("Term to plot", "0|1");
  EXPECT_EQ(saved_result("ordered").charts.front().title.str(), "Trace of 0|1");
  const auto start_sampling = [&](const std::function<void()>& start) {
    QSignalSpy progress(&document().worker(), &ui::Worker::progressed);
    start();
    ASSERT_TRUE(QTest::qWaitFor([&] { return !progress.empty() && progress.back().front() == "Sampling"; }, kPatience));
  };
  start_sampling([&] {
    type("Draws", "100000", false);
    QTest::keyClick(find<QLineEdit>("Draws"), Qt::Key_Return);
  });
  trigger("Cancel");
  EXPECT_FALSE(document().up_to_date());
  EXPECT_EQ(find<QLineEdit>("Draws")->text(), "100000");
  EXPECT_FALSE(saved_result("ordered").charts.empty());
  start_sampling([&] { document().compute(); });
  window.reset();
}

TEST_F(Decisions, TheSimulatedBookFillsEveryPageWithOneClick) {
  click_button("A simulated retail book");
  int pages = 0;
  for (const char* page : {"Decisions", "Portfolio"}) {
    go_to(page);
    auto* tabs = find<QTabBar>("Analyses");
    for (int i = 0; i < tabs->count(); ++i, ++pages) {
      open_tab(tabs->tabText(i));
      EXPECT_EQ(document().results()->viewed.failure.str(), "");
      EXPECT_FALSE(find<ui::ValuesView>()->findChildren<QLabel*>().isEmpty());
    }
  }
  EXPECT_EQ(pages, 14);
  EXPECT_EQ(window->size(), QSize(1366, 768));
}

}  // namespace

}  // namespace scorewright::test
