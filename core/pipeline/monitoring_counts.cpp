#include "core/pipeline/monitoring_counts.h"

#include <algorithm>
#include <map>

#include "core/base/dates.h"
#include "core/base/error.h"
#include "core/data/periods.h"

namespace scorewright {
namespace {

/// The query writes a month as 202403.
Periods periods_in(const Column& column, std::vector<Text>& warnings) {
  std::vector<double> days(column.size(), kMissing);
  for (std::size_t row = 0; row < days.size(); ++row) {
    if (column.missing_at(row)) continue;
    const double code = parse_number(column.text_at(row)).value_or(0);
    const bool month = code >= 190'001 && code <= 299'912 && code == std::floor(code);
    const auto day =
        month ? days_from_civil({.year = static_cast<int>(code) / 100, .month = static_cast<int>(code) % 100})
              : std::nullopt;
    if (!day && column.levels().size() == 1) return groups_of(column);
    if (!day) return periods_by(column, warnings);
    days[row] = *day;
  }
  return periods_of(Column::numbers(column.name(), days, ColumnType::Date));
}

struct Counter {
  Slice slice;
  std::map<double, std::pair<Counts, Counts>> by_score;

  void add_score(double score, Counts decided, Counts everyone) {
    by_score[score].first += decided;
    by_score[score].second += everyone;
  }

  Slice finish() {
    for (const auto& [score, counts] : by_score) {
      if (counts.first.total() > 0) slice.scores.append(score, counts.first);
      if (counts.second.total() > 0) slice.population.append(score, counts.second);
    }
    return slice;
  }
};

void require_same_totals(const PointsCard& card, const Slice& all) {
  const double loans = all.population.total().total();
  for (std::size_t c = 0; c < card.characteristics.size(); ++c) {
    const double counted = sum(all.population_bins[c]).total();
    if (loans > 0 && std::abs(counted - loans) <= 1e-6 * loans) continue;
    throw InputError(
        Text::tr("The counts have %1 loans by score, but %2 by the bins of \"%3\". They are incomplete, or come from "
                 "another model's query.")
            .with(Text::number(loans, kCount), Text::number(counted, kCount), card.characteristics[c].name));
  }
}

}  // namespace

bool is_monitoring_table(const Table& table) {
  return std::ranges::all_of(std::array{"period", "variable", "bin", "score", "loans", "defaults"},
                             [&](const char* name) { return table.find(name) != nullptr; });
}

void read_monitoring_counts(const PointsCard& card, const Table& table, Evidence& evidence) {
  const auto numbers = [&](const char* name) { return table.column(name, ColumnType::Number).values(); };
  const Periods periods = periods_in(table.column("period"), evidence.warnings);
  Counter blank;
  std::vector<std::string> names;
  for (const Characteristic& characteristic : card.characteristics) {
    names.push_back(characteristic.name);
    blank.slice.bins.emplace_back(characteristic.woe.size());
  }
  blank.slice.population_bins = blank.slice.bins;
  // The last counter holds the totals over all periods.
  std::vector<Counter> counters(periods.names.size() + 1, blank);
  const Column& variables = table.column("variable");
  const auto scores = numbers("score");
  const auto bins = numbers("bin");
  const auto loans = numbers("loans");
  const auto defaults = numbers("defaults");
  const auto undecided = table.find("undecided") != nullptr ? numbers("undecided") : std::span<const double>();
  for (std::size_t row = 0; row < table.rows(); ++row) {
    const Counts everyone{.goods = loans[row] - defaults[row], .bads = defaults[row]};
    const double goods = everyone.goods - (undecided.empty() ? 0 : undecided[row]);
    const double slack = 1e-9 * loans[row];
    const Counts decided{.goods = goods > slack ? goods : 0, .bads = everyone.bads};
    const std::size_t c = find_name(variables.text_at(row), names).value_or(names.size());
    const bool known_bin =
        c < names.size() && bins[row] >= 1 && bins[row] <= static_cast<double>(blank.slice.bins[c].size());
    if (!(goods >= -slack && everyone.bads >= 0 && goods <= everyone.goods) ||
        (variables.missing_at(row) ? is_missing(scores[row]) : !known_bin)) {
      throw InputError(
          Text::tr("Row %1 of the counts has no score or bin of this model, or impossible numbers of loans.")
              .with(row + 1));
    }
    for (const std::size_t index : {std::size_t{periods.of_row[row]}, counters.size() - 1}) {
      if (index >= counters.size()) continue;
      if (known_bin) {
        counters[index].slice.bins[c][static_cast<std::size_t>(bins[row]) - 1] += decided;
        counters[index].slice.population_bins[c][static_cast<std::size_t>(bins[row]) - 1] += everyone;
      } else {
        counters[index].add_score(scores[row], decided, everyone);
      }
    }
  }
  evidence.all = counters.back().finish();
  require_same_totals(card, evidence.all);
  if (const double open = evidence.all.population.total().total() - evidence.all.scores.total().total();
      open > 1e-6 * evidence.all.population.total().total()) {
    evidence.warnings.push_back(Text::tr("Loans that count as neither good nor bad: %1. Their outcome is missing, "
                                         "indeterminate, or a label that the development data did not have.")
                                    .with(Text::number(open, kCount)));
  }
  for (std::size_t p = 0; p < periods.names.size() && periods.names.size() > 1; ++p) {
    evidence.periods.push_back(counters[p].finish());
    evidence.periods.back().name = periods.names[p];
  }
}

}  // namespace scorewright
