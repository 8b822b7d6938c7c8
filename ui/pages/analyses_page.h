#pragma once

#include "core/analyses/analysis.h"
#include "ui/pages/page.h"

namespace scorewright::ui {

class AnalysisPanel;

/// The analyses of one area, on the project's table or another. Each form comes from its declaration.
class AnalysesPage : public Page {
  Q_OBJECT

 public:
  AnalysesPage(Document& document, Area area);
  [[nodiscard]] QList<QAction*> menu_actions() const override;

 protected:
  void refresh() override;

 private:
  /// The many general analyses stand in a list, and those of the other areas in tabs.
  QLayout* with_list();
  QLayout* with_tabs();
  void choose(int index);

  std::vector<const Analysis*> analyses_;
  AnalysisPanel* panel_;
};

}  // namespace scorewright::ui
