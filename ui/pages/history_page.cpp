#include "ui/pages/history_page.h"

#include <QAbstractItemView>
#include <QLineEdit>
#include <QSettings>

#include "core/describe/data.h"
#include "ui/theme/language.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/prompt.h"
#include "ui/widgets/table_view.h"

namespace scorewright::ui {

HistoryPage::HistoryPage(Document& document)
    : Page(document, Stage::Nothing),
      table_(new TableView(tr("History"))),
      prompt_(new Prompt),
      empty_(paragraph(tr(
          "Nothing has been changed by hand yet. Each edit will be listed here, with the figures before and after."))),
      note_(make_action(this, tr("Write a note…"), Qt::Key_F2, [this] { ask_note(); }, "edit")) {
  auto* author = new QLineEdit(author_name());
  author->setAccessibleName(tr("Your name"));
  author->setFixedWidth(180);
  table_->setSelectionMode(QAbstractItemView::SingleSelection);
  set_content(column(
      {row({label(tr("History"), "title"), tool_button(note_), {}, label(tr("Record my edits as"), "muted"), author}, 0,
           kMargin),
       prompt_,
       empty_,
       {card(table_), 1}},
      kMargin));
  connect(author, &QLineEdit::editingFinished, this, [author] {
    if (!author->text().trimmed().isEmpty()) QSettings().setValue("author", author->text().trimmed());
    author->setText(author_name());
  });
  connect(table_, &TableView::rows_selected, this, [this] { note_->setEnabled(!table_->selected_rows().empty()); });
  connect(table_, &TableView::doubleClicked, note_, &QAction::trigger);
}

void HistoryPage::refresh() {
  ResultTable table = history_table(document().project());
  std::ranges::reverse(table.rows);
  empty_->setVisible(table.rows.empty());
  table_->set_table(std::move(table));
  if (table_->selected_rows().empty()) table_->select_rows({0});
  note_->setEnabled(!table_->selected_rows().empty());
}

void HistoryPage::ask_note() {
  const std::size_t index = document().project().history.size() - 1 - table_->selected_rows().front();
  const HistoryEntry entry = document().project().history.at(index);
  prompt_->ask({{.title = tr("Note"), .answer = qs(entry.note)}}, [this, index, entry](const QStringList& answers) {
    return qs(document().try_edit(
        {.description = Text::tr("Note on \"%1\"").with(entry.description), .recorded = false}, [&](Project project) {
          if (index < project.history.size()) {
            project.history[index].note = answers.front().toStdString();
          }
          return project;
        }));
  });
}

}  // namespace scorewright::ui
