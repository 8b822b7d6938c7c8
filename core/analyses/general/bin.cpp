#include "core/analyses/catalogue.h"
#include "core/base/error.h"
#include "core/describe/bins.h"
#include "core/describe/fields.h"
#include "core/options/project_settings.h"

namespace scorewright {
namespace {

std::optional<std::vector<double>> cuts_in(const Arguments& arguments, const std::string& flag, const Column& column) {
  if (arguments.text(flag).empty()) return std::nullopt;
  if (column.is_category()) {
    throw InputError(Text::tr("\"%1\" holds categories, so it cannot be cut (--%2).").with(column.name(), flag));
  }
  if (column.type() == ColumnType::Number) return arguments.get<std::vector<double>>(flag);
  std::vector<double> days;
  for (const std::string& date : arguments.list(flag)) days.push_back(read_date_argument(flag, date));
  return days;
}

Result run_bin(const Table& table, const Arguments& arguments, const Job& /*job*/) {
  const BinningOptions options = binning_options({}, arguments);
  const Column& column = table.column(arguments.text("column"));
  Result result{.title = Text::tr("Binning of %1").with(column.name())};
  const PerSample<Sample> samples{.train = outcome_sample(table, arguments, {}, result)};
  std::optional<Binning> by_hand;
  if (const auto cuts = cuts_in(arguments, "cuts", column)) {
    by_hand = binning_from_cuts(*cuts, options.specials, column.type());
  }
  const AutomaticBinning automatic_binning =
      bin_automatically(column, samples.train, options, cuts_in(arguments, "candidates", column));
  const VariableFigures variable = apply_bins(column, automatic_binning, by_hand, samples, nullptr).figures;

  const Strength strength = variable.strength();
  result.add(field::iv(), strength.iv);
  result.add(field::gini(), strength.gini);
  result.add(field::ks(), strength.ks);
  result.tables = {bins_table(variable, false)};
  result.charts = {bins_chart(variable), variable_cap_chart(variable)};
  for (const BinWarning& warning : warnings_on(variable)) result.warnings.push_back(warning.message);
  return result;
}

}  // namespace

Analysis bin_analysis() {
  using Kind = Parameter::Kind;
  const Parameters own{
      {.name = "column",
       .kind = Kind::Column,
       .title = Text::tr("Column"),
       .help = Text::tr("The column to bin."),
       .required = true},
      {.name = "cuts",
       .kind = Kind::Words,
       .title = Text::tr("Cuts"),
       .help = Text::tr("Cuts by hand, in any order. A value equal to a cut goes in the bin above it.")},
      {.name = "candidates",
       .kind = Kind::Words,
       .title = Text::tr("Choose among"),
       .help = Text::tr("The only cuts that the search may choose from.")}};
  return {.name = "bin",
          .title = Text::tr("Binning"),
          .description = Text::tr("The bins of greatest IV for one column, or your own, with WoE, Gini and KS."),
          .parameters = outcome_parameters() + own + binning_settings().parameters(),
          .compute = run_bin};
}

}  // namespace scorewright
