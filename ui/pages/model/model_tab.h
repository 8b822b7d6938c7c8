#pragma once

#include <QCoreApplication>
#include <QWidget>

#include "ui/document/document.h"

namespace scorewright::ui {

/// One view of the current model. Only the visible one is kept up to date.
class ModelTab : public QWidget {
  Q_OBJECT
 public:
  /// `model` is one of `results.figures.models`. It has a scorecard unless the tab can do without.
  virtual void show_model(const Results& results, const ModelFigures& model) = 0;
  [[nodiscard]] virtual bool busy() const { return false; }
  [[nodiscard]] virtual bool needs_scorecard() const { return true; }
  [[nodiscard]] virtual QList<QAction*> menu_actions() const { return {}; }

 signals:
  void variable_asked_for(const std::string& name);
};

ModelTab* scorecard_tab();
ModelTab* steps_tab(Document& document);
ModelTab* terms_tab(Document& document);
ModelTab* screening_tab(Document& document);
ModelTab* coefficients_tab();
ModelTab* applicant_tab();
ModelTab* comparison_tab(Document& document);

}  // namespace scorewright::ui
