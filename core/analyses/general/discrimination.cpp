#include "core/analyses/catalogue.h"
#include "core/base/error.h"
#include "core/describe/fields.h"
#include "core/describe/performance.h"
#include "core/describe/validation.h"
#include "core/methods/validation/auc_bootstrap.h"
#include "core/options/project_settings.h"

namespace scorewright {
namespace {

Result run_discrimination(const Table& table, const Arguments& arguments, const Job& job) {
  const bool risk = !arguments.text("pd").empty();
  if (risk == !arguments.text("score").empty()) {
    throw UsageError(Text::tr("Give either --score, where higher is safer, or --pd, where higher is riskier."));
  }
  const Column& column = table.column(arguments.text(risk ? "pd" : "score"), ColumnType::Number);
  Result result{.title = Text::tr("Discrimination of %1").with(column.name())};
  std::vector<Column> needed{column};
  for (const char* other : {"against", "rate"}) {
    if (!arguments.text(other).empty()) needed.push_back(table.column(arguments.text(other), ColumnType::Number));
  }
  const Sample sample = outcome_sample(table, arguments, needed, result);
  const auto safety = [&](const Column& of) {
    std::vector<double> values = sample.gather(of.values());
    for (double& value : values) value = risk ? 0.0 - value : value;
    return values;
  };
  const Tally scores = tally(safety(column), sample);
  const ScoreAxis axis{.field = field::number("score", Text::verbatim(column.name()), significant(4)), .negated = risk};
  Curves curves{{.name = Text::verbatim(column.name()), .scores = &scores}};

  const ResultTable figures = performance_table(curves, field::variable(), axis);
  for (std::size_t i = 1; i < figures.columns.size(); ++i) result.add(figures.columns[i], figures.rows[0].cells[i]);
  const Discrimination power = discrimination(scores);
  result.add(field::low(field::auc()).as_detail(), power.auc_interval().low);
  result.add(field::high(field::auc()).as_detail(), power.auc_interval().high);
  result.add(ks_test_values(scores));
  const int resamples = arguments.get<int>("resamples");
  if (resamples != 0) require_within("resamples", resamples, 200, 100'000);
  result.add(bootstrap_values(
      bootstrap_gini(scores, static_cast<std::size_t>(resamples), arguments.get<std::uint32_t>("seed", 1), job)));
  if (!arguments.text("rate").empty()) {
    result.add(profit_auc_field(), profit_auc(safety(column), sample.gather(needed.back().values()), sample));
  }
  Tally challenger_scores;
  if (!arguments.text("against").empty()) {
    challenger_scores = tally(safety(needed[1]), sample);
    result.add(paired_test_values(paired_test(safety(column), safety(needed[1]), sample)));
    curves.push_back({.name = Text::verbatim(needed[1].name()), .tone = Tone::Bad, .scores = &challenger_scores});
  }
  result.tables = {gains_table(scores, axis)};
  result.charts = {cap_chart(curves), roc_chart(curves), lift_chart(curves), ks_chart({curves[0]}, axis),
                   score_distribution_chart(curves[0], axis)};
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
                        .help = Text::tr("A column in which higher is riskier.")},
                       {.name = "against",
                        .kind = Kind::Column,
                        .title = Text::tr("Challenger"),
                        .help = Text::tr("Another score or PD of the same kind, for the paired test.")}};
  Parameters further =
      pick(evidence_settings().parameters(), {"rate", "resamples"}) + pick(split_settings().parameters(), {"seed"});
  further[1].fallback = argument_text(0);
  further[2].help = Text::tr("The same seed draws the same resamples.");
  return {.name = "discrimination",
          .title = Text::tr("Discrimination"),
          .description = Text::tr("CAP, ROC, Lift and KS of any score or PD, with DeLong's interval."),
          .parameters = outcome_parameters() + own + further,
          .compute = run_discrimination};
}

}  // namespace scorewright
