#include <QListWidget>
#include <QPlainTextEdit>
#include <QRegularExpression>
#include <QTest>

#include "core/deploy/exports.h"
#include "core/deploy/pack.h"
#include "core/io/zip.h"
#include "tests/support/helpers.h"
#include "tests/ui/workbench.h"
#include "ui/plots/chart_view.h"
#include "ui/report/pages_view.h"

namespace scorewright::test {
namespace {

QStringList lines_of(const ui::PagedReport& report) {
  QStringList lines;
  for (const ui::PageMarks& page : report.pages) {
    for (const ui::Mark& mark : page) lines.push_back(mark.text);
  }
  return lines;
}

TEST_F(Workbench, TheReportsFiguresAreTheWindows) {
  open_loans();
  std::vector<QStringList> shown;
  const auto note = [&](const QString& name) {
    const ui::TableView* view = table(name);
    for (std::size_t row = 0; row < view->table().rows.size(); ++row) {
      QStringList& cells = shown.emplace_back();
      for (const Field& column : view->table().columns) {
        const QString text = view->text_at(row, column.key);
        if (column.format && !column.detail && !text.isEmpty()) cells.push_back(text);
      }
    }
  };
  go_to("Model");
  open_tab("Coefficients");
  note("Coefficients");
  open_tab("Scorecard");
  note("Scorecard");
  go_to("Performance");
  note("Discrimination");
  go_to("Scale");
  note("Master scale");
  go_to("Validation");
  open_tab("Stability");
  note("Stability of the variables");
  ASSERT_GT(shown.size(), 30U);

  go_to("Report");
  answer_file_dialog(folder.path("report.html"));
  trigger("Save as HTML…");
  const QString html = ui::qs(folder.read("report.html"))
                           .remove(QRegularExpression("<td[^>]*>"))
                           .replace(QRegularExpression("(</td>)+"), "|")
                           .replace("&lt;", "<");
  const QString printed = lines_of(find<ui::PagesView>()->report()).join('|');
  for (const QStringList& cells : shown) {
    EXPECT_TRUE(html.contains(cells.join('|'))) << cells.join('|').toStdString();
    EXPECT_TRUE(printed.contains(cells.join('|'))) << cells.join('|').toStdString();
  }
}

TEST_F(Workbench, PagesKeepEveryMarkInsideAndRepeatATablesHead) {
  ResultTable wide{.title = Text::verbatim("Long")};
  for (int c = 0; c < 30; ++c) {
    wide.columns.push_back({.title = Text::verbatim("Head" + std::to_string(c)),
                            .format = c == 1 ? std::nullopt : std::optional(fixed(3))});
  }
  for (int row = 0; row < 150; ++row) {
    wide.add(std::vector<Cell>(30, 1000.5 * row)).cells[1] = std::string(static_cast<std::size_t>(row % 50), 'W');
  }
  const ui::PagedReport paged = ui::paginate(report_of({.tables = {wide}}), {});
  ASSERT_GT(paged.pages.size(), 4U);
  for (const ui::PageMarks& page : paged.pages) {
    EXPECT_THAT(page, Contains(testing::Field(&ui::Mark::text, QString("Head0"))));
    for (const ui::Mark& mark : page) {
      const bool in_footer = mark.place.top() > ui::kPageBody.bottom() + 10;
      EXPECT_TRUE(in_footer || ui::kPageBody.adjusted(-1, -1, 1, 1).contains(mark.place)) << mark.text.toStdString();
    }
  }
  EXPECT_TRUE(lines_of(paged).contains("Head29"));
}

TEST_F(Workbench, TheReportFollowsItsSectionsAndNotes) {
  open_loans();
  go_to("Report");
  auto* sections = find<QListWidget>("Sections");
  sections->setFocus();
  sections->setCurrentRow(4);
  key(Qt::Key_Space);
  EXPECT_THAT(project().documentation.omitted, ElementsAre("steps"));
  find<QPlainTextEdit>()->setFocus();
  QTest::keyClicks(find<QPlainTextEdit>(), "For cards only.");
  key(Qt::Key_Tab);
  EXPECT_FALSE(find<ui::PagesView>()->report().starts.contains("steps"));
  EXPECT_TRUE(lines_of(find<ui::PagesView>()->report()).contains("For cards only."));
  answer_file_dialog(folder.path("report.pdf"));
  trigger("Save as PDF…");
  EXPECT_THAT(folder.read("report.pdf"), testing::StartsWith("%PDF"));
}

TEST_F(Workbench, AFindingLeadsToItsEvidenceAndThresholdsChangeItsLight) {
  open_loans();
  go_to("Validation");
  const auto first = [&] { return table("Findings")->table().rows.front(); };
  EXPECT_NE(first().emphasis, Emphasis::Danger);
  type("p, amber", "1");
  type("p, red", "1");
  type("PSI, amber", "0");
  type("PSI, red", "0");
  EXPECT_EQ(first().emphasis, Emphasis::Danger);
  const auto& rows = table("Findings")->table().rows;
  click_row(table("Findings"),
            static_cast<std::size_t>(std::ranges::find(rows, "validation-stability", &ResultRow::link) - rows.begin()));
  EXPECT_EQ(table("Stability of the variables")->table().rows.size(),
            rating_system_of(model()).card().characteristics.size());
  open_tab("Discrimination");
  choose("Segment", "region");
  EXPECT_EQ(table("Discrimination by segment")->table().rows.size(), 6U);
}

TEST_F(Workbench, TheExportPagePreviewsWritesAndScores) {
  open_loans();
  go_to("Export");
  answer_file_dialog(folder.path("pack.zip"));
  trigger("Write the file…");
  EXPECT_THAT(open_pack(folder.path("pack.zip")).faults, IsEmpty());
  open_tab("SQL");
  choose("Dialect", "SQL Server");
  type("Table", "risk.book");
  EXPECT_EQ(find<QPlainTextEdit>("Preview")->toPlainText().toStdString(),
            sql_export(project(), figures(), {.dialect = Dialect::SqlServer, .table = "risk.book"}));

  const std::string records = folder.write("new.csv", "id,age,income,region,noise\n7,30,2500,moon,0.5\n");
  on_next_dialog([&](QWidget* dialog) {
    answer_file_dialog_now(dialog, records);
    answer_file_dialog(folder.path("scores.csv"));
  });
  trigger("Score a file…");
  EXPECT_THAT(
      folder.read("scores.csv"),
      testing::StartsWith("id,age,income,region,noise,score,pd,grade,grade_pd,reason_1,reason_2,reason_3\n7,30,"));
  EXPECT_THAT(visible_text(), HasSubstr("moon"));
}

TEST_F(Workbench, APackOpensReadOnlyIsTestedOnNewLoansAndConfirmedWithItsData) {
  open_loans();
  const SavedProject built = document().as_saved();
  const std::string pack = folder.write("review/pack.zip", zipped(pack_contents(project(), figures()).files));
  window->files().open(ui::qs(pack));
  settle();
  ASSERT_EQ(document().state(), ui::Document::State::Review);
  for (const char* page : {"Data", "Variables", "Model", "Performance", "Report", "Export", "Scale"}) go_to(page);
  type("Grades", "3");
  EXPECT_THAT(visible_text(), HasSubstr("open for review, and cannot be changed"));
  EXPECT_TRUE(same_figures(figures(), built.figures));

  go_to("Validation");
  answer_file_dialog(folder.write("new.csv", simulated_loans(900, 5)));
  choose("Test on", "Another file…");
  EXPECT_EQ(figures().validation.value_or(Evidence()).all.scores.total().total(), 900);
  EXPECT_FALSE(document().modified());
  answer_file_dialog(folder.path("loans.csv"));
  trigger("Recompute and confirm");
  EXPECT_THAT(visible_text(), HasSubstr("Every saved figure was computed again, and is the same."));

  Project other = built.project;
  other.models[0].rating.grades.count = 4;
  save_project(folder.path("other.scorewright"), other, figures_of(other, folder.read("loans.csv")));
  answer_file_dialog(folder.path("other.scorewright"));
  trigger("Compare with an earlier project…");
  answer_file_dialog(folder.path("new.csv"));
  trigger("See who changes grade…");
  EXPECT_EQ(find<ui::ChartView>()->chart().heat.size(), 4U);
}

}  // namespace
}  // namespace scorewright::test
