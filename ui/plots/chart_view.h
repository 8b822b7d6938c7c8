#pragma once

#include <QWidget>
#include <optional>

#include "core/results/chart.h"

class QCPAbstractPlottable;
class QCPAxis;
class QCPBars;

namespace scorewright::ui {

class Plot;

/// Draws a `Chart`, with a read-out of the point under the pointer.
class ChartView : public QWidget {
  Q_OBJECT
 public:
  explicit ChartView(const QString& name);

  void set_chart(Chart chart);
  [[nodiscard]] const Chart& chart() const { return chart_; }
  /// Lets the pointer and the arrow keys move the first marker, in steps of `step`.
  void make_marker_draggable(double step) { marker_step_ = step; }

  /// In this widget: a place above `x`, halfway up the plot.
  [[nodiscard]] QPoint point_at(double x) const;
  /// The value on the x axis under a point of the screen, if that is in the plot.
  [[nodiscard]] std::optional<double> x_at(QPoint global) const;
  /// What the read-out says at a point of this widget.
  [[nodiscard]] QString readout_at(QPointF point) const;
  [[nodiscard]] QByteArray picture(const QString& suffix);

 signals:
  void clicked_at(double x);
  /// `done` is false while the drag goes on.
  void marker_moved(double x, bool done);

 protected:
  void showEvent(QShowEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;
  void leaveEvent(QEvent* event) override;

  /// The same for a point of this widget, wherever it is.
  [[nodiscard]] double x_under(QPointF point) const;

 private:
  struct Reading {
    QPointF point;
    QString text;
  };

  void redraw();
  [[nodiscard]] QCPAxis* key_axis() const;
  [[nodiscard]] QCPAxis* value_axis(bool second = false) const;
  [[nodiscard]] QPointF pixel_of(double x, double y, bool second = false) const;
  QCPAbstractPlottable* add_series(const Series& series, QCPBars*& stack);
  void set_ranges();
  void paint_heat(QPainter& painter) const;
  void paint_bands(QPainter& painter) const;
  void paint_markers(QPainter& painter) const;
  void paint_readout(QPainter& painter) const;
  [[nodiscard]] std::optional<Reading> reading_near(QPointF point) const;
  void move_marker(double x, bool done);

  Plot* plot_;
  Chart chart_;
  std::optional<Reading> reading_;
  double marker_step_ = 0;
  bool dragging_ = false;
};

}  // namespace scorewright::ui
