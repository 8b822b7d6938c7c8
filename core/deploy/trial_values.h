#pragma once

#include <string>
#include <vector>

#include "core/model/rating_system.h"

namespace scorewright {

/// A number, a date or a word. By default it is missing.
struct TrialValue {
  double number = kMissing;
  std::string word;
  std::string remark;  ///< Why it is worth trying.
};

/// The values with which to test one input of a scorecard.
struct TrialValues {
  TrialValue usual;
  /// Missing, special and unseen values, each level, and both sides of each cut or limit on the input itself.
  std::vector<TrialValue> required;
  /// Numbers over its whole range, for the search for the bins of derived variables.
  std::vector<TrialValue> further;
  /// All its known values are whole numbers, so production may store it in an integer column.
  bool whole = false;
};

TrialValues trial_values(const RatingSystem& system, const InputColumn& input);

}  // namespace scorewright
