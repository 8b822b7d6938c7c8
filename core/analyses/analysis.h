#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "core/base/job.h"
#include "core/options/parameter.h"
#include "core/results/result.h"

namespace scorewright {

/// Where an analysis stands in the window and in the report.
enum class Area : std::uint8_t { General, Decisions, Portfolio };

/// Another analysis whose estimates can stand in for an argument.
struct Basis {
  std::string analysis;
  /// Names its table on the command line, and begins the names of its options there.
  std::string flag;
  std::string replaces;     ///< If this argument is given, the other analysis is not run.
  bool same_table = false;  ///< It has no table of its own, and `flag` only begins the names of options.
};

class HistoryEstimates;
struct RecoveryEstimates;
struct RealisationEstimates;
struct OrderedEstimates;

/// What analyses hand to those that build on them. Each is null unless its analysis was run.
struct Estimates {
  std::shared_ptr<const HistoryEstimates> history;
  std::shared_ptr<const RecoveryEstimates> recoveries;
  std::shared_ptr<const RealisationEstimates> realisation;
  std::shared_ptr<const OrderedEstimates> ordered;

  void merge(const Estimates& other);
  bool operator==(const Estimates&) const = default;
};

/// An analysis's arguments, with the estimates that it builds on.
struct AnalysisInputs : Arguments {
  Estimates estimates;

  bool operator==(const AnalysisInputs&) const = default;
};

struct AnalysisOutput {
  Result result;
  Estimates estimates;

  // NOLINTNEXTLINE(google-explicit-constructor): most analyses return a result alone.
  AnalysisOutput(Result shown, Estimates found = {}) : result(std::move(shown)), estimates(std::move(found)) {}
};

/// An analysis of any table, declared once. Its flags, its help and its form in the window come from here.
struct Analysis {
  std::string name;
  Text title;
  Text description;
  Parameters parameters;
  /// Throws a `UsageError` for bad arguments, and an `InputError` for data that cannot be used.
  std::function<AnalysisOutput(const Table&, const AnalysisInputs&, const Job&)> compute;
  Area area = Area::General;
  std::vector<Basis> bases;
  bool needs_table = true;
  bool takes_woe = false;  ///< In a project, `--columns` is by default the WoE of the champion's variables.

  /// Whether, with these choices, its arguments of `policy_settings` are the champion's own, which scoring uses.
  std::function<bool(const Arguments& chosen, bool on_own_table)> sets_policy;

  /// It puts the champion to use, so a project also offers it the grades, the samples and the calibration.
  [[nodiscard]] bool applies_model() const { return area != Area::General; }
  /// Checks that the required arguments are there, and computes.
  [[nodiscard]] Result run(const Table& table, const Arguments& arguments, const Job& job = {}) const;
  /// The same for one that builds on others, or that others build on.
  [[nodiscard]] AnalysisOutput run_with(const Estimates& estimates, const Table& table, const Arguments& arguments,
                                        const Job& job = {}) const;
};

const std::vector<Analysis>& catalogue();
/// Throws a `UsageError` that suggests the nearest name.
const Analysis& analysis_named(std::string_view name);

/// Throws a `UsageError` that names the first required parameter with no argument.
void require_arguments(const Parameters& parameters, const Arguments& arguments);

/// Gives each column that is required or `by_name`, and has no argument, the table's column of its own name, if any.
Arguments with_namesakes(const Parameters& parameters, Arguments arguments, const Table& table);

}  // namespace scorewright
