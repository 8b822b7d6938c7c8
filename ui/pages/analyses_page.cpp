#include "ui/pages/analyses_page.h"

#include <QListWidget>

#include "ui/pages/analysis_panel.h"
#include "ui/theme/language.h"
#include "ui/widgets/basics.h"

namespace scorewright::ui {

AnalysesPage::AnalysesPage(Document& document)
    : Page(document, Stage::Data),
      title_(shrinking(label({}, "title"))),
      description_(paragraph()),
      panel_(new AnalysisPanel(document)) {
  auto* list = new QListWidget;
  list->setAccessibleName(tr("Analyses"));
  for (const Analysis& entry : catalogue()) list->addItem(qs(entry.title));
  list->setCurrentRow(0);
  QFrame* choices = card(list);
  choices->setFixedWidth(170);
  QLayout* sheet = column({column({title_, description_}, 0, 0), {panel_, 1}});
  set_content(row({{row({choices, {sheet, 1}}, kMargin, kMargin), 1}, side_panel({panel_->settings()})}, 0, 0));
  choose(0);
  connect(list, &QListWidget::currentRowChanged, this, [this](int row) {
    choose(row);
    refresh();
  });
}

void AnalysesPage::choose(int row) {
  const Analysis& analysis = catalogue().at(static_cast<std::size_t>(std::max(row, 0)));
  title_->setText(qs(analysis.title));
  description_->setText(qs(analysis.description) + ' ' + tr("It works on all rows of the table."));
  panel_->set_analysis(analysis);
}

void AnalysesPage::refresh() { panel_->refresh(); }

}  // namespace scorewright::ui
