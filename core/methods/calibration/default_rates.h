#pragma once

#include <span>
#include <string>
#include <vector>

#include "core/base/text.h"
#include "core/data/table.h"

// Default rates from dates, after Madar (2014). Dates are days since 1970.
namespace scorewright {

/// The time for which a loan performed.
struct Lifetime {
  double opened = 0;
  double ended = kInfinity;  ///< By default or by repayment; infinite while it is open.
  bool defaulted = false;
  double weight = 1;
};

/// A loan with a date of default ends on that day, even if it is closed too. `closed` may be null, and `weights` empty.
/// Refuses, by row, a loan that ends before it opens. Those with no opening date are counted in a warning.
std::vector<Lifetime> lifetimes_of(const Column& opened, const Column* closed, const Column& defaulted,
                                   std::span<const double> weights, std::vector<Text>& warnings);

/// 1 - exp(-defaults × 365 / performing days): the yearly default rate, allowing for loans that are opened or closed
/// during the period.
double censored_rate(double defaults, double performing_days);

/// What happened in [from, to).
struct DefaultWindow {
  double from = 0;
  double to = 0;
  double days = 0;
  double defaults = 0;
  double cohort = 0;  ///< Loans open at `from`. One repaid on that day is not.
  double cohort_defaults = 0;

  [[nodiscard]] double censored() const { return censored_rate(defaults, days); }
  [[nodiscard]] double cohort_rate() const { return cohort > 0 ? cohort_defaults / cohort : kMissing; }
};
DefaultWindow default_window(std::span<const Lifetime> loans, double from, double to);

/// Every window of twelve months that fits in [from, to), each starting `step_months` after the one before.
std::vector<DefaultWindow> default_series(std::span<const Lifetime> loans, double from, double to, int step_months);

/// The share of one year's loans that have defaulted by each month on the books. It ends at the age that the
/// youngest of them has reached, so every point counts the same loans.
struct Vintage {
  int year = 0;
  double loans = 0;
  std::vector<double> defaulted_by_month;  ///< From the first month.
};
std::vector<Vintage> vintage_curves(std::span<const Lifetime> loans, double observed_until);

}  // namespace scorewright
