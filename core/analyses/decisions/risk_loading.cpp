#include <algorithm>

#include "core/analyses/catalogue.h"
#include "core/analyses/inputs.h"
#include "core/base/error.h"
#include "core/methods/decisions/pricing.h"
#include "core/options/project_settings.h"
#include "core/stats/distributions.h"

namespace scorewright {
namespace {

Field loading_field() {
  return field::number(
      "loading", Text::tr("Loading"), percent(2),
      Text::tr(
          "The share by which each risk margin is raised, so that the margins cover the loss with this confidence."));
}

Chart confidence_chart(const LoadingSums& own, const LoadingSums& homogeneous, double confidence) {
  Chart chart{.key = "loading",
              .title = Text::tr("Loading by confidence"),
              .x = axis_for(field::confidence()),
              .y = axis_for(loading_field()),
              .series = {{.name = Text::tr("Each loan's PD")},
                         {.name = Text::tr("The mean PD"), .tone = Tone::Test, .dashed = true}},
              .markers = {{.label = Text::number(confidence, percent(2)), .x = confidence}}};
  const double highest = normal_quantile(confidence) + 0.3;
  for (int step = 0; step <= 50; ++step) {
    const double level = normal_cdf(std::lerp(std::min(1.28, highest / 2), highest, step / 50.0));
    if (is_missing(own.loading(level) + homogeneous.loading(level))) break;
    chart.series[0].add(level, own.loading(level));
    chart.series[1].add(level, homogeneous.loading(level));
  }
  return chart;
}

Result run_risk_loading(const Table& table, const Arguments& arguments, const Job& /*job*/) {
  const double confidence = number_within(arguments, "confidence", 0.51, 0.999999);
  const double base = number_within(arguments, "base-rate", -0.2, 10);
  const Column pds = checked(table, arguments, "pd", {.high = 0.999999});
  const Column amounts = checked(table, arguments, "amount");
  const Column weights = checked(table, arguments, "weight", {}, 1);
  const Groups grades = grades_by(table, arguments, "grade", pds.values());
  auto [own, homogeneous, expected, of_grade, margins] =
      portfolio_margins(pds.values(), amounts.values(), weights.values(), grades, base);
  if (own.expected == 0) throw InputError(Text::tr("No loan has an uncertain loss, so there is nothing to cover."));
  const double loading = own.loading(confidence);
  if (is_missing(loading)) {
    throw InputError(Text::tr("The portfolio is too small for this confidence: no loading reaches more than %1. Lower "
                              "it (--confidence), or add loans.")
                         .with(Text::number(std::floor(1e4 * own.greatest_confidence()) / 1e4, percent(2))));
  }
  Result result{.charts = {confidence_chart(own, homogeneous, confidence)}};
  result.add(field::count(), expected.total());
  result.add(field::pd().named("mean_pd", Text::tr("Mean PD")), expected.bad_rate());
  result.add(field::confidence(), confidence);
  result.add(loading_field(), loading);
  result.add(loading_field().named("loading_homogeneous", Text::tr("At the mean PD")), homogeneous.loading(confidence));
  if (is_missing(homogeneous.loading(confidence)))
    result.warnings.push_back(Text::tr("At the mean PD, the portfolio is too small for this confidence."));
  const auto rate = [](const char* key, Text title) { return field::number(key, std::move(title), percent(2)); };
  const std::array parts{rate("base_rate", Text::tr("Base rate")), rate("margin", Text::tr("Risk margin")),
                         rate("loading", Text::tr("Loading"))};
  ResultTable prices{
      .key = "prices",
      .title = Text::tr("Price list"),
      .columns = {field::grade(), field::count(), field::pd(), parts[0], parts[1], parts[2],
                  rate("price", Text::tr("Price"))},
      .note = Text::tr("For loans of one year, on which a default loses everything. Margins are means by amount.")};
  Chart chart{.key = "prices",
              .title = prices.title,
              .x = {.title = field::grade().title, .categories = grades.names},
              .y = {.title = Text::tr("Yearly rate"), .format = percent(2), .low = 0}};
  for (const Tone tone : {Tone::Train, Tone::Bad, Tone::Test})
    chart.series.push_back({.name = parts.at(chart.series.size()).title, .kind = Series::Kind::Bars, .tone = tone});
  for (std::size_t grade = 0; grade < grades.size(); ++grade) {
    const PortfolioMargins::OfGrade& sums = of_grade[grade];
    if (sums.amount == 0) continue;
    const std::array rates{base, sums.margins / sums.amount, loading * sums.margins / sums.amount};
    prices.add({grades.names[grade], sums.expected.total(), sums.expected.bad_rate(), rates[0], rates[1], rates[2],
                rates[0] + rates[1] + rates[2]});
    for (std::size_t i = 0; i < rates.size(); ++i) chart.series[i].add(static_cast<double>(grade), rates.at(i));
  }
  result.tables = {prices};
  result.charts.insert(result.charts.begin(), chart);
  std::vector<double> charged(margins.size());
  std::ranges::transform(margins, charged.begin(), [&](double margin) { return loaded_price(base, margin, loading); });
  if (const auto dear = std::ranges::count_if(charged, [](double price) { return price > 1; }); dear > 0) {
    result.warnings.push_back(Text::tr("Rows priced at over 100% a year: %1. Such loans raise the loading for all, so "
                                       "leave out those that would be refused.")
                                  .with(dear));
  }
  result.rows = Table({Column::numbers("margin", std::move(margins)), Column::numbers("price", std::move(charged))});
  return result;
}

}  // namespace

Analysis risk_loading_analysis() {
  return {.name = "risk-loading",
          .title = Text::tr("Risk loading"),
          .description =
              Text::tr("How far risk margins must be raised to cover the portfolio's loss with a given confidence."),
          .parameters = {param::of(Parameter::Kind::Share, "base-rate", Text::tr("Base rate"),
                                   Text::tr("The yearly rate of a loan with no risk."), "0.1"),
                         param::confidence("0.997"), param::required(param::pd()),
                         param::per_loan("amount", Text::tr("Amount"), Text::tr("The amount lent."), "1"),
                         param::column("grade", Text::tr("Grade"),
                                       Text::tr("Gives a price for each value of this column.")),
                         weight_parameter()},
          .compute = run_risk_loading,
          .area = Area::Decisions};
}

}  // namespace scorewright
