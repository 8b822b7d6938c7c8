#include "core/analyses/catalogue.h"
#include "core/describe/fields.h"
#include "core/describe/screening.h"
#include "core/methods/screening/association.h"
#include "core/options/project_settings.h"

namespace scorewright {
namespace {

std::vector<Field> pair_fields() {
  using field::number;
  return {field::text("a", Text::tr("Column")),
          field::text("b", Text::tr("With")),
          field::count(),
          number("pearson", Text::tr("Pearson"), fixed(3), Text::tr("The linear correlation.")),
          number("spearman", Text::tr("Spearman"), fixed(3), Text::tr("The correlation of the ranks.")),
          number("partial", Text::tr("Partial"), fixed(3),
                 Text::tr("The correlation that remains given the other listed numbers.")),
          number("mantel_haenszel", Text::tr("Mantel–Haenszel"), fixed(1),
                 Text::tr("(n − 1) r², a χ² with one degree of freedom.")),
          field::chi_square(),
          number("cramers_v", Text::tr("Cramér's V"), fixed(3),
                 Text::tr("The strength of association of two categories, from 0 to 1.")),
          number("anova_f", Text::tr("ANOVA F"), fixed(1),
                 Text::tr("Tests whether the number's mean differs between the levels.")),
          number("kruskal_h", Text::tr("Kruskal–Wallis H"), fixed(1),
                 Text::tr("Tests whether the number's ranks differ between the levels.")),
          field::p_value()};
}

/// The inverse of the numbers' correlation matrix, from which their partial correlations and VIFs follow.
std::optional<Matrix> precision_of(const Table& numbers, std::span<const double> weights, const Job& job,
                                   Result& result) {
  if (numbers.columns().size() < 2) return std::nullopt;
  const Correlations complete = complete_correlations(numbers.columns(), weights, job);
  if (complete.rows_left_out > 0) {
    result.warnings.push_back(Text::tr("Each pair uses the rows where both have a value. Partial correlations and VIFs "
                                       "leave out the rows that lack any number: %1.")
                                  .with(complete.rows_left_out));
  }
  if (const auto dependent = first_dependent_column(complete.matrix)) {
    result.warnings.push_back(Text::tr("There are no partial correlations or VIFs: \"%1\" is constant, or follows "
                                       "exactly from the numbers before it.")
                                  .with(numbers.names()[*dependent]));
  }
  return inverse(complete.matrix);
}

Result run_associate(const Table& table, const Arguments& arguments, const Job& job) {
  const Table listed = listed_columns(table, arguments);
  const std::vector<Column>& columns = listed.columns();
  const std::vector<double> weights = read_weights(table, arguments.text("weight"));
  Table numbers;
  std::vector<std::size_t> number_index;
  for (const Column& column : columns) {
    number_index.push_back(numbers.columns().size());
    if (!column.is_category()) numbers.add(column);
  }
  Result result;
  const auto precision = precision_of(numbers, weights, job, result);
  const Matrix negated_partials = correlation_from(precision.value_or(Matrix()));
  const std::vector<Association> associations = associate_pairs(columns, weights, job);

  ResultTable pairs{.key = "pairs", .title = Text::tr("Pairs"), .columns = pair_fields()};
  Matrix strengths(columns.size(), columns.size());
  for (std::size_t a = 0; a < columns.size(); ++a) {
    strengths(a, a) = 1;
    for (std::size_t b = a + 1; b < columns.size(); ++b) {
      const Association& pair = associations[pairs.rows.size()];
      const bool has_partial = precision && !columns[a].is_category() && !columns[b].is_category();
      pairs.add({columns[a].name(), columns[b].name(), pair.count, pair.pearson, pair.spearman,
                 has_partial ? -negated_partials(number_index[a], number_index[b]) : kMissing, pair.mantel_haenszel,
                 pair.chi_square, pair.cramers_v, pair.anova_f, pair.kruskal_h, pair.p_value});
      strengths(a, b) = strengths(b, a) = pair.strength();
    }
  }
  ResultTable vif{.key = "vif",
                  .title = Text::tr("Variance inflation"),
                  .columns = {field::text("column", Text::tr("Column")), field::vif().with_bar()}};
  for (std::size_t i = 0; precision && i < precision->rows(); ++i) {
    vif.add({numbers.columns()[i].name(), (*precision)(i, i)});
  }
  result.tables = {pairs, vif};
  result.charts = {
      heat_map("association", Text::tr("Pearson's r, Cramér's V or the correlation ratio"), listed.names(), strengths)};
  return result;
}

}  // namespace

Analysis associate_analysis() {
  return {.name = "associate",
          .title = Text::tr("Association"),
          .description = Text::tr("Correlations, VIFs and tests for every pair of columns."),
          .parameters = {columns_parameter(Text::tr("At least two columns, of any types.")), weight_parameter()},
          .compute = run_associate};
}

}  // namespace scorewright
