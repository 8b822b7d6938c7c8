#pragma once

#include <QRectF>
#include <QString>
#include <optional>
#include <vector>

#include "core/methods/binning/variable.h"
#include "ui/editor/cut_axis.h"

class QPainter;

namespace scorewright::ui {

class Plot;

/// What the bin plot shows, and where: fine classes behind, each bin's rate or WoE with its band, the cuts, and to
/// the right the bins of missing and special values. It draws, and leaves the pointer and the keys to `BinPlot`.
class BinScene {
 public:
  explicit BinScene(Plot* plot);

  /// The selection, hover and drag state to draw.
  struct Marks {
    std::vector<std::size_t> bins;
    std::optional<std::size_t> cut;
    std::optional<std::size_t> hovered_cut;
    std::optional<double> best_split;
    std::optional<std::size_t> drop_target;
    /// Text that follows the pointer: a read-out, or the name of what is being dragged.
    QString note;
    QPointF pointer;
  };
  Marks marks;

  /// `rescale` is false during a drag, so that the axes hold still.
  void show(const VariableFigures& variable, const CutAxis& axis, bool as_woe, bool rescale);
  [[nodiscard]] const Binning& binning() const { return variable_.binning; }

  [[nodiscard]] QRectF bounds() const;
  [[nodiscard]] double pixel_of(double x) const;
  [[nodiscard]] double x_at(double pixel) const;
  [[nodiscard]] QRectF column_of(std::size_t bin) const;
  /// The tag of an ordinary bin that has taken in missing or special values; empty for any other.
  [[nodiscard]] QRectF tag_of(std::size_t bin) const;
  [[nodiscard]] std::optional<std::size_t> bin_at(QPointF point) const;
  [[nodiscard]] std::optional<std::size_t> cut_at(QPointF point) const;
  [[nodiscard]] QString readout_at(QPointF point) const;

 private:
  struct Level {
    double value = 0;
    Interval interval;
  };

  void set_axes(const CutAxis& axis, bool rescale);
  void add_bars();
  [[nodiscard]] Level level_of(std::size_t bin) const;
  [[nodiscard]] QString value_text(double value) const;
  [[nodiscard]] QString tag_text(std::size_t bin) const;
  void paint_selection(QPainter& painter) const;
  void paint_levels(QPainter& painter) const;
  void paint_cuts(QPainter& painter) const;
  void paint_note(QPainter& painter) const;

  Plot* plot_;
  VariableFigures variable_;
  WoeTable woe_;
  bool as_woe_ = false;
  std::vector<CutAxis::FineClass> classes_;
  std::vector<Range> spans_;  ///< Of each bin along the axis; empty for one that is not drawn.
  double split_x_ = 0;
  double right_end_ = 1;
};

}  // namespace scorewright::ui
