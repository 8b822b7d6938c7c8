#include "core/data/profile.h"

#include <algorithm>
#include <cmath>

#include "core/base/strings.h"
#include "core/stats/few_values.h"
#include "core/stats/sorting.h"

namespace scorewright {
namespace {

constexpr std::size_t kTopLevels = 20;
constexpr double kBars = 30;
/// In fewer rows than this, all-different values are no sign of an identifier.
constexpr std::size_t kRowsToJudgeIdentifier = 50;

struct Frequency {
  double value = 0;
  double count = 0;
};

std::vector<Frequency> frequencies(const Column& column, std::span<const double> weights) {
  std::vector<Frequency> result;
  if (column.is_category()) {
    for (std::size_t code = 0; code < column.levels().size(); ++code) {
      result.push_back({.value = static_cast<double>(code)});
    }
    for (std::size_t row = 0; row < column.size(); ++row) {
      const LevelCode code = column.codes()[row];
      if (code != kMissingLevel) result[code].count += weights.empty() ? 1 : weights[row];
    }
  } else if (const auto few = count_few_values(
                 column.size(), [values = column.values()](std::size_t row) { return values[row]; },
                 [&](std::size_t row, auto& counts) { counts[0] += weights.empty() ? 1 : weights[row]; })) {
    for (const auto& [value, counts] : *few) {
      if (!is_missing(value)) result.push_back({.value = value, .count = counts[0]});
    }
  } else {
    std::vector<double> sorted(column.size());
    const auto copied = std::ranges::copy_if(column.values(), sorted.begin(), [](double x) { return !is_missing(x); });
    sorted.erase(copied.out, sorted.end());
    sort_numbers(sorted);
    result.reserve(sorted.size());
    for (const double value : sorted) {
      if (result.empty() || result.back().value != value) result.push_back({.value = value});
      result.back().count += weights.empty() ? 1 : 0;
    }
    for (std::size_t row = 0; row < weights.size(); ++row) {
      if (column.missing_at(row)) continue;
      std::ranges::lower_bound(result, column.values()[row], {}, &Frequency::value)->count += weights[row];
    }
  }
  std::erase_if(result, [](const Frequency& entry) { return entry.count == 0; });
  return result;
}

double quantile(const std::vector<Frequency>& values, double weight) {
  double seen = 0;
  return std::find_if(values.begin(), values.end() - 1,
                      [&](const Frequency& entry) { return (seen += entry.count) >= weight; })
      ->value;
}

bool all_whole(const std::vector<Frequency>& values) {
  return std::ranges::all_of(values, [](const Frequency& entry) { return entry.value == std::floor(entry.value); });
}

void add_histogram(const std::vector<Frequency>& values, NumberSummary& summary) {
  const double spread = summary.upper_quartile - summary.lower_quartile;
  const double reach = spread > 0 ? 3 * spread : kInfinity;
  const auto first = std::ranges::lower_bound(values, summary.lower_quartile - reach, {}, &Frequency::value);
  const auto last = std::ranges::upper_bound(values, summary.upper_quartile + reach, {}, &Frequency::value);
  const double span = std::prev(last)->value - first->value;
  const bool whole = all_whole(values);
  summary.histogram_from = whole ? first->value - 0.5 : first->value;
  summary.bar_width = whole ? std::ceil((span + 1) / kBars) : span > 0 ? span / kBars : 1;
  for (auto entry = values.begin(); entry != values.end(); ++entry) {
    if (entry < first || entry >= last) {
      summary.outliers += entry->count;
      continue;
    }
    const auto bar =
        static_cast<std::size_t>(std::fmin((entry->value - summary.histogram_from) / summary.bar_width, kBars - 1));
    if (bar >= summary.bars.size()) summary.bars.resize(bar + 1);
    summary.bars[bar] += entry->count;
  }
}

NumberSummary summarise(const std::vector<Frequency>& values, double count) {
  NumberSummary summary{.minimum = values.front().value,
                        .lower_quartile = quantile(values, count / 4),
                        .median = quantile(values, count / 2),
                        .upper_quartile = quantile(values, count * 3 / 4),
                        .maximum = values.back().value};
  double shift = 0;
  for (const auto& [value, weight] : values) shift += weight * (value - summary.median);
  summary.mean = summary.median + shift / count;
  double squares = 0;
  for (const auto& [value, weight] : values) squares += weight * (value - summary.mean) * (value - summary.mean);
  if (count > 1) summary.sd = std::sqrt(squares / (count - 1));
  add_histogram(values, summary);
  return summary;
}

bool named_like_identifier(const std::string& name) {
  const std::string key = folded(name);
  return key == "id" || key.ends_with("_id") || key.ends_with(" id") || key.starts_with("id_") ||
         name.ends_with("Id") || (name.ends_with("ID") && name.size() > 2 && name[name.size() - 3] >= 'a');
}

bool is_identifier(const Column& column, const std::vector<Frequency>& values, std::size_t filled) {
  const double uniqueness = static_cast<double>(values.size()) / static_cast<double>(filled);
  if (uniqueness < 0.2 || (!column.is_category() && !all_whole(values))) return false;
  if (named_like_identifier(column.name()) && values.size() > kTopLevels) return true;
  if (filled < kRowsToJudgeIdentifier) return false;
  if (column.is_category()) return uniqueness > 0.9;
  return values.size() == filled && values.back().value - values.front().value < 2 * static_cast<double>(filled);
}

}  // namespace

ColumnProfile profile(const Column& column, std::span<const double> weights) {
  ColumnProfile result{.name = column.name(), .label = column.label(), .type = column.type()};
  std::vector<Frequency> values = frequencies(column, weights);
  result.distinct = values.size();
  for (const Frequency& entry : values) result.count += entry.count;
  std::size_t filled = weights.empty() ? static_cast<std::size_t>(result.count) : column.size();
  result.missing = static_cast<double>(column.size() - filled);
  for (std::size_t row = 0; row < weights.size(); ++row) {
    if (!column.missing_at(row)) continue;
    result.missing += weights[row];
    --filled;
  }
  if (values.empty()) {
    result.set_aside = Text::tr("Empty: it has no values");
    return result;
  }
  if (!column.is_category()) result.numbers = summarise(values, result.count);
  if (column.type() == ColumnType::Date) {
    result.set_aside = Text::tr("A date: future loans will lie outside its range");
  } else if (is_identifier(column, values, filled)) {
    result.set_aside = Text::tr("An identifier: nearly every row has a value of its own");
    return result;
  } else if (values.size() == 1 && result.missing == 0) {
    result.set_aside = Text::tr("Constant: every row has the same value");
  }
  if (column.is_category() || (column.type() == ColumnType::Number && values.size() <= kTopLevels)) {
    std::ranges::stable_sort(values, std::greater(), &Frequency::count);
    values.resize(std::min(values.size(), kTopLevels));
    for (const auto& [value, count] : values) {
      result.top_levels.push_back(
          {.level = column.is_category() ? column.levels()[static_cast<std::size_t>(value)] : exact_text(value),
           .count = count});
    }
  }
  return result;
}

}  // namespace scorewright
