#include "core/analyses/catalogue.h"
#include "core/analyses/settings.h"
#include "core/base/error.h"
#include "core/describe/calibration.h"

namespace scorewright {
namespace {

using Kind = Parameter::Kind;
using Options = CalibrationOptions;

Settings<Options> calibration_settings() {
  Settings<Options> settings;
  settings
      .add(&Options::method,
           Parameter{.name = "method",
                     .kind = Kind::Choice,
                     .title = Text::tr("Method"),
                     .help = Text::tr("A line through groups, a line through the loans, or the isotonic curve."),
                     .choices = choices_of<CalibrationMethod>(
                         {Text::tr("Frequency"), Text::tr("Logistic"), Text::tr("Isotonic")})})
      .add(&Options::groups, Parameter{.name = "groups",
                                       .kind = Kind::Integer,
                                       .title = Text::tr("Groups"),
                                       .help = Text::tr("The number of groups of equal size.")})
      .add(&Options::cuts, Parameter{.name = "cuts",
                                     .kind = Kind::Numbers,
                                     .title = Text::tr("Or cuts"),
                                     .help = Text::tr("The scores at which groups begin.")})
      .add(&Options::median, Parameter{.name = "median",
                                       .kind = Kind::Flag,
                                       .title = Text::tr("Groups at their medians"),
                                       .help = Text::tr("Place each group at its median score, in place of its mean.")})
      .add(&Options::central_tendency,
           Parameter{.name = "central-tendency",
                     .kind = Kind::Share,
                     .title = Text::tr("Central tendency"),
                     .help = Text::tr("The long-run default rate that the mean PD should meet.")})
      .add(&Options::shift,
           Parameter{
               .name = "shift",
               .kind = Kind::Choice,
               .title = Text::tr("Shift"),
               .help = Text::tr(
                   "The exact shift lands on the central tendency. The Bayes shift undoes oversampling, and does not."),
               .choices = choices_of<Shift>({Text::tr("Exact"), Text::tr("Bayes")})})
      .add(&Options::margin, Parameter{.name = "margin",
                                       .kind = Kind::Share,
                                       .title = Text::tr("Margin"),
                                       .help = Text::tr("The margin of conservatism: 10% turns a PD of 2% into 2.2%.")})
      .add(&Options::floor, Parameter{.name = "floor",
                                      .kind = Kind::Share,
                                      .title = Text::tr("PD floor"),
                                      .help = Text::tr("The least PD that any score gets.")});
  return settings;
}

std::vector<double> days_by_score(const Column& days, const Column& score, const Sample& sample, const Tally& scores) {
  std::vector<double> totals(scores.size());
  for (std::size_t i = 0; i < sample.size(); ++i) {
    const RowIndex row = sample.rows[i];
    if (days.values()[row] < 0) {
      throw InputError(Text::tr("Row %1 has a negative number of days in \"%2\".").with(row + 1, days.name()));
    }
    totals[scores.position(score.values()[row])] += sample.weight(i) * days.values()[row];
  }
  return totals;
}

Result compute(const Table& table, const Arguments& arguments, const Job& /*job*/) {
  const Options options = calibration_settings().applied({}, arguments);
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
  const std::vector<ScoreGroup> groups = score_groups(
      scores, columns.size() > 1 ? days_by_score(columns[1], score, sample, scores) : std::vector<double>(), options);
  const Calibration calibration = calibrate(scores, groups, options);

  result.values = calibration_values(scores, calibration, options);
  result.tables = {groups_table(scores, groups, calibration)};
  result.charts = {log_odds_chart(scores, groups, calibration), reliability_chart(scores, groups, calibration)};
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
  const Parameters own{score_parameter(),
                       {.name = "days",
                        .kind = Kind::Column,
                        .title = Text::tr("Performing days"),
                        .help = Text::tr("Each loan's performing days, for censored rates in the frequency method.")}};
  return {.name = "calibrate",
          .title = Text::tr("Calibration"),
          .description = Text::tr("PDs for any score, shifted to a central tendency."),
          .parameters = outcome_parameters() + own + calibration_settings().parameters(),
          .compute = compute};
}

}  // namespace scorewright
