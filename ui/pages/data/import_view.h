#pragma once

#include <QWidget>
#include <optional>

#include "ui/document/document.h"

class QLabel;

namespace scorewright::ui {

class DataGrid;
class ParameterForm;

/// How the data is read: each detected setting, open to change, beside the first rows as they come out.
class ImportView : public QWidget {
  Q_OBJECT
 public:
  explicit ImportView(Document& document);

  void refresh();
  [[nodiscard]] bool busy() const { return worker_.busy(); }

 protected:
  void showEvent(QShowEvent* event) override;

 private:
  void show_preview(const LoadedTable& preview);
  void show_failure(const Text& message);
  void offer(const std::string& name, const std::string& detected,
             const std::vector<std::pair<std::string, Text>>& choices);
  void show_settings(const ReadReport& report, bool readable);

  Document* document_;
  ParameterForm* form_;
  DataGrid* grid_;
  QLabel* caption_;
  QLabel* failure_;
  QWidget* reset_types_;
  std::optional<DataSource> previewed_;
  ReadReport last_report_;
  Worker worker_;
};

}  // namespace scorewright::ui
