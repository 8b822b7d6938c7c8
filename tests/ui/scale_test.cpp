#include <QLineEdit>
#include <QTableWidget>

#include "tests/support/helpers.h"
#include "tests/ui/workbench.h"
#include "ui/pages/scale/grade_plot.h"

namespace scorewright::test {
namespace {

std::string repeated_lives() {
  std::string rows;
  for (int loan = 0; loan < 100; ++loan) rows += loan < 10 ? "2021-01-01,2021-07-01\n" : "2021-01-01,\n";
  return rows;
}

class Scale : public Workbench {
 protected:
  void SetUp() override {
    Workbench::SetUp();
    open_loans();
    go_to("Scale");
    type("Grades", "4");
    start = boundaries();
    steps_before = undo_steps();
  }

  ui::GradePlot* plot() { return find<ui::GradePlot>(); }
  const Rating& rating() { return rating_system_of(model()).rating; }
  std::vector<double> boundaries() { return rating().boundaries(); }
  double shown_count(std::size_t grade) { return table("Master scale")->table().at(grade, "count").number; }

  std::vector<double> start;
  int steps_before = 0;
};

TEST_F(Scale, ADragSnapsToAStepShowsItsTableAtOnceAndIsOneUndoStep) {
  ASSERT_EQ(start.size(), 3U);
  const double count = shown_count(0);
  const QPoint end = plot()->point_at(start[2] + 14);
  press(plot(), plot()->point_at(start[2]));
  move(plot(), plot()->point_at(start[2] + 7));
  move(plot(), end);
  const double during = shown_count(0);
  EXPECT_LT(during, count);
  EXPECT_EQ(undo_steps(), steps_before);
  release(plot(), end);
  EXPECT_THAT(isotonic_steps(model().scores.train), Contains(testing::Field(&ScoreBand::score_from, boundaries()[2])));
  EXPECT_EQ(model().scores.train.in_range(boundaries()[2], kInfinity).total(), during);
  EXPECT_EQ(undo_steps(), steps_before + 1);
  key(Qt::Key_Z, Qt::ControlModifier);
  EXPECT_EQ(boundaries(), start);
  EXPECT_EQ(shown_count(0), count);
}

TEST_F(Scale, ABoundaryCannotCrossItsNeighbourAndEscapeGivesUp) {
  drag(plot(), plot()->point_at(start[0]), plot(), plot()->point_at(start[2] + 10));
  EXPECT_THAT(boundaries(), ElementsAre(AllOf(testing::Gt(start[0]), testing::Lt(start[1])), start[1], start[2]));
  const std::vector<double> moved = boundaries();
  press(plot(), plot()->point_at(start[2]));
  move(plot(), plot()->point_at(start[2] + 20));
  key(Qt::Key_Escape);
  release(plot(), plot()->point_at(start[2] + 20));
  EXPECT_EQ(boundaries(), moved);
}

TEST_F(Scale, BoundariesAreNudgedAddedRemovedTypedAndGradesRenamed) {
  click(plot(), plot()->point_at(start[1]));
  key(Qt::Key_Right, Qt::ShiftModifier);
  key(Qt::Key_Right, Qt::ShiftModifier);
  EXPECT_EQ(boundaries()[1], start[1] + 2);
  EXPECT_EQ(undo_steps(), steps_before + 1);
  key(Qt::Key_Delete);
  EXPECT_THAT(boundaries(), ElementsAre(start[0], start[2]));
  double_click(plot(), plot()->point_at(start[1]));
  EXPECT_EQ(boundaries(), start);
  type("Boundaries", "560, 500, 501");
  EXPECT_THAT(boundaries(), ElementsAre(500, 501, 560));
  EXPECT_EQ(table("Master scale")->table().rows[2].emphasis, Emphasis::Warning) << "too thin";
  click_row(table("Master scale"), 0);
  key(Qt::Key_F2);
  type("Name of grade 1", "<b>AAA");
  EXPECT_EQ(table("Master scale")->text_at(0, "grade"), "<b>AAA");
}

TEST_F(Scale, HandSetBoundariesSurviveANewModelAndAReopening) {
  type("Boundaries", "500, 540");
  go_to("Model");
  document().edit({}, [](Project project) {
    project.models[0].regression.terms = {{.variable = "region", .forcing = Forcing::Out}};
    return project;
  });
  go_to("Scale");
  EXPECT_THAT(boundaries(), ElementsAre(500, 540));
  click_button("Keep them");
  type("Central tendency", "4");
  const Rating before = rating();
  ASSERT_TRUE(window->files().save_to(ui::qs(folder.path("p.scorewright"))));
  window->files().open(ui::qs(folder.path("p.scorewright")));
  settle();
  go_to("Scale");
  EXPECT_EQ(rating(), before);
  answer_file_dialog(folder.path("scale.csv"));
  trigger("Export the master scale…");
  EXPECT_EQ(table_of(folder.read("scale.csv")).column("pd").values()[1], before.grades[1].pd);
}

TEST_F(Scale, TakesItsCentralTendencyFromTheDefaultRatesOfAnotherTable) {
  open_tab("Default rates");
  answer_file_dialog(folder.write("lives.csv", "opened,defaulted\n" + repeated_lives()));
  choose("Table", "Another file…");
  choose("Opened", "opened");
  choose("Defaulted", "defaulted");
  type("Before", "2022-01-01");
  click_button("Calibrate to 10.00%");
  // Ten defaults in 90 × 365 + 10 × 181 performing days.
  EXPECT_NEAR(project().models[0].rating.calibration.central_tendency.value_or(0), 1 - std::exp(-3650.0 / 34'660),
              1e-6);
}

TEST_F(Scale, MapsOntoTheBanksScaleAndNamesAGapThatIsTyped) {
  open_tab("The bank's scale");
  click_button("Use the example");
  const std::vector<BankGrade> scale = project().models[0].rating.grades.bank_scale;
  ASSERT_GT(scale.size(), 5U);
  EXPECT_EQ(rating().grades[4].pd, scale[4].pd);
  find<QTableWidget>()->item(4, 1)->setText(QString::number(101 * scale[4].pd_from));
  settle();
  EXPECT_THAT(visible_text(), HasSubstr("gap between grades \"" + scale[3].name));
  EXPECT_EQ(project().models[0].rating.grades.bank_scale, scale);
}

}  // namespace
}  // namespace scorewright::test
