#pragma once

#include <string>
#include <vector>

#include "core/project/figures.h"

namespace scorewright {

/// One record's score, with the bin and the points of each characteristic.
struct Assessment {
  struct Line {
    std::size_t bin = 0;
    double points = 0;
  };
  std::vector<Line> lines;  ///< One for each characteristic.
  double score = 0;
  double pd = 0;
  Interval pd_interval;  ///< 95%, from the variance of the regression's linear predictor.
  std::vector<std::size_t> reasons;
};

/// `record` has one row, and a column for each of the scorecard's inputs.
Assessment assess(const ModelFigures& model, const Table& record);

}  // namespace scorewright
