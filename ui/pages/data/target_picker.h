#pragma once

#include <QWidget>

#include "ui/document/document.h"

class QComboBox;
class QVBoxLayout;

namespace scorewright::ui {

class ParameterForm;

/// Chooses the target, and which of its values are good, bad and indeterminate.
class TargetPicker : public QWidget {
  Q_OBJECT
 public:
  explicit TargetPicker(Document& document);

 protected:
  void showEvent(QShowEvent* event) override;

 private:
  void refresh();
  void show_values(const ColumnProfile* column);
  void choose_column(int item);
  void classify(const std::string& level, Outcome outcome);
  [[nodiscard]] Outcome outcome_of(const std::string& level) const;

  Document* document_;
  QComboBox* column_;
  QVBoxLayout* values_;
  std::vector<std::pair<std::string, QComboBox*>> levels_;
  ParameterForm* days_;
};

}  // namespace scorewright::ui
