
#include "core/base/error.h"
#include "core/io/workbook/workbook_xml.h"
#include "core/io/zip.h"

namespace scorewright {

std::unique_ptr<CellSource> open_xlsx(const Input& input, const ReadOptions& options) {
  const auto archive = std::make_shared<Archive>(input, Text::tr("The workbook is damaged"));
  return open_sheet(open_workbook([&](const std::string& path) { return archive->part(path); }, options.sheet), input,
                    options);
}

}  // namespace scorewright
