#include "core/methods/portfolio/recovery.h"

#include "core/analyses/catalogue.h"
#include "core/analyses/inputs.h"

namespace scorewright {
namespace {

Field cases_field() { return field::count().named("cases", Text::tr("Cases")); }
Parameter least_cases() {
  return param::least_cases(Text::tr("A segment with fewer cases takes the figure of all segments."));
}

AnalysisOutput recoveries(const Table& table, const Arguments& arguments, const Job& /*job*/) {
  const Column months = checked(table, arguments, "month", {.low = 1, .high = 600, .whole = true});
  const Column debts = checked(table, arguments, "debt", kPositive);
  const Column payments = checked(table, arguments, "payment", kAnyNumber);
  const Payments cases{.panel = panel_of(table.column(arguments.text("id")), months.values(), Gaps::Allowed),
                       .months = months.values(),
                       .debts = debts.values(),
                       .payments = payments.values(),
                       .segments = groups_by(table, arguments, "segment")};
  RecoveryEstimates found = estimate_recoveries(cases, number_within(arguments, "min-cases", 0, 1e9));
  const Field month_field = field::number("month", Text::tr("Months in default"), kCount);
  const Field lgd =
      field::number("lgd", Text::tr("LGD"), percent(2), Text::tr("The share of that month's debt that is never paid."));
  const Field lgd2 = field::number("lgd2", Text::tr("Its mean square"), fixed(4));
  ResultTable all{.key = "months",
                  .title = Text::tr("LGD by months in default"),
                  .columns = {month_field, cases_field(), lgd, lgd2}};
  ResultTable segments{.key = "segments",
                       .title = Text::tr("By segment"),
                       .columns = {field::segment(), month_field, cases_field(), lgd, lgd2},
                       .grouped = true,
                       .detail = true};
  Chart chart{.key = "lgd", .title = all.title, .x = axis_for(month_field), .y = axis_for(lgd)};
  for (std::size_t segment = cases.segments.divided() ? 0 : 1; segment < found.lgd.size(); ++segment) {
    const bool whole = segment == found.segments.size();
    Series& line = chart.series.emplace_back(Series{.name = whole ? Text::tr("All") : found.segments[segment],
                                                    .tone = whole ? Tone::Ink : Tone::Series,
                                                    .shade = segment});
    for (std::size_t month = 0; month < found.lgd[segment].size(); ++month) {
      const Moments& left = found.lgd[segment][month];
      if (left.count > 0) line.add(static_cast<double>(month), left.mean());
      if (whole) {
        all.add({month, left.count, left.mean(), left.mean_square()});
      } else {
        mark_thin(segments.add({line.name, month, left.count, left.mean(), left.mean_square()}),
                  found.is_thin(segment, month));
      }
    }
  }
  Result result{.tables = {all, segments}, .charts = {chart}};
  result.add(cases_field(), cases.panel.loans());
  result.add(field::number("last_month", Text::tr("Months followed"), kCount), all.rows.size() - 1);
  result.add(lgd.named("lgd", Text::tr("LGD at default")), found.lgd.back()[0].mean());
  if (const auto negative = std::ranges::count_if(payments.values(), [](double payment) { return payment < 0; });
      negative > 0) {
    result.warnings.push_back(
        Text::tr("Negative payments, which count as costs that add to the debt: %1.").with(negative));
  }
  if (found.cut_short > 0) {
    result.warnings.push_back(Text::tr("Cases that still owe something and lack some months, which count as months "
                                       "with no payment: %1. Leave out those that are still being collected.")
                                  .with(found.cut_short));
  }
  return {std::move(result), {.recoveries = std::make_shared<const RecoveryEstimates>(std::move(found))}};
}

AnalysisOutput realisation(const Table& table, const Arguments& arguments, const Job& /*job*/) {
  const Column prices = checked(table, arguments, "price");
  const Column values = checked(table, arguments, "fair-value", kPositive);
  const Groups segments = groups_by(table, arguments, "segment");
  std::vector<double> ratios(table.rows());
  std::ranges::transform(prices.values(), values.values(), ratios.begin(), std::divides());
  RealisationEstimates found = estimate_realisation(ratios, segments, number_within(arguments, "min-cases", 0, 1e9));
  const Field factor = field::number("realisation", Text::tr("Realisation factor"), percent(),
                                     Text::tr("The mean of sale price over fair value."));
  ResultTable by_segment{
      .key = "segments", .title = Text::tr("By segment"), .columns = {field::segment(), cases_field(), factor}};
  for (std::size_t segment = 0; segment < segments.size() && segments.divided(); ++segment) {
    mark_thin(by_segment.add({segments.names[segment], found.factors[segment].count, found.factors[segment].mean()}),
              found.is_thin(segment));
  }
  Result result{.tables = {by_segment},
                .charts = {{.key = "sales",
                            .title = Text::tr("Sale price over fair value"),
                            .x = {.title = Text::tr("Sale price over fair value"), .format = percent()},
                            .y = axis_for(field::share()),
                            .series = {histogram_of(ratios)},
                            .markers = {{.label = Text::tr("Mean"), .x = found.factors.back().mean()}}}},
                .rows = Table({Column::numbers("realisation", ratios)})};
  result.add(cases_field(), table.rows());
  result.add(factor, found.factors.back().mean());
  return {std::move(result), {.realisation = std::make_shared<const RealisationEstimates>(std::move(found))}};
}

}  // namespace

Analysis recovery_analysis() {
  return {.name = "recovery",
          .title = Text::tr("Recoveries"),
          .description = Text::tr("LGD by months in default, from the monthly payments on defaulted loans."),
          .parameters = {param::required(param::id()),
                         param::required(param::column("month", Text::tr("Months in default"),
                                                       Text::tr("The month of the payment, from 1."))),
                         param::required(param::column("debt", Text::tr("Debt"),
                                                       Text::tr("The debt at default, on each of the loan's rows."))),
                         param::required(
                             param::column("payment", Text::tr("Payment"), Text::tr("What was paid in that month."))),
                         param::segment(), least_cases()},
          .compute = recoveries,
          .area = Area::Portfolio};
}

Analysis realisation_analysis() {
  return {.name = "realisation",
          .title = Text::tr("Collateral"),
          .description = Text::tr("The share of its fair value that collateral brings, from past sales."),
          .parameters = {param::required(
                             param::column("price", Text::tr("Sale price"), Text::tr("What the sale brought."))),
                         param::required(param::column("fair-value", Text::tr("Fair value"),
                                                       Text::tr("What the collateral was valued at."))),
                         param::segment(), least_cases()},
          .compute = realisation,
          .area = Area::Portfolio};
}

}  // namespace scorewright
