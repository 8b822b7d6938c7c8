#include <utility>

#include "core/analyses/catalogue.h"
#include "core/base/error.h"
#include "core/describe/grades.h"
#include "core/options/project_settings.h"
#include "core/options/settings.h"

namespace scorewright {
namespace {

Result run_calibrate(const Table& table, const Arguments& arguments, const Job& /*job*/) {
  const CalibrationOptions options = calibration_settings("method").applied({}, arguments);
  std::vector<Column> columns{table.column(arguments.text("score"), ColumnType::Number)};
  if (!arguments.text("days").empty()) {
    if (options.method != CalibrationMethod::Frequency) {
      throw UsageError(Text::tr("Only the frequency method can use performing days (--days)."));
    }
    columns.push_back(table.column(arguments.text("days"), ColumnType::Number));
  }
  const Column& score = columns.front();
  Result result;
  const Sample sample = outcome_sample(table, arguments, columns, result);
  const Tally scores = tally(score, sample);
  const std::vector<double> days = columns.size() > 1
                                       ? days_by_score(columns[1], sample.gather(score.values()), sample, scores)
                                       : std::vector<double>();
  const Calibration calibration = calibrate(scores, score_groups(scores, days, options), options);

  result.warn(std::exchange(result, calibration_result(scores, days, calibration, options)).warnings);
  if (calibration.slope > 0 || calibration.steps.size() == 1) {
    result.warnings.push_back(Text::tr("The PD does not fall as the score rises. A higher score must be safer."));
  }
  if (calibration.pd(scores.values.back()) == 0) {
    result.warnings.push_back(Text::tr("The best scores have no bads, and so a PD of 0. Set a floor (--floor)."));
  }
  std::vector<double> pds(score.size());
  std::ranges::transform(score.values(), pds.begin(),
                         [&](double value) { return is_missing(value) ? kMissing : calibration.pd(value); });
  result.rows = Table({Column::numbers("pd", std::move(pds))});
  return result;
}

}  // namespace

Analysis calibrate_analysis() {
  const Parameters own{score_parameter(), days_parameter()};
  return {.name = "calibrate",
          .title = Text::tr("Calibration"),
          .description = Text::tr("PDs for any score, shifted to a central tendency."),
          .parameters = outcome_parameters() + own + calibration_settings("method").parameters(),
          .compute = run_calibrate};
}

}  // namespace scorewright
