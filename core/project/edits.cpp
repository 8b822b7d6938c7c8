#include "core/project/edits.h"

#include <algorithm>
#include <tuple>
#include <utility>

#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/methods/binning/edits.h"
#include "core/methods/prepare/formula.h"

namespace scorewright {
namespace {

VariableSettings unlocked(const Project& project, ModelId model, const std::string& variable) {
  VariableSettings settings = project.model(model).variable(variable);
  if (!settings.locked) return settings;
  const Text refusal = Text::tr("\"%1\" is locked. Unlock it to change its bins.").with(variable);
  throw InputError(project.models.size() == 1 ? refusal : Text::tr("%1: %2").with(project.model(model).name, refusal));
}

/// Entries stay sorted by name, so that equal decisions are equal values in whatever order they were made.
template <class Entry>
void store(std::vector<Entry>& entries, const Entry& entry, std::string Entry::* name, const Entry& defaults) {
  std::erase_if(entries, [&](const Entry& old) { return old.*name == entry.*name; });
  if (entry != defaults) {
    entries.insert(std::ranges::find_if(entries, [&](const Entry& old) { return old.*name > entry.*name; }), entry);
  }
}

/// Gives a column of `project` the roles, bins and terms that one had in `source`.
Project with_decisions_of(const Project& source, const std::string& old_name, Project project,
                          const std::string& name) {
  Roles& roles = project.roles = source.roles;
  for (std::string* holder : {&roles.target.column, &roles.weight, &roles.id, &roles.date, &roles.sample}) {
    if (*holder == old_name) *holder = name;
  }
  project.split = source.split;
  for (std::size_t i = 0; i < project.models.size(); ++i) {
    TermChoice choice = source.models[i].regression.term(old_name);
    choice.variable = name;
    store(project.models[i].regression.terms, choice, &TermChoice::variable, {.variable = name});
    VariableSettings variable = source.models[i].variable(old_name);
    variable.name = name;
    store(project.models[i].variables, variable, &VariableSettings::name, {.name = name});
  }
  ColumnSettings settings = source.column(old_name);
  settings.name = name;
  return with_column(std::move(project), settings);
}

/// Adds the table, unless the project has it already.
std::optional<TableId> table_for(Project& project, const DataSource& source) {
  if (source.path.empty()) return std::nullopt;
  const auto known = std::ranges::find(project.tables, source, &OtherTable::source);
  if (known != project.tables.end()) return known->id;
  return project.tables.emplace_back(OtherTable{.id = TableId{++project.last_id}, .source = source}).id;
}

}  // namespace

Project with_column(Project project, const ColumnSettings& settings) {
  store(project.columns, settings, &ColumnSettings::name, {.name = settings.name});
  return project;
}

Project with_variable(Project project, ModelId model, const VariableSettings& settings) {
  store(project.model(model).variables, settings, &VariableSettings::name, {.name = settings.name});
  return project;
}

Project with_role(Project project, const std::string& column, Role role) {
  Roles& roles = project.roles;
  if ((roles.target.column == column) != (role == Role::Target)) {
    roles.target = {.column = role == Role::Target ? column : ""};
  }
  for (const auto& [holder, held] : {std::pair(&roles.weight, Role::Weight),
                                     {&roles.id, Role::Id},
                                     {&roles.date, Role::Date},
                                     {&roles.sample, Role::Sample}}) {
    if (held == role) {
      *holder = column;
    } else if (*holder == column) {
      holder->clear();
    }
  }
  if (roles.date.empty()) project.split.out_of_time_from.reset();
  ColumnSettings settings = project.column(column);
  settings.use = role == Role::Ignored ? Use::Ignored : role == Role::Predictor ? Use::Predictor : Use::Automatic;
  if (role != Role::Predictor) {
    for (ModelSettings& model : project.models) {
      std::erase_if(model.regression.terms, [&](const TermChoice& term) { return term.variable == column; });
    }
  }
  return with_column(std::move(project), settings);
}

Project with_target(Project project, const ColumnProfile& column) {
  project = with_role(std::move(project), column.name, Role::Target);
  Target& target = project.roles.target = {.column = column.name};
  if (column.distinct == column.top_levels.size()) {
    target.bad = guess_bad_labels(column.top_levels);
  } else if (column.type == ColumnType::Number) {
    target.days_past_due.emplace();
  }
  return project;
}

Project with_type(Project project, const std::string& column, ColumnType type) {
  if (project.derivation(column) != nullptr) {
    throw InputError(Text::tr("\"%1\" is derived, so its type follows from its definition.").with(column));
  }
  std::erase_if(project.data.reading.types, [&](const ColumnTyping& old) { return old.name == column; });
  project.data.reading.types.push_back({.name = column, .type = type});
  for (const ModelSettings& model : std::vector(project.models)) {
    const auto bins = model.variable(column).bins;
    if (bins && bins->type != type) project = reset_variable(std::move(project), model.id, column);
  }
  return project;
}

Project with_derivation(Project project, const Derivation& derivation, const std::string& replaced) {
  const Derivation* old = project.derivation(replaced);
  const auto place = old != nullptr ? old - project.derivations.data() : std::ssize(project.derivations);
  if (old != nullptr && replaced == derivation.name) {
    project.derivations[static_cast<std::size_t>(place)] = derivation;
    return project;
  }
  if (old != nullptr)
    project = with_decisions_of(project, replaced, remove_derivation(project, replaced), derivation.name);
  project.derivations.insert(project.derivations.begin() + place, derivation);
  return project;
}

Project remove_derivation(Project project, const std::string& name) {
  const auto refuse_if_in = [&](const std::vector<std::string>& names, const std::string& user) {
    if (find_name(name, names)) {
      throw InputError(Text::tr("\"%1\" is used by \"%2\". Change that first.").with(name, user));
    }
  };
  for (const Derivation& other : project.derivations) {
    if (other.name != name) refuse_if_in(other.reads(), other.name);
  }
  for (const std::string& filter : project.filters) refuse_if_in(columns_in(parse_formula(filter)), filter);
  std::erase_if(project.derivations, [&](const Derivation& derivation) { return derivation.name == name; });
  for (ModelSettings& model : project.models)
    store(model.variables, {.name = name}, &VariableSettings::name, {.name = name});
  return with_column(with_role(std::move(project), name, Role::SetAside), {.name = name});
}

Project with_bins(Project project, ModelId model, const std::string& variable, Binning bins) {
  VariableSettings settings = unlocked(project, model, variable);
  check_binning(bins);
  settings.bins = std::move(bins);
  return with_variable(std::move(project), model, settings);
}

Project with_constraints(Project project, ModelId model, const std::string& variable, const BinningOptions& options) {
  check_options(options);
  VariableSettings settings = unlocked(project, model, variable);
  BinningOptions but_for_specials = project.options_for(model, variable);
  but_for_specials.specials = options.specials;
  settings.bins = settings.bins && but_for_specials == options
                      ? std::optional(set_specials(*settings.bins, options.specials))
                      : std::nullopt;
  settings.options = options == project.model(model).binning ? std::nullopt : std::optional(options);
  return with_variable(std::move(project), model, settings);
}

Project reset_variable(Project project, ModelId model, const std::string& variable) {
  VariableSettings settings = unlocked(project, model, variable);
  settings.bins.reset();
  settings.options.reset();
  return with_variable(std::move(project), model, settings);
}

Project with_lock(Project project, ModelId model, const VariableFigures& variable, bool locked) {
  VariableSettings settings = project.model(model).variable(variable.name);
  settings.locked = locked;
  if (locked && !settings.bins) settings.bins = variable.binning;
  return with_variable(std::move(project), model, settings);
}

Project rebin_all(Project project, ModelId model) {
  for (VariableSettings settings : std::vector(project.model(model).variables)) {
    if (!settings.locked) settings.bins.reset();
    project = with_variable(std::move(project), model, settings);
  }
  return project;
}

Project take_bins(Project project, const ModelFigures& own, const ModelFigures& other,
                  std::vector<std::string>& taken) {
  const ModelId model = own.id;
  for (const VariableFigures& variable : own.variables) {
    const VariableFigures* source = other.variable(variable.name);
    VariableSettings settings = project.model(model).variable(variable.name);
    if (source == nullptr || source->binning.type != variable.binning.type || settings.locked) continue;
    BinningOptions options = project.options_for(model, variable.name);
    if (source->binning.specials() != variable.binning.specials()) {
      options.specials = source->binning.specials();
      settings.options = options;
    }
    settings.bins = source->binning;
    project = with_variable(std::move(project), model, settings);
    taken.push_back(variable.name);
  }
  return project;
}

Project freeze_bins(Project project, const Figures& figures) {
  for (const ModelFigures& model : figures.models) {
    for (const VariableFigures& variable : model.variables) {
      if (project.model(model.id).variable(variable.name).bins) continue;
      project = with_bins(std::move(project), model.id, variable.name, variable.binning);
    }
  }
  return project;
}

Project freeze_variables(Project project, const Figures& figures) {
  for (const ModelFigures& model : figures.models) {
    if (!model.system) continue;
    const auto& inside = model.selection.steps[model.selection.chosen].variables;
    for (const VariableFigures& variable : model.variables) {
      TermChoice choice = project.model(model.id).regression.term(variable.name);
      choice.forcing = contains(inside, variable.name) ? Forcing::In : Forcing::Out;
      project = with_term(std::move(project), model.id, choice);
    }
    // Columns that only the new data has must stay out too.
    SelectionOptions& selection = project.model(model.id).regression.selection;
    selection.method = Method::Forward;
    selection.step = 0;
  }
  return project;
}

Project with_term(Project project, ModelId model, const TermChoice& choice) {
  RegressionSettings& regression = project.model(model).regression;
  store(regression.terms, choice, &TermChoice::variable, {.variable = choice.variable});
  // The steps will be others, so a chosen one no longer means what it did.
  regression.selection.step.reset();
  return project;
}

Project copy_model(Project project, ModelId model) {
  ModelSettings copy = project.model(model);
  const auto taken = [&] {
    return std::ranges::find(project.models, copy.name, &ModelSettings::name) != project.models.end();
  };
  for (std::size_t number = project.models.size() + 1; taken(); ++number) copy.name = "Model " + std::to_string(number);
  copy.id = ModelId{++project.last_id};
  project.models.push_back(std::move(copy));
  return project;
}

Project rename_model(Project project, ModelId model, const std::string& name) {
  if (std::exchange(project.model(model).name, name) == project.validation.challenger)
    project.validation.challenger = name;
  return project;
}

Project remove_model(Project project, ModelId model) {
  if (model == project.champion) {
    throw InputError(Text::tr("The champion cannot be removed. Make another model the champion first."));
  }
  std::erase_if(project.models, [&](const ModelSettings& each) { return each.id == model; });
  return without_unused_tables(std::move(project));
}

SavedAnalysis saved_analysis(const Project& project, const std::string& name) {
  const SavedAnalysis* earliest = nullptr;
  for (const SavedAnalysis& analysis : project.analyses) {
    if (analysis.name == name && (earliest == nullptr || analysis.id < earliest->id)) earliest = &analysis;
  }
  return earliest == nullptr ? SavedAnalysis{.name = name} : *earliest;
}

Project with_analysis(Project project, SavedAnalysis analysis) {
  std::vector<SavedAnalysis>& all = project.analyses;
  std::erase_if(all, [&](const SavedAnalysis& old) { return old.id == analysis.id; });
  if (analysis != SavedAnalysis{.id = analysis.id, .name = analysis.name}) {
    if (analysis.id == AnalysisId()) analysis.id = AnalysisId{++project.last_id};
    const auto is_later = [&](const SavedAnalysis& old) {
      return std::tie(old.name, old.id) > std::tie(analysis.name, analysis.id);
    };
    all.insert(std::ranges::find_if(all, is_later), analysis);
  }
  return without_unused_tables(std::move(project));
}

Project with_argument(Project project, const std::string& analysis, const SavedArgument& argument) {
  SavedAnalysis saved = saved_analysis(project, analysis);
  saved.reported = saved.reported || saved.arguments.empty();
  store(saved.arguments, argument, &SavedArgument::name, {});
  return with_analysis(std::move(project), saved);
}

Project with_analysis_table(Project project, SavedAnalysis analysis, const DataSource& source) {
  analysis.table = table_for(project, source);
  return with_analysis(std::move(project), std::move(analysis));
}

Project with_calibration_table(Project project, ModelId model, const DataSource& source) {
  project.model(model).rating.table = table_for(project, source);
  return without_unused_tables(std::move(project));
}

Project with_validation_table(Project project, const DataSource& source) {
  EvidenceSettings& settings = project.validation;
  if (source.path != project.other_table(settings.table).path) {
    settings = {.challenger = settings.challenger, .resamples = settings.resamples};
  }
  settings.table = table_for(project, source);
  return without_unused_tables(std::move(project));
}

Project without_unused_tables(Project project) {
  const std::set<TableId> used = tables_in_use(project);
  std::erase_if(project.tables, [&](const OtherTable& table) { return !used.contains(table.id); });
  return project;
}

}  // namespace scorewright
