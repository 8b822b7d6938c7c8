#include <set>

#include "core/analyses/catalogue.h"
#include "core/base/error.h"
#include "core/data/periods.h"
#include "core/describe/fields.h"
#include "core/describe/validation.h"
#include "core/options/project_settings.h"

namespace scorewright {
namespace {

Result run_migration(const Table& table, const Arguments& arguments, const Job& /*job*/) {
  const Column& from = table.column(arguments.text("from"));
  const Column& to = table.column(arguments.text("to"));
  Result result;
  std::vector<std::string> grades = arguments.list("grades");
  if (grades.empty()) {
    grades = groups_of(from).names;
    if (from.is_category()) {
      result.warnings.push_back(
          Text::tr("The grades are taken in this order, best first: %1. Otherwise list them (--grades).")
              .with(Text::names(grades, 30)));
    }
  }
  if (grades.size() < 2 || grades.size() > kMostGrades ||
      std::set(grades.begin(), grades.end()).size() < grades.size()) {
    throw UsageError(Text::tr("--grades must be from 2 to %1 different grades.").with(kMostGrades));
  }
  Migration migration = migration_among(grades);
  const std::vector<double> weights = read_weights(table, arguments.text("weight"));
  std::size_t ungraded = 0;
  double loans = 0;
  for (RowIndex row = 0; row < table.rows(); ++row) {
    if (from.missing_at(row)) {
      ++ungraded;
      continue;
    }
    const double weight = weights.empty() ? 1 : weights[row];
    migration.add(migration.start_of(from, row), to.missing_at(row) ? "(none)" : to.text_at(row), weight);
    loans += weight;
  }
  if (ungraded > 0) {
    result.warnings.push_back(
        Text::tr("Rows left out because they have no value in %1: %2.").with(from.name(), ungraded));
  }
  if (!arguments.has("grades") && !migration.exits.empty()) {
    result.warnings.push_back(
        Text::tr("Nobody starts in these, so they count as exits: %1. If one is a grade, list the grades (--grades).")
            .with(Text::names(migration.exits)));
  }
  result.add(field::count(), loans);
  result.append(migration_result(migration));
  return result;
}

}  // namespace

Analysis migration_analysis() {
  using Kind = Parameter::Kind;
  return {.name = "migration",
          .title = Text::tr("Migration"),
          .description = Text::tr("The matrix of moves between grades, with the ECB's bandwidths and tests."),
          .parameters = {{.name = "from",
                          .kind = Kind::Column,
                          .title = Text::tr("At the start"),
                          .help = Text::tr("Each borrower's first grade."),
                          .required = true},
                         {.name = "to",
                          .kind = Kind::Column,
                          .title = Text::tr("At the end"),
                          .help = Text::tr("The later grade. Any other value is an exit, such as default."),
                          .required = true},
                         {.name = "grades",
                          .kind = Kind::Words,
                          .title = Text::tr("Grades"),
                          .help = Text::tr("The grades, best first. By default, the first grades in rising order.")},
                         weight_parameter()},
          .compute = run_migration};
}

}  // namespace scorewright
