#include "core/methods/validation/migration.h"

#include <algorithm>
#include <numeric>

#include "core/base/error.h"
#include "core/stats/distributions.h"

namespace scorewright {

Migration migration_among(std::vector<std::string> grades) {
  const std::size_t count = grades.size();
  return {.grades = std::move(grades), .counts = std::vector(count, std::vector<double>(count))};
}

std::size_t Migration::start_of(const Column& column, std::size_t row) const {
  const auto found = std::ranges::find(grades, column.text_at(row));
  if (found == grades.end()) {
    throw InputError(Text::tr("Row %1 has \"%2\" in \"%3\", which is none of the grades %4.")
                         .with(row + 1, column.text_at(row), column.name(), Text::names(grades, 30)));
  }
  return static_cast<std::size_t>(found - grades.begin());
}

void Migration::add(std::size_t from, const std::string& to, double weight) {
  constexpr std::size_t kMostExits = 20;
  auto column = static_cast<std::size_t>(std::ranges::find(grades, to) - grades.begin());
  if (column == grades.size()) column += static_cast<std::size_t>(std::ranges::find(exits, to) - exits.begin());
  if (column == counts[from].size()) {
    exits.push_back(to);
    if (exits.size() > kMostExits) {
      throw InputError(Text::tr("There are over %1 end states that are no grades, such as %2.")
                           .with(kMostExits, Text::names(exits, 3)));
    }
    for (std::vector<double>& row : counts) row.push_back(0);
  }
  counts[from][column] += weight;
}

double Migration::total(std::size_t from) const {
  return std::accumulate(counts[from].begin(), counts[from].end(), 0.0);
}

double Migration::bandwidth(bool downgrades) const {
  double moved = 0;
  double furthest = 0;
  for (std::size_t i = 0; i < grades.size(); ++i) {
    for (std::size_t j = downgrades ? i + 1 : 0; j < (downgrades ? grades.size() : i); ++j) {
      moved += static_cast<double>(std::max(i, j) - std::min(i, j)) * counts[i][j];
      furthest += static_cast<double>(std::max(grades.size() - 1 - i, i)) * counts[i][j];
    }
  }
  return furthest > 0 ? moved / furthest : 0;
}

double Migration::z(std::size_t from, std::size_t to) const {
  if (from == to) return kMissing;
  const double far = share(from, to);
  const double near = share(from, to > from ? to - 1 : to + 1);
  return (near - far) / std::sqrt((far * (1 - far) + near * (1 - near) + 2 * far * near) / total(from));
}

double Migration::p(std::size_t from, std::size_t to) const { return normal_cdf(z(from, to)); }

}  // namespace scorewright
