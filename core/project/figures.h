#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/data/profile.h"
#include "core/methods/binning/variable.h"
#include "core/methods/validation/evidence.h"
#include "core/model/rating_system.h"
#include "core/project/project.h"
#include "core/project/saved_result.h"

namespace scorewright {

enum class Role : std::uint8_t { Predictor, Target, Weight, Id, Date, Sample, Ignored, SetAside };
SCOREWRIGHT_ENUM_NAMES(Role, "predictor", "target", "weight", "id", "date", "sample", "ignored", "set-aside")

struct ColumnFigures {
  ColumnProfile profile;
  Role role = Role::Predictor;
  bool operator==(const ColumnFigures&) const = default;
};

struct DataFigures {
  std::string sha256;
  ReadHints conventions;  ///< Of the file, as they were given or detected.
  std::size_t rows = 0;
  std::vector<ColumnFigures> columns;
  std::vector<Exclusion> exclusions;
  PerSample<Counts> samples;
  std::vector<Text> warnings;
  bool operator==(const DataFigures&) const = default;
};

struct ModelWarning {
  std::string variable;
  Text message;
  bool operator==(const ModelWarning&) const = default;
};

/// The loans on which a model is calibrated.
struct CalibrationLoans {
  Tally scores;
  std::vector<double> days;  ///< Performing days for each distinct score, if they are known.
  std::string sha256;        ///< Of the file, if it is not the project's own.
  std::vector<Text> warnings;
  bool operator==(const CalibrationLoans&) const = default;
};

struct RatingFigures {
  Text failure;  ///< Why the scorecard has no PDs and grades.
  CalibrationLoans loans;
  std::vector<Text> warnings;
  bool operator==(const RatingFigures&) const = default;
};

struct ModelFigures {
  ModelId id{};
  std::string name;
  std::vector<VariableFigures> variables;  ///< Every predictor, in this model's bins.
  Text failure;                            ///< Why there is no scorecard.
  SelectionLog selection;
  Regression regression;
  std::optional<RatingSystem> system;
  bool refined = false;
  PerSample<Tally> scores;  ///< The scores after the points are rounded.
  RatingFigures rating;
  std::vector<ModelWarning> warnings;
  /// Null if there is none of that name.
  [[nodiscard]] const VariableFigures* variable(const std::string& column) const;

  bool operator==(const ModelFigures&) const = default;
};

/// A project's results, as aggregates and never as customers' rows. Every table and chart can be made from them.
struct Figures {
  DataFigures data;
  std::vector<ModelFigures> models;  ///< In the project's order; empty until there is a target.

  std::optional<Evidence> validation;  ///< Of the champion.
  std::vector<SavedResult> analyses;   ///< Of the analyses that are in the report.

  // These are null if there is none.
  [[nodiscard]] const ColumnFigures* column(const std::string& name) const;
  [[nodiscard]] const ModelFigures* model(ModelId id) const;
  [[nodiscard]] const VariableFigures* variable(ModelId id, const std::string& name) const;
  bool operator==(const Figures&) const = default;
};

/// Throws an `InputError` if the parts do not fit together, as in a damaged file.
void check_figures(const Figures& figures);

/// The champion's figures, which are sure to hold a scorecard with grades. Otherwise throws an `InputError` that says
/// why.
const ModelFigures& finished_model(const Project& project, const Figures& figures);
const RatingSystem& rating_system_of(const ModelFigures& model);

Headline headline_of(const Figures& figures, ModelId model, const std::string& variable);

/// How the project's own data was read, as a contract with no columns.
InputContract reading_contract(const Project& project, const Figures& figures);

}  // namespace scorewright
