#pragma once

#include <QWidget>
#include <optional>

#include "ui/editor/bin_session.h"

class QComboBox;
class QLabel;
class QLineEdit;
class QStackedWidget;
class QToolButton;

namespace scorewright::ui {

class BinActions;
class BinChecks;
class BinPlot;
class ChartView;
class LevelList;
class Prompt;
class TableView;
class ValuesView;

/// One variable's bins: its figures, the plot or the levels to shape them with, the table, and the checks.
class BinEditor : public QWidget {
  Q_OBJECT
 public:
  explicit BinEditor(BinSession& session);

  void select_bin(std::size_t bin);
  [[nodiscard]] QList<QAction*> menu_actions() const;

 protected:
  void showEvent(QShowEvent* event) override;

 private:
  QLayout* make_tools();
  void connect_plot();
  void connect_dragging();
  void refresh();
  void show_selection();
  void apply_typed_cuts();
  [[nodiscard]] std::optional<std::size_t> bin_under(QPoint global) const;
  void mark_drop(std::optional<std::size_t> bin);

  BinSession* session_;
  QLabel* title_;
  ValuesView* figures_;
  Prompt* prompt_;
  BinPlot* plot_;
  LevelList* levels_;
  ChartView* bars_;
  QStackedWidget* stage_;
  TableView* table_;
  BinChecks* checks_;
  BinActions* actions_;
  QLineEdit* cuts_;
  QLabel* cuts_error_;
  QWidget* number_tools_ = nullptr;
  QToolButton* new_group_ = nullptr;
  QList<QAction*> view_actions_;
  std::optional<std::pair<std::string, Binning>> last_shown_;
};

}  // namespace scorewright::ui
