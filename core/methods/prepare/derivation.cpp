#include "core/methods/prepare/derivation.h"

#include <algorithm>
#include <array>

#include "core/base/strings.h"
#include "core/data/tally.h"
#include "core/methods/prepare/formula.h"
#include "core/stats/distributions.h"

namespace scorewright {
namespace {

constexpr std::size_t kPercentiles = 99;

/// Parses a formula and runs `work` on it. A `FormulaError` is rethrown with the name of the formula and the position
/// of the error.
template <class Work>
auto with_formula(const Text& subject, const std::string& source, Work work) {
  try {
    return work(parse_formula(source));
  } catch (const FormulaError& error) {
    throw InputError(Text::tr("%1 has a fault. %2").with(subject, error.located_in(source)));
  }
}

Text formula_subject(const std::string& name) { return Text::tr("The formula of \"%1\"").with(name); }
Text filter_subject(const std::string& condition) {
  return Text::tr("The filter \"%1\"").with(shortened(condition, 60));
}

/// The least value with at least that share of the weight at or below it (type 1 in R).
double quantile_of(const Tally& values, double share) {
  return values.values[values.quantile_index(share * (1 - 1e-12))];
}

std::vector<double> mean_and_deviation(const Tally& values) {
  const double weight = values.total().total();
  double mean = 0;
  for (std::size_t i = 0; i < values.size(); ++i) mean += values.values[i] * (values.at(i).total() / weight);
  double squares = 0;
  for (std::size_t i = 0; i < values.size(); ++i) {
    squares += values.at(i).total() * (values.values[i] - mean) * (values.values[i] - mean);
  }
  return {mean, values.size() > 1 && weight > 1 ? std::sqrt(squares / (weight - 1)) : 1};
}

double treated(DerivationKind kind, const std::vector<double>& constants, double value) {
  if (kind == DerivationKind::Cap) return std::clamp(value, constants[0], constants[1]);
  if (kind == DerivationKind::Sigmoid) return logistic((value - constants[0]) / constants[1]);
  return static_cast<double>(std::ranges::upper_bound(constants, value) - constants.begin()) / 100;
}

Column crossed(const FrozenDerivation& cross, const Table& table) {
  const std::vector<BinIndex> first =
      BinLookup(cross.sides[0].binning).assign(table.column(cross.definition.sources[0]));
  const std::vector<BinIndex> second =
      BinLookup(cross.sides[1].binning).assign(table.column(cross.definition.sources[1]));
  std::vector<std::string> levels;
  for (std::size_t a = 0; a < cross.sides[0].labels.size(); ++a) {
    for (std::size_t b = 0; b < cross.sides[1].labels.size(); ++b) levels.push_back(cross.level(a, b));
  }
  std::vector<LevelCode> codes(first.size());
  for (std::size_t row = 0; row < codes.size(); ++row) {
    codes[row] = static_cast<LevelCode>(first[row] * cross.sides[1].labels.size() + second[row]);
  }
  return Column::categories(cross.definition.name, std::move(codes), std::move(levels));
}

}  // namespace

std::vector<std::string> Derivation::reads() const {
  return kind == DerivationKind::Formula ? columns_in(parse_formula(formula)) : sources;
}

std::string Derivation::definition() const {
  if (kind == DerivationKind::Formula) return formula;
  std::string text = std::string(name_of(kind)) + '(';
  for (const std::string& source : sources) text += (text.ends_with('(') ? "" : ", ") + formula_name(source);
  if (kind == DerivationKind::Cap) {
    text += ", " + (low ? cap_limit_text(low) : "none") + ", " + (high ? cap_limit_text(high) : "none");
  }
  return text + ')';
}

void check_derivation(const Derivation& derivation) {
  const std::string& name = derivation.name;
  if (name.empty() || trimmed(name) != name) {
    throw UsageError(Text::tr("A derived variable needs a name, with no spaces around it."));
  }
  if (derivation.kind == DerivationKind::Formula) {
    with_formula(formula_subject(name), derivation.formula, [](const Expression&) {});
    return;
  }
  const auto& sources = derivation.sources;
  const bool cross = derivation.kind == DerivationKind::Cross;
  if (sources.size() != (cross ? 2U : 1U) || contains(sources, "") || (cross && sources[0] == sources[1])) {
    throw UsageError(
        (cross ? Text::tr("\"%1\" needs two different variables.") : Text::tr("\"%1\" needs one column.")).with(name));
  }
  if (derivation.kind != DerivationKind::Cap) return;
  const auto& low = derivation.low;
  const auto& high = derivation.high;
  const auto possible = [](const std::optional<CapLimit>& limit) {
    return !limit || (limit->is_quantile ? limit->value >= 0 && limit->value <= 1 : std::isfinite(limit->value));
  };
  if ((!low && !high) || !possible(low) || !possible(high) ||
      (low && high && low->is_quantile == high->is_quantile && low->value > high->value)) {
    throw UsageError(
        Text::tr("\"%1\" needs a lower or an upper limit, in that order. A percentile lies between 0% and 100%.")
            .with(name));
  }
}

void check_filter(const std::string& condition) {
  with_formula(filter_subject(condition), condition, [](const Expression&) {});
}

std::string usual_name(DerivationKind kind, const std::vector<std::string>& sources) {
  if (sources.empty() || sources.front().empty()) return {};
  if (kind == DerivationKind::Cross) return sources.front() + "_x_" + sources.back();
  return sources.front() + (kind == DerivationKind::Cap ? "_capped" : '_' + std::string(name_of(kind)));
}

std::optional<CapLimit> parse_cap_limit(std::string_view text) {
  text = trimmed(text);
  if (text.empty()) return std::nullopt;
  const bool quantile = text.ends_with('%');
  const auto value =
      quantile ? parse_number(std::string(trimmed(text.substr(0, text.size() - 1))) + "e-2") : parse_number(text);
  if (!value) {
    throw UsageError(Text::tr("A cap's limit is a number or a percentile such as 99%, not \"%1\".").with(text));
  }
  return CapLimit{.value = *value, .is_quantile = quantile};
}

std::string cap_limit_text(const std::optional<CapLimit>& limit) {
  if (!limit) return {};
  return limit->is_quantile ? exact_text(std::round(limit->value * 1e12) / 1e10) + '%' : exact_text(limit->value);
}

Column FrozenDerivation::apply(const Table& table) const {
  if (definition.kind == DerivationKind::Cross) return crossed(*this, table);
  if (definition.kind == DerivationKind::Formula) {
    return with_formula(formula_subject(definition.name), definition.formula,
                        [&](const Expression& tree) { return evaluate(tree, table); })
        .renamed(definition.name);
  }
  const auto source = table.column(definition.sources[0], ColumnType::Number).values();
  std::vector<double> values(source.begin(), source.end());
  for (double& value : values) {
    value = is_missing(value) || contains(specials, value) ? value : treated(definition.kind, constants, value);
  }
  return Column::numbers(definition.name, std::move(values));
}

void check_frozen(const FrozenDerivation& derivation) {
  check_derivation(derivation.definition);
  const DerivationKind kind = derivation.definition.kind;
  const std::vector<double>& constants = derivation.constants;
  constexpr std::array<std::size_t, 5> kConstants{0, 2, kPercentiles, 2, 0};
  bool sound = constants.size() == kConstants.at(static_cast<std::size_t>(kind)) &&
               std::ranges::none_of(constants, is_missing) &&
               (kind == DerivationKind::Sigmoid ? constants[1] > 0 && std::isfinite(constants[0] + constants[1])
                                                : std::ranges::is_sorted(constants)) &&
               derivation.sides.size() == (kind == DerivationKind::Cross ? 2U : 0U);
  for (const CrossSide& side : derivation.sides) {
    check_binning(side.binning);
    sound = sound && side.labels.size() == side.binning.bins.size() + 1;
  }
  if (!sound) {
    throw InputError(Text::tr("\"%1\" has impossible constants, such as a lower limit above its upper one.")
                         .with(derivation.definition.name));
  }
}

FrozenDerivation learn_treatment(const Derivation& treatment, const Table& table, const Sample& train,
                                 const std::vector<double>& specials) {
  const Tally values = tally(table.column(treatment.sources[0], ColumnType::Number), train).without(specials);
  if (values.size() == 0) {
    throw InputError(Text::tr("\"%1\" has no ordinary value in the training sample for \"%2\" to learn from.")
                         .with(treatment.sources[0], treatment.name));
  }
  FrozenDerivation frozen{.definition = treatment, .specials = specials};
  const auto limit = [&](const std::optional<CapLimit>& given, double none) {
    return !given ? none : given->is_quantile ? quantile_of(values, given->value) : given->value;
  };
  if (treatment.kind == DerivationKind::Cap) {
    frozen.constants = {limit(treatment.low, -kInfinity), limit(treatment.high, kInfinity)};
  }
  if (treatment.kind == DerivationKind::Sigmoid) frozen.constants = mean_and_deviation(values);
  for (std::size_t i = 1; treatment.kind == DerivationKind::Rank && i <= kPercentiles; ++i) {
    frozen.constants.push_back(quantile_of(values, static_cast<double>(i) / 100));
  }
  check_frozen(frozen);
  // An ordinary value must not come out as a special one, or it would be binned with those.
  for (const double special : specials) {
    if (std::ranges::none_of(
            values.values, [&](double value) { return treated(treatment.kind, frozen.constants, value) == special; })) {
      continue;
    }
    throw InputError(Text::tr("\"%1\" would turn ordinary values into the special value %2. Give that code another "
                              "number in a formula first.")
                         .with(treatment.name, special));
  }
  return frozen;
}

FrozenDerivation freeze_cross(const Derivation& cross, const Binning& first, const Binning& second) {
  FrozenDerivation frozen{.definition = cross, .sides = {{.binning = first}, {.binning = second}}};
  for (CrossSide& side : frozen.sides) {
    for (std::size_t slot = 0; slot <= side.binning.bins.size(); ++slot) {
      side.labels.push_back(unused_name(side.binning.label(slot, 2).str(), side.labels));
    }
  }
  return frozen;
}

std::vector<std::uint8_t> rows_meeting(const std::string& condition, const Table& table) {
  return with_formula(filter_subject(condition), condition,
                      [&](const Expression& tree) { return rows_meeting(tree, table); });
}

}  // namespace scorewright
