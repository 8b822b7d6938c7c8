#pragma once

#include <QStyledItemDelegate>

namespace scorewright::ui {

/// Draws a table's cell with padding on both sides and no focus frame, since the selection already shows the focus.
class CellPainter : public QStyledItemDelegate {
 public:
  static constexpr int kPadding = 7;
  using QStyledItemDelegate::QStyledItemDelegate;

  void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;

 protected:
  /// Between the background and the text.
  virtual void decorate(QPainter& /*painter*/, const QRect& /*cell*/, const QModelIndex& /*index*/) const {}
};

}  // namespace scorewright::ui
