#pragma once

#include <vector>

#include "core/results/chart.h"

// The ranges and ticks of a chart's axes, which every renderer shares.
namespace scorewright {

struct AxisRange {
  double low = 0;
  double high = 1;
};

struct ChartRanges {
  AxisRange x;
  AxisRange y;
  AxisRange second_y;
};

/// Ranges that hold every series with a small margin. `headroom` is the share of the y range to add above it.
ChartRanges ranges_of(const Chart& chart, double headroom);
double bar_pitch(const Series& series);
double bar_width(const Chart& chart, const Series& series);

/// 1, 2 or 5 times a power of ten, for at most `ticks` steps.
double tick_step(double length, double ticks, Format format);
/// 1, 2 and 5 times each power of ten, or the powers alone over a long range.
std::vector<double> logarithmic_ticks(AxisRange range);
/// The first days of months or years, at least about `step` days apart. None if the step is under a fortnight.
std::vector<double> calendar_ticks(AxisRange range, double step);
/// As few decimals as tell ticks of that step apart.
Format tick_format(double tick, double step, Format format);

}  // namespace scorewright
