#pragma once

#include "core/results/chart.h"
#include "core/results/svg_canvas.h"

namespace scorewright {

/// A chart as a vector picture, without its title.
SvgCanvas draw_chart(const Chart& chart, double width, double height, const Language& language = {});

/// True for a chart that cannot share the width of a page with another.
bool is_wide(const Chart& chart);
/// The height that suits a chart on a page.
double height_of(const Chart& chart);

}  // namespace scorewright
