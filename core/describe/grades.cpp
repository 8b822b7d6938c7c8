#include "core/describe/grades.h"

#include <algorithm>

#include "core/describe/calibration.h"
#include "core/describe/fields.h"
#include "core/io/files.h"
#include "core/methods/validation/concentration.h"
#include "core/project/grade_edits.h"

namespace scorewright {
namespace {

/// A grade is called crowded above this share, unless the analyst has set a limit.
constexpr double kCrowded = 0.3;

struct Flag {
  Text word;
  Text sentence;
};

/// Compares a grade with the nearest better one that has loans.
std::vector<Flag> flags_of(const Rating& rating, std::span<const Counts> counts, std::size_t grade,
                           const GradeOptions& options) {
  std::vector<Flag> flags;
  const Counts own = counts[grade];
  const double share = own.total() / sum(counts).total();
  if (!rating.reachable(grade) || (own.total() == 0 && !options.bank_scale.empty())) return flags;
  std::size_t better = grade;
  while (better > 0 && counts[better - 1].total() == 0) --better;
  if (better-- > 0 && own.total() > 0) {
    const std::string& other = rating.grades[better].name;
    const double z = two_rate_z(own.bads, own.total(), counts[better].bads, counts[better].total());
    if (z < 0) {
      flags.push_back(
          {Text::tr("out of order"), Text::tr("Its bad rate is below that of the better grade %1.").with(other)});
    } else if (z < kZ95) {
      flags.push_back({Text::tr("like %1").with(other),
                       Text::tr("Its bad rate does not differ from that of grade %1 at the 5% level.").with(other)});
    }
  }
  const double most = options.max_share < 1 ? options.max_share : kCrowded;
  if (share < options.min_share - 1e-12 || own.total() == 0) {
    flags.push_back({Text::tr("thin"),
                     Text::tr("It holds under %1 of the loans.").with(Text::number(options.min_share, percent()))});
  } else if (share > most + 1e-12) {
    flags.push_back(
        {Text::tr("crowded"), Text::tr("It holds over %1 of the loans.").with(Text::number(most, percent()))});
  }
  return flags;
}

double finite_or_missing(double value) { return std::isfinite(value) ? value : kMissing; }

Series calibrated_line(const Calibration& calibration, Range span) {
  constexpr int kPoints = 120;
  const bool stepped = !calibration.steps.empty();
  Series line{
      .name = Text::tr("Calibrated PD"), .kind = stepped ? Series::Kind::Steps : Series::Kind::Line, .dashed = true};
  std::vector<double> at{span.low, span.high};
  for (int i = 1; i < kPoints && !stepped; ++i) at.push_back(span.low + (span.high - span.low) * i / kPoints);
  for (const ScoreBand& step : calibration.steps) at.push_back(std::clamp(step.score_from, span.low, span.high));
  std::ranges::sort(at);
  for (const double score : at) line.add(score, calibration.pd(score));
  return line;
}

/// A rate of zero has no place on a logarithmic axis, so it is left out.
void make_logarithmic(Chart& chart) {
  chart.y = {.title = chart.y.title, .format = chart.y.format, .logarithmic = true};
  for (Series& series : chart.series) {
    if (!series.second_axis) std::ranges::replace(series.y, 0.0, kMissing);
  }
}

}  // namespace

Text title_of(CalibrationSample sample) {
  return sample == CalibrationSample::All ? Text::tr("All samples") : title_of(static_cast<SampleKind>(sample));
}

Text calibration_source(CalibrationSample sample, const DataSource& other) {
  return other.path.empty() ? title_of(sample) : Text::verbatim(utf8_of(path_from(other.path).filename()));
}

ResultTable master_scale_table(const RatingSystem& system, const Tally& scores, const GradeOptions& options) {
  const Field score = field::score(system.card().decimals);
  const Field rate = field::bad_rate(2);
  ResultTable table{
      .key = "master_scale",
      .title = Text::tr("Master scale"),
      .columns = {
          field::grade(), score.named("score_from", Text::tr("From")), score.named("score_to", Text::tr("To")),
          field::number("pd_from", Text::tr("PD from"), percent(2), Text::tr("The least PD in the grade.")),
          field::number("pd_to", Text::tr("PD under"), percent(2), Text::tr("The PD at which the next grade begins.")),
          field::count(), field::share().with_bar(), field::bads(), rate, field::low(rate), field::high(rate),
          field::number("pd", Text::tr("Grade PD"), percent(2),
                        Text::tr("The PD that every loan of the grade is given.")),
          field::text("flags", Text::tr("Check"))}};
  const Rating& rating = system.rating;
  const std::vector<Counts> counts = rating.counts(scores);
  for (std::size_t g = 0; g < counts.size(); ++g) {
    const Grade& grade = rating.grades[g];
    const bool reachable = rating.reachable(g);
    const double to = system.card().rounded(rating.score_above(g) - 1 / system.card().units_per_point());
    const Interval interval = rate_interval(counts[g].bads, counts[g].total());
    std::vector<Text> words;
    std::vector<Text> sentences;
    for (const auto& [word, sentence] : flags_of(rating, counts, g, options)) {
      words.push_back(word);
      sentences.push_back(sentence);
    }
    ResultRow& row =
        table.add({grade.name, reachable ? finite_or_missing(grade.score_from) : kMissing,
                   reachable ? finite_or_missing(to) : kMissing, grade.pd_from, grade.pd_to, counts[g].total(),
                   counts[g].total() / scores.total().total(), counts[g].bads, counts[g].bad_rate(), interval.low,
                   interval.high, grade.pd, reachable ? Text::list(words) : Text::tr("no score gets it")});
    row.emphasis = !words.empty() ? Emphasis::Warning : counts[g].total() == 0 ? Emphasis::Muted : Emphasis::None;
    row.note = Text::list(sentences, " ");
  }
  return table;
}

ResultTable grades_by_sample_table(const ModelFigures& model) {
  const Rating& rating = rating_system_of(model).rating;
  const Field rate = field::bad_rate(2);
  ResultTable table{.key = "grades_by_sample",
                    .title = Text::tr("Grades on each sample"),
                    .columns = {field::sample(), field::grade(), field::count(), field::share(), field::bads(), rate,
                                field::low(rate), field::high(rate), field::pd().named("pd", Text::tr("Grade PD"))},
                    .grouped = true,
                    .detail = true};
  for (const SampleKind kind : kSampleKinds) {
    const std::vector<Counts> counts = rating.counts(model.scores[kind]);
    const double total = sum(counts).total();
    for (std::size_t g = 0; g < counts.size() && total > 0; ++g) {
      const Interval interval = rate_interval(counts[g].bads, counts[g].total());
      table.add({title_of(kind), rating.grades[g].name, counts[g].total(), counts[g].total() / total, counts[g].bads,
                 counts[g].bad_rate(), interval.low, interval.high, rating.grades[g].pd});
    }
  }
  return table;
}

std::vector<NamedValue> grade_values(const Rating& rating, const Tally& scores) {
  const std::vector<Counts> counts = rating.counts(scores);
  const Concentration concentration = concentration_of(counts);
  const double graded = discrimination(tally_grades(counts)).gini();
  double expected = 0;
  for (std::size_t g = 0; g < counts.size(); ++g) expected += counts[g].total() * rating.grades[g].pd;
  Result result;
  result.add(field::number("grades", Text::tr("Grades"), kCount), rating.grades.size());
  result.add(field::pd().named("mean_grade_pd", Text::tr("Mean grade PD")), expected / scores.total().total());
  result.add(field::gini().named("gini_graded", Text::tr("Gini of the grades")), graded);
  result.add(field::number("gini_lost", Text::tr("Gini lost by grading"), percent(),
                           Text::tr("The Gini of the scores less that of the grades.")),
             discrimination(scores).gini() - graded);
  result.add(field::herfindahl(), concentration.herfindahl);
  result.add(field::concentration_cv().as_detail(), concentration.cv);
  return result.values;
}

Chart grades_chart(const RatingSystem& system, const Tally& scores, const GradeOptions& options, bool logarithmic) {
  const Rating& rating = system.rating;
  const Range span{.low = scores.values.front(), .high = scores.values.back()};
  Chart chart = isotonic_chart(scores, isotonic_steps(scores), {});
  chart.key = "grades";
  chart.title = Text::tr("Grades on the isotonic curve");
  chart.y.title = Text::tr("Bad rate and PD");
  chart.series.push_back(calibrated_line(rating.calibration, span));
  Series assigned{.name = Text::tr("Grade PD"), .kind = Series::Kind::Steps, .tone = Tone::Bad};
  const std::vector<Counts> counts = rating.counts(scores);
  for (std::size_t g = counts.size(); g-- > 0;) {
    const Grade& grade = rating.grades[g];
    if (!rating.reachable(g)) continue;
    chart.bands.push_back({.label = Text::verbatim(grade.name),
                           .from = grade.score_from,
                           .to = rating.score_above(g),
                           .flagged = !flags_of(rating, counts, g, options).empty()});
    if (grade.score_from <= span.high && rating.score_above(g) > span.low) {
      assigned.add(std::max(grade.score_from, span.low), grade.pd);
    }
  }
  assigned.add(span.high, rating.grades[rating.grade_of(span.high)].pd);
  chart.series.push_back(std::move(assigned));
  for (const double boundary : rating.boundaries()) {
    // A boundary of the analyst's stays in view wherever it lies. A bank's scale may reach far beyond the scores.
    if (!options.bank_scale.empty() && (boundary < span.low || boundary > span.high)) continue;
    chart.markers.push_back(
        {.label = Text::number(boundary, fixed(system.card().decimals)), .tone = Tone::Accent, .x = boundary});
  }
  if (logarithmic) make_logarithmic(chart);
  return chart;
}

Result calibration_result(const Tally& scores, std::span<const double> days, const Calibration& calibration,
                          const CalibrationOptions& options) {
  const std::vector<ScoreGroup> groups = score_groups(scores, days, options);
  return {.title = Text::tr("Calibration"),
          .values = calibration_values(scores, calibration, options),
          .tables = {groups_table(scores, groups, calibration)},
          .charts = {log_odds_chart(scores, groups, calibration), reliability_chart(scores, groups, calibration)}};
}

std::vector<Text> rating_warnings(const ModelFigures& model, const RatingSettings& rating) {
  std::vector<Text> warnings = model.rating.loans.warnings;
  std::ranges::copy(model.rating.warnings, std::back_inserter(warnings));
  if (needs_review(rating.grades, rating_system_of(model))) warnings.push_back(boundaries_need_review());
  return warnings;
}

Result master_scale_result(const Project& project, const ModelFigures& model, const RatingSettings& rating) {
  const RatingSystem& system = rating_system_of(model);
  const Tally& scores = model.rating.loans.scores;
  Result result{.title = Text::tr("Master scale"),
                .values = grade_values(system.rating, scores),
                .tables = {master_scale_table(system, scores, rating.grades), grades_by_sample_table(model)},
                .warnings = rating_warnings(model, rating)};
  result.tables[0].note = Text::tr("Loans and bads are those of the calibration: %1.")
                              .with(calibration_source(rating.sample, project.other_table(rating.table)));
  std::ranges::move(calibration_values(scores, system.rating.calibration, rating.calibration),
                    std::back_inserter(result.values));
  return result;
}

}  // namespace scorewright
