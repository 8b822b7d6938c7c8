#pragma once

#include "core/project/project_file.h"
#include "core/results/result.h"

namespace scorewright {

/// A project file or a pack, with the model of that name as its champion. An empty name keeps the champion.
SavedProject open_chosen_model(const std::string& path, const std::string& name);

/// That model's scorecard and figures, from the file alone. A warning says if its data has moved or changed.
Result show_model(const std::string& path, const std::string& name);

[[noreturn]] void refuse_moved_data(const Project& project);

}  // namespace scorewright
