#include "core/pipeline/new_data.h"

#include <algorithm>
#include <utility>

#include "core/base/strings.h"
#include "core/methods/prepare/formula.h"
#include "core/model/scorer.h"

namespace scorewright {
namespace {

bool has_all(const Table& table, const std::vector<std::string>& names) {
  return std::ranges::all_of(names, [&](const std::string& name) { return table.find(name) != nullptr; });
}

bool has_values(const Column* column) {
  for (std::size_t row = 0; column != nullptr && row < column->size(); ++row) {
    if (!column->missing_at(row)) return true;
  }
  return false;
}

std::vector<std::uint8_t> rows_passing(const std::vector<std::string>& filters, NewLoans& loans) {
  std::vector<std::uint8_t> passes(loans.table.rows(), 1);
  for (const std::string& filter : filters) {
    if (!has_all(loans.table, columns_in(parse_formula(filter)))) {
      loans.warnings.push_back(
          Text::tr("The filter \"%1\" was not applied, since the data lacks its columns.").with(filter));
      continue;
    }
    std::ranges::transform(passes, rows_meeting(filter, loans.table), passes.begin(), std::bit_and());
  }
  if (const auto removed = std::ranges::count(passes, 0); removed > 0) {
    loans.warnings.push_back(Text::tr("Rows left out by the project's filters: %1.").with(removed));
  }
  return passes;
}

}  // namespace

ReadOptions reading_by(const InputContract& contract, ReadOptions given) {
  std::ranges::copy(contract.missing_markers, std::back_inserter(given.missing));
  given.literal_markers = given.literal_markers || contract.literal_markers;
  given.hints = {.encoding = contract.encoding, .decimal = contract.decimal, .date_format = contract.date_format};
  return given;
}

DataSource source_for_model(const InputContract& contract, DataSource source) {
  source.reading = reading_by(contract, std::move(source.reading));
  for (const InputColumn& input : contract.columns)
    source.reading.types.push_back({.name = input.name, .type = input.type});
  return source;
}

LoadedTable load_for_model(const DataLoader& loader, DataSource source, const Job& job) {
  const std::vector<ColumnTyping> types = std::exchange(source.reading.types, {});
  {
    LoadedTable loaded = loader(source, job);
    for (const ColumnTyping& typing : types) {
      const Column* column = loaded.table.find(typing.name);
      if (column != nullptr && column->type() != typing.type) source.reading.types.push_back(typing);
    }
    if (source.reading.types.empty()) return loaded;
  }
  return loader(source, job);
}

NewLoans prepare_new_loans(const Project& project, const Table& table) {
  NewLoans loans{.table = table};
  for (const Derivation& derivation : project.derivations) {
    if (derivation.kind == DerivationKind::Formula && loans.table.find(derivation.name) == nullptr &&
        has_all(loans.table, derivation.reads())) {
      loans.table.add(FrozenDerivation{.definition = derivation}.apply(loans.table));
    }
  }
  const Roles& roles = project.roles;
  const bool weighted = !roles.weight.empty() && loans.table.find(roles.weight) != nullptr;
  if (!roles.weight.empty() && !weighted) {
    loans.warnings.push_back(Text::tr("The data has no column \"%1\", so each row counts once.").with(roles.weight));
  }
  const std::vector<double> weights = read_weights(loans.table, weighted ? roles.weight : "");
  const bool has_outcomes = has_values(loans.table.find(roles.target.column));
  const std::vector<Outcome> outcomes = has_outcomes
                                            ? read_outcomes(loans.table, roles.target, loans.warnings, Classes::Any)
                                            : std::vector(table.rows(), Outcome::Unknown);
  const std::vector<std::uint8_t> passes = rows_passing(project.filters, loans);

  for (RowIndex row = 0; row < passes.size(); ++row) {
    const double weight = weighted ? weights[row] : 1;
    if (passes[row] == 0 || weight == 0) continue;
    if (outcomes[row] == Outcome::Good || outcomes[row] == Outcome::Bad) {
      loans.sample.add(row, outcomes[row] == Outcome::Bad, weight);
    } else {
      loans.undecided.add(row, false, weight);
    }
  }
  if (has_outcomes && !loans.undecided.empty()) {
    loans.warnings.push_back(
        Text::tr("Rows that count as neither good nor bad, since their outcome is missing or indeterminate: %1.")
            .with(loans.undecided.size()));
  }
  if (loans.sample.empty() && loans.undecided.empty()) throw InputError(Text::tr("No row of the data is left to use."));
  return loans;
}

Table with_scores(Table table, const RatingSystem& system) {
  for (const Column& column :
       rated_columns(system.rating, Scorer(system.card()).score_all(columns_for(system, table)))) {
    table.add(column.renamed(unused_name(column.name(), table.names())));
  }
  return table;
}

}  // namespace scorewright
