#pragma once

#include <string>
#include <vector>

#include "core/project/figures.h"

// Edits of a project. One that cannot be made throws an `Error` that says why.
namespace scorewright {

/// Stores a column's settings, or forgets them if they are the defaults.
Project with_column(Project project, const ColumnSettings& settings);
/// The same for one model's bins of a variable.
Project with_variable(Project project, ModelId model, const VariableSettings& settings);

/// Takes any other role from the column, and this role from any other column.
Project with_role(Project project, const std::string& column, Role role);
/// Makes a column the target, with a first guess at which of its values are bad.
Project with_target(Project project, const ColumnProfile& column);
/// Also drops bins that were made for another type.
Project with_type(Project project, const std::string& column, ColumnType type);

/// Adds a derived variable, or replaces the one named `replaced`. A new name keeps the decisions about it, but is
/// refused while other definitions use the old one.
Project with_derivation(Project project, const Derivation& derivation, const std::string& replaced = {});
/// Also forgets the decisions about it. Refuses while a derivation or a filter uses it.
Project remove_derivation(Project project, const std::string& name);

// These three refuse a locked variable.
Project with_bins(Project project, ModelId model, const std::string& variable, Binning bins);
/// Automatic bins under these constraints. If only the special values change, bins made by hand are kept.
Project with_constraints(Project project, ModelId model, const std::string& variable, const BinningOptions& options);
/// Back to automatic bins under the model's constraints.
Project reset_variable(Project project, ModelId model, const std::string& variable);

/// Locking freezes the bins that the variable has now.
Project with_lock(Project project, ModelId model, const VariableFigures& variable, bool locked);
/// Automatic bins for every variable that is not locked. Each keeps its own constraints.
Project rebin_all(Project project, ModelId model);

/// Gives the variables that both have, where types agree and no lock forbids, the bins they have in `other`.
Project take_bins(Project project, const ModelFigures& own, const ModelFigures& other, std::vector<std::string>& taken);
/// Turns the automatic bins of every model into fixed ones, as they stand in `figures`.
Project freeze_bins(Project project, const Figures& figures);
/// Forces each model's present variables in, and all others out.
Project freeze_variables(Project project, const Figures& figures);

Project with_term(Project project, ModelId model, const TermChoice& choice);
/// Appends a copy of a model, under a new name.
Project copy_model(Project project, ModelId model);
/// The validation follows its challenger to the new name.
Project rename_model(Project project, ModelId model, const std::string& name);
Project remove_model(Project project, ModelId model);

/// The earliest analysis of that name, which is the one that the window and the command line set up. It has the
/// defaults and no id, if there is none.
SavedAnalysis saved_analysis(const Project& project, const std::string& name);
/// Replaces the analysis that has its id, or adds one that has none. One with only the defaults is forgotten.
Project with_analysis(Project project, SavedAnalysis analysis);
/// Sets one argument. Setting the first argument of an analysis also adds the analysis to the report.
Project with_argument(Project project, const std::string& analysis, const SavedArgument& argument);

// These turn a setting to another table, or to the project's own if `source` has no path.
Project with_analysis_table(Project project, SavedAnalysis analysis, const DataSource& source);
Project with_calibration_table(Project project, ModelId model, const DataSource& source);
/// The columns that were chosen in one table are forgotten in the next.
Project with_validation_table(Project project, const DataSource& source);

Project without_unused_tables(Project project);

}  // namespace scorewright
