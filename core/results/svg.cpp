#include "core/results/svg.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <numbers>
#include <utility>

#include "core/base/strings.h"
#include "core/results/chart_scales.h"
#include "core/results/svg_canvas.h"

namespace scorewright {
namespace {

using Kind = Series::Kind;
using Anchor = SvgCanvas::Anchor;

constexpr double kLine = 14;
constexpr double kBandHead = 16;
constexpr double kSlantDegrees = 35;

struct Tick {
  double value = 0;
  std::string label;
};

/// An axis on the picture. What lies beyond its range is drawn at its end.
struct AxisScale {
  const Axis* axis = nullptr;
  AxisRange range;
  double from = 0;
  double to = 0;
  std::vector<Tick> ticks;

  [[nodiscard]] double pixel(double value) const {
    value = std::clamp(value, range.low, range.high);
    return from + (to - from) * (axis->logarithmic ? std::log(value / range.low) / std::log(range.high / range.low)
                                                   : (value - range.low) / (range.high - range.low));
  }
  [[nodiscard]] double widest_label() const {
    double widest = 0;
    for (const Tick& tick : ticks) widest = std::max(widest, SvgCanvas::width_of(tick.label));
    return widest;
  }
};

class Drawing {
 public:
  Drawing(const Chart& chart, double width, double height, const Language& language)
      : chart_(&chart), language_(&language), width_(width), height_(height) {
    lay_out(draw_legend());
    draw_bands();
    draw_axes();
    draw_heat();
    std::map<double, double> stacked;
    for (const Series& series : chart.series) {
      if (series.kind == Kind::Bars || series.kind == Kind::Spans) draw_bars(series, stacked);
    }
    for (const Series& series : chart.series) {
      if (series.kind != Kind::Bars && series.kind != Kind::Spans) draw_curve(series);
    }
    draw_markers();
  }

  [[nodiscard]] const SvgCanvas& canvas() const { return canvas_; }

 private:
  [[nodiscard]] std::string words(const Text& text) const { return text.str(*language_); }

  [[nodiscard]] Point at(double x, double y, bool second = false) const {
    if (chart_->sideways) return {.x = horizontal_.pixel(y), .y = vertical_.pixel(x)};
    return {.x = horizontal_.pixel(x), .y = (second && chart_->second_y ? second_ : vertical_).pixel(y)};
  }

  /// Returns the height that it takes.
  double draw_legend() {
    Point place{.x = 4, .y = kLine / 2};
    bool any = false;
    for (const Series& series : chart_->series) {
      if (series.name.empty()) continue;
      const std::string name = SvgCanvas::elided(words(series.name), 220);
      const double width = SvgCanvas::width_of(name) + 24;
      if (std::exchange(any, true) && place.x + width > width_ + 14) place = {.x = 4, .y = place.y + kLine};
      const Paint paint{.colour = palette::of(series.tone, series.shade)};
      if (series.kind == Kind::Bars || series.kind == Kind::Area) {
        canvas_.box({.x = place.x + 3, .y = place.y - 4}, {.x = place.x + 13, .y = place.y + 4},
                    {.colour = paint.colour, .opacity = 0.8});
      } else if (series.kind == Kind::Points) {
        canvas_.dot({.x = place.x + 9, .y = place.y}, paint);
      } else {
        canvas_.line(place, {.x = place.x + 14, .y = place.y}, paint, 1.8, series.dashed);
      }
      canvas_.text({.x = place.x + 18, .y = place.y}, name, {.anchor = Anchor::Start, .colour = palette::kText});
      place.x += width;
    }
    return any ? place.y + kLine : 6;
  }

  /// `most` ticks of numbers, or one for each category, whose labels are at most `room` wide.
  [[nodiscard]] AxisScale scale_for(const Axis& axis, AxisRange range, double most, double room) const {
    AxisScale scale{.axis = &axis, .range = range};
    const auto add = [&](double value, double step) {
      // The headroom above a chart of rates gets no ticks over 100%.
      if (!chart_->bands.empty() && axis.format.style == Style::Percent && value > 1 + 1e-9) return;
      if (value < range.low - 1e-9 * step || value > range.high + 1e-9 * step) return;
      scale.ticks.push_back(
          {.value = value, .label = format_number(value, tick_format(value, step, axis.format), language_->marks)});
    };
    if (!axis.categories.empty()) {
      for (const Text& category : axis.categories) {
        scale.ticks.push_back(
            {.value = static_cast<double>(scale.ticks.size()), .label = SvgCanvas::elided(words(category), room)});
      }
    } else if (axis.logarithmic) {
      for (const double tick : logarithmic_ticks(range)) add(tick, tick);
    } else {
      const double step = tick_step(range.high - range.low, std::clamp(most, 2.0, 10.0), axis.format);
      const std::vector<double> dates = axis.format == kDate ? calendar_ticks(range, step) : std::vector<double>();
      for (const double date : dates) add(date, step);
      for (int i = 0; i <= 11 && dates.empty(); ++i) add((std::floor(range.low / step) + i) * step + 0.0, step);
    }
    return scale;
  }

  void lay_out(double top) {
    const ChartRanges ranges = ranges_of(*chart_, chart_->bands.empty() ? 0 : kBandHead / (height_ - top - 60));
    const Axis& horizontal = chart_->sideways ? chart_->y : chart_->x;
    const Axis& vertical = chart_->sideways ? chart_->x : chart_->y;
    const AxisRange horizontal_range = chart_->sideways ? ranges.y : ranges.x;
    const double rows = (height_ - top - 36) / 24;
    vertical_ = scale_for(vertical, chart_->sideways ? ranges.x : ranges.y, rows, 0.36 * width_);
    if (chart_->second_y) second_ = scale_for(*chart_->second_y, ranges.second_y, rows, 0);

    double left = (vertical.title.empty() ? 2 : kLine + 4) + vertical_.widest_label() + 6;
    const double right = width_ - (chart_->second_y             ? kLine + 10 + second_.widest_label()
                                   : horizontal.format == kDate ? 28
                                                                : 16);
    const double label = scale_for(horizontal, horizontal_range, 5, 0).widest_label();
    horizontal_ = scale_for(horizontal, horizontal_range, (right - left) / (label + 14), 110);
    slanted_ =
        !horizontal.categories.empty() &&
        horizontal_.widest_label() > std::max((right - left) / static_cast<double>(horizontal_.ticks.size()) - 4, 20.0);
    const double angle = kSlantDegrees * std::numbers::pi / 180;
    for (const Tick& tick : horizontal_.ticks) {
      if (!slanted_) break;
      const double share = (tick.value + 0.5) / static_cast<double>(horizontal_.ticks.size());
      left = std::max(left, (SvgCanvas::width_of(tick.label) * std::cos(angle) - share * right) / (1 - share));
    }
    const double bottom = height_ - (horizontal.title.empty() ? 0 : kLine + 2) - kLine - 4 -
                          (slanted_ ? horizontal_.widest_label() * std::sin(angle) : 0);

    const bool downwards = chart_->sideways || !chart_->heat.empty();
    horizontal_.from = left;
    horizontal_.to = right;
    vertical_.from = second_.from = downwards ? top : bottom;
    vertical_.to = second_.to = downwards ? bottom : top;
    top_ = top;
    bottom_ = bottom;
  }

  void draw_vertical_axis(const AxisScale& scale, bool on_left) {
    double last = -kInfinity;
    for (const Tick& tick : scale.ticks) {
      const double y = scale.pixel(tick.value);
      if (std::abs(y - last) < 10.5) continue;
      last = y;
      if (on_left && scale.axis->categories.empty()) {
        canvas_.line({.x = horizontal_.from, .y = y}, {.x = horizontal_.to, .y = y}, {.colour = palette::kGrid});
      }
      canvas_.text({.x = on_left ? horizontal_.from - 5 : horizontal_.to + 5, .y = y}, tick.label,
                   {.anchor = on_left ? Anchor::End : Anchor::Start});
    }
    canvas_.text({.x = on_left ? kLine / 2 : width_ - kLine / 2, .y = (top_ + bottom_) / 2},
                 SvgCanvas::elided(words(scale.axis->title), bottom_ + top_), {.degrees = on_left ? -90.0 : 90.0});
  }

  void draw_axes() {
    draw_vertical_axis(vertical_, true);
    if (chart_->second_y) draw_vertical_axis(second_, false);
    const double least_gap = slanted_ ? 17 : horizontal_.widest_label() + 3;
    double last = -kInfinity;
    for (const Tick& tick : horizontal_.ticks) {
      const double x = horizontal_.pixel(tick.value);
      if (x - last < least_gap) continue;
      last = x;
      if (horizontal_.axis->categories.empty() && chart_->bands.empty()) {
        canvas_.line({.x = x, .y = top_}, {.x = x, .y = bottom_}, {.colour = palette::kGrid});
      }
      canvas_.text({.x = x + (slanted_ ? 3 : 0), .y = bottom_ + 10}, tick.label,
                   {.anchor = slanted_ ? Anchor::End : Anchor::Middle, .degrees = slanted_ ? -kSlantDegrees : 0});
    }
    canvas_.line({.x = horizontal_.from, .y = bottom_}, {.x = horizontal_.to, .y = bottom_},
                 {.colour = palette::kFaint});
    canvas_.text({.x = (horizontal_.from + horizontal_.to) / 2, .y = height_ - kLine / 2},
                 SvgCanvas::elided(words(horizontal_.axis->title), horizontal_.to - horizontal_.from), {});
  }

  void draw_bands() {
    for (bool tinted = true; const Band& band : chart_->bands) {
      const Point corner{.x = horizontal_.pixel(band.from), .y = top_};
      const double right = horizontal_.pixel(band.to);
      if (std::exchange(tinted, !tinted)) {
        canvas_.box(corner, {.x = right, .y = bottom_}, {.colour = palette::kAccent, .opacity = 0.05});
      }
      canvas_.box(
          corner, {.x = right, .y = top_ + kBandHead},
          band.flagged ? Paint{.colour = palette::kWarningTint} : Paint{.colour = palette::kAccent, .opacity = 0.1});
      if (right - corner.x < 7) continue;
      canvas_.text({.x = (corner.x + right) / 2, .y = top_ + kBandHead / 2},
                   SvgCanvas::elided(words(band.label), right - corner.x),
                   {.colour = band.flagged ? palette::kWarning : palette::kText, .bold = true});
    }
  }

  void draw_heat() {
    for (std::size_t row = 0; row < chart_->heat.size(); ++row) {
      for (std::size_t column = 0; column < chart_->heat[row].size(); ++column) {
        const double value = chart_->heat[row][column];
        const auto x = static_cast<double>(column);
        const auto y = static_cast<double>(row);
        const Point corner = at(x - 0.485, y - 0.47);
        const Point opposite = at(x + 0.485, y + 0.47);
        if (contains(chart_->framed, row * chart_->heat[row].size() + column)) {
          canvas_.line(std::array{corner, Point{opposite.x, corner.y}, opposite, Point{corner.x, opposite.y}, corner},
                       {}, 1);
        }
        if (is_missing(value)) continue;
        canvas_.box(corner, opposite,
                    {.colour = value < 0 ? palette::kBad : palette::kTrain,
                     .opacity = 0.04 + 0.8 * std::min(std::abs(value), 1.0)});
        const std::string label = format_number(value, chart_->heat_format, language_->marks);
        if (opposite.x - corner.x < SvgCanvas::width_of(label) || opposite.y - corner.y < 10) continue;
        canvas_.text(at(x, y), label, {.colour = std::abs(value) > 0.7 ? palette::kSurface : palette::kText});
      }
    }
  }

  void draw_bars(const Series& series, std::map<double, double>& stacked) {
    const double half = bar_width(*chart_, series) / 2;
    for (std::size_t i = 0; i < series.x.size(); ++i) {
      const bool floats = series.kind == Kind::Spans && !series.low.empty();
      const double base = floats ? series.low[i] : stacked[series.x[i]];
      const double end = floats ? series.high[i] : base + series.y[i];
      if (is_missing(end) || end == base) continue;
      stacked[series.x[i]] = end;
      canvas_.box(at(series.x[i] - half, base, series.second_axis), at(series.x[i] + half, end, series.second_axis),
                  {.colour = palette::of(series.tone, series.shade), .opacity = 0.8});
    }
  }

  void draw_curve(const Series& series) {
    const Paint paint{.colour = palette::of(series.tone, series.shade)};
    std::vector<Point> run;
    const auto finish_run = [&] {
      if (series.kind != Kind::Points) {
        canvas_.line(run, paint, series.tone == Tone::Reference ? 1 : 1.6, series.dashed);
      }
      if (series.kind == Kind::Area && !run.empty()) {
        const double base = at(0, 0, series.second_axis).y;
        run.insert(run.end(), {Point{.x = run.back().x, .y = base}, Point{.x = run.front().x, .y = base}});
        canvas_.polygon(run, {.colour = paint.colour, .opacity = 0.3});
      }
      run.clear();
    };
    for (std::size_t i = 0; i < series.x.size(); ++i) {
      if (is_missing(series.x[i]) || is_missing(series.y[i])) {
        finish_run();
        continue;
      }
      const Point point = at(series.x[i], series.y[i], series.second_axis);
      if (series.kind == Kind::Steps && !run.empty()) run.push_back({.x = point.x, .y = run.back().y});
      run.push_back(point);
      if (!series.low.empty() && !is_missing(series.low[i] + series.high[i])) {
        canvas_.line(at(series.x[i], series.low[i], series.second_axis),
                     at(series.x[i], series.high[i], series.second_axis), {.colour = paint.colour, .opacity = 0.7},
                     1.1);
      }
      if (series.kind == Kind::Points || series.kind == Kind::LinePoints) canvas_.dot(point, paint);
    }
    finish_run();
  }

  void draw_markers() {
    struct MarkerLabel {
      Point centre;
      double half = 0;
      const Marker* marker = nullptr;
    };
    std::vector<MarkerLabel> marker_labels;
    for (const Marker& marker : chart_->markers) {
      const bool whole = is_missing(marker.from + marker.to);
      const Point from = at(marker.x, whole ? kInfinity : marker.from);
      const Point to = at(marker.x, whole ? -kInfinity : marker.to);
      canvas_.line(from, to, {.colour = palette::of(marker.tone)}, 1.1, whole && chart_->bands.empty());
      if (marker.label.empty()) continue;
      const double half = SvgCanvas::width_of(words(marker.label)) / 2 + 3;
      MarkerLabel marker_label{
          .centre = {.x = std::max(std::min(from.x, horizontal_.to - half), horizontal_.from + half),
                     .y = whole ? top_ + 8 + (chart_->bands.empty() ? 0 : kBandHead + 2) : (from.y + to.y) / 2},
          .half = half,
          .marker = &marker};
      const auto clashes = [&](const MarkerLabel& other) {
        return std::abs(other.centre.x - marker_label.centre.x) < other.half + half &&
               std::abs(other.centre.y - marker_label.centre.y) < kLine;
      };
      while (std::ranges::any_of(marker_labels, clashes)) marker_label.centre.y += 2;
      if (marker_label.centre.y < bottom_) marker_labels.push_back(marker_label);
    }
    // After all the lines, so that none strikes through a label.
    for (const auto& [centre, half, marker] : marker_labels) {
      canvas_.box({.x = centre.x - half, .y = centre.y - 6.5}, {.x = centre.x + half, .y = centre.y + 6.5},
                  {.colour = palette::of(marker->tone)});
      canvas_.text(centre, words(marker->label), {.colour = palette::kSurface});
    }
  }

  const Chart* chart_;
  const Language* language_;
  double width_;
  double height_;
  SvgCanvas canvas_;
  AxisScale horizontal_;
  AxisScale vertical_;
  AxisScale second_;
  double top_ = 0;
  double bottom_ = 0;
  bool slanted_ = false;
};

}  // namespace

SvgCanvas draw_chart(const Chart& chart, double width, double height, const Language& language) {
  return Drawing(chart, width, height, language).canvas();
}

bool is_wide(const Chart& chart) {
  return !chart.bands.empty() || !chart.heat.empty() || chart.x.categories.size() > 16 ||
         (chart.sideways && std::ranges::any_of(chart.x.categories, [](const Text& name) {
            return SvgCanvas::width_of(name.str()) > 118;
          }));
}

double height_of(const Chart& chart) {
  if (!chart.heat.empty()) return std::clamp(20 * static_cast<double>(chart.heat.size()) + 80, 160.0, 700.0);
  if (chart.sideways) return std::clamp(16 * static_cast<double>(chart.x.categories.size()) + 60, 110.0, 700.0);
  return chart.bands.empty() ? 210 : 280;
}

}  // namespace scorewright
