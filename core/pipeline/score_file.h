#pragma once

#include <functional>
#include <string>
#include <vector>

#include "core/io/reader.h"
#include "core/model/rating_system.h"

namespace scorewright {

struct ScoreOptions {
  ReadOptions reading;
  std::vector<std::string> keep;  ///< Input columns to copy. One whose name the output uses gets the prefix `input_`.
  bool keep_all = false;          ///< In place of `keep`.
  bool woe = false;
  bool points = false;
};

struct ScoreSummary {
  std::size_t rows = 0;
  double mean_score = kMissing;
  double mean_pd = kMissing;
  std::vector<Text> warnings;
};

/// Writes CSV with one row for each input row, in order. Columns are read by the input contract, so a record gets
/// the same score alone as in any batch.
ScoreSummary score_records(const RatingSystem& system, const Input& input, const ScoreOptions& options,
                           const std::function<void(std::string_view)>& write, const Job& job = {});

/// The same into a file, which appears whole or not at all.
ScoreSummary score_to_file(const RatingSystem& system, const Input& input, ScoreOptions options,
                           const std::string& path, const Job& job = {});

}  // namespace scorewright
