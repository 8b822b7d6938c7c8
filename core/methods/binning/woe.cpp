#include "core/methods/binning/woe.h"

#include <cmath>

namespace scorewright {
namespace {

Counts without_zeros(Counts counts) {
  return {.goods = counts.goods > 0 ? counts.goods : 1, .bads = counts.bads > 0 ? counts.bads : 1};
}

WoeBasis basis_of(const Bin& bin, Counts counts) {
  if (counts.total() == 0) return WoeBasis::Empty;
  if (!bin.ordinary() && counts.total() < kRowsForOwnWoe) return WoeBasis::Thin;
  return counts.has_both() ? WoeBasis::Observed : WoeBasis::ZeroCount;
}

std::optional<BinIndex> bin_for_unseen(const Binning& binning, const std::vector<double>& woe) {
  switch (binning.unseen) {
    case UnseenRule::Worst:
      return static_cast<BinIndex>(std::ranges::min_element(woe) - woe.begin());
    case UnseenRule::Missing:
      return binning.missing_bin();
    case UnseenRule::ChosenBin:
      return static_cast<BinIndex>(std::ranges::find_if(binning.bins, &Bin::takes_unseen) - binning.bins.begin());
    case UnseenRule::Neutral:
      break;
  }
  return std::nullopt;
}

/// With fractional weights, differences of running sums leave rounding errors, which must not be counted as loans.
Counts without_rounding_error(Counts counts, Counts total) {
  return {.goods = counts.goods > 1e-12 * total.goods ? counts.goods : 0,
          .bads = counts.bads > 1e-12 * total.bads ? counts.bads : 0};
}

}  // namespace

double weight_of_evidence(Counts bin, Counts total) {
  const Counts counts = without_zeros(bin);
  return std::log((counts.goods / total.goods) / (counts.bads / total.bads));
}

double information_value(Counts bin, Counts total) {
  if (bin.total() == 0) return 0;
  const Counts counts = without_zeros(bin);
  return (counts.goods / total.goods - counts.bads / total.bads) * weight_of_evidence(counts, total);
}

Interval woe_interval(Counts bin, Counts total) {
  if (bin.total() == 0) return {.low = kMissing, .high = kMissing};
  const Counts counts = without_zeros(bin);
  const double reach = kZ95 * std::sqrt(1 / counts.goods + 1 / counts.bads);
  return {.low = weight_of_evidence(bin, total) - reach, .high = weight_of_evidence(bin, total) + reach};
}

BinCounts count_bins(const Binning& binning, std::span<const BinIndex> bins, const Sample& sample) {
  std::vector<double> cells(2 * (binning.bins.size() + 1));
  if (sample.weights.empty()) {
    // Counts in integers, because repeated additions to one double have a longer latency.
    std::vector<RowIndex> rows(cells.size());
    for (std::size_t i = 0; i < bins.size(); ++i) ++rows[2 * std::size_t{bins[i]} + sample.bad[i]];
    std::ranges::copy(rows, cells.begin());
  }
  for (std::size_t i = 0; i < sample.weights.size(); ++i) {
    cells[2 * std::size_t{bins[i]} + sample.bad[i]] += sample.weights[i];
  }
  BinCounts counts;
  for (std::size_t i = 0; i < cells.size(); i += 2) counts.push_back({.goods = cells[i], .bads = cells[i + 1]});
  return counts;
}

BinCounts count_bins(const Binning& binning, const Tally& values, const Column& column) {
  BinCounts counts(binning.bins.size() + 1);
  if (column.is_category()) {
    const BinLookup lookup(binning);
    for (std::size_t i = 0; i < values.size(); ++i) {
      counts[lookup.of_level(column.levels()[static_cast<std::size_t>(values.values[i])])] += values.at(i);
    }
  } else {
    const std::vector<double> specials = binning.specials();
    const auto ordinary_in = [&](Range range) {
      Counts rest = values.in_range(range.low, range.high);
      for (const double special : specials) {
        if (special >= range.low && special < range.high) rest = rest - values.equal_to(special);
      }
      return without_rounding_error(rest, values.total());
    };
    for (std::size_t i = 0; i < binning.bins.size(); ++i) {
      const Bin& bin = binning.bins[i];
      if (bin.range) counts[i] = ordinary_in(*bin.range);
      for (const double special : bin.specials) counts[i] += values.equal_to(special);
    }
    if (binning.ordinary_count() == 0) counts.back() = ordinary_in({});
  }
  counts[binning.missing_bin()] += values.missing;
  return counts;
}

WoeTable woe_table(const Binning& binning, const BinCounts& train) {
  const Counts total = sum(train);
  WoeTable table;
  for (std::size_t i = 0; i < binning.bins.size(); ++i) {
    const Bin& bin = binning.bins[i];
    const WoeBasis basis = basis_of(bin, train[i]);
    const bool measured = basis == WoeBasis::Observed || basis == WoeBasis::ZeroCount;
    const double observed = measured ? weight_of_evidence(train[i], total) : 0;
    table.woe.push_back(bin.woe_override ? bin.woe_override->woe : observed);
    table.basis.push_back(bin.woe_override ? WoeBasis::Override : basis);
    table.iv.push_back(measured ? information_value(train[i], total) : 0);
    table.total_iv += table.iv.back();
  }
  table.unseen_like = bin_for_unseen(binning, table.woe);
  table.woe.push_back(table.unseen_like ? table.woe[*table.unseen_like] : 0);
  table.basis.push_back(WoeBasis::UnseenRule);
  table.iv.push_back(0);
  return table;
}

Strength strength_of(const WoeTable& table, const BinCounts& counts) {
  const Counts total = sum(counts);
  if (!total.has_both()) return {};
  const Discrimination power = discrimination(tally_groups(table.woe, counts));
  Strength strength{.iv = 0, .gini = power.gini(), .ks = power.ks};
  for (std::size_t i = 0; i < counts.size(); ++i) {
    strength.iv += table.iv[i] != 0 ? information_value(counts[i], total) : 0;
  }
  return strength;
}

}  // namespace scorewright
