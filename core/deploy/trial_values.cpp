#include "core/deploy/trial_values.h"

#include <algorithm>
#include <set>

#include "core/base/strings.h"
#include "core/methods/prepare/formula.h"
#include "core/stats/round_numbers.h"

namespace scorewright {
namespace {

/// The cuts, special values, levels and range that a scorecard has for one input.
struct KnownValues {
  std::set<double> cuts;
  std::set<double> specials;
  std::set<double> hints;  ///< Not cuts of this input, but likely to reach other bins of a derived variable.
  std::set<std::string> levels;
  std::optional<Range> seen;

  void add(const Binning& binning) {
    for (const double cut : binning.cuts()) cuts.insert(cut);
    for (const double special : binning.specials()) specials.insert(special);
    for (const Bin& bin : binning.bins) levels.insert(bin.levels.begin(), bin.levels.end());
  }

  void add(const Expression& formula, const InputColumn& input) {
    const bool direct = std::ranges::any_of(formula.operands, [&](const Expression& operand) {
      return operand.op == Expression::Op::Column && folded(operand.text) == folded(input.name);
    });
    const bool compares = formula.op >= Expression::Op::Equal && formula.op <= Expression::Op::In;
    for (const Expression& operand : formula.operands) {
      if (operand.op == Expression::Op::Word && direct) levels.emplace(trimmed(operand.text));
      if (operand.op == (input.type == ColumnType::Date ? Expression::Op::Date : Expression::Op::Number)) {
        (direct && compares ? cuts : hints).insert(operand.number);
      }
      add(operand, input);
    }
  }
};

KnownValues known_values_of(const RatingSystem& system, const InputColumn& input) {
  KnownValues marks{.levels = {input.levels.begin(), input.levels.end()}, .seen = input.seen};
  for (const Characteristic& characteristic : system.card().characteristics) {
    if (characteristic.name != input.name) continue;
    marks.add(characteristic.binning);
    marks.seen = characteristic.seen;
  }
  for (const FrozenDerivation& derivation : system.derivations) {
    const Derivation& definition = derivation.definition;
    const auto side = find_name(input.name, definition.reads());
    if (!side) continue;
    if (definition.kind == DerivationKind::Formula) marks.add(parse_formula(definition.formula), input);
    if (definition.kind == DerivationKind::Cross) marks.add(derivation.sides[*side].binning);
    marks.specials.insert(derivation.specials.begin(), derivation.specials.end());
    for (const double constant : derivation.constants) {
      if (std::isfinite(constant)) (definition.kind == DerivationKind::Cap ? marks.cuts : marks.hints).insert(constant);
    }
  }
  if (const auto& combination = system.policy.combination; combination && combination->external == input.name) {
    marks.cuts.insert(combination->external_cuts.begin(), combination->external_cuts.end());
    marks.specials.insert(combination->specials.begin(), combination->specials.end());
  }
  marks.levels.erase("");
  return marks;
}

TrialValues words_for(const KnownValues& marks) {
  const std::vector<std::string> levels(marks.levels.begin(), marks.levels.end());
  const std::string unseen = unused_name("never seen", levels);
  // The usual value appears in nearly every record, so it must not begin like a spreadsheet formula, which the CSV
  // files leave out.
  const auto plain = std::ranges::find_if(levels, [](const std::string& level) { return level.front() > '@'; });
  TrialValues values{
      .usual = {.word = plain == levels.end() ? unseen : *plain},
      .required = {{.remark = "missing"}, {.word = unseen, .remark = "a level not seen in development"}}};
  for (const std::string& level : levels) values.required.push_back({.word = level, .remark = level});
  for (std::string level : levels) {
    std::ranges::transform(level, level.begin(),
                           [](char c) { return c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c; });
    if (marks.levels.contains(level) || level.size() < 5) continue;
    values.required.push_back({.word = level, .remark = "a level in other letter case, which is unseen"});
    break;
  }
  return values;
}

/// Close below a cut, but with few enough digits for any decimal type.
double just_below(double cut, bool whole) {
  const double step = 1e-7 * std::max(std::abs(cut), 1e-3);
  return whole ? cut - 1 : shortest_decimal(cut - 3 * step, cut - step);
}

TrialValues numbers_for(const KnownValues& marks, bool date) {
  Range span = marks.seen.value_or(date ? Range{.low = 0, .high = 22'000} : Range{.low = 0, .high = 100});
  if (!marks.seen && !marks.cuts.empty()) span = {.low = *marks.cuts.begin() - 1, .high = *marks.cuts.rbegin() + 1};
  const auto is_whole = [](double value) { return value == std::floor(value) && std::abs(value) < 1e15; };
  TrialValues values{.required = {{.remark = "missing"}},
                     .whole = date || (is_whole(span.low) && is_whole(span.high) && span.high - span.low > 1 &&
                                       std::ranges::all_of(marks.cuts, is_whole))};
  const auto rounded = [&](double value, double reach) {
    return values.whole ? std::round(value) : reach > 0 ? shortest_decimal(value - reach, value + reach) : value;
  };
  const auto shown = [&](double value) { return format_number(value, date ? kDate : kExact); };
  const auto add = [&](double value, const std::string& remark) {
    if (!marks.specials.contains(value)) values.required.push_back({.number = value, .remark = remark});
  };
  for (const double special : marks.specials) {
    values.required.push_back({.number = special, .remark = "the special value " + shown(special)});
  }
  for (const double cut : marks.cuts) {
    double below = just_below(cut, values.whole);
    while (marks.specials.contains(below)) below = just_below(below, values.whole);
    add(below, "just below " + shown(cut));
    add(cut, "exactly " + shown(cut));
    add(-just_below(-cut, values.whole), "just above " + shown(cut));
  }
  const double width = std::max(span.high - span.low, 1e-6 * std::abs(span.high));
  const double beyond = date ? 400 : width / 10 + 1;
  add(rounded(span.low - beyond, beyond / 4), "below the range of development");
  add(rounded(span.high + beyond, beyond / 4), "above the range of development");
  constexpr int kSteps = 200;
  for (int i = 0; i <= kSteps; ++i) {
    values.further.push_back({.number = rounded(span.low + width * i / kSteps, width / kSteps / 4)});
    if (i % 50 == 25) add(values.further.back().number, "within the range of development");
  }
  for (const double hint : marks.hints) values.further.push_back({.number = rounded(hint, 0)});
  // Amounts and ratios are skewed, so each order of magnitude is tried too.
  for (int power = -16; power <= 48 && !date; ++power) {
    const double size = std::pow(10.0, power / 4.0);
    for (const double value : {0.0, rounded(size, size / 10), -rounded(size, size / 10)}) {
      if (value >= span.low && value <= span.high && (value != 0 || power == 0)) {
        values.further.push_back({.number = value + 0.0});
      }
    }
  }
  values.usual = marks.cuts.empty() ? values.further[kSteps / 2]
                                    : TrialValue{.number = *std::next(marks.cuts.begin(), std::ssize(marks.cuts) / 2)};
  if (!marks.cuts.empty()) values.usual.number = -just_below(-values.usual.number, values.whole);
  return values;
}

}  // namespace

TrialValues trial_values(const RatingSystem& system, const InputColumn& input) {
  const KnownValues marks = known_values_of(system, input);
  return input.type == ColumnType::Category ? words_for(marks) : numbers_for(marks, input.type == ColumnType::Date);
}

}  // namespace scorewright
