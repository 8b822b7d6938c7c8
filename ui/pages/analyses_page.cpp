#include "ui/pages/analyses_page.h"

#include <QLabel>
#include <QListWidget>
#include <QTabBar>

#include "ui/pages/analysis_panel.h"
#include "ui/theme/language.h"
#include "ui/widgets/basics.h"

namespace scorewright::ui {

AnalysesPage::AnalysesPage(Document& document, Area area)
    : Page(document, Stage::Data), panel_(new AnalysisPanel(document)) {
  for (const Analysis& analysis : catalogue()) {
    if (analysis.area == area) analyses_.push_back(&analysis);
  }
  set_content(row({{area == Area::General ? with_list() : with_tabs(), 1}, side_panel({panel_->settings()})}, 0, 0));
  panel_->set_analysis(*analyses_.front());
}

QLayout* AnalysesPage::with_list() {
  auto* list = new QListWidget;
  list->setAccessibleName(tr("Analyses"));
  list->setWordWrap(true);
  list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  for (const Analysis* analysis : analyses_) list->addItem(qs(analysis->title));
  list->setCurrentRow(0);
  connect(list, &QListWidget::currentRowChanged, this, &AnalysesPage::choose);
  QFrame* choices = card(list);
  choices->setFixedWidth(170);
  return row({choices, {panel_, 1}}, kMargin, kMargin);
}

QLayout* AnalysesPage::with_tabs() {
  auto* tabs = new QTabBar;
  tabs->setAccessibleName(tr("Analyses"));
  tabs->setExpanding(false);
  // The form is replaced with the tab, and the focus must not go with it.
  tabs->setFocusPolicy(Qt::StrongFocus);
  tabs->setDrawBase(false);
  for (const Analysis* analysis : analyses_) tabs->addTab(without_mnemonic(qs(analysis->title)));
  connect(tabs, &QTabBar::currentChanged, this, &AnalysesPage::choose);
  QLayout* sheet = column({tabs, {panel_, 1}}, kMargin);
  sheet->setContentsMargins(kMargin, kMargin / 2, kMargin, kMargin);
  return sheet;
}

QList<QAction*> AnalysesPage::menu_actions() const { return panel_->actions(); }

void AnalysesPage::choose(int index) {
  panel_->set_analysis(*analyses_.at(static_cast<std::size_t>(std::max(index, 0))));
  refresh();
}

void AnalysesPage::refresh() { panel_->refresh(); }

}  // namespace scorewright::ui
