#pragma once

#include <string>

#include "core/base/job.h"
#include "core/results/report.h"

namespace scorewright::ui {

/// True if the name ends in .html, .pdf or .xlsx.
bool is_report_name(std::string_view name);

/// The bytes of a report in the format that the name says. It needs no display. Throws an `Error`.
std::string report_file(const Report& report, std::string_view name, const Language& language = {},
                        const Job& job = {});

}  // namespace scorewright::ui
