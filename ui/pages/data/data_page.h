#pragma once

#include "ui/pages/page.h"

class QTabWidget;

namespace scorewright::ui {

class Banner;
class ColumnInspector;
class DataGrid;
class TableView;
class WarningList;

/// The table: its columns and rows, their roles, and the samples.
class DataPage : public Page {
  Q_OBJECT
 public:
  explicit DataPage(Document& document);

 protected:
  void refresh() override;

 private:
  void show_notes(const Results& found);
  void inspect(const std::string& column);

  QLabel* title_;
  QLabel* summary_;
  Banner* problem_;
  Banner* next_step_;
  WarningList* warnings_;
  QTabWidget* tabs_;
  TableView* columns_;
  DataGrid* rows_;
  TableView* samples_;
  TableView* exclusions_;
  ColumnInspector* inspector_;
  ParameterForm* roles_;
  ParameterForm* split_;
  std::string inspected_;
};

}  // namespace scorewright::ui
