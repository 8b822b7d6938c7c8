#include "core/analyses/catalogue.h"
#include "core/base/error.h"
#include "core/describe/fields.h"
#include "core/describe/screening.h"
#include "core/methods/screening/association.h"
#include "core/options/project_settings.h"

namespace scorewright {
namespace {

ResultTable eigenvalues_table(const std::vector<double>& eigenvalues) {
  ResultTable table{.key = "eigenvalues",
                    .title = Text::tr("Principal components"),
                    .columns = {field::number("component", Text::tr("Component"), kCount),
                                field::number("eigenvalue", Text::tr("Eigenvalue"), fixed(3)).with_bar(),
                                field::number("share", Text::tr("Share of variance"), percent()),
                                field::number("cumulative_share", Text::tr("So far"), percent())}};
  double so_far = 0;
  for (const double value : eigenvalues) {
    so_far += value / static_cast<double>(eigenvalues.size());
    table.add({table.rows.size() + 1, value, value / static_cast<double>(eigenvalues.size()), so_far});
  }
  return table;
}

ResultTable loadings_table(const Factors& factors, const std::vector<std::string>& names) {
  ResultTable table{
      .key = "loadings",
      .title = Text::tr("Loadings after varimax"),
      .columns = {field::text("column", Text::tr("Column")),
                  field::number("main_factor", Text::tr("Main factor"), kCount),
                  field::number("communality", Text::tr("Communality"), fixed(3),
                                Text::tr("The share of the column's variance that the factors explain."))}};
  for (std::size_t f = 1; f <= factors.loadings.columns(); ++f) {
    table.columns.push_back(field::number("factor_" + std::to_string(f), Text::tr("Factor %1").with(f), fixed(3)));
  }
  for (std::size_t i = 0; i < names.size(); ++i) {
    ResultRow& row = table.add({names[i], factors.main_factor(i) + 1, factors.communality(i)});
    for (std::size_t f = 0; f < factors.loadings.columns(); ++f) row.cells[3 + f] = factors.loadings(i, f);
  }
  return table;
}

Result run_factors(const Table& table, const Arguments& arguments, const Job& job) {
  const Table listed = listed_columns(table, arguments);
  const std::vector<std::string> names = listed.names();
  const auto count = arguments.get<std::optional<int>>("factors");
  require_within("factors", count.value_or(1), 1, static_cast<double>(names.size()));
  std::vector<Column> columns(listed.columns());
  for (Column& column : columns) column = listed.column(column.name(), ColumnType::Number);
  const Correlations complete = complete_correlations(columns, read_weights(table, arguments.text("weight")), job);
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (!std::isfinite(complete.matrix(i, i))) {
      throw InputError(Text::tr("\"%1\" does not vary in the rows that have all the columns.").with(names[i]));
    }
  }
  const Factors factors = find_factors(complete.matrix, count);
  Chart loadings = heat_map("loadings", Text::tr("Loadings after varimax"), names, factors.loadings);
  loadings.x = {.title = Text::tr("Factor")};
  for (std::size_t f = 1; f <= factors.loadings.columns(); ++f) {
    loadings.x.categories.push_back(Text::number(static_cast<double>(f), kCount));
  }
  Result result{.tables = {eigenvalues_table(factors.eigenvalues), loadings_table(factors, names)},
                .charts = {scree_chart(factors.eigenvalues, factors.loadings.columns()), loadings}};
  result.add(field::number("factors", Text::tr("Factors"), kCount), factors.loadings.columns());
  if (complete.rows_left_out > 0) {
    result.warnings.push_back(Text::tr("Rows left out because they lack a value: %1.").with(complete.rows_left_out));
  }
  return result;
}

}  // namespace

Analysis factors_analysis() {
  return {.name = "factors",
          .title = Text::tr("Factors"),
          .description = Text::tr("Principal components of the correlation matrix, turned by varimax."),
          .parameters = Parameters{columns_parameter(Text::tr("At least two columns of numbers.")), factors_parameter(),
                                   weight_parameter()},
          .compute = run_factors};
}

}  // namespace scorewright
