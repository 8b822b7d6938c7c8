#include <algorithm>
#include <set>

#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/methods/calibration/grades.h"

namespace scorewright {
namespace {

Text shown(double pd) { return Text::tr("%1%").with(Text::number(std::round(pd * 1e12) / 1e10, kExact)); }

const Column* column_among(const Table& table, std::initializer_list<const char*> spellings) {
  for (const std::string_view spelling : spellings) {
    for (const Column& column : table.columns()) {
      std::string name = folded(column.name());
      std::erase_if(name, [](char c) { return std::string_view(" _-,.()%").find(c) != std::string_view::npos; });
      if (name == spelling) return &column;
    }
  }
  return nullptr;
}

void check_neighbours(const BankGrade& better, const BankGrade& worse) {
  if (!(worse.pd > better.pd)) {
    throw InputError(Text::tr("The PDs are out of order: grade \"%1\" has %2, which is not above the %3 of \"%4\".")
                         .with(worse.name, shown(worse.pd), shown(better.pd), better.name));
  }
  if (worse.pd_from == better.pd_to) return;
  throw InputError(
      (worse.pd_from > better.pd_to
           ? Text::tr("There is a gap between grades \"%1\" and \"%2\": one ends at %3, and the next begins at %4.")
           : Text::tr("Grades \"%1\" and \"%2\" overlap: one ends at %3, and the next begins at %4."))
          .with(better.name, worse.name, shown(better.pd_to), shown(worse.pd_from)));
}

}  // namespace

void check_bank_scale(std::span<const BankGrade> scale) {
  if (scale.empty() || scale.size() > kMostGrades) {
    throw InputError(Text::tr("A master scale needs from 1 to %1 grades.").with(kMostGrades));
  }
  std::set<std::string> names;
  for (std::size_t g = 0; g < scale.size(); ++g) {
    const auto& [name, from, to, pd] = scale[g];
    if (trimmed(name).empty()) throw InputError(Text::tr("Grade %1 of the master scale has no name.").with(g + 1));
    if (!names.insert(folded(name)).second) throw InputError(Text::tr("Two grades are named \"%1\".").with(name));
    if (!(from >= 0 && to <= 1 && (from < to || from == 1) && pd >= 0)) {
      throw InputError(
          Text::tr("Grade \"%1\" needs a PD, and a lower bound below its upper one, all from 0% to 100%.").with(name));
    }
    if (g > 0) check_neighbours(scale[g - 1], scale[g]);
    if (pd < from || pd > to) {
      throw InputError(Text::tr("The PD of grade \"%1\" is %2, outside its bounds of %3 and %4.")
                           .with(name, shown(pd), shown(from), shown(to)));
    }
  }
  if (scale.front().pd_from > 0) {
    throw InputError(Text::tr("There is a gap before grade \"%1\": PDs under %2 have no grade. Let it begin at 0%.")
                         .with(scale.front().name, shown(scale.front().pd_from)));
  }
  if (scale.back().pd_to < 1) {
    throw InputError(Text::tr("There is a gap after grade \"%1\": PDs from %2 have no grade. Let it end at 100%.")
                         .with(scale.back().name, shown(scale.back().pd_to)));
  }
}

std::vector<BankGrade> bank_scale_from(const Table& table) {
  std::array columns{
      column_among(table, {"grade", "name", "rating", "class"}),
      column_among(table, {"pdfrom", "from", "pdlow", "low", "lower", "lowerbound", "pdmin", "minpd", "min"}),
      column_among(table, {"pdto", "pdunder", "to", "pdhigh", "high", "upper", "upperbound", "pdmax", "maxpd", "max"}),
      column_among(table, {"pd", "gradepd", "midpd", "pdmid", "meanpd"})};
  if (contains(columns, nullptr) && table.columns().size() == columns.size()) {
    for (std::size_t i = 0; i < columns.size(); ++i) columns.at(i) = &table.columns()[i];
  }
  if (contains(columns, nullptr)) {
    throw InputError(Text::tr("A master scale needs the columns grade, pd_from, pd_to and pd. This table has %1.")
                         .with(Text::names(table.names())));
  }
  const auto numbers = [&](std::size_t i) { return table.column(columns.at(i)->name(), ColumnType::Number).values(); };
  const bool percentages = contains(numbers(2), 100.0);
  const auto share = [&](std::size_t i, std::size_t row) {
    const double value = numbers(i)[row];
    // Moving the decimal point keeps 0.07% the same double as a typed 0.0007, which a division does not.
    return percentages ? parse_number(exact_text(value) + "e-2").value_or(value / 100) : value;
  };
  std::vector<BankGrade> scale(table.rows());
  for (std::size_t row = 0; row < scale.size(); ++row) {
    scale[row] = {
        .name = columns[0]->text_at(row), .pd_from = share(1, row), .pd_to = share(2, row), .pd = share(3, row)};
  }
  if (!scale.empty() && scale.front().pd_to > scale.back().pd_to) std::ranges::reverse(scale);
  check_bank_scale(scale);
  return scale;
}

}  // namespace scorewright
