#include "core/results/chart_scales.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "core/base/dates.h"
#include "core/stats/round_numbers.h"

namespace scorewright {
namespace {

using Kind = Series::Kind;

class Extent {
 public:
  void add(double value) {
    if (!std::isfinite(value)) return;
    low_ = std::min(low_, value);
    high_ = std::max(high_, value);
  }

  [[nodiscard]] AxisRange range_for(const Axis& axis, double headroom) const {
    AxisRange range = range_for(axis);
    if (axis.logarithmic && !(range.low > 0)) range.low = 1e-6;
    if (!(range.high > range.low)) range.high = range.low + std::max(std::abs(range.low), 1.0);
    range.high = axis.logarithmic ? range.high * std::pow(range.high / range.low, headroom)
                                  : range.high + headroom * (range.high - range.low);
    return range;
  }

 private:
  [[nodiscard]] AxisRange range_for(const Axis& axis) const {
    if (!axis.categories.empty()) return {.low = -0.5, .high = static_cast<double>(axis.categories.size()) - 0.5};
    if (low_ > high_) return {.low = axis.low.value_or(0.001), .high = axis.high.value_or(1)};
    if (axis.logarithmic) {
      return {.low = axis.low.value_or(std::max(low_, 1e-6) / 1.3), .high = axis.high.value_or(high_ * 1.3)};
    }
    const double margin = 0.05 * (high_ > low_ ? high_ - axis.low.value_or(low_) : std::max(std::abs(high_), 1.0));
    return {.low = axis.low.value_or(low_ - margin), .high = axis.high.value_or(high_ + margin)};
  }

  double low_ = kInfinity;
  double high_ = -kInfinity;
};

}  // namespace

ChartRanges ranges_of(const Chart& chart, double headroom) {
  Extent keys;
  std::array<Extent, 2> values;
  std::map<double, double> stacked;
  for (const Series& series : chart.series) {
    Extent& extent = values.at(series.second_axis ? 1 : 0);
    for (std::size_t i = 0; i < series.x.size(); ++i) {
      const double reach = series.kind == Kind::Bars ? bar_pitch(series) / 2 : 0;
      keys.add(series.x[i] - reach);
      keys.add(series.x[i] + reach);
      if (series.kind != Kind::Spans) {
        extent.add(series.kind == Kind::Bars ? stacked[series.x[i]] += series.y[i] : series.y[i]);
      }
      if (series.kind == Kind::Bars) extent.add(0);
    }
    for (const auto* ends : {&series.low, &series.high}) {
      for (const double end : *ends) extent.add(end);
    }
  }
  if (!chart.bands.empty()) {
    for (const Marker& marker : chart.markers) keys.add(marker.x);
  }
  return {.x = keys.range_for(chart.x, 0),
          .y = values[0].range_for(chart.y, headroom),
          .second_y = values[1].range_for(chart.second_y.value_or(Axis()), headroom)};
}

double bar_pitch(const Series& series) { return series.x.size() > 1 ? std::abs(series.x[1] - series.x[0]) : 1; }

double bar_width(const Chart& chart, const Series& series) {
  return bar_pitch(series) * (chart.x.categories.empty() ? 0.9 : 0.66);
}

double tick_step(double length, double ticks, Format format) {
  const double step = round_step(length / ticks);
  return format == kCount || format == kDate ? std::max(step, 1.0) : step;
}

std::vector<double> logarithmic_ticks(AxisRange range) {
  std::vector<double> ticks;
  for (int power = static_cast<int>(std::floor(std::log10(range.low))); power <= std::log10(range.high); ++power) {
    for (const int multiple : {1, 2, 5}) {
      if (multiple == 1 || range.high / range.low < 2000) ticks.push_back(multiple * std::pow(10.0, power));
    }
  }
  return ticks;
}

std::vector<double> calendar_ticks(AxisRange range, double step) {
  constexpr double kMonth = 30.4;
  if (step < 14 || range.low < -700'000 || range.high > 2'900'000) return {};
  int months = 12 * static_cast<int>(tick_step(step / (12 * kMonth), 1, kCount));
  for (const int fewer : {6, 3, 2, 1}) months = fewer * kMonth >= 0.85 * step ? fewer : months;
  std::vector<double> ticks;
  for (int month = civil_from_days(std::floor(range.low)).year * 12 / months * months;; month += months) {
    const double day = days_from_civil({.year = month / 12, .month = month % 12 + 1}).value_or(kInfinity);
    if (day > range.high) return ticks;
    if (day >= range.low) ticks.push_back(day);
  }
}

Format tick_format(double tick, double step, Format format) {
  if (format.style == Style::Date) return kDate;
  if (std::abs(tick) >= 1e12 || step < 1e-7) return significant(3);
  const bool percentage = format.style == Style::Percent;
  int decimals = 0;
  double scaled = step * (percentage ? 100 : 1);
  for (; decimals < 8 && std::abs(scaled - std::round(scaled)) > 1e-6 * scaled; ++decimals) scaled *= 10;
  return percentage ? percent(decimals) : fixed(decimals);
}

}  // namespace scorewright
