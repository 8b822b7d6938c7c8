#include "core/analyses/catalogue.h"
#include "core/describe/data.h"
#include "core/describe/fields.h"
#include "core/options/project_settings.h"

namespace scorewright {
namespace {

Result run_profile(const Table& table, const Arguments& arguments, const Job& job) {
  const std::vector<double> weights = read_weights(table, arguments.text("weight"));
  std::vector<ColumnFigures> columns(table.columns().size());
  parallel_for(columns.size(), [&](std::size_t i) {
    job.check();
    columns[i].profile = profile(table.columns()[i], weights);
  });
  Result result{.tables = {columns_table(columns, false)}};
  result.add(field::number("rows", Text::tr("Rows"), kCount), table.rows());
  result.add(field::number("columns", Text::tr("Columns"), kCount), columns.size());
  return result;
}

}  // namespace

Analysis profile_analysis() {
  return {.name = "profile",
          .title = Text::tr("Profile"),
          .description = Text::tr("Each column's type, missing values, spread and outliers."),
          .parameters = {weight_parameter()},
          .compute = run_profile};
}

}  // namespace scorewright
