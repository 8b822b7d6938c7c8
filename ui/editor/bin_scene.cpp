#include "ui/editor/bin_scene.h"

#include <QFontMetrics>
#include <QPainter>

#include "core/base/strings.h"
#include "core/describe/fields.h"
#include "core/stats/round_numbers.h"
#include "ui/plots/plot.h"
#include "ui/theme/language.h"
#include "ui/theme/theme.h"

namespace scorewright::ui {
namespace {

constexpr double kGapToExtras = 0.025;
constexpr double kGrabPixels = 6;
/// The fine bars keep to the lower part of the plot.
constexpr double kBarHeadroom = 2.1;

}  // namespace

BinScene::BinScene(Plot* plot) : plot_(plot) {
  plot->add_painter("background", [this](QPainter& painter) { paint_selection(painter); });
  plot->add_painter("axes", [this](QPainter& painter) { paint_levels(painter); });
  plot->add_painter("legend", [this](QPainter& painter) { paint_cuts(painter); });
  plot->add_painter("overlay", [this](QPainter& painter) { paint_note(painter); });
}

void BinScene::show(const VariableFigures& variable, const CutAxis& axis, bool as_woe, bool rescale) {
  variable_ = variable;
  woe_ = variable.woe();
  as_woe_ = as_woe;
  classes_ = axis.classes();
  split_x_ = axis.x_of(marks.best_split.value_or(0));
  const std::vector<Bin>& bins = variable.binning.bins;
  const auto is_extra = [&](std::size_t i) { return !bins[i].range && variable.counts.train[i].total() > 0; };
  double extras = 0;
  for (std::size_t i = 0; i < bins.size(); ++i) extras += is_extra(i) ? 1 : 0;
  const double extra_width = std::min(0.12, 0.45 / std::max(extras, 1.0));
  spans_.assign(bins.size(), {.low = 0, .high = 0});
  right_end_ = 1;
  for (std::size_t i = 0; i < bins.size(); ++i) {
    if (const auto& range = bins[i].range) spans_[i] = {.low = axis.x_of(range->low), .high = axis.x_of(range->high)};
    if (!is_extra(i)) continue;
    const double from = std::max(right_end_, 1 + kGapToExtras);
    right_end_ = from + extra_width;
    spans_[i] = {.low = from, .high = right_end_};
  }
  plot_->reset_plot();
  set_axes(axis, rescale);
  add_bars();
  plot_->replot();
}

BinScene::Level BinScene::level_of(std::size_t bin) const {
  const Counts counts = variable_.counts.train[bin];
  if (as_woe_) return {.value = woe_.woe[bin], .interval = woe_interval(counts, sum(variable_.counts.train))};
  return {.value = counts.bad_rate(), .interval = rate_interval(counts.bads, counts.total())};
}

QString BinScene::value_text(double value) const {
  if (variable_.binning.type == ColumnType::Date) return shown(value, kDate);
  return shown(value,
               value == std::floor(value) && std::abs(value) >= 10'000 && std::abs(value) < 1e15 ? kCount : kExact);
}

void BinScene::set_axes(const CutAxis& axis, bool rescale) {
  plot_->describe_axis(
      plot_->xAxis,
      {.title = (axis.by_value() ? Text::tr("%1, by value") : Text::tr("%1, by quantile")).with(variable_.name)});
  plot_->describe_axis(plot_->yAxis, axis_for(as_woe_ ? field::woe() : field::bad_rate()));
  plot_->describe_axis(plot_->yAxis2, axis_for(field::count()));
  plot_->xAxis->grid()->setVisible(false);
  plot_->xAxis->setRange(0, right_end_);
  plot_->axisRect()->setMinimumMargins({58, 22, 58, 4});

  const auto ticks = QSharedPointer<QCPAxisTickerText>::create();
  const QFontMetrics metrics(chart_font());
  const double pixels = std::max(plot_->parentWidget()->width() - 120, 100) / right_end_;
  double free_from = -1;
  const auto add_tick = [&](double x, const QString& text) {
    const double reach = (metrics.horizontalAdvance(text) / 2.0 + 12) / pixels;
    if (x - reach < free_from || x + reach > (right_end_ > 1 ? 1 + 2 * kGapToExtras : 2)) return;
    ticks->addTick(x, text);
    free_from = x + reach;
  };
  for (const CutAxis::FineClass& fine : classes_) {
    const bool single = fine.values.low == fine.values.high;
    const double round = single ? fine.values.low : shortest_decimal(fine.values.low, fine.values.high);
    add_tick(single && !axis.by_value() ? (fine.from + fine.to) / 2 : axis.x_of(round), value_text(round));
  }
  for (std::size_t i = variable_.binning.ordinary_count(); i < spans_.size(); ++i) {
    const Range span = spans_[i];
    if (span.high > 0) {
      ticks->addTick((span.low + span.high) / 2, metrics.elidedText(qs(variable_.binning.label(i)), Qt::ElideLeft,
                                                                    static_cast<int>((span.high - span.low) * pixels)));
    }
  }
  plot_->xAxis->setTicker(ticks);
  if (!rescale) return;

  double low = 0;
  double high = 0.001;
  for (std::size_t i = 0; i < spans_.size(); ++i) {
    const Level level = level_of(i);
    // The confidence band of a bin with few loans is so wide that it is left out of the axis range.
    const bool thin = variable_.counts.train[i].total() < 30;
    low = std::fmin(low, std::fmin(level.value, thin ? kMissing : level.interval.low));
    high = std::fmax(high, std::fmax(level.value, thin ? kMissing : level.interval.high));
  }
  const double padding = 0.18 * (high - low);
  plot_->yAxis->setRange(as_woe_ ? low - padding : 0, as_woe_ ? high + padding : std::min(high + padding, 1.08));
}

void BinScene::add_bars() {
  const auto make_bars = [&](const Text& name, const QColor& colour) {
    auto* bars = new QCPBars(plot_->xAxis, plot_->yAxis2);
    bars->setName(qs(name));
    bars->setWidth(0.88 * (classes_.front().to - classes_.front().from));
    bars->setPen(Qt::NoPen);
    bars->setAntialiased(false);
    bars->setAntialiasedFill(false);
    bars->setBrush(colour);
    bars->setStackingGap(0);
    return bars;
  };
  QCPBars* bads = make_bars(Text::tr("Bads"), faded(theme().bad, 0.55));
  QCPBars* goods = make_bars(Text::tr("Goods"), faded(theme().good, 0.36));
  goods->moveAbove(bads);
  double tallest = 0;
  for (const CutAxis::FineClass& fine : classes_) {
    bads->addData((fine.from + fine.to) / 2, fine.counts.bads);
    goods->addData((fine.from + fine.to) / 2, fine.counts.goods);
    tallest = std::max(tallest, fine.counts.total());
  }
  plot_->yAxis2->setRange(0, tallest * kBarHeadroom);
  auto* level = new QCPGraph(plot_->xAxis, plot_->yAxis);
  level->setName(qs(Text::tr("%1 with its 95% band").with(as_woe_ ? field::woe().title : field::bad_rate().title)));
  level->setPen(QPen(theme().text, 2));
  plot_->show_legend({goods, bads, level});
}

QRectF BinScene::bounds() const { return plot_->axisRect()->rect(); }

double BinScene::pixel_of(double x) const { return plot_->xAxis->coordToPixel(x); }

double BinScene::x_at(double pixel) const { return plot_->xAxis->pixelToCoord(pixel); }

QRectF BinScene::column_of(std::size_t bin) const {
  return {QPointF(pixel_of(spans_[bin].low), bounds().top()), QPointF(pixel_of(spans_[bin].high), bounds().bottom())};
}

QString BinScene::tag_text(std::size_t bin) const {
  const Bin& own = variable_.binning.bins[bin];
  QStringList parts;
  for (const double special : own.specials) parts.push_back(value_text(special));
  if (own.missing) parts.push_back(qs(Text::tr("missing")));
  return own.range && !parts.isEmpty() ? "+ " + parts.join(", ") : QString();
}

QRectF BinScene::tag_of(std::size_t bin) const {
  return tag_text(bin).isEmpty()
             ? QRectF()
             : boxed_text_rect(tag_text(bin), {column_of(bin).center().x(), bounds().top() + 14}, bounds());
}

std::optional<std::size_t> BinScene::bin_at(QPointF point) const {
  for (std::size_t i = 0; i < spans_.size(); ++i) {
    if (column_of(i).contains(point)) return i;
  }
  return std::nullopt;
}

std::optional<std::size_t> BinScene::cut_at(QPointF point) const {
  std::optional<std::size_t> nearest;
  double least = kGrabPixels;
  if (point.y() < bounds().top() - 22 || point.y() > bounds().bottom()) return nearest;
  for (std::size_t i = 0; i + 1 < variable_.binning.ordinary_count(); ++i) {
    const double distance = std::abs(point.x() - column_of(i).right());
    if (distance <= least) nearest = i;
    least = std::min(least, distance);
  }
  return nearest;
}

QString BinScene::readout_at(QPointF point) const {
  const auto bin = bin_at(point);
  if (!bin) return {};
  const auto line = [](const Text& name, Counts counts) {
    return qs(Text::tr("%1: %2 loans, %3 bad")
                  .with(name, Text::number(counts.total(), kCount), Text::number(counts.bad_rate(), percent())));
  };
  QString text = line(Text::tr("Bin %1").with(variable_.binning.label(*bin)), variable_.counts.train[*bin]);
  const double x = x_at(point.x());
  for (const CutAxis::FineClass& fine : classes_) {
    if (x < fine.from || x >= fine.to) continue;
    const Text low = Text::verbatim(value_text(fine.values.low).toStdString());
    text += '\n' + line(fine.values.low == fine.values.high
                            ? low
                            : Text::tr("%1 to %2").with(low, value_text(fine.values.high).toStdString()),
                        fine.counts);
  }
  return text;
}

void BinScene::paint_selection(QPainter& painter) const {
  for (std::size_t i = 0; i < spans_.size(); ++i) {
    if (!variable_.binning.bins[i].range) {
      painter.fillRect(column_of(i).adjusted(1, 0, -1, 0).intersected(column_of(i)), theme().window);
    }
    if (contains(marks.bins, i) || marks.drop_target == i) {
      painter.fillRect(column_of(i), faded(theme().accent, marks.drop_target == i ? 0.3 : 0.11));
    }
  }
}

void BinScene::paint_levels(QPainter& painter) const {
  const auto y_of = [&](double value) {
    return std::clamp(plot_->yAxis->coordToPixel(value), bounds().top(), bounds().bottom());
  };
  const double all = sum(variable_.counts.train).total();
  for (std::size_t i = 0; i < spans_.size(); ++i) {
    const Bin& bin = variable_.binning.bins[i];
    const QRectF room = bin.range ? column_of(i) : column_of(i).adjusted(5, 0, -5, 0);
    const Level level = level_of(i);
    if (spans_[i].high == 0 || is_missing(level.value)) continue;
    if (!is_missing(level.interval.low)) {
      painter.fillRect(
          QRectF(QPointF(room.left(), y_of(level.interval.high)), QPointF(room.right(), y_of(level.interval.low))),
          faded(theme().text, 0.11));
    }
    const QColor ink = bin.woe_override ? theme().warning : theme().text;
    const double y = y_of(level.value);
    painter.setPen(QPen(ink, 2.2, bin.woe_override ? Qt::DashLine : Qt::SolidLine, Qt::FlatCap));
    painter.drawLine(QPointF(room.left(), y), QPointF(room.right(), y));
    const QString text = shown(level.value, as_woe_ ? fixed(2) : percent()) + (bin.woe_override ? " *" : "");
    if (painter.fontMetrics().horizontalAdvance(text) < room.width()) {
      draw_boxed_text(painter, text, {room.center().x(), y - 11}, bounds(), ink, Qt::transparent);
    }
    if (bin.range) continue;
    const QString share =
        qs(Text::tr("%1\nof loans").with(Text::number(variable_.counts.train[i].total() / all, percent())));
    draw_boxed_text(painter, share, {room.center().x(), y > room.center().y() ? room.top() : room.bottom()}, bounds(),
                    theme().muted, Qt::transparent);
  }
}

void BinScene::paint_cuts(QPainter& painter) const {
  const QRectF whole = plot_->viewport();
  const double top = bounds().top();
  const std::vector<double> cuts = variable_.binning.cuts();
  std::vector<std::size_t> order(cuts.size());
  std::iota(order.begin(), order.end(), 0);
  // The label of the selected or hovered cut is placed first, so it is never the one left out for overlapping.
  const auto active = [&](std::size_t i) { return marks.cut == i || marks.hovered_cut == i; };
  std::ranges::stable_partition(order, active);
  std::vector<QRectF> taken;
  for (const std::size_t i : order) {
    const double x = column_of(i).right();
    painter.setPen(QPen(theme().accent, active(i) ? 2.6 : 1.2));
    painter.drawLine(QPointF(x, top - 3), QPointF(x, bounds().bottom()));
    const QPointF centre(x, top - 11);
    const QRectF text_box = boxed_text_rect(value_text(cuts[i]), centre, whole);
    if (std::ranges::any_of(taken, [&](const QRectF& other) { return other.intersects(text_box); })) continue;
    const bool chosen = marks.cut == i;
    taken.push_back(draw_boxed_text(painter, value_text(cuts[i]), centre, whole,
                                    chosen ? theme().on_accent : theme().text,
                                    chosen ? theme().accent : theme().selection));
  }
  if (marks.best_split) {
    const double x = pixel_of(split_x_);
    painter.setPen(QPen(theme().accent, 1.2, Qt::DashLine));
    painter.drawLine(QPointF(x, top), QPointF(x, bounds().bottom()));
    draw_boxed_text(painter, qs(Text::tr("best split: %1").with(value_text(*marks.best_split).toStdString())),
                    {x, bounds().bottom() - 12}, bounds(), theme().accent, theme().surface);
  }
  for (std::size_t i = 0; i < spans_.size(); ++i) {
    if (!tag_of(i).isEmpty()) {
      draw_boxed_text(painter, tag_text(i), tag_of(i).center(), bounds(), theme().surface, theme().muted);
    }
  }
}

void BinScene::paint_note(QPainter& painter) const {
  if (!marks.note.isEmpty()) {
    draw_boxed_text(painter, marks.note, marks.pointer + QPointF(0, 38), plot_->viewport(), theme().surface,
                    faded(theme().text, 0.88));
  }
}

}  // namespace scorewright::ui
