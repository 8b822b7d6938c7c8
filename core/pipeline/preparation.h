#pragma once

#include <map>
#include <vector>

#include "core/pipeline/memo.h"
#include "core/pipeline/modelling.h"
#include "core/pipeline/pipeline.h"

namespace scorewright {

/// Adds derived columns to a table, and remembers each by its inputs. Formulas come first, in order, so that filters
/// and roles can use them. Treatments follow the samples, which they learn from, and crosses follow the bins.
class Preparation {
 public:
  void add_formulas(const Project& project, PreparedTable& prepared);
  void add_treatments(const Project& project, ModelId model, const std::shared_ptr<const Samples>& samples,
                      PreparedTable& prepared);
  /// Returns the new columns.
  std::vector<Column> add_crosses(const Project& project, const BinnedVariables& variables, PreparedTable& prepared);

 private:
  void add(const FrozenDerivation& derivation, PreparedTable& prepared);

  struct Memos {
    Memo<FrozenDerivation, Derivation, Column, std::shared_ptr<const Samples>, std::vector<double>> learnt;
    Memo<Column, FrozenDerivation, std::vector<Column>> column;
  };
  std::map<std::string, Memos> memos_;
  std::size_t models_ = 1;
};

/// Warns if a formula compares a column with a level that the column does not have, which is usually a typing error.
void warn_of_absent_levels(const std::string& formula, PreparedTable& prepared);

std::vector<RowRule> row_rules(const std::vector<std::string>& filters, const Table& table);

/// Gives a rating system the derivations that its variables need, and the contract for the raw columns behind those.
void attach_inputs(RatingSystem& system, const Project& project, ModelId model, const Snapshot& snapshot);

}  // namespace scorewright
