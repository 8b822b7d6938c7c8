#pragma once

#include <string>
#include <vector>

#include "core/base/job.h"
#include "core/model/rating_system.h"

namespace scorewright {

/// Synthetic records for testing an implementation of a scorecard.
struct TestRecords {
  Table inputs;
  std::vector<std::string> purposes;  ///< What each is there to test.
  /// Bins and cuts of derived variables for which no inputs were found. Some cannot occur at all.
  std::vector<Text> gaps;
};

/// One ordinary record, then records that differ from it in one variable: each bin, level, special, missing and unseen
/// value, and both sides of each cut. The inputs of a derived variable are found by a seeded search. Last come mixed
/// records, among them the nearest that were found on both sides of each grade boundary.
TestRecords make_test_records(const RatingSystem& system, const Job& job = {});

/// A column for each of `output_names`.
Table score_outputs(const RatingSystem& system, const Table& inputs);

}  // namespace scorewright
