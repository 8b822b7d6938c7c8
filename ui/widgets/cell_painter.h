#pragma once

#include <QStyledItemDelegate>

namespace scorewright::ui {

/// Draws a table's cell with air on both sides, and with no frame for the focus, since the selection shows that.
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
