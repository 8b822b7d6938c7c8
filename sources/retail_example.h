#pragma once

#include "core/project/project.h"

namespace scorewright {

inline constexpr const char* kRetailExample = "example:retail";

/// One of the simulated book's tables as CSV: the applications, or those of that path with `-history`, `-recoveries`,
/// `-sales`, `-today` or `-cycle` added. None for any other path.
std::optional<std::string> retail_table(std::string_view path);

/// A project on the book with every analysis of decisions and portfolios set up.
Project retail_project();

}  // namespace scorewright
