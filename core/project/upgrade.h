#pragma once

#include "core/io/json.h"

namespace scorewright {

/// Rewrites a project file of that format version as one of the next. Each step writes out what the older release did
/// implicitly, so that its projects reproduce. "results" may be absent. Throws an `InputError` for a damaged file.
void upgrade(Json& file, int version);

}  // namespace scorewright
