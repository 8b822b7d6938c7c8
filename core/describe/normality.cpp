#include "core/describe/normality.h"

#include "core/describe/fields.h"

namespace scorewright {

Result normality_result(std::span<const double> sums, std::size_t group_size) {
  const NormalityTest test = test_normality(sums);
  if (is_missing(test.chi_square)) {
    return {.warnings = {Text::tr("The sums of the groups (%1) are too few, or too alike, for a test of normality. "
                                  "Take smaller groups (--group-size).")
                             .with(sums.size())}};
  }
  const Field observed = field::number("observed", Text::tr("Observed"), kCount);
  const Field expected = field::number("expected", Text::tr("Expected if normal"), fixed(1));
  ResultTable table{
      .key = "intervals",
      .title = Text::tr("Normality of the losses in groups of %1 loans").with(group_size),
      .columns = {field::money("from", Text::tr("From"), test.mean), field::money("to", Text::tr("To"), test.mean),
                  observed, expected},
      .note =
          Text::tr("χ² is %1 on %2 degrees of freedom.").with(Text::number(test.chi_square, fixed(2)), test.degrees())};
  Chart chart{.key = "normality",
              .title = table.title,
              .x = {.title = Text::tr("Interval"), .format = kCount},
              .y = {.title = Text::tr("Groups"), .format = fixed(1)},
              .series = {{.name = observed.title, .kind = Series::Kind::Bars},
                         {.name = expected.title, .kind = Series::Kind::LinePoints, .tone = Tone::Ink}}};
  const auto finite = [](double edge) { return std::isinf(edge) ? kMissing : edge; };
  for (const NormalityTest::Class& interval : test.intervals) {
    table.add({finite(interval.from), finite(interval.to), interval.observed, interval.expected});
    chart.series[0].add(static_cast<double>(table.rows.size()), interval.observed);
    chart.series[1].add(static_cast<double>(table.rows.size()), interval.expected);
  }
  Result result{.tables = {table}, .charts = {chart}};
  result.add(field::number("groups", Text::tr("Groups"), kCount).as_detail(), sums.size());
  result.add(field::chi_square().as_detail(), test.chi_square);
  result.add(field::degrees().as_detail(), test.degrees());
  result.add(field::p_value().named("p_value", Text::tr("p of normality")), test.p());
  if (test.p() < 0.05) {
    result.warnings = {Text::tr("The losses of groups of %1 loans are not normal, so capital from the normal quantile "
                                "may be too low. Compare it with the loss distribution.")
                           .with(group_size)};
  }
  return result;
}

}  // namespace scorewright
