#pragma once

#include <string>

#include "core/results/result.h"

namespace scorewright {

/// Aligned text for a terminal. Warnings are left to the caller, since they go to another stream.
std::string render_text(const Result& result, bool with_details = false, const Language& language = {});

/// `{"values": {…}, "tables": {…}, "warnings": […]}` with unrounded numbers, and null for what is undefined.
std::string render_json(const Result& result);

/// Keys as the header, and exact numbers.
std::string render_csv(const ResultTable& table);

/// Tab-separated, for the clipboard: titles as the header, and unrounded numbers that a spreadsheet reads as numbers.
std::string render_for_pasting(const ResultTable& table, const Language& language = {});

/// Control characters become spaces, so that a user's text cannot break lines or steer a terminal.
std::string printable(std::string text);

}  // namespace scorewright
