#include "core/methods/binning/automatic.h"

#include <algorithm>
#include <utility>

#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/methods/binning/candidates.h"

namespace scorewright {
namespace {

constexpr std::size_t kMostCandidates = 300;

Constraints constraints_of(const BinningOptions& options, Counts total) {
  return {.shape = options.shape,
          .max_bins = static_cast<std::size_t>(options.max_bins),
          .min_count = std::max(options.min_share * total.total(), options.min_rows),
          .max_p = options.max_p};
}

/// Lifts the constraints one after another, until a second bin becomes possible.
Text find_obstacle(std::span<const Counts> cells, Counts total, Constraints constraints,
                   const BinningOptions& options) {
  if (cells.size() < 2) return Text::tr("there is no place to cut");
  const auto splits = [&] { return !best_partition(cells, total, constraints).starts.empty(); };
  if (std::exchange(constraints.max_bins, 2) == 1) return Text::tr("at most one bin is allowed (--max-bins)");
  constraints.shape = Shape::Free;
  if (splits()) return Text::tr("no cut gives the bad rate the shape \"%1\" (--shape)").with(name_of(options.shape));
  constraints.max_p = 1;
  if (splits()) return Text::tr("no cut gives bins that differ at p ≤ %1 (--max-p)").with(options.max_p);
  const bool by_share = options.min_share * total.total() >= options.min_rows;
  constraints.min_count = 0;
  if (!splits()) return Text::tr("no cut leaves a good and a bad on each side");
  return by_share ? Text::tr("no cut leaves %1 of the rows on each side (--min-share)")
                        .with(Text::number(options.min_share, percent()))
                  : Text::tr("no cut leaves %1 rows on each side (--min-rows)").with(options.min_rows);
}

struct Choice {
  std::vector<std::size_t> chosen;  ///< Indices into the positions.
  Text obstacle;
};

Choice choose_among(const Tally& values, const std::vector<std::size_t>& positions, Counts total,
                    const Constraints& constraints, const BinningOptions& options) {
  std::vector<Counts> cells;
  cells.reserve(positions.size() + 1);
  std::size_t first = 0;
  for (const std::size_t position : positions) {
    cells.push_back(values.between(std::exchange(first, position), position));
  }
  cells.push_back(values.between(first, values.size()));
  Choice choice{.chosen = best_partition(cells, total, constraints).starts};
  for (std::size_t& start : choice.chosen) --start;
  if (choice.chosen.empty()) choice.obstacle = find_obstacle(cells, total, constraints, options);
  return choice;
}

AutomaticBins bin_numbers(const Column& column, const Tally& train, const BinningOptions& options,
                          std::optional<std::vector<double>> candidates) {
  const Counts total = train.total() + train.missing;
  const Constraints constraints = constraints_of(options, total);
  std::vector<double> specials = options.specials;
  std::erase_if(specials, [&](double special) { return train.equal_to(special).total() == 0; });
  const Tally without_specials = specials.empty() ? Tally() : train.without(specials);
  const Tally& values = specials.empty() ? train : without_specials;

  std::vector<std::size_t> positions;
  if (candidates) {
    std::ranges::sort(*candidates);
    for (const double cut : *candidates) positions.push_back(values.position(cut));
  } else {
    positions = candidate_positions(values, static_cast<std::size_t>(options.quantiles), constraints.min_count);
  }
  const Choice choice = choose_among(values, positions, total, constraints, options);
  std::vector<double> cuts;
  for (const std::size_t i : choice.chosen) {
    const bool dates = column.type() == ColumnType::Date;
    cuts.push_back(candidates ? (*candidates)[i]
                   : dates    ? values.values[positions[i]]
                              : cut_before(values, positions[i]));
  }
  AutomaticBins result{.binning = binning_from_cuts(cuts, options.specials, column.type()),
                       .obstacle = choice.obstacle};
  if (values.size() == 0) {
    result.binning.bins.erase(result.binning.bins.begin());
    result.obstacle = {};
  }
  return result;
}

struct LevelGroup {
  std::vector<std::string> levels;
  Counts counts;
};

AutomaticBins bin_levels(const Column& column, const Tally& train, const BinningOptions& options) {
  std::vector<LevelGroup> groups;
  LevelGroup rare;
  std::vector<Bin> special_bins;
  for (std::size_t i = 0; i < train.size(); ++i) {
    const std::string& level = column.levels()[static_cast<std::size_t>(train.values[i])];
    if (contains(options.specials, parse_number(level).value_or(kMissing))) {
      special_bins.push_back({.levels = {level}});
      continue;
    }
    LevelGroup& group = train.at(i).total() < options.rare_rows ? rare : groups.emplace_back();
    group.levels.push_back(level);
    group.counts += train.at(i);
  }
  const bool all_rare = groups.empty() && rare.levels.size() > 1;
  if (!rare.levels.empty()) groups.push_back(std::move(rare));
  std::ranges::stable_sort(groups, {}, [](const LevelGroup& group) { return group.counts.bad_rate(); });

  Tally ranks;
  for (const LevelGroup& group : groups) ranks.append(static_cast<double>(ranks.size()), group.counts);
  const Counts total = train.total() + train.missing;
  Constraints constraints = constraints_of(options, total);
  constraints.shape = Shape::Free;  // The levels are sorted by bad rate, so the bins are monotone already.
  const auto positions = candidate_positions(
      ranks, std::max<std::size_t>(100, static_cast<std::size_t>(options.quantiles)), constraints.min_count);
  const Choice choice = choose_among(ranks, positions, total, constraints, options);

  AutomaticBins result{.binning = {.type = ColumnType::Category},
                       .obstacle = groups.empty() ? Text() : choice.obstacle};
  if (all_rare) {
    result.obstacle =
        Text::tr("every level has fewer than %1 rows, so all are pooled (--rare-rows)").with(options.rare_rows);
  }
  std::vector<Bin>& bins = result.binning.bins;
  auto next = choice.chosen.begin();
  for (std::size_t rank = 0; rank < groups.size(); ++rank) {
    const bool starts_bin = next != choice.chosen.end() && positions[*next] == rank;
    if (starts_bin) ++next;
    if (starts_bin || rank == 0) bins.emplace_back();
    std::ranges::move(groups[rank].levels, std::back_inserter(bins.back().levels));
  }
  for (Bin& bin : bins) std::ranges::sort(bin.levels);
  std::ranges::move(special_bins, std::back_inserter(bins));
  bins.push_back({.missing = true});
  return result;
}

}  // namespace

void check_options(const BinningOptions& options) {
  require_within("max-bins", options.max_bins, 1, 100);
  require_within("min-share", options.min_share, 0, 1);
  require_within("min-rows", options.min_rows, 0, kInfinity);
  require_within("max-p", options.max_p, 1e-300, 1);
  require_within("quantiles", options.quantiles, 2, 200);
  require_within("rare-rows", options.rare_rows, 0, kInfinity);
  if (options.specials.size() > 100) throw UsageError(Text::tr("There can be at most 100 special values."));
}

AutomaticBins automatic_bins(const Column& column, const Tally& train, const BinningOptions& options,
                             const std::optional<std::vector<double>>& candidates) {
  check_options(options);
  if (candidates && candidates->size() > kMostCandidates) {
    throw UsageError(Text::tr("There can be at most %1 candidate cuts.").with(kMostCandidates));
  }
  return column.is_category() ? bin_levels(column, train, options) : bin_numbers(column, train, options, candidates);
}

}  // namespace scorewright
