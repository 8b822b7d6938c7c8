#include <QAbstractItemView>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QCompleter>
#include <QDialog>
#include <QLineEdit>
#include <QTest>
#include <QWidget>

#include "tests/support/helpers.h"
#include "tests/ui/workbench.h"
#include "ui/editor/variable_list.h"
#include "ui/pages/data/data_grid.h"
#include "ui/widgets/formula_edit.h"
#include "ui/widgets/values_view.h"

namespace scorewright::test {
namespace {

class Preparing : public Workbench {
 protected:
  void open_data_tab(const QString& tab) {
    open_loans();
    go_to("Data");
    open_tab(tab);
  }
  void write(const QString& field, const QString& text) {
    auto* edit = find<ui::FormulaEdit>(field);
    edit->setFocus();
    edit->setPlainText(text);
    settle();
  }
  std::string cell(const QString& grid, int row, int column) {
    return find<ui::DataGrid>(grid)->model()->index(row, column).data().toString().toStdString();
  }
};

TEST_F(Preparing, TheImportViewShowsWhatWasDetectedAndFollowsAChange) {
  window->files().open(ui::qs(folder.write("loans.csv", "day;sum\n01/02/2020;1,234\n03/04/2020;2,500\n")));
  settle();
  click_button("The month comes first");
  open_tab("Import");
  EXPECT_EQ(find<QComboBox>("Separator")->currentText(), "Detected: semicolon");
  EXPECT_EQ(cell("Preview", 0, 0), "2020-01-02");
  EXPECT_EQ(cell("Preview", 0, 1), "1234");
  choose("Decimal mark", "comma");
  EXPECT_EQ(cell("Preview", 0, 1), "1.234");
  EXPECT_EQ(document().results()->table.column("sum").values()[1], 2.5);
  type("Header row", "9");
  EXPECT_THAT(visible_text(), HasSubstr("cannot be the header"));
  document().undo_stack().undo();
  settle();
  EXPECT_EQ(cell("Preview", 1, 1), "2.5");
}

TEST_F(Preparing, FurtherMarkersOfAMissingValueShowInThePreview) {
  window->files().open(ui::qs(folder.write("loans.csv", "region,sum\nwest,1\nunknown,-1\neast,3\n")));
  settle();
  open_tab("Import");
  EXPECT_EQ(cell("Preview", 1, 0), "unknown");
  type("Also missing", "unknown, -1");
  EXPECT_EQ(cell("Preview", 1, 0), "");
  EXPECT_EQ(cell("Preview", 1, 1), "");
  EXPECT_EQ(cell("Preview", 2, 1), "3");
}

TEST_F(Preparing, APastedRangeBecomesAProjectWithItsDataBesideIt) {
  QApplication::clipboard()->setText(ui::qs(simulated_loans(600)).replace(',', '\t'));
  click_button("Paste a table");
  choose("Target", "bad");
  ASSERT_TRUE(window->files().save_to(ui::qs(folder.path("model.scorewright"))));
  const SavedProject saved = open_project(folder.path("model.scorewright"));
  EXPECT_THAT(saved.project.data.path, testing::StartsWith(folder.path()));
  EXPECT_EQ(data_state(saved), DataState::Same);
  EXPECT_EQ(saved.figures.data.rows, 600U);
}

TEST_F(Preparing, AFormulaIsCompletedPreviewedAndMarkedWhereItIsWrong) {
  open_data_tab("Derived variables");
  type("Name", "double", false);
  auto* formula = find<ui::FormulaEdit>("Formula");
  formula->setFocus();
  QTest::keyClicks(formula, "2 * inc");
  ASSERT_TRUE(formula->completer()->popup()->isVisible());
  QTest::keyClick(formula->completer()->popup(), Qt::Key_Return);
  EXPECT_EQ(formula->formula(), "2 * income");
  EXPECT_EQ(*parse_number(cell("Preview of the variable", 0, 0)),
            2 * *parse_number(cell("Preview of the variable", 0, 1)));
  window->activateWindow();

  write("Formula", "age + \"région\"");
  EXPECT_EQ(formula->extraSelections().at(0).cursor.selectedText(), "\"région\"");
  EXPECT_THAT(visible_text(), HasSubstr("Did you mean \"region\""));
  write("Formula", "2 * age");
  click_button("Add the variable");
  EXPECT_EQ(figures().variable(kFirstModel, "double")->strength(), figures().variable(kFirstModel, "age")->strength());
  click_row(table("Derived variables"), 0);
  write("Formula", "age / 2");
  click_button("Apply the change");
  EXPECT_EQ(figures().column("double")->profile.numbers->minimum, 9);
  document().undo_stack().setIndex(0);
  settle();
  EXPECT_EQ(figures().column("double"), nullptr);
}

TEST_F(Preparing, ACapAndACrossAreAddedEditedAndScoredByHand) {
  open_data_tab("Derived variables");
  choose("Kind", "Cap");
  choose("Source", "age");
  type("Upper limit", "60");
  EXPECT_EQ(figures().column("age_capped")->profile.numbers->maximum, 60);
  choose("Kind", "Cross of two binned variables");
  choose("Source", "age_capped");
  choose("Crossed with", "region");
  EXPECT_THAT(cell("Preview of the variable", 0, 0), HasSubstr(" × "));
  click_button("Add the variable");
  click_row(table("Derived variables"), 0);
  click_button("Remove");
  EXPECT_THAT(visible_text(), HasSubstr("is used by \"age_capped_x_region\""));

  go_to("Variables");
  find<ui::VariableList>()->select("age_capped_x_region");
  settle();
  EXPECT_GT(table("Levels")->table().rows.size(), 10U);
  go_to("Model");
  open_tab("Applicant");
  type("age", "20", false);
  EXPECT_NE(find<ui::ValuesView>("Applicant's score")->text_of("score"), "");
}

TEST_F(Preparing, AFilterShowsInTheWaterfallAndCanBeRemovedEvenIfItLeavesNothing) {
  open_data_tab("Filters and samples");
  write("Filter", "age >= 30");
  EXPECT_THAT(visible_text(), HasSubstr("of the 4,000 rows"));
  click_button("Add the filter");
  EXPECT_EQ(table("Rows left out")->table().at(1, "remaining").number,
            (figures().data.samples.train + figures().data.samples.test).total());
  click_row(table("Rows left out"), 1);
  write("Filter", "age > 100");
  click_button("Change the filter");
  EXPECT_THAT(visible_text(), HasSubstr("no rows with an outcome"));
  click_row(table("Rows left out"), 1);
  click_button("Remove the filter");
  EXPECT_TRUE(model().system);
}

TEST_F(Preparing, OneActionKeepsTheStrongestOfEachGroup) {
  open_loans();
  document().edit({}, [](Project edited) {
    edited.models[0].regression.min_iv = 0.1;
    edited.derivations.push_back({.name = "blurred", .formula = "age + 25 * noise"});
    return edited;
  });
  go_to("Model");
  open_tab("Screening");
  EXPECT_THAT(visible_text(), HasSubstr("Candidates: 4. Groups: 3."));
  click_button("Keep the strongest of each group");
  EXPECT_EQ(project().models[0].regression.terms.size(), 1U);
  EXPECT_THAT(visible_text(), HasSubstr("Candidates: 3. Groups: 3."));
}

TEST_F(Preparing, AProjectOnAServerOpensWithoutCallingIt) {
  open_loans();
  Project remote = project();
  remote.data.path = "odbc:no such source";
  save_project(folder.path("remote.scorewright"), remote, figures());
  window->files().open(ui::qs(folder.path("remote.scorewright")));
  EXPECT_FALSE(document().worker().busy());
  settle();
  EXPECT_THAT(visible_text(), HasSubstr("The data comes from odbc:no such source"));
  on_next_dialog([](QWidget* dialog) {
    dialog->findChild<QLineEdit*>()->setText("odbc:DSN=x;PWD=secret");
    qobject_cast<QDialog*>(dialog)->accept();
    EXPECT_TRUE(dialog->isVisible());
    qobject_cast<QDialog*>(dialog)->reject();
  });
  click_button("Connect…");
  EXPECT_EQ(project(), remote);
}

}  // namespace
}  // namespace scorewright::test
