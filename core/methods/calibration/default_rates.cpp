#include "core/methods/calibration/default_rates.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "core/base/dates.h"
#include "core/base/error.h"

namespace scorewright {
namespace {

constexpr int kMostMonthsOnBooks = 120;

/// The same day of a later month, or that month's last day if it is too short.
double months_after(double day, int months) {
  CivilDate date = civil_from_days(day);
  const int index = 12 * date.year + date.month - 1 + months;
  date = {.year = index / 12, .month = index % 12 + 1, .day = date.day};
  while (date.day > 28 && !days_from_civil(date)) --date.day;
  return days_from_civil(date).value_or(kInfinity);
}

/// The number of the month on the books in which `day` falls, from 0.
int whole_months(double opened, double day) {
  const CivilDate from = civil_from_days(opened);
  const CivilDate to = civil_from_days(day);
  const int months = 12 * (to.year - from.year) + to.month - from.month;
  return months_after(opened, months) > day ? months - 1 : months;
}

}  // namespace

std::vector<Lifetime> lifetimes_of(const Column& opened, const Column* closed, const Column& defaulted,
                                   std::span<const double> weights, std::vector<Text>& warnings) {
  std::vector<Lifetime> loans;
  std::size_t undated = 0;
  std::size_t late_defaults = 0;
  for (std::size_t row = 0; row < opened.size(); ++row) {
    if (opened.missing_at(row)) {
      ++undated;
      continue;
    }
    const double repaid = closed == nullptr || closed->missing_at(row) ? kInfinity : closed->values()[row];
    const bool bad = !defaulted.missing_at(row);
    const Lifetime loan{.opened = opened.values()[row],
                        .ended = bad ? defaulted.values()[row] : repaid,
                        .defaulted = bad,
                        .weight = weights.empty() ? 1 : weights[row]};
    if (loan.ended < loan.opened) {
      throw InputError(Text::tr("Row %1 ends on %2, before it was opened on %3.")
                           .with(row + 1, Text::number(loan.ended, kDate), Text::number(loan.opened, kDate)));
    }
    late_defaults += repaid < loan.ended ? 1 : 0;
    if (loan.weight > 0) loans.push_back(loan);
  }
  if (undated > 0) warnings.push_back(Text::tr("Rows left out because they have no date: %1.").with(undated));
  if (late_defaults > 0) {
    warnings.push_back(
        Text::tr("Loans that default after they were closed, and count as defaults: %1.").with(late_defaults));
  }
  if (loans.empty()) throw InputError(Text::tr("No loan has a date in \"%1\".").with(opened.name()));
  return loans;
}

double censored_rate(double defaults, double performing_days) {
  return performing_days > 0 ? -std::expm1(-defaults * 365 / performing_days) + 0.0 : kMissing;
}

DefaultWindow default_window(std::span<const Lifetime> loans, double from, double to) {
  DefaultWindow window{.from = from, .to = to};
  for (const Lifetime& loan : loans) {
    const bool defaults = loan.defaulted && loan.ended >= from && loan.ended < to;
    const bool in_cohort = loan.opened <= from && (loan.ended > from || defaults);
    window.days += loan.weight * std::max(std::min(loan.ended, to) - std::max(loan.opened, from), 0.0);
    window.defaults += defaults ? loan.weight : 0;
    window.cohort += in_cohort ? loan.weight : 0;
    window.cohort_defaults += in_cohort && defaults ? loan.weight : 0;
  }
  return window;
}

std::vector<DefaultWindow> default_series(std::span<const Lifetime> loans, double from, double to, int step_months) {
  std::vector<DefaultWindow> series;
  for (int start = 0; months_after(from, start + 12) <= to; start += step_months) {
    series.push_back(default_window(loans, months_after(from, start), months_after(from, start + 12)));
  }
  return series;
}

std::vector<Vintage> vintage_curves(std::span<const Lifetime> loans, double observed_until) {
  std::map<int, Vintage> by_year;
  for (const Lifetime& loan : loans) {
    if (loan.opened >= observed_until) continue;
    const int year = civil_from_days(loan.opened).year;
    Vintage& vintage =
        by_year.try_emplace(year, Vintage{.year = year, .defaulted_by_month = std::vector<double>(kMostMonthsOnBooks)})
            .first->second;
    std::vector<double>& defaults = vintage.defaulted_by_month;
    vintage.loans += loan.weight;
    defaults.resize(std::min(defaults.size(), static_cast<std::size_t>(whole_months(loan.opened, observed_until))));
    const auto month =
        loan.defaulted ? static_cast<std::size_t>(whole_months(loan.opened, loan.ended)) : defaults.size();
    if (month < defaults.size()) defaults[month] += loan.weight;
  }
  std::vector<Vintage> vintages;
  for (auto& [year, vintage] : by_year) {
    double so_far = 0;
    for (double& share : vintage.defaulted_by_month) {
      so_far += share;
      share = so_far / vintage.loans;
    }
    if (!vintage.defaulted_by_month.empty()) vintages.push_back(std::move(vintage));
  }
  return vintages;
}

}  // namespace scorewright
