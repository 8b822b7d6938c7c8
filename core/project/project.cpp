#include "core/project/project.h"

#include <algorithm>
#include <set>

#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/project/project_file.h"

namespace scorewright {
namespace {

/// As columns are found: exactly, or else whatever the case, so that decisions carry over to new data.
template <class Entry>
const Entry* entry_for(const std::vector<Entry>& entries, const std::string& name, std::string Entry::* key) {
  auto found = std::ranges::find(entries, name, key);
  if (found == entries.end() && !entries.empty()) {
    found = std::ranges::find(entries, folded(name), [&](const Entry& entry) { return folded(entry.*key); });
  }
  return found == entries.end() ? nullptr : &*found;
}

/// The size of the list if no entry has that id.
template <class Entry, class Id>
std::size_t place_of(const std::vector<Entry>& entries, Id id) {
  return static_cast<std::size_t>(std::ranges::find(entries, id, &Entry::id) - entries.begin());
}

void check_ids(const Project& project) {
  std::set<std::uint32_t> seen;
  const auto check = [&](auto id) {
    const auto number = static_cast<std::uint32_t>(id);
    if (number == 0 || number > project.last_id || !seen.insert(number).second) {
      throw InputError(Text::tr("The id %1 is used twice, or was never given out.").with(number));
    }
  };
  for (const ModelSettings& model : project.models) check(model.id);
  for (const OtherTable& table : project.tables) check(table.id);
  for (const SavedAnalysis& analysis : project.analyses) check(analysis.id);
  for (const TableId table : tables_in_use(project)) {
    if (place_of(project.tables, table) == project.tables.size()) {
      throw InputError(Text::tr("A setting names a table that the project does not have."));
    }
  }
  if (place_of(project.models, project.champion) == project.models.size()) {
    throw InputError(Text::tr("The champion is not among the models."));
  }
}

}  // namespace

TermChoice RegressionSettings::term(const std::string& variable) const {
  const TermChoice* found = entry_for(terms, variable, &TermChoice::variable);
  return found == nullptr ? TermChoice{.variable = variable} : *found;
}

VariableSettings ModelSettings::variable(const std::string& column) const {
  const VariableSettings* found = entry_for(variables, column, &VariableSettings::name);
  return found == nullptr ? VariableSettings{.name = column} : *found;
}

ColumnSettings Project::column(const std::string& name) const {
  const ColumnSettings* found = entry_for(columns, name, &ColumnSettings::name);
  return found == nullptr ? ColumnSettings{.name = name} : *found;
}

const ModelSettings& Project::model(ModelId id) const { return models.at(place_of(models, id)); }

ModelSettings& Project::model(ModelId id) { return models.at(place_of(models, id)); }

BinningOptions Project::options_for(ModelId id, const std::string& name) const {
  const ModelSettings& settings = model(id);
  if (const auto own = settings.variable(name).options) return *own;
  BinningOptions options = settings.binning;
  const Derivation* treatment = derivation(name);
  // Only earlier treatments are followed, so a circle of them ends.
  while (treatment != nullptr && treatment->sources.size() == 1) {
    const std::string& source = treatment->sources.front();
    if (const auto own = settings.variable(source).options) {
      options.specials = own->specials;
      break;
    }
    const Derivation* earlier = derivation(source);
    treatment = earlier != nullptr && earlier < treatment ? earlier : nullptr;
  }
  return options;
}

const Derivation* Project::derivation(const std::string& name) const {
  const auto found = std::ranges::find(derivations, name, &Derivation::name);
  return found == derivations.end() ? nullptr : &*found;
}

DataSource Project::other_table(std::optional<TableId> id) const {
  return id ? tables.at(place_of(tables, *id)).source : DataSource();
}

std::vector<DataSource*> Project::sources() {
  std::vector<DataSource*> all{&data};
  for (OtherTable& table : tables) all.push_back(&table.source);
  return all;
}

std::vector<DataSource> Project::all_sources() const {
  std::vector all{data};
  for (const OtherTable& table : tables) all.push_back(table.source);
  return all;
}

std::set<TableId> tables_in_use(const Project& project) {
  std::set<TableId> used;
  const auto add = [&](std::optional<TableId> table) {
    if (table) used.insert(*table);
  };
  add(project.validation.table);
  for (const ModelSettings& model : project.models) add(model.rating.table);
  for (const SavedAnalysis& analysis : project.analyses) add(analysis.table);
  return used;
}

void check_project(const Project& project) {
  const std::vector<DataSource> sources = project.all_sources();
  // Opening a project reads these unasked, which must never call a server.
  if (std::any_of(sources.begin() + 1, sources.end(),
                  [](const DataSource& source) { return is_server_address(source.path); })) {
    throw UsageError(Text::tr("Only a project's main data can come from a server. Save the other table as a file."));
  }
  if (project.validation.folds != 0) require_within("folds", project.validation.folds, 2, 20);
  if (project.validation.resamples != 0) require_within("resamples", project.validation.resamples, 200, 100'000);
  check_options(project.thresholds);
  for (const Derivation& derivation : project.derivations) check_derivation(derivation);
  for (const std::string& filter : project.filters) check_filter(filter);
  require_within("test-share", project.split.test_share, 0, 0.95);
  require_within("population-bad-rate", project.split.population_bad_rate.value_or(0.5), 1e-6, 1 - 1e-6);
  require_within("header-row", project.data.reading.header_row.value_or(0), 0, 10'000);

  std::set<std::string> with_role;
  const Roles& roles = project.roles;
  for (const std::string& column : {roles.target.column, roles.weight, roles.id, roles.date, roles.sample}) {
    if (!column.empty() && !with_role.insert(folded(column)).second) {
      throw UsageError(Text::tr("Column \"%1\" cannot have two roles.").with(column));
    }
  }
  check_ids(project);
  std::set<std::string> names;
  for (const ModelSettings& model : project.models) {
    if (trimmed(model.name).empty() || !names.insert(model.name).second) {
      throw UsageError(Text::tr("Each model needs a name of its own."));
    }
    check_options(model.binning);
    for (const VariableSettings& variable : model.variables) {
      if (variable.options) check_options(*variable.options);
      if (variable.bins) check_binning(*variable.bins);
    }
    require_within("min-iv", model.regression.min_iv, 0, kInfinity);
    require_within("lambda", model.refinement.lambda, 0.01, 1e9);
    check_options(model.regression.selection);
    check_options(model.scaling);
    check_options(model.rating.calibration);
    check_options(model.rating.grades);
    check_options(model.bureau);
  }
}

ModelId model_named(const Project& project, const std::string& name) {
  std::vector<std::string> names(project.models.size());
  std::ranges::transform(project.models, names.begin(), &ModelSettings::name);
  const auto index = find_name(name, names);
  if (!index) throw InputError(Text::tr("There is no model \"%1\". The models are %2.").with(name, Text::names(names)));
  return project.models[*index].id;
}

std::string model_name(const Project& project) {
  return project.documentation.name.empty() ? project.champion_model().name : project.documentation.name;
}

}  // namespace scorewright
