#pragma once

#include <functional>

#include <qcustomplot.h>

#include "core/results/chart.h"

// This header is slow to compile, so only the files that draw include it.
namespace scorewright::ui {

/// A QCustomPlot in the colours of the theme, which can be copied and saved. Its owner draws it and handles events.
class Plot : public QCustomPlot {
  Q_OBJECT
 public:
  /// The copy and save actions are added to `owner`, which also receives the mouse events.
  explicit Plot(QWidget* owner);

  /// Removes all that was drawn, and takes up the present theme.
  void reset_plot();
  /// Gives an axis its title, and ticks in its format or at its categories.
  void describe_axis(QCPAxis* axis, const Axis& description) const;
  /// Lists the named plottables above the plot, if there are at least two.
  void show_legend(const std::vector<QCPAbstractPlottable*>& entries);
  /// Adds custom painting on a layer of the plot, so that saved pictures include it.
  void add_painter(const QString& layer, std::function<void(QPainter&)> paint);

  /// The picture as a file's bytes, in the format of its suffix: png, svg or pdf.
  QByteArray picture(const QString& suffix);

 private:
  void save();
};

/// Draws text in a box of the background colour, kept inside `bounds`. Returns the box.
QRectF draw_boxed_text(QPainter& painter, const QString& text, QPointF centre, const QRectF& bounds, const QColor& ink,
                       const QColor& paper);
QRectF boxed_text_rect(const QString& text, QPointF centre, const QRectF& bounds);

}  // namespace scorewright::ui
