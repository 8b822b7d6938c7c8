#include "core/data/periods.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include <fmt/format.h>

#include "core/base/dates.h"
#include "core/base/error.h"
#include "core/base/strings.h"

namespace scorewright {

Periods periods_of(const Column& dates) {
  constexpr std::size_t kMostPeriods = 24;
  std::vector<int> months(dates.size(), -1);
  std::set<int> present;
  for (std::size_t row = 0; row < dates.size(); ++row) {
    if (dates.missing_at(row)) continue;
    const CivilDate date = civil_from_days(dates.values()[row]);
    months[row] = date.year * 12 + date.month - 1;
    present.insert(months[row]);
  }
  int length = 1;
  std::map<int, std::uint16_t> index;
  for (const int candidate : {1, 3, 12}) {
    length = candidate;
    index.clear();
    for (const int month : present) index.try_emplace(month / length, static_cast<std::uint16_t>(index.size()));
    if (index.size() <= kMostPeriods) break;
  }
  Periods periods;
  for (const auto& [period, position] : index) {
    const int year = period * length / 12;
    periods.names.push_back(length == 12  ? fmt::format("{}", year)
                            : length == 3 ? fmt::format("{}-Q{}", year, period % 4 + 1)
                                          : fmt::format("{}-{:02}", year, period % 12 + 1));
  }
  periods.of_row.reserve(months.size());
  for (const int month : months) periods.of_row.push_back(month < 0 ? Periods::kUndated : index[month / length]);
  return periods;
}

Periods groups_of(const Column& column) {
  constexpr std::size_t kMostGroups = 200;
  if (column.type() == ColumnType::Date) return periods_of(column);
  // A category's codes are in the order of its levels.
  const auto key_at = [&](std::size_t row) {
    return column.is_category() ? column.codes()[row] : column.values()[row];
  };
  std::map<double, std::size_t> index;
  for (std::size_t row = 0; row < column.size(); ++row) {
    if (!column.missing_at(row)) index.try_emplace(key_at(row), row);
    if (index.size() > kMostGroups) {
      throw InputError(Text::tr("\"%1\" has over %2 values, too many for periods, segments or grades.")
                           .with(column.name(), kMostGroups));
    }
  }
  Periods groups{.of_row = std::vector(column.size(), Periods::kUndated)};
  for (auto& [key, place] : index) groups.names.push_back(column.text_at(std::exchange(place, groups.names.size())));
  for (std::size_t row = 0; row < column.size(); ++row) {
    if (!column.missing_at(row)) groups.of_row[row] = static_cast<std::uint16_t>(index.at(key_at(row)));
  }
  return groups;
}

namespace {

/// The sort key of a period's name: its year, then any month that it names in English, then its other numbers.
std::vector<double> calendar_place(const std::string& name) {
  const std::string text = folded(name);
  std::vector<double> place;
  for (double month = 1;
       const char* word : {"jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"}) {
    if (text.find(word) != std::string::npos) place.push_back(month);
    ++month;
  }
  for (std::size_t at = 0, end = 0; at < text.size(); at = end + 1) {
    end = std::min(text.find_first_not_of("0123456789", at), text.size());
    if (end > at) {
      place.insert(end - at == 4 ? place.begin() : place.end(), parse_number(text.substr(at, end - at)).value_or(0));
    }
  }
  return place;
}

}  // namespace

Periods periods_by(const Column& column, std::vector<Text>& warnings) {
  Periods periods = groups_of(column);
  if (const auto undated = std::ranges::count(periods.of_row, Periods::kUndated); undated > 0) {
    warnings.push_back(Text::tr("Rows in no period, since they have no value in %1: %2.").with(column.name(), undated));
  }
  if (!column.is_category()) return periods;
  const std::vector<std::string> alphabetical = periods.names;
  std::ranges::stable_sort(periods.names, {}, calendar_place);
  std::vector<std::uint16_t> moved(alphabetical.size());
  for (std::size_t i = 0; i < moved.size(); ++i) {
    moved[i] = static_cast<std::uint16_t>(std::ranges::find(periods.names, alphabetical[i]) - periods.names.begin());
  }
  for (std::uint16_t& period : periods.of_row) period = period == Periods::kUndated ? period : moved[period];
  if (std::ranges::any_of(periods.names, [](const std::string& name) {
        return calendar_place(name).empty() || calendar_place(name)[0] < 1900;
      })) {
    warnings.push_back(Text::tr("The periods are taken in this order: %1.").with(Text::names(periods.names, 24)));
  }
  return periods;
}

}  // namespace scorewright
