#pragma once

#include <string>

#include "core/results/report.h"

namespace scorewright {

/// One file that needs no other and runs no script, with vector charts and a table of contents.
std::string render_html(const Report& report, const Language& language = {});

}  // namespace scorewright
