#pragma once

#include "core/analyses/inputs.h"
#include "core/stats/matrix.h"

namespace scorewright {

/// Each row's class of an ordered outcome.
struct LoanClasses {
  static constexpr std::uint8_t kUnknown = UINT8_MAX;
  std::string column;
  std::vector<std::string> levels;  ///< Best first.
  std::vector<std::uint8_t> of_row;
};

/// `--target` and `--levels`.
Parameters class_parameters();
/// Without `--levels`, a target of numbers ascends from best to worst. Refuses a value that is no level, by row.
LoanClasses loan_classes(const Table& table, const Arguments& arguments);

/// The estimates of the `ordered` analysis that the `payoff` analysis uses.
struct OrderedEstimates {
  struct Model {
    Text name;
    /// The probability of each class for each row of the table. Missing in a row with a missing variable.
    Matrix chances;
  };
  LoanClasses classes;
  std::vector<Model> models;  ///< The chosen one first.
};

}  // namespace scorewright
