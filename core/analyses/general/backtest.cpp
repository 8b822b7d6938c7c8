#include "core/analyses/catalogue.h"
#include "core/base/error.h"
#include "core/describe/fields.h"
#include "core/describe/validation.h"
#include "core/options/project_settings.h"
#include "core/pipeline/validation_run.h"

namespace scorewright {
namespace {

Result run_backtest(const Table& table, const Arguments& arguments, const Job& /*job*/) {
  const Thresholds thresholds = threshold_settings().applied({}, arguments);
  check_options(thresholds);
  const auto initial_auc = arguments.get<std::optional<double>>("initial-auc");
  const auto initial_cv = arguments.get<std::optional<double>>("initial-cv");
  require_within("initial-auc", initial_auc.value_or(1), 0, 1);
  require_within("initial-cv", initial_cv.value_or(0), 0, 100);
  std::vector<Column> columns{per_loan(table, arguments, "pd")};
  if (!arguments.text("grade").empty()) columns.push_back(table.column(arguments.text("grade")));
  Result result;
  const Sample sample = outcome_sample(table, arguments, columns, result, Classes::Any);
  Accuracy accuracy;
  const std::vector<GradeOutcome> grades =
      grade_outcomes(columns[0], columns.size() > 1 ? &columns[1] : nullptr, sample, accuracy);
  result.add(field::count(), sample.counts().total());
  result.add(field::bad_rate(2), sample.counts().bad_rate());
  result.append(backtest_result(grades, accuracy, thresholds, true));
  std::vector<NamedValue> of_auc = graded_auc_values(grades, initial_auc);
  of_auc.front().field.key = "auc";
  result.add(of_auc);
  result.add(concentration_values(grades, initial_cv));
  return result;
}

}  // namespace

Analysis backtest_analysis() {
  using Kind = Parameter::Kind;
  const Parameters own{
      {.name = "pd",
       .kind = Kind::PerLoan,
       .title = Text::tr("PD"),
       .help = Text::tr("Each loan's PD, or one for all."),
       .required = true},
      {.name = "grade",
       .kind = Kind::Column,
       .title = Text::tr("Grade"),
       .help = Text::tr("Each loan's grade. Without it, ten groups of equal size are tested.")},
      {.name = "initial-auc",
       .title = Text::tr("Initial AUC"),
       .help = Text::tr("The AUC of the grades at the first validation, for the ECB's test.")},
      {.name = "initial-cv",
       .title = Text::tr("Initial variation"),
       .help = Text::tr("The coefficient of variation of the grades' shares at the first validation.")}};
  return {.name = "backtest",
          .title = Text::tr("Backtest of PDs"),
          .description = Text::tr("Any PDs against outcomes, for each grade and overall, with the ECB's tests."),
          .parameters = outcome_parameters() + own + pick(threshold_settings().parameters(), {"correlation"}),
          .compute = run_backtest};
}

}  // namespace scorewright
