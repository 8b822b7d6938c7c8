#pragma once

#include <span>

#include "core/base/job.h"
#include "core/data/groups.h"
#include "core/data/panel.h"
#include "core/data/sample.h"

namespace scorewright {

// PDs and exposure factors from a monthly history, after Bannykh (2015).

/// 0, 1-30, 31-60 and 61-90 days past due. Default is the bucket after them.
inline constexpr std::size_t kBuckets = 4;
/// Loans of this age in months, and older ones, are taken together.
inline constexpr std::size_t kOldestAge = 36;

std::size_t bucket_of(double days_past_due);
Text bucket_name(std::size_t bucket);

/// The mean and the mean square of a ratio.
struct Moments {
  double count = 0;
  double sum = 0;
  double squares = 0;

  void add(double value);
  [[nodiscard]] double mean() const { return count > 0 ? sum / count : kMissing; }
  [[nodiscard]] double mean_square() const { return count > 0 ? squares / count : kMissing; }
};

/// Each span has a value for each row. Those of months and amounts may be empty.
struct LoanMonths {
  Panel panel;
  std::span<const double> ages;
  std::span<const double> balances;
  std::span<const double> days_past_due;
  std::span<const double> months;  ///< Of the calendar. Without them, a loan's last row is its end.
  std::span<const double> amounts;
  Groups segments;
};

/// The level of grouping at which a cell's PD is estimated, from the finest to the coarsest.
enum class CellDetail : std::uint8_t { Amount, Age, Year, Bucket, AllSegments };
Text title_of(CellDetail detail);

/// The segment after the last one stands for all of them.
class HistoryEstimates {
 public:
  /// A cell is thin if it would have fewer than `least_defaults` defaults at the PD of the next coarser cell. Using its
  /// observed defaults would bias the PDs upwards, by keeping only the cells that had many by chance.
  HistoryEstimates(const LoanMonths& history, std::vector<double> amount_cuts, double least_defaults, const Job& job);

  struct Cell {
    std::size_t segment = 0;
    std::size_t bucket = 0;
    std::size_t age = 0;
    std::size_t band = 0;
  };
  struct Rate {
    double pd = kMissing;
    CellDetail detail = CellDetail::AllSegments;
  };

  [[nodiscard]] const std::vector<Text>& segments() const { return segments_; }
  [[nodiscard]] const std::vector<double>& amount_cuts() const { return amount_cuts_; }
  [[nodiscard]] CellDetail finest() const { return amount_cuts_.empty() ? CellDetail::Age : CellDetail::Amount; }
  /// Loan-months, of which the bads reach default in that month or the next eleven.
  [[nodiscard]] Counts counts(Cell cell, CellDetail detail) const { return counts_[index_of(cell, detail)]; }
  [[nodiscard]] Rate rate(Cell cell) const;
  /// The debt at default over the debt in a month of that bucket, averaged within each default.
  [[nodiscard]] const Moments& exposure(std::size_t segment, std::size_t bucket) const {
    return exposures_[segment * kBuckets + bucket];
  }
  /// Whether the segment has too few defaults for a factor of its own.
  [[nodiscard]] bool exposure_is_thin(std::size_t segment, std::size_t bucket) const {
    return exposure(segment, bucket).count < std::max(least_defaults_, 1.0);
  }
  [[nodiscard]] std::size_t defaults() const { return defaults_; }
  /// Loan-months whose window passes the end of the data.
  [[nodiscard]] std::size_t unfinished() const { return unfinished_; }

 private:
  [[nodiscard]] std::size_t index_of(Cell cell, CellDetail detail) const;
  void add_outcomes(const LoanMonths& history, std::span<const RowIndex> loan, double last_month);
  void add_default(const LoanMonths& history, std::span<const RowIndex> until_default);

  std::vector<Text> segments_;
  std::vector<double> amount_cuts_;
  double least_defaults_;
  std::vector<Counts> counts_;
  std::vector<Moments> exposures_;
  std::size_t defaults_ = 0;
  std::size_t unfinished_ = 0;
};

}  // namespace scorewright
