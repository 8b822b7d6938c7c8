#include "core/deploy/master_scale_file.h"

#include "core/base/strings.h"
#include "core/results/render.h"
#include "core/results/workbook.h"

namespace scorewright {

std::string master_scale_file(const Result& scale, std::string_view name) {
  if (folded(name).ends_with(".json")) return render_json(scale);
  if (!folded(name).ends_with(".xlsx")) return render_csv(scale.table("master_scale"));
  // The first sheet is a plain table, which can be read back as a bank's scale.
  Result rest = scale;
  rest.title = Text::tr("Calibration");
  rest.tables.erase(rest.tables.begin());
  ResultTable plain = scale.tables.front();
  plain.note = {};
  for (ResultRow& row : plain.rows) row.note = {};
  return render_workbook(std::array{Result{.title = scale.title, .tables = {plain}}, rest});
}

}  // namespace scorewright
