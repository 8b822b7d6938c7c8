#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/methods/regression/inference.h"

namespace scorewright {

enum class Method : std::uint8_t { Stepwise, Forward, Backward, None };
SCOREWRIGHT_ENUM_NAMES(Method, "stepwise", "forward", "backward", "none")

/// `Score` enters by the score test and removes by Wald's. `LikelihoodRatio` refits for every test.
enum class EntryTest : std::uint8_t { Score, LikelihoodRatio };
SCOREWRIGHT_ENUM_NAMES(EntryTest, "score", "likelihood-ratio")

/// Which step's model is kept.
enum class Criterion : std::uint8_t { Last, Aic, Bic };
SCOREWRIGHT_ENUM_NAMES(Criterion, "last", "aic", "bic")

struct SelectionOptions {
  Method method = Method::Stepwise;
  EntryTest test = EntryTest::Score;
  double enter = 0.05;
  double remove = 0.10;
  Criterion criterion = Criterion::Last;
  double max_correlation = 0.8;  ///< Between variables of one term each; 1 allows any.
  bool any_sign = false;         ///< Lifts the rule that every WoE coefficient must be negative.
  std::optional<int> max_variables;
  std::optional<int> step;  ///< Keeps this step's model, whatever the criterion says; 0 is the start.
  bool operator==(const SelectionOptions&) const = default;
};

/// Throws a `UsageError` that names an option and the rule that it breaks.
void check_options(const SelectionOptions& options);

enum class Action : std::uint8_t { Start, Enter, Remove };
SCOREWRIGHT_ENUM_NAMES(Action, "start", "enter", "remove")

struct Step {
  Action action = Action::Start;
  std::string variable;
  ChiSquare test{.degrees = 0};
  Text reason;  ///< For a removal that the test did not decide.
  std::vector<std::string> variables;
  FitStatistics statistics;
  bool operator==(const Step&) const = default;
};

/// A variable that would have entered at a step, but for a rule.
struct Refusal {
  std::size_t step = 0;
  std::string variable;
  Text reason;
  bool operator==(const Refusal&) const = default;
};

struct LeftOut {
  std::string variable;
  Text reason;
  std::optional<ChiSquare> test;  ///< The score test against the chosen model: about the fall in -2 ln L.
  double gini_gain = kMissing;    ///< On the training sample, from a refit.
  bool operator==(const LeftOut&) const = default;
};

struct SelectionLog {
  std::vector<Step> steps;  ///< The first is the start.
  std::size_t chosen = 0;
  std::vector<Refusal> refusals;
  std::vector<LeftOut> left_out;
  bool operator==(const SelectionLog&) const = default;
};

struct Selection {
  Fit model;         ///< Points into the candidates.
  SelectionLog log;  ///< Its steps have only their `likelihood_statistics`.
  std::vector<Fit> steps;
};

/// Forced predictors are in every model, and no rule applies to them. Throws an `InputError` if they cannot be fitted.
Selection select_model(const Problem& problem, const Design& candidates, const SelectionOptions& options);

/// Adds the statistics that take a pass over the sample for each step.
void complete_steps(const Problem& problem, std::span<const Fit> fits, SelectionLog& log);

}  // namespace scorewright
