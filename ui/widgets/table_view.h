#pragma once

#include <QTableView>
#include <optional>
#include <vector>

#include "ui/widgets/table_model.h"

namespace scorewright::ui {

/// A view of a `ResultTable`, styled like a table in a journal article. It sorts, copies into a spreadsheet as numbers,
/// and saves as CSV. Rows are always given and reported as source rows, whatever the sorting.
class TableView : public QTableView {
  Q_OBJECT
 public:
  explicit TableView(const QString& name);

  void set_table(ResultTable table);
  [[nodiscard]] const ResultTable& table() const { return model_->table(); }
  /// The cell as displayed.
  [[nodiscard]] QString text_at(std::size_t row, const std::string& column) const;
  /// Makes the view as tall as its rows, up to a limit.
  void fit_rows(int most = 30);
  /// Lets the selected rows be dragged with the pointer.
  void allow_dragging() { draggable_ = true; }

  [[nodiscard]] std::vector<std::size_t> selected_rows() const;
  /// Emits nothing.
  void select_rows(const std::vector<std::size_t>& rows);
  [[nodiscard]] std::optional<std::size_t> row_at(QPoint global) const;
  /// In the viewport.
  [[nodiscard]] QPoint centre_of(std::size_t row) const;
  void mark_row(std::optional<std::size_t> row) { model_->set_marked(row); }

 signals:
  void rows_selected();
  /// By a click, or by Enter.
  void row_chosen(std::size_t row);
  void dragged_to(QPoint global);
  void dropped_at(QPoint global);

 protected:
  void resizeEvent(QResizeEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;

 private:
  void measure_columns();
  void fit_columns();
  int wrap_sentences();
  void copy() const;
  void save();

  TableModel* model_;
  QAction* all_columns_;
  std::vector<int> widths_;
  int most_rows_ = 0;
  bool quiet_ = false;
  bool draggable_ = false;
  std::optional<QPoint> pressed_at_;
  bool dragging_ = false;
};

}  // namespace scorewright::ui
