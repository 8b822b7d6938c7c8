#include "core/results/render.h"

#include "core/base/dates.h"
#include "core/describe/fields.h"
#include "core/results/chart_scales.h"
#include "tests/support/helpers.h"

namespace scorewright::test {
namespace {

Result sample_result() {
  ResultTable table{
      .key = "bins", .title = Text::tr("Bins"), .columns = {field::bin(), field::count(), field::bad_rate()}};
  table.add({std::string("收入\n=1"), 12345, 1.0 / 3});
  table.add({std::string("=1+1"), 0, kMissing});
  Result result{.tables = {table}, .warnings = {Text::tr("Mind \"%1\"").with("this")}};
  result.add(field::gini(), 0.43);
  return result;
}

TEST(Render, TextIsAlignedInAnyScript) {
  EXPECT_EQ(render_text(sample_result()),
            "  Gini  43.0%\n\nBins\n"
            "  Bin       Loans  Bad rate\n"
            "  -------  ------  --------\n"
            "  收入 =1  12,345     33.3%\n"
            "  =1+1          0\n");
}

TEST(Render, JsonIsUnroundedWithNullForTheUndefined) {
  EXPECT_THAT(render_json(sample_result()),
              AllOf(HasSubstr(R"("values": {"gini": 0.43})"),
                    HasSubstr(R"({"bin": "收入\n=1", "count": 12345, "bad_rate": 0.3333333333333333})"),
                    HasSubstr(R"("bad_rate": null)"), HasSubstr(R"("warnings": ["Mind \"this\""])")));
}

TEST(Render, PastingGivesNumbersInTheLocaleAndKeepsTextAsText) {
  EXPECT_EQ(render_for_pasting(sample_result().tables[0], {.marks = {.decimal = ","}}),
            "Bin\tLoans\tBad rate\n\"收入\n=1\"\t12345\t0,3333333333333333\n'=1+1\t0\t\n");
}

TEST(ChartScales, TicksOfDatesFallOnTheFirstDaysOfMonthsOrYears) {
  const auto ticks = [](double step) {
    std::vector<std::string> dates;
    std::ranges::transform(calendar_ticks({.low = 18'600, .high = 19'400}, step), std::back_inserter(dates), iso_date);
    return dates;
  };
  EXPECT_THAT(ticks(200), ElementsAre("2021-01-01", "2021-07-01", "2022-01-01", "2022-07-01", "2023-01-01"));
  EXPECT_THAT(ticks(500), ElementsAre("2022-01-01"));
  EXPECT_THAT(ticks(5), IsEmpty());
}

}  // namespace
}  // namespace scorewright::test
