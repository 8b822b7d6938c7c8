#include "ui/widgets/cell_painter.h"

#include <QFontMetrics>
#include <QPainter>
#include <QStyle>

#include "ui/theme/theme.h"

namespace scorewright::ui {

void CellPainter::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
  QStyleOptionViewItem cell = option;
  initStyleOption(&cell, index);
  painter->fillRect(cell.rect, cell.state.testFlag(QStyle::State_Selected) ? theme().selection : cell.backgroundBrush);
  decorate(*painter, cell.rect, index);
  QRect room = cell.rect.adjusted(kPadding, 0, -kPadding, 0);
  if (!cell.icon.isNull()) {
    cell.icon.paint(painter, QRect(room.left(), room.center().y() - 6, 14, 14));
    room.setLeft(room.left() + 18);
  }
  painter->setFont(cell.font);
  painter->setPen(cell.palette.color(QPalette::Text));
  if (cell.features.testFlag(QStyleOptionViewItem::WrapText) && room.height() > 2 * cell.fontMetrics.height()) {
    painter->drawText(room.adjusted(0, 0, 2, 0), static_cast<int>(cell.displayAlignment) | Qt::TextWordWrap, cell.text);
    return;
  }
  painter->drawText(room, static_cast<int>(cell.displayAlignment) | Qt::TextSingleLine,
                    QFontMetrics(cell.font).elidedText(cell.text, Qt::ElideRight, room.width() + 2));
}

}  // namespace scorewright::ui
