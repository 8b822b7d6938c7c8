#include "core/methods/portfolio/cyclicality.h"

#include <algorithm>
#include <set>

#include "core/data/groups.h"

namespace scorewright {
namespace {

std::vector<double> bins_of(const Column& column, std::span<const double> weights) {
  constexpr std::size_t kMostBins = 20;
  std::vector<double> bins(column.size(), -kInfinity);
  std::set<double> distinct;
  for (std::size_t row = 0; row < bins.size(); ++row) {
    if (column.missing_at(row)) continue;
    bins[row] = column.is_category() ? column.codes()[row] : column.values()[row];
    if (distinct.size() <= kMostBins) distinct.insert(bins[row]);
  }
  if (column.is_category() || distinct.size() <= kMostBins) return bins;
  const std::vector<double> cuts = round_cuts(column.values(), 5, weights);
  for (double& bin : bins) bin = std::isinf(bin) ? bin : static_cast<double>(band_of(cuts, bin));
  return bins;
}

}  // namespace

double long_run_rate(std::span<const PeriodTotals> periods, std::size_t most) {
  Counts mean;
  for (const PeriodTotals& period : periods.last(std::min(most, periods.size()))) {
    if (period.counts.total() > 0) mean += {.goods = 1 - period.counts.bad_rate(), .bads = period.counts.bad_rate()};
  }
  return mean.bad_rate();
}

std::vector<double> long_run_segment_rates(const Cycle& cycle, std::size_t most) {
  std::vector<double> rates;
  for (const std::vector<PeriodTotals>& segment : cycle.of_segment) {
    const double recent = long_run_rate(segment, most);
    rates.push_back(is_missing(recent) ? long_run_rate(segment, SIZE_MAX) : recent);
  }
  return rates;
}

CycleCharge CycleCapital::at(const Cycle& cycle, PdSource source, std::size_t period) const {
  const PeriodTotals& whole = cycle.totals[period];
  CycleCharge sum;
  // Large loans are often the safer ones, so money is charged at the PD by money, and not at that by count.
  const auto add = [&](const PeriodTotals& part, double pd, double loss) {
    if (part.counts.total() == 0) return;
    const IrbCharge charge = irb_charge({.asset_class = asset_class,
                                         .pd = part.at_risk > 0 ? std::min(loss / part.at_risk, 1.0) : pd,
                                         .lgd = part.at_risk / whole.exposure},
                                        rules);
    sum.pd += pd * part.counts.total() / whole.counts.total();
    sum.expected_loss += loss / whole.exposure;
    sum.capital += charge.capital_rate;
  };
  if (source == PdSource::DefaultRate) add(whole, whole.counts.bad_rate(), whole.lost);
  if (source == PdSource::Rating) add(whole, whole.expected_bads / whole.counts.total(), whole.expected_loss);
  if (source == PdSource::CentralTendency) add(whole, central_tendency, central_tendency * whole.at_risk);
  for (std::size_t i = 0; source == PdSource::Segments && i < segment_rates.size(); ++i)
    add(cycle.of_segment[i][period], segment_rates[i], segment_rates[i] * cycle.of_segment[i][period].at_risk);
  return sum;
}

double swing_of_rwa(double lowest, double highest) {
  return lowest > 0 ? (highest - lowest) / (12.5 * lowest) : kMissing;
}

Counts bin_changes(const Column& column, const Panel& borrowers, std::span<const double> times,
                   std::span<const double> weights) {
  const std::vector<double> bins = bins_of(column, weights);
  Counts changed;
  for (std::size_t borrower = 0; borrower < borrowers.loans(); ++borrower) {
    const std::span<const RowIndex> rows = borrowers.of(borrower);
    for (std::size_t i = 1; i < rows.size(); ++i) {
      if (times[rows[i]] == times[rows[i - 1]] + 1) changed.add(bins[rows[i]] != bins[rows[i - 1]], weights[rows[i]]);
    }
  }
  return changed;
}

}  // namespace scorewright
