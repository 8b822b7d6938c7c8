#pragma once

#include <QAbstractTableModel>
#include <optional>
#include <vector>

#include "core/results/result.h"

namespace scorewright::ui {

/// Shows a `ResultTable`, sorted as the user likes. A "source row" is a row of the table as it was given.
class TableModel : public QAbstractTableModel {
  Q_OBJECT
 public:
  /// The ends of a cell's bar as a QPointF, in fractions of the cell's width.
  static constexpr int kBarRole = Qt::UserRole;
  using QAbstractTableModel::QAbstractTableModel;

  /// Returns true if only the cells changed. Selections then stay as they are.
  bool set_table(ResultTable table);
  [[nodiscard]] const ResultTable& table() const { return table_; }
  [[nodiscard]] std::size_t source_row(int row) const { return order_.at(static_cast<std::size_t>(row)); }
  [[nodiscard]] int row_of(std::size_t source_row) const;
  /// Tints a row as the target of a drop.
  void set_marked(std::optional<std::size_t> source_row);

  [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
  [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
  [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
  [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
  /// A negative column restores the table's own order.
  void sort(int column, Qt::SortOrder order) override;

 private:
  [[nodiscard]] std::vector<std::size_t> sorted_order() const;
  void reorder();
  void repaint_all();
  [[nodiscard]] QString text_at(const QModelIndex& index) const;
  [[nodiscard]] QVariant bar_at(std::size_t column, double value) const;

  ResultTable table_;
  std::vector<std::size_t> order_;
  std::vector<std::pair<double, double>> extents_;
  int sort_column_ = -1;
  Qt::SortOrder sort_order_ = Qt::AscendingOrder;
  std::optional<std::size_t> marked_;
};

}  // namespace scorewright::ui
