#include "ui/pages/data/data_grid.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <cmath>

#include "core/describe/data.h"
#include "core/io/text/csv_writer.h"
#include "ui/theme/language.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/cell_painter.h"

namespace scorewright::ui {
namespace {

/// Rounds a fraction to hide floating-point error in its last digits. Whole numbers may be ids, so they keep every
/// digit.
double rounded_for_display(double value) {
  return is_missing(value) || value == std::floor(value) ? value : QString::number(value, 'g', 15).toDouble();
}

int alignment_of(const Column& column) {
  return static_cast<int>((column.type() == ColumnType::Number ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
}

}  // namespace

void DataModel::set_table(Table table) {
  beginResetModel();
  table_ = std::move(table);
  endResetModel();
}

int DataModel::rowCount(const QModelIndex& parent) const {
  // Qt counts a view's height in pixels, in an int.
  constexpr std::size_t kMostShown = 80'000'000;
  return parent.isValid() ? 0 : static_cast<int>(std::min(table_.rows(), kMostShown));
}

int DataModel::columnCount(const QModelIndex& parent) const {
  return parent.isValid() ? 0 : static_cast<int>(table_.columns().size());
}

QVariant DataModel::data(const QModelIndex& index, int role) const {
  if (!index.isValid()) return {};
  const Column& column = table_.columns()[static_cast<std::size_t>(index.column())];
  const auto row = static_cast<std::size_t>(index.row());
  if (role == Qt::DisplayRole) {
    return column.type() == ColumnType::Number ? shown(rounded_for_display(column.values()[row]), kExact)
                                               : qs(column.text_at(row)).left(200);
  }
  if (role == Qt::BackgroundRole && column.missing_at(row)) return theme().hover;
  return role == Qt::TextAlignmentRole ? alignment_of(column) : QVariant();
}

QVariant DataModel::headerData(int section, Qt::Orientation orientation, int role) const {
  if (orientation == Qt::Vertical) return role == Qt::DisplayRole ? shown(section + 1, kCount) : QVariant();
  if (section < 0 || section >= columnCount()) return {};
  const Column& column = table_.columns()[static_cast<std::size_t>(section)];
  if (role == Qt::DisplayRole) return qs(column.name()).simplified() + '\n' + qs(title_of(column.type()));
  if (role == Qt::ToolTipRole) return tooltip(qs(column.label().empty() ? column.name() : column.label()));
  return role == Qt::TextAlignmentRole ? alignment_of(column) : QVariant();
}

DataGrid::DataGrid(const QString& name) : model_(new DataModel(this)) {
  setAccessibleName(name);
  setModel(model_);
  setItemDelegate(new CellPainter(this));
  setShowGrid(false);
  setWordWrap(false);
  setTabKeyNavigation(false);
  setCornerButtonEnabled(false);
  setSelectionMode(ContiguousSelection);
  setHorizontalScrollMode(ScrollPerPixel);
  // A header that highlights the selection queries every row of a selected column, which is slow.
  for (QHeaderView* header : {horizontalHeader(), verticalHeader()}) {
    header->setHighlightSections(false);
    header->setSectionsClickable(false);
  }
  horizontalHeader()->setTextElideMode(Qt::ElideMiddle);
  verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
  verticalHeader()->setMinimumSectionSize(kRowHeight);
  verticalHeader()->setDefaultSectionSize(kRowHeight);
  verticalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
  setContextMenuPolicy(Qt::ActionsContextMenu);
  make_action(this, tr("Copy"), QKeySequence::Copy, [this] { copy(); });
  connect(selectionModel(), &QItemSelectionModel::currentColumnChanged, this, [this](const QModelIndex& index) {
    if (index.isValid()) emit column_chosen(model_->table().columns()[static_cast<std::size_t>(index.column())].name());
  });
}

void DataGrid::set_table(const Table& table) {
  if (table == model_->table()) return;
  model_->set_table(table);
  for (int c = 0; c < model_->columnCount(); ++c) {
    int width = std::max(fontMetrics().horizontalAdvance(qs(table.columns()[static_cast<std::size_t>(c)].name())), 52);
    for (int r = 0; r < std::min(model_->rowCount(), 20); ++r) {
      width = std::max(width, fontMetrics().horizontalAdvance(model_->index(r, c).data().toString()));
    }
    setColumnWidth(c, std::min(width, 220) + 22);
  }
}

void DataGrid::copy() const {
  constexpr int kMostCells = 2'000'000;
  if (selectionModel()->selection().isEmpty()) return;
  const QItemSelectionRange range = selectionModel()->selection().front();
  std::string text;
  for (int r = range.top(); r <= std::min(range.bottom(), range.top() + kMostCells / range.width()); ++r) {
    for (int c = range.left(); c <= range.right(); ++c) {
      const Column& column = model_->table().columns()[static_cast<std::size_t>(c)];
      const auto row = static_cast<std::size_t>(r);
      text += column.type() == ColumnType::Number ? format_number(column.values()[row], kExact, language().marks)
                                                  : csv_field(column.text_at(row), '\t');
      text += c < range.right() ? '\t' : '\n';
    }
  }
  QApplication::clipboard()->setText(qs(text));
}

}  // namespace scorewright::ui
