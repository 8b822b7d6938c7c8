#pragma once

#include "ui/pages/page.h"

namespace scorewright::ui {

class BinEditor;
class BinSession;
class VariableList;
class VariablePanel;

/// The ranked variables, and the editor of their bins.
class VariablesPage : public Page {
  Q_OBJECT
 public:
  explicit VariablesPage(Document& document);

  void select(const std::string& variable);
  [[nodiscard]] QList<QAction*> menu_actions() const override;
  [[nodiscard]] bool busy() const override;

 protected:
  void refresh() override;
  [[nodiscard]] QString unavailable_reason() const override;

 private:
  BinSession* session_;
  VariableList* list_;
  BinEditor* editor_;
  VariablePanel* panel_;
  QList<QAction*> actions_;
};

}  // namespace scorewright::ui
