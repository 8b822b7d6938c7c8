#include "core/pipeline/preparation.h"

#include <ranges>
#include <set>

#include "core/base/strings.h"
#include "core/methods/prepare/formula.h"

namespace scorewright {
namespace {

/// A formula computes with -999 as with any number, which is seldom what was meant.
void warn_of_specials(const Derivation& formula, const Project& project, PreparedTable& prepared) {
  const Expression tree = parse_formula(formula.formula);
  for (const std::string& name : columns_in(tree)) {
    const Column& column = prepared.table.column(name);
    for (const double special : project.options_for(project.champion, column.name()).specials) {
      if (column.type() != ColumnType::Number || mentions_number(tree, special) ||
          !contains(column.values(), special)) {
        continue;
      }
      prepared.warnings.push_back(Text::tr("The formula of \"%1\" computes with the special value %2 of \"%3\" as with "
                                           "any number. To avoid that, begin it: if %4 = %2 then missing else …")
                                      .with(formula.name, special, column.name(), formula_name(column.name())));
    }
  }
}

}  // namespace

void Preparation::add(const FrozenDerivation& derivation, PreparedTable& prepared) {
  const std::string& name = derivation.definition.name;
  if (prepared.table.find(name) != nullptr) {
    throw InputError(Text::tr("There is a column \"%1\" already. Give the derived variable another name.").with(name));
  }
  std::vector<Column> inputs;
  for (const std::string& source : derivation.definition.reads()) {
    // `apply` reports an absent column. The table's first column is added to the memo's inputs to represent the number
    // of rows.
    const Column* found = prepared.table.find(source);
    inputs.push_back(found != nullptr ? *found : Column::numbers({}, {}));
  }
  inputs.push_back(prepared.table.columns().front());
  prepared.table.add(*memos_[name].column.keeping(models_).get(derivation, inputs, [&] {
    return derivation.apply(prepared.table).labelled(derivation.definition.definition());
  }));
  prepared.derivations.push_back(derivation);
}

void Preparation::add_formulas(const Project& project, PreparedTable& prepared) {
  models_ = project.models.size();
  std::erase_if(memos_, [&](const auto& entry) { return project.derivation(entry.first) == nullptr; });
  for (const Derivation& derivation : project.derivations) {
    if (derivation.kind != DerivationKind::Formula) continue;
    add({.definition = derivation}, prepared);
    warn_of_specials(derivation, project, prepared);
    warn_of_absent_levels(derivation.formula, prepared);
  }
}

void Preparation::add_treatments(const Project& project, ModelId model, const std::shared_ptr<const Samples>& samples,
                                 PreparedTable& prepared) {
  for (const Derivation& derivation : project.derivations) {
    if (derivation.kind == DerivationKind::Formula || derivation.kind == DerivationKind::Cross) continue;
    const Column source = prepared.table.column(derivation.sources[0]);
    const std::vector<double> specials = project.options_for(model, source.name()).specials;
    add(*memos_[derivation.name].learnt.keeping(models_).get(
            derivation, source, samples, specials,
            [&] { return learn_treatment(derivation, prepared.table, samples->of.train, specials); }),
        prepared);
  }
}

std::vector<Column> Preparation::add_crosses(const Project& project, const BinnedVariables& variables,
                                             PreparedTable& prepared) {
  std::vector<Column> added;
  for (const Derivation& derivation : project.derivations) {
    if (derivation.kind != DerivationKind::Cross) continue;
    const auto bins_of = [&](const std::string& source) {
      const auto variable = std::ranges::find(variables, prepared.table.column(source).name(),
                                              [](const auto& each) { return each->figures.name; });
      if (variable == variables.end()) {
        throw InputError(
            Text::tr("\"%1\" crosses \"%2\", which has no bins. It must be a predictor, and not a cross itself.")
                .with(derivation.name, source));
      }
      return (*variable)->figures.binning;
    };
    const Binning first = bins_of(derivation.sources[0]);
    add(freeze_cross(derivation, first, bins_of(derivation.sources[1])), prepared);
    added.push_back(prepared.table.columns().back());
  }
  return added;
}

std::vector<RowRule> row_rules(const std::vector<std::string>& filters, const Table& table) {
  std::vector<RowRule> rules;
  rules.reserve(filters.size());
  for (const std::string& filter : filters) {
    rules.push_back({.name = Text::tr("Does not meet: %1").with(filter), .keep = rows_meeting(filter, table)});
  }
  return rules;
}

void warn_of_absent_levels(const std::string& formula, PreparedTable& prepared) {
  for (const auto& [word, column] : absent_levels(parse_formula(formula), prepared.table)) {
    const auto nearest = nearest_name(word, column->levels());
    prepared.warnings.push_back(
        nearest ? Text::tr("\"%1\" is never '%2', which a formula compares it with. Did you mean '%3'?")
                      .with(column->name(), word, *nearest)
                : Text::tr("\"%1\" is never '%2', which a formula compares it with.").with(column->name(), word));
  }
}

void attach_inputs(RatingSystem& system, const Project& project, ModelId model, const Snapshot& snapshot) {
  constexpr std::size_t kMostLevelsKept = 200;
  const PreparedTable& prepared = snapshot.model_tables.at(model);
  std::set<std::string> needed;
  for (const Characteristic& characteristic : system.card().characteristics) needed.insert(characteristic.name);
  const std::set<std::string> scored = needed;
  system.derivations.clear();
  for (const FrozenDerivation& derivation : prepared.derivations | std::views::reverse) {
    if (needed.erase(derivation.definition.name) == 0) continue;
    system.derivations.insert(system.derivations.begin(), derivation);
    for (const std::string& source : derivation.definition.reads()) needed.insert(prepared.table.column(source).name());
  }
  system.inputs = reading_contract(project, snapshot.figures);
  for (const auto& [profile, role] : snapshot.figures.data.columns) {
    if (!needed.contains(profile.name)) continue;
    InputColumn& input = system.inputs.columns.emplace_back(InputColumn{.name = profile.name, .type = profile.type});
    if (scored.contains(profile.name)) continue;
    if (profile.numbers) {
      input.seen = Range{.low = profile.numbers->minimum, .high = profile.numbers->maximum};
    }
    if (profile.distinct <= kMostLevelsKept && role != Role::Id) {
      input.levels = prepared.table.column(profile.name).levels();
    }
  }
}

}  // namespace scorewright
