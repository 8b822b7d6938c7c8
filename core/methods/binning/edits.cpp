#include "core/methods/binning/edits.h"

#include <algorithm>
#include <set>
#include <utility>

#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/methods/binning/candidates.h"

namespace scorewright {
namespace {

/// Drops emptied bins, and restores the order: ordinary bins, special ones by value, missing.
Binning tidied(Binning binning) {
  std::erase_if(binning.bins, [](const Bin& bin) { return bin.empty(); });
  for (Bin& bin : binning.bins) {
    std::ranges::sort(bin.levels);
    std::ranges::sort(bin.specials);
  }
  std::ranges::stable_sort(binning.bins, {}, [](const Bin& bin) {
    if (bin.ordinary()) return std::pair(0, bin.range ? bin.range->low : 0);
    return std::pair(1, bin.specials.empty() ? kInfinity : bin.specials.front());
  });
  if (binning.unseen == UnseenRule::ChosenBin && std::ranges::none_of(binning.bins, &Bin::takes_unseen)) {
    binning.unseen = UnseenRule::Neutral;
  }
  check_binning(binning);
  return binning;
}

void clear_name_and_override(Bin& bin) {
  bin.name.clear();
  bin.woe_override.reset();
}

void merge_into(Bin& into, Bin from) {
  if (from.range) {
    const Range own = into.range.value_or(*from.range);
    into.range = Range{.low = std::min(own.low, from.range->low), .high = std::max(own.high, from.range->high)};
  }
  std::ranges::move(from.levels, std::back_inserter(into.levels));
  std::ranges::copy(from.specials, std::back_inserter(into.specials));
  into.missing = into.missing || from.missing;
  into.takes_unseen = into.takes_unseen || from.takes_unseen;
}

/// The position among `cells` at which a split gives most IV.
std::optional<std::size_t> best_position(const Tally& cells, std::size_t first, std::size_t last, Counts total,
                                         double min_count) {
  std::optional<std::size_t> best;
  double best_iv = 0;
  for (std::size_t position = first + 1; position < last; ++position) {
    const Counts left = cells.between(first, position);
    const Counts right = cells.between(position, last);
    if (!left.has_both() || !right.has_both() || std::min(left.total(), right.total()) < min_count) continue;
    const double iv = information_value(left, total) + information_value(right, total);
    if (iv > best_iv) best = position;
    best_iv = std::max(iv, best_iv);
  }
  return best;
}

const std::string& level_at(const Column& column, const Tally& train, std::size_t index) {
  return column.levels()[static_cast<std::size_t>(train.values[index])];
}

}  // namespace

Binning move_cut(Binning binning, std::size_t index, double value) {
  std::optional<Range>& below = binning.bins.at(index).range;
  std::optional<Range>& above = binning.bins.at(index + 1).range;
  if (!below || !above || !(value > below->low && value < above->high)) {
    throw InputError(Text::tr("A cut must stay between its neighbours."));
  }
  below->high = above->low = value;
  return binning;
}

Binning add_cut(Binning binning, double value) {
  for (Bin& bin : binning.bins) {
    if (!bin.range || !(value > bin.range->low && value < bin.range->high)) continue;
    const Bin upper{.range = Range{.low = value, .high = bin.range->high}};
    bin.range->high = value;
    clear_name_and_override(bin);
    binning.bins.push_back(upper);
    return tidied(std::move(binning));
  }
  throw InputError(Text::tr("There is no bin to split at %1.").with(value));
}

Binning set_cuts(Binning binning, std::vector<double> cuts) {
  Binning result = binning_from_cuts(std::move(cuts), {}, binning.type);
  result.unseen = binning.unseen;
  result.bins.pop_back();
  const std::size_t ranges = result.bins.size();
  const bool moved_only = ranges == binning.ordinary_count();
  for (std::size_t i = 0; i < binning.bins.size(); ++i) {
    Bin& old = binning.bins[i];
    if (!old.range) {
      result.bins.push_back(std::move(old));
      continue;
    }
    const Range was = *old.range;
    const auto overlaps = [&](const Bin& bin) { return bin.range && bin.range->high > was.low; };
    Bin& new_bin = moved_only ? result.bins[i] : *std::ranges::find_if(result.bins, overlaps);
    if (moved_only || new_bin.range == old.range) {
      new_bin.name = old.name;
      new_bin.woe_override = old.woe_override;
    }
    old.range.reset();
    merge_into(new_bin, std::move(old));
  }
  return tidied(std::move(result));
}

Binning merge_bins(Binning binning, std::vector<std::size_t> bins) {
  std::ranges::sort(bins);
  bins.erase(std::unique(bins.begin(), bins.end()), bins.end());
  if (bins.size() < 2) throw InputError(Text::tr("Select at least two bins to merge."));
  Bin& into = binning.bins.at(bins.front());
  for (std::size_t i = 1; i < bins.size(); ++i) {
    Bin& from = binning.bins.at(bins[i]);
    if (from.range && bins[i] != bins[i - 1] + 1) throw InputError(Text::tr("Only neighbouring ranges can be merged."));
    if (from.ordinary() || !into.ordinary()) clear_name_and_override(into);
    merge_into(into, std::exchange(from, {}));
  }
  return tidied(std::move(binning));
}

Binning move_levels(Binning binning, const std::vector<std::string>& levels, std::optional<std::size_t> destination) {
  const std::set<std::string> moving(levels.begin(), levels.end());
  for (Bin& bin : binning.bins) {
    std::erase_if(bin.levels, [&](const std::string& level) { return moving.contains(level); });
  }
  Bin& into = destination ? binning.bins.at(*destination) : binning.bins.emplace_back();
  into.levels.insert(into.levels.end(), moving.begin(), moving.end());
  return tidied(std::move(binning));
}

Binning move_extras(Binning binning, std::size_t from, std::size_t onto) {
  Bin& source = binning.bins.at(from);
  if (!source.ordinary()) return merge_bins(std::move(binning), {from, onto});
  Bin extras{.specials = std::exchange(source.specials, {}), .missing = std::exchange(source.missing, false)};
  merge_into(binning.bins.at(onto), std::move(extras));
  return tidied(std::move(binning));
}

Binning take_out_extras(Binning binning, std::size_t bin) {
  Bin& host = binning.bins.at(bin);
  const std::vector<double> specials = std::exchange(host.specials, {});
  const bool missing = std::exchange(host.missing, false);
  for (const double special : specials) binning.bins.push_back({.specials = {special}});
  if (missing) binning.bins.push_back({.missing = true});
  return tidied(std::move(binning));
}

Binning set_specials(Binning binning, const std::vector<double>& specials) {
  if (binning.type == ColumnType::Category) return binning;
  for (Bin& bin : binning.bins) {
    std::erase_if(bin.specials, [&](double special) { return !contains(specials, special); });
  }
  for (const double special : specials) {
    if (!contains(binning.specials(), special)) binning.bins.push_back({.specials = {special}});
  }
  return tidied(std::move(binning));
}

Binning rename_bin(Binning binning, std::size_t bin, std::string name) {
  binning.bins.at(bin).name = std::move(name);
  return binning;
}

Binning override_woe(Binning binning, std::size_t bin, std::optional<WoeOverride> woe) {
  if (woe && trimmed(woe->reason).empty()) {
    throw InputError(Text::tr("Give a reason for the override. A validator will ask for it."));
  }
  binning.bins.at(bin).woe_override = std::move(woe);
  return tidied(std::move(binning));
}

Binning set_unseen_rule(Binning binning, UnseenRule rule, std::size_t bin) {
  binning.unseen = rule;
  for (std::size_t i = 0; i < binning.bins.size(); ++i) {
    binning.bins[i].takes_unseen = rule == UnseenRule::ChosenBin && i == bin;
  }
  return tidied(std::move(binning));
}

Binning pool_rare_levels(Binning binning, const Column& column, const Tally& train, double rows) {
  std::vector<std::string> rare;
  for (std::size_t i = 0; i < train.size(); ++i) {
    if (train.at(i).total() < rows) rare.push_back(level_at(column, train, i));
  }
  if (rare.empty()) throw InputError(Text::tr("No level has fewer than %1 rows.").with(rows));
  return move_levels(std::move(binning), rare, std::nullopt);
}

std::optional<Binning> split_best(const Binning& binning, std::size_t bin, const Column& column, const Tally& train,
                                  double min_count) {
  const Counts total = train.total() + train.missing;
  if (const std::optional<Range>& range = binning.bins.at(bin).range) {
    const Tally values = train.without(binning.specials());
    const auto position =
        best_position(values, values.position(range->low), values.position(range->high), total, min_count);
    if (!position) return std::nullopt;
    return add_cut(binning,
                   binning.type == ColumnType::Date ? values.values[*position] : cut_before(values, *position));
  }
  if (!column.is_category()) return std::nullopt;
  const BinLookup lookup(binning);
  std::vector<std::size_t> members;
  for (std::size_t i = 0; i < train.size(); ++i) {
    if (lookup.of_level(level_at(column, train, i)) == bin) members.push_back(i);
  }
  std::ranges::stable_sort(members, {}, [&](std::size_t i) { return train.at(i).bad_rate(); });
  Tally ranks;
  for (const std::size_t i : members) ranks.append(static_cast<double>(ranks.size()), train.at(i));
  const auto position = best_position(ranks, 0, ranks.size(), total, min_count);
  if (!position) return std::nullopt;
  std::vector<std::string> riskier;
  for (std::size_t rank = *position; rank < members.size(); ++rank) {
    riskier.push_back(level_at(column, train, members[rank]));
  }
  Binning split = binning;
  clear_name_and_override(split.bins[bin]);
  split.bins.insert(split.bins.begin() + static_cast<std::ptrdiff_t>(bin) + 1, Bin());
  return move_levels(std::move(split), riskier, bin + 1);
}

}  // namespace scorewright
