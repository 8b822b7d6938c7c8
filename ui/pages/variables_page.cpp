#include "ui/pages/variables_page.h"

#include "ui/editor/bin_editor.h"
#include "ui/editor/variable_list.h"
#include "ui/editor/variable_panel.h"
#include "ui/widgets/basics.h"

namespace scorewright::ui {

VariablesPage::VariablesPage(Document& document)
    : Page(document, Stage::Variables),
      session_(new BinSession(document, this)),
      list_(new VariableList(document)),
      editor_(new BinEditor(*session_)),
      panel_(new VariablePanel(document, *session_)) {
  set_content(
      row({{column({splitter("variables", Qt::Horizontal, {{card(list_), 27}, {editor_, 73}})}, kMargin), 1}, panel_},
          0, 0));
  setFocusProxy(list_);
  for (const QList<QAction*>& group : {editor_->menu_actions(), panel_->menu_actions(), list_->menu_actions()}) {
    actions_ += group;
    actions_.emplace_back(new QAction(this))->setSeparator(true);
  }
  // Keys with Ctrl work anywhere on the page. Plain letters stay with the editor, so that the list can be typed into.
  addActions(panel_->menu_actions() + list_->menu_actions());
  connect(list_, &VariableList::current_changed, this, [this] {
    // What was typed is meant for the variable that is being left.
    finish_typing(panel_);
    session_->follow(list_->current());
  });
  connect(panel_, &VariablePanel::bin_asked_for, editor_, &BinEditor::select_bin);
}

void VariablesPage::select(const std::string& variable) { list_->select(variable); }

QList<QAction*> VariablesPage::menu_actions() const { return actions_; }

bool VariablesPage::busy() const { return Page::busy() || session_->counting(); }

QString VariablesPage::unavailable_reason() const {
  const ModelFigures* model = results()->figures.model(document().current_model());
  if (model == nullptr) return tr("The results are not ready yet.");
  return model->variables.empty()
             ? tr("There is no predictor: every column has another role, is ignored or was set aside.")
             : QString();
}

void VariablesPage::refresh() {
  const std::string before = list_->current();
  list_->refresh();
  // If the current variable changed, the list has already emitted `current_changed`.
  if (list_->current() == before) session_->follow(before);
}

}  // namespace scorewright::ui
