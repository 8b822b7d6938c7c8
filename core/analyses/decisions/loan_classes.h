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

/// What `ordered` hands to `payoff`.
struct OrderedEstimates {
  struct Model {
    Text name;
    Matrix chances;  ///< For each row of the table and each class. They are missing where a variable is.
  };
  LoanClasses classes;
  std::vector<Model> models;  ///< The chosen one first.
};

}  // namespace scorewright
