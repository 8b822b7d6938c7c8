#include "core/describe/validation.h"

#include <algorithm>

#include "core/describe/fields.h"
#include "core/methods/validation/concentration.h"

namespace scorewright {
namespace {

ScoreAxis scale_of(const Evidence& evidence) {
  return {.field = evidence.negated ? field::pd() : field::number("score", Text::tr("Score"), significant(5)),
          .negated = evidence.negated};
}

ResultTable slices_table(std::span<const Slice> slices, const Field& subject, const Evidence& evidence) {
  Curves curves;
  for (const Slice& slice : slices) {
    if (slice.scores.size() > 0) curves.push_back({.name = Text::verbatim(slice.name), .scores = &slice.scores});
  }
  ResultTable table = performance_table(curves, subject, scale_of(evidence));
  table.key = "gini_by_" + subject.key;
  table.title = subject.key == "period" ? Text::tr("Discrimination by period") : Text::tr("Discrimination by segment");
  return table;
}

ResultTable folds_table(std::span<const Fold> folds) {
  ResultTable table{
      .key = "folds",
      .title = Text::tr("Cross-validation"),
      .columns = {field::text("fold", Text::tr("Fold")), field::number("variables", Text::tr("Variables"), kCount),
                  field::on(field::gini(), SampleKind::Train),
                  field::gini().named("gini_held_out", Text::tr("Gini, held out"))},
      .note = Text::tr("Each fold is scored by a model that was binned, selected and fitted without it.")};
  for (const Fold& fold : folds) {
    table.add({std::to_string(table.rows.size() + 1), fold.variables, fold.gini_train, fold.gini_held_out});
  }
  table.add({Text::tr("Mean"), {}, mean_fold(folds).gini_train, mean_fold(folds).gini_held_out}).emphasis =
      Emphasis::Strong;
  return table;
}

Result discrimination_result(const Evidence& evidence) {
  Result result;
  const Tally& scores = evidence.all.scores;
  if (!scores.total().has_both()) return result;
  const Discrimination power = discrimination(scores);
  result.add(field::gini(), power.gini());
  result.add(field::low(field::gini()), power.gini_interval().low);
  result.add(field::high(field::gini()), power.gini_interval().high);
  result.add(bootstrap_values({.low = evidence.bootstrap_low, .high = evidence.bootstrap_high}));
  result.add(field::auc(), power.auc);
  result.add(field::ks(), power.ks);
  result.add(ks_test_values(scores));
  // Only a sample's name labels the curve. A file's name would appear in the JSON output, which must not depend on it.
  const bool of_sample = evidence.sha256.empty() && !evidence.variables.empty();
  Curves curves{{.name = of_sample ? evidence.source : Text::tr("Tested"), .tone = Tone::Bad, .scores = &scores}};
  std::optional<double> initial_auc;
  if (const auto& initial = evidence.initial) {
    curves.push_back({.name = initial->name,
                      .tone = initial->name == title_of(SampleKind::Test) ? Tone::Test : Tone::Train,
                      .scores = &initial->scores});
    initial_auc = discrimination(tally_grades(initial->grades)).auc;
  }
  for (const SampleKind kind : kSampleKinds) {
    if (evidence.source == title_of(kind)) curves[0].tone = tone_of(kind);
  }
  if (!evidence.grades.empty()) result.add(graded_auc_values(evidence.grades, initial_auc));
  if (evidence.profit_auc) result.add(profit_auc_field(), evidence.profit_auc);
  if (const auto& challenge = evidence.challenge) {
    curves.push_back(
        {.name = Text::verbatim(challenge->name), .tone = Tone::Series, .shade = 3, .scores = &challenge->scores});
    result.add(paired_test_values(challenge->test));
    result.add(profit_auc_field().named("against_profit_auc", Text::tr("Challenger's profit AUC")),
               challenge->profit_auc);
  }
  result.tables = {performance_table(curves, field::text("loans", Text::tr("Loans")), scale_of(evidence)),
                   slices_table(evidence.periods, field::period(), evidence),
                   slices_table(evidence.segments, field::text("segment", Text::tr("Segment")), evidence)};
  result.tables[0].columns[0].title = {};
  result.charts = {cap_chart(curves), ks_chart({curves.front()}, scale_of(evidence))};
  if (result.tables[1].rows.size() > 1) result.charts.push_back(by_period_chart(result.tables[1], "gini"));
  if (result.tables[2].rows.size() > 1) {
    Chart& chart = result.charts.emplace_back(by_period_chart(result.tables[2], "gini"));
    chart.title = Text::tr("Gini by segment");
    chart.series[0].kind = Series::Kind::Points;
  }
  if (!evidence.folds.empty()) result.tables.push_back(folds_table(evidence.folds));
  return result;
}

}  // namespace

Text title_of(Topic topic) {
  return std::array{Text::tr("Discrimination"), Text::tr("Calibration"), Text::tr("Stability"), Text::tr("Migration")}
      .at(static_cast<std::size_t>(topic));
}

Text title_of(Light light) {
  return std::array{Text::tr("green"), Text::tr("grey"), Text::tr("amber"), Text::tr("red")}.at(
      static_cast<std::size_t>(light));
}

std::string link_to(Topic topic) { return "validation-" + std::string(name_of(topic)); }

Emphasis emphasis_of(Light light) {
  return std::array{Emphasis::Passed, Emphasis::Muted, Emphasis::Warning, Emphasis::Danger}.at(
      static_cast<std::size_t>(light));
}

ResultTable findings_table(std::span<const Finding> findings) {
  ResultTable table{.key = "findings",
                    .title = Text::tr("Findings"),
                    .columns = {field::light(), field::text("topic", Text::tr("Topic")),
                                field::text("finding", Text::tr("Finding")).in_full(),
                                field::text("check", Text::tr("Check")).as_detail()}};
  for (const Finding& finding : findings) {
    ResultRow& row = table.add({title_of(finding.light), title_of(finding.topic), finding.sentence, finding.check});
    row.emphasis = emphasis_of(finding.light);
    row.link = link_to(finding.topic);
  }
  return table;
}

Result validation_summary(const Evidence& evidence, std::span<const Finding> findings) {
  Result result{.title = Text::tr("Validation on %1").with(evidence.source),
                .tables = {findings_table(findings)},
                .warnings = evidence.warnings};
  result.add(field::light().named("light", Text::tr("Overall")), title_of(worst_light(findings)));
  result.add(field::count(), evidence.all.population.total().total());
  result.add(field::bads(), evidence.has_outcomes() ? evidence.all.scores.total().bads : kMissing);
  result.add(field::bad_rate(2), evidence.all.scores.total().bad_rate());
  return result;
}

Result topic_result(const Evidence& evidence, const Thresholds& thresholds, Topic topic) {
  Result result;
  if (topic == Topic::Discrimination) result = discrimination_result(evidence);
  if (topic == Topic::Calibration && evidence.has_outcomes() && !evidence.grades.empty()) {
    result = backtest_result(evidence.grades, evidence.accuracy, thresholds, evidence.calibration_caveat.empty());
    if (!evidence.calibration_caveat.empty()) {
      result.tables[0].note = Text::tr("These tests give no lights: %1.").with(evidence.calibration_caveat);
    }
  }
  if (topic == Topic::Stability) {
    result = stability_result(evidence, thresholds);
    const auto initial_cv =
        evidence.initial ? std::optional(concentration_of(evidence.initial->grades).cv) : std::nullopt;
    if (!evidence.grades.empty()) result.add(concentration_values(evidence.grades, initial_cv));
  }
  if (topic == Topic::Migration && evidence.migration) result = migration_result(*evidence.migration);
  result.title = title_of(topic);
  return result;
}

Result validation_result(const Evidence& evidence, const Thresholds& thresholds) {
  Result result = validation_summary(evidence, findings_on(evidence, thresholds));
  for (const Topic topic : kTopics) result.append(topic_result(evidence, thresholds, topic));
  return result;
}

std::vector<NamedValue> ks_test_values(const Tally& scores) {
  Result result;
  result.add(field::number("ks_critical", Text::tr("KS needed at 5%"), percent(),
                           Text::tr("A KS above this is significant at the 5% level.")),
             ks_critical_value(scores.total()));
  result.add(field::p_value().named("ks_p", Text::tr("p of KS")), ks_test_p(discrimination(scores).ks, scores.total()));
  return result.values;
}

std::vector<NamedValue> bootstrap_values(Interval gini) {
  const Text help = Text::tr("An end of the Gini's 95% interval by the bias-corrected and accelerated bootstrap.");
  return {
      {.field = field::number("gini_bootstrap_low", Text::tr("Bootstrap from"), percent(), help), .cell = gini.low},
      {.field = field::number("gini_bootstrap_high", Text::tr("Bootstrap to"), percent(), help), .cell = gini.high}};
}

std::vector<NamedValue> paired_test_values(const PairedTest& test) {
  Result result;
  result.add(field::gini().named("against_gini", Text::tr("Challenger's Gini")), 2 * test.other_auc - 1);
  result.add(
      field::number(
          "against_z", Text::tr("Paired z"), fixed(2),
          Text::tr("DeLong's test of two AUCs on the same loans. It is negative if the challenger ranks better.")),
      test.z());
  result.add(field::p_value().named("against_p", Text::tr("p of the pair")), test.p());
  return result.values;
}

Field profit_auc_field() {
  return field::number("profit_auc", Text::tr("Profit AUC"), fixed(4),
                       Text::tr("The share of pairs of a good and a bad in which the good is ranked safer and pays a "
                                "rate at least as high."));
}

Chart by_period_chart(const ResultTable& table, const std::string& column) {
  const auto find = [&](const std::string& key) { return std::ranges::find(table.columns, key, &Field::key); };
  const Field& figure = *find(column);
  Chart chart{.key = column + "_by_" + table.columns[0].key,
              .title = Text::tr("%1 by period").with(figure.title),
              .x = {.title = table.columns[0].title},
              .y = axis_for(figure)};
  Series& line = chart.series.emplace_back(Series{.kind = Series::Kind::LinePoints});
  for (std::size_t row = 0; row < table.rows.size(); ++row) {
    chart.x.categories.push_back(table.rows[row].cells[0].text);
    const bool thin = find("count") != table.columns.end() && table.at(row, "count").number < kMinLoansToPlotPeriod;
    const auto drawn = [&](const std::string& key) { return thin ? kMissing : table.at(row, key).number; };
    line.add(static_cast<double>(row), drawn(column));
    if (find(column + "_low") == table.columns.end()) continue;
    line.low.push_back(drawn(column + "_low"));
    line.high.push_back(drawn(column + "_high"));
  }
  if (std::ranges::none_of(line.low.empty() ? line.y : line.low, [](double value) { return value < 0; })) {
    chart.y.low = 0;
  }
  return chart;
}

}  // namespace scorewright
