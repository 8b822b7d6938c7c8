#include "ui/report/page_marks.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QSvgRenderer>
#include <QTextLayout>
#include <QTextLine>
#include <QTextOption>
#include <QTransform>

namespace scorewright::ui {

QFont TypeStyle::font() const {
  QFont result;
  result.setFamilies({"Open Sans", "Segoe UI", "Helvetica", "DejaVu Sans"});
  result.setPixelSize(size);
  result.setWeight(bold ? QFont::DemiBold : QFont::Normal);
  // With hinting, text widths would be right at only one zoom level.
  result.setHintingPreference(QFont::PreferNoHinting);
  return result;
}

double TypeStyle::width_of(const QString& text) const { return QFontMetricsF(font()).horizontalAdvance(text); }

QStringList TypeStyle::wrapped(const QString& text, double width) const {
  if (!text.contains('\n') && width_of(text) <= width + 0.5) return {text};
  QTextLayout layout(QString(text).replace('\n', QChar::LineSeparator), font());
  QTextOption option;
  option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
  option.setUseDesignMetrics(true);
  layout.setTextOption(option);
  QStringList lines;
  layout.beginLayout();
  for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
    line.setLineWidth(width + 0.5);
    lines.push_back(text.mid(line.textStart(), line.textLength()).trimmed());
  }
  layout.endLayout();
  return lines;
}

void Block::add_box(const QRectF& place, palette::Colour colour) {
  marks.push_back({.place = place, .style = {.colour = colour}});
}

double Block::add_text(QPointF corner, double width, const QString& text, const TypeStyle& style, bool to_right) {
  double used = 0;
  for (const QString& line : style.wrapped(text, width)) {
    const QPointF start = corner + QPointF(to_right ? width - style.width_of(line) : 0, used);
    if (!line.isEmpty()) {
      marks.push_back({.place = {start, QSizeF(style.width_of(line), style.leading())}, .style = style, .text = line});
    }
    used += style.leading();
  }
  height = std::max(height, corner.y() + used);
  return used;
}

void paint_page(QPainter& painter, const PageMarks& page) {
  painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
  for (const auto& [place, style, text, svg, degrees] : page) {
    if (!svg.isEmpty()) {
      QSvgRenderer(svg).render(&painter, place);
    } else if (text.isEmpty()) {
      painter.fillRect(place, QColor(style.colour));
    } else {
      painter.setFont(style.font());
      painter.setPen(QColor(style.colour));
      const QTransform upright = painter.transform();
      painter.translate(place.topLeft());
      painter.rotate(degrees);
      painter.drawText(QPointF(0, 1.06 * style.size), text);
      painter.setTransform(upright);
    }
  }
}

}  // namespace scorewright::ui
