#pragma once

#include "ui/pages/page.h"

class QListWidget;

namespace scorewright::ui {

class AnalysisPanel;

/// Any analysis of the catalogue, on the project's table or another. Its form comes from its declaration.
class AnalysesPage : public Page {
  Q_OBJECT
 public:
  explicit AnalysesPage(Document& document);

 protected:
  void refresh() override;

 private:
  void choose(int row);

  QLabel* title_;
  QLabel* description_;
  AnalysisPanel* panel_;
};

}  // namespace scorewright::ui
