#include "core/analyses/catalogue.h"
#include "core/base/error.h"
#include "core/describe/fields.h"
#include "core/describe/performance.h"

namespace scorewright {
namespace {

Result compute(const Table& table, const Arguments& arguments, const Job& /*job*/) {
  const bool risk = !arguments.text("pd").empty();
  if (risk == !arguments.text("score").empty()) {
    throw UsageError(Text::tr("Give either --score, where higher is safer, or --pd, where higher is riskier."));
  }
  const Column& column = table.column(arguments.text(risk ? "pd" : "score"), ColumnType::Number);
  Result result{.title = Text::tr("Discrimination of %1").with(column.name())};
  const Tally given = tally(column, outcome_sample(table, arguments, {column}, result));
  const Tally scores = risk ? given.mirrored() : given;
  const ScoreScale scale{.field = field::number("score", Text::verbatim(column.name()), significant(4)),
                         .negated = risk};
  const Curves curves{{.name = Text::verbatim(column.name()), .scores = &scores}};

  const ResultTable figures = performance_table(curves, field::variable(), scale);
  for (std::size_t i = 1; i < figures.columns.size(); ++i) result.add(figures.columns[i], figures.rows[0].cells[i]);
  const Discrimination power = discrimination(scores);
  result.add(field::low(field::auc()).as_detail(), power.auc_interval().low);
  result.add(field::high(field::auc()).as_detail(), power.auc_interval().high);
  result.tables = {gains_table(scores, scale)};
  result.charts = {cap_chart(curves), roc_chart(curves), lift_chart(curves), ks_chart(curves, scale),
                   score_distribution_chart(curves[0], scale)};
  if (power.gini_interval().high < 0) {
    result.warnings.push_back(
        Text::tr("The ranking is reversed. Use --score where higher is safer, and --pd where higher is riskier."));
  }
  return result;
}

}  // namespace

Analysis discrimination_analysis() {
  using Kind = Parameter::Kind;
  const Parameters own{{.name = "score",
                        .kind = Kind::Column,
                        .title = Text::tr("Score"),
                        .help = Text::tr("A column in which higher is safer.")},
                       {.name = "pd",
                        .kind = Kind::Column,
                        .title = Text::tr("Or PD"),
                        .help = Text::tr("A column in which higher is riskier.")}};
  return {.name = "discrimination",
          .title = Text::tr("Discrimination"),
          .description = Text::tr("CAP, ROC, Lift and KS of any score or PD, with DeLong's interval."),
          .parameters = outcome_parameters() + own,
          .compute = compute};
}

}  // namespace scorewright
