#pragma once

#include <optional>
#include <span>

#include "core/base/text.h"
#include "core/data/sample.h"
#include "core/methods/decisions/policy.h"

namespace scorewright {

// Joining an own PD with a bureau score, after Bannykh (2015).

enum class CombineWay : std::uint8_t { None, Sequence, Matrix, Logit };
SCOREWRIGHT_ENUM_NAMES(CombineWay, "none", "sequence", "matrix", "logit")

struct CombineOptions {
  CombineWay way = CombineWay::None;  ///< The one that scoring uses.
  std::string external;
  /// With none, round cuts near the quantiles are taken.
  std::vector<double> pd_cuts;
  std::vector<double> external_cuts;
  /// The greatest risk that is accepted. By default, the bad rate of the sample.
  std::optional<double> max_pd;
  /// For the sequence. By default, the lowest cut of the bureau score.
  std::optional<double> external_cut_off;
  /// Decided by hand, as named by `cell_name`.
  std::vector<std::string> accepted_cells;
  std::vector<std::string> refused_cells;
  bool operator==(const CombineOptions&) const = default;
};

void check_options(const CombineOptions& options);

/// "2:3" for the second band of the own PD and the third of the bureau score. No bureau record is band 0.
std::string cell_name(std::size_t row, std::size_t column);
CombineOptions with_cell_decided(CombineOptions options, const std::string& cell, bool accepted);

struct Combinations {
  double max_pd = 0;
  /// Uses the bureau score only for applicants who pass on their own PD, and leaves that PD unchanged. An applicant is
  /// not refused for having no bureau record.
  Combination sequence;
  /// Each cell's factor is its bad rate over the mean own PD of its row.
  Combination matrix;
  /// On dummies for both sets of bands. None if it has no finite estimate, which a warning explains.
  std::optional<Combination> logit;
  std::vector<Counts> counts;  ///< Of the matrix's cells.
  std::vector<Text> warnings;

  /// Throws an `InputError` if that way has no answer.
  [[nodiscard]] const Combination& of(CombineWay way) const;
};

/// Settings that come from other parts of the project.
struct CombineContext {
  std::vector<double> specials;  ///< Bureau scores that mean no record.
  double floor = 0;              ///< Of the combined PD.
};

/// The scores, with their special values made missing.
std::vector<double> without_specials(std::span<const double> scores, const std::vector<double>& specials);

/// The two spans have a value for each row of the table. Every member of the sample needs an own PD.
Combinations combine(std::span<const double> own_pds, std::span<const double> bureau_scores, const Sample& train,
                     const CombineOptions& options, const CombineContext& context = {});

}  // namespace scorewright
