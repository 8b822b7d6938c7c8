#pragma once

#include <functional>
#include <set>
#include <span>
#include <string>

#include "core/deploy/steps.h"

namespace scorewright {

/// A function that an export defines if a formula uses it.
struct Helper {
  std::string_view name;
  std::string_view needs;  ///< Another helper, which comes before it in the list.
  std::string_view code;
};

/// The helper that does what a term's operation does, missing values and all. It is empty for plain arithmetic.
std::string_view helper_for(const Term& term);
/// Those of `all` that are used, or needed by one that is, in order.
std::vector<std::string_view> code_of_used(std::span<const Helper> all, std::set<std::string_view> used);

/// Writes terms for a language in which NaN is a missing number, and calls helpers for all but + - and *.
class CallSyntax {
 public:
  struct Spelling {
    std::string prefix;  ///< Of every helper.
    std::string missing_number;
    std::string missing_text;
    std::function<std::string(std::string_view)> quoted;
  };

  CallSyntax(const ScoringSteps& steps, Spelling spelling) : steps_(&steps), spelling_(std::move(spelling)) {}

  std::string term(const Term& term);
  /// A step's formula. Arithmetic that could overflow is made missing if it does.
  std::string formula(const ScoringStep& step, const std::string& indent);
  std::string call(std::string_view helper, const std::string& arguments);
  /// The constants that a value is to be among.
  [[nodiscard]] std::vector<std::string> members(const Case& line) const;
  [[nodiscard]] const std::set<std::string_view>& used() const { return used_; }

 private:
  const ScoringSteps* steps_;
  Spelling spelling_;
  std::set<std::string_view> used_;
  std::string indent_;
};

}  // namespace scorewright
