#include <algorithm>

#include "core/describe/fields.h"
#include "core/describe/validation.h"
#include "core/methods/binning/woe.h"

namespace scorewright {
namespace {

Field shift_field() {
  return field::number("points_shift", Text::tr("Shift in points"), fixed(2),
                       Text::tr("How much the change in this variable has moved the mean score."));
}

double mean_of(const Tally& scores) {
  double total = 0;
  for (std::size_t i = 0; i < scores.size(); ++i) total += scores.values[i] * scores.at(i).total();
  return total / scores.total().total();
}

Strength strength_in(const TrackedVariable& variable, const std::vector<Counts>& counts) {
  return strength_of({.woe = variable.woe, .iv = variable.iv}, counts);
}

Chart bands_chart(const Evidence& evidence, const Baseline& base) {
  const ScoreBands bands(base.scores);
  Chart chart{.key = "score_bands",
              .title = Text::tr("Loans by band of the score"),
              .x = {.title = evidence.negated ? Text::tr("PD") : Text::tr("Score")},
              .y = {.title = Text::tr("Share of loans"), .format = percent(), .low = 0}};
  const auto edge = [&](double cut) {
    return evidence.negated ? Text::number(-cut, percent()) : Text::number(cut, significant(4));
  };
  chart.x.categories.push_back(Text::tr("worst"));
  for (const double cut : bands.cuts) {
    chart.x.categories.push_back((evidence.negated ? Text::tr("≤ %1") : Text::tr("≥ %1")).with(edge(cut)));
  }
  chart.series = {{.name = evidence.source, .kind = Series::Kind::Bars, .tone = Tone::Good},
                  {.name = base.name, .kind = Series::Kind::LinePoints, .tone = Tone::Train}};
  for (std::size_t s = 0; const Tally* scores : {&evidence.all.population, &base.scores}) {
    Series& series = chart.series[s++];
    for (const Counts& band : bands.counts(*scores)) {
      series.add(static_cast<double>(series.x.size()), band.total() / scores->total().total());
    }
  }
  return chart;
}

void add_variables(const Evidence& evidence, const Thresholds& thresholds, Result& result) {
  ResultTable table{
      .key = "variables",
      .title = Text::tr("Stability of the variables"),
      .columns = {field::variable(), field::psi().with_bar(), shift_field(), field::on(field::iv(), SampleKind::Train),
                  field::iv(), field::on(field::gini(), SampleKind::Train), field::gini(), field::light()}};
  ResultTable bins{.key = "bin_shares",
                   .title = Text::tr("Shares of the bins"),
                   .columns = {field::variable(), field::bin(), field::on(field::share(), SampleKind::Train),
                               field::share(), field::on(field::bad_rate(), SampleKind::Train), field::bad_rate()},
                   .grouped = true,
                   .detail = true};
  Chart chart{.key = "points_shift",
              .title = Text::tr("Shift in the mean score, by variable"),
              .y = axis_for(shift_field()),
              .sideways = true};
  Series& bars = chart.series.emplace_back(Series{.kind = Series::Kind::Bars});
  for (std::size_t v = 0; v < evidence.variables.size(); ++v) {
    const TrackedVariable& variable = evidence.variables[v];
    const std::vector<Counts>& now = evidence.all.population_bins[v];
    const Strength before = strength_in(variable, variable.counts);
    const Strength after = strength_in(variable, evidence.all.bins[v]);
    const Light light = psi_light(variable.counts, now, thresholds);
    table
        .add({variable.name, stability_index(variable.counts, now), variable.points_shift, before.iv, after.iv,
              before.gini, after.gini, title_of(light)})
        .emphasis = light == Light::Green ? Emphasis::None : emphasis_of(light);
    bars.add(static_cast<double>(v), variable.points_shift);
    chart.x.categories.push_back(Text::verbatim(variable.name));
    for (std::size_t slot = 0; slot < now.size(); ++slot) {
      if ((now[slot] + variable.counts[slot]).total() == 0) continue;
      bins.add({variable.name, variable.labels[slot], variable.counts[slot].total() / sum(variable.counts).total(),
                now[slot].total() / sum(now).total(), variable.counts[slot].bad_rate(),
                evidence.all.bins[v][slot].bad_rate()});
    }
  }
  result.tables.insert(result.tables.end(), {table, bins});
  result.charts.push_back(std::move(chart));
}

void add_periods(const Evidence& evidence, const Baseline& base, Result& result) {
  const ScoreBands bands(base.scores);
  ResultTable table{.key = "periods",
                    .title = Text::tr("The score by period"),
                    .columns = {field::period(), field::count(),
                                evidence.negated ? field::pd().named("mean_pd", Text::tr("Mean PD"))
                                                 : field::number("mean_score", Text::tr("Mean score"), fixed(1)),
                                field::psi(), field::bad_rate(2), field::gini()},
                    .note = evidence.sha256.empty() && !evidence.variables.empty()
                                ? Text::tr("Periods take the loans of all samples.")
                                : Text()};
  for (const Slice& period : evidence.periods) {
    table.add({period.name, period.population.total().total(), (evidence.negated ? -1 : 1) * mean_of(period.population),
               bands.psi(base.scores, period.population), period.scores.total().bad_rate(),
               discrimination(period.scores).gini()});
  }
  result.charts.push_back(by_period_chart(table, "psi"));
  ResultTable variables{.key = "variables_by_period",
                        .title = Text::tr("The variables by period"),
                        .columns = {field::variable(), field::period(), field::psi(), field::iv(), field::gini()},
                        .grouped = true,
                        .detail = true};
  // More lines than this cannot be told apart. The model's first variables are its strongest.
  constexpr std::size_t kMostLines = 6;
  Chart chart{.key = "iv_by_period",
              .title = Text::tr("IV of the leading variables by period"),
              .x = result.charts.back().x,
              .y = axis_for(field::iv())};
  chart.y.low = 0;
  for (std::size_t v = 0; v < evidence.variables.size(); ++v) {
    const TrackedVariable& variable = evidence.variables[v];
    Series line{
        .name = Text::verbatim(variable.name), .kind = Series::Kind::LinePoints, .tone = Tone::Series, .shade = v};
    for (const Slice& period : evidence.periods) {
      const Strength strength = strength_in(variable, period.bins[v]);
      variables.add({variable.name, period.name, stability_index(variable.counts, period.population_bins[v]),
                     strength.iv, strength.gini});
      line.add(static_cast<double>(line.x.size()),
               period.population.total().total() < kMinLoansToPlotPeriod ? kMissing : strength.iv);
    }
    if (v < kMostLines && evidence.has_outcomes()) chart.series.push_back(std::move(line));
  }
  result.tables.insert(result.tables.end(), {table, variables});
  if (!chart.series.empty()) result.charts.push_back(std::move(chart));
}

}  // namespace

Result stability_result(const Evidence& evidence, const Thresholds& thresholds) {
  Result result;
  if (!evidence.population_base) return result;
  const Baseline& base = *evidence.population_base;
  result.add(field::psi().named("psi", Text::tr("PSI of the score")),
             ScoreBands(base.scores).psi(base.scores, evidence.all.population));
  if (!evidence.negated) {
    result.add(field::number("score_shift", Text::tr("Shift in the mean score"), fixed(2)),
               mean_of(evidence.all.population) - mean_of(base.scores));
  }
  result.charts.push_back(bands_chart(evidence, base));
  if (!evidence.variables.empty()) add_variables(evidence, thresholds, result);
  if (evidence.periods.size() > 1) add_periods(evidence, base, result);
  return result;
}

}  // namespace scorewright
