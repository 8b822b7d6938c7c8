#include <algorithm>

#include "core/analyses/catalogue.h"
#include "core/analyses/inputs.h"
#include "core/analyses/portfolio/reserve_book.h"
#include "core/base/error.h"
#include "core/describe/normality.h"
#include "core/methods/portfolio/loan_history.h"
#include "core/options/project_settings.h"

namespace scorewright {
namespace {

using Kind = Parameter::Kind;

Parameter group_size_parameter() {
  return param::of(Kind::Integer, "group-size", Text::tr("Loans in a group"),
                   Text::tr("The test of normality sums the losses of so many loans."), "250");
}

std::size_t group_size(const Arguments& arguments) {
  return static_cast<std::size_t>(number_within(arguments, "group-size", 1, 100'000));
}

std::vector<Cell> reserve_cells(const ReserveTotals& totals, double confidence) {
  return {totals.count,    totals.exposure,           totals.reserve, totals.coverage(), totals.prudent,
          totals.variance, totals.capital(confidence)};
}

std::vector<Field> reserve_fields(double magnitude) {
  return {
      field::count(),
      field::exposure(magnitude),
      field::money("reserve", Text::tr("Reserve"), magnitude,
                   Text::tr("Each loan's mean loss less its collateral, and not below 0.")),
      field::number("coverage", Text::tr("Coverage"), percent(2), Text::tr("The reserve as a share of the exposure.")),
      field::money(
          "prudent_reserve", Text::tr("Prudent reserve"), magnitude,
          Text::tr("Takes the collateral from the loss in default. Taking it from the mean loss understates.")),
      field::money("variance", Text::tr("Variance"), magnitude).as_detail(),
      field::money("economic_capital", Text::tr("Economic capital"), magnitude,
                   Text::tr("The normal quantile times the deviation of the loss, if loans are independent."))};
}

ResultTable totals_table(const char* key, Text title, const Field& first, const std::vector<Text>& names,
                         std::span<const ReserveTotals> totals, double magnitude, double confidence) {
  ResultTable table{.key = key, .title = std::move(title), .columns = reserve_fields(magnitude)};
  table.columns.insert(table.columns.begin(), first);
  for (std::size_t i = 0; i < totals.size(); ++i) {
    std::vector<Cell> cells = reserve_cells(totals[i], confidence);
    cells.insert(cells.begin(), names[i]);
    if (totals[i].count > 0) table.add(std::move(cells));
  }
  return table;
}

Chart reserve_chart(const ResultTable& totals) {
  Chart chart{.key = totals.key,
              .title = totals.title,
              .x = {.title = totals.columns[0].title},
              .y = axis_for(totals.columns[3]),
              .series = {{.name = Text::tr("Reserve"), .kind = Series::Kind::Bars},
                         {.name = Text::tr("More, if prudent"), .kind = Series::Kind::Bars, .tone = Tone::Test}}};
  for (std::size_t i = 0; i < totals.rows.size(); ++i) {
    chart.x.categories.push_back(totals.rows[i].cells[0].text);
    chart.series[0].add(static_cast<double>(i), totals.at(i, "reserve").number);
    chart.series[1].add(static_cast<double>(i),
                        totals.at(i, "prudent_reserve").number - totals.at(i, "reserve").number);
  }
  return chart;
}

void add_loan_figures(const ReserveBook& book, std::span<const double> weights, Result& result) {
  const auto add = [&](const char* name, auto figure) {
    std::vector<double> values(book.loans.size());
    std::ranges::transform(book.loans, values.begin(),
                           [&](const ReserveLoan& loan) { return std::invoke(figure, loan); });
    result.rows.add(Column::numbers(name, std::move(values)));
  };
  add("exposure", &ReserveLoan::exposure);
  add("pd", &ReserveLoan::pd);
  add("y", &ReserveLoan::y);
  add("lgd", &ReserveLoan::lgd);
  add("cover", &ReserveLoan::cover);
  add("reserve", &ReserveLoan::reserve);
  add("prudent_reserve", &ReserveLoan::prudent_reserve);
  add("variance", &ReserveLoan::variance);
  ResultTable bases{.key = "bases",
                    .title = Text::tr("Where the PDs come from"),
                    .columns = {field::text("basis", Text::tr("PD taken by")), field::count().with_bar()},
                    .note = Text::tr("A loan whose cell is thin takes the PD of a coarser one.")};
  std::vector<std::string> names;
  for (LevelCode detail = 0; detail <= static_cast<LevelCode>(CellDetail::AllSegments); ++detail) {
    const Text name = title_of(static_cast<CellDetail>(detail));
    names.push_back(name.str());
    double count = 0;
    for (std::size_t row = 0; row < weights.size(); ++row) count += book.basis[row] == detail ? weights[row] : 0;
    if (count > 0) bases.add({name, count});
  }
  if (bases.rows.empty()) return;
  result.tables.push_back(std::move(bases));
  result.rows.add(Column::categories("pd_basis", book.basis, names));
}

Result reserve(const Table& table, const AnalysisInputs& arguments, const Job& /*job*/) {
  const double confidence = number_within(arguments, "confidence", 0.5, 0.999999);
  const ReserveBook book = reserve_book(table, arguments);
  const Column weights = checked(table, arguments, "weight", {}, 1);
  ReserveTotals all;
  std::vector<ReserveTotals> of_segment(book.segments.size());
  std::vector<ReserveTotals> of_bucket(kBuckets + 1);
  for (std::size_t row = 0; row < table.rows(); ++row) {
    for (ReserveTotals* totals : {&all, &of_segment[book.segments.of(row)], &of_bucket[book.buckets[row]]})
      totals->add(book.loans[row], weights.values()[row]);
  }
  Result result{.warnings = book.warnings};
  for (std::size_t i = 0; const Field& field : reserve_fields(all.exposure))
    result.add(field, reserve_cells(all, confidence)[i++]);
  result.tables = {totals_table("segments", Text::tr("By segment"), field::segment(), book.segments.names, of_segment,
                                all.exposure, confidence)};
  result.tables[0].note = Text::tr("Each row's capital is for that row alone, so the rows sum to more than the whole.");
  result.charts = {reserve_chart(result.tables[0])};
  if (!arguments.text("days-past-due").empty()) {
    std::vector<Text> names(kBuckets + 1);
    for (std::size_t bucket = 0; bucket < names.size(); ++bucket) names[bucket] = bucket_name(bucket);
    result.tables.push_back(totals_table("buckets", Text::tr("By days past due"),
                                         field::text("days_past_due", Text::tr("Days past due")), names, of_bucket,
                                         all.exposure, confidence));
  }
  add_loan_figures(book, weights.values(), result);
  if (all.variance > 0) {
    const std::size_t size = group_size(arguments);
    const auto seed = arguments.get<std::uint32_t>("seed");
    result.append(normality_result(simulated_group_sums(book.loans, weights.values(), size, seed), size));
  }
  return result;
}

Result normality(const Table& table, const Arguments& arguments, const Job& /*job*/) {
  const Column losses = checked(table, arguments, "loss", kAnyNumber);
  Result result = normality_result(group_sums({losses.values().begin(), losses.values().end()}, group_size(arguments),
                                              arguments.get<std::uint32_t>("seed")),
                                   group_size(arguments));
  if (result.empty()) throw InputError(result.warnings.front());
  for (NamedValue& value : result.values) value.field.detail = false;
  return result;
}

}  // namespace

Analysis reserve_analysis() {
  Parameter days = param::days_past_due();
  days.by_name = true;
  return {
      .name = "reserve",
      .title = Text::tr("Reserve"),
      .description = Text::tr("The reserve and economic capital of today's book, from given figures or from its "
                              "history, recoveries and collateral sales."),
      .parameters =
          {param::required(param::exposure()), days,
           param::column("age", Text::tr("Age in months"), Text::tr("The months since the loan was made.")),
           param::column("amount", Text::tr("Amount"), Text::tr("The amount lent, for bands.")), param::segment(),
           param::per_loan("collateral", Text::tr("Collateral"), Text::tr("Its fair value. An empty cell means none.")),
           param::column("months-in-default", Text::tr("Months in default"),
                         Text::tr("By default they follow from the days past due.")),
           param::confidence("0.997"),
           param::per_loan("pd", Text::tr("PD"), Text::tr("In place of the estimates from a loan history.")),
           param::per_loan("y", Text::tr("Exposure factor"),
                           Text::tr("The debt at default over today's. Without a history it is 1.")),
           param::per_loan("y2", Text::tr("Its mean square"), Text::tr("By default, the square of the figure itself.")),
           param::per_loan("lgd", Text::tr("LGD"), Text::tr("In place of the estimates from recoveries.")),
           param::per_loan("lgd2", Text::tr("Mean square of the LGD"),
                           Text::tr("By default, the square of the figure itself.")),
           param::per_loan("realisation", Text::tr("Realisation factor"),
                           Text::tr("In place of the estimates from sales of collateral.")),
           weight_parameter(), group_size_parameter(), param::seed()},
      .compute = reserve,
      .area = Area::Portfolio,
      .bases = {{.analysis = "loan-history", .flag = "history", .replaces = "pd"},
                {.analysis = "recovery", .flag = "recoveries", .replaces = "lgd"},
                {.analysis = "realisation", .flag = "sales", .replaces = "realisation"}}};
}

Analysis normality_analysis() {
  return {.name = "normality",
          .title = Text::tr("Normality of losses"),
          .description =
              Text::tr("Tests whether the losses of random groups of loans are normal, as economic capital assumes."),
          .parameters = {param::required(param::column("loss", Text::tr("Loss"), Text::tr("What each loan lost."))),
                         group_size_parameter(), param::seed()},
          .compute = normality};
}

}  // namespace scorewright
