#include "core/describe/calibration.h"

#include <algorithm>

#include "core/describe/fields.h"
#include "core/describe/performance.h"
#include "core/stats/distributions.h"

namespace scorewright {
namespace {

Field score_field(const char* key, Text title) { return field::number(key, std::move(title), significant(5)); }

Field censored_field() {
  return field::number(
      "censored_rate", Text::tr("Censored rate"), percent(2),
      Text::tr("The yearly default rate from performing days, which allows for loans that come and go."));
}

Field cohort_field() {
  return field::number("cohort_rate", Text::tr("Cohort rate"), percent(2),
                       Text::tr("Defaults among the loans that were open at the start."));
}

/// Wilson's interval. For a censored rate, the number of loans is taken as the bads divided by the rate.
Interval interval_of(const ScoreGroup& group) {
  return rate_interval(group.band.counts.bads, group.band.counts.bads / group.rate);
}

double group_pd(const Tally& scores, const ScoreGroup& group, const Calibration& calibration,
                double (Calibration::*stage)(double) const) {
  return mean_pd(scores, calibration, stage, group.band.score_from, group.band.score_to);
}

}  // namespace

ResultTable bands_table(std::string key, Text title, std::span<const ScoreBand> bands) {
  ResultTable table{.key = std::move(key),
                    .title = std::move(title),
                    .columns = {score_field("score_from", Text::tr("From")), score_field("score_to", Text::tr("To")),
                                field::count(), field::share().with_bar(), field::bads(), field::bad_rate(),
                                field::low(field::bad_rate()), field::high(field::bad_rate())}};
  double all = 0;
  for (const ScoreBand& band : bands) all += band.counts.total();
  for (const auto& [from, to, counts] : bands) {
    const Interval interval = rate_interval(counts.bads, counts.total());
    table.add(
        {from, to, counts.total(), counts.total() / all, counts.bads, counts.bad_rate(), interval.low, interval.high});
  }
  return table;
}

Chart isotonic_chart(const Tally& scores, std::span<const ScoreBand> steps, std::span<const ScoreBand> grades) {
  Chart chart{.key = "isotonic",
              .title = Text::tr("Isotonic curve"),
              .x = axis_for(score_field("score", Text::tr("Score"))),
              .y = {.title = field::bad_rate().title, .format = percent(), .low = 0},
              .second_y = Axis{.title = field::count().title, .format = kCount, .low = 0}};
  Series loans{.name = field::count().title, .kind = Series::Kind::Area, .tone = Tone::Good, .second_axis = true};
  for (const auto& [middle, counts] : equal_bars(scores)) loans.add(middle, counts.total());
  Series curve{.name = Text::tr("Isotonic bad rate"), .kind = Series::Kind::Steps, .tone = Tone::Ink};
  for (const ScoreBand& step : steps) curve.add(step.score_from, step.counts.bad_rate());
  curve.add(steps.back().score_to, steps.back().counts.bad_rate());
  chart.series = {loans, curve};
  for (std::size_t i = 1; i < grades.size(); ++i) {
    chart.markers.push_back(
        {.label = Text::number(grades[i].score_from, significant(5)), .tone = Tone::Accent, .x = grades[i].score_from});
  }
  return chart;
}

std::vector<NamedValue> calibration_values(const Tally& scores, const Calibration& calibration,
                                           const CalibrationOptions& options) {
  const auto pd_field = [](const char* key, Text title) { return field::pd().named(key, std::move(title)); };
  const bool line = calibration.steps.empty();
  const double mean = mean_pd(scores, calibration, &Calibration::shifted_pd);
  Result result;
  result.add(field::number("intercept", Text::tr("Intercept"), significant(5),
                           Text::tr("The log-odds of bad at a score of 0.")),
             line ? calibration.intercept : kMissing);
  result.add(field::number("slope", Text::tr("Slope"), significant(4),
                           Text::tr("The change in the log-odds of bad for each point.")),
             line ? calibration.slope : kMissing);
  result.add(pd_field("mean_fitted_pd", Text::tr("Mean fitted PD")),
             mean_pd(scores, calibration, &Calibration::fitted_pd));
  result.add(pd_field("central_tendency", Text::tr("Central tendency")), options.central_tendency);
  result.add(field::number("shift", Text::tr("Shift"), fixed(4),
                           Text::tr("What is added to the log-odds to meet the central tendency.")),
             calibration.shift);
  result.add(pd_field("mean_pd", Text::tr("Mean PD")), mean);
  result.add(pd_field("gap", Text::tr("Gap to the tendency")), mean - options.central_tendency.value_or(kMissing));
  const Field final_pd = pd_field("mean_final_pd", Text::tr("With margin and floor"));
  result.add(calibration.margin > 0 || calibration.floor > 0 ? final_pd : final_pd.as_detail(),
             mean_pd(scores, calibration, &Calibration::pd));
  return result.values;
}

ResultTable groups_table(const Tally& scores, std::span<const ScoreGroup> groups, const Calibration& calibration) {
  const Field rate = field::bad_rate().named("rate", Text::tr("Observed"));
  ResultTable table{
      .key = "groups",
      .title = Text::tr("Groups"),
      .columns = {score_field("score_from", Text::tr("From")), score_field("score_to", Text::tr("To")),
                  score_field("score", Text::tr("Score")), field::count(), field::bads(), rate, field::low(rate),
                  field::high(rate), field::pd().named("fitted_pd", Text::tr("Fitted")),
                  field::pd().named("shifted_pd", Text::tr("Shifted")), field::pd().named("pd", Text::tr("Final PD"))}};
  for (const ScoreGroup& group : groups) {
    table.add({group.band.score_from, group.band.score_to, group.score, group.band.counts.total(),
               group.band.counts.bads, group.rate, interval_of(group).low, interval_of(group).high,
               group_pd(scores, group, calibration, &Calibration::fitted_pd),
               group_pd(scores, group, calibration, &Calibration::shifted_pd),
               group_pd(scores, group, calibration, &Calibration::pd)});
  }
  return table;
}

Chart log_odds_chart(const Tally& scores, std::span<const ScoreGroup> groups, const Calibration& calibration) {
  Series observed{.name = Text::tr("Observed"), .kind = Series::Kind::Points, .tone = Tone::Ink};
  for (const ScoreGroup& group : groups) {
    observed.add(group.score, logit(group.rate), logit(interval_of(group).low), logit(interval_of(group).high));
  }
  Series fitted{.name = Text::tr("Fitted"),
                .kind = calibration.steps.empty() ? Series::Kind::Line : Series::Kind::Steps};
  Series shifted{.name = Text::tr("Shifted"), .kind = fitted.kind, .tone = Tone::Bad, .dashed = true};
  std::vector<double> at{scores.values.front()};
  for (const ScoreBand& step : calibration.steps) at.push_back(step.score_from);
  at.push_back(scores.values.back());
  for (const double score : at) {
    const double log_odds = calibration.fitted_log_odds(score);
    fitted.add(score, std::isfinite(log_odds) ? log_odds : kMissing);
    shifted.add(score, fitted.y.back() + calibration.shift);
  }
  Chart chart{.key = "log_odds",
              .title = Text::tr("Log-odds by score"),
              .x = axis_for(score_field("score", Text::tr("Score"))),
              .y = {.title = Text::tr("Log-odds of bad"), .format = fixed(2)},
              .series = {fitted, observed}};
  if (calibration.shift != 0) chart.series.push_back(shifted);
  return chart;
}

Chart reliability_chart(const Tally& scores, std::span<const ScoreGroup> groups, const Calibration& calibration) {
  std::vector<std::pair<double, const ScoreGroup*>> by_pd;
  by_pd.reserve(groups.size());
  for (const ScoreGroup& group : groups) {
    by_pd.emplace_back(group_pd(scores, group, calibration, &Calibration::fitted_pd), &group);
  }
  std::ranges::sort(by_pd);
  Series observed{.kind = Series::Kind::Points};
  for (const auto& [pd, group] : by_pd) {
    observed.add(pd, group->rate, interval_of(*group).low, interval_of(*group).high);
  }
  return {
      .key = "reliability",
      .title = Text::tr("Reliability"),
      .x = {.title = Text::tr("Fitted PD"), .format = percent(), .low = 0},
      .y = {.title = Text::tr("Observed rate"), .format = percent(), .low = 0},
      .series = {{.tone = Tone::Reference, .dashed = true, .x = {0, observed.x.back()}, .y = {0, observed.x.back()}},
                 observed}};
}

ResultTable default_series_table(std::string key, Text title, std::span<const DefaultWindow> series) {
  ResultTable table{
      .key = std::move(key),
      .title = std::move(title),
      .columns = {field::number("from", Text::tr("From"), kDate), field::number("to", Text::tr("Before"), kDate),
                  field::number("days", Text::tr("Performing days"), kCount),
                  field::number("defaults", Text::tr("Defaults"), kCount), censored_field(),
                  field::number("cohort", Text::tr("Open at the start"), kCount), cohort_field()}};
  for (const DefaultWindow& window : series) {
    table.add(
        {window.from, window.to, window.days, window.defaults, window.censored(), window.cohort, window.cohort_rate()});
  }
  return table;
}

Chart default_series_chart(std::span<const DefaultWindow> series) {
  Series censored{.name = censored_field().title, .kind = Series::Kind::LinePoints};
  Series cohort{.name = cohort_field().title, .kind = Series::Kind::LinePoints, .tone = Tone::Bad, .dashed = true};
  for (const DefaultWindow& window : series) {
    censored.add(window.from, window.censored());
    cohort.add(window.from, window.cohort_rate());
  }
  return {.key = "default_rates",
          .title = Text::tr("Default rate over the next twelve months"),
          .x = {.title = Text::tr("Start of the window"), .format = kDate},
          .y = {.title = Text::tr("Default rate"), .format = percent(2), .low = 0},
          .series = {censored, cohort}};
}

ResultTable vintages_table(std::span<const Vintage> vintages) {
  ResultTable table{.key = "vintages",
                    .title = Text::tr("Vintages"),
                    .columns = {field::number("year", Text::tr("Opened in"), kExact), field::count(),
                                field::number("months", Text::tr("Months on the books"), kCount),
                                field::number("defaulted", Text::tr("Defaulted"), percent(2))},
                    .detail = true};
  for (const Vintage& vintage : vintages) {
    for (std::size_t month = 0; month < vintage.defaulted_by_month.size(); ++month) {
      table.add({vintage.year, vintage.loans, month + 1, vintage.defaulted_by_month[month]});
    }
  }
  return table;
}

Chart vintages_chart(std::span<const Vintage> vintages) {
  Chart chart{.key = "vintages",
              .title = Text::tr("Vintages"),
              .x = {.title = Text::tr("Months on the books"), .format = kCount, .low = 0},
              .y = {.title = Text::tr("Defaulted"), .format = percent(2), .low = 0}};
  for (const Vintage& vintage : vintages) {
    Series curve{.name = Text::number(vintage.year, kExact),
                 .tone = Tone::Series,
                 .shade = chart.series.size(),
                 .x = {0},
                 .y = {0}};
    for (const double share : vintage.defaulted_by_month) curve.add(static_cast<double>(curve.x.size()), share);
    chart.series.push_back(std::move(curve));
  }
  return chart;
}

}  // namespace scorewright
