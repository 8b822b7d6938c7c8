#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/binning/automatic.h"
#include "core/data/samples.h"
#include "core/io/read_options.h"
#include "core/regression/selection.h"
#include "core/scorecard/scaling.h"

namespace scorewright {

struct DataSource {
  /// A file's path, or `example:NAME`. The project file stores a path relative to itself.
  std::string path;
  ReadOptions reading;
  SCOREWRIGHT_FIELDS(DataSource, path, reading)
};

/// Whether a column with no role is binned. `Automatic` sets identifiers, constants and dates aside.
enum class Use : std::uint8_t { Automatic, Predictor, Ignored };
SCOREWRIGHT_ENUM_NAMES(Use, "automatic", "predictor", "ignored")

/// The analyst's decisions about one column. A column with none has no entry.
struct VariableSettings {
  std::string name;
  Use use = Use::Automatic;
  std::optional<BinningOptions> options;  ///< In place of the project's.
  std::optional<Binning> bins;            ///< Made by hand, or frozen by the lock.
  bool locked = false;
  std::string note;
  SCOREWRIGHT_FIELDS(VariableSettings, name, use, options, bins, locked, note)
};

struct TermChoice {
  std::string variable;
  Forcing forcing = Forcing::Free;
  Coding coding = Coding::Woe;
  SCOREWRIGHT_FIELDS(TermChoice, variable, forcing, coding)
};

/// What decides a model's variables and coefficients.
struct Recipe {
  Link link = Link::Logit;
  double min_iv = 0.02;
  SelectionOptions selection;
  std::vector<TermChoice> terms;

  [[nodiscard]] TermChoice term(const std::string& variable) const;
  SCOREWRIGHT_FIELDS(Recipe, link, min_iv, selection, terms)
};

struct Refinement {
  bool enabled = false;
  double lambda = 30;
  SCOREWRIGHT_FIELDS(Refinement, enabled, lambda)
};

struct ModelSettings {
  std::string name = "Model 1";
  Recipe recipe;
  Refinement refinement;
  Scaling scaling;
  std::optional<double> cut_off;
  SCOREWRIGHT_FIELDS(ModelSettings, name, recipe, refinement, scaling, cut_off)
};

struct SavedArgument {
  std::string name;
  std::string value;
  SCOREWRIGHT_FIELDS(SavedArgument, name, value)
};

/// How an analysis of the catalogue was last set up on this project's table.
struct SavedAnalysis {
  std::string name;
  std::vector<SavedArgument> arguments;
  SCOREWRIGHT_FIELDS(SavedAnalysis, name, arguments)
};

/// The figures by which an edit is judged. Any may be unknown.
struct Headline {
  std::optional<double> iv;  ///< Of the edited variable.
  std::optional<double> gini_train;
  std::optional<double> gini_test;
  SCOREWRIGHT_FIELDS(Headline, iv, gini_train, gini_test)
};

struct HistoryEntry {
  Text description;
  std::string variable;  ///< Empty unless the edit concerns one.
  std::string model;     ///< Whose Gini the figures give.
  std::string author;
  std::string time;  ///< ISO 8601, UTC.
  Headline before;
  Headline after;
  std::string note;
  SCOREWRIGHT_FIELDS(HistoryEntry, description, variable, model, author, time, before, after, note)
};

/// Every decision, and no result. An edit is a function from a project to a project.
struct Project {
  DataSource data;
  std::vector<Derivation> derivations;
  std::vector<std::string> filters;  ///< Conditions that a row must meet to be in any sample.
  Roles roles;
  SplitOptions split;
  BinningOptions binning;
  std::vector<VariableSettings> variables;
  std::vector<ModelSettings> models{ModelSettings{}};
  std::size_t champion = 0;
  std::vector<SavedAnalysis> analyses;
  std::vector<HistoryEntry> history;

  /// The defaults, if the column has no entry.
  [[nodiscard]] VariableSettings variable(const std::string& name) const;
  /// A treatment's column has the special values of its source, which it lets through.
  [[nodiscard]] BinningOptions options_for(const std::string& name) const;
  /// Null if the column is not a derived one.
  [[nodiscard]] const Derivation* derivation(const std::string& name) const;
  SCOREWRIGHT_FIELDS(Project, data, derivations, filters, roles, split, binning, variables, models, champion, analyses,
                     history)
};

/// Throws an `Error` that names the first decision that makes no sense.
void check_project(const Project& project);

/// Throws an `InputError` that lists the models, if none has that name.
std::size_t model_index(const Project& project, const std::string& name);

}  // namespace scorewright
