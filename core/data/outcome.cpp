#include "core/data/outcome.h"

#include <array>
#include <set>

#include "core/base/error.h"
#include "core/base/strings.h"

namespace scorewright {
namespace {

/// The form in which labels are compared, so that "1.0" is "1" and "Bad " is "bad".
std::string label_key(std::string_view label) {
  const auto number = parse_number(trimmed(label));
  return number ? exact_text(*number) : folded(label);
}

std::vector<Outcome> outcomes_from_days(const Column& days, const DaysPastDue& limits) {
  if (limits.good_up_to > limits.bad_over) {
    throw UsageError(Text::tr("Good loans (up to %1 days past due) cannot overlap bad ones (over %2).")
                         .with(limits.good_up_to, limits.bad_over));
  }
  std::vector<Outcome> outcomes(days.size(), Outcome::Unknown);
  for (std::size_t row = 0; row < days.size(); ++row) {
    const double value = days.values()[row];
    if (is_missing(value)) continue;
    outcomes[row] = value > limits.bad_over      ? Outcome::Bad
                    : value <= limits.good_up_to ? Outcome::Good
                                                 : Outcome::Indeterminate;
  }
  return outcomes;
}

/// Sets the outcome of the rows whose days past due equal a special code, such as 999.
void mark_code(const Column& days, const std::string& code, Outcome outcome, std::vector<Outcome>& outcomes,
               Classes classes) {
  const double value = parse_number(trimmed(code)).value_or(kMissing);
  if (classes == Classes::Both && !contains(days.values(), value)) {
    throw InputError(Text::tr("The target \"%1\" has no value \"%2\".").with(days.name(), code));
  }
  for (std::size_t row = 0; row < outcomes.size(); ++row) {
    if (days.values()[row] == value) outcomes[row] = outcome;
  }
}

/// The warning for data in which no label is bad. If there are several other labels, the target is more likely coded
/// differently, so it throws an `InputError` instead.
Text without_bads(const Column& labels, const Target& target, std::size_t good_labels) {
  const Text absent = Text::tr("The target \"%1\" has no value \"%2\". Its values are %3.")
                          .with(labels.name(), target.bad.front(), Text::names(labels.levels()));
  if (good_labels > 1) throw InputError(absent);
  return Text::tr("%1 So no loan counts as bad.").with(absent);
}

/// Refuses labels that leave the classes in doubt.
void check_levels(const Column& labels, const std::vector<std::string>& keys, const std::vector<Outcome>& outcomes,
                  const Target& target, Classes classes, std::vector<Text>& warnings) {
  std::set<std::string> good_keys;
  std::vector<std::string> goods;
  for (std::size_t i = 0; i < keys.size(); ++i) {
    if (outcomes[i] == Outcome::Good && good_keys.insert(keys[i]).second) goods.push_back(labels.levels()[i]);
  }
  if (classes == Classes::Any && !target.bad.empty() && !contains(outcomes, Outcome::Bad)) {
    warnings.push_back(without_bads(labels, target, goods.size()));
  }
  if (classes == Classes::Both && std::set(keys.begin(), keys.end()).size() == 1) {
    throw InputError(
        Text::tr("The target \"%1\" has only one class: every value is \"%2\". A model needs both goods and bads.")
            .with(labels.name(), labels.levels().front()));
  }
  if (target.bad.empty() && (good_keys.size() > 1 || (good_keys.size() == 1 && !good_keys.contains("0")))) {
    throw InputError(Text::tr("The target \"%1\" has the values %2. Say which of them is bad (--bad).")
                         .with(labels.name(), Text::names(labels.levels())));
  }
  if (goods.size() > 1) {
    warnings.push_back(
        Text::tr("These values of \"%1\" all count as good: %2.").with(labels.name(), Text::names(goods)));
  }
}

std::vector<Outcome> outcomes_of_levels(const Column& labels, const Target& target, std::vector<Text>& warnings,
                                        Classes classes) {
  std::vector<std::string> keys;
  for (const std::string& level : labels.levels()) keys.push_back(label_key(level));
  if (keys.empty()) throw InputError(Text::tr("The target \"%1\" has no values.").with(labels.name()));
  std::vector<Outcome> outcomes(keys.size(), Outcome::Good);
  const auto mark = [&](const std::string& label, Outcome outcome) {
    const std::string key = label_key(label);
    for (std::size_t i = 0; i < keys.size(); ++i) {
      if (keys[i] != key) continue;
      if (outcomes[i] != Outcome::Good && outcomes[i] != outcome) {
        throw UsageError(Text::tr("\"%1\" cannot be both bad and indeterminate.").with(label));
      }
      outcomes[i] = outcome;
    }
    return contains(keys, key);
  };
  for (const auto& [wanted, outcome] :
       {std::pair(&target.bad, Outcome::Bad), std::pair(&target.indeterminate, Outcome::Indeterminate)}) {
    // A single label that contains a comma has been split into a list, so try the joined form first.
    std::vector<Text> parts(wanted->size());
    std::ranges::transform(*wanted, parts.begin(), Text::verbatim);
    if (parts.size() > 1 &&
        (mark(Text::list(parts, ", ").str(), outcome) || mark(Text::list(parts, ",").str(), outcome))) {
      continue;
    }
    for (const std::string& label : *wanted) {
      if (mark(label, outcome) || classes == Classes::Any) continue;
      throw InputError(Text::tr("The target \"%1\" has no value \"%2\". Its values are %3.")
                           .with(labels.name(), label, Text::names(labels.levels())));
    }
  }
  if (target.bad.empty() && !contains(target.indeterminate, "1")) mark("1", Outcome::Bad);
  check_levels(labels, keys, outcomes, target, classes, warnings);
  return outcomes;
}

}  // namespace

std::vector<Outcome> read_outcomes(const Table& table, const Target& target, std::vector<Text>& warnings,
                                   Classes classes) {
  if (target.days_past_due) {
    const Column& days = table.column(target.column, ColumnType::Number);
    std::vector<Outcome> outcomes = outcomes_from_days(days, *target.days_past_due);
    for (const std::string& code : target.bad) mark_code(days, code, Outcome::Bad, outcomes, classes);
    for (const std::string& code : target.indeterminate) {
      mark_code(days, code, Outcome::Indeterminate, outcomes, classes);
    }
    return outcomes;
  }
  const Column labels = table.column(target.column).as_category();
  const std::vector<Outcome> of_level = outcomes_of_levels(labels, target, warnings, classes);
  std::vector<Outcome> outcomes(labels.size());
  std::ranges::transform(labels.codes(), outcomes.begin(),
                         [&](LevelCode code) { return code == kMissingLevel ? Outcome::Unknown : of_level[code]; });
  return outcomes;
}

std::vector<double> read_weights(const Table& table, const std::string& column) {
  if (column.empty()) return {};
  const auto weights = table.column(column, ColumnType::Number).values();
  for (std::size_t row = 0; row < weights.size(); ++row) {
    if (is_missing(weights[row])) {
      throw InputError(Text::tr("Row %1 has no weight in column \"%2\". Give every row a weight of 0 or more.")
                           .with(row + 1, column));
    }
    if (weights[row] < 0) {
      throw InputError(
          Text::tr(
              "Row %1 has the negative weight %2 in column \"%3\". A weight counts loans, so it must be 0 or more.")
              .with(row + 1, weights[row], column));
    }
  }
  return {weights.begin(), weights.end()};
}

void require_both_classes(Counts counts, const Target& target, const Text& place) {
  if (counts.has_both()) return;
  if (counts.total() == 0) throw InputError(Text::tr("There are no rows with an outcome in %1.").with(place));
  const Text problem = counts.bads == 0 ? Text::tr("The target \"%1\" has only one class in %2: there are no bads.")
                                        : Text::tr("The target \"%1\" has only one class in %2: there are no goods.");
  throw InputError(problem.with(target.column, place));
}

Sample labelled_rows(const Table& table, const Target& target, const std::string& weight, std::vector<Text>& warnings,
                     Classes classes) {
  const std::vector<Outcome> outcomes = read_outcomes(table, target, warnings, classes);
  const std::vector<double> weights = read_weights(table, weight);
  Sample sample;
  for (RowIndex row = 0; row < outcomes.size(); ++row) {
    const double row_weight = weights.empty() ? 1 : weights[row];
    if (outcomes[row] <= Outcome::Bad && row_weight > 0) sample.add(row, outcomes[row] == Outcome::Bad, row_weight);
  }
  if (const auto unknown = std::ranges::count(outcomes, Outcome::Unknown)) {
    warnings.push_back(Text::tr("Rows left out because they have no target: %1.").with(unknown));
  }
  if (const auto indeterminate = std::ranges::count(outcomes, Outcome::Indeterminate)) {
    warnings.push_back(Text::tr("Rows left out as indeterminate: %1.").with(indeterminate));
  }
  if (classes == Classes::Both || sample.empty()) require_both_classes(sample.counts(), target, Text::tr("the data"));
  return sample;
}

std::vector<std::string> guess_bad_labels(std::span<const LevelCount> levels) {
  if (std::ranges::all_of(levels, [](const LevelCount& entry) { return entry.level == "0" || entry.level == "1"; })) {
    return {};
  }
  constexpr std::array<std::string_view, 7> kUsual{"bad",        "default",     "defaulted", "charged off",
                                                   "charge-off", "written off", "bankrupt"};
  std::vector<std::string> labels;
  for (const LevelCount& entry : levels) {
    if (contains(kUsual, folded(entry.level))) labels.push_back(entry.level);
  }
  if (labels.empty()) labels.push_back(std::ranges::min_element(levels, {}, &LevelCount::count)->level);
  return labels;
}

}  // namespace scorewright
