#pragma once

#include <string>
#include <vector>

#include "core/methods/prepare/formula.h"
#include "core/model/rating_system.h"

// A frozen model as a list of named values, each computed from those before it. Every export prints this list, so
// formulas, treatments, crosses, bins, calibration and grades are translated in one place.
namespace scorewright {

/// A typed formula over earlier steps, with the missing values of `evaluate`. Dates are numbers of days since 1970.
///
/// `Op::Column` stands for a step and `Op::Days` for the day of the month. `In`, `Date`, `Months` and `Years` do not
/// occur. Only `Add` can have more than two operands, besides `If`.
struct Term {
  Expression::Op op = Expression::Op::Missing;
  ColumnType type = ColumnType::Number;
  double number = 0;
  std::string word;
  std::size_t step = 0;
  std::vector<Term> operands;

  [[nodiscard]] bool is_text() const { return type == ColumnType::Category; }
};

/// One line of a look-up. The first that fits gives the result, and the last is always `Otherwise`.
struct Case {
  enum class Test : std::uint8_t { Missing, Among, Below, Otherwise };

  Test test = Test::Otherwise;
  std::vector<double> numbers;  ///< The values to match for `Among`, or the one upper limit for `Below`.
  std::vector<std::string> words;
  Term result;  ///< A constant.
  std::string remark;
};

struct ScoringStep {
  enum class Kind : std::uint8_t { Input, Formula, Lookup };

  Kind kind = Kind::Formula;
  std::string id;     ///< Lower-case ASCII, unique, and no keyword of C, C++ or Python.
  std::string title;  ///< An input's column. Otherwise a remark, which may be empty.
  ColumnType type = ColumnType::Number;
  Term term;  ///< The formula, or the step that is looked up.
  std::vector<Case> cases;
};

struct ScoringSteps {
  /// One characteristic's points, in whole units of their last digit.
  struct Points {
    std::string name;
    std::size_t step = 0;
    double best = 0;
  };

  std::vector<ScoringStep> steps;
  std::vector<Points> points;
  double units_per_point = 1;
  std::size_t score = 0;
  std::size_t pd = 0;
  std::size_t grade = 0;
  std::size_t grade_pd = 0;
  std::vector<std::size_t> decisions;  ///< The policy's outputs, each under its step's id.
  /// Only if asked for: each characteristic's bin from 1, and each derivation by its name.
  std::vector<std::size_t> bins;
  std::vector<std::pair<std::string, std::size_t>> named;
};

struct StepOptions {
  /// The export language cannot define helper functions, so it must write some operands twice. Those operands get steps
  /// of their own.
  bool repeats_operands = false;
  /// Ends at the score, and adds the bins.
  bool for_monitoring = false;
};

/// The scorecard must have grades.
ScoringSteps scoring_steps(const RatingSystem& system, const StepOptions& options = {});

}  // namespace scorewright
