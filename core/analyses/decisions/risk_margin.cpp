#include "core/methods/decisions/risk_margin.h"

#include <algorithm>
#include <map>
#include <utility>

#include "core/analyses/catalogue.h"
#include "core/analyses/inputs.h"
#include "core/base/error.h"
#include "core/data/panel.h"
#include "core/methods/decisions/hazard.h"
#include "core/methods/decisions/pricing.h"
#include "core/options/project_settings.h"

namespace scorewright {
namespace {

using Kind = Parameter::Kind;

Field hazard_field() {
  return field::number("hazard", Text::tr("Monthly hazard"), percent(3),
                       Text::tr("The share of the performing balance that defaults in a month."));
}
Field margin_field() {
  return field::number("annual_margin", Text::tr("Risk margin"), percent(2),
                       Text::tr("The yearly contract rate less the rate of return of the expected instalments."));
}

Groups amount_bands(const Table& table, const Arguments& arguments) {
  const std::vector<double> cuts = amount_cuts(arguments);
  if (arguments.text("amount").empty()) return {};
  const Column amounts = checked(table, arguments, "amount");
  return bands_of(amounts.values(), cuts.empty() ? round_cuts(amounts.values(), 3) : cuts);
}

Groups term_bands(const Table& table, const Arguments& arguments, const Column& terms) {
  const std::vector<double> cuts = sorted_cuts(arguments.get<std::vector<double>>("term-cuts"));
  if (!cuts.empty()) return bands_of(terms.values(), cuts);
  return table.find(arguments.text("term")) == nullptr ? Groups() : segments_of(terms);
}

/// Without a history, each row is a loan.
Pools pools_of(const Table& table, const Arguments& arguments, bool history, Result& result) {
  const Column pds = checked_or(table, arguments, "pd", kShare, kMissing);
  if (!history) checked(table, arguments, "pd", {.high = 0.9999});
  const Column balances = checked(table, arguments, "balance", {}, 1);
  const Column defaults = checked(table, arguments, "default", {.high = 1, .whole = true}, 0);
  const Column rates = checked(table, arguments, "rate", {.high = 10});
  const Column terms = checked(table, arguments, "term", {.low = 1, .high = 600, .whole = true});
  const Column ages = checked(table, arguments, "age", {.high = 1200, .whole = true});
  const Column weights = checked(table, arguments, "weight", {}, 1);
  PricedRows rows{.balances = balances.values(),
                  .defaults = defaults.values(),
                  .rates = rates.values(),
                  .terms = terms.values(),
                  .pds = pds.values(),
                  .weights = weights.values()};
  Pools pools{.grades = grades_by(table, arguments, "grade", pds.values()),
              .terms = term_bands(table, arguments, terms),
              .amounts = amount_bands(table, arguments)};
  rows.panel = history
                   ? panel_of(table.column(arguments.text("id")),
                              arguments.text("age").empty() ? std::span<const double>() : ages.values(), Gaps::Refused)
                   : Panel::of_single_rows(table.rows());
  pools = pooled(rows, std::move(pools));
  if (pools.after_default > 0)
    result.warnings.push_back(
        Text::tr("Rows left out because they follow their loan's default: %1.").with(pools.after_default));
  if (pools.all.loans.empty()) throw InputError(Text::tr("No row of the data is left to use."));
  return pools;
}

PriceTerms price_terms(const Arguments& arguments) {
  return {.funding = number_within(arguments, "funding", -0.2, 10),
          .operating = number_within(arguments, "operating-cost", 0, 10),
          .profit = number_within(arguments, "profit-margin", -0.2, 10),
          .unsecured = number_within(arguments, "unsecured", 0, 1)};
}

std::vector<Field> hazard_fields(double confidence) {
  const Text level = Text::number(100 * confidence, significant(4));
  return {hazard_field(), field::std_error(percent(3)),
          hazard_field().named("hazard_low", Text::tr("%1% from").with(level)),
          hazard_field().named("hazard_high", Text::tr("%1% to").with(level))};
}

std::vector<Cell> hazard_cells(const HazardEstimate& found) {
  return {found.hazard, found.std_error, found.interval.low, found.interval.high};
}

/// Each row begins with `names`.
void add_hazard_row(ResultTable& table, std::vector<Cell> names, const Pool& pool, const PriceTerms& terms,
                    bool history) {
  names.insert(names.end(), {pool.count, history ? pool.defaults : kMissing});
  std::ranges::move(hazard_cells(pool.estimate), std::back_inserter(names));
  const double margin = terms.risk_margin(pool);
  names.insert(names.end(), {margin, margin + terms.costs()});
  ResultRow& row = table.add(std::move(names));
  if (!history || pool.defaults > 0) return;
  row.emphasis = Emphasis::Warning;
  row.note = pool.from_pd ? Text::tr("No defaults, so the hazard is taken from the PD.")
                          : Text::tr("No defaults, so there is no hazard and no price.");
}

Field price_field() {
  return field::number("price", Text::tr("Price"), percent(2),
                       Text::tr("Funding, operating cost, risk margin and profit margin, for a year."));
}

ResultTable hazard_table(const char* key, Text title, std::vector<Field> columns, double confidence) {
  columns.insert(columns.end(), {field::count(), field::bads().named("defaults", Text::tr("Defaults"))});
  std::ranges::move(hazard_fields(confidence), std::back_inserter(columns));
  columns.insert(columns.end(), {margin_field(), price_field()});
  return {.key = key, .title = std::move(title), .columns = std::move(columns)};
}

void add_prices(const Pools& pools, const PriceTerms& terms, Result& result) {
  const auto part = [](const char* key, Text title) { return field::number(key, std::move(title), percent(2)); };
  const std::array parts{part("funding", Text::tr("Funding")), part("operating_cost", Text::tr("Operating cost")),
                         part("profit_margin", Text::tr("Profit margin")), part("risk_margin", margin_field().title)};
  ResultTable table{.key = "prices",
                    .title = Text::tr("Price list"),
                    .columns = {field::grade(), parts[0], parts[1], parts[2], parts[3], price_field()}};
  Chart chart{.key = "prices",
              .title = table.title,
              .x = {.title = field::grade().title},
              .y = {.title = Text::tr("Yearly rate"), .format = percent(2), .low = 0}};
  for (const Field& field : parts) {
    chart.series.push_back({.name = field.title,
                            .kind = Series::Kind::Bars,
                            .tone = &field == &parts.back() ? Tone::Bad : Tone::Series,
                            .shade = 2 * chart.series.size()});
  }
  for (const auto& [grade, pool] : pools.of_grade) {
    const std::array rates{terms.funding, terms.operating, terms.profit, terms.risk_margin(pool)};
    table.add({pools.grades.names[grade], rates[0], rates[1], rates[2], rates[3], terms.costs() + rates[3]});
    for (std::size_t i = 0; i < rates.size() && !is_missing(rates[3]); ++i)
      chart.series[i].add(static_cast<double>(chart.x.categories.size()), rates.at(i));
    chart.x.categories.push_back(pools.grades.names[grade]);
  }
  result.tables.push_back(std::move(table));
  result.charts.push_back(std::move(chart));
}

void add_instalments(const Pools& pools, const PriceTerms& terms, Result& result) {
  const Field cost = field::number("risk_cost", Text::tr("Risk cost"), percent(2),
                                   Text::tr("The share of the instalment that is expected to be lost."));
  const Field instalment = field::number("instalment", Text::tr("Instalment"), kCount);
  ResultTable table{.key = "instalments",
                    .title = Text::tr("Risk cost of each instalment"),
                    .columns = {field::grade(), instalment, cost},
                    .grouped = true,
                    .detail = true};
  Chart chart{.key = "instalments", .title = table.title, .x = axis_for(instalment), .y = axis_for(cost)};
  for (const auto& [grade, pool] : pools.of_grade) {
    if (is_missing(pool.estimate.hazard)) continue;
    Series& line =
        chart.series.emplace_back(Series{.name = pools.grades.names[grade], .tone = Tone::Series, .shade = grade});
    for (int j = 1; j <= pool.months(); ++j) {
      line.add(j, risk_cost(pool.estimate.hazard, j, terms.unsecured));
      table.add({line.name, j, line.y.back()});
    }
  }
  result.tables.push_back(std::move(table));
  result.charts.push_back(std::move(chart));
}

void add_bootstrap_charts(const Pools& pools, Result& result) {
  const HazardEstimate& all = pools.all.estimate;
  if (is_missing(all.interval.low)) return;
  result.charts.push_back({.key = "bootstrap",
                           .title = Text::tr("Bootstrap distribution of the hazard"),
                           .x = axis_for(hazard_field()),
                           .y = axis_for(field::share()),
                           .series = {histogram_of(all.replicates)},
                           .markers = {{.label = Text::tr("Estimate"), .x = all.hazard},
                                       {.label = Text::verbatim("BCa"), .tone = Tone::Bad, .x = all.interval.low},
                                       {.label = Text::verbatim("BCa"), .tone = Tone::Bad, .x = all.interval.high}}});
  if (!pools.grades.divided()) return;
  Series points{.kind = Series::Kind::Points};
  for (const auto& [grade, pool] : pools.of_grade) {
    const HazardEstimate& own = pool.estimate;
    if (!is_missing(own.interval.low))
      points.add(static_cast<double>(grade), own.hazard, own.interval.low, own.interval.high);
  }
  result.charts.push_back({.key = "hazards",
                           .title = Text::tr("Hazard by grade, with its interval"),
                           .x = {.title = field::grade().title, .categories = pools.grades.names},
                           .y = axis_for(hazard_field()),
                           .series = {points}});
}

Result run_risk_margin(const Table& table, const Arguments& arguments, const Job& job) {
  const bool history = !arguments.text("default").empty();
  if (history ? arguments.text("id").empty() || arguments.text("balance").empty() : arguments.text("pd").empty()) {
    throw UsageError(Text::tr("A loan history needs --id, --balance and --default. Without one, give --pd."));
  }
  const BootstrapOptions options{.resamples = arguments.get<int>("resamples"),
                                 .confidence = number_within(arguments, "confidence", 0.5, 0.9999),
                                 .seed = arguments.get<std::uint32_t>("seed")};
  require_within("resamples", options.resamples, 200, 1'000'000);
  const PriceTerms terms = price_terms(arguments);
  Result result;
  Pools pools = pools_of(table, arguments, history, result);
  if (!history)
    result.warnings.push_back(Text::tr(
        "There is no loan history, so the monthly hazard is derived from the yearly PD, as 1 − (1 − PD)^(1/12)."));
  if (history && pools.all.defaults == 0)
    throw InputError(
        Text::tr("No loan in the history defaults, so there is no hazard. Take a longer history, or PDs alone."));
  if (hazard_of(pools.all.loans) == 1)
    throw InputError(Text::tr("Every row is a default. The history needs the months in which loans perform, too."));
  if (history && !pools.all.has_whole_weights())
    result.warnings.push_back(
        Text::tr("The weights are fractional or very large, so the intervals take each loan as one draw."));
  pools.all.estimate_hazard(options, job);
  ResultTable grades = hazard_table("grades", Text::tr("Hazard by grade"), {field::grade()}, options.confidence);
  std::vector<Text> without_defaults;
  for (auto& [grade, pool] : pools.of_grade) {
    pools.grades.divided() ? pool.estimate_hazard(options, job) : void(pool.estimate = pools.all.estimate);
    add_hazard_row(grades, {pools.grades.names[grade]}, pool, terms, history);
    if (history && pool.defaults == 0) without_defaults.push_back(pools.grades.names[grade]);
  }
  if (!without_defaults.empty())
    result.warnings.push_back(
        Text::tr("Grades with no defaults, and so no hazard of their own: %1.").with(Text::list(without_defaults)));
  const HazardEstimate& all = pools.all.estimate;
  for (std::size_t i = 0; const Field& field : hazard_fields(options.confidence))
    result.add(field, hazard_cells(all)[i++]);
  const double margin = terms.risk_margin(pools.all);
  result.add(field::number("monthly_margin", Text::tr("Monthly margin"), percent(3)), margin / 12);
  result.add(margin_field(), margin);
  result.add(price_field(), margin + terms.costs());
  result.add(hazard_field().named("bias", Text::tr("Bias")).as_detail(), all.bias);
  result.add(field::number("acceleration", Text::tr("Acceleration"), fixed(4)).as_detail(), all.acceleration);
  add_prices(pools, terms, result);
  if (pools.grades.divided()) result.tables.push_back(std::move(grades));
  if (pools.terms.divided() || pools.amounts.divided()) {
    ResultTable cells = hazard_table(
        "cells", Text::tr("Hazard by grade, term and amount"),
        {field::grade(), field::text("term", Text::tr("Term in months")), field::text("amount", Text::tr("Amount"))},
        options.confidence);
    cells.grouped = true;
    for (auto& [key, pool] : pools.of_cell) {
      pool.estimate_hazard(options, job);
      add_hazard_row(cells, {pools.grades.names[key[0]], pools.terms.names[key[1]], pools.amounts.names[key[2]]}, pool,
                     terms, history);
    }
    result.tables.push_back(std::move(cells));
  }
  add_instalments(pools, terms, result);
  add_bootstrap_charts(pools, result);
  return result;
}

}  // namespace

Analysis risk_margin_analysis() {
  return {
      .name = "risk-margin",
      .title = Text::tr("Risk-based prices"),
      .description =
          Text::tr("The monthly hazard of each grade with its bootstrap interval, its risk margin, and a price list."),
      .parameters =
          {param::of(Kind::Share, "funding", Text::tr("Funding"), Text::tr("The yearly cost of the money lent."), "0"),
           param::of(Kind::Share, "operating-cost", Text::tr("Operating cost"),
                     Text::tr("For a year, as a share of the balance."), "0"),
           param::of(Kind::Share, "profit-margin", Text::tr("Profit margin"),
                     Text::tr("For a year, as a share of the balance."), "0"),
           param::of(Kind::Share, "unsecured", Text::tr("Unsecured share"),
                     Text::tr("The share of an instalment that a default takes."), "1"),
           param::per_loan("rate", Text::tr("Contract rate"),
                           Text::tr("Yearly. By default the margin is that of a loan at the price itself.")),
           param::column("grade", Text::tr("Grade"), Text::tr("Gives a price for each value of this column.")),
           param::per_loan("term", Text::tr("Term in months"), Text::tr("A column also gives a hazard for each term."),
                           "36"),
           param::of(Kind::Numbers, "term-cuts", Text::tr("Term cuts"), Text::tr("Where bands of the term begin.")),
           param::column("amount", Text::tr("Amount"), Text::tr("The amount lent, for bands.")), param::amount_cuts(),
           param::id(), param::column("balance", Text::tr("Balance"), Text::tr("What the loan owes in that month.")),
           param::column(
               "default", Text::tr("Default"),
               Text::tr("In a history of loan-months, 1 in the month that the loan passes 90 days, and otherwise 0.")),
           param::column("age", Text::tr("Age in months"),
                         Text::tr("Puts a loan's rows in order. By default the file's order is taken.")),
           param::per_loan("pd", Text::tr("PD"), Text::tr("The yearly PD, for where there are no defaults to count.")),
           param::of(Kind::Integer, "resamples", Text::tr("Resamples"),
                     Text::tr("How often the loans are drawn again."), "2000"),
           param::confidence("0.95"), param::seed(), weight_parameter()},
      .compute = run_risk_margin,
      .area = Area::Decisions};
}

}  // namespace scorewright
