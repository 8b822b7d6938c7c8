#include "ui/widgets/table_model.h"

#include <numeric>
#include <utility>

#include "core/results/render.h"
#include "ui/theme/language.h"
#include "ui/theme/theme.h"

namespace scorewright::ui {
namespace {

QVariant mark_of(Emphasis emphasis) {
  return emphasis == Emphasis::Passed    ? icon("passed", &Theme::passed)
         : emphasis == Emphasis::Warning ? icon("warning", &Theme::warning)
         : emphasis == Emphasis::Danger  ? icon("failed", &Theme::danger)
                                         : QVariant();
}

int alignment_of(const Field& field) {
  return static_cast<int>((field.format ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
}

}  // namespace

bool TableModel::set_table(ResultTable table) {
  const bool same_shape = table.rows.size() == table_.rows.size() &&
                          std::ranges::equal(table.columns, table_.columns, {}, &Field::key, &Field::key);
  if (!same_shape) beginResetModel();
  if (table.columns.size() != table_.columns.size()) sort_column_ = -1;
  table_ = std::move(table);
  extents_.assign(table_.columns.size(), {0, 0});
  for (const ResultRow& row : table_.rows) {
    for (std::size_t c = 0; c < extents_.size(); ++c) {
      extents_[c] = {std::fmin(extents_[c].first, row.cells[c].number),
                     std::fmax(extents_[c].second, row.cells[c].number)};
    }
  }
  if (same_shape) {
    reorder();
    repaint_all();
  } else {
    order_ = sorted_order();
    endResetModel();
  }
  return same_shape;
}

int TableModel::row_of(std::size_t source_row) const {
  return static_cast<int>(std::ranges::find(order_, source_row) - order_.begin());
}

void TableModel::set_marked(std::optional<std::size_t> source_row) {
  if (std::exchange(marked_, source_row) != source_row) repaint_all();
}

void TableModel::repaint_all() {
  if (columnCount() > 0) emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
  if (rowCount() > 0) emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

int TableModel::rowCount(const QModelIndex& parent) const {
  return parent.isValid() ? 0 : static_cast<int>(order_.size());
}

int TableModel::columnCount(const QModelIndex& parent) const {
  return parent.isValid() ? 0 : static_cast<int>(table_.columns.size());
}

QString TableModel::text_at(const QModelIndex& index) const {
  const auto column = static_cast<std::size_t>(index.column());
  return qs(printable(table_.rows[source_row(index.row())].cells[column].str(
      table_.columns[column].format.value_or(kExact), language())));
}

QVariant TableModel::bar_at(std::size_t column, double value) const {
  const auto [low, high] = extents_[column];
  if (!table_.columns[column].bar || is_missing(value) || !(high > low)) return {};
  return QPointF(-low / (high - low), (value - low) / (high - low));
}

QVariant TableModel::data(const QModelIndex& index, int role) const {
  if (!index.isValid()) return {};
  const ResultRow& row = table_.rows[source_row(index.row())];
  const auto column = static_cast<std::size_t>(index.column());
  const bool heads_group = table_.grouped && column == 0;
  switch (role) {
    case Qt::DisplayRole:
      return heads_group && index.row() > 0 && text_at(index) == text_at(index.siblingAtRow(index.row() - 1))
                 ? QString()
                 : text_at(index);
    case Qt::ToolTipRole:
      return tooltip(!row.note.empty()            ? qs(row.note)
                     : text_at(index).size() > 16 ? text_at(index).left(600)
                                                  : QString());
    case Qt::TextAlignmentRole:
      return alignment_of(table_.columns[column]);
    case Qt::ForegroundRole:
      return row.emphasis == Emphasis::Muted && !heads_group ? theme().muted : theme().text;
    case Qt::BackgroundRole:
      if (marked_ == source_row(index.row())) return faded(theme().accent, 0.35);
      return row.emphasis == Emphasis::Warning  ? theme().warning_tint
             : row.emphasis == Emphasis::Danger ? theme().danger_tint
                                                : QVariant();
    case Qt::DecorationRole:
      return column == (table_.grouped || table_.columns[0].format ? 1U : 0U) ? mark_of(row.emphasis) : QVariant();
    case Qt::FontRole: {
      if (row.emphasis != Emphasis::Strong && !heads_group) return {};
      QFont font;
      font.setWeight(QFont::DemiBold);
      return font;
    }
    case kBarRole:
      return bar_at(column, row.cells[column].number);
    default:
      return {};
  }
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const {
  if (orientation != Qt::Horizontal || section < 0 || section >= columnCount()) return {};
  const Field& field = table_.columns[static_cast<std::size_t>(section)];
  if (role == Qt::DisplayRole) {
    return qs(field.title) + (section != sort_column_ ? "" : sort_order_ == Qt::AscendingOrder ? " ↑" : " ↓");
  }
  if (role == Qt::ToolTipRole) return tooltip(qs(field.help));
  return role == Qt::TextAlignmentRole ? alignment_of(field) : QVariant();
}

std::vector<std::size_t> TableModel::sorted_order() const {
  std::vector<std::size_t> order(table_.rows.size());
  std::iota(order.begin(), order.end(), 0);
  if (sort_column_ < 0) return order;
  const auto column = static_cast<std::size_t>(sort_column_);
  const bool ascending = sort_order_ == Qt::AscendingOrder;
  // Empty cells go last either way.
  std::vector<std::pair<double, QString>> keys;
  keys.reserve(order.size());
  for (const ResultRow& row : table_.rows) {
    const Cell& cell = row.cells[column];
    keys.emplace_back(cell.is_text()            ? 0
                      : is_missing(cell.number) ? (ascending ? kInfinity : -kInfinity)
                                                : cell.number,
                      qs(cell.text).toCaseFolded());
  }
  std::ranges::stable_sort(
      order, [&](std::size_t a, std::size_t b) { return ascending ? keys[a] < keys[b] : keys[b] < keys[a]; });
  return order;
}

void TableModel::reorder() {
  std::vector<std::size_t> order = sorted_order();
  if (order == order_) return;
  emit layoutAboutToBeChanged({}, VerticalSortHint);
  std::vector<int> new_row(order.size());
  for (std::size_t i = 0; i < order.size(); ++i) new_row[order[i]] = static_cast<int>(i);
  for (const QModelIndex& old : persistentIndexList()) {
    changePersistentIndex(old, index(new_row[source_row(old.row())], old.column()));
  }
  order_ = std::move(order);
  emit layoutChanged({}, VerticalSortHint);
}

void TableModel::sort(int column, Qt::SortOrder order) {
  sort_column_ = column < columnCount() ? column : -1;
  sort_order_ = order;
  reorder();
  repaint_all();
}

}  // namespace scorewright::ui
