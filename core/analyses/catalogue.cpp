#include "core/analyses/catalogue.h"

#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/options/project_settings.h"

namespace scorewright {

const std::vector<Analysis>& catalogue() {
  static const std::vector<Analysis> analyses{
      profile_analysis(),     associate_analysis(),         factors_analysis(),      bin_analysis(),
      regress_analysis(),     discrimination_analysis(),    default_rate_analysis(), calibrate_analysis(),
      isotonic_analysis(),    backtest_analysis(),          stability_analysis(),    migration_analysis(),
      cutoff_analysis(),      combine_analysis(),           ordered_analysis(),      payoff_analysis(),
      risk_margin_analysis(), risk_loading_analysis(),      loan_history_analysis(), recovery_analysis(),
      realisation_analysis(), reserve_analysis(),           normality_analysis(),    irb_analysis(),
      cyclicality_analysis(), loss_distribution_analysis(), merton_analysis(),
  };
  return analyses;
}

const Analysis& analysis_named(std::string_view name) {
  std::vector<std::string> names;
  for (const Analysis& analysis : catalogue()) {
    if (analysis.name == name) return analysis;
    names.push_back(analysis.name);
  }
  if (const auto nearest = nearest_name(name, names)) {
    throw UsageError(Text::tr("There is no analysis \"%1\". Did you mean \"%2\"?").with(name, *nearest));
  }
  throw UsageError(
      Text::tr("There is no analysis \"%1\". The analyses are %2.").with(name, Text::names(names, names.size())));
}

void require_arguments(const Parameters& parameters, const Arguments& arguments) {
  for (const Parameter& parameter : parameters) {
    if (parameter.required && arguments.text(parameter.name).empty()) {
      throw UsageError(Text::tr("--%1 is required. %2").with(parameter.name, parameter.help));
    }
  }
}

Arguments with_same_name_columns(const Parameters& parameters, Arguments arguments, const Table& table) {
  for (const Parameter& parameter : parameters) {
    const bool is_column = parameter.kind == Parameter::Kind::Column || parameter.kind == Parameter::Kind::PerLoan;
    std::string name = parameter.name;
    std::ranges::replace(name, '-', '_');
    if (const Column* column = table.find(name);
        column != nullptr && is_column && (parameter.required || parameter.by_name)) {
      arguments.given.try_emplace(parameter.name, column->name());
    }
  }
  return arguments;
}

void Estimates::merge(const Estimates& other) {
  if (other.history) history = other.history;
  if (other.recoveries) recoveries = other.recoveries;
  if (other.realisation) realisation = other.realisation;
  if (other.ordered) ordered = other.ordered;
}

Result Analysis::run(const Table& table, const Arguments& arguments, const Job& job) const {
  return run_with({}, table, arguments, job).result;
}

AnalysisOutput Analysis::run_with(const Estimates& estimates, const Table& table, const Arguments& arguments,
                                  const Job& job) const {
  AnalysisInputs complete{arguments, estimates};
  for (const Parameter& parameter : parameters) {
    if (parameter.preset && arguments.text(parameter.name).empty()) complete.given[parameter.name] = parameter.fallback;
  }
  require_arguments(parameters, complete);
  AnalysisOutput output = compute(table, complete, job);
  if (output.result.title.empty()) output.result.title = title;
  return output;
}

Parameter score_parameter() {
  return {.name = "score",
          .kind = Parameter::Kind::Column,
          .title = Text::tr("Score"),
          .help = Text::tr("A column in which higher is safer."),
          .required = true};
}

Parameter columns_parameter(Text help) {
  return {.name = "columns",
          .kind = Parameter::Kind::Columns,
          .title = Text::tr("Columns"),
          .help = std::move(help),
          .required = true};
}

Table listed_columns(const Table& table, const Arguments& arguments) {
  Table listed;
  for (const std::string& name : arguments.list("columns")) {
    if (!contains(listed.columns(), table.column(name))) listed.add(table.column(name));
  }
  if (listed.columns().size() < 2) throw UsageError(Text::tr("--columns must name at least two columns."));
  return listed;
}

Parameters outcome_parameters() { return target_settings().parameters() + Parameters{weight_parameter()}; }

Sample outcome_sample(const Table& table, const Arguments& arguments, const std::vector<Column>& columns,
                      Result& result, Classes classes) {
  const Target target = target_settings().applied({}, arguments);
  const Sample labelled = labelled_rows(table, target, arguments.text("weight"), result.warnings, classes);
  Sample complete = labelled.complete_in(columns);
  if (complete.size() == labelled.size()) return complete;
  std::vector<std::string> gappy;
  for (const Column& column : columns) {
    if (std::ranges::any_of(labelled.rows, [&](RowIndex row) { return column.missing_at(row); })) {
      gappy.push_back(column.name());
    }
  }
  result.warnings.push_back(Text::tr("Rows left out because they have no value in %1: %2.")
                                .with(Text::names(gappy), labelled.size() - complete.size()));
  if (classes == Classes::Both || complete.empty()) {
    require_both_classes(complete.counts(), target,
                         Text::tr("the rows that have a value in %1").with(Text::names(gappy)));
  }
  return complete;
}

Column per_loan(const Table& table, const Arguments& arguments, const std::string& name) {
  const std::string text = arguments.text(name);
  if (table.find(text) != nullptr || !parse_number(text.ends_with('%') ? text.substr(0, text.size() - 1) : text)) {
    return table.column(text, ColumnType::Number);
  }
  return Column::numbers(name, std::vector(table.rows(), arguments.get<double>(name)));
}

}  // namespace scorewright
