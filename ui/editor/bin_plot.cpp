#include "ui/editor/bin_plot.h"

#include <QKeyEvent>
#include <QMouseEvent>
#include <QResizeEvent>
#include <QShowEvent>
#include <utility>

#include "core/base/strings.h"
#include "ui/plots/plot.h"
#include "ui/theme/language.h"
#include "ui/theme/theme.h"

namespace scorewright::ui {
namespace {

constexpr double kSnapPixels = 4;
constexpr double kDragStartPixels = 3;

}  // namespace

BinPlot::BinPlot() : plot_(new Plot(this)), scene_(plot_) {
  setAccessibleName(tr("Bin plot"));
  setAccessibleDescription(
      tr("Drag a cut to move it, and double-click to split. The arrow keys nudge the selected cut."));
  connect(ThemeNotifier::instance(), &ThemeNotifier::changed, this, &BinPlot::redraw);
}

void BinPlot::set_variable(const VariableFigures& variable, const std::shared_ptr<const Tally>& values) {
  if (variable.name != variable_.name || variable.binning.bins.size() != variable_.binning.bins.size()) {
    scene_.marks = {};
    drag_ = Drag::None;
  }
  const std::vector<double> cuts = variable.binning.cuts();
  // An axis by value reaches to the outermost cuts.
  const bool ends_may_move = by_value_ && !dragging_cut() && cuts != variable_.binning.cuts();
  variable_ = variable;
  if (std::exchange(values_, values) != values || ends_may_move) {
    axis_.emplace(values_, by_value_, cuts);
  }
  redraw();
}

void BinPlot::set_view(bool by_value, bool as_woe) {
  by_value_ = by_value;
  as_woe_ = as_woe;
  if (values_) axis_.emplace(values_, by_value_, variable_.binning.cuts());
  redraw();
}

void BinPlot::set_selection(const std::vector<std::size_t>& bins, std::optional<double> best_split) {
  if (scene_.marks.bins == bins && scene_.marks.best_split == best_split) return;
  scene_.marks.bins = bins;
  scene_.marks.best_split = best_split;
  if (!bins.empty()) scene_.marks.cut.reset();
  redraw();
}

void BinPlot::set_drop_target(std::optional<std::size_t> bin) {
  if (std::exchange(scene_.marks.drop_target, bin) != bin) plot_->replot();
}

void BinPlot::select_cut(std::optional<std::size_t> cut) {
  scene_.marks.cut = cut;
  plot_->replot();
  emit bins_clicked({});
}

void BinPlot::select_next_cut(bool forward) {
  const std::size_t count = variable_.binning.cuts().size();
  if (count == 0) return;
  const std::size_t from = selected_cut().value_or(forward ? count - 1 : 0);
  setFocus();
  select_cut((from + (forward ? 1 : count - 1)) % count);
}

void BinPlot::nudge(bool right, bool finely) {
  const auto cut = selected_cut();
  if (!cut || !axis_) {
    select_next_cut(right);
  } else if (const auto value = axis_->nudge(variable_.binning.cuts()[*cut], right, finely, limits_of(*cut))) {
    emit cut_nudged(*cut, *value);
  }
}

void BinPlot::redraw() {
  if (axis_ && isVisible()) scene_.show(variable_, *axis_, as_woe_, !dragging_cut());
}

QPoint BinPlot::point_at(double value) const {
  return QPointF(scene_.pixel_of(axis_ ? axis_->x_of(value) : 0), scene_.bounds().center().y()).toPoint();
}

Range BinPlot::limits_of(std::size_t cut) const {
  const std::vector<Bin>& bins = variable_.binning.bins;
  return {.low = bins[cut].range.value_or(Range()).low, .high = bins[cut + 1].range.value_or(Range()).high};
}

std::optional<double> BinPlot::snapped(QPointF point, Range limits) const {
  const double x = scene_.x_at(point.x());
  return axis_ ? axis_->snap(x, scene_.x_at(point.x() + kSnapPixels) - x, limits) : std::nullopt;
}

std::optional<std::size_t> BinPlot::extras_at(QPointF point) const {
  for (std::size_t i = 0; i < scene_.binning().bins.size(); ++i) {
    if ((scene_.binning().bins[i].range ? scene_.tag_of(i) : scene_.column_of(i)).contains(point)) return i;
  }
  return std::nullopt;
}

void BinPlot::showEvent(QShowEvent* /*event*/) { redraw(); }

void BinPlot::resizeEvent(QResizeEvent* /*event*/) { redraw(); }

void BinPlot::click_bin(std::size_t bin, Qt::KeyboardModifiers modifiers) {
  std::vector<std::size_t> bins = scene_.marks.bins;
  if (modifiers.testFlag(Qt::ShiftModifier) && !bins.empty()) {
    const std::size_t first = std::min(bins.front(), bin);
    bins.resize(std::max(bins.back(), bin) - first + 1);
    std::iota(bins.begin(), bins.end(), first);
  } else if (!modifiers.testFlag(Qt::ControlModifier)) {
    bins = {bin};
  } else if (std::erase(bins, bin) == 0) {
    bins.insert(std::ranges::upper_bound(bins, bin), bin);
  }
  emit bins_clicked(bins);
}

void BinPlot::mousePressEvent(QMouseEvent* event) {
  if (!axis_ || dragging_cut()) return;
  const QPointF point = event->position();
  const bool left = event->button() == Qt::LeftButton;
  const auto extras = extras_at(point);
  const auto cut = extras ? std::nullopt : scene_.cut_at(point);
  pressed_at_ = point;
  moved_ = false;
  scene_.marks.note.clear();
  if (cut) {
    select_cut(cut);
    cut_at_press_ = variable_.binning.cuts()[*cut];
  } else if (const auto bin = scene_.bin_at(point); bin && (left || !contains(scene_.marks.bins, *bin))) {
    click_bin(*bin, event->modifiers());
  }
  drag_ = !left ? Drag::None : cut ? Drag::Cut : extras ? Drag::Extras : Drag::None;
  dragged_ = cut.value_or(extras.value_or(0));
}

void BinPlot::hover(QPointF point) {
  const auto extras = extras_at(point);
  const auto cut = extras ? std::nullopt : scene_.cut_at(point);
  setCursor(cut ? Qt::SplitHCursor : extras ? Qt::OpenHandCursor : Qt::ArrowCursor);
  scene_.marks.note = cut ? QString() : scene_.readout_at(point);
  if (std::exchange(scene_.marks.hovered_cut, cut) != cut) plot_->replot();
}

void BinPlot::mouseMoveEvent(QMouseEvent* event) {
  const QPointF point = scene_.marks.pointer = event->position();
  moved_ = moved_ || (point - pressed_at_).manhattanLength() >= kDragStartPixels;
  if (drag_ == Drag::None) {
    hover(point);
  } else if (moved_ && drag_ == Drag::Cut) {
    const auto value = snapped(point, limits_of(dragged_));
    if (value && *value != variable_.binning.cuts()[dragged_]) emit cut_dragged(dragged_, *value);
  } else if (moved_) {
    const auto onto = scene_.bin_at(point);
    setCursor(Qt::ClosedHandCursor);
    scene_.marks.note = onto == dragged_ ? QString()
                        : onto           ? tr("Drop to join bin %1").arg(*onto + 1)
                                         : tr("Drop to give them bins of their own");
    set_drop_target(onto == dragged_ ? std::nullopt : onto);
  }
  plot_->layer("overlay")->replot();
}

void BinPlot::mouseReleaseEvent(QMouseEvent* event) {
  if (event->button() != Qt::LeftButton) return;
  const Drag drag = std::exchange(drag_, Drag::None);
  scene_.marks.note.clear();
  set_drop_target(std::nullopt);
  if (drag == Drag::Cut) {
    const double value = variable_.binning.cuts()[dragged_];
    emit cut_dropped(dragged_, value == cut_at_press_ ? std::nullopt : std::optional(value));
  } else if (const auto onto = scene_.bin_at(event->position()); drag == Drag::Extras && moved_ && onto != dragged_) {
    emit extras_dropped(dragged_, onto);
  }
}

void BinPlot::mouseDoubleClickEvent(QMouseEvent* event) {
  const std::size_t bin = scene_.bin_at(event->position()).value_or(SIZE_MAX);
  if (event->button() != Qt::LeftButton || bin >= variable_.binning.ordinary_count() ||
      scene_.cut_at(event->position())) {
    mousePressEvent(event);
  } else if (const auto value = snapped(event->position(), variable_.binning.bins[bin].range.value_or(Range()))) {
    emit split_asked(*value);
  }
}

void BinPlot::keyPressEvent(QKeyEvent* event) {
  if (event->key() == Qt::Key_Escape) {
    set_drop_target(std::nullopt);
    if (std::exchange(drag_, Drag::None) == Drag::Cut) emit cut_dropped(dragged_, std::nullopt);
    select_cut(std::nullopt);
  } else if ((event->key() == Qt::Key_Left || event->key() == Qt::Key_Right) && drag_ == Drag::None) {
    nudge(event->key() == Qt::Key_Right, event->modifiers().testFlag(Qt::ShiftModifier));
  } else {
    QWidget::keyPressEvent(event);
  }
}

void BinPlot::leaveEvent(QEvent* /*event*/) {
  scene_.marks.note.clear();
  scene_.marks.hovered_cut.reset();
  plot_->replot();
}

}  // namespace scorewright::ui
