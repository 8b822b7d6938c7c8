#pragma once

#include <string_view>

// Each feeds any bytes to one of our parsers. A refusal is fine; any other exception, or a sanitizer's report, is a
// fault.
namespace scorewright::fuzz {

void text_table(std::string_view bytes);
/// The parts of a workbook, divided by form feeds: the sheet, shared strings, styles, the workbook and its relations.
void workbook_xml(std::string_view bytes);
void formula(std::string_view bytes);
void project_file(std::string_view bytes);

}  // namespace scorewright::fuzz
