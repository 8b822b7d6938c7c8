#pragma once

#include <QWidget>
#include <memory>
#include <optional>

#include "ui/editor/bin_scene.h"

namespace scorewright::ui {

/// The bins of a numeric variable, edited with the mouse and the keyboard. It only emits requests for edits, and shows
/// what it is given.
class BinPlot : public QWidget {
  Q_OBJECT
 public:
  BinPlot();

  /// `values` are the training sample's ordinary values, and must not be empty.
  void set_variable(const VariableFigures& variable, const std::shared_ptr<const Tally>& values);
  void set_view(bool by_value, bool as_woe);
  void set_selection(const std::vector<std::size_t>& bins, std::optional<double> best_split);
  void set_drop_target(std::optional<std::size_t> bin);

  [[nodiscard]] std::optional<std::size_t> selected_cut() const { return scene_.marks.cut; }
  void select_cut(std::optional<std::size_t> cut);
  /// Selects the cut after or before the selected one, going round.
  void select_next_cut(bool forward);
  void nudge(bool right, bool finely);
  [[nodiscard]] bool dragging_cut() const { return drag_ == Drag::Cut; }

  [[nodiscard]] const BinScene& scene() const { return scene_; }
  /// In this widget: where a cut at `value` would be.
  [[nodiscard]] QPoint point_at(double value) const;

 signals:
  void cut_dragged(std::size_t cut, double value);
  /// The drag is over. There is no value if the cut is back where it was, or the drag was given up.
  void cut_dropped(std::size_t cut, std::optional<double> value);
  void cut_nudged(std::size_t cut, double value);
  void split_asked(double value);
  void bins_clicked(const std::vector<std::size_t>& bins);
  /// The missing or special values of a bin were dropped on another bin, or outside all.
  void extras_dropped(std::size_t from, std::optional<std::size_t> onto);

 protected:
  void showEvent(QShowEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;
  void mouseDoubleClickEvent(QMouseEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;
  void leaveEvent(QEvent* event) override;

 private:
  enum class Drag : std::uint8_t { None, Cut, Extras };

  void redraw();
  [[nodiscard]] Range limits_of(std::size_t cut) const;
  [[nodiscard]] std::optional<double> snapped(QPointF point, Range limits) const;
  [[nodiscard]] std::optional<std::size_t> extras_at(QPointF point) const;
  void click_bin(std::size_t bin, Qt::KeyboardModifiers modifiers);
  void hover(QPointF point);

  Plot* plot_;
  BinScene scene_;
  VariableFigures variable_;
  std::shared_ptr<const Tally> values_;
  std::optional<CutAxis> axis_;
  bool by_value_ = false;
  bool as_woe_ = false;

  Drag drag_ = Drag::None;
  std::size_t dragged_ = 0;
  QPointF pressed_at_;
  bool moved_ = false;
  double cut_at_press_ = 0;
};

}  // namespace scorewright::ui
