#include "core/methods/portfolio/recovery.h"

#include <algorithm>

#include "core/base/error.h"

namespace scorewright {
namespace {

/// What is still owed after each month, from 0.
std::vector<double> debts_of(const Payments& cases, std::span<const RowIndex> rows, std::size_t last_month) {
  const double debt = cases.debts[rows.front()];
  std::vector<double> owed(last_month + 1);
  for (const RowIndex row : rows) {
    if (cases.debts[row] != debt) {
      throw InputError(Text::tr("Rows %1 and %2 give one case two debts. Give the debt at default on each of its rows.")
                           .with(rows.front() + 1, row + 1));
    }
    owed[static_cast<std::size_t>(cases.months[row])] = cases.payments[row];
  }
  double paid = 0;
  for (double& month : owed) {
    paid += month;
    // If the payments add up to the debt, what remains is rounding error and is taken as 0.
    month = debt - paid > 1e-10 * debt ? debt - paid : 0;
  }
  return owed;
}

}  // namespace

bool RecoveryEstimates::is_thin(std::size_t segment, std::size_t month) const {
  return lgd[segment][std::min(month, lgd[segment].size() - 1)].count < std::max(least_cases, 1.0);
}

const Moments& RecoveryEstimates::at(std::size_t segment, std::size_t month) const {
  const std::vector<Moments>& months = is_thin(segment, month) ? lgd.back() : lgd[segment];
  month = std::min(month, months.size() - 1);
  while (month > 0 && months[month].count == 0) --month;
  return months[month];
}

RecoveryEstimates estimate_recoveries(const Payments& cases, double least_cases) {
  const auto last_month = static_cast<std::size_t>(std::ranges::max(cases.months));
  RecoveryEstimates found{.segments = cases.segments.names,
                          .lgd = std::vector(cases.segments.size() + 1, std::vector<Moments>(last_month + 1)),
                          .least_cases = least_cases};
  for (std::size_t index = 0; index < cases.panel.loans(); ++index) {
    const std::span<const RowIndex> rows = cases.panel.of(index);
    const std::vector<double> owed = debts_of(cases, rows, last_month);
    if (owed.back() > 0 && rows.size() < last_month) ++found.cut_short;
    for (std::size_t month = 0; month <= last_month; ++month) {
      if (owed[std::max<std::size_t>(month, 1) - 1] == 0) continue;
      for (const std::size_t segment : {cases.segments.of(rows.front()), cases.segments.size()}) {
        found.lgd[segment][month].add(owed[month] > 0 ? owed.back() / owed[month] : 0);
      }
    }
  }
  return found;
}

RealisationEstimates estimate_realisation(std::span<const double> ratios, const Groups& segments, double least_cases) {
  RealisationEstimates found{
      .segments = segments.names, .factors = std::vector<Moments>(segments.size() + 1), .least_cases = least_cases};
  for (std::size_t row = 0; row < ratios.size(); ++row) {
    for (const std::size_t segment : {segments.of(row), segments.size()}) found.factors[segment].add(ratios[row]);
  }
  return found;
}

}  // namespace scorewright
