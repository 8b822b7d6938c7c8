#include <fmt/format.h>

#include "core/deploy/call_syntax.h"
#include "core/deploy/exports.h"
#include "core/deploy/printing.h"
#include "core/results/render.h"

namespace scorewright {
namespace {

constexpr auto kPythonHelpers = std::to_array<Helper>({
    {"finite", "", R"(def _finite(x: float) -> float:
    return x if math.isfinite(x) else _MISSING)"},
    {"text", "", R"(def _text(record: Mapping[str, Any], name: str) -> Optional[str]:
    value = record[name]
    if isinstance(value, float):
        # Data frames hold a missing level as NaN, and then the code 7 as 7.0.
        value = None if math.isnan(value) else int(value) if value.is_integer() else value
    return None if value is None else str(value).strip(" \t\r\n\xa0") or None)"},
    {"number", "finite", R"(def _number(record: Mapping[str, Any], name: str) -> float:
    value = record[name]
    if value is None or (isinstance(value, str) and not value.strip()):
        return _MISSING
    try:
        return _finite(float(value))
    except (TypeError, ValueError):
        raise ValueError(f"{name} must be a number or None, not {value!r}") from None)"},
    {"date", "", R"(def _date(record: Mapping[str, Any], name: str) -> float:
    """Days since 1970-01-01."""
    value = record[name]
    if value is None or value != value or (isinstance(value, str) and not value.strip()):
        return _MISSING
    try:
        day = datetime.date.fromisoformat(str(value).strip()[:10])
    except ValueError:
        raise ValueError(f"{name} must be a date, YYYY-MM-DD or None, not {value!r}") from None
    return float(day.toordinal() - 719163))"},
    {"truth", "", R"(def _truth(holds: bool, a: float, b: float) -> float:
    """A condition is 1 or 0, or missing if either side is."""
    return _MISSING if math.isnan(a) or math.isnan(b) else float(holds))"},
    {"equal", "truth", "def _equal(a: float, b: float) -> float:\n    return _truth(a == b, a, b)"},
    {"unequal", "truth", "def _unequal(a: float, b: float) -> float:\n    return _truth(a != b, a, b)"},
    {"less", "truth", "def _less(a: float, b: float) -> float:\n    return _truth(a < b, a, b)"},
    {"at_most", "truth", "def _at_most(a: float, b: float) -> float:\n    return _truth(a <= b, a, b)"},
    {"greater", "truth", "def _greater(a: float, b: float) -> float:\n    return _truth(a > b, a, b)"},
    {"at_least", "truth", "def _at_least(a: float, b: float) -> float:\n    return _truth(a >= b, a, b)"},
    {"negation", "truth", "def _negation(a: float) -> float:\n    return _truth(a == 0, a, a)"},
    {"both", "truth",
     "def _both(a: float, b: float) -> float:\n    return 0.0 if a == 0 or b == 0 else _truth(True, a, b)"},
    {"either", "truth",
     "def _either(a: float, b: float) -> float:\n    return 1.0 if abs(a) > 0 or abs(b) > 0 else _truth(False, a, b)"},
    {"is_missing", "", "def _is_missing(a: float) -> float:\n    return float(math.isnan(a))"},
    {"choose", "", R"(def _choose(condition: float, a: float, b: float) -> float:
    return _MISSING if math.isnan(condition) else a if condition else b)"},
    {"coalesce", "", "def _coalesce(a: float, b: float) -> float:\n    return b if math.isnan(a) else a"},
    {"equal_text", "", R"(def _equal_text(a: Optional[str], b: Optional[str]) -> float:
    return _MISSING if a is None or b is None else float(a == b))"},
    {"unequal_text", "equal_text",
     "def _unequal_text(a: Optional[str], b: Optional[str]) -> float:\n    return 1.0 - _equal_text(a, b)"},
    {"is_missing_text", "", "def _is_missing_text(a: Optional[str]) -> float:\n    return float(a is None)"},
    {"choose_text", "", R"(def _choose_text(condition: float, a: Optional[str], b: Optional[str]) -> Optional[str]:
    return None if math.isnan(condition) else a if condition else b)"},
    {"coalesce_text", "",
     "def _coalesce_text(a: Optional[str], b: Optional[str]) -> Optional[str]:\n    return b if a is None else a"},
    {"least", "", "def _least(a: float, b: float) -> float:\n    return a if a <= b else b if b < a else _MISSING"},
    {"greatest", "",
     "def _greatest(a: float, b: float) -> float:\n    return a if a >= b else b if b > a else _MISSING"},
    {"magnitude", "", "def _magnitude(a: float) -> float:\n    return abs(a)"},
    {"divide", "finite",
     "def _divide(a: float, b: float) -> float:\n    return _MISSING if b == 0 else _finite(a / b)"},
    {"power", "", R"(def _power(a: float, b: float) -> float:
    try:
        return _MISSING if math.isnan(a) or math.isnan(b) else math.pow(a, b)
    except (OverflowError, ValueError):
        return _MISSING)"},
    {"log", "", "def _log(a: float) -> float:\n    return math.log(a) if a > 0 else _MISSING"},
    {"exp", "", "def _exp(a: float) -> float:\n    return math.exp(a) if a <= 709.782712893384 else _MISSING"},
    {"sqrt", "", "def _sqrt(a: float) -> float:\n    return math.sqrt(a) if a >= 0 else _MISSING"},
    {"floor", "", "def _floor(a: float) -> float:\n    return float(math.floor(a)) if math.isfinite(a) else _MISSING"},
    {"calendar", "", R"(def _calendar(days: float, part: str) -> float:
    if not -719162 <= days <= 2932896:
        return _MISSING
    return float(getattr(datetime.date.fromordinal(int(days) + 719163), part)))"},
    {"year", "calendar", "def _year(days: float) -> float:\n    return _calendar(days, \"year\")"},
    {"month", "calendar", "def _month(days: float) -> float:\n    return _calendar(days, \"month\")"},
    {"day", "calendar", "def _day(days: float) -> float:\n    return _calendar(days, \"day\")"},
});

constexpr const char* kOpening = R"("""A credit scorecard, which needs only the standard library of Python 3.7 or later.

score(record) takes a dict with each of INPUTS. A missing value is None, and a date is a
datetime.date or YYYY-MM-DD. It returns a dict of score, pd, grade, grade_pd, and reason_1 to
reason_3, which are None where there are fewer reasons. A higher score is safer. A model with a
cut-off or a bureau score also gives its decisions, as "accept" or "refuse".

Inside, a missing number is NaN, and whatever has no finite value is missing.
"""
)";

constexpr const char* kReasonsCode = R"(def _reasons(points: List[float]) -> List[Optional[str]]:
    """The variables furthest below their best points. Where two tie, the earlier comes first."""
    gaps = [(best - got, name) for (name, best), got in zip(_BEST_POINTS, points) if got < best]
    names: List[Optional[str]] = [name for _, name in sorted(gaps, key=lambda gap: -gap[0])]
    return (names + [None] * 3)[:3])";

std::string python_string(std::string_view text) {
  std::string literal = "\"";
  for (const char c : text) {
    if (c == '"' || c == '\\') literal += '\\';
    literal += static_cast<unsigned char>(c) < ' ' || c == '\x7F' ? fmt::format("\\x{:02x}", c) : std::string(1, c);
  }
  return literal + '"';
}

const char* type_of(ColumnType type) { return type == ColumnType::Category ? "Optional[str]" : "float"; }

std::string condition_of(const Case& line, bool text, const CallSyntax& syntax) {
  if (line.test == Case::Test::Missing) return text ? "value is None" : "math.isnan(value)";
  const std::vector<std::string> members = syntax.members(line);
  if (line.test == Case::Test::Below) return "value < " + members.front();
  if (members.size() == 1) return "value == " + members.front();
  const std::string list = wrapped_list(members, "        ");
  return list.size() < 70 ? "value in {" + list + '}' : "value in {\n        " + list + ",\n    }";
}

std::string python_lookup(const ScoringStep& step, CallSyntax& syntax) {
  std::string code = step.title.empty() ? "" : "# " + step.title + '\n';
  code += fmt::format("def _find_{}(value: {}) -> {}:", step.id, type_of(step.term.type), type_of(step.type));
  for (const Case& line : step.cases) {
    const std::string result = "return " + syntax.term(line.result) + (line.remark.empty() ? "" : "  # " + line.remark);
    code += line.test == Case::Test::Otherwise
                ? "\n    " + result
                : fmt::format("\n    if {}:\n        {}", condition_of(line, step.term.is_text(), syntax), result);
  }
  return code;
}

std::string python_statement(const ScoringStep& step, CallSyntax& syntax) {
  if (step.kind == ScoringStep::Kind::Lookup) {
    return fmt::format("    {0} = _find_{0}({1})\n", step.id, syntax.term(step.term));
  }
  if (step.kind == ScoringStep::Kind::Input) {
    const char* reader = step.type == ColumnType::Category ? "text" : step.type == ColumnType::Date ? "date" : "number";
    return fmt::format("    {} = {}\n", step.id, syntax.call(reader, "record, " + python_string(step.title)));
  }
  return (step.title.empty() ? "" : "    # " + step.title + '\n') +
         fmt::format("    {} = {}\n", step.id, syntax.formula(step, "             "));
}

}  // namespace

std::string python_export(const Project& project, const Figures& figures) {
  const RatingSystem& system = rating_system_of(finished_model(project, figures));
  const ScoringSteps all = scoring_steps(system);
  CallSyntax syntax(all,
                    {.prefix = "_", .missing_number = "_MISSING", .missing_text = "None", .quoted = python_string});
  std::string inputs;
  std::string body;
  std::string lookups;
  for (const ScoringStep& step : all.steps) {
    body += python_statement(step, syntax);
    if (step.kind == ScoringStep::Kind::Input) {
      inputs += fmt::format("    {}: \"{}\",\n", python_string(step.title), name_of(step.type));
    }
    if (step.kind == ScoringStep::Kind::Lookup) lookups += "\n\n" + python_lookup(step, syntax) + '\n';
  }
  std::string best;
  std::vector<std::string> points;
  for (const auto& [name, step, most] : all.points) {
    best += fmt::format("    ({}, {}),\n", python_string(name), real_literal(most));
    points.push_back(all.steps[step].id);
  }
  std::string decisions;
  for (const std::size_t step : all.decisions) decisions += fmt::format("        \"{0}\": {0},\n", all.steps[step].id);
  std::string helpers = kReasonsCode;
  for (const std::string_view code : code_of_used(kPythonHelpers, syntax.used()))
    helpers += "\n\n\n" + std::string(code);
  return fmt::format(
      R"({opening}
# {heading}

{datetime}import math
from typing import Any, Dict, List, Mapping, Optional

INPUTS = {{
{inputs}}}

{units}_BEST_POINTS = [
{best}]

_MISSING = math.nan


def score(record: Mapping[str, Any]) -> Dict[str, Any]:
    """Scores one record. An absent input raises KeyError, and an unreadable one ValueError."""
{body}    reasons = _reasons([
        {points},
    ])
    return {{
        "score": {score},
        "pd": pd,
        "grade": grade,
        "grade_pd": grade_pd,
        "reason_1": reasons[0],
        "reason_2": reasons[1],
        "reason_3": reasons[2],
{decisions}    }}
{lookups}

{helpers}
)",
      fmt::arg("opening", kOpening), fmt::arg("heading", model_heading(project)),
      fmt::arg("datetime", helpers.find("datetime.") == std::string::npos ? "" : "import datetime\n"),
      fmt::arg("inputs", inputs), fmt::arg("best", best), fmt::arg("body", body),
      fmt::arg("units",
               system.card().decimals == 0
                   ? ""
                   : fmt::format("# Points are counted in 1/{}, so that their sum is exact.\n", all.units_per_point)),
      fmt::arg("points", wrapped_list(points, "        ")),
      fmt::arg("score", system.card().decimals == 0 ? "int(score)" : "score"), fmt::arg("lookups", lookups),
      fmt::arg("helpers", helpers), fmt::arg("decisions", decisions));
}

}  // namespace scorewright
