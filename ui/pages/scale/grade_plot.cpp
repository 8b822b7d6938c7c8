#include "ui/pages/scale/grade_plot.h"

#include <QInputEvent>
#include <QKeyEvent>
#include <QMouseEvent>
#include <algorithm>

namespace scorewright::ui {
namespace {

constexpr int kGrabPixels = 7;
constexpr int kDragStartPixels = 3;

bool is_free(const QInputEvent* event) { return event->modifiers().testFlag(Qt::ShiftModifier); }

}  // namespace

GradePlot::GradePlot() : ChartView(tr("Grade plot")) {
  setAccessibleDescription(
      tr("Drag a boundary to move it, and double-click to add one. The arrow keys nudge the selected one."));
}

void GradePlot::set_scale(Scale scale) {
  if (scale.boundaries.size() != scale_.boundaries.size()) {
    selected_.reset();
    drag_.reset();
  }
  scale_ = std::move(scale);
  select(selected_);
}

void GradePlot::select(std::optional<std::size_t> boundary) {
  selected_ = boundary;
  Chart marked = scale_.chart;
  if (boundary) marked.markers.at(*boundary).strong = true;
  set_chart(std::move(marked));
}

void GradePlot::select_next(bool forward) {
  const std::size_t count = scale_.boundaries.size();
  if (count == 0) return;
  setFocus();
  select((selected_.value_or(forward ? count - 1 : 0) + (forward ? 1 : count - 1)) % count);
}

Range GradePlot::room_of(std::size_t boundary) const {
  const std::vector<double>& all = scale_.boundaries;
  return {.low = boundary > 0 ? all[boundary - 1] : scale_.scores.low,
          .high = boundary + 1 < all.size() ? all[boundary + 1] : scale_.scores.high + 1 / scale_.units};
}

std::optional<double> GradePlot::snapped(double score, Range room, bool freely) const {
  const double first = std::round(room.low * scale_.units) + 1;
  const double last = std::round(room.high * scale_.units) - 1;
  if (first > last) return std::nullopt;
  std::optional<double> nearest;
  for (const double step : scale_.steps) {
    const bool fits = step >= first / scale_.units && step <= last / scale_.units;
    if (!freely && fits && std::abs(step - score) < std::abs(nearest.value_or(kInfinity) - score)) nearest = step;
  }
  return nearest.value_or(std::clamp(std::round(score * scale_.units), first, last) / scale_.units);
}

std::optional<double> GradePlot::place_near(double score, bool freely) const {
  Range room{.low = scale_.scores.low, .high = scale_.scores.high + 1 / scale_.units};
  for (const double boundary : scale_.boundaries) {
    room = boundary <= score ? Range{.low = std::max(room.low, boundary), .high = room.high}
                             : Range{.low = room.low, .high = std::min(room.high, boundary)};
  }
  return snapped(score, room, freely);
}

void GradePlot::nudge(bool right, bool finely) {
  if (!selected_) {
    select_next(right);
    return;
  }
  const std::size_t boundary = *selected_;
  const double from = scale_.boundaries[boundary];
  const Range room = room_of(boundary);
  const Range side = right ? Range{.low = from, .high = room.high} : Range{.low = room.low, .high = from};
  if (const auto score = snapped(from, side, finely)) emit nudged(boundary, *score);
}

std::optional<std::size_t> GradePlot::boundary_at(QPoint point) const {
  std::optional<std::size_t> nearest;
  int least = kGrabPixels + 1;
  for (std::size_t i = 0; i < scale_.boundaries.size(); ++i) {
    const int distance = std::abs(point_at(scale_.boundaries[i]).x() - point.x());
    if (distance >= least) continue;
    least = distance;
    nearest = i;
  }
  return nearest;
}

void GradePlot::mousePressEvent(QMouseEvent* event) {
  if (drag_) return;
  const auto boundary = boundary_at(event->pos());
  select(boundary);
  if (boundary && event->button() == Qt::LeftButton) {
    drag_ = Drag{.boundary = *boundary, .from = scale_.boundaries[*boundary], .pressed_at = event->pos().x()};
  } else {
    ChartView::mousePressEvent(event);
  }
}

void GradePlot::mouseMoveEvent(QMouseEvent* event) {
  if (!drag_) {
    const bool on_boundary = boundary_at(event->pos()).has_value();
    setCursor(on_boundary ? Qt::SplitHCursor : Qt::ArrowCursor);
    on_boundary ? leaveEvent(event) : ChartView::mouseMoveEvent(event);
    return;
  }
  drag_->moved = drag_->moved || std::abs(event->pos().x() - drag_->pressed_at) >= kDragStartPixels;
  const Drag drag = *drag_;
  const auto score = snapped(x_under(event->position()), room_of(drag.boundary), is_free(event));
  if (drag.moved && score && *score != scale_.boundaries[drag.boundary]) emit dragged(drag.boundary, *score);
}

void GradePlot::mouseReleaseEvent(QMouseEvent* event) {
  if (event->button() != Qt::LeftButton) return;
  if (const auto drag = std::exchange(drag_, std::nullopt)) {
    const double score = scale_.boundaries[drag->boundary];
    emit dropped(drag->boundary, score == drag->from ? std::nullopt : std::optional(score));
  }
}

void GradePlot::mouseDoubleClickEvent(QMouseEvent* event) {
  const auto x = x_at(mapToGlobal(event->pos()));
  if (!x || !scale_.editable || event->button() != Qt::LeftButton || boundary_at(event->pos())) {
    mousePressEvent(event);
  } else if (const auto score = place_near(*x, is_free(event))) {
    emit split_asked(*score);
  }
}

void GradePlot::keyPressEvent(QKeyEvent* event) {
  if (event->key() == Qt::Key_Escape) {
    if (const auto drag = std::exchange(drag_, std::nullopt)) emit dropped(drag->boundary, std::nullopt);
    select(std::nullopt);
  } else if ((event->key() == Qt::Key_Left || event->key() == Qt::Key_Right) && !drag_) {
    nudge(event->key() == Qt::Key_Right, is_free(event));
  } else {
    ChartView::keyPressEvent(event);
  }
}

}  // namespace scorewright::ui
