#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "core/base/job.h"
#include "core/options/parameter.h"
#include "core/results/result.h"

namespace scorewright {

/// The page of the window and the section of the report in which an analysis appears.
enum class Area : std::uint8_t { General, Decisions, Portfolio };

/// Another analysis whose estimates can stand in for an argument.
struct BaseAnalysis {
  std::string analysis;
  /// The command-line flag for that analysis's table. It is also the prefix of that analysis's options.
  std::string flag;
  std::string replaces;     ///< If this argument is given, the other analysis is not run.
  bool same_table = false;  ///< The other analysis reads this one's table, so `flag` is only a prefix for options.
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
  std::vector<BaseAnalysis> bases;
  bool needs_table = true;
  bool takes_woe = false;  ///< In a project, `--columns` is by default the WoE of the champion's variables.

  /// Whether, with the `chosen` arguments, those in `policy_settings` set the champion's policy and so affect scoring.
  std::function<bool(const Arguments& chosen, bool on_own_table)> sets_policy;

  /// True if the analysis applies the champion. A project then also supplies the grades, the samples and the
  /// calibration.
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

/// For each column parameter that is required or `by_name` and has no argument, uses the table's column of the same
/// name, if there is one.
Arguments with_same_name_columns(const Parameters& parameters, Arguments arguments, const Table& table);

}  // namespace scorewright
