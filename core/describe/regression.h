#pragma once

#include "core/methods/regression/selection.h"
#include "core/results/result.h"

namespace scorewright {

std::vector<NamedValue> fit_values(const FitStatistics& statistics);
/// A record is taken as bad if its PD is over one half.
ResultTable classification_table(const FitStatistics& statistics);

ResultTable coefficients_table(const Regression& regression);
/// Estimates with their intervals, without the intercept.
Chart coefficients_chart(const Regression& regression);
Chart correlation_chart(const Regression& regression);

/// With `with_start`, row i is step i. Without it there are only entries and removals.
ResultTable steps_table(const SelectionLog& log, bool with_start);
Chart steps_chart(const SelectionLog& log);
ResultTable refusals_table(const SelectionLog& log);
ResultTable left_out_table(const SelectionLog& log);

}  // namespace scorewright
