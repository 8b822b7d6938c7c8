#include "core/methods/portfolio/cyclicality.h"

#include <algorithm>

#include "core/analyses/catalogue.h"
#include "core/analyses/inputs.h"
#include "core/base/dates.h"
#include "core/base/error.h"
#include "core/data/panel.h"
#include "core/data/periods.h"

namespace scorewright {
namespace {

using Kind = Parameter::Kind;

constexpr std::array kPdSourceKeys{"default_rate", "rating", "central_tendency", "segments"};

Text title_of(PdSource source) {
  return std::array{Text::tr("Default rate"), Text::tr("Rating"), Text::tr("Central tendency"),
                    Text::tr("Fixed segments")}
      .at(static_cast<std::size_t>(source));
}

/// Dates go by calendar year, since the rates are yearly.
Periods years_of(const Column& column, std::vector<Text>& warnings) {
  if (column.type() != ColumnType::Date) return periods_by(column, warnings);
  std::vector<double> years(column.size());
  std::ranges::transform(column.values(), years.begin(),
                         [](double day) { return is_missing(day) ? day : civil_from_days(day).year; });
  return periods_by(Column::numbers(column.name(), std::move(years)), warnings);
}

CycleCapital cycle_capital(const Cycle& cycle, const Arguments& arguments) {
  CycleCapital capital{.central_tendency = arguments.get("central-tendency", long_run_rate(cycle.totals, SIZE_MAX)),
                       .asset_class = arguments.get<AssetClass>("class"),
                       .rules = arguments.get<BaselRules>("rules")};
  require_within("central-tendency", capital.central_tendency, 0, 1);
  capital.segment_rates =
      long_run_segment_rates(cycle, static_cast<std::size_t>(number_within(arguments, "long-run", 1, 200)));
  return capital;
}

void add_capital_by_source(const Cycle& cycle, const CycleCapital& model, std::size_t count, double buffer,
                           Result& result) {
  const Field capital =
      field::number("capital", Text::tr("Capital"), percent(2), Text::tr("K, as a share of the exposure."));
  const Field loss = field::number("expected_loss", Text::tr("Expected loss"), percent(2));
  const Field swing = field::number(
      "swing_of_rwa", Text::tr("Swing, of RWA"), percent(2),
      Text::tr(
          "The swing as a share of the risk-weighted assets at the low point, which is how the buffer is measured."));
  ResultTable periods{.key = "periods",
                      .title = Text::tr("By period, as shares of the exposure"),
                      .columns = {field::period(), field::count()},
                      .note = Text::tr("Rates are by the number of loans. EL and K take them by exposure times LGD.")};
  ResultTable swings{
      .key = "swings",
      .title = Text::tr("The swing of capital, against the countercyclical buffer"),
      .columns = {field::text("view", Text::tr("Source of the PD")), capital.named("lowest", Text::tr("Lowest")),
                  capital.named("highest", Text::tr("Highest")), capital.named("swing", Text::tr("Swing")), swing,
                  field::text("verdict", Text::tr("A buffer of %1").with(Text::number(buffer, percent())))}};
  Axis time{.title = field::period().title};
  for (std::size_t period = 0; period < cycle.periods.size(); ++period) {
    periods.add({cycle.periods[period], cycle.totals[period].counts.total()});
    time.categories.push_back(Text::verbatim(cycle.periods[period]));
  }
  result.charts = {
      {.key = "rates", .title = Text::tr("PD through the cycle"), .x = time, .y = axis_for(field::pd())},
      {.key = "capital", .title = Text::tr("Capital through the cycle"), .x = time, .y = axis_for(capital)}};
  for (std::size_t index = 0; index < count; ++index) {
    const auto source = static_cast<PdSource>(index);
    const std::string key = kPdSourceKeys.at(index);
    periods.columns.insert(
        periods.columns.end(),
        {field::pd().named(key, source == PdSource::CentralTendency ? Text::tr("Long run") : title_of(source)),
         loss.named("expected_loss_" + key, Text::tr("EL")), capital.named("capital_" + key, Text::verbatim("K"))});
    for (Chart& chart : result.charts) {
      chart.series.push_back(
          {.name = title_of(source),
           .kind = source < PdSource::CentralTendency ? Series::Kind::LinePoints : Series::Kind::Line,
           .tone = source == PdSource::DefaultRate ? Tone::Bad : Tone::Series,
           .shade = index - std::min<std::size_t>(index, 1),
           .dashed = source >= PdSource::CentralTendency});
    }
    for (std::size_t period = 0; period < cycle.periods.size(); ++period) {
      const CycleCharge charge = model.at(cycle, source, period);
      periods.rows[period].cells.insert(periods.rows[period].cells.end(),
                                        {charge.pd, charge.expected_loss, charge.capital});
      result.charts[0].series.back().add(static_cast<double>(period), charge.pd);
      result.charts[1].series.back().add(static_cast<double>(period), charge.capital);
    }
    const auto [low, high] = std::ranges::minmax(result.charts[1].series.back().y);
    const double of_rwa = swing_of_rwa(low, high);
    swings
        .add({title_of(source), low, high, high - low, of_rwa,
              of_rwa <= buffer ? Text::tr("covers it") : Text::tr("falls short")})
        .emphasis = of_rwa <= buffer ? Emphasis::Passed : Emphasis::Warning;
    if (source == PdSource::Rating) result.add(swing, of_rwa);
  }
  result.tables = {swings, periods};
}

void add_drivers(const Table& table, const Arguments& arguments, const Periods& periods, Result& result) {
  if (arguments.text("id").empty() || arguments.text("columns").empty()) return;
  std::vector<double> times(table.rows());
  // Periods that are numbers are years, of which some may be absent. Rows in no period stand apart from every other.
  for (std::size_t row = 0; row < times.size(); ++row) {
    const std::uint16_t period = periods.of_row[row];
    times[row] = period == Periods::kUndated ? -2 * static_cast<double>(row + 1)
                                             : parse_number(periods.names[period]).value_or(period);
  }
  const Panel panel = panel_of(table.column(arguments.text("id")), times, Gaps::Allowed);
  const Column weights = checked(table, arguments, "weight", {}, 1);
  const double limit = number_within(arguments, "migration-limit", 0, 1);
  const Field share =
      field::number("changed", Text::tr("Change bin in a year"), percent(),
                    Text::tr("The share of borrowers whose bin differs from that of the period before."));
  std::vector<std::pair<double, std::string>> shares;
  for (const std::string& name : arguments.list("columns")) {
    const Counts changed = bin_changes(table.column(name), panel, times, weights.values());
    if (changed.total() == 0) {
      result.warnings.push_back(Text::tr("No borrower is seen in two periods in a row, so there is no migration."));
      return;
    }
    shares.emplace_back(changed.bad_rate(), name);
  }
  std::ranges::stable_sort(shares, std::greater(), &std::pair<double, std::string>::first);
  ResultTable drivers{
      .key = "drivers",
      .title = Text::tr("Which variables drive migration"),
      .columns = {field::variable(), share.with_bar()},
      .note = Text::tr("The marked ones move more than %1 of borrowers, and make the rating follow the cycle.")
                  .with(Text::number(limit, percent(0)))};
  for (const auto& [changed, name] : shares)
    drivers.add({name, changed}).emphasis = changed > limit ? Emphasis::Warning : Emphasis::None;
  result.tables.insert(result.tables.begin() + 1, std::move(drivers));
}

Result run_cyclicality(const Table& table, const Arguments& arguments, const Job& /*job*/) {
  const RatedLoans loans = rated_loans(table, arguments);
  Result result{.warnings = loans.warnings};
  const Sample sample = outcome_sample(table, arguments, {}, result);
  const Periods periods = years_of(table.column(arguments.text("period")), result.warnings);
  const Groups segments = groups_by(table, arguments, "segment");
  Cycle cycle{.periods = periods.names, .totals = std::vector<PeriodTotals>(periods.names.size())};
  cycle.of_segment.assign(segments.size(), cycle.totals);
  for (std::size_t i = 0; i < sample.size(); ++i) {
    const RowIndex row = sample.rows[i];
    const std::size_t period = periods.of_row[row];
    if (period == Periods::kUndated) continue;
    for (PeriodTotals* totals : {&cycle.totals[period], &cycle.of_segment[segments.of(row)][period]}) {
      totals->add(sample.bad[i] != 0, sample.weight(i), loans.pd.values()[row], loans.exposure.values()[row],
                  loans.lgd.values()[row]);
    }
  }
  for (std::size_t period = cycle.periods.size(); period-- > 0;) {
    if (cycle.totals[period].exposure > 0) continue;
    result.warnings.push_back(
        Text::tr("The period %1 is left out, since it has no loan with an outcome and an exposure.")
            .with(cycle.periods[period]));
    const auto drop = [&](auto& list) { list.erase(list.begin() + static_cast<std::ptrdiff_t>(period)); };
    drop(cycle.periods);
    drop(cycle.totals);
    std::ranges::for_each(cycle.of_segment, drop);
  }
  if (cycle.periods.size() < 2) throw InputError(Text::tr("A cycle needs at least two periods (--period)."));
  const CycleCapital model = cycle_capital(cycle, arguments);
  result.add(field::number("periods", Text::tr("Periods"), kCount), cycle.periods.size());
  result.add(field::pd().named("central_tendency", Text::tr("Central tendency")), model.central_tendency);
  add_capital_by_source(cycle, model, segments.divided() ? 4 : 3, number_within(arguments, "buffer", 0, 1), result);
  if (segments.divided()) {
    ResultTable& rates = result.tables.emplace_back(
        ResultTable{.key = "segments",
                    .title = Text::tr("Long-run rates of the fixed segments"),
                    .columns = {field::segment(), field::pd().named("default_rate", Text::tr("Default rate"))}});
    for (std::size_t i = 0; i < segments.size(); ++i) rates.add({segments.names[i], model.segment_rates[i]});
  }
  add_drivers(table, arguments, periods, result);
  return result;
}

}  // namespace

Analysis cyclicality_analysis() {
  const Parameters own{
      param::required(param::column("period", Text::tr("Period"), Text::tr("Each row's year, or a date."))),
      param::of(Kind::Share, "central-tendency", Text::tr("Central tendency"),
                Text::tr("By default the project's, or else the mean of the periods' default rates.")),
      param::of(Kind::Share, "buffer", Text::tr("Buffer"),
                Text::tr("The countercyclical buffer, as a share of the risk-weighted assets."), "0.025"),
      param::column("segment", Text::tr("Fixed segment"),
                    Text::tr("Adds the capital from each segment's long-run default rate, with no ratings.")),
      param::of(Kind::Integer, "long-run", Text::tr("Its periods"),
                Text::tr("The long run is so many of the last periods."), "10")};
  const Parameters migration{
      param::column("id", Text::tr("Borrower id"), Text::tr("Follows borrowers from one period to the next.")),
      param::of(Kind::Columns, "columns", Text::tr("Variables that may drive migration"),
                Text::tr("Each value is a bin, unless a number has over twenty. It is then cut into fifths.")),
      param::of(Kind::Share, "migration-limit", Text::tr("Migration limit"),
                Text::tr("A variable is marked if more borrowers change its bin in a year."), "0.1")};
  return {.name = "cyclicality",
          .title = Text::tr("Through the cycle"),
          .description = Text::tr("How capital swings with the default rate, the rating and the central tendency, and "
                                  "which variables move the rating."),
          .parameters = own + param::basel() + pick(param::rated_loans(), {"pd", "exposure", "lgd"}) + migration +
                        outcome_parameters(),
          .compute = run_cyclicality,
          .area = Area::Portfolio,
          .takes_woe = true};
}

}  // namespace scorewright
