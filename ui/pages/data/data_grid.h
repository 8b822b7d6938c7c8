#pragma once

#include <QAbstractTableModel>
#include <QTableView>

#include "core/data/table.h"

namespace scorewright::ui {

/// A table's cells, formatted only as they come into view.
class DataModel : public QAbstractTableModel {
  Q_OBJECT
 public:
  using QAbstractTableModel::QAbstractTableModel;

  void set_table(Table table);
  [[nodiscard]] const Table& table() const { return table_; }

  [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
  [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
  [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
  [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

 private:
  Table table_;
};

/// The rows of a table, however many.
class DataGrid : public QTableView {
  Q_OBJECT
 public:
  explicit DataGrid(const QString& name);
  void set_table(const Table& table);

 signals:
  void column_chosen(const std::string& name);

 private:
  void copy() const;

  DataModel* model_;
};

}  // namespace scorewright::ui
