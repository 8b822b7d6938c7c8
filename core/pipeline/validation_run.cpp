#include "core/pipeline/validation_run.h"

#include <algorithm>
#include <map>

#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/io/date_cells.h"
#include "core/io/files.h"
#include "core/methods/validation/auc_bootstrap.h"
#include "core/model/input_warnings.h"
#include "core/model/scorer.h"
#include "core/pipeline/monitoring_counts.h"
#include "core/pipeline/rating.h"
#include "core/pipeline/slices.h"

namespace scorewright {
namespace {

std::optional<Periods> periods_for(const Project& project, const Table& table, std::vector<Text>& warnings) {
  if (!project.validation.period.empty()) return periods_by(table.column(project.validation.period), warnings);
  if (project.roles.date.empty() || table.find(project.roles.date) == nullptr) return std::nullopt;
  return periods_by(as_dates(table, project.roles.date), warnings);
}

ScoredLoans scored_by(const RatingSystem& system, std::span<const Column> columns, const Sample& sample,
                      const Sample& undecided) {
  ScoredLoans loans(sample, undecided);
  loans.bins.resize(columns.size());
  parallel_for(columns.size(), [&](std::size_t c) {
    loans.bins[c] = BinLookup(system.card().characteristics[c].binning).assign(columns[c], loans.members.rows);
  });
  const std::vector<std::span<const BinIndex>> bins(loans.bins.begin(), loans.bins.end());
  loans.scores = Scorer(system.card()).score_rows(columns, loans.members.rows, bins);
  for (const Characteristic& characteristic : system.card().characteristics)
    loans.slots.push_back(characteristic.woe.size());
  return loans;
}

double mean_points(const Characteristic& characteristic, std::span<const Counts> counts) {
  double total = 0;
  for (std::size_t slot = 0; slot < characteristic.points.size(); ++slot) {
    total += characteristic.points[slot] * counts[slot].total();
  }
  return characteristic.raw ? kMissing : total / sum(counts).total();
}

/// Adds the evidence that can be derived from the counts and from the project's saved development figures.
void add_model(const Project& project, const Figures& figures, std::optional<SampleKind> sample, Evidence& evidence) {
  const ModelFigures& model = finished_model(project, figures);
  const RatingSystem& system = rating_system_of(model);
  const Rating& rating = system.rating;
  const auto baseline = [&](SampleKind kind) {
    return Baseline{.name = title_of(kind), .scores = model.scores[kind], .grades = rating.counts(model.scores[kind])};
  };
  evidence.population_base = baseline(SampleKind::Train);
  // The training Gini is optimistic, so the test sample is the baseline wherever possible.
  if (sample != SampleKind::Train) {
    evidence.initial = baseline(sample != SampleKind::Test && model.scores.test.total().has_both() ? SampleKind::Test
                                                                                                   : SampleKind::Train);
  }
  for (std::size_t c = 0; c < system.card().characteristics.size(); ++c) {
    const Characteristic& characteristic = system.card().characteristics[c];
    TrackedVariable& variable =
        evidence.variables.emplace_back(TrackedVariable{.name = characteristic.name,
                                                        .woe = characteristic.woe,
                                                        .iv = model.variable(characteristic.name)->woe().iv,
                                                        .counts = model.variable(characteristic.name)->counts.train});
    for (std::size_t slot = 0; slot < variable.woe.size(); ++slot) {
      variable.labels.push_back(characteristic.binning.label(slot, 3));
    }
    variable.points_shift =
        mean_points(characteristic, evidence.all.population_bins[c]) - mean_points(characteristic, variable.counts);
  }
  const std::vector<Counts> decided = rating.counts(evidence.all.scores);
  const std::vector<Counts> everyone = rating.counts(evidence.all.population);
  for (std::size_t g = 0; g < decided.size(); ++g) {
    evidence.grades.push_back({.name = rating.grades[g].name,
                               .counts = decided[g],
                               .pd = rating.grades[g].pd,
                               .population = everyone[g].total()});
  }
  const Tally& scores = evidence.all.scores;
  for (std::size_t i = 0; i < scores.size(); ++i) evidence.accuracy.add(scores.at(i), rating.pd(scores.values[i]));
  const RatingSettings& settings = project.champion_model().rating;
  const bool own_data = sample || evidence.sha256 == figures.data.sha256;
  if (own_data && (settings.calibration.central_tendency || settings.table || project.split.population_bad_rate)) {
    evidence.calibration_caveat =
        Text::tr("these are development loans, and the PDs were set to another default rate on purpose");
  }
}

void add_raw_shifts(const RatingSystem& system, std::span<const Column> columns, const Sample& members,
                    Evidence& evidence) {
  const Scorer scorer(system.card());
  for (std::size_t c = 0; c < columns.size(); ++c) {
    const std::optional<RawPoints> raw = system.card().characteristics[c].raw;
    if (!raw) continue;
    double gaps = 0;
    for (std::size_t i = 0; i < members.size(); ++i) {
      gaps += members.weight(i) * (scorer.raw_value(c, columns[c].values()[members.rows[i]]) - raw->fill);
    }
    evidence.variables[c].points_shift = raw->per_unit * gaps / members.counts().total();
  }
}

void add_bootstrap(const Project& project, const Job& job, Evidence& evidence) {
  job.report(Text::tr("Validating"), 0.5);
  const Interval interval = bootstrap_gini(evidence.all.scores, static_cast<std::size_t>(project.validation.resamples),
                                           project.split.seed, job);
  evidence.bootstrap_low = interval.low;
  evidence.bootstrap_high = interval.high;
}

std::optional<double> profit_auc_of(const Project& project, const Table& table, const Sample& sample,
                                    std::span<const double> scores) {
  if (project.validation.rate.empty() || !sample.counts().has_both()) return std::nullopt;
  const Column& column = table.column(project.validation.rate, ColumnType::Number);
  const std::vector<double> rates = sample.gather(column.values());
  if (const auto gap = std::ranges::find_if(rates, is_missing); gap != rates.end()) {
    throw InputError(Text::tr("Row %1 has no rate in \"%2\".")
                         .with(sample.rows[static_cast<std::size_t>(gap - rates.begin())] + 1, column.name()));
  }
  return profit_auc(scores, rates, sample);
}

void add_challenger(const Project& project, const Figures& figures, const Table& table, const Sample& sample,
                    std::span<const double> scores, Evidence& evidence) {
  std::string name = project.validation.challenger;
  // With exactly two models, the challenger defaults to the one that is not the champion.
  if (name.empty() && project.models.size() == 2)
    name = project.models[project.models[0].id == project.champion ? 1 : 0].name;
  if (name.empty() || !sample.counts().has_both()) return;
  try {
    const ModelId id = model_named(project, name);
    const ModelFigures* challenger = figures.model(id);
    if (id == project.champion || challenger == nullptr) return;
    const RatingSystem& system = rating_system_of(*challenger);
    const std::vector<double> others = Scorer(system.card()).score_rows(columns_for(system, table), sample.rows);
    evidence.challenge = {.name = project.model(id).name,
                          .test = paired_test(scores, others, sample),
                          .scores = tally(others, sample),
                          .profit_auc = profit_auc_of(project, table, sample, others)};
  } catch (const InputError& error) {
    evidence.warnings.push_back(Text::tr("There is no comparison with %1. %2").with(name, error.message()));
  }
}

/// A loan that has turned bad migrates to the state "default" instead of to a grade.
void add_migration(const Project& project, const Table& table, const Sample& members, std::vector<std::string> grades,
                   const std::function<std::string(std::size_t member)>& grade_now, Evidence& evidence) {
  if (project.validation.previous_grade.empty()) return;
  const Column& before = table.column(project.validation.previous_grade);
  const std::string in_default = unused_name("default", grades);
  Migration migration = migration_among(std::move(grades));
  for (std::size_t i = 0; i < members.size(); ++i) {
    if (before.missing_at(members.rows[i])) continue;
    migration.add(migration.start_of(before, members.rows[i]), members.bad[i] != 0 ? in_default : grade_now(i),
                  members.weight(i));
  }
  evidence.migration = std::move(migration);
}

Evidence on_loans(const Project& project, const Figures& figures, const Table& inputs, const NewLoans& given,
                  Evidence evidence, std::optional<SampleKind> kind, const Job& job) {
  job.report(Text::tr("Validating"), 0);
  const RatingSystem& system = rating_system_of(finished_model(project, figures));
  const std::vector<Column> columns = columns_for(system, inputs);
  const ScoredLoans loans = scored_by(system, columns, given.sample, given.undecided);
  const Table& table = given.table;
  evidence.all = loans.whole();
  if (const auto periods = kind ? std::nullopt : periods_for(project, table, evidence.warnings)) {
    evidence.periods = loans.divided(*periods);
  }
  if (!project.validation.segment.empty()) {
    evidence.segments = loans.divided(groups_of(table.column(project.validation.segment)));
  }
  add_model(project, figures, kind, evidence);
  add_raw_shifts(system, columns, loans.members, evidence);
  const auto scores = std::span(loans.scores).first(loans.decided);
  evidence.profit_auc = profit_auc_of(project, table, given.sample, scores);
  add_challenger(project, figures, table, given.sample, scores, evidence);
  add_migration(
      project, table, loans.members, system.rating.names(),
      [&](std::size_t i) { return system.rating.grades[system.rating.grade_of(loans.scores[i])].name; }, evidence);
  for (std::size_t c = 0; c < columns.size() && !kind; ++c) {
    InputWarnings input_warnings(system.card().characteristics[c]);
    input_warnings.add(columns[c].at_rows(loans.members.rows));
    input_warnings.report(evidence.warnings);
  }
  add_bootstrap(project, job, evidence);
  return evidence;
}

Text file_name(const DataSource& source) { return Text::verbatim(utf8_of(path_from(source.path).filename())); }

Evidence evidence_on_own_sample(const Project& project, const Snapshot& snapshot, const Job& job) {
  const PerSample<Sample>& samples = snapshot.samples->of;
  const SampleKind latest = !samples.out_of_time.empty() ? SampleKind::OutOfTime
                            : !samples.test.empty()      ? SampleKind::Test
                                                         : SampleKind::Train;
  const SampleKind kind = std::array{latest, SampleKind::Test, SampleKind::OutOfTime, SampleKind::Train}.at(
      static_cast<std::size_t>(project.validation.sample));
  if (samples[kind].empty()) throw InputError(Text::tr("The project has no such sample: %1.").with(title_of(kind)));
  Evidence evidence =
      on_loans(project, snapshot.figures, snapshot.table, {.table = snapshot.table, .sample = samples[kind]},
               {.source = title_of(kind)}, kind, job);
  if (const auto periods = periods_for(project, snapshot.table, evidence.warnings)) {
    const RatingSystem& system = rating_system_of(finished_model(project, snapshot.figures));
    Sample all;
    for (const SampleKind each : kSampleKinds) all.append(samples[each]);
    evidence.periods = scored_by(system, columns_for(system, snapshot.table), all, {}).divided(*periods);
  }
  return evidence;
}

Evidence evidence_on_table(const Project& project, const Figures& figures, const LoadedTable& loaded, const Job& job) {
  Evidence evidence{.source = file_name(project.other_table(project.validation.table)), .sha256 = loaded.report.sha256};
  if (is_monitoring_table(loaded.table)) {
    const EvidenceSettings& settings = project.validation;
    if (!(settings.period + settings.segment + settings.rate + settings.previous_grade + settings.challenger).empty()) {
      evidence.warnings.push_back(
          Text::tr("Counts have no rows of loans, so other periods, segments, rates, earlier grades and challengers "
                   "were left out."));
    }
    read_monitoring_counts(rating_system_of(finished_model(project, figures)).card(), loaded.table, evidence);
    add_model(project, figures, std::nullopt, evidence);
    add_bootstrap(project, job, evidence);
    return evidence;
  }
  const NewLoans loans = prepare_new_loans(project, loaded.table);
  std::ranges::copy(loans.warnings, std::back_inserter(evidence.warnings));
  return on_loans(project, figures, loaded.table, loans, std::move(evidence), std::nullopt, job);
}

Evidence evidence_on_given_scores(const Project& project, const Table& table, const Job& job) {
  const EvidenceSettings& settings = project.validation;
  const NewLoans given = prepare_new_loans(project, table);
  std::vector<Column> needed;
  for (const std::string& name : {settings.score, settings.pd}) {
    if (!name.empty()) needed.push_back(given.table.column(name, ColumnType::Number));
  }
  const Column ranking = needed.front();
  const Column* grades = settings.grade.empty() ? nullptr : &given.table.column(settings.grade);
  if (grades != nullptr) needed.push_back(*grades);
  const Sample sample = given.sample.complete_in(needed);
  ScoredLoans loans(sample, given.undecided.complete_in(needed));
  Evidence evidence{.source = Text::tr("%1 of %2")
                                  .with(ranking.name(),
                                        file_name(settings.table ? project.other_table(settings.table) : project.data)),
                    .negated = settings.score.empty(),
                    .warnings = given.warnings};
  if (const std::size_t gaps = given.sample.size() + given.undecided.size() - loans.members.size(); gaps > 0) {
    evidence.warnings.push_back(
        Text::tr("Rows left out because they have no value in %1: %2.").with(Text::names(Table(needed).names()), gaps));
  }
  if (loans.members.empty()) throw InputError(Text::tr("No row of the data is left to use."));
  loans.scores = loans.members.gather(ranking.values());
  for (double& score : loans.scores) score = evidence.negated ? 0.0 - score : score;
  evidence.all = loans.whole();
  if (const auto periods = periods_for(project, given.table, evidence.warnings)) {
    evidence.periods = loans.divided(*periods);
  }
  if (!settings.segment.empty()) evidence.segments = loans.divided(groups_of(given.table.column(settings.segment)));
  if (evidence.periods.size() > 1) {
    evidence.population_base = {.name = Text::verbatim(evidence.periods[0].name),
                                .scores = evidence.periods[0].population};
  }
  if (!settings.pd.empty()) {
    evidence.grades = grade_outcomes(given.table.column(settings.pd), grades, sample, evidence.accuracy);
  }
  evidence.profit_auc = profit_auc_of(project, given.table, sample, std::span(loans.scores).first(loans.decided));
  if (!settings.previous_grade.empty() && (grades == nullptr || evidence.grades.empty())) {
    throw InputError(
        Text::tr("Migration needs today's grades (--grade), and PDs and outcomes to put them in order (--pd)."));
  }
  std::vector<std::string> names(evidence.grades.size());
  std::ranges::transform(evidence.grades, names.begin(), &GradeOutcome::name);
  add_migration(
      project, given.table, loans.members, names,
      [&](std::size_t i) { return needed.back().text_at(loans.members.rows[i]); }, evidence);
  add_bootstrap(project, job, evidence);
  return evidence;
}

}  // namespace

std::vector<GradeOutcome> grade_outcomes(const Column& pds, const Column* grades, const Sample& sample,
                                         Accuracy& accuracy) {
  const ScoreBands tenths(grades == nullptr ? tally(pds, sample) : Tally());
  std::map<std::string, GradeOutcome> by_name;
  for (std::size_t i = 0; i < sample.size(); ++i) {
    const double pd = pds.values()[sample.rows[i]];
    if (pd < 0 || pd > 1) {
      throw InputError(
          Text::tr("Row %1 has %2 in \"%3\", but a PD lies between 0 and 1.").with(sample.rows[i] + 1, pd, pds.name()));
    }
    GradeOutcome& grade =
        by_name[grades != nullptr
                    ? grades->text_at(sample.rows[i])
                    : std::to_string(std::ranges::upper_bound(tenths.cuts, pd) - tenths.cuts.begin() + 1)];
    Counts loan;
    loan.add(sample.bad[i] != 0, sample.weight(i));
    grade.counts += loan;
    grade.pd += loan.total() * pd;
    accuracy.add(loan, pd);
    if (grades != nullptr && by_name.size() > kMostGrades) {
      throw InputError(Text::tr("\"%1\" has over %2 values, too many for grades.").with(grades->name(), kMostGrades));
    }
  }
  std::vector<GradeOutcome> outcomes;
  outcomes.reserve(by_name.size());
  for (const auto& [name, grade] : by_name) {
    outcomes.push_back({.name = name,
                        .counts = grade.counts,
                        .pd = std::min(grade.pd / grade.counts.total(), 1.0),
                        .population = grade.counts.total()});
  }
  std::ranges::stable_sort(outcomes, {}, &GradeOutcome::pd);
  return outcomes;
}

namespace {

Evidence on_chosen_loans(const Project& project, const Snapshot& snapshot, const DataLoader& loader, const Job& job) {
  const EvidenceSettings& settings = project.validation;
  if (!settings.table) {
    return settings.of_given_scores() ? evidence_on_given_scores(project, snapshot.table, job)
                                      : evidence_on_own_sample(project, snapshot, job);
  }
  const Figures& figures = snapshot.figures;
  const InputContract contract = settings.of_given_scores() ? reading_contract(project, figures)
                                                            : rating_system_of(finished_model(project, figures)).inputs;
  const LoadedTable loaded = loader(source_for_model(contract, project.other_table(settings.table)), job);
  Evidence evidence = settings.of_given_scores() ? evidence_on_given_scores(project, loaded.table, job)
                                                 : evidence_on_table(project, figures, loaded, job);
  evidence.sha256 = loaded.report.sha256;
  evidence.columns = loaded.table.names();
  std::ranges::move(loaded.report.warnings(), std::inserter(evidence.warnings, evidence.warnings.begin()));
  return evidence;
}

}  // namespace

Evidence run_validation(const Project& project, const Snapshot& snapshot, const DataLoader& loader, const Job& job) {
  Evidence evidence = on_chosen_loans(project, snapshot, loader, job);
  if (project.validation.of_given_scores()) return evidence;
  std::ranges::move(model_review_warnings(finished_model(project, snapshot.figures), project.champion_model().rating),
                    std::inserter(evidence.warnings, evidence.warnings.begin()));
  return evidence;
}

}  // namespace scorewright
