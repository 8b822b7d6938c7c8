#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "core/base/strings.h"
#include "core/deploy/monitored_model.h"
#include "core/deploy/printing.h"
#include "core/deploy/sql_syntax.h"
#include "core/model/scorer.h"
#include "core/results/render.h"

namespace scorewright {
namespace {

struct Output {
  std::string name;
  std::string value;
};

/// In Spark, a comment that ends in a backslash would take in the next line.
std::string comment_line(const std::string& remark) {
  return remark.empty() ? "" : "    -- " + remark + (remark.ends_with('\\') ? " .\n" : "\n");
}

/// The intermediate values for one row of the table `t`. A SELECT cannot refer to its own columns, so the values are
/// computed in layers of subqueries, each reading the earlier ones.
class QueryLayers {
 public:
  QueryLayers(Dialect dialect, const ScoringSteps& steps)
      : dialect_(dialect), syntax_(dialect, [this](std::size_t step) { return use(places_[step]); }) {
    for (const ScoringStep& step : steps.steps) {
      const std::string value = syntax_.value(step);
      places_.push_back(add(step.id, value, step.kind == ScoringStep::Kind::Input ? "" : step.title));
    }
  }
  QueryLayers(const QueryLayers&) = delete;
  QueryLayers& operator=(const QueryLayers&) = delete;
  ~QueryLayers() = default;

  struct Place {
    std::size_t layer = 0;
    std::string name;
  };

  [[nodiscard]] const SqlSyntax& syntax() const { return syntax_; }
  std::string use_step(std::size_t step) { return use(places_[step]); }

  std::string use(const Place& place) {
    next_layer_ = std::max(next_layer_, place.layer + 1);
    return dialect_ == Dialect::Sqlite ? syntax_.name(place.name)
                                       : fmt::format("s{}.{}", place.layer + 1, syntax_.name(place.name));
  }

  /// Adds a value to the earliest layer that follows every value passed to `use` since the last call.
  Place add(const std::string& name, const std::string& value, const std::string& remark = {}) {
    const std::size_t layer = std::exchange(next_layer_, 0);
    layers_.resize(std::max(layers_.size(), layer + 1));
    layers_[layer] += fmt::format("{}{}    {} AS {}", layers_[layer].empty() ? "" : ",\n", comment_line(remark), value,
                                  syntax_.name(name));
    return {.layer = layer, .name = name};
  }

  /// The expression by which the main query reads a value. SQLite has no lateral join, so there the layers are a
  /// subquery that returns its values as JSON, which keeps 15 digits. A number that needs all 17 is passed as text.
  std::string result(const Place& place, bool exact = false) {
    if (dialect_ != Dialect::Sqlite) return fmt::format("s{}.{}", place.layer + 1, syntax_.name(place.name));
    const std::string name = syntax_.name(place.name);
    json_values_.push_back(exact ? fmt::format("CASE WHEN {0} IS NOT NULL THEN printf('%!.20e', {0}) END", name)
                                 : name);
    const std::string read = fmt::format("json_extract(s.value, '$[{}]')", json_values_.size() - 1);
    return exact ? "CAST(" + read + " AS REAL)" : read;
  }
  std::string result_of_step(std::size_t step, bool exact = false) { return result(places_[step], exact); }

  /// What follows `FROM table t`.
  [[nodiscard]] std::string joins() const {
    std::string text;
    for (std::size_t i = 0; i < layers_.size(); ++i) text += layer(i);
    if (dialect_ != Dialect::Sqlite) return text;
    return fmt::format("CROSS JOIN json_each((\n{}\n  SELECT json_array(json_array({})) FROM s{}\n)) s\n", text,
                       wrapped_list(json_values_, "    "), layers_.size());
  }

 private:
  /// An offset of 0 keeps SQLite and PostgreSQL from copying a value's formula into each place that uses it.
  [[nodiscard]] std::string layer(std::size_t i) const {
    switch (dialect_) {
      case Dialect::Sqlite:
        return i == 0 ? fmt::format("  WITH s1 AS (SELECT\n{}\n  )", layers_[i])
                      : fmt::format(", s{} AS (SELECT *,\n{}\n  FROM s{} LIMIT 1 OFFSET 0)", i + 1, layers_[i], i);
      case Dialect::Postgresql:
        return fmt::format("CROSS JOIN LATERAL (SELECT\n{}\n  OFFSET 0) s{}\n", layers_[i], i + 1);
      case Dialect::Spark:
        return fmt::format("CROSS JOIN LATERAL (SELECT\n{}\n) s{}\n", layers_[i], i + 1);
      default:
        return fmt::format("CROSS APPLY (SELECT\n{}\n{}) s{}\n", layers_[i],
                           dialect_ == Dialect::Oracle ? "  FROM DUAL" : "", i + 1);
    }
  }

  Dialect dialect_;
  SqlSyntax syntax_;
  std::vector<Place> places_;
  std::vector<std::string> layers_;
  std::size_t next_layer_ = 0;
  std::vector<std::string> json_values_;
};

/// Each variable gets a sort key: its points below the best, times the number of variables, plus a remainder that
/// identifies the variable. The greatest keys are the reasons, and ties go to the earlier variable.
std::vector<Output> add_reasons(const ScoringSteps& steps, QueryLayers& query_layers) {
  const SqlSyntax& syntax = query_layers.syntax();
  const std::size_t count = steps.points.size();
  std::vector<QueryLayers::Place> keys;
  for (std::size_t i = 0; i < count; ++i) {
    const std::string key = fmt::format("({} - {}) * {} + {}", exact_text(steps.points[i].best),
                                        query_layers.use_step(steps.points[i].step), count, count - 1 - i);
    keys.push_back(query_layers.add(fmt::format("key {}", i + 1), key,
                                    i > 0 ? "" : "Points below the best, made distinct by the variable's place"));
  }
  std::vector<Output> reasons;
  std::optional<QueryLayers::Place> previous;
  for (std::size_t rank = 1; rank <= kReasons; ++rank) {
    std::vector<std::string> candidates;
    for (const QueryLayers::Place& place : keys) {
      const std::string key = query_layers.use(place);
      candidates.push_back(
          previous ? fmt::format("CASE WHEN {0} < {1} THEN {0} ELSE -1 END", key, query_layers.use(*previous)) : key);
    }
    const QueryLayers::Place worst = query_layers.add(fmt::format("worst {}", rank), syntax.greatest(candidates));
    std::string name = fmt::format("CASE\n      WHEN {} < {} THEN NULL\n", query_layers.use(worst), count);
    for (std::size_t i = 0; i < count; ++i) {
      name += fmt::format("      WHEN {} = {} THEN {}\n", query_layers.use(worst), query_layers.use(keys[i]),
                          syntax.text(steps.points[i].name));
    }
    const std::string output = fmt::format("reason_{}", rank);
    reasons.push_back({.name = output, .value = query_layers.result(query_layers.add(output, name + "    END"))});
    previous = worst;
  }
  return reasons;
}

std::vector<std::string> passed_through(const Project& project, const Figures& figures, const SqlOptions& options,
                                        const SqlSyntax& syntax) {
  const std::vector<std::string> outputs = output_names(rating_system_of(finished_model(project, figures)));
  std::vector<std::string> names = options.keep;
  if (names.empty()) {
    for (const auto& [profile, role] : figures.data.columns) {
      const bool development_only = role == Role::Target || role == Role::Weight || role == Role::Sample;
      if (!development_only && project.derivation(profile.name) == nullptr) names.push_back(profile.name);
    }
    if (std::ranges::none_of(names, [&](const std::string& name) { return find_name(name, outputs).has_value(); })) {
      return {"t.*"};
    }
  }
  std::vector<std::string> columns;
  for (const std::string& name : names) {
    const bool clashes = find_name(name, outputs).has_value();
    columns.push_back("t." + syntax.name(name) +
                      (clashes ? " AS " + syntax.name(unused_name("input_" + name, names)) : ""));
  }
  return columns;
}

/// SQL Server's tools read a file with no byte-order mark as ANSI, and levels with non-ASCII characters would then not
/// match.
std::string as_file(Dialect dialect, const std::string& query) {
  const bool foreign = std::ranges::any_of(query, [](char c) { return static_cast<unsigned char>(c) >= 0x80; });
  return (dialect == Dialect::SqlServer && foreign ? "\xEF\xBB\xBF" : "") + query;
}

std::string opening(const Project& project, const RatingSystem& system, Dialect dialect) {
  constexpr std::array kNeeds{"SQLite 3.38 or later, with its mathematical functions", "PostgreSQL 9.3 or later",
                              "SQL Server 2017 or later", "Oracle 12c or later", "Spark 3.2 or later"};
  return fmt::format("-- {}\n-- For {}. NULL and blank text are missing values.\n{}", model_heading(project),
                     kNeeds.at(static_cast<std::size_t>(dialect)),
                     system.card().decimals == 0
                         ? ""
                         : fmt::format("-- Points are counted in 1/{}, so that their sum is exact.\n",
                                       system.card().units_per_point()));
}

std::string selected(const std::vector<Output>& outputs, const SqlSyntax& syntax) {
  std::string text;
  for (const auto& [name, value] : outputs) {
    text += fmt::format("{}  {} AS {}", text.empty() ? "" : ",\n", value, syntax.name(name));
  }
  return text;
}

}  // namespace

std::string sql_export(const Project& project, const Figures& figures, const SqlOptions& options) {
  const RatingSystem& system = rating_system_of(finished_model(project, figures));
  const ScoringSteps steps = scoring_steps(system, {.repeats_operands = true});
  QueryLayers query_layers(options.dialect, steps);
  const SqlSyntax& syntax = query_layers.syntax();
  const std::string score = query_layers.result_of_step(steps.score);
  std::vector<Output> outputs{{.name = "score", .value = system.card().decimals == 0 ? syntax.whole(score) : score},
                              {.name = "pd", .value = query_layers.result_of_step(steps.pd, true)},
                              {.name = "grade", .value = query_layers.result_of_step(steps.grade)},
                              {.name = "grade_pd", .value = query_layers.result_of_step(steps.grade_pd, true)}};
  std::ranges::move(add_reasons(steps, query_layers), std::back_inserter(outputs));
  for (const std::size_t step : steps.decisions) {
    outputs.push_back({.name = steps.steps[step].id,
                       .value = query_layers.result_of_step(step, steps.steps[step].type == ColumnType::Number)});
  }
  return as_file(options.dialect,
                 fmt::format("{}SELECT\n  {},\n{}\nFROM {} t\n{}", opening(project, system, options.dialect),
                             wrapped_list(passed_through(project, figures, options, syntax), "  "),
                             selected(outputs, syntax), syntax.table(options.table), query_layers.joins()));
}

std::string monitoring_export(const Project& project, const Figures& figures, const SqlOptions& options) {
  const MonitoredModel monitored = monitored_model(project, figures, options.period);
  const ScoringSteps steps = scoring_steps(monitored.system, {.repeats_operands = true, .for_monitoring = true});
  QueryLayers query_layers(options.dialect, steps);
  const SqlSyntax& syntax = query_layers.syntax();
  const auto derived = [&](const std::string& name, bool exact = false) {
    return query_layers.result_of_step(
        std::ranges::find(steps.named, name, &std::pair<std::string, std::size_t>::first)->second, exact);
  };
  const char* dual = options.dialect == Dialect::Oracle ? " FROM DUAL" : "";
  std::string variables = fmt::format("  SELECT 0 AS n, {} AS name{}\n",
                                      options.dialect == Dialect::Oracle ? "TO_NCHAR(NULL)" : "NULL", dual);
  std::string bin = "CASE v.n\n";
  for (std::size_t i = 0; i < steps.points.size(); ++i) {
    variables += fmt::format("  UNION ALL SELECT {}, {}{}\n", i + 1, syntax.text(steps.points[i].name), dual);
    bin += fmt::format("    WHEN {} THEN {}\n", i + 1, query_layers.result_of_step(steps.bins[i]));
  }
  const std::string period = derived(monitored.period);
  const std::vector<Output> of_loan{
      {.name = "period", .value = monitored.period_is_month ? syntax.whole(period) : period},
      {.name = "variable", .value = "v.name"},
      {.name = "bin", .value = syntax.whole(bin + "  END")},
      {.name = "score", .value = "CASE WHEN v.n = 0 THEN " + query_layers.result_of_step(steps.score) + " END"},
      {.name = "bad", .value = derived(monitored.bad)},
      {.name = "weight", .value = derived(monitored.weight, true)}};
  const std::string passes = derived(monitored.passes);
  const auto name = [&](const char* column) { return syntax.name(column); };
  const std::string keys = wrapped_list({name("period"), name("variable"), name("bin"), name("score")}, "");
  const auto total = [&](const char* when) {
    return fmt::format("SUM(CASE WHEN {} {} THEN {} ELSE 0 END)", name("bad"), when, name("weight"));
  };
  const std::vector<Output> totals{{.name = "loans", .value = "SUM(" + name("weight") + ')'},
                                   {.name = "defaults", .value = total("= 1")},
                                   {.name = "undecided", .value = total("IS NULL")}};
  return as_file(
      options.dialect,
      fmt::format("{}-- Counts loans by period and bin, and, where the variable is NULL, by period and score. "
                  "Undecided loans are\n"
                  "-- neither good nor bad. Save the result as CSV, and give it to: scorewright validate\n"
                  "SELECT\n  {},\n{}\nFROM (SELECT\n{}\nFROM {} t\n{}CROSS JOIN (\n{}) v\nWHERE {} <> 0) "
                  "counted\nGROUP BY {}\n",
                  opening(project, monitored.system, options.dialect), keys, selected(totals, syntax),
                  selected(of_loan, syntax), syntax.table(options.table), query_layers.joins(), variables, passes,
                  keys));
}

}  // namespace scorewright
