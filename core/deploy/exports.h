#pragma once

#include <string>
#include <vector>

#include "core/base/error.h"
#include "core/project/figures.h"

// A project's champion as code. Each export gives the outputs of `score`, and throws an `InputError` that names
// whatever it cannot express.
namespace scorewright {

/// One query that returns the table's columns and the outputs. A column with the name of an output gets the prefix
/// `input_`, for which the query must list the columns: those of `keep`, or else of the development data.
std::string sql_export(const Project& project, const Figures& figures, const SqlOptions& options);
/// One query that counts loans and defaults by period and bin, and by period and score. It applies the project's
/// filters, weight and outcome.
std::string monitoring_export(const Project& project, const Figures& figures, const SqlOptions& options);
std::string pmml_export(const Project& project, const Figures& figures);
std::string python_export(const Project& project, const Figures& figures);
/// Every name in the header begins with `prefix`.
std::string c_export(const Project& project, const Figures& figures, const std::string& prefix = "scorecard");

/// One line that says which model this is, and what wrote it.
std::string model_heading(const Project& project);

}  // namespace scorewright
