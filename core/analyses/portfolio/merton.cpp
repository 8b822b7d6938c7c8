#include "core/methods/portfolio/merton.h"

#include <algorithm>

#include "core/analyses/catalogue.h"
#include "core/analyses/inputs.h"
#include "core/base/error.h"
#include "core/stats/chains.h"
#include "core/stats/distributions.h"

namespace scorewright {
namespace {

Field distance_field() {
  return field::number("distance_to_default", Text::tr("Distance to default"), fixed(3),
                       Text::tr("How many deviations the assets are expected to stand above the default point."));
}
Field merton_pd_field() { return field::number("pd", Text::tr("PD"), percent(3)); }

struct Firm {
  FirmValue assets;
  double debt = 0;
  double drift = 0;
  double horizon = 1;

  [[nodiscard]] double distance() const { return distance_to_default(assets, debt, drift, horizon); }
  [[nodiscard]] double pd() const { return normal_cdf(-distance()); }
};

std::vector<Firm> firms_of(const Table& table, const Arguments& arguments, const Job& job) {
  const auto given = [&](const char* name) { return !arguments.text(name).empty(); };
  const bool solved = given("equity") || given("equity-volatility");
  if (solved ? !given("equity") || !given("equity-volatility") || given("assets") || given("volatility")
             : !given("assets") || !given("volatility")) {
    throw UsageError(Text::tr("Give either --assets and --volatility, or --equity and --equity-volatility."));
  }
  const Column values = checked(table, arguments, solved ? "equity" : "assets", kPositive);
  const Column volatilities =
      checked(table, arguments, solved ? "equity-volatility" : "volatility", {.low = 0.001, .high = 5});
  const Column short_debts = checked(table, arguments, "short-debt");
  const Column long_debts = checked(table, arguments, "long-debt");
  const Column rates = checked(table, arguments, "rate", {.low = -1, .high = 1});
  const Column drifts = given("drift") ? checked(table, arguments, "drift", {.low = -1, .high = 1}) : rates;
  const Column horizons = checked(table, arguments, "horizon", {.low = 0.001, .high = 100});
  std::vector<Firm> firms(table.rows());
  parallel_blocks(firms.size(), [&](std::size_t, std::size_t first, std::size_t last) {
    job.check();
    for (std::size_t row = first; row < last; ++row) {
      Firm& firm = firms[row] = {.assets = {.value = values.values()[row], .volatility = volatilities.values()[row]},
                                 .debt = default_point(short_debts.values()[row], long_debts.values()[row]),
                                 .drift = drifts.values()[row],
                                 .horizon = horizons.values()[row]};
      if (firm.debt == 0)
        throw InputError(Text::tr("The firm of row %1 has no debt, so it has no default point.").with(row + 1));
      if (solved) firm.assets = assets_of(firm.assets, firm.debt, rates.values()[row], firm.horizon);
      if (is_missing(firm.assets.value))
        throw InputError(Text::tr("No value of the assets gives the equity of row %1. Check its units.").with(row + 1));
    }
  });
  return firms;
}

Result one_firm(const Firm& firm) {
  const Field assets = field::money("assets", Text::tr("Assets"), firm.assets.value);
  Series density{.kind = Series::Kind::Area};
  Series defaults{.name = Text::tr("Default"), .kind = Series::Kind::Area, .tone = Tone::Bad};
  const double spread = firm.assets.volatility * std::sqrt(firm.horizon);
  const auto add = [&](Series& series, double z) {
    const double value = firm.debt * std::exp((firm.distance() + z) * spread);
    series.add(value, normal_density(z) / (value * spread));
  };
  const double lowest = std::min(-4.0, -firm.distance() - 1);
  Series horizons{.kind = Series::Kind::Line};
  for (int step = 0; step <= 100; ++step) {
    add(density, std::lerp(lowest, std::max(3.3, -firm.distance()), step / 100.0));
    add(defaults, std::lerp(lowest, -firm.distance(), step / 100.0));
    Firm later = firm;
    later.horizon = std::max(5.0, firm.horizon) * (step + 1) / 101;
    horizons.add(later.horizon, later.pd());
  }
  Result result{.charts = {{.key = "assets",
                            .title = Text::tr("The assets at the horizon"),
                            .x = axis_for(assets),
                            .y = {.title = Text::tr("Density"), .low = 0},
                            .series = {density, defaults},
                            .markers = {{.label = Text::tr("Default point"), .tone = Tone::Bad, .x = firm.debt}}},
                           {.key = "horizons",
                            .title = Text::tr("PD by horizon"),
                            .x = {.title = Text::tr("Horizon in years")},
                            .y = axis_for(merton_pd_field()),
                            .series = {horizons}}}};
  result.add(assets, firm.assets.value);
  result.add(field::number("volatility", Text::tr("Volatility of the assets"), percent(2)), firm.assets.volatility);
  result.add(assets.named("default_point", Text::tr("Default point")), firm.debt);
  result.add(distance_field(), firm.distance());
  result.add(merton_pd_field(), firm.pd());
  return result;
}

Result run_merton(const Table& table, const Arguments& arguments, const Job& job) {
  const bool of_table = std::ranges::any_of(merton_analysis().parameters, [&](const Parameter& parameter) {
    const std::string text = arguments.text(parameter.name);
    return table.find(text) != nullptr || (!text.empty() && !text.ends_with('%') && !parse_number(text));
  });
  const std::vector<Firm> firms = firms_of(of_table ? table : Table({}, 1), arguments, job);
  Result result = firms.size() == 1 ? one_firm(firms[0]) : Result();
  const auto add = [&](const char* name, auto figure) {
    std::vector<double> values(firms.size());
    std::ranges::transform(firms, values.begin(), [&](const Firm& firm) { return std::invoke(figure, firm); });
    result.rows.add(Column::numbers(name, std::move(values)));
  };
  add("assets", [](const Firm& firm) { return firm.assets.value; });
  add("volatility", [](const Firm& firm) { return firm.assets.volatility; });
  add("default_point", &Firm::debt);
  add("distance_to_default", &Firm::distance);
  add("pd", &Firm::pd);
  if (firms.size() == 1) return result;
  const std::span<const double> distances = result.rows.column("distance_to_default").values();
  result.add(field::count().named("count", Text::tr("Firms")), firms.size());
  result.add(distance_field().named("mean_distance", Text::tr("Mean distance")), mean_and_variance(distances).first);
  result.add(distance_field().named("least_distance", Text::tr("Least distance")), std::ranges::min(distances));
  result.add(merton_pd_field().named("mean_pd", Text::tr("Mean PD")),
             mean_and_variance(result.rows.column("pd").values()).first);
  result.charts = {{.key = "distances",
                    .title = distance_field().title,
                    .x = axis_for(distance_field()),
                    .y = axis_for(field::share()),
                    .series = {histogram_of(distances)}}};
  return result;
}

}  // namespace

Analysis merton_analysis() {
  return {
      .name = "merton",
      .title = Text::tr("Merton model"),
      .description = Text::tr(
          "The distance to default and the PD of one firm or a table of them, from their assets or their equity."),
      .parameters =
          {param::per_loan("assets", Text::tr("Assets"), Text::tr("Their market value.")),
           param::per_loan("volatility", Text::tr("Volatility of the assets"), Text::tr("For a year, such as 0.25.")),
           param::per_loan("equity", Text::tr("Or equity"),
                           Text::tr("Its market value, from which the assets are solved.")),
           param::per_loan("equity-volatility", Text::tr("Volatility of the equity"),
                           Text::tr("For a year, such as 0.25.")),
           param::required(param::per_loan("short-debt", Text::tr("Short debt"), Text::tr("Due within a year."))),
           param::per_loan("long-debt", Text::tr("Long debt"), Text::tr("Half of it counts towards the default point."),
                           "0"),
           param::per_loan("rate", Text::tr("Risk-free rate"), Text::tr("Continuous, for a year."), "0"),
           param::per_loan("drift", Text::tr("Drift"),
                           Text::tr("The expected yearly return on the assets. By default, the risk-free rate.")),
           param::per_loan("horizon", Text::tr("Horizon in years"), Text::tr("When the debt falls due."), "1")},
      .compute = run_merton,
      .area = Area::Portfolio,
      .needs_table = false};
}

}  // namespace scorewright
