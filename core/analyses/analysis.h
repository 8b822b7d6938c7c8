#pragma once

#include <functional>
#include <string>
#include <vector>

#include "core/analyses/parameter.h"
#include "core/base/job.h"
#include "core/results/result.h"

namespace scorewright {

/// An analysis of any table, declared once. Its flags, its help and its form in the window come from here.
struct Analysis {
  std::string name;
  Text title;
  Text description;
  Parameters parameters;
  /// Throws a `UsageError` for bad arguments, and an `InputError` for data that cannot be used.
  std::function<Result(const Table&, const Arguments&, const Job&)> compute;

  /// Checks that the required arguments are there, and computes.
  [[nodiscard]] Result run(const Table& table, const Arguments& arguments, const Job& job = {}) const;
};

const std::vector<Analysis>& catalogue();
/// Throws a `UsageError` that suggests the nearest name.
const Analysis& analysis_named(std::string_view name);

/// Throws a `UsageError` that names the first required parameter with no argument.
void require_arguments(const Parameters& parameters, const Arguments& arguments);

}  // namespace scorewright
