#pragma once

#include "core/data/groups.h"
#include "core/data/samples.h"
#include "core/describe/fields.h"
#include "core/methods/portfolio/irb.h"
#include "core/options/param.h"
#include "core/options/parameter.h"

namespace scorewright {

// What the analyses of decisions and portfolios have in common: short declarations, and checked values for each loan.

namespace param {

Parameter id();
Parameter pd();
Parameter exposure(const char* preset = "");
Parameter days_past_due();
Parameter segment();
Parameter sample();
Parameter seed();
Parameter confidence(const char* preset);
Parameter amount_cuts();
Parameter least_cases(Text help);
/// Those that `rated_loans` reads.
Parameters rated_loans();
/// `--class` and `--rules`.
Parameters basel();

}  // namespace param

/// The values that a figure can take. Both ends are included.
struct Limits {
  double low = 0;
  double high = kInfinity;
  bool whole = false;
};
inline constexpr Limits kShare{.high = 1};
inline constexpr Limits kPositive{.low = 1e-300};
inline constexpr Limits kAnyNumber{.low = -kInfinity};

/// A value for each row, from the column or the constant that an argument gives, or else `absent`. Throws an `Error`
/// that names the first row whose value is missing or out of its limits.
Column checked(const Table& table, const Arguments& arguments, const std::string& name, Limits limits = {},
               double absent = kMissing);
/// The same, but an empty cell is taken as `absent` too.
Column checked_or(const Table& table, const Arguments& arguments, const std::string& name, Limits limits,
                  double absent);
double number_within(const Arguments& arguments, const std::string& name, double low, double high);
/// Those of `--amount-cuts`, which needs `--amount`.
std::vector<double> amount_cuts(const Arguments& arguments);
/// Refuses an argument that would do nothing without another.
void require_with(const Arguments& arguments, const char* name, const char* other);

/// By the column that an argument names. With none, the rows are not divided.
Groups groups_by(const Table& table, const Arguments& arguments, const std::string& name);
/// The same, with categories in the order of their mean PD, since the names of grades seldom sort.
Groups grades_by(const Table& table, const Arguments& arguments, const std::string& name, std::span<const double> pds);

struct RatedLoans {
  Column pd;  ///< 1 for a loan over 90 days past due.
  Column exposure;
  Column lgd;
  Column weight;
  std::vector<Text> warnings;
};
RatedLoans rated_loans(const Table& table, const Arguments& arguments);

/// Which rows `--sample` assigns to training and which to evaluation. Without it, or without a test sample, the same
/// rows serve for both.
class Split {
 public:
  Split(const Table& table, const Arguments& arguments, std::vector<Text>& warnings);
  [[nodiscard]] bool has(std::size_t row) const { return kinds_.empty() || kinds_[row]; }
  [[nodiscard]] bool is(std::size_t row, SampleKind kind) const {
    return kinds_.empty() ? kind == SampleKind::Train : kinds_[row] == kind;
  }
  [[nodiscard]] bool judges(std::size_t row) const { return is(row, judged_); }
  [[nodiscard]] SampleKind judged() const { return judged_; }
  /// The loans of `sample` that are in the sample `kind`, or in any sample if `kind` is empty.
  [[nodiscard]] Sample part_of(const Sample& sample, std::optional<SampleKind> kind) const;
  [[nodiscard]] NamedValue judged_on() const;

 private:
  std::vector<std::optional<SampleKind>> kinds_;
  SampleKind judged_ = SampleKind::Train;
};

/// Marks a segment's row with a warning if it has too few cases for a reserve to use.
void mark_thin(ResultRow& row, bool thin);

}  // namespace scorewright
