#pragma once

#include "core/options/parameter.h"
#include "core/project/project.h"

namespace scorewright {

struct ParameterGroup {
  Text title;
  Parameters parameters;
};

ParameterGroup reading_group();
ParameterGroup documentation_group();
/// All options that set a modelling decision of the project.
std::vector<ParameterGroup> decision_groups();

/// The parameters of all the groups.
Parameters parameters_in(const std::vector<ParameterGroup>& groups);

/// The table that an argument names, with the options of `reading_group`.
DataSource source_from(const Arguments& arguments, const std::string& name);

}  // namespace scorewright
