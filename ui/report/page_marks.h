#pragma once

#include <QByteArray>
#include <QFont>
#include <QRectF>
#include <QString>
#include <QStringList>
#include <memory>
#include <vector>

#include "core/results/palette.h"

class QPainter;

// What is printed on a page, as plain values that any thread can make. Lengths are pixels at 96 to the inch.
namespace scorewright::ui {

inline constexpr QSizeF kPageSize{794, 1123};
inline constexpr QRectF kPageBody{58, 66, 678, 990};

struct TypeStyle {
  int size = 11;
  bool bold = false;
  palette::Colour colour = palette::kText;

  [[nodiscard]] QFont font() const;
  [[nodiscard]] double leading() const { return 1.4 * size; }
  [[nodiscard]] double width_of(const QString& text) const;
  [[nodiscard]] QStringList wrapped(const QString& text, double width) const;
};

/// A line of text, a picture, or else a box in the style's colour.
struct Mark {
  QRectF place;
  TypeStyle style;
  QString text;
  QByteArray svg;
  double degrees = 0;  ///< Text turns about its top left corner.
};

/// Marks that no page break divides.
struct Block {
  std::vector<Mark> marks;
  double height = 0;
  double space_before = 0;
  bool keeps_with_next = false;
  /// The table header to repeat above this block if the block begins a page.
  std::shared_ptr<const Block> table_head;

  void add_box(const QRectF& place, palette::Colour colour);
  /// Returns the height of the lines, and makes the block tall enough for them.
  double add_text(QPointF corner, double width, const QString& text, const TypeStyle& style, bool to_right = false);
};

using PageMarks = std::vector<Mark>;

void paint_page(QPainter& painter, const PageMarks& page);

}  // namespace scorewright::ui
