#pragma once

#include <string>

namespace scorewright::ui {

/// Opens the workbench, on a project, a data file or an example if one is named, and returns the exit status.
/// With no language, the one chosen in the View menu applies, or else that of the system.
/// Throws an `InputError` if there is no display.
int run_window(char* program, const std::string& file, const std::string& language_code);

}  // namespace scorewright::ui
