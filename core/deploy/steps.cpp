#include "core/deploy/steps.h"

#include <algorithm>
#include <functional>
#include <map>
#include <utility>

#include "core/base/strings.h"
#include "core/deploy/identifiers.h"
#include "core/results/render.h"

namespace scorewright {
namespace {

using Op = Expression::Op;
using Test = Case::Test;

/// Deeper terms get a step of their own: SQL Server nests at most ten CASEs, and deep nesting is hard to read.
constexpr std::size_t kDeepest = 6;
/// The exponential of this is still a finite double in every export language.
constexpr double kGreatestExponent = 700;

Term number(double value) { return is_missing(value) ? Term() : Term{.op = Op::Number, .number = value}; }
Term word(std::string text) { return {.op = Op::Word, .type = ColumnType::Category, .word = std::move(text)}; }

template <class... Operands>
Term apply(Op op, Operands... operands) {
  return {.op = op, .operands = {std::move(operands)...}};
}

std::size_t depth_of(const Term& term) {
  std::size_t depth = 0;
  for (const Term& operand : term.operands) depth = std::max(depth, depth_of(operand) + 1);
  return depth;
}

/// A `missing` takes the type of the value beside it.
void give_type(Term& term, ColumnType type) {
  term.type = type;
  if (term.op != Op::If && term.op != Op::Coalesce) return;
  for (std::size_t i = term.op == Op::If ? 1 : 0; i < term.operands.size(); ++i) give_type(term.operands[i], type);
}

ColumnType unify(Term& a, Term& b) {
  const ColumnType type = a.type == ColumnType::Number ? b.type : a.type;
  give_type(a, type);
  give_type(b, type);
  return type;
}

/// Missing values first, then special values and levels, then the ranges.
std::vector<Case> cases_of(const Binning& binning, const std::function<double(std::size_t)>& result_of) {
  std::vector<Case> cases;
  const auto add = [&](Case line, std::size_t slot) {
    line.result = number(result_of(slot));
    if (slot < binning.bins.size() && binning.bins[slot].woe_override) line.remark = "set by hand";
    cases.push_back(std::move(line));
  };
  add({.test = Test::Missing}, binning.missing_bin());
  for (std::size_t slot = 0; slot < binning.bins.size(); ++slot) {
    const Bin& bin = binning.bins[slot];
    if (!bin.specials.empty()) add({.test = Test::Among, .numbers = bin.specials, .remark = "special"}, slot);
    if (!bin.levels.empty()) add({.test = Test::Among, .words = bin.levels}, slot);
  }
  const std::vector<double> cuts = binning.cuts();
  for (std::size_t slot = 0; slot < cuts.size(); ++slot) {
    add({.test = Test::Below,
         .numbers = {cuts[slot]},
         .remark = binning.type == ColumnType::Date ? "before " + format_number(cuts[slot], kDate) : ""},
        slot);
  }
  add({.remark = binning.can_meet_unseen() ? "not seen in development" : ""},
      binning.can_meet_unseen() ? binning.unseen_slot() : cuts.size());
  return cases;
}

class Builder {
 public:
  Builder(const RatingSystem& system, const StepOptions& options) : system_(&system), options_(options) {}

  ScoringSteps build() {
    for (const InputColumn& input : system_->inputs.columns) {
      name(input.name, add({.kind = ScoringStep::Kind::Input, .title = input.name, .type = input.type}, input.name));
    }
    for (const FrozenDerivation& derivation : system_->derivations) {
      subject_ = derivation.definition.name;
      name(subject_, derive(derivation));
    }
    all_.units_per_point = system_->card().units_per_point();
    Term sum{.op = Op::Add};
    for (const Characteristic& characteristic : system_->card().characteristics) {
      subject_ = characteristic.name;
      sum.operands.push_back(points_of(characteristic));
      all_.points.push_back({.name = subject_,
                             .step = sum.operands.back().step,
                             .best = std::round(characteristic.best_points * all_.units_per_point)});
      if (options_.for_monitoring) {
        all_.bins.push_back(
            binned(characteristic, " bin", [](std::size_t slot) { return static_cast<double>(slot + 1); }).step);
      }
    }
    if (sum.operands.size() == 1) sum = Term(sum.operands.front());
    if (system_->card().decimals > 0) sum = apply(Op::Divide, sum, number(all_.units_per_point));
    const Term score = add({.id = "score", .term = sum}, {});
    all_.score = score.step;
    if (!options_.for_monitoring) {
      rate(score);
      decide(score);
    }
    return std::move(all_);
  }

 private:
  Term add(ScoringStep step, const std::string& wanted_id) {
    if (step.id.empty()) step.id = identifiers_.make(wanted_id);
    if (step.kind != ScoringStep::Kind::Input) step.title = shortened(printable(step.title), 200);
    all_.steps.push_back(std::move(step));
    return {.op = Op::Column, .type = all_.steps.back().type, .step = all_.steps.size() - 1};
  }

  void name(const std::string& column, const Term& term) {
    names_.push_back(column);
    all_.named.emplace_back(column, term.step);
  }

  [[nodiscard]] Term named(const std::string& column) const {
    const auto index = find_name(column, names_);
    if (!index) refuse_unknown_column(column, names_);
    const std::size_t step = all_.named[*index].second;
    return {.op = Op::Column, .type = all_.steps[step].type, .step = step};
  }

  Term formula(const Term& term, const std::string& id, std::string title = {}) {
    return add({.title = std::move(title), .type = term.type, .term = term}, id);
  }

  Term lookup(const Term& subject, std::vector<Case> cases, const std::string& id, std::string title = {}) {
    const ColumnType type = cases.back().result.type;
    return add({.kind = ScoringStep::Kind::Lookup,
                .title = std::move(title),
                .type = type,
                .term = subject,
                .cases = std::move(cases)},
               id);
  }

  /// Moves a compound term into a step of its own, so that it can be used many times without repeating its formula.
  Term shared(const Term& term) { return term.operands.empty() ? term : formula(term, subject_ + " part"); }

  Term guarded(Op op, std::vector<Term> operands) {
    const bool repeats =
        options_.repeats_operands && contains(std::array{Op::Power, Op::Min, Op::Max, Op::Log, Op::Exp, Op::Sqrt}, op);
    for (Term& operand : operands) {
      if (repeats || depth_of(operand) >= kDeepest) operand = shared(operand);
    }
    return {.op = op, .operands = std::move(operands)};
  }

  Term choice(const Term& condition, Term when_true, Term when_false) {
    const ColumnType type = unify(when_true, when_false);
    Term term = guarded(Op::If, {condition, when_true, when_false});
    term.type = type;
    return term;
  }

  Term among(const Term& subject, Case members) {
    members.test = Test::Among;
    members.result = number(1);
    return lookup(subject.op == Op::Column ? subject : formula(subject, subject_ + " part"),
                  {{.test = Test::Missing}, members, {.result = number(0)}}, subject_ + " listed");
  }

  Term membership(std::vector<Term> operands) {
    const auto members = std::span(operands).subspan(1);
    const auto is_constant = [](const Term& term) { return term.op == Op::Number || term.op == Op::Word; };
    if (members.size() > 3 && std::ranges::all_of(members, is_constant)) {
      Case listed;
      for (const Term& member : members) {
        member.is_text() ? listed.words.push_back(member.word) : listed.numbers.push_back(member.number);
      }
      unify(operands[0], operands[1]);
      return among(operands[0], listed);
    }
    const Term subject = shared(operands[0]);
    Term found = binary(Op::Equal, subject, members[0]);
    for (const Term& member : members.subspan(1)) found = binary(Op::Or, found, binary(Op::Equal, subject, member));
    return found;
  }

  /// Whole months, counted towards zero.
  Term months(const Term& from, const Term& to) {
    const auto gap = [&](Op part) { return apply(Op::Subtract, apply(part, to), apply(part, from)); };
    const Term whole =
        formula(apply(Op::Add, apply(Op::Multiply, number(12), gap(Op::Year)), gap(Op::Month)), subject_ + " months");
    const Term days = formula(gap(Op::Days), subject_ + " days");
    return choice(apply(Op::AtLeast, to, from), apply(Op::Subtract, whole, apply(Op::Less, days, number(0))),
                  apply(Op::Add, whole, apply(Op::Greater, days, number(0))));
  }

  Term binary(Op op, Term a, Term b) {
    if (op == Op::Days) return guarded(Op::Subtract, {b, a});
    if (op == Op::Months || op == Op::Years) {
      const Term from = shared(a);
      Term count = months(from, shared(b));
      if (op == Op::Months) return count;
      const Term known = shared(count);
      const Term years = apply(Op::Floor, apply(Op::Divide, apply(Op::Abs, known), number(12)));
      return choice(apply(Op::Less, known, number(0)), apply(Op::Negate, years), years);
    }
    const bool keeps_type = op == Op::Coalesce || op == Op::Min || op == Op::Max;
    if (keeps_type || (op >= Op::Equal && op <= Op::AtLeast)) unify(a, b);
    const bool shifts_date =
        (op == Op::Add || op == Op::Subtract) && a.type == ColumnType::Date && b.type != ColumnType::Date;
    Term term = guarded(op, {a, b});
    if (shifts_date) term = apply(Op::Floor, term);
    if (keeps_type || shifts_date) term.type = a.type;
    return term;
  }

  Term lower(const Expression& node) {
    if (node.op == Op::Number) return number(node.number);
    if (node.op == Op::Date) return {.op = Op::Number, .type = ColumnType::Date, .number = node.number};
    if (node.op == Op::Word) {
      return trimmed(node.text).empty() ? Term{.type = ColumnType::Category} : word(std::string(trimmed(node.text)));
    }
    if (node.op == Op::Column) return named(node.text);
    if (node.op == Op::Missing) return {};
    std::vector<Term> operands(node.operands.size());
    std::ranges::transform(node.operands, operands.begin(), [&](const Expression& operand) { return lower(operand); });
    if (node.op == Op::If) return choice(operands[0], operands[1], operands[2]);
    if (node.op == Op::In) return membership(std::move(operands));
    if (operands.size() == 1) return guarded(node.op, std::move(operands));
    Term result = operands[0];
    for (const Term& operand : std::span(operands).subspan(1)) result = binary(node.op, result, operand);
    return result;
  }

  /// 1 / (1 + e^-x). Clamping x keeps e^-x finite, and changes the result by less than a double's precision at 1.
  Term logistic_of(const Term& x) {
    const Term bounded =
        guarded(Op::Max, {guarded(Op::Min, {x, number(kGreatestExponent)}), number(-kGreatestExponent)});
    return apply(Op::Divide, number(1), apply(Op::Add, number(1), apply(Op::Exp, apply(Op::Negate, shared(bounded)))));
  }

  Term is_special(const Term& value, const std::vector<double>& specials) {
    std::vector<Term> operands{value};
    std::ranges::transform(specials, std::back_inserter(operands), number);
    return membership(std::move(operands));
  }

  Term treated(const FrozenDerivation& treatment, const Term& source) {
    const std::vector<double>& constants = treatment.constants;
    if (treatment.definition.kind == DerivationKind::Sigmoid) {
      return logistic_of(apply(Op::Divide, apply(Op::Subtract, source, number(constants[0])), number(constants[1])));
    }
    if (treatment.definition.kind == DerivationKind::Cap) {
      const Term raised = std::isfinite(constants[0]) ? guarded(Op::Max, {source, number(constants[0])}) : source;
      return std::isfinite(constants[1]) ? guarded(Op::Min, {raised, number(constants[1])}) : raised;
    }
    std::vector<Case> ranks{{.test = Test::Missing}};
    for (std::size_t i = 0; i < constants.size(); ++i) {
      if (i == 0 || constants[i] > constants[i - 1]) {
        ranks.push_back(
            {.test = Test::Below, .numbers = {constants[i]}, .result = number(static_cast<double>(i) / 100)});
      }
    }
    ranks.push_back({.result = number(static_cast<double>(constants.size()) / 100)});
    return lookup(source, ranks, subject_ + " percentile");
  }

  /// A cross's cell is a number: a thousand times the first variable's bin, plus the second's.
  Term crossed(const FrozenDerivation& cross) {
    std::array<Term, 2> bins;
    for (std::size_t side = 0; side < 2; ++side) {
      const std::string& source = cross.definition.sources[side];
      bins.at(side) =
          lookup(named(source),
                 cases_of(cross.sides[side].binning, [](std::size_t slot) { return static_cast<double>(slot + 1); }),
                 source + " side", "The bin of " + source + " in " + subject_);
    }
    for (std::size_t a = 0; a < cross.sides[0].labels.size(); ++a) {
      for (std::size_t b = 0; b < cross.sides[1].labels.size(); ++b) {
        cells_[subject_][cross.level(a, b)].push_back(static_cast<double>(1000 * (a + 1) + b + 1));
      }
    }
    return formula(apply(Op::Add, apply(Op::Multiply, number(1000), bins[0]), bins[1]), subject_,
                   subject_ + " = " + cross.definition.definition());
  }

  Term derive(const FrozenDerivation& derivation) {
    const Derivation& definition = derivation.definition;
    if (definition.kind == DerivationKind::Cross) return crossed(derivation);
    const std::string title = subject_ + " = " + definition.definition();
    if (definition.kind == DerivationKind::Formula) {
      return formula(lower(parse_formula(definition.formula)), subject_, title);
    }
    const Term source = named(definition.sources[0]);
    const Term value = treated(derivation, source);
    return formula(derivation.specials.empty() ? value : choice(is_special(source, derivation.specials), source, value),
                   subject_, title);
  }

  Term binned(const Characteristic& characteristic, const char* suffix,
              const std::function<double(std::size_t)>& result_of) {
    std::vector<Case> cases = cases_of(characteristic.binning, result_of);
    if (const auto cross = cells_.find(subject_); cross != cells_.end()) {
      for (Case& line : cases) {
        for (const std::string& level : std::exchange(line.words, {})) {
          std::ranges::copy(cross->second[level], std::back_inserter(line.numbers));
        }
        std::ranges::sort(line.numbers);
      }
      std::erase_if(cases, [](const Case& line) { return line.test == Test::Among && line.numbers.empty(); });
    }
    return lookup(named(subject_), std::move(cases), subject_ + suffix, subject_);
  }

  Term points_of(const Characteristic& characteristic) {
    const double units = all_.units_per_point;
    if (!characteristic.raw) {
      return binned(characteristic, " points",
                    [&](std::size_t slot) { return std::round(characteristic.points[slot] * units); });
    }
    const RawPoints raw = *characteristic.raw;
    Term value = named(subject_);
    const std::vector<double> specials = characteristic.binning.specials();
    if (!specials.empty()) value = choice(is_special(value, specials), {}, value);
    Term points = apply(Op::Add, number(raw.base),
                        apply(Op::Multiply, number(raw.per_unit), apply(Op::Coalesce, value, number(raw.fill))));
    if (units != 1) points = apply(Op::Multiply, points, number(units));
    return formula(apply(Op::Floor, apply(Op::Add, points, number(0.5))), subject_ + " points",
                   subject_ + ", by its value. A missing or special one counts as the mean in development");
  }

  Term calibrated(const Term& score) {
    const Calibration& calibration = system_->rating.calibration;
    subject_ = "pd";
    Term log_odds =
        apply(Op::Add, number(calibration.intercept), apply(Op::Multiply, number(calibration.slope), score));
    if (calibration.shift != 0) log_odds = apply(Op::Add, log_odds, number(calibration.shift));
    const std::string title =
        calibration.shift == 0 ? "The log-odds of default" : "The log-odds of default, shifted to the central tendency";
    Term pd = logistic_of(formula(log_odds, "log odds", title));
    if (calibration.margin > 0) {
      pd = guarded(Op::Min, {apply(Op::Multiply, pd, number(1 + calibration.margin)), number(1)});
    }
    return calibration.floor > 0 ? guarded(Op::Max, {pd, number(calibration.floor)}) : pd;
  }

  /// A value that changes at the given scores, which ascend.
  std::size_t by_score(const char* id, const Term& score, const std::vector<double>& edges,
                       const std::function<Term(double)>& value_from) {
    std::vector<Case> cases;
    double from = -kInfinity;
    cases.reserve(edges.size() + 1);
    for (const double edge : edges) {
      cases.push_back({.test = Test::Below, .numbers = {edge}, .result = value_from(std::exchange(from, edge))});
    }
    cases.push_back({.result = value_from(from)});
    return add({.kind = ScoringStep::Kind::Lookup,
                .id = id,
                .type = cases.back().result.type,
                .term = score,
                .cases = cases},
               {})
        .step;
  }

  void rate(const Term& score) {
    const Rating& rating = system_->rating;
    if (const std::vector<ScoreBand>& steps = rating.calibration.steps; steps.empty()) {
      all_.pd = add({.id = "pd", .term = calibrated(score)}, {}).step;
    } else {
      std::vector<double> edges(steps.size() - 1);
      std::transform(steps.begin() + 1, steps.end(), edges.begin(), std::mem_fn(&ScoreBand::score_from));
      all_.pd = by_score("pd", score, edges, [&](double from) { return number(rating.pd(from)); });
    }
    const auto grade_from = [&](double from) { return rating.grades[rating.grade_of(from)]; };
    all_.grade =
        by_score("grade", score, rating.boundaries(), [&](double from) { return word(grade_from(from).name); });
    all_.grade_pd =
        by_score("grade_pd", score, rating.boundaries(), [&](double from) { return number(grade_from(from).pd); });
  }

  void decide(const Term& score) {
    if (const auto cut_off = system_->policy.cut_off) {
      all_.decisions.push_back(by_score("decision", score, {*cut_off},
                                        [&](double from) { return word(from >= *cut_off ? kAccept : kRefuse); }));
    }
    if (const auto& combination = system_->policy.combination) combine(*combination);
  }

  /// A cell is a number: a hundred times the band of the own PD, plus that of the bureau score.
  void combine(const Combination& combination) {
    const auto band = [&](const Term& value, const std::vector<double>& cuts, std::vector<Case> cases, const char* id) {
      double next = 1;
      for (const double cut : cuts) cases.push_back({.test = Test::Below, .numbers = {cut}, .result = number(next++)});
      cases.push_back({.result = number(next)});
      return lookup(value, std::move(cases), id);
    };
    subject_ = "combined";
    const Term pd{.op = Op::Column, .step = all_.pd};
    const Term row = band(pd, combination.pd_cuts, {}, "pd band");
    std::vector<Case> no_record{{.test = Test::Missing, .result = number(0), .remark = "no record"}};
    if (!combination.specials.empty())
      no_record.push_back(
          {.test = Test::Among, .numbers = combination.specials, .result = number(0), .remark = "special"});
    const Term column = band(named(combination.external), combination.external_cuts, no_record, "bureau band");
    const Term cell = formula(apply(Op::Add, apply(Op::Multiply, number(100), row), column), "bureau cell");
    std::vector<Case> values;
    Case accepted{.test = Test::Among, .result = word(kAccept)};
    for (std::size_t i = 0; i < combination.cells.size(); ++i) {
      const std::size_t code = 100 * (i / combination.columns() + 1) + i % combination.columns();
      const CombinedCell& entry = combination.cells[i];
      values.push_back({.test = Test::Among,
                        .numbers = {static_cast<double>(code)},
                        .result = number(entry.pd.value_or(entry.factor))});
      if (entry.accepted) accepted.numbers.push_back(static_cast<double>(code));
    }
    values.back() = {.result = values.back().result};
    const bool fixed = combination.cells.front().pd.has_value();
    Term combined = lookup(cell, std::move(values), fixed ? "cell pd" : "cell factor");
    if (!fixed) combined = guarded(Op::Min, {apply(Op::Multiply, pd, combined), number(1)});
    if (combination.floor > 0) combined = guarded(Op::Max, {combined, number(combination.floor)});
    all_.decisions.push_back(add({.id = "combined_pd", .term = combined}, {}).step);
    // No export language accepts an empty list, so 0, which matches no cell, is used instead.
    if (accepted.numbers.empty()) accepted.numbers = {0};
    all_.decisions.push_back(add({.kind = ScoringStep::Kind::Lookup,
                                  .id = "combined_decision",
                                  .type = ColumnType::Category,
                                  .term = cell,
                                  .cases = {accepted, {.result = word(kRefuse)}}},
                                 {})
                                 .step);
  }

  const RatingSystem* system_;
  StepOptions options_;
  ScoringSteps all_;
  Identifiers identifiers_;
  std::vector<std::string> names_;
  std::string subject_;  ///< The name of what is being built. Intermediate steps are named after it.
  std::map<std::string, std::map<std::string, std::vector<double>>> cells_;
};

}  // namespace

ScoringSteps scoring_steps(const RatingSystem& system, const StepOptions& options) {
  return Builder(system, options).build();
}

}  // namespace scorewright
