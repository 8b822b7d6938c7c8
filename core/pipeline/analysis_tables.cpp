#include "core/pipeline/analysis_tables.h"

#include <algorithm>
#include <numeric>
#include <unordered_map>

#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/model/scorer.h"
#include "core/pipeline/preparation.h"
#include "core/stats/random.h"

namespace scorewright {
namespace {

void add_with_unused_name(Table& table, const Column& column) {
  table.add(column.renamed(unused_name(column.name(), table.names())));
}

/// The sample of each row that passes the filters but has no outcome.
std::vector<LevelCode> samples_of_undecided(const Table& table, const Project& project) {
  const Roles& roles = project.roles;
  std::vector<Text> ignored;
  const std::vector<Outcome> outcomes = read_outcomes(table, roles.target, ignored);
  const std::vector<RowRule> rules = row_rules(project.filters, table);
  const Column labels = roles.sample.empty() ? Column::categories("", {}) : table.column(roles.sample).as_category();
  std::vector codes(table.rows(), kMissingLevel);
  Random random(project.split.seed);
  for (std::size_t row = 0; row < codes.size(); ++row) {
    const bool filtered = std::ranges::any_of(rules, [&](const RowRule& rule) { return rule.keep[row] == 0; });
    if (filtered || outcomes[row] == Outcome::Good || outcomes[row] == Outcome::Bad) continue;
    std::optional<SampleKind> kind = random.uniform() < project.split.test_share ? SampleKind::Test : SampleKind::Train;
    if (!roles.sample.empty()) kind = sample_kind_named(labels.text_at(row));
    if (const auto from = project.split.out_of_time_from; from && table.column(roles.date).values()[row] >= *from)
      kind = SampleKind::OutOfTime;
    if (kind) codes[row] = static_cast<LevelCode>(*kind);
  }
  return codes;
}

}  // namespace

Table with_woe(Table table, const RatingSystem& system) {
  const std::vector<Column> columns = columns_for(system, table);
  for (std::size_t c = 0; c < columns.size(); ++c) {
    const Characteristic& characteristic = system.card().characteristics[c];
    std::vector<double> woe(table.rows());
    std::ranges::transform(BinLookup(characteristic.binning).assign(columns[c]), woe.begin(),
                           [&](BinIndex bin) { return characteristic.woe[bin]; });
    add_with_unused_name(table, Column::numbers("woe_" + characteristic.name, std::move(woe)));
  }
  return table;
}

Table with_columns_by_id(Table table, const Table& loans, std::size_t count, const std::string& id) {
  const std::span<const Column> added = std::span(loans.columns()).last(count);
  const Column known = loans.column(id).as_category();
  std::unordered_map<std::string, RowIndex> row_of;
  for (RowIndex row = 0; row < loans.rows(); ++row) {
    const RowIndex first = row_of.try_emplace(known.text_at(row), row).first->second;
    if (first != row && !known.missing_at(row) && added.front().text_at(first) != added.front().text_at(row))
      return table;
  }
  const Column wanted = table.column(id).as_category();
  std::vector<std::optional<RowIndex>> of_level(wanted.levels().size());
  for (std::size_t level = 0; level < of_level.size(); ++level) {
    if (const auto found = row_of.find(wanted.levels()[level]); found != row_of.end()) of_level[level] = found->second;
  }
  const auto joined = [&]<class Value>(std::span<const Value> values, Value missing) {
    std::vector cells(table.rows(), missing);
    for (std::size_t row = 0; row < cells.size(); ++row) {
      if (const auto source = wanted.missing_at(row) ? std::nullopt : of_level[wanted.codes()[row]])
        cells[row] = values[*source];
    }
    return cells;
  };
  if (std::count(of_level.begin(), of_level.end(), std::nullopt) == std::ssize(of_level)) return table;
  for (const Column& column : added) {
    add_with_unused_name(table,
                         column.is_category()
                             ? Column::categories(column.name(), joined(column.codes(), kMissingLevel), column.levels())
                             : Column::numbers(column.name(), joined(column.values(), kMissing)));
  }
  return table;
}

Table with_samples(const Table& table, const Project& project, const Samples& samples) {
  std::vector<LevelCode> codes = samples_of_undecided(table, project);
  std::vector<double> weights = read_weights(table, project.roles.weight);
  weights.resize(table.rows(), 1);
  std::vector<RowIndex> rows(table.rows());
  std::iota(rows.begin(), rows.end(), 0);
  for (const SampleKind kind : kSampleKinds) {
    const Sample& sample = samples.of[kind];
    for (std::size_t i = 0; i < sample.size(); ++i) {
      std::size_t place = sample.rows[i];
      if (codes[place] != kMissingLevel) {
        place = rows.size();
        rows.push_back(sample.rows[i]);
        codes.emplace_back();
        weights.emplace_back();
      }
      codes[place] = static_cast<LevelCode>(kind);
      weights[place] = sample.weight(i);
    }
  }
  Table sampled;
  for (const Column& column : table.columns()) sampled.add(rows.size() == table.rows() ? column : column.at_rows(rows));
  const auto names = enum_names(SampleKind());
  add_with_unused_name(sampled, Column::categories("sample", std::move(codes), {names.begin(), names.end()}));
  add_with_unused_name(sampled, Column::numbers("sample_weight", std::move(weights)));
  return sampled;
}

Table with_kept_columns(const Table& figures, const Table& table, const std::vector<std::string>& keep) {
  if (!keep.empty() && figures.rows() != table.rows())
    throw UsageError(Text::tr("These figures are not of the table's rows, so no column can be kept (--keep)."));
  Table all;
  for (const std::string& name : keep) {
    const Column& column = table.column(name);
    add_with_unused_name(all, figures.find(name) == nullptr
                                  ? column
                                  : column.renamed(unused_name("input_" + column.name(), figures.names())));
  }
  for (const Column& column : figures.columns()) all.add(column);
  return all;
}

}  // namespace scorewright
