#include <algorithm>
#include <map>
#include <sstream>

#include "core/base/strings.h"
#include "core/base/version.h"
#include "core/deploy/call_syntax.h"
#include "core/deploy/exports.h"
#include "core/io/xml_writer.h"
#include "core/model/scorer.h"

namespace scorewright {
namespace {

using Op = Expression::Op;
using Xml = XmlElement;

/// Functions in prefix notation: the name, the parameters, and the body. A parameter that ends in "text" is a string,
/// and so is the result of a function that has one, unless it compares. Engines differ on what a comparison or an `if`
/// makes of a missing operand, so no function relies on it to give a missing result. An `if` with no `else` gives a
/// missing value. `known` says that neither of two parameters is missing.
///
/// The calendar counts from 1 March of the year 0, so that a leap day is a year's last.
constexpr auto kPmmlHelpers = std::to_array<Helper>({
    {"clean_text", "", "( a_text ) ( if ( notEqual ( trimBlanks a_text ) '' ) ( trimBlanks a_text ) )"},
    {"divide", "", "( a b ) ( if ( notEqual b 0 ) ( / a b ) )"},
    {"power", "",
     "( a b ) ( if known ( if ( not ( or ( and ( lessThan a 0 ) ( notEqual b ( floor b ) ) ) ( and ( equal a 0 ) ( "
     "lessThan b 0 ) ) ) ) ( pow a b ) ) )"},
    {"log", "", "( a ) ( if ( greaterThan a 0 ) ( ln a ) )"},
    {"exp", "", "( a ) ( if ( lessOrEqual a 709.782712893384 ) ( exp a ) )"},
    {"sqrt", "", "( a ) ( if ( greaterOrEqual a 0 ) ( sqrt a ) )"},
    {"equal", "", "( a b ) ( if known ( if ( equal a b ) 1 0 ) )"},
    {"unequal", "", "( a b ) ( if known ( if ( equal a b ) 0 1 ) )"},
    {"equal_text", "", "( a_text b_text ) ( if known ( if ( equal a_text b_text ) 1 0 ) )"},
    {"unequal_text", "", "( a_text b_text ) ( if known ( if ( equal a_text b_text ) 0 1 ) )"},
    {"less", "", "( a b ) ( if known ( if ( lessThan a b ) 1 0 ) )"},
    {"at_most", "", "( a b ) ( if known ( if ( lessOrEqual a b ) 1 0 ) )"},
    {"greater", "", "( a b ) ( if known ( if ( greaterThan a b ) 1 0 ) )"},
    {"at_least", "", "( a b ) ( if known ( if ( greaterOrEqual a b ) 1 0 ) )"},
    {"negation", "", "( a ) ( if ( isNotMissing a ) ( if ( equal a 0 ) 1 0 ) )"},
    {"choose", "", "( c a b ) ( if ( isNotMissing c ) ( if ( equal c 0 ) b a ) )"},
    {"choose_text", "", "( c a_text b_text ) ( if ( isNotMissing c ) ( if ( equal c 0 ) b_text a_text ) )"},
    {"coalesce", "", "( a b ) ( if ( isMissing a ) b a )"},
    {"coalesce_text", "", "( a_text b_text ) ( if ( isMissing a_text ) b_text a_text )"},
    {"both", "coalesce",
     "( a b ) ( if ( or ( equal ( sw_coalesce a 1 ) 0 ) ( equal ( sw_coalesce b 1 ) 0 ) ) 0 ( if known 1 ) )"},
    {"either", "coalesce",
     "( a b ) ( if ( or ( notEqual ( sw_coalesce a 0 ) 0 ) ( notEqual ( sw_coalesce b 0 ) 0 ) ) 1 ( if known 0 ) )"},
    {"least", "", "( a b ) ( if known ( if ( lessOrEqual a b ) a b ) )"},
    {"greatest", "", "( a b ) ( if known ( if ( greaterOrEqual a b ) a b ) )"},
    {"march_1", "",
     "( y ) ( - ( + ( - ( + ( * 365 y ) ( floor ( / y 4 ) ) ) ( floor ( / y 100 ) ) ) ( floor ( / y 400 ) ) ) 719468 "
     ")"},
    {"year_up_to", "march_1", "( y a ) ( if ( greaterThan ( sw_march_1 y ) a ) ( - y 1 ) y )"},
    {"march_year", "year_up_to", "( a ) ( sw_year_up_to ( floor ( / ( + a 719470 ) 365.2425 ) ) a )"},
    {"march_day", "march_year", "( a ) ( - a ( sw_march_1 ( sw_march_year a ) ) )"},
    {"march_month", "march_day", "( a ) ( floor ( / ( + ( * 5 ( sw_march_day a ) ) 2 ) 153 ) )"},
    {"year", "march_month", "( a ) ( + ( sw_march_year a ) ( if ( lessThan ( sw_march_month a ) 10 ) 0 1 ) )"},
    {"month", "march_month", "( a ) ( + ( sw_march_month a ) ( if ( lessThan ( sw_march_month a ) 10 ) 3 -9 ) )"},
    {"day", "march_month",
     "( a ) ( + ( - ( sw_march_day a ) ( floor ( / ( + ( * 153 ( sw_march_month a ) ) 2 ) 5 ) ) ) 1 )"},
});

const char* data_type(bool text) { return text ? "string" : "double"; }
const char* optype(bool text) { return text ? "categorical" : "continuous"; }

std::string expressible(const std::string& text) {
  if (std::ranges::any_of(
          text, [](char c) { return static_cast<unsigned char>(c) < ' ' && c != '\t' && c != '\n' && c != '\r'; })) {
    throw InputError(Text::tr("\"%1\" holds a control character, which PMML cannot express.").with(text));
  }
  return text;
}

Xml constant(double value) {
  return {.name = "Constant", .attributes = {{"dataType", "double"}}, .text = exact_text(value)};
}
Xml constant(const std::string& text) {
  return {.name = "Constant", .attributes = {{"dataType", "string"}}, .text = expressible(text)};
}
Xml field(const std::string& name) { return {.name = "FieldRef", .attributes = {{"field", name}}}; }

Xml call(const std::string& function, std::vector<Xml> arguments) {
  return {.name = "Apply", .attributes = {{"function", function}}, .children = std::move(arguments)};
}

/// A missing value, written as an `if` with a false condition and no `else`. Not every engine loads a Constant that is
/// marked as missing.
Xml nothing(bool text) { return call("if", {call("isMissing", {constant(0)}), text ? constant("none") : constant(0)}); }

/// Reads the rest of a list, whose first word is `word`.
Xml from_prefix_notation(const std::string& word, std::istream& words, const Xml& known) {
  if (word == "known") return known;
  if (word == "''") return constant(std::string());
  if (const auto number = parse_number(word)) return constant(*number);
  if (word != "(") return field(word);
  std::string next;
  words >> next;
  Xml applied = call(next, {});
  while (words >> next && next != ")") applied.children.push_back(from_prefix_notation(next, words, known));
  return applied;
}

Xml definition_of(const Helper& helper) {
  const bool text = helper.name.ends_with("text") && !helper.name.ends_with("equal_text");
  Xml function{
      .name = "DefineFunction",
      .attributes = {
          {"name", "sw_" + std::string(helper.name)}, {"optype", optype(text)}, {"dataType", data_type(text)}}};
  Xml known = call("and", {});
  std::istringstream words{std::string(helper.code)};
  std::string word;
  for (words >> word; words >> word && word != ")";) {
    function.children.push_back({.name = "ParameterField",
                                 .attributes = {{"name", word},
                                                {"optype", optype(word.ends_with("text"))},
                                                {"dataType", data_type(word.ends_with("text"))}}});
    known.children.push_back(call("isNotMissing", {field(word)}));
  }
  words >> word;
  function.children.push_back(from_prefix_notation(word, words, known));
  return function;
}

Xml simple_predicate(const std::string& name, const char* test, const std::string& value) {
  return {.name = "SimplePredicate",
          .attributes = {{"field", name}, {"operator", test}, {"value", expressible(value)}}};
}

/// Each predicate becomes one PMML Attribute. Engines differ on escapes in an array, so a level that needs escaping
/// gets its own predicate.
std::vector<Xml> predicates_for(const Case& line, const std::string& name, bool text) {
  if (line.test == Case::Test::Otherwise) return {{.name = "True"}};
  if (line.test == Case::Test::Below) return {simple_predicate(name, "lessThan", exact_text(line.numbers.front()))};
  std::vector<Xml> predicates;
  if (line.test == Case::Test::Missing) {
    predicates.push_back({.name = "SimplePredicate", .attributes = {{"field", name}, {"operator", "isMissing"}}});
    if (text) predicates.push_back(simple_predicate(name, "equal", ""));
  }
  std::vector<std::string> plain;
  for (const double number : line.numbers) predicates.push_back(simple_predicate(name, "equal", exact_text(number)));
  for (const std::string& word : line.words) {
    if (line.words.size() > 1 && word.find_first_of("\"\\\t\r\n") == std::string::npos) {
      plain.push_back('"' + expressible(word) + '"');
    } else {
      predicates.push_back(simple_predicate(name, "equal", word));
    }
  }
  if (plain.empty()) return predicates;
  Xml array{.name = "Array", .attributes = {{"type", "string"}, {"n", std::to_string(plain.size())}}};
  for (const std::string& item : plain) array.text += (array.text.empty() ? "" : " ") + item;
  predicates.push_back({.name = "SimpleSetPredicate",
                        .attributes = {{"field", name}, {"booleanOperator", "isIn"}},
                        .children = {array}});
  return predicates;
}

class PmmlWriter {
 public:
  explicit PmmlWriter(const RatingSystem& system) : system_(&system), all_(scoring_steps(system)) {
    for (const InputColumn& input : system.inputs.columns) taken_.push_back(expressible(input.name));
  }

  Xml document(const Project& project) {
    const std::string target = fresh("predicted_score");
    for (std::size_t i = 0; i < all_.steps.size(); ++i) add_step(i);
    for (std::size_t rank = 1; rank <= kReasons; ++rank) {
      Xml& reason = add_output(fresh("reason_" + std::to_string(rank)), true, "reasonCode");
      reason.attributes.emplace_back("rank", std::to_string(rank));
    }
    dictionary_.children.push_back(
        {.name = "DataField", .attributes = {{"name", target}, {"optype", "continuous"}, {"dataType", "double"}}});
    dictionary_.attributes = {{"numberOfFields", std::to_string(dictionary_.children.size())}};
    schema_.children.push_back({.name = "MiningField", .attributes = {{"name", target}, {"usageType", "target"}}});
    Xml model{.name = "Scorecard",
              .attributes = {{"modelName", model_name(project)},
                             {"functionName", "regression"},
                             {"initialScore", "0"},
                             {"useReasonCodes", "true"},
                             {"reasonCodeAlgorithm", "pointsBelow"},
                             {"baselineMethod", "other"}},
              .children = {schema_, output_}};
    if (!local_.children.empty()) model.children.push_back(local_);
    model.children.push_back(characteristics_);
    Xml functions{.name = "TransformationDictionary"};
    for (const std::string_view code : code_of_used(kPmmlHelpers, used_)) {
      functions.children.push_back(definition_of(*std::ranges::find(kPmmlHelpers, code, &Helper::code)));
    }
    const Xml header{
        .name = "Header",
        .attributes = {{"description", model_heading(project)}, {"modelVersion", project.documentation.version}},
        .children = {
            {.name = "Application", .attributes = {{"name", "Scorewright"}, {"version", std::string(version())}}},
            {.name = "Annotation",
             .text = "Each baseline lies less than one last digit below the variable's best points, so "
                     "that no engine gives a variable with its best points as a reason, and no two reasons tie."}}};
    Xml root{.name = "PMML",
             .attributes = {{"xmlns", "http://www.dmg.org/PMML-4_4"}, {"version", "4.4"}},
             .children = {header, dictionary_}};
    if (!functions.children.empty()) root.children.push_back(functions);
    root.children.push_back(model);
    return root;
  }

 private:
  /// Returns an unused field name. All PMML fields share one namespace, and the inputs are named first.
  std::string fresh(const std::string& name) {
    return taken_.emplace_back(find_name(name, taken_) ? unused_name("model_" + name, taken_) : name);
  }

  Xml helper(std::string_view name, std::vector<Xml> arguments) {
    used_.insert(name);
    return call("sw_" + std::string(name), std::move(arguments));
  }

  std::vector<Xml> operands_of(const Term& term) {
    std::vector<Xml> operands(term.operands.size());
    std::ranges::transform(term.operands, operands.begin(), [&](const Term& operand) { return expression(operand); });
    return operands;
  }

  Xml expression(const Term& term) {
    static const std::map<Op, const char*> built_in{
        {Op::Add, "+"}, {Op::Subtract, "-"}, {Op::Multiply, "*"}, {Op::Abs, "abs"}, {Op::Floor, "floor"}};
    if (term.op == Op::Number) return constant(term.number);
    if (term.op == Op::Word) return constant(term.word);
    if (term.op == Op::Missing) return nothing(term.is_text());
    if (term.op == Op::Column) {
      const bool raw_text = term.is_text() && all_.steps[term.step].kind == ScoringStep::Kind::Input;
      return raw_text ? helper("clean_text", {field(names_[term.step])}) : field(names_[term.step]);
    }
    if (term.op == Op::Negate) return call("*", {constant(-1), expression(term.operands[0])});
    if (term.op == Op::IsMissing) return call("if", {call("isMissing", operands_of(term)), constant(1), constant(0)});
    return built_in.contains(term.op) ? call(built_in.at(term.op), operands_of(term))
                                      : helper(helper_for(term), operands_of(term));
  }

  /// Nests the ranges as a binary search, so that 99 percentiles do not nest 99 deep.
  Xml first_fitting(std::span<const Case> cases, const Term& subject) {
    const Case& line = cases.front();
    if (cases.size() == 1) return expression(line.result);
    if (line.test == Case::Test::Below) {
      const std::size_t half = cases.size() / 2;
      return call("if", {call("lessThan", {expression(subject), constant(cases[half - 1].numbers.front())}),
                         first_fitting(cases.first(half), subject), first_fitting(cases.subspan(half), subject)});
    }
    Xml test = call(line.test == Case::Test::Missing ? "isMissing" : "isIn", {expression(subject)});
    for (const double number : line.numbers) test.children.push_back(constant(number));
    for (const std::string& word : line.words) test.children.push_back(constant(word));
    return call("if", {test, expression(line.result), first_fitting(cases.subspan(1), subject)});
  }

  Xml value_of(const ScoringStep& step) {
    return step.kind == ScoringStep::Kind::Lookup ? first_fitting(step.cases, step.term) : expression(step.term);
  }

  Xml& add_output(const std::string& name, bool text, const char* feature) {
    return output_.children.emplace_back(Xml{
        .name = "OutputField",
        .attributes = {{"name", name}, {"optype", optype(text)}, {"dataType", data_type(text)}, {"feature", feature}}});
  }

  void add_derived(const std::string& name, bool text, Xml value) {
    local_.children.push_back({.name = "DerivedField",
                               .attributes = {{"name", name}, {"optype", optype(text)}, {"dataType", data_type(text)}},
                               .children = {std::move(value)}});
  }

  std::string add_input(const ScoringStep& step) {
    const bool text = step.type == ColumnType::Category;
    const bool date = step.type == ColumnType::Date;
    dictionary_.children.push_back(
        {.name = "DataField",
         .attributes = {
             {"name", step.title}, {"optype", optype(text)}, {"dataType", date ? "date" : data_type(text)}}});
    schema_.children.push_back({.name = "MiningField", .attributes = {{"name", step.title}}});
    if (!date) return step.title;
    const std::string days = fresh(step.id + "_days");
    add_derived(
        days, false,
        call("dateDaysSinceYear",
             {field(step.title), {.name = "Constant", .attributes = {{"dataType", "integer"}}, .text = "1970"}}));
    return days;
  }

  void add_characteristic(const ScoringStep& step, const ScoringSteps::Points& points) {
    const double units = all_.units_per_point;
    // Engines break ties in different ways, so a later variable's baseline is a little lower.
    const double place =
        static_cast<double>(characteristics_.children.size()) / static_cast<double>(all_.points.size());
    const double baseline = points.best - std::round(2500 + 5000 * place) / 10'000;
    Xml& characteristic =
        characteristics_.children.emplace_back(Xml{.name = "Characteristic",
                                                   .attributes = {{"name", expressible(points.name)},
                                                                  {"reasonCode", points.name},
                                                                  {"baselineScore", exact_text(baseline / units)}}});
    if (step.kind == ScoringStep::Kind::Formula) {
      const Xml value = units == 1 ? expression(step.term) : call("/", {expression(step.term), constant(units)});
      characteristic.children.push_back(
          {.name = "Attribute", .children = {{.name = "True"}, {.name = "ComplexPartialScore", .children = {value}}}});
    }
    for (const Case& line : step.cases) {
      for (const Xml& predicate : predicates_for(line, names_[step.term.step], step.term.is_text())) {
        characteristic.children.push_back({.name = "Attribute",
                                           .attributes = {{"partialScore", exact_text(line.result.number / units)}},
                                           .children = {predicate}});
      }
    }
  }

  std::string add_score() {
    const std::string score = fresh("score");
    const std::string sum = system_->card().decimals == 0 ? score : fresh("sum_of_points");
    add_output(sum, false, "predictedValue");
    if (system_->card().decimals == 0) return score;
    const Xml units = constant(all_.units_per_point);
    add_output(score, false, "transformedValue").children = {
        call("/", {call("floor", {call("+", {call("*", {field(sum), units}), constant(0.5)})}), units})};
    return score;
  }

  void add_step(std::size_t index) {
    const ScoringStep& step = all_.steps[index];
    const bool text = step.type == ColumnType::Category;
    const auto points = std::ranges::find(all_.points, index, &ScoringSteps::Points::step);
    if (points != all_.points.end()) {
      names_.emplace_back();
      add_characteristic(step, *points);
    } else if (step.kind == ScoringStep::Kind::Input || index == all_.score) {
      names_.push_back(index == all_.score ? add_score() : add_input(step));
    } else if (index < all_.score) {
      add_derived(names_.emplace_back(fresh(step.id)), text, value_of(step));
    } else {
      Xml value = value_of(step);
      Xml& output = add_output(names_.emplace_back(fresh(step.id)), text, "transformedValue");
      if (!contains(std::array{all_.pd, all_.grade, all_.grade_pd}, index) && !contains(all_.decisions, index)) {
        output.attributes.emplace_back("isFinalResult", "false");
      }
      output.children = {std::move(value)};
    }
  }

  const RatingSystem* system_;
  ScoringSteps all_;
  std::vector<std::string> taken_;
  std::vector<std::string> names_;  ///< Of each step's field.
  std::set<std::string_view> used_;
  Xml dictionary_{.name = "DataDictionary"};
  Xml schema_{.name = "MiningSchema"};
  Xml output_{.name = "Output"};
  Xml local_{.name = "LocalTransformations"};
  Xml characteristics_{.name = "Characteristics"};
};

}  // namespace

std::string pmml_export(const Project& project, const Figures& figures) {
  return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" +
         PmmlWriter(rating_system_of(finished_model(project, figures))).document(project).str();
}

}  // namespace scorewright
