#include "core/deploy/monitored_model.h"

#include <algorithm>

#include <unicode/locid.h>
#include <unicode/unistr.h>

#include "core/base/strings.h"
#include "core/methods/prepare/formula.h"

namespace scorewright {
namespace {

std::string literal(const std::string& label, ColumnType type) {
  if (type != ColumnType::Category) return exact_text(parse_number(trimmed(label)).value_or(0));
  std::string text = "'";
  for (const char c : label) text.append(c == '\'' ? 2 : 1, c);
  return text + '\'';
}

/// Labels match in any letter case, which a query cannot do alike in every dialect, so the usual ones are listed.
std::array<std::string, 4> spellings_of(const std::string& label) {
  icu::UnicodeString text = icu::UnicodeString::fromUTF8(label);
  std::array<std::string, 4> spellings{label};
  text.toUpper(icu::Locale::getRoot()).toUTF8String(spellings[1]);
  text.toLower(icu::Locale::getRoot()).toUTF8String(spellings[2]);
  text.toTitle(nullptr, icu::Locale::getRoot()).toUTF8String(spellings[3]);
  return spellings;
}

std::string outcome_formula(const Target& target, const ColumnProfile& profile) {
  const std::string column = formula_name(profile.name);
  std::string formula;
  const auto when_among = [&](const std::vector<std::string>& labels, const char* outcome) {
    std::string list;
    for (const std::string& label : labels) list += (list.empty() ? "" : ", ") + literal(label, profile.type);
    if (!list.empty()) {
      formula.append("if ").append(column).append(" in (").append(list).append(") then ").append(outcome).append(
          " else ");
    }
  };
  if (target.days_past_due || profile.distinct > profile.top_levels.size()) {
    when_among(target.bad, "1");
    when_among(target.indeterminate, "missing");
    if (!target.days_past_due) return formula + "if " + column + " is missing then missing else 0";
    return formula + "if " + column + " > " + exact_text(target.days_past_due->bad_over) + " then 1 else if " + column +
           " <= " + exact_text(target.days_past_due->good_up_to) + " then 0 else missing";
  }
  // Each label in the development data gets the same outcome as it did in development.
  std::vector<std::string> levels(profile.top_levels.size());
  std::ranges::transform(profile.top_levels, levels.begin(), &LevelCount::level);
  std::vector<Text> ignored;
  const std::vector<Outcome> outcomes =
      read_outcomes(Table({Column::categories(target.column, levels)}), target, ignored);
  for (const Outcome wanted : {Outcome::Bad, Outcome::Good}) {
    std::vector<std::string> labels;
    for (std::size_t i = 0; i < levels.size(); ++i) {
      if (outcomes[i] != wanted) continue;
      for (const std::string& spelling : spellings_of(levels[i])) {
        if (!contains(labels, spelling)) labels.push_back(spelling);
      }
    }
    when_among(labels, wanted == Outcome::Bad ? "1" : "0");
  }
  return formula + "missing";
}

class FormulaAdder {
 public:
  FormulaAdder(const Project& project, const Figures& figures, RatingSystem& system)
      : project_(&project), figures_(&figures), system_(&system) {
    for (const ColumnFigures& column : figures.data.columns) columns_.push_back(column.profile.name);
    taken_ = columns_;
  }

  [[nodiscard]] const ColumnProfile& profile(const std::string& name) const {
    const auto index = find_name(name, columns_);
    if (!index) refuse_unknown_column(name, columns_);
    return figures_->data.columns[*index].profile;
  }

  /// Adds a derived variable and returns its name, which is `name` made unique.
  std::string add(const char* name, const std::string& formula) {
    add({.name = taken_.emplace_back(unused_name(name, taken_)), .formula = formula});
    return taken_.back();
  }

 private:
  void add(const Derivation& formula) {
    for (const std::string& source : formula.reads()) require(profile(source));
    system_->derivations.push_back({.definition = formula});
  }

  void require(const ColumnProfile& column) {
    const auto is_it = [&](const FrozenDerivation& derivation) { return derivation.definition.name == column.name; };
    if (std::ranges::any_of(system_->derivations, is_it) ||
        std::ranges::count(system_->inputs.columns, column.name, &InputColumn::name) > 0) {
      return;
    }
    const Derivation* derivation = project_->derivation(column.name);
    if (derivation == nullptr) {
      system_->inputs.columns.push_back({.name = column.name, .type = column.type});
    } else if (derivation->kind == DerivationKind::Formula) {
      add(*derivation);
    } else {
      throw InputError(Text::tr("The monitoring query cannot use \"%1\", which is a treatment outside the model.")
                           .with(column.name));
    }
  }

  const Project* project_;
  const Figures* figures_;
  RatingSystem* system_;
  std::vector<std::string> columns_;
  std::vector<std::string> taken_;
};

}  // namespace

MonitoredModel monitored_model(const Project& project, const Figures& figures, std::string period) {
  MonitoredModel monitored{.system = rating_system_of(finished_model(project, figures))};
  FormulaAdder formula_adder(project, figures, monitored.system);
  const Roles& roles = project.roles;
  if (period.empty()) period = roles.date;
  const std::string column = formula_name(period);
  monitored.period_is_month = !period.empty() && formula_adder.profile(period).type == ColumnType::Date;
  monitored.period =
      formula_adder.add("loan period", monitored.period_is_month ? "100 * year(" + column + ") + month(" + column + ')'
                                       : period.empty()          ? "'all'"
                                                                 : column);
  monitored.bad =
      formula_adder.add("loan is bad", outcome_formula(roles.target, formula_adder.profile(roles.target.column)));
  monitored.weight = formula_adder.add("loan weight", roles.weight.empty() ? "1" : formula_name(roles.weight));
  std::string filters;
  for (const std::string& filter : project.filters) filters += (filters.empty() ? "(" : " and (") + filter + ')';
  monitored.passes = formula_adder.add("loan passes", filters.empty() ? "1" : filters);
  return monitored;
}

}  // namespace scorewright
