#pragma once

#include "core/analyses/analysis.h"
#include "core/data/outcome.h"

// Each analysis is declared in a file of its own, and listed here and in catalogue.cpp.
namespace scorewright {

Analysis profile_analysis();
Analysis associate_analysis();
Analysis factors_analysis();
Analysis bin_analysis();
Analysis regress_analysis();
Analysis discrimination_analysis();
Analysis default_rate_analysis();
Analysis calibrate_analysis();
Analysis isotonic_analysis();
Analysis backtest_analysis();
Analysis stability_analysis();
Analysis migration_analysis();
Analysis cutoff_analysis();
Analysis combine_analysis();
Analysis ordered_analysis();
Analysis payoff_analysis();
Analysis risk_margin_analysis();
Analysis risk_loading_analysis();
Analysis loan_history_analysis();
Analysis recovery_analysis();
Analysis realisation_analysis();
Analysis reserve_analysis();
Analysis normality_analysis();
Analysis irb_analysis();
Analysis cyclicality_analysis();
Analysis loss_distribution_analysis();
Analysis merton_analysis();

/// `--score`, required.
Parameter score_parameter();

/// `--columns`, required.
Parameter columns_parameter(Text help);
/// Those columns, each once. There must be at least two.
Table listed_columns(const Table& table, const Arguments& arguments);

/// The target, its labels and the weight, which most analyses take.
Parameters outcome_parameters();
/// The goods and bads by those parameters that have a value in all of `columns`. Rows left out are counted in warnings.
Sample outcome_sample(const Table& table, const Arguments& arguments, const std::vector<Column>& columns,
                      Result& result, Classes classes = Classes::Both);

/// The column of numbers that an argument names, or a column of the constant that it gives.
Column per_loan(const Table& table, const Arguments& arguments, const std::string& name);

}  // namespace scorewright
