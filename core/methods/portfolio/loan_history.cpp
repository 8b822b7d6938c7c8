#include "core/methods/portfolio/loan_history.h"

#include <algorithm>

#include "core/base/error.h"

namespace scorewright {
namespace {

constexpr std::size_t kWindow = 12;
constexpr std::array kDetails{CellDetail::AllSegments, CellDetail::Bucket, CellDetail::Year, CellDetail::Age,
                              CellDetail::Amount};

}  // namespace

std::size_t bucket_of(double days_past_due) {
  return static_cast<std::size_t>(std::ceil(std::clamp(days_past_due / 30, 0.0, static_cast<double>(kBuckets))));
}

Text bucket_name(std::size_t bucket) {
  return bucket < kBuckets ? Text::verbatim(std::array{"0", "1–30", "31–60", "61–90"}.at(bucket))
                           : Text::tr("in default");
}

Text title_of(CellDetail detail) {
  return std::array{Text::tr("age and amount"), Text::tr("month of age"), Text::tr("year of age"), Text::tr("all ages"),
                    Text::tr("all segments")}
      .at(static_cast<std::size_t>(detail));
}

void Moments::add(double value) {
  ++count;
  sum += value;
  squares += value * value;
}

HistoryEstimates::HistoryEstimates(const LoanMonths& history, std::vector<double> amount_cuts, double least_defaults,
                                   const Job& job)
    : segments_(history.segments.names),
      amount_cuts_(std::move(amount_cuts)),
      least_defaults_(least_defaults),
      counts_(kDetails.size() * (segments_.size() + 1) * kBuckets * (kOldestAge + 1) * (amount_cuts_.size() + 1)),
      exposures_((segments_.size() + 1) * kBuckets) {
  const double last_month = history.months.empty() ? kInfinity : std::ranges::max(history.months);
  for (std::size_t loan = 0; loan < history.panel.loans(); ++loan) {
    if (loan % 4096 == 0)
      job.report(Text::tr("Following the loans"),
                 static_cast<double>(loan) / static_cast<double>(history.panel.loans()));
    add_outcomes(history, history.panel.of(loan), last_month);
  }
}

std::size_t HistoryEstimates::index_of(Cell cell, CellDetail detail) const {
  cell.age = std::min(cell.age, kOldestAge);
  if (detail >= CellDetail::Age) cell.band = 0;
  if (detail >= CellDetail::Year) cell.age = detail == CellDetail::Year ? cell.age / 12 : 0;
  if (detail == CellDetail::AllSegments) cell.segment = 0;
  const std::size_t segment = static_cast<std::size_t>(detail) * (segments_.size() + 1) + cell.segment;
  return ((segment * kBuckets + cell.bucket) * (kOldestAge + 1) + cell.age) * (amount_cuts_.size() + 1) + cell.band;
}

void HistoryEstimates::add_outcomes(const LoanMonths& history, std::span<const RowIndex> loan, double last_month) {
  std::size_t next_default = SIZE_MAX;
  for (std::size_t i = loan.size(); i-- > 0;) {
    const RowIndex row = loan[i];
    if (i > 0 && !history.months.empty() && history.months[row] != history.months[loan[i - 1]] + 1) {
      throw InputError(
          Text::tr("From row %1 to row %2 a loan gets one month older, but the calendar does not move by one month.")
              .with(loan[i - 1] + 1, row + 1));
    }
    const std::size_t bucket = bucket_of(history.days_past_due[row]);
    if (bucket == kBuckets) {
      next_default = i;
      if (i > 0 && bucket_of(history.days_past_due[loan[i - 1]]) < kBuckets) add_default(history, loan.first(i + 1));
    } else if (!history.months.empty() && history.months[row] + (kWindow - 1) > last_month) {
      ++unfinished_;
    } else {
      const Cell cell{.segment = history.segments.of(row),
                      .bucket = bucket,
                      .age = static_cast<std::size_t>(history.ages[row]),
                      .band = amount_cuts_.empty() ? 0 : band_of(amount_cuts_, history.amounts[row])};
      for (const CellDetail detail : kDetails) counts_[index_of(cell, detail)].add(next_default - i < kWindow, 1);
    }
  }
}

void HistoryEstimates::add_default(const LoanMonths& history, std::span<const RowIndex> until_default) {
  require_debt_at_default(history.balances, until_default.back());
  ++defaults_;
  std::array<Moments, kBuckets> ratios;
  for (std::size_t back = 1; back <= kWindow && back < until_default.size(); ++back) {
    const RowIndex row = until_default[until_default.size() - 1 - back];
    const std::size_t bucket = bucket_of(history.days_past_due[row]);
    if (bucket == kBuckets) break;
    if (history.balances[row] > 0)
      ratios.at(bucket).add(history.balances[until_default.back()] / history.balances[row]);
  }
  for (std::size_t bucket = 0; bucket < kBuckets; ++bucket) {
    if (ratios.at(bucket).count == 0) continue;
    for (const std::size_t segment : {history.segments.of(until_default.back()), segments_.size()}) {
      exposures_[segment * kBuckets + bucket].add(ratios.at(bucket).mean());
    }
  }
}

HistoryEstimates::Rate HistoryEstimates::rate(Cell cell) const {
  Rate found{.pd = counts(cell, CellDetail::AllSegments).bad_rate()};
  for (const CellDetail detail : std::span(kDetails).subspan(1)) {
    const Counts own = counts(cell, detail);
    if (detail < finest() || own.total() == 0 || own.total() * found.pd < least_defaults_) break;
    found = {.pd = own.bad_rate(), .detail = detail};
  }
  return found;
}

}  // namespace scorewright
