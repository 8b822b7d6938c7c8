#include "core/analyses/catalogue.h"
#include "core/base/error.h"
#include "core/describe/calibration.h"
#include "core/describe/fields.h"
#include "core/methods/validation/discrimination.h"

namespace scorewright {
namespace {

constexpr GradeLimits kDefaultLimits;

double gini_of(std::span<const ScoreBand> bands) {
  Tally graded;
  for (const ScoreBand& band : bands) graded.append(band.score_from, band.counts);
  return discrimination(graded).gini();
}

void add_grades(std::vector<ScoreBand> grades, Result& result) {
  result.add(field::gini().named("gini_graded", Text::tr("Gini of the grades")), gini_of(grades));
  result.add(field::number("squared_error", Text::tr("Squared error of the grades"), fixed(2)), squared_error(grades));
  std::ranges::reverse(grades);
  ResultTable table = bands_table("grades", Text::tr("Grades, best first"), grades);
  table.columns.insert(table.columns.begin(), field::number("grade", Text::tr("Grade"), kCount));
  for (std::size_t i = 0; i < grades.size(); ++i) {
    table.rows[i].cells.insert(table.rows[i].cells.begin(), i + 1);
    if (i == 0) continue;
    const Counts better = grades[i - 1].counts;
    if (std::abs(two_rate_z(better.bads, better.total(), grades[i].counts.bads, grades[i].counts.total())) >= kZ95) {
      continue;
    }
    result.warnings.push_back(
        Text::tr("The bad rates of grades %1 and %2 do not differ at the 5% level.").with(i, i + 1));
  }
  result.tables.push_back(std::move(table));
}

Result run_isotonic(const Table& table, const Arguments& arguments, const Job& /*job*/) {
  const Column& score = table.column(arguments.text("score"), ColumnType::Number);
  Result result;
  const Tally scores = tally(score, outcome_sample(table, arguments, {score}, result));
  const std::vector<ScoreBand> steps = isotonic_steps(scores);
  result.add(field::number("steps", Text::tr("Steps of the curve"), kCount), steps.size());
  result.add(field::gini(), discrimination(scores).gini());
  result.add(field::number("curve_squared_error", Text::tr("Squared error of the curve"), fixed(2)),
             squared_error(steps));
  if (steps.size() == 1) {
    result.warnings.push_back(
        Text::tr("The curve is flat: the bad rate does not fall as the score rises. A higher score must be safer."));
  }
  std::vector<ScoreBand> grades;
  if (const auto count = arguments.get<std::optional<int>>("grades")) {
    require_within("grades", *count, 1, 100);
    grades = best_grades(steps, {.grades = static_cast<std::size_t>(*count),
                                 .min_share = arguments.get("min-share", kDefaultLimits.min_share),
                                 .max_share = arguments.get("max-share", kDefaultLimits.max_share)});
    add_grades(grades, result);
  }
  result.tables.push_back(bands_table("steps", Text::tr("Steps of the curve"), steps));
  result.charts = {isotonic_chart(scores, steps, grades)};
  return result;
}

}  // namespace

Analysis isotonic_analysis() {
  using Kind = Parameter::Kind;
  const Parameters own{score_parameter(),
                       {.name = "grades",
                        .kind = Kind::Integer,
                        .title = Text::tr("Grades"),
                        .help = Text::tr("Propose this many grades, with the least squared error.")},
                       {.name = "min-share",
                        .kind = Kind::Share,
                        .title = Text::tr("Least share"),
                        .help = Text::tr("The least share of the loans in a grade."),
                        .fallback = argument_text(kDefaultLimits.min_share)},
                       {.name = "max-share",
                        .kind = Kind::Share,
                        .title = Text::tr("Greatest share"),
                        .help = Text::tr("The greatest share of the loans in a grade."),
                        .fallback = argument_text(kDefaultLimits.max_share)}};
  return {.name = "isotonic",
          .title = Text::tr("Isotonic curve"),
          .description = Text::tr("The falling curve of the bad rate by score, and the best grades on it."),
          .parameters = outcome_parameters() + own,
          .compute = run_isotonic};
}

}  // namespace scorewright
