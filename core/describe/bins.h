#pragma once

#include "core/methods/binning/variable.h"
#include "core/results/result.h"

namespace scorewright {

/// IV and Gini now, against the automatic bins and against the test sample.
std::vector<NamedValue> variable_values(const VariableFigures& variable);

/// The training sample's bins, a row for each in order. An empty bin for missing values is left out unless asked for.
ResultTable bins_table(const VariableFigures& variable, bool with_empty);
/// `numbered` puts the bins' numbers on the axis, in place of their labels.
Chart bins_chart(const VariableFigures& variable, bool numbered = false);
/// The bin drawn nearest to `x` in that chart.
std::size_t slot_in_chart(const VariableFigures& variable, double x);

/// Each bin's share, bad rate and WoE on every sample.
ResultTable bins_by_sample_table(const VariableFigures& variable);
Chart bins_by_sample_chart(const VariableFigures& variable);
Chart variable_cap_chart(const VariableFigures& variable);

enum class BinMeasure : std::uint8_t { Share, BadRate, Woe };
/// A line for each bin.
Chart bins_over_time_chart(const VariableFigures& variable, BinMeasure measure);
Chart gini_over_time_chart(const VariableFigures& variable);

/// A row for each variable, strongest first.
ResultTable variables_table(const std::vector<VariableFigures>& variables);

/// A bin's label, marked if its WoE was set by hand.
Text marked_label(const Binning& binning, std::size_t slot, std::size_t most_levels = 6);
/// The warnings that bear on the figures, each with the variable's name.
std::vector<Text> figure_warnings(const VariableFigures& variable);

}  // namespace scorewright
