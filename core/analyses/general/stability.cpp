#include "core/analyses/catalogue.h"
#include "core/base/error.h"
#include "core/describe/bins.h"
#include "core/describe/fields.h"
#include "core/describe/validation.h"
#include "core/options/project_settings.h"
#include "core/pipeline/new_data.h"
#include "core/pipeline/slices.h"

namespace scorewright {
namespace {

using Kind = Parameter::Kind;

/// A bin for each level, or the given cuts, or else the deciles of the first period.
Binning bins_for(const Column& column, const Arguments& arguments, const Sample& first) {
  if (!column.is_category()) {
    const auto cuts = arguments.get<std::vector<double>>("cuts");
    return binning_from_cuts(cuts.empty() ? ScoreBands(tally(column, first)).cuts : cuts, {}, column.type());
  }
  if (arguments.has("cuts")) {
    throw UsageError(Text::tr("\"%1\" holds categories, so it takes no cuts (--cuts).").with(column.name()));
  }
  Binning binning{.type = ColumnType::Category};
  for (const std::string& level : column.levels()) binning.bins.push_back({.levels = {level}});
  binning.bins.push_back({.missing = true});
  check_binning(binning);
  return binning;
}

Result run_stability(const Table& table, const Arguments& arguments, const Job& /*job*/) {
  const Column& column = table.column(arguments.text("column"));
  const Roles roles{.target = target_settings().applied({}, arguments), .weight = arguments.text("weight")};
  for (const std::string& name : {roles.target.column, roles.weight}) {
    if (!name.empty()) std::ignore = table.column(name);
  }
  const NewLoans given = prepare_new_loans({.roles = roles}, table);
  ScoredLoans loans(given.sample, given.undecided);
  Result result{.title = Text::tr("Stability of %1").with(column.name()), .warnings = given.warnings};
  Sample first;
  const Periods periods = periods_by(table.column(arguments.text("period")), result.warnings);
  for (std::size_t i = 0; i < loans.members.size(); ++i) {
    const RowIndex row = loans.members.rows[i];
    if (periods.of_row[row] == 0) first.add(row, false, loans.members.weight(i));
  }

  VariableFigures variable{.name = column.name(), .binning = bins_for(column, arguments, first)};
  loans.scores.resize(loans.members.size());
  loans.bins = {BinLookup(variable.binning).assign(column, loans.members.rows)};
  loans.slots = {variable.binning.bins.size() + 1};
  const std::vector<Slice> slices = loans.divided(periods);
  if (slices.size() < 2) {
    throw InputError(
        Text::tr("\"%1\" has under two periods, so there is nothing to compare.").with(arguments.text("period")));
  }

  const WoeTable woe = woe_table(variable.binning, slices[0].bins[0]);
  ResultTable summary{
      .key = "periods",
      .title = Text::tr("Periods"),
      .columns = {field::period(), field::count(), field::psi().with_bar(), field::bad_rate(2), field::iv(),
                  field::gini()},
      .note = Text::tr("The PSI is against the first period, and the Gini ranks the bins as that period did.")};
  ResultTable bins{
      .key = "bins",
      .title = Text::tr("Bins by period"),
      .columns = {field::period(), field::bin(), field::count(), field::share(), field::bad_rate(2), field::woe()},
      .grouped = true,
      .detail = true};
  for (const Slice& slice : slices) {
    const BinCounts& everyone = slice.population_bins[0];
    const Counts decided = sum(slice.bins[0]);
    const Strength strength = strength_of(woe, slice.bins[0]);
    summary.add({slice.name, sum(everyone).total(), stability_index(slices[0].population_bins[0], everyone),
                 decided.bad_rate(), strength.iv, strength.gini});
    for (std::size_t slot = 0; slot < everyone.size(); ++slot) {
      const Counts counts = slice.bins[0][slot];
      if (everyone[slot].total() == 0) continue;
      bins.add({slice.name, variable.binning.label(slot), everyone[slot].total(),
                everyone[slot].total() / sum(everyone).total(), counts.bad_rate(),
                counts.total() > 0 && decided.has_both() ? weight_of_evidence(counts, decided) : kMissing});
    }
    variable.periods.push_back({.period = slice.name, .counts = everyone});
  }
  result.add(field::psi().named("psi", Text::tr("PSI of the last period")), summary.at(slices.size() - 1, "psi"));
  result.tables = {summary, bins};
  for (const SampleKind kind : kSampleKinds) variable.counts[kind] = loans.whole().population_bins[0];
  result.charts = {by_period_chart(summary, "psi"), bins_over_time_chart(variable, BinMeasure::Share)};
  for (Series& line : result.charts.back().series) line.name = variable.binning.label(line.shade, 2);
  if (!given.sample.empty()) {
    result.charts.insert(result.charts.end(), {by_period_chart(summary, "gini"), by_period_chart(summary, "iv")});
  }
  return result;
}

}  // namespace

Analysis stability_analysis() {
  const Parameters own{{.name = "column",
                        .kind = Kind::Column,
                        .title = Text::tr("Column"),
                        .help = Text::tr("A score or any variable."),
                        .required = true},
                       {.name = "period",
                        .kind = Kind::Column,
                        .title = Text::tr("Period"),
                        .help = Text::tr("A date, or a column that names periods."),
                        .required = true},
                       {.name = "cuts",
                        .kind = Kind::Numbers,
                        .title = Text::tr("Cuts"),
                        .help = Text::tr("The bins' cuts. By default, tenths of the first period.")}};
  Parameters outcome = outcome_parameters();
  outcome.front().required = false;
  return {.name = "stability",
          .title = Text::tr("Stability"),
          .description = Text::tr("The PSI of any column by period and, with outcomes, its IV and Gini."),
          .parameters = own + outcome,
          .compute = run_stability};
}

}  // namespace scorewright
