#include "core/methods/binning/binning.h"

#include <algorithm>
#include <set>
#include <utility>

#include "core/base/error.h"

namespace scorewright {
namespace {

Text range_label(Range range, ColumnType type) {
  const auto shown = [&](double value) { return Text::number(value, type == ColumnType::Date ? kDate : kExact); };
  if (range.low == -kInfinity && range.high == kInfinity) return Text::tr("all values");
  if (range.low == -kInfinity) return Text::tr("< %1").with(shown(range.high));
  if (range.high == kInfinity) return Text::tr("≥ %1").with(shown(range.low));
  return Text::tr("[%1, %2)").with(shown(range.low), shown(range.high));
}

void sort_distinct(std::vector<double>& values) {
  std::ranges::sort(values);
  values.erase(std::unique(values.begin(), values.end()), values.end());
}

void require(bool condition, const Text& problem) {
  if (!condition) throw InputError(problem);
}

}  // namespace

std::size_t Binning::ordinary_count() const {
  return static_cast<std::size_t>(std::ranges::count_if(bins, &Bin::ordinary));
}

std::vector<double> Binning::cuts() const {
  std::vector<double> result;
  for (const Bin& bin : bins) {
    if (bin.range && bin.range->high != kInfinity) result.push_back(bin.range->high);
  }
  return result;
}

std::vector<double> Binning::specials() const {
  std::vector<double> result;
  for (const Bin& bin : bins) result.insert(result.end(), bin.specials.begin(), bin.specials.end());
  std::ranges::sort(result);
  return result;
}

BinIndex Binning::missing_bin() const {
  return static_cast<BinIndex>(std::ranges::find_if(bins, &Bin::missing) - bins.begin());
}

Text Binning::label(std::size_t slot, std::size_t most_levels) const {
  return slot >= bins.size() || bins[slot].name.empty() ? contents(slot, most_levels) : Text::verbatim(bins[slot].name);
}

Text Binning::contents(std::size_t slot, std::size_t most_levels) const {
  if (slot >= bins.size()) return Text::tr("unseen");
  const Bin& bin = bins[slot];
  std::vector<Text> parts;
  if (bin.range) parts.push_back(range_label(*bin.range, type));
  if (!bin.levels.empty()) parts.push_back(Text::names(bin.levels, most_levels));
  for (const double special : bin.specials) parts.push_back(Text::tr("special %1").with(special));
  if (bin.missing) parts.push_back(Text::tr("missing"));
  return parts.size() == 1 ? parts.front() : Text::list(std::move(parts), " + ");
}

Binning binning_from_cuts(std::vector<double> cuts, std::vector<double> specials, ColumnType type) {
  sort_distinct(cuts);
  sort_distinct(specials);
  cuts.push_back(kInfinity);
  Binning binning{.type = type};
  double low = -kInfinity;
  for (const double high : cuts) {
    binning.bins.push_back({.range = Range{.low = std::exchange(low, high), .high = high}});
  }
  for (const double special : specials) binning.bins.push_back({.specials = {special}});
  binning.bins.push_back({.missing = true});
  check_binning(binning);
  return binning;
}

void check_binning(const Binning& binning) {
  const auto& bins = binning.bins;
  require(bins.size() <= kMostBins, Text::tr("There are %1 bins, and the limit is %2.").with(bins.size(), kMostBins));
  require(std::ranges::count_if(bins, &Bin::missing) == 1, Text::tr("Exactly one bin must take missing values."));
  require(std::ranges::is_partitioned(bins, &Bin::ordinary) && std::ranges::none_of(bins, &Bin::empty),
          Text::tr("Ordinary bins must come first, and no bin may be empty."));
  require(std::ranges::count_if(bins, &Bin::takes_unseen) == (binning.unseen == UnseenRule::ChosenBin ? 1 : 0),
          Text::tr("The rule for unseen values does not match the bins."));
  const bool categories = binning.type == ColumnType::Category;
  const Text disorder = Text::tr("The ranges of the bins must ascend, with no gap or overlap.");
  double reached = -kInfinity;
  std::set<std::string_view> levels;
  std::set<double> specials;
  for (const Bin& bin : bins) {
    require(categories ? !bin.range && bin.specials.empty() : bin.levels.empty(),
            Text::tr("The bins do not suit the variable's type."));
    if (bin.range) {
      const Range range = bin.range.value_or(Range());
      require(range.low == reached && range.low < range.high, disorder);
      reached = range.high;
    }
    for (const std::string& level : bin.levels) {
      if (level.empty() || !levels.insert(level).second) {
        throw InputError(Text::tr("\"%1\" is in more than one bin.").with(level));
      }
    }
    for (const double special : bin.specials) {
      require(std::isfinite(special) && specials.insert(special).second,
              Text::tr("\"%1\" is in more than one bin.").with(special));
    }
    require(std::abs(bin.woe_override.value_or(WoeOverride()).woe) <= 20,
            Text::tr("A WoE must lie between -20 and 20."));
  }
  require(std::isinf(reached), disorder);
  require(specials.size() <= kMostSpecials,
          Text::tr("A variable can have at most %1 special values.").with(kMostSpecials));
}

BinLookup::BinLookup(const Binning& binning)
    : categories_(binning.type == ColumnType::Category),
      numbers_{.cuts = binning.cuts(), .if_missing = binning.missing_bin()},
      unseen_(binning.unseen_slot()) {
  for (BinIndex i = 0; i < unseen_; ++i) {
    for (const double special : binning.bins[i].specials) numbers_.exceptions.emplace_back(special, i);
    for (const std::string& level : binning.bins[i].levels) levels_.emplace(level, i);
  }
  // With no ranges, every ordinary number is unseen.
  if (binning.ordinary_count() == 0) numbers_.cuts.assign(unseen_, -kInfinity);
}

BinIndex BinLookup::of_level(const std::string& level) const {
  if (level.empty()) return numbers_.if_missing;
  const auto found = levels_.find(level);
  return found == levels_.end() ? unseen_ : found->second;
}

template <class RowAt>
std::vector<BinIndex> BinLookup::assign_rows(const Column& column, std::size_t count, RowAt row_at) const {
  if (column.is_category() != categories_) {
    throw InputError(
        (categories_
             ? Text::tr("\"%1\" was binned as categories, but now holds numbers. Set its type (--categories), or reset "
                        "its bins.")
             : Text::tr(
                   "\"%1\" was binned as numbers, but now holds text. Set its type (--numbers), or reset its bins."))
            .with(column.name()));
  }
  std::vector<BinIndex> bins(count);
  if (!categories_) {
    const auto values = column.values();
    TileColumn tile{};
    std::array<BinIndex, kTileRows> found{};
    for (std::size_t first = 0; first < count; first += kTileRows) {
      const std::size_t rows = std::min(kTileRows, count - first);
      for (std::size_t i = 0; i < rows; ++i) tile[i] = values[row_at(first + i)];
      code_values(numbers_, tile, found.data());
      std::copy_n(found.begin(), rows, &bins[first]);
    }
    return bins;
  }
  std::vector<BinIndex> of_code(column.levels().size());
  std::ranges::transform(column.levels(), of_code.begin(), [&](const std::string& level) { return of_level(level); });
  const auto codes = column.codes();
  for (std::size_t i = 0; i < count; ++i) {
    bins[i] = codes[row_at(i)] == kMissingLevel ? numbers_.if_missing : of_code[codes[row_at(i)]];
  }
  return bins;
}

std::vector<BinIndex> BinLookup::assign(const Column& column) const {
  return assign_rows(column, column.size(), [](std::size_t i) { return i; });
}

std::vector<BinIndex> BinLookup::assign(const Column& column, std::span<const RowIndex> rows) const {
  return assign_rows(column, rows.size(), [rows](std::size_t i) { return rows[i]; });
}

}  // namespace scorewright
