#pragma once

#include "core/analyses/analysis.h"
#include "core/analyses/inputs.h"
#include "core/methods/portfolio/reserve.h"

namespace scorewright {

/// The current loans, with all the inputs of their reserves.
struct ReserveBook {
  Groups segments;
  std::vector<ReserveLoan> loans;
  std::vector<LevelCode> basis;  ///< The `CellDetail` of each PD that comes from the history.
  std::vector<std::size_t> buckets;
  std::vector<Text> warnings;
};

/// Each figure is taken from the arguments of `reserve`, or else from the estimates that it builds on.
ReserveBook reserve_book(const Table& table, const AnalysisInputs& arguments);

}  // namespace scorewright
