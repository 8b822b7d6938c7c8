#pragma once

#include "ui/pages/page.h"

class QComboBox;
class QStackedWidget;
class QTabBar;

namespace scorewright::ui {

class Banner;
class Prompt;
class ValuesView;
class WarningList;

/// The project's models: how each is chosen, its coefficients and its points.
class ModelPage : public Page {
  Q_OBJECT
 public:
  explicit ModelPage(Document& document);
  [[nodiscard]] QList<QAction*> menu_actions() const override;
  [[nodiscard]] bool busy() const override;

 protected:
  void refresh() override;

 private:
  QLayout* make_model_bar();
  QWidget* make_settings();
  void ask_name();
  void show_settings();

  QComboBox* models_;
  QAction* make_champion_ = nullptr;
  QAction* remove_ = nullptr;
  Prompt* prompt_;
  ValuesView* figures_;
  Banner* failure_;
  WarningList* warnings_;
  QTabBar* tabs_;
  QStackedWidget* views_;
  ParameterForm* regression_ = nullptr;
  ParameterForm* refinement_ = nullptr;
  ParameterForm* scaling_ = nullptr;
};

}  // namespace scorewright::ui
