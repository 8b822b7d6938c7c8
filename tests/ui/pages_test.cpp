#include <QAbstractItemModelTester>
#include <QApplication>
#include <QClipboard>
#include <QDateTime>
#include <QDragEnterEvent>
#include <QDropEvent>
#include <QHeaderView>
#include <QImage>
#include <QListWidget>
#include <QMimeData>
#include <QToolButton>
#include <QUrl>

#include "core/describe/scorecard.h"
#include "tests/support/helpers.h"
#include "tests/ui/workbench.h"
#include "ui/editor/variable_list.h"
#include "ui/pages/analyses_page.h"
#include "ui/pages/data/data_grid.h"
#include "ui/plots/chart_view.h"
#include "ui/widgets/values_view.h"

namespace scorewright::test {
namespace {

std::size_t row_named(const ui::TableView* view, const std::string& name) {
  const auto& rows = view->table().rows;
  return static_cast<std::size_t>(
      std::ranges::find(rows, name, [](const ResultRow& row) { return row.cells[0].text.source; }) - rows.begin());
}

TEST_F(Workbench, ADroppedFileNeedsOnlyItsTarget) {
  QMimeData mime;
  mime.setUrls({QUrl::fromLocalFile(ui::qs(source_path("resources/examples/german.csv")))});
  QDragEnterEvent enter({400, 300}, Qt::CopyAction, &mime, Qt::LeftButton, {});
  QDropEvent drop({400, 300}, Qt::CopyAction, &mime, Qt::LeftButton, {});
  QApplication::sendEvent(window.get(), &enter);
  QApplication::sendEvent(window.get(), &drop);
  settle();
  EXPECT_EQ(table("Columns")->table().rows.size(), 21U);
  go_to("Performance");
  EXPECT_THAT(visible_text(), HasSubstr("Choose the column that tells goods from bads"));
  choose("Target", "creditability");
  EXPECT_THAT(project().roles.target.bad, ElementsAre("bad"));
  EXPECT_EQ(table("Discrimination")->text_at(1, "ks"),
            ui::shown(project_result(project(), figures()).value("ks_test").number, percent()));
  EXPECT_EQ(find<ui::ChartView>("CAP")->chart().series.size(), 4U);
}

TEST_F(Workbench, AnExampleOpensWithOneClickAndEveryPageFitsASmallScreen) {
  click_button("Polish companies");
  EXPECT_EQ(find<ui::VariableList>()->listed().size(), 64U);
  for (const char* page : {"Data", "Variables", "Model", "Performance", "Analyses", "History"}) {
    go_to(page);
    EXPECT_EQ(window->size(), QSize(1366, 768)) << page;
    EXPECT_LE(window->minimumSizeHint().height(), 700) << page;
  }
}

TEST_F(Workbench, AnUnreadableFileSaysWhyOnTheDataPage) {
  window->files().open(ui::qs(folder.write("ragged.csv", "a,b\n1,2\n3\n")));
  settle();
  EXPECT_THAT(visible_text(), HasSubstr("Row 2 (line 3) cannot be read"));
  window->files().open(ui::qs(folder.write("x.scorewright", "{")));
  EXPECT_THAT(visible_text(), HasSubstr("damaged"));
}

TEST_F(Workbench, RolesTypesAndSamplesAreSetOnTheDataPage) {
  open_loans();
  go_to("Data");
  click_row(table("Columns"), row_named(table("Columns"), "noise"));
  choose("Role", "ignored");
  EXPECT_EQ(figures().variable(kFirstModel, "noise"), nullptr);
  click_row(table("Columns"), row_named(table("Columns"), "age"));
  choose("Type", "category");
  EXPECT_EQ(figures().variable(kFirstModel, "age")->binning.type, ColumnType::Category);
  choose("Date", "opened");
  type("Out of time from", "2024-01-01");
  type("Test share", "20");
  open_tab("Filters and samples");
  EXPECT_EQ(table("Samples")->text_at(2, "sample"), "Out of time");
  EXPECT_EQ(project().split.test_share, 0.2);
  choose("Outcome of 0", "bad");
  EXPECT_GT(figures().data.samples.train.bad_rate(), 0.5);
}

TEST_F(Workbench, VariablesAreForcedAndRecodedOnTheModelPage) {
  open_loans();
  go_to("Model");
  open_tab("Variables");
  ui::TableView* terms = table("Terms");
  type("IV over", "0.1");
  EXPECT_THAT(terms->text_at(row_named(terms, "noise"), "reason").toStdString(), HasSubstr("is not over 0.1"));
  click_row(terms, row_named(terms, "noise"));
  click_button("Raw value");
  click_button("Force in");
  click_row(terms, row_named(terms, "region"));
  EXPECT_FALSE(find<QToolButton>("Raw value")->isEnabled());
  key(Qt::Key_D);
  choose("Link", "Probit");
  const auto& inside = model().system->card().characteristics;
  EXPECT_TRUE(std::ranges::find(inside, "noise", &Characteristic::name)->raw);
  EXPECT_EQ(std::ranges::find(inside, "region", &Characteristic::name)->coding, Coding::Dummies);
  open_tab("Coefficients");
  EXPECT_EQ(find<ui::ChartView>("Correlation of the terms")->chart().heat.size() + 1,
            table("Coefficients")->table().rows.size());
}

TEST_F(Workbench, AClickOnAStepTakesItsModel) {
  open_loans();
  go_to("Model");
  open_tab("Steps");
  click_row(table("Steps"), 1);
  EXPECT_EQ(model().system->card().characteristics.size(), 1U);
  auto* chart = find<ui::ChartView>("Steps chart");
  click(chart, chart->point_at(2));
  EXPECT_EQ(model().system->card().characteristics.size(), 2U);
  type("Or keep step", "");
  EXPECT_EQ(model().selection.chosen + 1, model().selection.steps.size());
}

TEST_F(Workbench, AnApplicantIsScoredAsTheValuesAreTyped) {
  open_loans();
  go_to("Model");
  open_tab("Applicant");
  type("age", "19", false);
  type("income", "", false);
  type("region", "hills", false);
  const Assessment expected = assess(model(), table_of("age,income,region,noise\n19,,hills,0.5\n"));
  auto* shown = find<ui::ValuesView>("Applicant's score");
  EXPECT_EQ(shown->text_of("score"), ui::shown(expected.score, fixed(0)));
  EXPECT_EQ(shown->text_of("pd_high"), ui::shown(expected.pd_interval.high, percent(2)));
  EXPECT_EQ(table("Reasons")->table().rows.size(), 3U);
  type("age", "old", false);
  EXPECT_EQ(shown->text_of("score"), "");
}

TEST_F(Workbench, AChallengerIsComparedAndMadeChampion) {
  open_loans();
  go_to("Model");
  click_button("Copy the model");
  click_button("Refine the points");
  click_button("Rename the model…");
  type("Name of the model", "Model 1");
  EXPECT_THAT(visible_text(), HasSubstr("a name of its own"));
  type("Name of the model", "Refined");
  go_to("Export");
  EXPECT_THAT(visible_text(), HasSubstr("of the champion, \"Model 1\", and not of \"Refined\""));
  go_to("Model");
  click_button("Make it the champion");
  open_tab("Compare");
  EXPECT_EQ(table("Models")->text_at(1, "status"), "champion");
  EXPECT_EQ(find<ui::ChartView>("ROC of the models")->chart().series.size(), 3U);
  EXPECT_TRUE(finished_model(project(), figures()).refined);
  click_row(table("Models"), 0);
  click_button("Remove the model");
  EXPECT_EQ(project().champion_model().name, "Refined");
}

TEST_F(Workbench, TheCutOffIsDraggedWithItsConfusionMatrix) {
  open_loans();
  go_to("Performance");
  open_tab("Cut-off and gains");
  auto* chart = find<ui::ChartView>("Score distributions");
  press(chart, chart->point_at(chart->chart().markers[0].x));
  for (const double score : {510, 505, 500}) move(chart, chart->point_at(score));
  EXPECT_EQ(table("Confusion matrix")->table().at(1, "bads").number,
            model().scores.test.in_range(-kInfinity, 500).bads);
  release(chart, chart->point_at(500));
  EXPECT_EQ(project().models[0].cut_off, 500);
  EXPECT_EQ(undo_steps(), 1);
  key(Qt::Key_Right);
  EXPECT_EQ(project().models[0].cut_off, 501);
  EXPECT_EQ(table("Gains")->table().rows.size(), 10U);
}

TEST_F(Workbench, AnAnalysisRunsFromItsDeclaredFormAndIsSaved) {
  open_loans();
  go_to("Analyses");
  auto* list = find<QListWidget>("Analyses");
  click(list->viewport(), list->visualItemRect(list->findItems("Binning", Qt::MatchExactly).front()).center());
  EXPECT_THAT(visible_text(), HasSubstr("\"Column\" is required"));
  choose("Column", "age");
  type("Cuts", "40");
  EXPECT_EQ(table("Bins of age")->text_at(1, "bin"), "≥ 40");
  EXPECT_EQ(parse_project(project_text(project(), figures(), "."), ".").project.analyses.at(0).arguments.size(), 2U);
}

TEST_F(Workbench, TheHistoryHasAuthorTimeFiguresAndANote) {
  open_loans();
  go_to("History");
  type("Your name", "Risk team");
  go_to("Variables");
  const Headline before = headline_of(figures(), kFirstModel, find<ui::VariableList>()->current());
  type("Most bins", "2");
  go_to("History");
  click_button("Write a note…");
  type("Note", "Simpler to explain");
  const HistoryEntry& entry = project().history.at(0);
  EXPECT_EQ(entry.author, "Risk team");
  EXPECT_TRUE(QDateTime::fromString(ui::qs(entry.time), Qt::ISODate).isValid());
  EXPECT_EQ(entry.before, before);
  EXPECT_LT(entry.after.gini_train, before.gini_train);
  EXPECT_EQ(table("History")->text_at(0, "note"), "Simpler to explain");
}

TEST_F(Workbench, TablesSortAndCopyAndChartsReadOutAndSave) {
  open_loans();
  go_to("Data");
  ui::TableView* columns = table("Columns");
  const QAbstractItemModelTester tester(columns->model(), QAbstractItemModelTester::FailureReportingMode::Fatal);
  click(columns->horizontalHeader()->viewport(), {20, 10});
  EXPECT_EQ(columns->model()->index(0, 0).data(), "age");
  columns->setFocus();
  key(Qt::Key_C, Qt::ControlModifier);
  EXPECT_THAT(QApplication::clipboard()->text().toStdString(), HasSubstr("\nid\tnumber\tset aside\t0\t4000\t2000.5\t"));
  go_to("Performance");
  auto* cap = find<ui::ChartView>("CAP");
  EXPECT_THAT(cap->readout_at(cap->point_at(0.3)).toStdString(), HasSubstr("Bads caught: "));
  EXPECT_THAT(cap->picture("svg").toStdString(), HasSubstr("Bads caught"));
  EXPECT_TRUE(cap->picture("pdf").startsWith("%PDF"));
  EXPECT_EQ(QImage::fromData(cap->picture("png")).width(), 2 * cap->width());
}

TEST(DataModel, KeepsQtsContract) {
  ui::DataModel model;
  const QAbstractItemModelTester tester(&model, QAbstractItemModelTester::FailureReportingMode::Fatal);
  model.set_table(table_of("a,b\n1.5,x\n,y\n"));
  EXPECT_EQ(model.index(0, 0).data(), "1.5");
  EXPECT_EQ(model.index(1, 0).data(), "");
}

}  // namespace
}  // namespace scorewright::test
