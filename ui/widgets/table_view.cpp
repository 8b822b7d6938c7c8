#include "ui/widgets/table_view.h"

#include <QApplication>
#include <QClipboard>
#include <QFontMetrics>
#include <QHeaderView>
#include <QKeyEvent>
#include <QMouseEvent>
#include <QPainter>
#include <QResizeEvent>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QStyle>
#include <utility>

#include "core/results/render.h"
#include "ui/theme/language.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/cell_painter.h"
#include "ui/widgets/file_dialogs.h"

namespace scorewright::ui {
namespace {

constexpr int kPadding = 2 * CellPainter::kPadding;
constexpr int kLeastTextWidth = 90;

/// Draws a cell's bar, and a hairline above each group of rows.
class FigurePainter : public CellPainter {
 public:
  using CellPainter::CellPainter;

 protected:
  void decorate(QPainter& painter, const QRect& cell, const QModelIndex& index) const override {
    if (const QVariant bar = index.data(TableModel::kBarRole); bar.isValid()) {
      const QRectF room = QRectF(cell).adjusted(6, 4, -4, -4);
      const QPointF ends = bar.toPointF();
      painter.fillRect(
          QRectF(room.left() + ends.x() * room.width(), room.top(), (ends.y() - ends.x()) * room.width(), room.height())
              .normalized(),
          faded(ends.y() < ends.x() ? theme().bad : theme().good, 0.28));
    }
    const bool grouped = qobject_cast<const TableModel*>(index.model())->table().grouped;
    if (index.row() > 0 && (!grouped || !index.siblingAtColumn(0).data().toString().isEmpty())) {
      painter.fillRect(cell.adjusted(0, 0, 0, 1 - cell.height()), grouped ? theme().border : theme().grid);
    }
  }
};

}  // namespace

TableView::TableView(const QString& name) : model_(new TableModel(this)) {
  setAccessibleName(name);
  setModel(model_);
  setItemDelegate(new FigurePainter(this));
  setShowGrid(false);
  setWordWrap(false);
  setTabKeyNavigation(false);
  setSelectionBehavior(SelectRows);
  setHorizontalScrollMode(ScrollPerPixel);
  verticalHeader()->hide();
  verticalHeader()->setMinimumSectionSize(kRowHeight);
  verticalHeader()->setDefaultSectionSize(kRowHeight);
  horizontalHeader()->setHighlightSections(false);
  horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
  horizontalHeader()->setSortIndicatorClearable(true);
  setSortingEnabled(true);
  horizontalHeader()->setSortIndicatorShown(false);

  setContextMenuPolicy(Qt::ActionsContextMenu);
  make_action(this, tr("Copy"), QKeySequence::Copy, [this] { copy(); });
  make_action(this, tr("Save table as CSV…"), {}, [this] { save(); });
  all_columns_ = make_action(this, tr("Show all columns"), {}, [this] { measure_columns(); });
  all_columns_->setCheckable(true);
  connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
    if (!quiet_) emit rows_selected();
  });
  connect(this, &QTableView::clicked, this,
          [this](const QModelIndex& index) { emit row_chosen(model_->source_row(index.row())); });
  connect(horizontalHeader(), &QHeaderView::sortIndicatorChanged, this, &TableView::measure_columns);
}

void TableView::set_table(ResultTable table) {
  const QScopedValueRollback quiet(quiet_, true);
  const int scrolled = verticalScrollBar()->value();
  const bool same_shape = model_->set_table(std::move(table));
  measure_columns();
  if (same_shape) return;
  updateGeometries();
  verticalScrollBar()->setValue(scrolled);
}

QString TableView::text_at(std::size_t row, const std::string& column) const {
  const auto found = std::ranges::find(table().columns, column, &Field::key);
  return model_->index(model_->row_of(row), static_cast<int>(found - table().columns.begin())).data().toString();
}

void TableView::fit_rows(int most) {
  most_rows_ = most;
  fit_columns();
}

void TableView::measure_columns() {
  constexpr int kRowsMeasured = 300;
  const ResultTable& shown_table = table();
  QFont bold = font();
  bold.setWeight(QFont::DemiBold);
  const QFontMetrics metrics(bold);
  widths_.assign(shown_table.columns.size(), 0);
  for (int c = 0; c < model_->columnCount(); ++c) {
    const auto index = static_cast<std::size_t>(c);
    const Field& field = shown_table.columns[index];
    const bool empty = !shown_table.rows.empty() && std::ranges::all_of(shown_table.rows, [&](const ResultRow& row) {
      return !row.cells[index].is_text() && is_missing(row.cells[index].number);
    });
    setColumnHidden(c, empty || (field.detail && !all_columns_->isChecked()));
    if (isColumnHidden(c)) continue;
    int width = field.bar ? 40 : 0;
    for (int r = 0; r < std::min(model_->rowCount(), kRowsMeasured); ++r) {
      const QModelIndex cell = model_->index(r, c);
      const bool marked = c < 2 && cell.data(Qt::DecorationRole).isValid();
      width = std::max(width, (cell.data(Qt::FontRole).isValid() ? metrics : fontMetrics())
                                      .horizontalAdvance(cell.data().toString().left(field.whole ? 400 : 120)) +
                                  (marked ? 18 : 0));
    }
    widths_[index] =
        std::max(
            width,
            fontMetrics().horizontalAdvance(model_->headerData(c, Qt::Horizontal, Qt::DisplayRole).toString()) - 3) +
        kPadding;
  }
  all_columns_->setVisible(std::ranges::any_of(shown_table.columns, &Field::detail));
  fit_columns();
}

/// Numbers are never truncated. Text columns are narrowed first, and spare width is shared among the columns.
void TableView::fit_columns() {
  std::vector<int> widths = widths_;
  const auto spare = [&] { return viewport()->width() - std::accumulate(widths.begin(), widths.end(), 0); };
  for (int limit = 900; limit >= kLeastTextWidth && spare() < 0; limit -= 6) {
    for (std::size_t c = 0; c < widths.size(); ++c) {
      if (!table().columns[c].format) widths[c] = std::min(widths[c], limit);
    }
  }
  const int visible = static_cast<int>(widths.size()) - static_cast<int>(std::ranges::count(widths, 0));
  const int extra = std::clamp(spare() / std::max(visible, 1), 0, 160);
  for (std::size_t c = 0; c < widths.size(); ++c) {
    if (widths[c] > 0) setColumnWidth(static_cast<int>(c), widths[c] + extra);
  }
  const int extra_height = wrap_sentences();
  if (most_rows_ == 0) return;
  setVerticalScrollBarPolicy(model_->rowCount() > most_rows_ ? Qt::ScrollBarAsNeeded : Qt::ScrollBarAlwaysOff);
  setFixedHeight(horizontalHeader()->sizeHint().height() + kRowHeight * std::min(model_->rowCount(), most_rows_) +
                 extra_height + (spare() < 0 ? 12 : 1));
}

/// Returns the height that this adds.
int TableView::wrap_sentences() {
  const auto whole = std::ranges::find(table().columns, true, &Field::whole);
  setWordWrap(whole != table().columns.end());
  if (!wordWrap()) return 0;
  const auto column = static_cast<int>(whole - table().columns.begin());
  int added = 0;
  for (int row = 0; row < model_->rowCount(); ++row) {
    const QRect text = fontMetrics().boundingRect(QRect(0, 0, columnWidth(column) - kPadding, 0), Qt::TextWordWrap,
                                                  model_->index(row, column).data().toString());
    setRowHeight(row, std::max(kRowHeight, text.height() + kRowHeight - fontMetrics().height()));
    added += rowHeight(row) - kRowHeight;
  }
  return added;
}

void TableView::resizeEvent(QResizeEvent* event) {
  QTableView::resizeEvent(event);
  fit_columns();
}

std::vector<std::size_t> TableView::selected_rows() const {
  std::vector<std::size_t> rows;
  for (const QItemSelectionRange& range : selectionModel()->selection()) {
    for (int row = range.top(); row <= range.bottom(); ++row) rows.push_back(model_->source_row(row));
  }
  std::ranges::sort(rows);
  rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
  return rows;
}

void TableView::select_rows(const std::vector<std::size_t>& rows) {
  if (rows == selected_rows()) return;
  const QScopedValueRollback quiet(quiet_, true);
  QItemSelection selection;
  for (const std::size_t row : rows) {
    if (row < table().rows.size()) {
      selection.select(model_->index(model_->row_of(row), 0),
                       model_->index(model_->row_of(row), model_->columnCount() - 1));
    }
  }
  selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
  if (!selection.isEmpty()) {
    selectionModel()->setCurrentIndex(selection.first().topLeft(), QItemSelectionModel::NoUpdate);
  }
}

std::optional<std::size_t> TableView::row_at(QPoint global) const {
  const QPoint local = viewport()->mapFromGlobal(global);
  const int row = isVisible() && viewport()->rect().contains(local) ? rowAt(local.y()) : -1;
  return row < 0 ? std::nullopt : std::optional(model_->source_row(row));
}

QPoint TableView::centre_of(std::size_t row) const {
  return visualRect(model_->index(model_->row_of(row), 0)).center();
}

void TableView::copy() const {
  ResultTable part = table();
  const bool some = selected_rows().size() > 1;
  part.rows.clear();
  for (int row = 0; row < model_->rowCount(); ++row) {
    if (!some || selectionModel()->isSelected(model_->index(row, 0))) {
      part.rows.push_back(table().rows[model_->source_row(row)]);
    }
  }
  QApplication::clipboard()->setText(qs(render_for_pasting(part, language())));
}

void TableView::save() {
  const QString path = ask_where_to_save(this, tr("Save table"), qs(table().key) + ".csv", tr("CSV (*.csv)"));
  if (!path.isEmpty()) write_or_show_error(this, path, render_csv(table()));
}

void TableView::keyPressEvent(QKeyEvent* event) {
  if (dragging_ && event->key() == Qt::Key_Escape) {
    dragging_ = false;
    pressed_at_.reset();
    viewport()->unsetCursor();
    emit dropped_at({-100'000, -100'000});
  } else if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && currentIndex().isValid()) {
    emit row_chosen(model_->source_row(currentIndex().row()));
  } else {
    QTableView::keyPressEvent(event);
  }
}

void TableView::mousePressEvent(QMouseEvent* event) {
  const QModelIndex index = indexAt(event->pos());
  const bool grabs =
      draggable_ && index.isValid() && event->button() == Qt::LeftButton && event->modifiers() == Qt::NoModifier;
  pressed_at_ = grabs ? std::optional(event->pos()) : std::nullopt;
  // A press on the selection may be the start of its drag, so the selection stays until the release.
  if (!grabs || !selectionModel()->isSelected(index)) QTableView::mousePressEvent(event);
}

void TableView::mouseMoveEvent(QMouseEvent* event) {
  if (!draggable_) QTableView::mouseMoveEvent(event);
  if (!pressed_at_) return;
  dragging_ = dragging_ || (event->pos() - *pressed_at_).manhattanLength() >= QApplication::startDragDistance();
  if (!dragging_) return;
  viewport()->setCursor(Qt::ClosedHandCursor);
  emit dragged_to(viewport()->mapToGlobal(event->pos()));
}

void TableView::mouseReleaseEvent(QMouseEvent* event) {
  const bool grabbed = std::exchange(pressed_at_, std::nullopt).has_value();
  if (std::exchange(dragging_, false)) {
    viewport()->unsetCursor();
    emit dropped_at(viewport()->mapToGlobal(event->pos()));
  } else if (grabbed) {
    selectionModel()->setCurrentIndex(indexAt(event->pos()),
                                      QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
  } else {
    QTableView::mouseReleaseEvent(event);
  }
}

}  // namespace scorewright::ui
