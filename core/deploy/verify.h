#pragma once

#include <optional>

#include "core/deploy/pack.h"
#include "core/io/input.h"
#include "core/io/read_options.h"
#include "core/results/result.h"

namespace scorewright {

/// What production computed for a pack's test records: their numbers, `score`, and any of the other outputs. Without
/// the numbers, the rows must be those of the pack's CSV file, in order.
struct ProductionOutputs {
  Input input;
  ReadOptions reading;
};

struct Verification {
  std::size_t problems = 0;
  Result result;
};

/// Checks a pack's hashes, scores its test records again, and compares production's outputs if they are given. Throws
/// an `InputError` if the pack cannot be read at all.
Verification verify_pack(const OpenPack& pack, const std::optional<ProductionOutputs>& production = {});

}  // namespace scorewright
