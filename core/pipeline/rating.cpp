#include "core/pipeline/rating.h"

#include <algorithm>

#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/model/scorer.h"
#include "core/pipeline/new_data.h"
#include "core/project/grade_edits.h"

namespace scorewright {
namespace {

std::vector<SampleKind> kinds_in(CalibrationSample sample) {
  if (sample == CalibrationSample::All) return {kSampleKinds.begin(), kSampleKinds.end()};
  return {static_cast<SampleKind>(sample)};
}

bool uses_days(const RatingSettings& rating) {
  return !rating.days.empty() && rating.calibration.method == CalibrationMethod::Frequency;
}

CalibrationLoans loans_in(const Table& table, std::span<const Column> columns, const Sample& all,
                          const RatingSystem& system, const RatingSettings& rating) {
  CalibrationLoans loans;
  std::vector<Column> days;
  if (uses_days(rating)) days.push_back(table.column(rating.days, ColumnType::Number));
  const Sample sample = all.complete_in(days);
  if (sample.size() < all.size()) {
    loans.warnings.push_back(
        Text::tr("Rows left out because they have no value in %1: %2.").with(rating.days, all.size() - sample.size()));
  }
  const std::vector<double> scores = Scorer(system.card()).score_rows(columns, sample.rows);
  loans.scores = tally(scores, sample);
  if (!days.empty()) loans.days = days_by_score(days.front(), scores, sample, loans.scores);
  return loans;
}

void warn_of_grades_below_floor(const Rating& rating, const Tally& scores, std::vector<Text>& warnings) {
  std::vector<std::string> below;
  for (const double score : scores.values) {
    const Grade& grade = rating.grades[rating.grade_of(score)];
    if (grade.pd < rating.calibration.floor && !contains(below, grade.name)) below.push_back(grade.name);
  }
  if (below.empty()) return;
  warnings.push_back(Text::tr("The bank's scale gives these grades a PD below the floor, which it keeps: %1.")
                         .with(Text::names(below)));
}

}  // namespace

CalibrationLoans own_loans(const ModelFigures& model, CalibrationSample sample) {
  std::vector<double> scores;
  std::vector<Counts> counts;
  for (const SampleKind kind : kinds_in(sample)) {
    const Tally& own = model.scores[kind];
    std::ranges::copy(own.values, std::back_inserter(scores));
    for (std::size_t i = 0; i < own.size(); ++i) counts.push_back(own.at(i));
  }
  return {.scores = tally_groups(scores, counts)};
}

CalibrationLoans own_loans_with_days(const Snapshot& snapshot, const RatingSystem& system,
                                     const RatingSettings& rating) {
  Sample joined;
  for (const SampleKind kind : kinds_in(rating.sample)) joined.append(snapshot.samples->of[kind]);
  return loans_in(snapshot.table, columns_for(system, snapshot.table), joined, system, rating);
}

CalibrationLoans other_loans(const Project& project, const RatingSystem& system, const RatingSettings& rating,
                             const LoadedTable& loaded) {
  const NewLoans prepared = prepare_new_loans(project, loaded.table);
  if (prepared.sample.empty()) {
    throw InputError(Text::tr("The calibration data has no outcomes in \"%1\".").with(project.roles.target.column));
  }
  CalibrationLoans loans = loans_in(prepared.table, columns_for(system, loaded.table), prepared.sample, system, rating);
  loans.sha256 = loaded.report.sha256;
  for (const std::vector<Text>& more : {loaded.report.warnings(), prepared.warnings}) {
    for (const Text& warning : more) loans.warnings.push_back(Text::tr("Calibration data: %1").with(warning));
  }
  return loans;
}

void rate_model(ModelFigures& model, const RatingSettings& settings, const std::function<CalibrationLoans()>& loans) {
  if (!model.system) return;
  RatingSystem& system = *model.system;
  RatingFigures& figures = model.rating = {};
  system.rating = {};
  try {
    figures.loans = loans();
    const Tally& scores = figures.loans.scores;
    if (!scores.total().has_both() || scores.size() < 2) {
      throw InputError(Text::tr(
          "The loans chosen for the calibration (--calibrate-on) need a good, a bad and two different scores."));
    }
    const Calibration calibration =
        calibrate(scores, score_groups(scores, figures.loans.days, settings.calibration), settings.calibration);
    if (calibration.slope > 0) {
      throw InputError(Text::tr("On the loans chosen for the calibration, the bad rate rises with the score."));
    }
    Rating rating =
        make_rating(scores, calibration, settings.grades, system.card().units_per_point(), figures.warnings);
    system.rating = std::move(rating);
    if (!settings.grades.bank_scale.empty()) warn_of_grades_below_floor(system.rating, scores, figures.warnings);
    if (calibration.pd(scores.values.back()) == 0) {
      figures.warnings.push_back(Text::tr("The best scores have no bads, and so a PD of 0. Set a floor (--floor)."));
    }
  } catch (const InputError& error) {
    figures.failure = Text::tr("There is no calibration. %1").with(error.message());
  }
}

std::vector<Text> model_review_warnings(const ModelFigures& model, const RatingSettings& rating) {
  std::vector<Text> review_warnings(model.warnings.size());
  std::ranges::transform(model.warnings, review_warnings.begin(), &ModelWarning::message);
  if (needs_review(rating.grades, rating_system_of(model))) review_warnings.push_back(boundaries_need_review());
  return review_warnings;
}

}  // namespace scorewright
