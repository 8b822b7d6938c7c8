#include "core/data/periods.h"

#include <map>
#include <set>
#include <utility>

#include <fmt/format.h>

#include "core/base/dates.h"
#include "core/base/error.h"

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

}  // namespace scorewright
