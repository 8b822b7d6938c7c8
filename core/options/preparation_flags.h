#pragma once

#include "core/options/parameter.h"
#include "core/project/project.h"

namespace scorewright {

Parameters preparation_parameters();
/// Adds the derived variables that the flags define, in place of any of the same name. Filters replace all the old
/// ones.
Project with_preparation(Project project, const Arguments& arguments);

}  // namespace scorewright
