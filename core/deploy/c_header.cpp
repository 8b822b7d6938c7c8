#include <algorithm>

#include <fmt/format.h>

#include "core/base/strings.h"
#include "core/deploy/call_syntax.h"
#include "core/deploy/exports.h"
#include "core/deploy/printing.h"
#include "core/results/render.h"

namespace scorewright {
namespace {

// In these, @ stands for the prefix.
constexpr auto kCHelpers = std::to_array<Helper>({
    {"finite", "", "double @_finite(double x) { return isfinite(x) ? x : NAN; }"},
    {"trim", "", R"(size_t @_trim(const char **text) {
    /* Moves past leading blanks and no-break spaces, and returns the length without trailing ones. */
    size_t length = *text == NULL ? 0 : strlen(*text);
    while (length > 0) {
        const char *at = *text;
        const size_t lead = strchr(" \t\r\n", at[0]) ? 1 : strncmp(at, "\302\240", 2) == 0 ? 2 : 0;
        const size_t tail = strchr(" \t\r\n", at[length - 1]) ? 1
                            : length > 1 && strncmp(at + length - 2, "\302\240", 2) == 0 ? 2 : 0;
        if (lead == 0 && tail == 0) break;
        *text += lead;
        length -= lead > 0 ? lead : tail;
    }
    return length;
})"},
    {"is_missing_text", "trim", "int @_is_missing_text(const char *text) { return @_trim(&text) == 0; }"},
    {"equal_text", "trim", R"(double @_equal_text(const char *a, const char *b) {
    const size_t a_length = @_trim(&a);
    const size_t b_length = @_trim(&b);
    if (a_length == 0 || b_length == 0) return NAN;
    return a_length == b_length && memcmp(a, b, a_length) == 0;
})"},
    {"unequal_text", "equal_text",
     "double @_unequal_text(const char *a, const char *b) { return 1 - @_equal_text(a, b); }"},
    {"among_text", "equal_text", R"(int @_among_text(const char *value, const char *const *list) {
    while (*list != NULL && @_equal_text(value, *list) != 1) ++list;
    return *list != NULL;
})"},
    {"among", "", R"(int @_among(double value, const double *list) {
    while (!isnan(*list) && *list != value) ++list;
    return !isnan(*list);
})"},
    {"choose_text", "", R"(const char *@_choose_text(double condition, const char *a, const char *b) {
    return isnan(condition) ? NULL : condition != 0 ? a : b;
})"},
    {"coalesce_text", "is_missing_text",
     "const char *@_coalesce_text(const char *a, const char *b) { return @_is_missing_text(a) ? b : a; }"},
    {"truth", "", R"(double @_truth(int holds, double a, double b) {
    /* A condition is 1 or 0, or missing if either side is. */
    return isnan(a) || isnan(b) ? NAN : holds ? 1.0 : 0.0;
})"},
    {"equal", "truth", "double @_equal(double a, double b) { return @_truth(a == b, a, b); }"},
    {"unequal", "truth", "double @_unequal(double a, double b) { return @_truth(a != b, a, b); }"},
    {"less", "truth", "double @_less(double a, double b) { return @_truth(a < b, a, b); }"},
    {"at_most", "truth", "double @_at_most(double a, double b) { return @_truth(a <= b, a, b); }"},
    {"greater", "truth", "double @_greater(double a, double b) { return @_truth(a > b, a, b); }"},
    {"at_least", "truth", "double @_at_least(double a, double b) { return @_truth(a >= b, a, b); }"},
    {"negation", "truth", "double @_negation(double a) { return @_truth(a == 0, a, a); }"},
    {"both", "truth", "double @_both(double a, double b) { return a == 0 || b == 0 ? 0 : @_truth(1, a, b); }"},
    {"either", "truth",
     "double @_either(double a, double b) {\n    return fabs(a) > 0 || fabs(b) > 0 ? 1 : @_truth(0, a, b);\n}"},
    {"is_missing", "", "double @_is_missing(double a) { return isnan(a) ? 1 : 0; }"},
    {"choose", "",
     "double @_choose(double condition, double a, double b) {\n    return isnan(condition) ? NAN : condition != 0 ? a "
     ": b;\n}"},
    {"coalesce", "", "double @_coalesce(double a, double b) { return isnan(a) ? b : a; }"},
    {"least", "", "double @_least(double a, double b) { return a <= b ? a : b < a ? b : NAN; }"},
    {"greatest", "", "double @_greatest(double a, double b) { return a >= b ? a : b > a ? b : NAN; }"},
    {"magnitude", "", "double @_magnitude(double a) { return fabs(a); }"},
    {"divide", "finite", "double @_divide(double a, double b) { return b == 0 ? NAN : @_finite(a / b); }"},
    {"power", "finite",
     "double @_power(double a, double b) {\n    return isnan(a) || isnan(b) ? NAN : @_finite(pow(a, b));\n}"},
    {"log", "", "double @_log(double a) { return a > 0 ? log(a) : NAN; }"},
    {"exp", "finite", "double @_exp(double a) { return @_finite(exp(a)); }"},
    {"sqrt", "", "double @_sqrt(double a) { return a >= 0 ? sqrt(a) : NAN; }"},
    {"floor", "finite", "double @_floor(double a) { return @_finite(floor(a)); }"},
    {"year", "", R"(double @_year(double days) {
    int year;
    if (!(days >= -719162 && days <= 2932896)) return NAN;
    year = 1971 + (int)floor(days / 365.2425);
    while (@_days(year, 1, 1) > days) --year;
    return year;
})"},
    {"month", "year", R"(double @_month(double days) {
    const double year = @_year(days);
    int month = 12;
    if (isnan(year)) return NAN;
    while (@_days((int)year, month, 1) > days) --month;
    return month;
})"},
    {"day", "month", R"(double @_day(double days) {
    const double month = @_month(days);
    return isnan(month) ? NAN : days - @_days((int)@_year(days), (int)month, 1) + 1;
})"},
});

constexpr std::string_view kDays = R"(
/* The number that stands for a date: its days since 1970-01-01. */
static inline double @_days(int year, int month, int day) {
    /* Years begin in March here, so that a leap day is a year's last. */
    const long y = month > 2 ? year : year - 1;
    const long m = month > 2 ? month - 3 : month + 9;
    return (double)(365 * y + y / 4 - y / 100 + y / 400 + (153 * m + 2) / 5 + day - 719469);
}
)";

/// Octal escapes keep the bytes the same under any source encoding, and "\?" rules out trigraphs.
std::string c_string(std::string_view text) {
  std::string literal = "\"";
  for (const char c : text) {
    if (c == '"' || c == '\\' || c == '?') literal += '\\';
    literal += c >= ' ' && c < '\x7F' ? std::string(1, c) : fmt::format("\\{:03o}", static_cast<unsigned char>(c));
  }
  return literal + '"';
}

std::string comment(const std::string& text) {
  std::string safe;
  for (const char c : printable(text)) {
    const bool pairs = !safe.empty() && contains(std::array{"*/", "/*", "??"}, std::string{safe.back(), c});
    safe += pairs ? std::string{' ', c} : std::string(1, c);
  }
  return "/* " + safe + " */";
}

std::string declared(ColumnType type, const std::string& name) {
  return (type == ColumnType::Category ? "const char *" : "double ") + name;
}

std::string c_lookup(const ScoringStep& step, const std::string& prefix, CallSyntax& syntax) {
  const bool text = step.term.is_text();
  std::string lists;
  std::string tests;
  for (std::size_t group = 0; const Case& line : step.cases) {
    std::vector<std::string> members = syntax.members(line);
    std::string condition;
    if (line.test == Case::Test::Missing) condition = text ? syntax.call("is_missing_text", "value") : "isnan(value)";
    if (line.test == Case::Test::Below) condition = "value < " + members.front();
    if (line.test == Case::Test::Among && !text && members.size() == 1) {
      condition = "value == " + members.front();
    } else if (line.test == Case::Test::Among) {
      members.emplace_back(text ? "NULL" : "NAN");
      lists += fmt::format("    static const {} group_{}[] = {{{}}};\n", text ? "char *const" : "double", ++group,
                           wrapped_list(members, "        "));
      condition = syntax.call(text ? "among_text" : "among", fmt::format("value, group_{}", group));
    }
    tests += fmt::format("    {}return {};{}\n", condition.empty() ? "" : "if (" + condition + ") ",
                         syntax.term(line.result), line.remark.empty() ? "" : ' ' + comment(line.remark));
  }
  return fmt::format("\n{}static inline {}({}) {{\n{}{}{}}}\n", step.title.empty() ? "" : comment(step.title) + '\n',
                     declared(step.type, prefix + "_find_" + step.id), declared(step.term.type, "value"), lists,
                     step.cases.size() == 1 ? "    (void)value;\n" : "", tests);
}

std::string c_statement(const ScoringStep& step, const std::string& prefix, CallSyntax& syntax) {
  const std::string field = "record->" + step.id;
  const std::string value = step.kind == ScoringStep::Kind::Formula ? syntax.formula(step, "        ")
                            : step.kind == ScoringStep::Kind::Lookup
                                ? fmt::format("{}_find_{}({})", prefix, step.id, syntax.term(step.term))
                            : step.type == ColumnType::Category ? field
                                                                : syntax.call("finite", field);
  const bool remarked = step.kind == ScoringStep::Kind::Formula && !step.title.empty();
  return fmt::format("{}    {}{} = {};\n", remarked ? "    " + comment(step.title) + '\n' : "",
                     step.type == ColumnType::Category ? "" : "const ", declared(step.type, step.id), value);
}

std::string with_prefix(std::string_view code, const std::string& prefix) {
  std::string text;
  for (const char c : code) text += c == '@' ? prefix : std::string(1, c);
  return text;
}

}  // namespace

std::string c_export(const Project& project, const Figures& figures, const std::string& prefix) {
  const auto is_letter = [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); };
  if (prefix.empty() || !is_letter(prefix.front()) ||
      !std::ranges::all_of(prefix, [&](char c) { return is_letter(c) || is_digit(c) || c == '_'; })) {
    throw UsageError(Text::tr("--prefix must be a letter, and then letters, digits or underscores."));
  }
  const RatingSystem& system = rating_system_of(finished_model(project, figures));
  const ScoringSteps all = scoring_steps(system);
  CallSyntax syntax(all, {.prefix = prefix + '_', .missing_number = "NAN", .missing_text = "NULL", .quoted = c_string});
  std::string fields;
  std::string lookups;
  std::string body;
  bool dates = false;
  for (const ScoringStep& step : all.steps) {
    body += c_statement(step, prefix, syntax);
    if (step.kind == ScoringStep::Kind::Lookup) lookups += c_lookup(step, prefix, syntax);
    if (step.kind != ScoringStep::Kind::Input) continue;
    const bool date = step.type == ColumnType::Date;
    dates = dates || date;
    fields += fmt::format("    {};{}\n", declared(step.type, step.id),
                          date                    ? ' ' + comment(step.title + ", from " + prefix + "_days()")
                          : step.id == step.title ? ""
                                                  : ' ' + comment(step.title));
  }
  std::vector<std::string> names;
  std::vector<std::string> best;
  std::vector<std::string> points;
  for (const auto& [name, step, most] : all.points) {
    names.push_back(c_string(name));
    best.push_back(real_literal(most));
    points.push_back(all.steps[step].id);
  }
  std::string decision_fields;
  std::string decisions;
  for (const std::size_t index : all.decisions) {
    const ScoringStep& step = all.steps[index];
    decision_fields += fmt::format("    {};{}\n", declared(step.type, step.id),
                                   step.type == ColumnType::Category ? " /* \"accept\" or \"refuse\". */" : "");
    decisions += ", " + step.id;
  }
  std::string helpers;
  for (const std::string_view code : code_of_used(kCHelpers, syntax.used())) {
    helpers += "\nstatic inline " + std::string(code) + '\n';
  }
  if (dates || helpers.find("@_days") != std::string::npos) helpers.insert(0, kDays);
  std::string guard = prefix + "_H";
  std::ranges::transform(guard, guard.begin(),
                         [](char c) { return c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c; });
  return fmt::format(
      R"({heading}

/* A credit scorecard in C99, which also compiles as C++. Fill in a {p}_record, and call
 * {p}_score() at the end of this file. It allocates nothing, and any thread may call it.
 *
 * Link the maths library (-lm). Do not use -ffast-math, which breaks NAN, and keep the compiler
 * from fusing operations (-ffp-contract=off), which could move a computed value across a cut. */
#ifndef {guard}
#define {guard}

#include <math.h>
#include <stddef.h>
#include <string.h>

/* A missing number is NAN. Text is UTF-8, and is missing if it is NULL or blank. */
typedef struct {{
{fields}}} {p}_record;

typedef struct {{
    double score; /* Higher is safer. */
    double pd;
    const char *grade;
    double grade_pd;
    const char *reasons[3]; /* NULL where there are fewer. */
{decision_fields}}} {p}_result;
{helpers}{units}{lookups}
/* The variables furthest below their best points. Where two tie, the earlier comes first. */
static inline void {p}_reasons(const double *points, const char **reasons) {{
    static const char *const names[] = {{{names}}};
    static const double best[] = {{{best}}};
    int taken[{count}] = {{0}};
    for (int place = 0; place < 3; ++place) {{
        int worst = -1;
        double widest = 0;
        for (int i = 0; i < {count}; ++i) {{
            if (taken[i] || best[i] - points[i] <= widest) continue;
            widest = best[i] - points[i];
            worst = i;
        }}
        if (worst >= 0) taken[worst] = 1;
        reasons[place] = worst >= 0 ? names[worst] : NULL;
    }}
}}

static inline {p}_result {p}_score(const {p}_record *record) {{
{body}    const double points[] = {{{points}}};
    {p}_result result = {{score, pd, grade, grade_pd, {{NULL, NULL, NULL}}{decisions}}};
    {p}_reasons(points, result.reasons);
    return result;
}}

#endif
)",
      fmt::arg("heading", comment(model_heading(project))), fmt::arg("p", prefix), fmt::arg("guard", guard),
      fmt::arg("fields", fields), fmt::arg("decision_fields", decision_fields), fmt::arg("decisions", decisions),
      fmt::arg("helpers", with_prefix(helpers, prefix)), fmt::arg("lookups", lookups),
      fmt::arg("units", system.card().decimals == 0
                            ? ""
                            : fmt::format("\n/* Points are counted in 1/{}, so that their sum is exact. */\n",
                                          all.units_per_point)),
      fmt::arg("names", wrapped_list(names, "        ")), fmt::arg("best", wrapped_list(best, "        ")),
      fmt::arg("count", names.size()), fmt::arg("body", body), fmt::arg("points", wrapped_list(points, "        ")));
}

}  // namespace scorewright
