#pragma once

#include <functional>
#include <optional>
#include <string>

#include "core/io/workbook/sheet_source.h"

namespace scorewright {

/// Finds a part of a workbook by its path, such as xl/workbook.xml.
using WorkbookParts = std::function<std::optional<Input>(const std::string& path)>;

/// Opens a sheet of an Office Open XML workbook (ECMA-376, part 1). Its rows are parsed as they are asked for.
Sheet open_workbook(const WorkbookParts& parts, const std::string& wanted_sheet);

}  // namespace scorewright
