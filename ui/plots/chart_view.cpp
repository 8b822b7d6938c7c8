#include "ui/plots/chart_view.h"

#include <QFontMetrics>
#include <QFontMetricsF>
#include <QKeyEvent>
#include <QMouseEvent>
#include <QPainter>
#include <QResizeEvent>
#include <QShowEvent>
#include <utility>

#include "core/base/strings.h"
#include "core/results/chart_scales.h"
#include "ui/plots/plot.h"
#include "ui/theme/language.h"
#include "ui/theme/theme.h"

namespace scorewright::ui {
namespace {

using Kind = Series::Kind;

constexpr double kBandHeadPixels = 20;

QVector<double> to_qt(const std::vector<double>& values) { return {values.begin(), values.end()}; }

QString value_text(const Axis& axis, double value) {
  const auto category = static_cast<std::size_t>(std::max(0.0, std::round(value)));
  return category < axis.categories.size() ? qs(axis.categories[category]).left(60) : shown(value, axis.format);
}

QString titled(const Axis& axis, const QString& text) {
  return axis.title.empty() ? text : qs(axis.title).left(40) + ": " + text;
}

}  // namespace

ChartView::ChartView(const QString& name) : plot_(new Plot(this)) {
  setAccessibleName(name);
  plot_->add_painter("main", [this](QPainter& painter) { paint_heat(painter); });
  plot_->add_painter("grid", [this](QPainter& painter) { paint_bands(painter); });
  plot_->add_painter("legend", [this](QPainter& painter) { paint_markers(painter); });
  plot_->add_painter("overlay", [this](QPainter& painter) { paint_readout(painter); });
  connect(ThemeNotifier::instance(), &ThemeNotifier::changed, this, &ChartView::redraw);
}

void ChartView::set_chart(Chart chart) {
  chart_ = std::move(chart);
  reading_.reset();
  redraw();
}

QCPAxis* ChartView::key_axis() const { return chart_.sideways ? plot_->yAxis : plot_->xAxis; }

QCPAxis* ChartView::value_axis(bool second) const {
  return second ? plot_->yAxis2 : chart_.sideways ? plot_->xAxis : plot_->yAxis;
}

QPointF ChartView::pixel_of(double x, double y, bool second) const {
  const QPointF point(key_axis()->coordToPixel(x), value_axis(second)->coordToPixel(y));
  return chart_.sideways ? point.transposed() : point;
}

QPoint ChartView::point_at(double x) const { return pixel_of(x, value_axis()->range().center()).toPoint(); }

std::optional<double> ChartView::x_at(QPoint global) const {
  const QPoint point = mapFromGlobal(global);
  if (!isVisible() || !plot_->axisRect()->rect().contains(point)) return std::nullopt;
  return key_axis()->pixelToCoord(chart_.sideways ? point.y() : point.x());
}

double ChartView::x_under(QPointF point) const { return key_axis()->pixelToCoord(point.x()); }

QByteArray ChartView::picture(const QString& suffix) { return plot_->picture(suffix); }

void ChartView::redraw() {
  if (!isVisible()) return;
  plot_->reset_plot();
  plot_->describe_axis(key_axis(), chart_.x);
  plot_->describe_axis(value_axis(), chart_.y);
  if (chart_.second_y) plot_->describe_axis(value_axis(true), *chart_.second_y);
  plot_->yAxis->setRangeReversed(chart_.sideways || !chart_.heat.empty());
  std::vector<QCPAbstractPlottable*> named;
  QCPBars* stack = nullptr;
  for (const Series& series : chart_.series) {
    QCPAbstractPlottable* drawn = add_series(series, stack);
    drawn->setName(
        QFontMetrics(chart_font())
            .elidedText(qs(series.name).simplified(), Qt::ElideMiddle, chart_.series.size() > 3 ? 170 : 260));
    if (!series.name.empty()) named.push_back(drawn);
  }
  plot_->show_legend(named);
  set_ranges();
  plot_->replot();
}

QCPAbstractPlottable* ChartView::add_series(const Series& series, QCPBars*& stack) {
  const QColor colour = theme().of(series.tone, series.shade);
  QCPAxis* values = value_axis(series.second_axis);
  if (series.kind == Kind::Bars || series.kind == Kind::Spans) {
    const auto make_bars = [&](const std::vector<double>& heights, const QBrush& brush) {
      auto* bars = new QCPBars(key_axis(), values);
      bars->setData(to_qt(series.x), to_qt(heights));
      bars->setWidth(bar_width(chart_, series));
      bars->setPen(Qt::NoPen);
      bars->setBrush(brush);
      bars->setStackingGap(0);
      return bars;
    };
    if (series.kind == Kind::Bars) {
      QCPBars* bars = make_bars(series.y, faded(colour, 0.8));
      if (stack != nullptr) bars->moveAbove(stack);
      return stack = bars;
    }
    // Floating bars are drawn as box plots with no whiskers and no median.
    auto* spans = new QCPStatisticalBox(key_axis(), values);
    spans->setData(to_qt(series.x), to_qt(series.low), to_qt(series.low), to_qt(series.low), to_qt(series.high),
                   to_qt(series.high));
    spans->setWidth(0.62);
    spans->setBrush(faded(colour, 0.8));
    for (const auto set_pen :
         {&QCPStatisticalBox::setMedianPen, &QCPStatisticalBox::setWhiskerPen, &QCPStatisticalBox::setWhiskerBarPen}) {
      (spans->*set_pen)(Qt::NoPen);
    }
    spans->setPen(Qt::NoPen);
    return spans;
  }
  auto* graph = new QCPGraph(key_axis(), values);
  const bool sorted = std::ranges::is_sorted(series.x);
  graph->setData(to_qt(series.x), to_qt(series.y), sorted);
  graph->setAdaptiveSampling(false);
  graph->setPen(QPen(colour, series.tone == Tone::Reference ? 1.1 : 1.8, series.dashed ? Qt::DashLine : Qt::SolidLine));
  graph->setLineStyle(series.kind == Kind::Points  ? QCPGraph::lsNone
                      : series.kind == Kind::Steps ? QCPGraph::lsStepLeft
                                                   : QCPGraph::lsLine);
  if (series.kind == Kind::Area) graph->setBrush(faded(colour, 0.3));
  if (series.kind == Kind::Points || series.kind == Kind::LinePoints) {
    graph->setScatterStyle(QCPScatterStyle(QCPScatterStyle::ssDisc, colour, series.x.size() == 1 ? 8 : 5));
  }
  if (!series.low.empty() && sorted) {
    auto* errors = new QCPErrorBars(key_axis(), values);
    errors->setDataPlottable(graph);
    errors->setPen(QPen(faded(colour, 0.7), 1.2));
    errors->setWhiskerWidth(0);
    errors->setSymbolGap(0);
    for (std::size_t i = 0; i < series.y.size(); ++i) {
      errors->addData(series.y[i] - series.low[i], series.high[i] - series.y[i]);
    }
  }
  return graph;
}

void ChartView::set_ranges() {
  // The names of bands stand above the curves.
  const double headroom = chart_.bands.empty() ? 0 : kBandHeadPixels / std::max(height() - 90.0, 60.0);
  const ChartRanges ranges = ranges_of(chart_, headroom);
  key_axis()->setRange(ranges.x.low, ranges.x.high);
  value_axis()->setRange(ranges.y.low, ranges.y.high);
  if (chart_.second_y) value_axis(true)->setRange(ranges.second_y.low, ranges.second_y.high);
}

void ChartView::paint_heat(QPainter& painter) const {
  for (std::size_t row = 0; row < chart_.heat.size(); ++row) {
    for (std::size_t column = 0; column < chart_.heat[row].size(); ++column) {
      const double value = chart_.heat[row][column];
      const auto x = static_cast<double>(column);
      const auto y = static_cast<double>(row);
      const QRectF cell =
          QRectF(pixel_of(x - 0.5, y - 0.5), pixel_of(x + 0.5, y + 0.5)).normalized().adjusted(0.5, 0.5, -0.5, -0.5);
      if (contains(chart_.framed, row * chart_.heat[row].size() + column)) {
        painter.setPen(theme().text);
        painter.drawRect(cell);
      }
      if (is_missing(value)) continue;
      painter.fillRect(cell,
                       faded(value < 0 ? theme().bad : theme().train, 0.04 + 0.8 * std::min(std::abs(value), 1.0)));
      painter.setPen(std::abs(value) > 0.7 ? theme().surface : theme().text);
      if (cell.width() > 29 && cell.height() > 12) {
        painter.drawText(cell, Qt::AlignCenter | Qt::TextDontClip, shown(value, chart_.heat_format));
      }
    }
  }
}

void ChartView::paint_bands(QPainter& painter) const {
  const QRectF bounds = plot_->axisRect()->rect();
  const QCPRange range = key_axis()->range();
  const auto pixel = [&](double x) { return key_axis()->coordToPixel(std::clamp(x, range.lower, range.upper)); };
  QFont font = chart_font();
  font.setWeight(QFont::DemiBold);
  painter.setFont(font);
  for (bool tinted = true; const Band& band : chart_.bands) {
    const QRectF area(QPointF(pixel(band.from), bounds.top()), QPointF(pixel(band.to), bounds.bottom()));
    const QRectF head(area.topLeft(), QSizeF(area.width(), kBandHeadPixels));
    if (std::exchange(tinted, !tinted)) painter.fillRect(area, faded(theme().accent, 0.05));
    painter.fillRect(head, band.flagged ? theme().warning_tint : faded(theme().accent, 0.1));
    painter.setPen(band.flagged ? theme().warning : theme().text);
    const QString name = qs(band.label).simplified();
    const QFontMetricsF metrics(font);
    const bool marked = band.flagged && metrics.horizontalAdvance(name + " !") < head.width();
    painter.drawText(head, Qt::AlignCenter,
                     metrics.elidedText(marked ? name + " !" : name, Qt::ElideRight, head.width() - 2));
  }
}

void ChartView::paint_markers(QPainter& painter) const {
  const QRectF bounds = plot_->axisRect()->rect();
  std::vector<QPointF> centres;
  for (const Marker& marker : chart_.markers) {
    const QColor colour = theme().of(marker.tone);
    const double x = std::clamp(key_axis()->coordToPixel(marker.x), bounds.left(), bounds.right());
    const bool whole = is_missing(marker.from);
    const QLineF line = whole ? QLineF(x, bounds.top(), x, bounds.bottom())
                              : QLineF(pixel_of(marker.x, marker.from), pixel_of(marker.x, marker.to));
    painter.setPen(QPen(colour, marker.strong || (marker_step_ > 0 && hasFocus()) ? 2.5 : 1.4,
                        whole && marker_step_ == 0 && chart_.bands.empty() ? Qt::DotLine : Qt::SolidLine));
    painter.drawLine(line);
    centres.push_back(whole ? line.p1() + QPointF(0, chart_.bands.empty() ? 0 : kBandHeadPixels + 12) : line.center());
  }
  // After all the lines, so that none strikes through a label.
  std::vector<QRectF> taken;
  for (std::size_t i = 0; i < centres.size(); ++i) {
    const Marker& marker = chart_.markers[i];
    QPointF& centre = centres[i];
    const auto clashes = [&](const QRectF& other) {
      return other.intersects(boxed_text_rect(qs(marker.label), centre, bounds));
    };
    while (std::ranges::any_of(taken, clashes) && centre.y() < bounds.bottom()) centre.ry() += 4;
    if (!marker.label.empty()) {
      taken.push_back(draw_boxed_text(painter, qs(marker.label), centre, bounds, theme().surface,
                                      marker.strong ? theme().text : theme().of(marker.tone)));
    }
  }
}

std::optional<ChartView::Reading> ChartView::reading_near(QPointF point) const {
  if (!QRectF(plot_->axisRect()->rect()).contains(point)) return std::nullopt;
  if (!chart_.heat.empty()) {
    const double x = std::round(plot_->xAxis->pixelToCoord(point.x()));
    const double y = std::round(plot_->yAxis->pixelToCoord(point.y()));
    const auto& cells = chart_.heat[std::min(static_cast<std::size_t>(std::abs(y)), chart_.heat.size() - 1)];
    const double value = cells[std::min(static_cast<std::size_t>(std::abs(x)), cells.size() - 1)];
    return Reading{.point = pixel_of(x, y),
                   .text = value_text(chart_.y, y) + '\n' + value_text(chart_.x, x) + '\n' +
                           shown(value, {.style = chart_.heat_format.style, .digits = chart_.heat_format.digits + 1})};
  }
  std::optional<Reading> nearest;
  double least = 120;
  std::map<double, double> stacked;
  for (const Series& series : chart_.series) {
    const Axis& axis = series.second_axis && chart_.second_y ? *chart_.second_y : chart_.y;
    for (std::size_t i = 0; i < series.x.size() && series.tone != Tone::Reference; ++i) {
      const double top = series.kind == Kind::Bars    ? stacked[series.x[i]] += series.y[i]
                         : series.kind == Kind::Spans ? series.high[i]
                                                      : series.y[i];
      const QPointF at = pixel_of(series.x[i], top, series.second_axis);
      const QPointF apart = chart_.sideways ? (at - point).transposed() : at - point;
      const double distance = std::hypot(apart.x(), apart.y() / 3);
      if (!(distance < least)) continue;
      least = distance;
      QStringList lines{qs(series.name), titled(chart_.x, value_text(chart_.x, series.x[i])),
                        titled(axis, value_text(axis, series.y[i]))};
      if (!series.low.empty()) {
        lines.push_back(tr("%1 to %2").arg(value_text(axis, series.low[i]), value_text(axis, series.high[i])));
      }
      lines.removeAll(QString());
      nearest = {.point = at, .text = lines.join('\n')};
    }
  }
  return nearest;
}

QString ChartView::readout_at(QPointF point) const { return reading_near(point).value_or(Reading()).text; }

void ChartView::paint_readout(QPainter& painter) const {
  if (!reading_) return;
  painter.setPen(QPen(theme().text, 1.5));
  painter.setBrush(theme().surface);
  painter.drawEllipse(reading_->point, 3.5, 3.5);
  const double lift = boxed_text_rect(reading_->text, {}, rect()).height() / 2 + 12;
  const QPointF centre = reading_->point + QPointF(0, reading_->point.y() > 2 * lift ? -lift : lift);
  draw_boxed_text(painter, reading_->text, centre, rect(), theme().surface, faded(theme().text, 0.88));
}

void ChartView::showEvent(QShowEvent* /*event*/) { redraw(); }

void ChartView::resizeEvent(QResizeEvent* /*event*/) { redraw(); }

void ChartView::move_marker(double x, bool done) {
  const QCPRange range = key_axis()->range();
  const double steps = std::round(std::clamp(x, range.lower, range.upper) / marker_step_);
  // Dividing gives the double nearest to a decimal, and multiplying by 0.1 does not.
  emit marker_moved(marker_step_ < 1 ? steps / std::round(1 / marker_step_) : steps * marker_step_, done);
}

void ChartView::mousePressEvent(QMouseEvent* event) {
  const auto x = x_at(mapToGlobal(event->pos()));
  if (event->button() != Qt::LeftButton || !x) return;
  dragging_ = marker_step_ > 0 && !chart_.markers.empty();
  if (dragging_) {
    move_marker(*x, false);
  } else {
    emit clicked_at(*x);
  }
}

void ChartView::mouseMoveEvent(QMouseEvent* event) {
  if (dragging_) {
    move_marker(x_under(event->position()), false);
    return;
  }
  if (marker_step_ > 0) setCursor(Qt::SplitHCursor);
  reading_ = reading_near(event->position());
  plot_->layer("overlay")->replot();
}

void ChartView::mouseReleaseEvent(QMouseEvent* event) {
  if (std::exchange(dragging_, false)) move_marker(x_under(event->position()), true);
}

void ChartView::keyPressEvent(QKeyEvent* event) {
  if (marker_step_ == 0 || chart_.markers.empty() || (event->key() != Qt::Key_Left && event->key() != Qt::Key_Right)) {
    QWidget::keyPressEvent(event);
    return;
  }
  const double steps = event->modifiers().testFlag(Qt::ShiftModifier) ? 10 : 1;
  move_marker(chart_.markers.front().x + (event->key() == Qt::Key_Left ? -steps : steps) * marker_step_, true);
}

void ChartView::leaveEvent(QEvent* /*event*/) {
  reading_.reset();
  plot_->layer("overlay")->replot();
}

}  // namespace scorewright::ui
