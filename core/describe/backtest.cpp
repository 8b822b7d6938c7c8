#include "core/describe/fields.h"
#include "core/describe/validation.h"
#include "core/methods/validation/concentration.h"

namespace scorewright {
namespace {

Field binomial_field() {
  return field::number("binomial_p", Text::tr("Binomial p"), kPValue,
                       Text::tr("The chance of so many bads or more, if the PD is right and loans are independent."));
}

Field correlated_field(double correlation) {
  return field::number(
      "correlated_p", Text::tr("Correlated p"), kPValue,
      Text::tr("The binomial test with an asset correlation of %1.").with(Text::number(correlation, percent())));
}

Field jeffreys_field() {
  return field::number("jeffreys_p", Text::tr("Jeffreys p"), kPValue,
                       Text::tr("The ECB's test. A small value says that the PD is too low."));
}

Chart grades_against_pd(std::span<const GradeOutcome> grades) {
  Chart chart{.key = "backtest",
              .title = Text::tr("Bad rate against PD"),
              .x = {.title = field::grade().title},
              .y = {.title = Text::tr("Bad rate and PD"), .format = percent(), .low = 0}};
  Series pds{.name = field::pd().title, .kind = Series::Kind::Bars, .tone = Tone::Good};
  Series rates{.name = Text::tr("Bad rate, with its 95% interval"), .kind = Series::Kind::Points, .tone = Tone::Ink};
  for (const GradeOutcome& grade : grades) {
    const auto x = static_cast<double>(chart.x.categories.size());
    const Interval interval = rate_interval(grade.counts.bads, grade.counts.total());
    chart.x.categories.push_back(Text::verbatim(grade.name));
    pds.add(x, grade.pd);
    rates.add(x, grade.counts.bad_rate(), interval.low, interval.high);
  }
  chart.series = {pds, rates};
  return chart;
}

}  // namespace

Result backtest_result(std::span<const GradeOutcome> grades, const Accuracy& accuracy, const Thresholds& thresholds,
                       bool lights) {
  const double correlation = thresholds.correlation;
  ResultTable table{
      .key = "grades",
      .title = Text::tr("Tests of each grade"),
      .columns = {field::grade(), field::count(), field::bads(),
                  field::number("expected", Text::tr("Expected"), fixed(1)), field::bad_rate(2), field::pd(),
                  binomial_field(), correlated_field(correlation), jeffreys_field(), field::light()},
      .note = Text::tr("A small p says that the PD is too low. The correlated test assumes an asset correlation of %1.")
                  .with(Text::number(correlation, percent()))};
  for (const GradeOutcome& grade : grades) {
    const auto& [name, counts, pd, population] = grade;
    const Light light = grade_light(grade, grades.size(), thresholds);
    table
        .add({name, counts.total(), counts.bads, counts.total() * pd, counts.bad_rate(), pd, binomial_p(counts, pd),
              correlated_binomial_p(counts, pd, correlation), jeffreys_p(counts, pd),
              lights ? title_of(light) : Text()})
        .emphasis = lights && light != Light::Green ? emphasis_of(light) : Emphasis::None;
  }
  const GradeOutcome all = pooled(grades);
  const HosmerLemeshow groups = hosmer_lemeshow(grades);
  Result result{.tables = {table}, .charts = {grades_against_pd(grades)}};
  result.add(field::pd().named("mean_pd", Text::tr("Mean PD")), all.pd);
  result.add(binomial_field(), binomial_p(all.counts, all.pd));
  result.add(correlated_field(correlation), correlated_binomial_p(all.counts, all.pd, correlation));
  result.add(jeffreys_field(), jeffreys_p(all.counts, all.pd));
  result.add(field::number("hosmer_lemeshow", Text::tr("Hosmer–Lemeshow χ²"), fixed(2),
                           Text::tr("Observed against expected bads, summed over the grades.")),
             groups.chi_square);
  result.add(field::degrees().named("hosmer_lemeshow_degrees", Text::tr("Hosmer–Lemeshow df")).as_detail(),
             groups.degrees);
  result.add(field::p_value().named("hosmer_lemeshow_p", Text::tr("Hosmer–Lemeshow p")), groups.p());
  result.add(
      field::number("brier", Text::tr("Brier score"), fixed(4),
                    Text::tr("The mean squared gap between each loan's outcome and its own PD. Lower is better.")),
      accuracy.brier());
  result.add(field::number("spiegelhalter_z", Text::tr("Spiegelhalter z"), fixed(2),
                           Text::tr("How far the Brier score is from what right PDs would give, in standard errors.")),
             accuracy.z());
  result.add(field::p_value().named("spiegelhalter_p", Text::tr("Spiegelhalter p")), accuracy.p());
  return result;
}

std::vector<NamedValue> graded_auc_values(std::span<const GradeOutcome> grades, std::optional<double> initial_auc) {
  const std::vector<Counts> counts = counts_of(grades);
  Result result;
  result.add(field::auc().named("graded_auc", Text::tr("AUC of the grades")), discrimination(tally_grades(counts)).auc);
  result.add(field::auc().named("initial_auc", Text::tr("Initial AUC")), initial_auc);
  result.add(field::number("auc_test_p", Text::tr("p of its fall"), kPValue,
                           Text::tr("The ECB's test. A small value says that the AUC of the grades has fallen.")),
             auc_fall_p(counts, initial_auc.value_or(kMissing)));
  return result.values;
}

std::vector<NamedValue> concentration_values(std::span<const GradeOutcome> grades, std::optional<double> initial_cv) {
  const Concentration concentration = concentration_of(populations_of(grades));
  Result result;
  result.add(field::herfindahl(), concentration.herfindahl);
  result.add(field::concentration_cv(), concentration.cv);
  result.add(field::concentration_cv().named("initial_cv", Text::tr("Initial variation")), initial_cv);
  result.add(
      field::number("concentration_p", Text::tr("p of its rise"), kPValue,
                    Text::tr("The ECB's test. A small value says that the loans have crowded into fewer grades.")),
      initial_cv ? concentration.p_against(*initial_cv) : kMissing);
  return result.values;
}

Result migration_result(const Migration& migration) {
  const Field from = field::text("from", Text::tr("Start"));
  ResultTable matrix{.key = "matrix",
                     .title = Text::tr("Loans by grade at the start and at the end"),
                     .columns = {from, field::count()}};
  Chart chart{.key = "migration",
              .title = Text::tr("Migration matrix"),
              .x = {.title = Text::tr("At the end")},
              .y = {.title = Text::tr("At the start")},
              .heat_format = percent(0)};
  for (const auto* states : {&migration.grades, &migration.exits}) {
    for (const std::string& state : *states) {
      matrix.columns.push_back(field::number("to_" + state, Text::verbatim(state), kCount));
      chart.x.categories.push_back(Text::verbatim(state));
    }
  }
  ResultTable tests{.key = "migration_tests",
                    .title = Text::tr("Tests of the moves"),
                    .columns = {from, field::text("to", Text::tr("End")), field::share(),
                                field::number("z", Text::tr("z"), fixed(2)), field::p_value()},
                    .note = Text::tr("A small p says that a move is more common than the next shorter one."),
                    .grouped = true,
                    .detail = true};
  double loans = 0;
  double stayed = 0;
  for (std::size_t i = 0; i < migration.grades.size(); ++i) {
    ResultRow& row = matrix.add({migration.grades[i], migration.total(i)});
    std::ranges::copy(migration.counts[i], row.cells.begin() + 2);
    chart.y.categories.push_back(Text::verbatim(migration.grades[i]));
    std::vector<double>& shares = chart.heat.emplace_back();
    for (std::size_t j = 0; j < migration.counts[i].size(); ++j) {
      shares.push_back(migration.share(i, j));
      const double z = j < migration.grades.size() ? migration.z(i, j) : kMissing;
      if (!is_missing(z)) tests.add({migration.grades[i], migration.grades[j], shares.back(), z, migration.p(i, j)});
    }
    loans += migration.total(i);
    stayed += migration.counts[i][i];
  }
  Result result{.tables = {matrix, tests}, .charts = {chart}};
  const Text help = Text::tr("How far these moves go, from 0 for none to 1 for the furthest possible.");
  result.add(field::number("stayed", Text::tr("Kept their grade"), percent()), stayed / loans);
  result.add(field::number("upper_bandwidth", Text::tr("Bandwidth of downgrades"), fixed(3), help),
             migration.bandwidth(true));
  result.add(field::number("lower_bandwidth", Text::tr("Bandwidth of upgrades"), fixed(3), help),
             migration.bandwidth(false));
  return result;
}

}  // namespace scorewright
