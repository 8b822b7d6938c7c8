#include "core/report/model_report.h"

#include <algorithm>

#include "core/analyses/saved_setup.h"
#include "core/base/strings.h"
#include "core/base/version.h"
#include "core/describe/bins.h"
#include "core/describe/data.h"
#include "core/describe/fields.h"
#include "core/describe/grades.h"
#include "core/describe/regression.h"
#include "core/describe/scorecard.h"
#include "core/describe/validation.h"
#include "core/io/files.h"
#include "core/pipeline/rating.h"
#include "core/project/edits.h"
#include "core/project/project_file.h"
#include "core/report/method_notes.h"

namespace scorewright {
namespace {

using Parts = std::vector<ReportPart>;

struct ReportInputs {
  const Project* project;
  const Figures* figures;
  const ModelFigures* model;
  const RatingSystem* system;

  [[nodiscard]] const ModelSettings& settings() const { return project->champion_model(); }
  [[nodiscard]] bool uses(const std::string& variable) const {
    return std::ranges::find(system->card().characteristics, variable, &Characteristic::name) !=
           system->card().characteristics.end();
  }
  /// Null if the model could not be tested.
  [[nodiscard]] const Evidence* evidence() const {
    return figures->validation && figures->validation->failure.empty() ? &*figures->validation : nullptr;
  }
};

Parts one(Result result, std::vector<Text> paragraphs = {}) {
  result.title = {};
  return {{.paragraphs = std::move(paragraphs), .result = std::move(result)}};
}

/// Neither a folder nor a server's address belongs in a document that is passed around.
Text name_of_source(const DataSource& source) {
  if (is_server_address(source.path)) return Text::tr("a database");
  return Text::verbatim(utf8_of(path_from(source.path).filename()));
}

Text tested_on(const Evidence& evidence) {
  const std::array sentences{Text::tr("The model was tested on the training sample only."),
                             Text::tr("The model was tested on the test sample."),
                             Text::tr("The model was tested on the out-of-time sample.")};
  for (const SampleKind kind : kSampleKinds) {
    if (evidence.source == title_of(kind)) return sentences.at(static_cast<std::size_t>(kind));
  }
  return evidence.variables.empty() ? Text::tr("The tests are not of this model, but of %1.").with(evidence.source)
                                    : Text::tr("The model was tested on %1.").with(evidence.source);
}

Parts summary(const ReportInputs& subject) {
  const Figures& figures = *subject.figures;
  Counts loans;
  for (const SampleKind kind : kSampleKinds) loans += figures.data.samples[kind];
  std::vector<Text> prose{Text::tr("The scorecard predicts \"%1\" from %2 of %3 candidate variables. It was developed "
                                   "on %4 loans, of which %5 are "
                                   "bad, and its master scale has %6 grades.")
                              .with(subject.project->roles.target.column, subject.system->card().characteristics.size(),
                                    subject.model->variables.size(), Text::number(loans.total(), kCount),
                                    Text::number(loans.bad_rate(), percent()), subject.system->rating.grades.size())};
  Result result{.values = model_values(*subject.model)};
  const Result scale = master_scale_result(*subject.project, *subject.model, subject.settings().rating);
  std::ranges::copy_if(scale.values, std::back_inserter(result.values), [](const NamedValue& value) {
    return value.field.key == "central_tendency" || value.field.key == "mean_grade_pd";
  });
  const Curves curves = curves_of(subject.model->scores);
  result.charts = {cap_chart(curves), score_distribution_chart(curves.front(), score_axis(subject.system->card()))};
  if (const Evidence* evidence = subject.evidence()) {
    const std::vector<Finding> findings = findings_on(*evidence, subject.project->thresholds);
    prose.push_back(
        Text::tr("%1 The overall light is %2.").with(tested_on(*evidence), title_of(worst_light(findings))));
    result.tables = {findings_table(findings)};
  } else {
    result.warnings = {Text::tr("The model has not been validated. %1")
                           .with(figures.validation
                                     ? figures.validation->failure
                                     : Text::tr("Open or refit the project with its data, or give other loans."))};
  }
  result.warn(model_review_warnings(*subject.model, subject.settings().rating));
  // The summary keeps to one page.
  constexpr std::size_t kRowsThatFit = 24;
  if (subject.system->rating.grades.size() + (result.tables.empty() ? 0 : result.tables[0].rows.size()) +
          2 * result.warnings.size() <=
      kRowsThatFit) {
    ResultTable& grades = result.tables.emplace_back(scale.tables[0]);
    for (Field& column : grades.columns) {
      column.detail = !contains(
          std::vector<std::string>{"grade", "score_from", "score_to", "count", "share", "bad_rate", "pd"}, column.key);
    }
    for (ResultRow& row : grades.rows) row = {.cells = row.cells};
  }
  return one(std::move(result), std::move(prose));
}

Parts data(const ReportInputs& subject) {
  const DataFigures& figures = subject.figures->data;
  Result result{.tables = {samples_table(figures), exclusions_table(figures),
                           derivations_table(subject.project->derivations, subject.system->derivations),
                           columns_table(figures.columns, true)},
                .warnings = figures.warnings};
  // The reason why a column was set aside is shown in the section on rejected variables instead.
  for (Field& column : result.tables.back().columns) column.detail = column.detail || column.key == "note";
  if (figures.exclusions.empty()) {
    result.tables[1].rows.clear();
  } else {
    result.charts = {waterfall_chart(figures)};
  }
  return one(std::move(result),
             {Text::tr("The data is %1, with %2 rows and %3 columns. Rows left out: %4.")
                  .with(name_of_source(subject.project->data), figures.rows, figures.columns.size(),
                        figures.exclusions.empty() ? 0 : figures.rows - figures.exclusions.back().remaining)});
}

ReportPart variable_part(const ReportInputs& subject, const VariableFigures& variable, bool with_charts) {
  ReportPart part{.result = {.title = Text::verbatim(variable.name), .tables = {bins_table(variable, false)}}};
  Result& result = part.result;
  result.tables[0].title = {};
  if (const std::string note = subject.project->column(variable.name).note; !note.empty()) {
    part.paragraphs.push_back(Text::verbatim(note));
  }
  if (variable.by_hand) part.paragraphs.push_back(Text::tr("These bins were made or fixed by hand."));
  if (!with_charts) return part;
  for (const auto& [figure, member] : {std::pair(field::iv(), &Strength::iv), {field::gini(), &Strength::gini}}) {
    for (const SampleKind kind : kSampleKinds) result.add(field::on(figure, kind), variable.strength(kind).*member);
    if (variable.by_hand) {
      result.add(figure.named("automatic", Text::tr("%1, automatic bins").with(figure.title)),
                 variable.automatic.*member);
    }
  }
  result.add(field::psi(), variable.psi());
  for (const BinWarning& warning : warnings_on(variable)) {
    if (!warning.bin) result.warnings.push_back(warning.message);
  }
  result.charts = {bins_chart(variable), bins_by_sample_chart(variable)};
  result.charts[0].title = Text::tr("Loans and bad rate");
  result.charts[1].x = result.charts[0].x;
  for (Chart& chart : result.charts) chart.x.title = {};
  return part;
}

Parts variables(const ReportInputs& subject) {
  Parts parts;
  for (const Characteristic& characteristic : subject.system->card().characteristics) {
    parts.push_back(variable_part(subject, *subject.model->variable(characteristic.name), true));
  }
  return parts;
}

Parts other_variables(const ReportInputs& subject) {
  Parts parts;
  for (const VariableFigures& variable : subject.model->variables) {
    if (!subject.uses(variable.name)) parts.push_back(variable_part(subject, variable, false));
  }
  return parts;
}

Parts rejected(const ReportInputs& subject) {
  ResultTable table = terms_table(subject.settings().regression, *subject.model);
  table.title = Text::tr("Variables left out");
  std::erase_if(table.rows, [&](const ResultRow& row) { return subject.uses(row.cells[0].text.source); });
  for (Field& column : table.columns) column.detail = column.detail || column.key == "coding" || column.key == "status";
  return one({.tables = {table, set_aside_table(subject.figures->data)}});
}

Parts steps(const ReportInputs& subject) {
  const SelectionLog& log = subject.model->selection;
  Result result{.tables = {steps_table(log, true), refusals_table(log)}};
  if (log.steps.size() > 2) result.charts = {steps_chart(log)};
  return one(std::move(result));
}

Parts coefficients(const ReportInputs& subject) {
  const Regression& regression = subject.model->regression;
  Result result{.values = fit_values(regression.statistics),
                .tables = {coefficients_table(regression), classification_table(regression.statistics)},
                .charts = {coefficients_chart(regression), correlation_chart(regression)}};
  std::ranges::transform(subject.model->warnings, std::back_inserter(result.warnings), &ModelWarning::message);
  return one(std::move(result));
}

Parts system(const ReportInputs& subject) {
  return one({.tables = {scorecard_table(*subject.model)}, .charts = {points_range_chart(subject.system->card())}},
             {Text::tr("A loan's score is the sum of its points. A higher score is safer.")});
}

Parts curves(const ReportInputs& subject) {
  const PerSample<Tally>& scores = subject.model->scores;
  const Curves all = curves_of(scores);
  const ScoreAxis axis = score_axis(subject.system->card());
  const SampleKind judged = scores.test.size() > 0 ? SampleKind::Test : SampleKind::Train;
  Result result{.tables = {performance_table(all, field::sample(), axis), gains_table(scores[judged], axis)},
                .charts = {cap_chart(all), roc_chart(all), lift_chart(all), ks_chart(all, axis)}};
  const auto name_sample = [&](ResultTable& table) {
    table.title = Text::tr("%1 (%2)").with(table.title, title_of(judged));
  };
  name_sample(result.tables.back());
  if (const auto cut_off = subject.settings().cut_off) {
    const Confusion confusion = confusion_at(scores[judged], *cut_off);
    result.add(axis.field.named("cut_off", Text::tr("Cut-off")), *cut_off);
    result.add(cut_off_values(confusion));
    name_sample(result.tables.emplace_back(confusion_table(confusion)));
  }
  if (subject.project->models.size() > 1) result.tables.push_back(models_table(*subject.project, *subject.figures));
  return one(std::move(result));
}

Parts calibration(const ReportInputs& subject) {
  const CalibrationLoans& loans = subject.model->rating.loans;
  const RatingSettings& rating = subject.settings().rating;
  return one(calibration_result(loans.scores, loans.days, subject.system->rating.calibration, rating.calibration),
             {Text::tr("Calibrated on: %1.")
                  .with(calibration_source(rating.sample, subject.project->other_table(rating.table)))});
}

Parts master_scale(const ReportInputs& subject) {
  const RatingSettings& rating = subject.settings().rating;
  const Tally& scores = subject.model->rating.loans.scores;
  const Result whole = master_scale_result(*subject.project, *subject.model, rating);
  return one({.values = grade_values(subject.system->rating, scores),
              .tables = whole.tables,
              .charts = {grades_chart(*subject.system, scores, rating.grades, true)},
              .warnings = whole.warnings},
             {!rating.grades.bank_scale.empty() ? Text::tr("The grades are those of the bank's scale.")
              : rating.grades.boundaries        ? Text::tr("The boundaries were set by hand.")
                                                : Text::tr("The boundaries are as proposed.")});
}

Parts validation(const ReportInputs& subject) {
  const Evidence* evidence = subject.evidence();
  if (evidence == nullptr) return {};
  const Thresholds& thresholds = subject.project->thresholds;
  Result lead = validation_summary(*evidence, findings_on(*evidence, thresholds));
  if (!contains(subject.project->documentation.omitted, "summary")) lead.tables.clear();
  Parts parts = one(std::move(lead), {tested_on(*evidence)});
  for (const Topic topic : kTopics) {
    Result result = topic_result(*evidence, thresholds, topic);
    if (!result.empty()) parts.push_back({.key = link_to(topic), .result = std::move(result)});
  }
  return parts;
}

/// The tables and the arguments that an analysis was run on.
Text analysis_inputs(const Project& project, const Analysis& analysis, const SavedAnalysis& saved) {
  std::vector<Text> inputs{name_of_source(saved.table ? project.other_table(saved.table) : project.data)};
  const Arguments chosen = chosen_arguments(project, saved);
  for (const BaseAnalysis& base : analysis.bases) {
    const std::optional<TableId> table = saved_analysis(project, base.analysis).table;
    if (!table || !chosen.text(base.replaces).empty()) continue;
    inputs.push_back(
        Text::tr("%1: %2").with(analysis_named(base.analysis).title, name_of_source(project.other_table(table))));
  }
  for (const Parameter& parameter : analysis.parameters) {
    const std::string value = chosen.get(parameter.name, parameter.preset ? parameter.fallback : "");
    if (!value.empty() && !chosen.lacks_prerequisite(parameter)) inputs.push_back(describe_setting(parameter, value));
  }
  return Text::list(std::move(inputs), "; ");
}

ReportPart analysis_part(const Project& project, const Analysis& analysis, const SavedResult& saved_result) {
  constexpr std::size_t kMostDetailRows = 60;
  ReportPart part{.result = saved_result.result()};
  if (!saved_result.failure.empty()) {
    part.result = {.title = analysis.title,
                   .warnings = {Text::tr("This analysis has no result. %1").with(saved_result.failure)}};
  }
  std::vector<Text> too_long;
  std::erase_if(part.result.tables, [&](const ResultTable& table) {
    if (!table.detail || table.rows.size() <= kMostDetailRows) return false;
    too_long.push_back(table.title);
    return true;
  });
  const auto saved = std::ranges::find(project.analyses, saved_result.id, &SavedAnalysis::id);
  if (saved == project.analyses.end()) return part;
  part.paragraphs = {analysis.description, Text::tr("Run on %1.").with(analysis_inputs(project, analysis, *saved))};
  if (!too_long.empty()) {
    part.paragraphs.push_back(
        Text::tr("Left out for length, but in the project: %1.").with(Text::list(std::move(too_long), "; ")));
  }
  return part;
}

template <Area kArea>
Parts analyses(const ReportInputs& subject) {
  Parts parts;
  for (const Analysis& analysis : catalogue()) {
    for (const SavedResult& saved_result : subject.figures->analyses) {
      if (analysis.area == kArea && saved_result.analysis == analysis.name)
        parts.push_back(analysis_part(*subject.project, analysis, saved_result));
    }
  }
  return parts;
}

Parts notes(const ReportInputs& subject) {
  const std::string& text = subject.project->documentation.notes;
  return trimmed(text).empty() ? Parts() : one({}, {Text::verbatim(text)});
}

/// The manual overrides now in force, whether or not the history records them.
ResultTable overrides_table(const ReportInputs& subject) {
  ResultTable table{.key = "overrides",
                    .title = Text::tr("Manual decisions in force"),
                    .columns = {field::variable(), field::text("decision", Text::tr("Decision")), field::reason()},
                    .grouped = true};
  for (const VariableFigures& variable : subject.model->variables) {
    const VariableSettings settings = subject.settings().variable(variable.name);
    if (variable.by_hand) {
      table.add({variable.name, settings.locked ? Text::tr("Bins locked") : Text::tr("Bins made or fixed by hand")});
    }
    if (settings.options) table.add({variable.name, Text::tr("Constraints of its own")});
    for (std::size_t i = 0; i < variable.binning.bins.size(); ++i) {
      if (const auto& set = variable.binning.bins[i].woe_override) {
        table
            .add(
                {variable.name, Text::tr("WoE of %1 set to %2").with(variable.binning.label(i), set->woe), set->reason})
            .emphasis = Emphasis::Warning;
      }
    }
    const Forcing forcing = subject.settings().regression.term(variable.name).forcing;
    if (forcing != Forcing::Free) {
      table.add({variable.name, forcing == Forcing::In ? Text::tr("forced in") : Text::tr("forced out")});
    }
  }
  if (const GradeOptions& grades = subject.settings().rating.grades; grades.boundaries && grades.bank_scale.empty()) {
    table.add({Text::tr("Master scale"), Text::tr("Boundaries set by hand")});
  }
  return table;
}

Parts changes(const ReportInputs& subject) {
  Result result{.tables = {overrides_table(subject), history_table(*subject.project)}};
  if (result.tables[0].rows.empty() && result.tables[1].rows.empty()) {
    return one({}, {Text::tr("Nothing was changed by hand.")});
  }
  return one(std::move(result));
}

Parts methods(const ReportInputs& subject) { return method_notes(*subject.project); }

Parts reproduction(const ReportInputs& subject) {
  ResultTable table{.key = "reproduction",
                    .columns = {field::text("item", Text::tr("Item")), field::text("value", Text::tr("Value"))}};
  table.add({Text::tr("Data"), name_of_source(subject.project->data)});
  table.add({Text::tr("SHA-256 of the data"), subject.figures->data.sha256});
  if (const std::string& hash = subject.model->rating.loans.sha256; !hash.empty()) {
    table.add({Text::tr("SHA-256 of the calibration data"), hash});
  }
  if (const Evidence* evidence = subject.evidence(); evidence != nullptr && !evidence->sha256.empty()) {
    table.add({Text::tr("SHA-256 of the validation data"), evidence->sha256});
  }
  table.add({Text::tr("Seed"), std::to_string(subject.project->split.seed)});
  table.add({Text::tr("Scorewright"), std::string(version())});
  return one({.tables = {table}},
             {Text::tr("With the project file and this data, \"scorewright reproduce\" computes every figure again and "
                       "compares it with the saved one. The results do not depend on the number of threads.")});
}

struct SectionMaker {
  SectionName name;
  Parts (*make)(const ReportInputs&);
};

std::vector<SectionMaker> section_makers() {
  const auto section = [](const char* key, Text title, Parts (*make)(const ReportInputs&)) {
    return SectionMaker{.name = {.key = key, .title = std::move(title)}, .make = make};
  };
  return {section("summary", Text::tr("Summary and findings"), summary),
          section("data", Text::tr("Data and samples"), data),
          section("variables", Text::tr("Variables of the model"), variables),
          section("rejected", Text::tr("Rejected variables"), rejected),
          section("steps", Text::tr("Steps of the selection"), steps),
          section("coefficients", Text::tr("Coefficients"), coefficients),
          section("scorecard", Text::tr("Scorecard"), system),
          section("curves", Text::tr("Performance"), curves),
          section("calibration", Text::tr("Calibration"), calibration),
          section("master-scale", Text::tr("Master scale"), master_scale),
          section("validation", Text::tr("Validation tests"), validation),
          section("decisions", Text::tr("Decisions and prices"), analyses<Area::Decisions>),
          section("portfolio", Text::tr("Reserves and capital"), analyses<Area::Portfolio>),
          section("analyses", Text::tr("Saved analyses"), analyses<Area::General>),
          section("notes", Text::tr("The analyst's notes"), notes),
          section("changes", Text::tr("Manual changes"), changes),
          section("methods", Text::tr("Methods"), methods),
          section("reproduction", Text::tr("Reproduction"), reproduction),
          section("other-variables", Text::tr("Bins of rejected variables"), other_variables)};
}

}  // namespace

std::vector<SectionName> report_sections() {
  std::vector<SectionName> names;
  std::ranges::transform(section_makers(), std::back_inserter(names), &SectionMaker::name);
  return names;
}

Report model_report(const Project& project, const Figures& figures, const Job& job) {
  const ModelFigures& model = finished_model(project, figures);
  const ReportInputs subject{
      .project = &project, .figures = &figures, .model = &model, .system = &rating_system_of(model)};
  const Documentation& about = project.documentation;
  Report report{.title = Text::verbatim(model_name(project)),
                .subtitle = Text::tr("Development and validation report"),
                .facts = {{.field = field::text("version", Text::tr("Version")), .cell = about.version},
                          {.field = field::text("author", Text::tr("Author")), .cell = about.author},
                          {.field = field::text("data", Text::tr("Data")), .cell = name_of_source(project.data)},
                          {.field = field::text("target", Text::tr("Target")), .cell = project.roles.target.column}}};
  std::vector<Text> omitted;
  for (const auto& [name, make] : section_makers()) {
    job.check();
    if (contains(about.omitted, name.key)) {
      omitted.push_back(name.title);
      continue;
    }
    Parts parts = make(subject);
    const auto says_something = [](const ReportPart& part) {
      return !part.paragraphs.empty() || !part.result.values.empty() || !part.result.warnings.empty() ||
             std::ranges::any_of(part.result.tables, [](const ResultTable& table) { return !table.rows.empty(); });
    };
    if (std::ranges::none_of(parts, says_something)) continue;
    report.sections.push_back(
        {.key = name.key, .title = name.title, .parts = std::move(parts), .page_to_itself = name.key == "summary"});
  }
  // A validator must be able to tell an abridged report from a whole one.
  if (!omitted.empty()) {
    report.subtitle = Text::tr("%1. Left out: %2.").with(report.subtitle, Text::list(std::move(omitted), "; "));
  }
  return report;
}

}  // namespace scorewright
