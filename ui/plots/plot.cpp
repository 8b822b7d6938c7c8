#include "ui/plots/plot.h"

#include <QApplication>
#include <QBuffer>
#include <QClipboard>
#include <QFileInfo>
#include <QFontMetrics>
#include <QFontMetricsF>
#include <QImage>
#include <QLocale>
#include <QPageSize>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

#include "core/results/chart_scales.h"
#include "ui/theme/language.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/file_dialogs.h"

namespace scorewright::ui {
namespace {

QString tick_text(double tick, double step, Format format) { return shown(tick, tick_format(tick, step, format)); }

/// Round ticks, as many as there is room for.
class NumberTicker : public QCPAxisTicker {
 public:
  NumberTicker(const QCPAxis* axis, Format format) : axis_(axis), format_(format) {}

 protected:
  double getTickStep(const QCPRange& range) override {
    const bool across = axis_->orientation() == Qt::Horizontal;
    const QRect room = axis_->axisRect()->outerRect();
    const int label =
        QFontMetrics(chart_font())
            .horizontalAdvance(tick_text(std::max(-range.lower, range.upper), range.size() > 5 ? 1 : 0.01, format_));
    const double ticks =
        std::clamp(across ? (room.width() - 60.0) / (label + 26) : (room.height() - 40.0) / 30, 2.0, 10.0);
    step_ = tick_step(range.size(), ticks, format_);
    return step_;
  }
  QVector<double> createTickVector(double step, const QCPRange& range) override {
    const std::vector<double> dates =
        format_ == kDate ? calendar_ticks({.low = range.lower, .high = range.upper}, step) : std::vector<double>();
    return dates.empty() ? QCPAxisTicker::createTickVector(step, range) : QVector<double>(dates.begin(), dates.end());
  }
  QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/) override {
    return tick_text(tick, step_, format_);
  }

 private:
  const QCPAxis* axis_;
  Format format_;
  double step_ = 1;
};

class LogTicker : public QCPAxisTicker {
 public:
  explicit LogTicker(Format format) : format_(format) {}

 protected:
  QVector<double> createTickVector(double /*step*/, const QCPRange& range) override {
    const std::vector<double> ticks = logarithmic_ticks({.low = range.lower, .high = range.upper});
    return {ticks.begin(), ticks.end()};
  }
  QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/) override {
    return tick_text(tick, tick, format_);
  }

 private:
  Format format_;
};

QSharedPointer<QCPAxisTicker> category_ticker(QCPAxis* axis, const std::vector<Text>& categories, QSize room) {
  const QFontMetrics metrics(chart_font());
  const bool across = axis->orientation() == Qt::Horizontal;
  const int count = static_cast<int>(categories.size());
  const int pitch = std::max(1, (across ? room.width() - 110 : room.height() - 60) / count);
  int widest = 0;
  for (const Text& category : categories) widest = std::max(widest, metrics.horizontalAdvance(qs(category)));
  // QCustomPlot omits a rotated label that crosses the left edge, so wide categories get elided horizontal labels
  // instead.
  const bool slanted = across && pitch < 120 && widest > std::max(pitch - 6, 24);
  axis->setTickLabelRotation(slanted ? -40 : 0);
  const int most_width = slanted  ? std::clamp(room.height() / 3, 26, 64 + pitch * 3 / 5)
                         : across ? std::max(pitch - 6, 26)
                                  : room.width() / 3;
  const int stride = across && !slanted ? (std::min(widest, most_width) + 2) / pitch + 1
                                        : (metrics.height() * (slanted ? 4 : 3) / 3 - 3) / pitch + 1;
  const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
  for (int i = 0; i < count; i += stride) {
    ticker->addTick(
        i, metrics.elidedText(qs(categories[static_cast<std::size_t>(i)]).simplified(), Qt::ElideRight, most_width));
  }
  return ticker;
}

class CallbackLayerable : public QCPLayerable {
 public:
  CallbackLayerable(QCustomPlot* plot, const QString& layer, std::function<void(QPainter&)> paint)
      : QCPLayerable(plot, layer), paint_(std::move(paint)) {}

 protected:
  void applyDefaultAntialiasingHint(QCPPainter* painter) const override {
    painter->setRenderHint(QPainter::Antialiasing);
  }
  void draw(QCPPainter* painter) override {
    painter->setFont(chart_font());
    paint_(*painter);
  }

 private:
  std::function<void(QPainter&)> paint_;
};

}  // namespace

Plot::Plot(QWidget* owner) : QCustomPlot(owner) {
  setAttribute(Qt::WA_TransparentForMouseEvents);
  setFocusPolicy(Qt::NoFocus);
  setMinimumSize(150, 120);
  setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
  setAutoAddPlottableToLegend(false);
  setPlottingHint(QCP::phCacheLabels, false);
  // Otherwise each plot repaints the whole window, in the middle of an update.
  setPlottingHint(QCP::phImmediateRefresh, false);
  owner->setLayout(column({this}));
  owner->setMouseTracking(true);
  owner->setFocusPolicy(Qt::StrongFocus);
  owner->setContextMenuPolicy(Qt::ActionsContextMenu);
  make_action(owner, tr("Copy chart"), QKeySequence::Copy,
              [this] { QApplication::clipboard()->setImage(QImage::fromData(picture("png"))); });
  make_action(owner, tr("Save chart as…"), {}, [this] { save(); });

  auto* top = new QCPLayoutGrid;
  plotLayout()->insertRow(0);
  plotLayout()->addElement(0, 0, top);
  top->addElement(0, 0, legend);
  // An empty cell beside the legend lets the plot be wider than it.
  top->addElement(0, 1, new QCPLayoutElement(this));
  top->setColumnStretchFactor(1, 0.001);
  top->setColumnSpacing(0);
  top->setMargins({8, 2, 8, 0});
  plotLayout()->setRowStretchFactor(0, 0.001);
  plotLayout()->setRowSpacing(0);
  legend->setBorderPen(Qt::NoPen);
  legend->setBrush(Qt::NoBrush);
  legend->setMargins({});
  legend->setRowSpacing(0);
  // The icon is as high as the text, since both are aligned at the top.
  legend->setIconSize(14, QFontMetrics(chart_font()).height());
  legend->setColumnSpacing(7);
  legend->setIconTextPadding(4);
  legend->setFillOrder(QCPLayoutGrid::foColumnsFirst);
  axisRect()->setMinimumSize(40, 40);
}

void Plot::reset_plot() {
  clearPlottables();
  setBackground(theme().surface);
  axisRect()->setMinimumMargins({8, 8, 18, 4});
  for (QCPAxis* axis : {xAxis, yAxis, xAxis2, yAxis2}) {
    axis->setVisible(false);
    axis->setBasePen(axis == xAxis ? QPen(theme().faint) : QPen(Qt::NoPen));
    axis->setTickPen(Qt::NoPen);
    axis->setSubTicks(false);
    axis->setTickLabelColor(theme().muted);
    axis->setLabelColor(theme().muted);
    axis->setTickLabelFont(chart_font());
    axis->setLabelFont(chart_font());
    axis->setLabelPadding(3);
    axis->setPadding(3);
    axis->setTickLabelRotation(0);
    axis->setRangeReversed(false);
    axis->grid()->setPen(QPen(theme().grid));
    axis->grid()->setZeroLinePen(QPen(theme().border));
    axis->grid()->setVisible(false);
  }
  show_legend({});
}

void Plot::describe_axis(QCPAxis* axis, const Axis& description) const {
  axis->setVisible(true);
  axis->setLabel(QFontMetrics(chart_font())
                     .elidedText(qs(description.title).simplified(), Qt::ElideRight,
                                 axis == xAxis ? width() - 60 : height() - 20));
  axis->setScaleType(description.logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
  axis->grid()->setVisible(description.categories.empty() && axis != yAxis2);
  if (!description.categories.empty()) {
    axis->setTicker(category_ticker(axis, description.categories, parentWidget()->size()));
  } else if (description.logarithmic) {
    axis->setTicker(QSharedPointer<LogTicker>::create(description.format));
  } else {
    axis->setTicker(QSharedPointer<NumberTicker>::create(axis, description.format));
  }
}

void Plot::show_legend(const std::vector<QCPAbstractPlottable*>& entries) {
  legend->clearItems();
  legend->setFont(chart_font());
  legend->setTextColor(theme().text);
  legend->setVisible(entries.size() > 1);
  int total = 0;
  int widest = 0;
  for (const QCPAbstractPlottable* entry : entries) {
    const int entry_width = QFontMetrics(chart_font()).horizontalAdvance(entry->name()) + 25;
    total += entry_width;
    widest = std::max(widest, entry_width);
  }
  const int room = parentWidget()->width() - 16;
  legend->setWrap(total <= room ? 0 : std::max(1, room / widest));
  legend->setMaximumSize(total <= room ? total + 8 * static_cast<int>(entries.size()) : room, QWIDGETSIZE_MAX);
  for (QCPAbstractPlottable* entry : entries) {
    if (legend->visible()) entry->addToLegend();
  }
}

void Plot::add_painter(const QString& layer, std::function<void(QPainter&)> paint) {
  new CallbackLayerable(this, layer, std::move(paint));
}

QByteArray Plot::picture(const QString& suffix) {
  QBuffer buffer;
  buffer.open(QIODevice::WriteOnly);
  const auto draw_on = [this](QPaintDevice* device) {
    QCPPainter painter(device);
    painter.setMode(QCPPainter::pmVectorized);
    toPainter(&painter, width(), height());
  };
  if (suffix == "svg") {
    QSvgGenerator svg;
    svg.setOutputDevice(&buffer);
    svg.setResolution(96);
    svg.setSize(size());
    svg.setViewBox(rect());
    draw_on(&svg);
  } else if (suffix == "pdf") {
    QPdfWriter pdf(&buffer);
    pdf.setResolution(96);
    pdf.setPageSize(QPageSize(QSizeF(size()) * 0.75, QPageSize::Point, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
    draw_on(&pdf);
  } else {
    toPixmap(width(), height(), 2).save(&buffer, "PNG");
  }
  return buffer.data();
}

void Plot::save() {
  const QString path =
      ask_where_to_save(parentWidget(), tr("Save chart"), tr("chart"), "PNG (*.png);;SVG (*.svg);;PDF (*.pdf)");
  if (!path.isEmpty()) {
    write_or_show_error(parentWidget(), path, picture(QFileInfo(path).suffix().toLower()).toStdString());
  }
}

QRectF boxed_text_rect(const QString& text, QPointF centre, const QRectF& bounds) {
  QRectF text_box({}, QFontMetricsF(chart_font()).size(0, text) + QSizeF(10, 3));
  text_box.moveCenter(centre);
  text_box.moveLeft(std::max(bounds.left(), std::min(text_box.left(), bounds.right() - text_box.width())));
  text_box.moveTop(std::max(bounds.top(), std::min(text_box.top(), bounds.bottom() - text_box.height())));
  return text_box;
}

QRectF draw_boxed_text(QPainter& painter, const QString& text, QPointF centre, const QRectF& bounds, const QColor& ink,
                       const QColor& paper) {
  const QRectF text_box = boxed_text_rect(text, centre, bounds);
  painter.setPen(Qt::NoPen);
  painter.setBrush(paper);
  painter.drawRoundedRect(text_box, 4, 4);
  painter.setPen(ink);
  painter.drawText(text_box, Qt::AlignCenter, text);
  return text_box;
}

}  // namespace scorewright::ui
