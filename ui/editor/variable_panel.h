#pragma once

#include <QWidget>

#include "ui/editor/bin_session.h"

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QVBoxLayout;

namespace scorewright::ui {

class ParameterForm;

/// The settings of the variable being edited, with its warnings and its latest edits.
class VariablePanel : public QWidget {
  Q_OBJECT
 public:
  VariablePanel(Document& document, BinSession& session);
  [[nodiscard]] QList<QAction*> menu_actions() const { return actions_; }

 signals:
  void bin_asked_for(std::size_t bin);

 private:
  void refresh();
  void show_unseen_rule(const Binning& binning);
  void show_warnings(const VariableFigures& variable);
  void show_history();
  bool edit(const Text& what, const std::function<Project(Project)>& change);
  void choose_unseen_rule(int item);
  void toggle_lock();
  void use_constraints_everywhere();
  void take_bins_from_project();

  Document* document_;
  BinSession* session_;
  std::string shown_name_;
  QLabel* state_;
  ParameterForm* constraints_;
  QComboBox* unseen_;
  QWidget* unseen_row_;
  QCheckBox* lock_;
  QLineEdit* note_;
  QVBoxLayout* warnings_;
  QStringList warnings_shown_;
  QLabel* history_;
  QAction* reset_;
  QList<QAction*> actions_;
};

}  // namespace scorewright::ui
