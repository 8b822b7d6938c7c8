#pragma once

#include "ui/pages/page.h"
#include "ui/widgets/banner.h"

class QTabWidget;

namespace scorewright::ui {

class ColumnInspector;
class DataGrid;
class DerivedView;
class ImportView;
class SamplesView;
class TableView;

/// The table: its columns and rows, their roles, and the samples.
class DataPage : public Page {
  Q_OBJECT
 public:
  explicit DataPage(Document& document);
  [[nodiscard]] bool busy() const override;

 protected:
  void refresh() override;

 private:
  void show_notes(const Results& found);
  [[nodiscard]] std::vector<Remedy> remedies_for(const ReadNote& note);
  void inspect(const std::string& column);

  QLabel* title_;
  QLabel* summary_;
  Banner* problem_;
  Banner* next_step_;
  WarningList* warnings_;
  QTabWidget* tabs_;
  TableView* columns_;
  DataGrid* rows_;
  DerivedView* derived_;
  SamplesView* samples_;
  ImportView* import_;
  ColumnInspector* inspector_;
  ParameterForm* roles_;
  ParameterForm* split_;
  std::string inspected_;
};

}  // namespace scorewright::ui
