#pragma once

#include "ui/pages/page.h"

class QLineEdit;

namespace scorewright::ui {

class Prompt;
class TableView;

/// Every edit, with its author, its time, the figures before and after, and a note.
class HistoryPage : public Page {
  Q_OBJECT
 public:
  explicit HistoryPage(Document& document);
  [[nodiscard]] QList<QAction*> menu_actions() const override { return {note_}; }

 protected:
  void refresh() override;

 private:
  void ask_note();

  TableView* table_;
  Prompt* prompt_;
  QLabel* empty_;
  QAction* note_;
};

}  // namespace scorewright::ui
