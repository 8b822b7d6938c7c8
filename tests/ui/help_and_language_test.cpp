#include <QLabel>
#include <QScrollBar>
#include <QTextBlock>

#include "core/base/dates.h"
#include "tests/ui/workbench.h"
#include "ui/shell/help_window.h"
#include "ui/theme/language.h"

namespace scorewright::test {
namespace {

TEST_F(Workbench, F1OpensTheManualAtThePresentPage) {
  open_loans();
  for (const auto& [page, heading] :
       {std::pair("Model", "Model"), {"Portfolio", "Reserves and capital"}, {"Report", "The report"}}) {
    go_to(page);
    key(Qt::Key_F1);
    auto* manual = find<ui::HelpWindow>();
    const QTextBlock top = manual->cursorForPosition({40, 8}).block();
    EXPECT_TRUE(top.text() == heading || top.next().text() == heading ||
                (manual->verticalScrollBar()->value() == manual->verticalScrollBar()->maximum() &&
                 manual->verticalScrollBar()->value() > 0))
        << top.text().toStdString();
    EXPECT_TRUE(manual->toPlainText().contains(heading));
    manual->close();
    window->activateWindow();
    settle();
  }
}

/// Labels that are made to give way to long names are left out.
std::vector<std::string> clipped_text(const QWidget& window) {
  std::vector<std::string> clipped;
  for (const QWidget* widget : window.findChildren<QWidget*>()) {
    const auto* label = qobject_cast<const QLabel*>(widget);
    if (!widget->isVisible() || widget->sizePolicy().horizontalPolicy() == QSizePolicy::Ignored ||
        (label == nullptr && !widget->inherits("QCheckBox")))
      continue;
    if (widget->minimumSizeHint().width() > widget->width() + 2)
      clipped.push_back(widget->property("text").toString().toStdString());
  }
  return clipped;
}

// NOLINTNEXTLINE(misc-multiple-inheritance): this is how GoogleTest gives a fixture a parameter.
class Languages : public Workbench, public testing::WithParamInterface<const char*> {
 protected:
  void SetUp() override {
    ui::use_language(GetParam());
    window = std::make_unique<ui::MainWindow>();
    Workbench::SetUp();
  }
  void TearDown() override { ui::use_language("en"); }
};

TEST_P(Languages, EveryPageFitsASmallScreenAndNumbersAndDatesAreTypedByTheLocale) {
  open_loans();
  for (const char* page : {"data", "variables", "model", "performance", "scale", "portfolio", "validation", "report",
                           "export", "analyses", "history", "decisions"}) {
    window->show_page(page);
    settle();
    EXPECT_EQ(window->size(), QSize(1366, 768)) << page;
    EXPECT_THAT(clipped_text(*window), IsEmpty()) << page;
  }
  EXPECT_THAT(visible_text(), Not(HasSubstr("Acceptance")));
  type(ui::qs(Text::tr("Cut-off")), "530,5");
  EXPECT_EQ(project().models[0].cut_off, 530.5);
  type(ui::qs(Text::tr("Cut-off")), "1 000,5");
  EXPECT_EQ(project().models[0].cut_off, 1000.5);
  type(ui::qs(Text::tr("Cut-off")), "5.000");
  EXPECT_EQ(project().models[0].cut_off, 1000.5);
  EXPECT_EQ(ui::words_from_typed("17,7; n/a, none"), "\"17,7\",n/a,none");
  EXPECT_EQ(ui::words_for_typing("\"17,7\",n/a"), "17,7; n/a");
  EXPECT_THAT(QKeySequence(Qt::SHIFT | Qt::Key_S).toString(QKeySequence::NativeText).toStdString(), HasSubstr("Shift"));
  const double day = parse_iso_date("2024-02-03").value_or(0);
  EXPECT_EQ(ui::shown(day, kDate), GetParam() == std::string("hu") ? "2024.02.03" : "03.02.2024");
  EXPECT_EQ(ui::date_from_typed(GetParam() == std::string("hu") ? "2024. 02. 03." : "3. 2. 2024"), day);
}

INSTANTIATE_TEST_SUITE_P(, Languages, testing::Values("ru", "pl", "sk", "hu"));

}  // namespace

}  // namespace scorewright::test
