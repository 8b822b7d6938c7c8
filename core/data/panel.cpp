#include "core/data/panel.h"

#include <algorithm>
#include <numeric>

#include "core/base/dates.h"
#include "core/base/error.h"

namespace scorewright {

Panel Panel::of_single_rows(std::size_t rows) {
  Panel panel{.rows = std::vector<RowIndex>(rows), .starts = std::vector<std::size_t>(rows + 1)};
  std::iota(panel.rows.begin(), panel.rows.end(), 0);
  std::iota(panel.starts.begin(), panel.starts.end(), 0);
  return panel;
}

Panel panel_of(const Column& id, std::span<const double> times, Gaps gaps) {
  struct Entry {
    double loan;
    double time;
    RowIndex row;
    bool operator<(const Entry& other) const {
      return std::tie(loan, time, row) < std::tie(other.loan, other.time, other.row);
    }
  };
  std::vector<Entry> entries(id.size());
  for (RowIndex row = 0; row < entries.size(); ++row) {
    if (id.missing_at(row)) throw InputError(Text::tr("Row %1 has no value in \"%2\".").with(row + 1, id.name()));
    entries[row] = {.loan = id.is_category() ? id.codes()[row] : id.values()[row],
                    .time = times.empty() ? row : times[row],
                    .row = row};
  }
  if (!std::is_sorted(entries.begin(), entries.end())) std::sort(entries.begin(), entries.end());
  Panel panel{.rows = std::vector<RowIndex>(entries.size())};
  for (std::size_t i = 0; i < entries.size(); ++i) {
    panel.rows[i] = entries[i].row;
    if (i == 0 || entries[i].loan != entries[i - 1].loan) {
      panel.starts.push_back(i);
      continue;
    }
    const double step = entries[i].time - entries[i - 1].time;
    if (step == 0) {
      throw InputError(Text::tr("Rows %1 and %2 are of the same loan at the same time. Remove one of them.")
                           .with(entries[i - 1].row + 1, entries[i].row + 1));
    }
    if (step > 1 && gaps == Gaps::Refused) {
      throw InputError(Text::tr("A loan has missing months between rows %1 and %2. Add them, or leave that loan out.")
                           .with(entries[i - 1].row + 1, entries[i].row + 1));
    }
  }
  panel.starts.push_back(entries.size());
  return panel;
}

std::vector<double> month_numbers(const Column& column) {
  if (column.is_category()) {
    throw InputError(Text::tr("\"%1\" must hold dates, or months such as 202401.").with(column.name()));
  }
  std::vector<double> months(column.values().begin(), column.values().end());
  const bool spelt = std::ranges::all_of(months, [](double month) {
    return month > 190'000 && month < 220'000 && std::fmod(month, 100) >= 1 && std::fmod(month, 100) <= 12;
  });
  for (std::size_t row = 0; row < months.size(); ++row) {
    double& month = months[row];
    if (month != std::floor(month) || month > 1e6) {
      throw InputError(Text::tr("Row %1 has no month in \"%2\".").with(row + 1, column.name()));
    }
    if (column.type() == ColumnType::Date) {
      const CivilDate date = civil_from_days(month);
      month = 12 * date.year + date.month;
    } else if (spelt) {
      month = 12 * std::floor(month / 100) + std::fmod(month, 100);
    }
  }
  return months;
}

void require_debt_at_default(std::span<const double> balances, RowIndex row) {
  if (balances[row] != 0) return;
  throw InputError(
      Text::tr("Row %1 is a default with no balance. Give the debt at default, before any write-off.").with(row + 1));
}

}  // namespace scorewright
