#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/base/enum_names.h"
#include "core/base/text.h"
#include "core/data/table.h"

namespace scorewright {

/// The words of the outputs `decision` and `combined_decision`.
inline constexpr const char* kAccept = "accept";
inline constexpr const char* kRefuse = "refuse";

/// What holds for one band of the own PD and one of the bureau score.
struct CombinedCell {
  double factor = 1;
  std::optional<double> pd;  ///< In place of the own PD times the factor.
  bool accepted = true;
  bool operator==(const CombinedCell&) const = default;
};

/// A frozen way of joining the own PD with a bureau score. A value on a cut is in the band above it.
struct Combination {
  std::string external;          ///< The bureau score's column.
  std::vector<double> specials;  ///< Its codes for no record.
  std::vector<double> pd_cuts;
  std::vector<double> external_cuts;
  /// Row by row of the own PD. A row begins with the loans that have no bureau record.
  std::vector<CombinedCell> cells;
  double floor = 0;

  [[nodiscard]] std::size_t rows() const { return pd_cuts.size() + 1; }
  [[nodiscard]] std::size_t columns() const { return external_cuts.size() + 2; }
  [[nodiscard]] std::size_t cell_of(double own_pd, double bureau_score) const;
  [[nodiscard]] double pd_in(std::size_t cell, double own_pd) const;
  /// The columns `combined_pd` and `combined_decision`, which are missing where the own PD is.
  [[nodiscard]] std::vector<Column> applied(std::span<const double> own_pds,
                                            std::span<const double> bureau_scores) const;
  bool operator==(const Combination&) const = default;
};

/// What a scorecard decides, besides rating.
struct Policy {
  std::optional<double> cut_off;  ///< A score at or above it is accepted.
  std::optional<Combination> combination;

  /// The names of what it adds to the outputs of scoring, in order.
  [[nodiscard]] std::vector<std::string> outputs() const;
  bool operator==(const Policy&) const = default;
};

/// Throws an `InputError` if the parts do not fit together, as in a damaged file.
void check_combination(const Combination& combination);

/// Warns of a cut-off that accepts everybody or nobody.
void check_cut_off(double cut_off, double acceptance, std::vector<Text>& warnings);

}  // namespace scorewright
