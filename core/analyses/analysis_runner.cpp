#include "core/analyses/analysis_runner.h"

#include <algorithm>

#include "core/analyses/caveats.h"
#include "core/analyses/saved_setup.h"
#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/options/project_settings.h"
#include "core/pipeline/analysis_tables.h"
#include "core/pipeline/new_data.h"
#include "core/pipeline/preparation.h"
#include "core/project/edits.h"

namespace scorewright {

/// The table of an analysis, and the arguments that the project has to offer for it.
struct AnalysisRunner::Subject {
  Table table;
  Arguments defaults;
  std::vector<Text> warnings;
};

namespace {

/// None unless the champion has grades. Its policy is left out, so that a new cut-off scores nothing again.
std::optional<RatingSystem> rated_champion(const Project& project, const Snapshot& snapshot) {
  const ModelFigures* model = snapshot.figures.model(project.champion);
  if (model == nullptr || !model->system || model->system->rating.grades.empty()) return std::nullopt;
  RatingSystem system = *model->system;
  system.policy = {};
  attach_inputs(system, project, project.champion, snapshot);
  return system;
}

const Parameter* parameter_named(const Analysis& analysis, const std::string& name) {
  const auto found = std::ranges::find(analysis.parameters, name, &Parameter::name);
  return found == analysis.parameters.end() ? nullptr : &*found;
}

/// Whether the project has set up another analysis that this one can build on, and no argument replaces it.
bool builds_on(const Project& project, const SavedAnalysis& saved, const BaseAnalysis& base) {
  const SavedAnalysis other = saved_analysis(project, base.analysis);
  return chosen_arguments(project, saved).text(base.replaces).empty() &&
         (base.same_table || other.table || !other.arguments.empty());
}

DataSource source_of(const Project& project, const SavedAnalysis& saved) {
  DataSource own = project.other_table(saved.table);
  for (const BaseAnalysis& base : analysis_named(saved.name).bases) {
    if (!base.same_table || !builds_on(project, saved, base)) continue;
    DataSource shared = project.other_table(saved_analysis(project, base.analysis).table);
    if (own.path.empty() || own == shared) return shared;
    throw UsageError(Text::tr("\"%1\" is set up on another table. Choose that one, or give --%2.")
                         .with(analysis_named(base.analysis).title, base.replaces));
  }
  return own;
}

Arguments role_defaults(const Project& project, const Arguments& chosen, const Table& table) {
  Roles roles = project.roles;
  if (chosen.get("target", roles.target.column) != roles.target.column || table.find(roles.target.column) == nullptr)
    roles.target = {};
  for (std::string* name : {&roles.weight, &roles.id, &roles.date, &roles.sample}) {
    if (table.find(*name) == nullptr) name->clear();
  }
  Arguments defaults = role_settings().arguments_of(roles);
  defaults.given["period"] = roles.date;
  return defaults;
}

/// `scored` are the columns of `with_scores`.
void offer_scores(const Analysis& analysis, const Arguments& chosen, std::span<const Column> scored,
                  Arguments& defaults) {
  // Where a score and a PD are alternatives, the score is the default.
  const Parameter* score = parameter_named(analysis, "score");
  const bool either = score != nullptr && !score->required;
  if (!either || chosen.text("pd").empty()) defaults.given["score"] = scored[0].name();
  if (!either) defaults.given["pd"] = scored[1].name();
  defaults.given["grade"] = scored[2].name();
  if (analysis.applies_model()) defaults.given["by"] = scored[2].name();
}

/// The columns that the arguments name, so that a change to any other leaves the result as it is.
Table columns_used(const Analysis& analysis, const Arguments& arguments, const Table& table) {
  if (!analysis.applies_model()) return table;
  std::vector<Column> used;
  for (const Parameter& parameter : analysis.parameters) {
    std::vector<std::string> names = arguments.list(parameter.name);
    names.push_back(arguments.text(parameter.name));
    for (const std::string& name : names) {
      if (const Column* column = table.find(name); column != nullptr && !contains(used, *column))
        used.push_back(*column);
    }
  }
  return {std::move(used), table.rows()};
}

}  // namespace

AnalysisRunner::Memos& AnalysisRunner::memos_of(const Project& project, const SavedAnalysis& saved) {
  const auto is_earlier = [&](const SavedAnalysis& other) { return other.name == saved.name && other.id < saved.id; };
  return memos_[{saved.name, std::ranges::count_if(project.analyses, is_earlier)}];
}

AnalysisRunner::Subject AnalysisRunner::subject_of(const Project& project, const Snapshot& snapshot,
                                                   const SavedAnalysis& saved, const Job& job) {
  const Analysis& analysis = analysis_named(saved.name);
  Memos& memos = memos_of(project, saved);
  const DataSource source = source_of(project, saved);
  const bool own = source.path.empty();
  const std::optional<RatingSystem> system = rated_champion(project, snapshot);
  const DataSource typed =
      source_for_model(system ? system->inputs : reading_contract(project, snapshot.figures), source);
  const auto loaded =
      own ? snapshot.loaded : memos.loaded.get(typed, [&] { return load_for_model(loader_, typed, job); });
  if (!loaded) throw InputError(snapshot.problem);
  const Arguments chosen = chosen_arguments(project, saved);
  Subject subject{.table = own ? snapshot.table : loaded->table,
                  .warnings = own ? std::vector<Text>() : loaded->report.warnings()};
  Table& table = subject.table;
  subject.defaults = role_defaults(project, chosen, table);
  subject.defaults.given["special"] = argument_text(project.champion_model().binning.specials);
  const auto newest = [&](std::size_t count) { return std::span(table.columns()).last(count); };
  const bool has_inputs = system && std::ranges::all_of(system->inputs.columns, [&](const InputColumn& input) {
                            return loaded->table.find(input.name) != nullptr;
                          });
  const auto scores_of = [&](Memo<Table, Table, RatingSystem>& memo, const Table& plain) {
    return *memo.get(plain, *system, [&] { return with_scores(plain, *system); });
  };
  const std::size_t width = table.columns().size();
  const std::string id = subject.defaults.text("id");
  if (has_inputs) {
    table = scores_of(own ? own_scored_ : memos.scored, table);
  } else if (system && !id.empty()) {
    const Table loans = scores_of(own_scored_, snapshot.table);
    table = *memos.joined.get(table, loans, id, [&] {
      return with_columns_by_id(table, loans, loans.columns().size() - snapshot.table.columns().size(), id);
    });
  }
  if (table.columns().size() > width)
    offer_scores(analysis, chosen, newest(table.columns().size() - width), subject.defaults);
  if (has_inputs && analysis.applies_model() && chosen.text("pd").empty()) {
    const CalibrationOptions& calibration = project.champion_model().rating.calibration;
    if (calibration.floor > 0) subject.defaults.given["floor"] = argument_text(calibration.floor);
    subject.defaults.given["central-tendency"] = argument_text(calibration.central_tendency);
  }
  if (has_inputs && analysis.takes_woe) {
    table = *memos.coded.get(table, *system, [&] { return with_woe(table, *system); });
    subject.defaults.given["columns"] =
        join_list(Table({newest(system->card().characteristics.size()).begin(), newest(0).end()}).names());
  }
  for (const char* subject_name : {"column", "external"}) {
    if (const std::string name = chosen.text(subject_name); !name.empty())
      subject.defaults.given["special"] = argument_text(project.options_for(project.champion, name).specials);
  }
  const bool sampled =
      own && snapshot.samples && analysis.applies_model() && parameter_named(analysis, "sample") != nullptr;
  std::ranges::move(caveats_on(project, saved, {.table = table, .own = own, .sampled = sampled}),
                    std::back_inserter(subject.warnings));
  if (sampled) {
    table =
        *memos.sampled.get(table, snapshot.samples, [&] { return with_samples(table, project, *snapshot.samples); });
    subject.defaults.given["sample"] = newest(2)[0].name();
    if (!project.roles.weight.empty() || project.split.population_bad_rate)
      subject.defaults.given["weight"] = newest(2)[1].name();
  }
  return subject;
}

std::shared_ptr<const AnalysisOutput> AnalysisRunner::output_of(const Project& project, const Snapshot& snapshot,
                                                                const SavedAnalysis& saved, const Job& job,
                                                                Setup& setup) {
  const Analysis& analysis = analysis_named(saved.name);
  Subject subject = subject_of(project, snapshot, saved, job);
  setup = {.table = subject.table, .arguments = chosen_arguments(project, saved), .warnings = subject.warnings};
  Arguments& arguments = setup.arguments;
  const auto add_defaults = [&] {
    for (const Parameter& parameter : analysis.parameters) {
      if (const std::string value = subject.defaults.text(parameter.name); !value.empty())
        arguments.given.try_emplace(parameter.name, value);
    }
    if (analysis.applies_model()) arguments = with_same_name_columns(analysis.parameters, arguments, subject.table);
    std::erase_if(arguments.given, [](const auto& entry) { return entry.second.empty(); });
  };
  Estimates estimates;
  for (const BaseAnalysis& base : analysis.bases) {
    if (!builds_on(project, saved, base)) continue;
    subject.defaults.given.erase(base.replaces);
    const Analysis& other = analysis_named(base.analysis);
    try {
      Setup theirs;
      estimates.merge(output_of(project, snapshot, saved_analysis(project, other.name), job, theirs)->estimates);
      for (const auto& [name, value] : theirs.arguments.given) {
        if (subject.table.find(value) != nullptr) subject.defaults.given[name] = value;
      }
    } catch (const Error& error) {
      add_defaults();
      throw InputError(Text::tr("This builds on \"%1\", which has no result. %2").with(other.title, error.message()));
    }
  }
  add_defaults();
  const Table used = columns_used(analysis, arguments, subject.table);
  auto output = memos_of(project, saved).output.get(used, arguments, estimates, [&] {
    return analysis.run_with(estimates, subject.table, arguments, job);
  });
  setup.rows = output->result.rows;
  return output;
}

SavedResult AnalysisRunner::run(const Project& project, const Snapshot& snapshot, const SavedAnalysis& saved,
                                const Job& job, Setup& setup) {
  try {
    const auto output = output_of(project, snapshot, saved, job, setup);
    const Result& result = output->result;
    SavedResult saved_result{.id = saved.id,
                             .analysis = saved.name,
                             .title = result.title,
                             .values = result.values,
                             .tables = result.tables,
                             .charts = result.charts,
                             .warnings = result.warnings};
    std::ranges::copy(setup.warnings, std::back_inserter(saved_result.warnings));
    return saved_result;
  } catch (const Error& error) {
    return {.id = saved.id, .analysis = saved.name, .failure = error.message()};
  }
}

std::vector<SavedResult> AnalysisRunner::run_reported(const Project& project, const Snapshot& snapshot,
                                                      const Job& job) {
  std::vector<SavedResult> analyses;
  Setup ignored;
  for (const SavedAnalysis& analysis : project.analyses) {
    if (analysis.reported) analyses.push_back(run(project, snapshot, analysis, job, ignored));
  }
  return analyses;
}

}  // namespace scorewright
