#pragma once

#include <span>
#include <string>
#include <vector>

#include "core/base/text.h"
#include "core/data/table.h"
#include "core/methods/calibration/calibration.h"

namespace scorewright {

inline constexpr std::size_t kMostGrades = 100;

enum class GradeRule : std::uint8_t { Optimum, EqualShares, Geometric };
SCOREWRIGHT_ENUM_NAMES(GradeRule, "optimum", "equal-shares", "geometric")

/// A grade of a bank's own master scale. It takes the PDs in [pd_from, pd_to), and the last one also takes 100%.
struct BankGrade {
  std::string name;
  double pd_from = 0;
  double pd_to = 1;
  double pd = 0;
  bool operator==(const BankGrade&) const = default;
};

/// A bank's master scale takes precedence over boundaries set by hand, and those over proposed ones.
struct GradeOptions {
  GradeRule rule = GradeRule::Optimum;
  int count = 7;
  double min_share = 0.03;
  double max_share = 1;
  /// Set by hand, ascending. A score on a boundary has the better grade.
  std::optional<std::vector<double>> boundaries;
  /// Identifies the points for which the boundaries were set or last reviewed.
  std::string reviewed_for;
  std::vector<std::string> names;  ///< Best first. Grades beyond them are numbered.
  std::vector<BankGrade> bank_scale;
  bool operator==(const GradeOptions&) const = default;
};

struct Grade {
  std::string name;
  double score_from = -kInfinity;  ///< Its lowest score. Infinite if no score is good enough.
  double pd_from = 0;
  double pd_to = 1;
  double pd = 0;
  bool operator==(const Grade&) const = default;
};

/// From a score to a PD and a grade. With no grades, it stands for a calibration that failed.
struct Rating {
  Calibration calibration;
  std::vector<Grade> grades;  ///< Best first. The last one begins at minus infinity.

  [[nodiscard]] double pd(double score) const { return grades.empty() ? kMissing : calibration.pd(score); }
  /// The one place where a score is assigned to a grade.
  [[nodiscard]] std::size_t grade_of(double score) const;
  /// The score at which the next better grade begins.
  [[nodiscard]] double score_above(std::size_t grade) const {
    return grade == 0 ? kInfinity : grades[grade - 1].score_from;
  }
  /// False for a grade that no score can get, as when the PD floor lies above it.
  [[nodiscard]] bool reachable(std::size_t grade) const { return grades[grade].score_from < score_above(grade); }
  [[nodiscard]] std::vector<std::string> names() const;
  /// The finite scores at which grades begin, ascending.
  [[nodiscard]] std::vector<double> boundaries() const;
  /// The loans of each grade, with no pass over the rows.
  [[nodiscard]] std::vector<Counts> counts(const Tally& scores) const;
  bool operator==(const Rating&) const = default;
};

/// Throws an `Error` that names the grade at fault: a gap, an overlap, a PD out of order or outside its bounds.
void check_bank_scale(std::span<const BankGrade> scale);
void check_options(const GradeOptions& options);
/// Throws an `InputError` if the parts do not fit together, as in a damaged file.
void check_rating(const Rating& rating);

/// Reads a table of names, lower and upper PD bounds and PDs, best or worst first, as fractions or percentages.
std::vector<BankGrade> bank_scale_from(const Table& table);

/// Ascending boundaries by the options' rule. Where the scores allow fewer grades than were asked for, it gives as
/// many as it can, and a warning names the limit. Scores are whole multiples of 1 / `units`.
std::vector<double> propose_boundaries(const Tally& scores, const Calibration& calibration, const GradeOptions& options,
                                       double units, std::vector<Text>& warnings);

/// A grade's PD is the mean calibrated PD of its loans in `scores`, unless a bank's scale fixes it. The calibrated PD
/// must not rise with the score.
Rating make_rating(const Tally& scores, const Calibration& calibration, const GradeOptions& options, double units,
                   std::vector<Text>& warnings);

}  // namespace scorewright
