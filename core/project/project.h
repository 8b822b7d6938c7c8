#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "core/data/samples.h"
#include "core/io/read_options.h"
#include "core/methods/binning/automatic.h"
#include "core/methods/calibration/grades.h"
#include "core/methods/decisions/combination.h"
#include "core/methods/prepare/derivation.h"
#include "core/methods/regression/selection.h"
#include "core/methods/scaling/scaling.h"
#include "core/methods/validation/findings.h"

namespace scorewright {

// An id stays with its part through any edit, and through the removal of others.
enum class TableId : std::uint32_t {};
enum class ModelId : std::uint32_t {};
enum class AnalysisId : std::uint32_t {};

struct DataSource {
  /// A file's path, or `example:NAME`. The project file stores a path relative to itself.
  std::string path;
  ReadOptions reading;
  bool operator==(const DataSource&) const = default;
};

/// A table besides the project's own data. It is kept for as long as some setting names it.
struct OtherTable {
  TableId id{};
  DataSource source;

  bool operator==(const OtherTable&) const = default;
};

/// Whether a column with no role is binned. `Automatic` sets identifiers, constants and dates aside.
enum class Use : std::uint8_t { Automatic, Predictor, Ignored };
SCOREWRIGHT_ENUM_NAMES(Use, "automatic", "predictor", "ignored")

/// The analyst's decisions about one column, for all models. A column with none has no entry.
struct ColumnSettings {
  std::string name;
  Use use = Use::Automatic;
  std::string note;

  bool operator==(const ColumnSettings&) const = default;
};

/// How one model bins one variable. A variable with automatic bins under the model's constraints has no entry.
struct VariableSettings {
  std::string name;
  std::optional<BinningOptions> options;  ///< In place of the model's.
  std::optional<Binning> bins;            ///< Made by hand, or frozen by the lock.
  bool locked = false;

  bool operator==(const VariableSettings&) const = default;
};

struct TermChoice {
  std::string variable;
  Forcing forcing = Forcing::Free;
  Coding coding = Coding::Woe;
  bool operator==(const TermChoice&) const = default;
};

/// What decides a model's variables and coefficients.
struct RegressionSettings {
  Link link = Link::Logit;
  double min_iv = 0.02;
  SelectionOptions selection;
  std::vector<TermChoice> terms;

  [[nodiscard]] TermChoice term(const std::string& variable) const;
  bool operator==(const RegressionSettings&) const = default;
};

struct Refinement {
  bool enabled = false;
  double lambda = 30;
  bool operator==(const Refinement&) const = default;
};

enum class CalibrationSample : std::uint8_t { Train, Test, OutOfTime, All };
SCOREWRIGHT_ENUM_NAMES(CalibrationSample, "train", "test", "out-of-time", "all")

/// What turns a model's scores into PDs and grades. None of it changes the points.
struct RatingSettings {
  CalibrationSample sample = CalibrationSample::Train;
  std::optional<TableId> table;  ///< Other loans to calibrate on, in place of that sample.
  std::string days;              ///< A column of performing days, for the frequency method.
  CalibrationOptions calibration;
  GradeOptions grades;
  bool operator==(const RatingSettings&) const = default;
};

struct ModelSettings {
  ModelId id{1};
  std::string name = "Model 1";
  BinningOptions binning;
  std::vector<VariableSettings> variables;
  RegressionSettings regression;
  Refinement refinement;
  PointsScaling scaling;
  RatingSettings rating;
  std::optional<double> cut_off;
  CombineOptions bureau;
  /// The defaults, if the variable has no entry.
  [[nodiscard]] VariableSettings variable(const std::string& column) const;

  bool operator==(const ModelSettings&) const = default;
};

struct SavedArgument {
  std::string name;
  std::string value;
  bool operator==(const SavedArgument&) const = default;
};

/// One use of an analysis of the catalogue. A project can hold several of one name.
struct SavedAnalysis {
  AnalysisId id{};  ///< 0 until it is stored in a project.
  std::string name;
  std::vector<SavedArgument> arguments;
  std::optional<TableId> table;  ///< In place of the project's own.
  bool reported = false;         ///< Its result is saved with the project, and is in the report.
  bool operator==(const SavedAnalysis&) const = default;
};

/// The figures by which an edit is judged. Any may be unknown.
struct Headline {
  std::optional<double> iv;  ///< Of the edited variable.
  std::optional<double> gini_train;
  std::optional<double> gini_test;
  bool operator==(const Headline&) const = default;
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
  bool operator==(const HistoryEntry&) const = default;
};

/// `Latest` is the out-of-time sample if there is one, or else the test sample, or else the training sample.
enum class ValidationSample : std::uint8_t { Latest, Test, OutOfTime, Train };
SCOREWRIGHT_ENUM_NAMES(ValidationSample, "latest", "test", "out-of-time", "train")

/// Which loans the champion is tested on, and how they are divided. An empty name leaves that part out.
struct EvidenceSettings {
  ValidationSample sample = ValidationSample::Latest;
  std::optional<TableId> table;  ///< In place of that sample.
  std::string period;            ///< By default, the project's date.
  std::string segment;
  std::string rate;            ///< Each loan's interest rate, for the profit-aware AUC.
  std::string previous_grade;  ///< Each loan's grade a year before, for migration.
  std::string challenger;      ///< Another model of the project.
  int folds = 0;
  int resamples = 1000;
  /// Columns made elsewhere. A score or a PD is tested in place of the champion.
  std::string score;
  std::string pd;
  std::string grade;

  [[nodiscard]] bool of_given_scores() const { return !score.empty() || !pd.empty(); }
  bool operator==(const EvidenceSettings&) const = default;
};

/// What a model pack and a report say about the model.
struct Documentation {
  std::string name;  ///< By default, the champion's.
  std::string version = "1";
  std::string author;
  std::string notes;
  std::vector<std::string> omitted;  ///< The keys of sections that the report leaves out.
  bool operator==(const Documentation&) const = default;
};

enum class Dialect : std::uint8_t { Sqlite, Postgresql, SqlServer, Oracle, Spark };
SCOREWRIGHT_ENUM_NAMES(Dialect, "sqlite", "postgresql", "sqlserver", "oracle", "spark")

struct SqlOptions {
  Dialect dialect = Dialect::Postgresql;
  std::string table = "loans";  ///< A point divides a schema from its table.
  /// The columns to pass through. By default all do.
  std::vector<std::string> keep;
  std::string period;  ///< For monitoring; by default, the project's date.

  bool operator==(const SqlOptions&) const = default;
};

/// How the exports fit into production.
struct Deployment {
  SqlOptions sql;
  std::string prefix = "scorecard";  ///< Of every name in the C header.

  bool operator==(const Deployment&) const = default;
};

/// Every decision, and no result. An edit is a function from a project to a project.
struct Project {
  DataSource data;
  std::vector<OtherTable> tables;
  std::vector<Derivation> derivations;
  std::vector<std::string> filters;  ///< Conditions that a row must meet to be in any sample.
  Roles roles;
  SplitOptions split;
  std::vector<ColumnSettings> columns;
  std::vector<ModelSettings> models{ModelSettings{}};
  ModelId champion{1};
  std::vector<SavedAnalysis> analyses;
  EvidenceSettings validation;
  Thresholds thresholds;
  Documentation documentation;
  Deployment deployment;
  std::vector<HistoryEntry> history;
  std::uint32_t last_id = 1;  ///< The highest id given out, so that a removed part's id is not used again.

  /// The defaults, if the column has no entry.
  [[nodiscard]] ColumnSettings column(const std::string& name) const;
  // These throw `std::out_of_range` for an unknown id.
  [[nodiscard]] const ModelSettings& model(ModelId id) const;
  ModelSettings& model(ModelId id);
  [[nodiscard]] const ModelSettings& champion_model() const { return model(champion); }
  ModelSettings& champion_model() { return model(champion); }
  /// A treatment's column has the special values of its source, which it lets through.
  [[nodiscard]] BinningOptions options_for(ModelId id, const std::string& name) const;
  /// One with no path, if there is no id.
  [[nodiscard]] DataSource other_table(std::optional<TableId> id) const;
  /// Every table that the project names, its own first.
  std::vector<DataSource*> sources();
  [[nodiscard]] std::vector<DataSource> all_sources() const;
  /// Null if the column is not a derived one.
  [[nodiscard]] const Derivation* derivation(const std::string& name) const;
  bool operator==(const Project&) const = default;
};

/// Those that the validation, a calibration or an analysis names.
std::set<TableId> tables_in_use(const Project& project);

/// Throws an `Error` that names the first decision that makes no sense.
void check_project(const Project& project);

/// Throws an `InputError` that lists the models, if none has that name.
ModelId model_named(const Project& project, const std::string& name);

/// The name that the analyst gave for packs and reports, or else the champion's.
std::string model_name(const Project& project);

}  // namespace scorewright
