#pragma once

#include <QFrame>
#include <string>

#include "ui/document/document.h"

class QComboBox;
class QLabel;

namespace scorewright::ui {

class ChartView;
class ValuesView;

/// One column's profile and histogram, with its type and role to change.
class ColumnInspector : public QFrame {
  Q_OBJECT
 public:
  explicit ColumnInspector(Document& document);
  void show_column(const ColumnFigures& column);

 private:
  void choose_role(Role role);
  void choose_type(ColumnType type);

  Document* document_;
  ColumnFigures column_;
  QLabel* name_;
  QLabel* note_;
  QComboBox* type_;
  QComboBox* role_;
  ValuesView* values_;
  ChartView* chart_;
};

}  // namespace scorewright::ui
