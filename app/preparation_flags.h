#pragma once

#include "core/analyses/parameter.h"
#include "core/project/project.h"

namespace scorewright::app {

Parameters preparation_parameters();
/// Adds the derived variables and filters that the flags define. One with the name of an old one replaces it.
Project with_preparation(Project project, const Arguments& arguments);

}  // namespace scorewright::app
