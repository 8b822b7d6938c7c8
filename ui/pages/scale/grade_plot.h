#pragma once

#include <optional>
#include <vector>

#include "core/methods/binning/binning.h"
#include "ui/plots/chart_view.h"

namespace scorewright::ui {

/// The grades on the isotonic curve, whose boundaries move with the pointer and the keys. It only asks for edits.
class GradePlot : public ChartView {
  Q_OBJECT
 public:
  struct Scale {
    Chart chart;
    std::vector<double> boundaries;  ///< Ascending. None if they cannot be moved.
    std::vector<double> steps;       ///< The scores at which the curve's steps begin.
    Range scores;                    ///< The least and the greatest.
    double units = 1;                ///< Possible scores in one point.
    bool editable = true;
  };

  GradePlot();
  void set_scale(Scale scale);
  [[nodiscard]] std::optional<std::size_t> selected() const { return selected_; }
  void select(std::optional<std::size_t> boundary);
  /// Selects the boundary after or before the selected one, going round.
  void select_next(bool forward);
  /// To the next step of the curve, or finely by the least possible.
  void nudge(bool right, bool finely);
  /// The place for a new boundary in a grade: the step nearest to `score`, or else that score itself.
  [[nodiscard]] std::optional<double> place_near(double score, bool freely) const;

 signals:
  void dragged(std::size_t boundary, double score);
  /// There is no score if the boundary is back where it was, or the drag was given up.
  void dropped(std::size_t boundary, std::optional<double> score);
  void nudged(std::size_t boundary, double score);
  void split_asked(double score);

 protected:
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;
  void mouseDoubleClickEvent(QMouseEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;

 private:
  [[nodiscard]] std::optional<std::size_t> boundary_at(QPoint point) const;
  /// The open range between a boundary's neighbours.
  [[nodiscard]] Range room_of(std::size_t boundary) const;
  [[nodiscard]] std::optional<double> snapped(double score, Range room, bool freely) const;

  struct Drag {
    std::size_t boundary = 0;
    double from = 0;
    int pressed_at = 0;
    bool moved = false;
  };

  Scale scale_;
  std::optional<std::size_t> selected_;
  std::optional<Drag> drag_;
};

}  // namespace scorewright::ui
