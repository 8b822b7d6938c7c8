#include "ui/pages/report_page.h"

#include <QAction>
#include <QDir>
#include <QEvent>
#include <QFrame>
#include <QLabel>
#include <QListWidget>
#include <QListWidgetItem>
#include <QPlainTextEdit>
#include <QToolButton>
#include <QVBoxLayout>

#include "core/base/strings.h"
#include "core/io/files.h"
#include "core/options/project_settings.h"
#include "core/report/model_report.h"
#include "ui/report/pages_view.h"
#include "ui/report/report_file.h"
#include "ui/theme/language.h"
#include "ui/theme/theme.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/work_bar.h"

namespace scorewright::ui {

ReportPage::ReportPage(Document& document)
    : Page(document, Stage::Validation),
      pages_(new PagesView),
      previewing_(new WorkBar),
      saving_(new WorkBar),
      sections_(new QListWidget),
      notes_(new QPlainTextEdit) {
  QAction* pdf =
      make_action(this, tr("Save as PDF…"), Qt::CTRL | Qt::Key_E, [this] { save("pdf", tr("PDF (*.pdf)")); }, "report");
  QAction* html = make_action(this, tr("Save as HTML…"), {}, [this] { save("html", tr("HTML (*.html)")); }, "export");
  QAction* excel = make_action(this, tr("Save as Excel…"), {}, [this] { save("xlsx", tr("Excel (*.xlsx)")); }, "data");
  setFocusProxy(pages_);
  QVBoxLayout* above =
      column({row({{label(tr("Report"), "title"), 1}, tool_button(pdf), tool_button(html), tool_button(excel)}),
              previewing_, saving_},
             0, 0);
  above->setContentsMargins(kMargin, kMargin, kMargin, 0);
  set_content(row({{column({above, {pages_, 1}}, 0, 4), 1}, make_settings()}, 0, 0));
}

QWidget* ReportPage::make_settings() {
  sections_->setAccessibleName(tr("Sections"));
  for (const SectionName& section : report_sections()) {
    auto* item = new QListWidgetItem(qs(section.title), sections_);
    item->setData(Qt::UserRole, qs(section.key));
    item->setCheckState(Qt::Checked);
    item->setSizeHint({0, 21});
  }
  sections_->setFixedHeight(21 * sections_->count() + 6);
  connect(sections_, &QListWidget::itemChanged, this, &ReportPage::choose_sections);
  connect(sections_, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
    if (item != nullptr) pages_->go_to(item->data(Qt::UserRole).toString().toStdString());
  });
  notes_->setAccessibleName(tr("The analyst's notes"));
  notes_->setPlaceholderText(tr("Purpose, scope, known weaknesses…"));
  notes_->setTabChangesFocus(true);
  notes_->setFixedHeight(96);
  notes_->installEventFilter(this);
  return side_panel({documentation_form(document()), label(tr("Sections"), "heading"), sections_,
                     label(notes_->accessibleName(), "heading"), notes_});
}

bool ReportPage::eventFilter(QObject* watched, QEvent* event) {
  if (event->type() == QEvent::FocusOut && notes_->document()->isModified()) {
    notes_->document()->setModified(false);
    document().edit({.description = Text::tr("Edit the notes"), .recorded = false}, [&](Project project) {
      project.documentation.notes = notes_->toPlainText().toStdString();
      return project;
    });
  }
  return Page::eventFilter(watched, event);
}

void ReportPage::choose_sections() {
  document().edit({.description = Text::tr("Choose the report's sections"), .recorded = false}, [&](Project project) {
    project.documentation.omitted.clear();
    for (int i = 0; i < sections_->count(); ++i) {
      const QListWidgetItem* item = sections_->item(i);
      if (item->checkState() != Qt::Checked) {
        project.documentation.omitted.push_back(item->data(Qt::UserRole).toString().toStdString());
      }
    }
    return project;
  });
}

void ReportPage::refresh() {
  const Documentation& about = document().project().documentation;
  const QSignalBlocker quiet(sections_);
  for (int i = 0; i < sections_->count(); ++i) {
    QListWidgetItem* item = sections_->item(i);
    item->setCheckState(contains(about.omitted, item->data(Qt::UserRole).toString().toStdString()) ? Qt::Unchecked
                                                                                                   : Qt::Checked);
  }
  notes_->setReadOnly(document().state() != Document::State::Live);
  if (!notes_->document()->isModified() && notes_->toPlainText() != qs(about.notes)) {
    notes_->setPlainText(qs(about.notes));
  }
  for (QAction* action : actions()) action->setEnabled(document().up_to_date());
  if (!document().up_to_date() || std::exchange(shown_, document().results()) == document().results()) return;
  previewing_->start([this, project = document().project(), results = shown_](const Job& job,
                                                                              const Worker::Post& post) {
    post([this, paged = std::make_shared<const PagedReport>(paginate(model_report(project, results->figures, job),
                                                                     language(), job))] { pages_->set_report(paged); });
  });
}

void ReportPage::save(const QString& suffix, const QString& filter) {
  const QString path = ask_where_to_save(this, tr("Save the report"), "report." + suffix, filter);
  if (path.isEmpty()) return;
  // The dialog takes the focus, and so applies any notes that were being typed.
  saving_->start([this, path, suffix, project = document().project(), results = document().results()](
                     const Job& job, const Worker::Post& post) {
    refuse_overwriting_data(path.toStdString(), project);
    write_file(path.toStdString(),
               report_file(model_report(project, results->figures, job), '.' + suffix.toStdString(), language(), job));
    post([this, path] { saving_->show_success(tr("Saved %1.").arg(QDir::toNativeSeparators(path))); });
  });
}

bool ReportPage::busy() const { return Page::busy() || previewing_->busy() || saving_->busy(); }

}  // namespace scorewright::ui
