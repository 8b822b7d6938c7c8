#include "core/workflows/compare.h"

#include <algorithm>
#include <numeric>

#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/describe/fields.h"
#include "core/methods/validation/discrimination.h"
#include "core/model/scorer.h"
#include "core/pipeline/new_data.h"

namespace scorewright {
namespace {

Field before_of(const Field& field) {
  return field.named(field.key + "_before", Text::tr("%1, before").with(field.title));
}
Field after_of(const Field& field) {
  return field.named(field.key + "_after", Text::tr("%1, after").with(field.title));
}
Field change_field() { return field::text("change", Text::tr("Change")); }

/// A bin or a grade, by what identifies it, with the figures to compare.
struct Entry {
  Text name;
  Text identity;
  std::vector<double> figures;
};

/// Adds a row for each entry that was added, removed or changed. Each row begins with `lead`.
void add_changes(ResultTable& table, const std::vector<Cell>& lead, const std::vector<Entry>& before,
                 const std::vector<Entry>& after) {
  const auto add = [&](const Entry* old, const Entry* now, const Text& change) {
    const Entry& either = old != nullptr ? *old : *now;
    std::vector<Cell> cells = lead;
    cells.insert(cells.end(), {either.name, change});
    for (std::size_t i = 0; i < either.figures.size(); ++i) {
      cells.insert(cells.end(),
                   {old != nullptr ? old->figures[i] : kMissing, now != nullptr ? now->figures[i] : kMissing});
    }
    table.add(std::move(cells));
  };
  const auto equal = [](double a, double b) { return a == b || (is_missing(a) && is_missing(b)); };
  for (const Entry& old : before) {
    const auto now = std::ranges::find(after, old.identity, &Entry::identity);
    if (now == after.end()) {
      add(&old, nullptr, Text::tr("removed"));
    } else if (!std::ranges::equal(old.figures, now->figures, equal)) {
      add(&old, &*now, Text::tr("changed"));
    }
  }
  for (const Entry& now : after) {
    if (std::ranges::find(before, now.identity, &Entry::identity) == before.end()) {
      add(nullptr, &now, Text::tr("added"));
    }
  }
}

const Characteristic* characteristic_of(const RatingSystem& system, const std::string& name) {
  const auto found = std::ranges::find(system.card().characteristics, name, &Characteristic::name);
  return found == system.card().characteristics.end() ? nullptr : &*found;
}

std::vector<Entry> bins_of(const Characteristic* characteristic) {
  if (characteristic == nullptr) return {};
  if (const auto raw = characteristic->raw) {
    const Text rule = Text::tr("%1 + %2 × value, or %3 for a missing one").with(raw->base, raw->per_unit, raw->fill);
    return {{.name = rule, .identity = rule, .figures = {kMissing}}};
  }
  const Binning& binning = characteristic->binning;
  std::vector<Entry> entries;
  entries.reserve(binning.bins.size() + 1);
  for (std::size_t slot = 0; slot < binning.bins.size() + (binning.can_meet_unseen() ? 1 : 0); ++slot) {
    entries.push_back({.name = binning.label(slot),
                       .identity = binning.contents(slot, SIZE_MAX),
                       .figures = {characteristic->points[slot]}});
  }
  return entries;
}

std::vector<Entry> grades_of(const Rating& rating) {
  std::vector<Entry> entries;
  entries.reserve(rating.grades.size());
  for (const Grade& grade : rating.grades) {
    const Text name = Text::verbatim(grade.name);
    entries.push_back({.name = name,
                       .identity = name,
                       .figures = {std::isfinite(grade.score_from) ? grade.score_from : kMissing, grade.pd}});
  }
  return entries;
}

void add_variables(const RatingSystem& before, const RatingSystem& after, Result& result) {
  const Field points = field::points(std::max(before.card().decimals, after.card().decimals));
  ResultTable variables{
      .key = "variables", .title = Text::tr("Variables"), .columns = {field::variable(), change_field()}};
  ResultTable bins{.key = "bins",
                   .title = Text::tr("Bins and points"),
                   .columns = {field::variable(), field::bin(), change_field(), before_of(points), after_of(points)},
                   .grouped = true};
  std::vector<std::string> names;
  for (const RatingSystem* system : {&before, &after}) {
    for (const Characteristic& characteristic : system->card().characteristics) {
      if (!contains(names, characteristic.name)) names.push_back(characteristic.name);
    }
  }
  for (const std::string& name : names) {
    const std::vector<Entry> old = bins_of(characteristic_of(before, name));
    const std::vector<Entry> now = bins_of(characteristic_of(after, name));
    const std::size_t rows = bins.rows.size();
    add_changes(bins, {name}, old, now);
    if (bins.rows.size() == rows) continue;
    variables.add({name, old.empty()   ? Text::tr("added")
                         : now.empty() ? Text::tr("removed")
                         : std::ranges::equal(old, now, {}, &Entry::identity, &Entry::identity)
                             ? Text::tr("other points")
                             : Text::tr("other bins")});
  }
  for (const FrozenDerivation& old : before.derivations) {
    const auto now = std::ranges::find(after.derivations, old.definition.name,
                                       [](const FrozenDerivation& other) { return other.definition.name; });
    if (now != after.derivations.end() && *now != old) {
      variables.add({old.definition.name, Text::tr("derived in another way")});
    }
  }
  result.tables = {variables, bins};
}

struct ScoredTable {
  Table table;
  std::vector<double> scores;
};

void add_policies(const Policy& before, const Policy& after, Result& result) {
  if (before.cut_off || after.cut_off) {
    const Field cut_off = field::number("cut_off", Text::tr("Cut-off"), kExact);
    result.add(before_of(cut_off), before.cut_off.value_or(kMissing));
    result.add(after_of(cut_off), after.cut_off.value_or(kMissing));
  }
  if (before.combination || after.combination) {
    result.add(field::text("combination", Text::tr("Bureau score")),
               before.combination == after.combination ? Text::tr("same") : Text::tr("changed"));
  }
}

/// Each model reads the file by its own types.
ScoredTable scored_by(const SavedProject& saved, const DataSource& data, const DataLoader& loader, const Job& job) {
  const RatingSystem& system = rating_system_of(finished_model(saved.project, saved.figures));
  const Table table = loader(source_for_model(system.inputs, data), job).table;
  return {.table = table, .scores = Scorer(system.card()).score_all(columns_for(system, table))};
}

void add_moves(const Rating& before, const Rating& after, const std::vector<double>& old,
               const std::vector<double>& now, Result& result) {
  std::vector<std::vector<double>> counts(before.grades.size(), std::vector<double>(after.grades.size()));
  for (std::size_t row = 0; row < old.size(); ++row) ++counts[before.grade_of(old[row])][after.grade_of(now[row])];
  ResultTable table{
      .key = "moves",
      .title = Text::tr("Loans that change grade"),
      .columns = {before_of(field::grade()), after_of(field::grade()), field::count(), field::share().with_bar()},
      .grouped = true};
  Chart chart{.key = "moves",
              .title = Text::tr("Where the loans of each grade go"),
              .x = {.title = after_of(field::grade()).title},
              .y = {.title = before_of(field::grade()).title},
              .heat_format = percent(0)};
  for (const Grade& grade : after.grades) chart.x.categories.push_back(Text::verbatim(grade.name));
  double moved = 0;
  for (std::size_t from = 0; from < counts.size(); ++from) {
    chart.y.categories.push_back(Text::verbatim(before.grades[from].name));
    std::vector<double>& shares = chart.heat.emplace_back();
    const double total = std::accumulate(counts[from].begin(), counts[from].end(), 0.0);
    for (std::size_t to = 0; to < counts[from].size(); ++to) {
      const double count = counts[from][to];
      shares.push_back(count > 0 ? count / total : kMissing);
      if (count == 0 || before.grades[from].name == after.grades[to].name) continue;
      moved += count;
      table.add({before.grades[from].name, after.grades[to].name, count, count / static_cast<double>(old.size())});
    }
  }
  result.add(field::number("rows", Text::tr("Rows"), kCount), old.size());
  result.add(field::number("moved", Text::tr("Change grade"), kCount), moved);
  result.tables.push_back(std::move(table));
  result.charts.push_back(std::move(chart));
}

/// Only an output that both models have can be compared.
void add_decisions(const std::vector<Column>& before, const Table& after, std::array<std::vector<Column>, 2>& rated,
                   Result& result) {
  for (const Column& old : before) {
    const Column* now = after.find(old.name());
    if (now == nullptr) continue;
    rated[0].push_back(old);
    rated[1].push_back(*now);
    if (!old.is_category()) continue;
    std::size_t changed = 0;
    for (std::size_t row = 0; row < old.size(); ++row) changed += old.text_at(row) == now->text_at(row) ? 0 : 1;
    result.add(field::number(old.name() + "s_changed", Text::tr("Change %1").with(old.name()), kCount), changed);
  }
}

Table loan_rows(const Table& data, const std::vector<std::string>& keep,
                const std::array<std::vector<Column>, 2>& rated) {
  std::vector<double> numbers(data.rows());
  std::iota(numbers.begin(), numbers.end(), 1.0);
  std::vector<Column> columns{Column::numbers("row", std::move(numbers))};
  for (std::size_t c = 0; c < rated[0].size(); ++c) {
    columns.insert(columns.end(), {rated[0][c].renamed(rated[0][c].name() + "_before"),
                                   rated[1][c].renamed(rated[1][c].name() + "_after")});
  }
  for (std::ptrdiff_t place = 1; const std::string& name : keep) {
    const Column& column = data.column(name);
    columns.insert(columns.begin() + place++, column.renamed(unused_name(column.name(), Table(columns).names())));
  }
  return Table(std::move(columns));
}

}  // namespace

Result compare_projects(const SavedProject& before, const SavedProject& after, const DataSource& data,
                        const std::vector<std::string>& keep, const DataLoader& loader, const Job& job) {
  const ModelFigures& old_model = finished_model(before.project, before.figures);
  const ModelFigures& new_model = finished_model(after.project, after.figures);
  const RatingSystem& old = rating_system_of(old_model);
  const RatingSystem& now = rating_system_of(new_model);
  Result result{.title = Text::tr("From %1, version %2, to %3, version %4")
                             .with(model_name(before.project), before.project.documentation.version,
                                   model_name(after.project), after.project.documentation.version)};
  add_variables(old, now, result);
  const Field lowest =
      field::score(std::max(old.card().decimals, now.card().decimals)).named("score_from", Text::tr("Lowest score"));
  ResultTable grades{.key = "grades",
                     .title = Text::tr("Grades"),
                     .columns = {field::grade(), change_field(), before_of(lowest), after_of(lowest),
                                 before_of(field::pd()), after_of(field::pd())}};
  add_changes(grades, {}, grades_of(old.rating), grades_of(now.rating));

  result.add(field::number("variables_changed", Text::tr("Variables changed"), kCount), result.tables[0].rows.size());
  result.add(field::number("grades_changed", Text::tr("Grades changed"), kCount), grades.rows.size());
  result.add(field::text("calibration", Text::tr("Calibration")),
             old.rating.calibration == now.rating.calibration ? Text::tr("same") : Text::tr("changed"));
  add_policies(old.policy, now.policy, result);
  const Field gini = field::on(field::gini(), SampleKind::Test);
  result.add(before_of(gini), discrimination(old_model.scores.test).gini());
  result.add(after_of(gini), discrimination(new_model.scores.test).gini());
  result.tables.push_back(std::move(grades));
  if (before.figures.data.sha256 != after.figures.data.sha256) {
    result.warnings.push_back(Text::tr("The two were developed on different data."));
  }
  if (data.path.empty()) return result;

  const ScoredTable first = scored_by(before, data, loader, job);
  const ScoredTable second = scored_by(after, data, loader, job);
  if (first.scores.size() != second.scores.size()) {
    throw InputError(Text::tr("The two projects read different rows from the data."));
  }
  add_moves(old.rating, now.rating, first.scores, second.scores, result);
  std::array rated{rated_columns(old.rating, first.scores), rated_columns(now.rating, second.scores)};
  add_decisions(policy_columns(old, first.scores, first.table), Table(policy_columns(now, second.scores, second.table)),
                rated, result);
  result.rows = loan_rows(first.table, keep, rated);
  return result;
}

}  // namespace scorewright
