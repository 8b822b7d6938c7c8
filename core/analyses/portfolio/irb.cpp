#include "core/analyses/catalogue.h"
#include "core/analyses/inputs.h"
#include "core/base/error.h"
#include "core/base/strings.h"

namespace scorewright {
namespace {

constexpr const char* kUsualMaturity = "2.5";

std::vector<Cell> irb_cells(const IrbTotals& totals) {
  return {totals.count,          totals.exposure, totals.mean_pd(),     totals.expected_loss,
          totals.capital_rate(), totals.capital,  totals.risk_weight(), totals.risk_weighted_assets()};
}

Field risk_weight() {
  return field::number("risk_weight", Text::tr("Risk weight"), percent(2), Text::tr("12.5 times K."));
}

std::vector<Field> irb_fields(double magnitude) {
  return {field::count(),
          field::exposure(magnitude),
          field::number("pd", Text::tr("PD"), percent(2), Text::tr("The mean by exposure, after the floor.")),
          field::expected_loss(magnitude),
          field::number("capital_rate", Text::verbatim("K"), percent(2),
                        Text::tr("The capital for each unit of exposure.")),
          field::money("capital", Text::tr("Capital"), magnitude, Text::tr("8% of the risk-weighted assets.")),
          risk_weight(),
          field::money("rwa", Text::tr("RWA"), magnitude, Text::tr("Risk-weighted assets."))};
}

std::vector<AssetClass> classes_of(const Table& table, const Arguments& arguments) {
  std::vector classes(table.rows(), arguments.get<AssetClass>("class"));
  if (arguments.text("classes").empty()) return classes;
  const Column column = table.column(arguments.text("classes")).as_category();
  std::vector<std::optional<AssetClass>> of_level(column.levels().size());
  std::ranges::transform(column.levels(), of_level.begin(),
                         [](const std::string& level) { return enum_named<AssetClass>(as_keyword(level)); });
  for (std::size_t row = 0; row < classes.size(); ++row) {
    const auto own = column.missing_at(row) ? std::nullopt : of_level[column.codes()[row]];
    if (!own) {
      throw InputError(
          Text::tr("Row %1 has \"%2\" in \"%3\". It must be corporate, mortgage, revolving or other-retail.")
              .with(row + 1, column.text_at(row), column.name()));
    }
    classes[row] = *own;
  }
  return classes;
}

std::vector<Chart> irb_charts(const Groups& groups, std::span<const IrbTotals> totals, const Text& title,
                              double magnitude) {
  const Axis names{.title = title, .categories = groups.names};
  Chart sums{.key = "capital",
             .title = Text::tr("Expected loss and capital"),
             .x = names,
             .y = axis_for(field::money("sum", Text::tr("Amount"), magnitude)),
             .series = {{.name = Text::tr("Expected loss"), .kind = Series::Kind::Bars, .tone = Tone::Bad},
                        {.name = Text::tr("Capital"), .kind = Series::Kind::Bars}}};
  Chart weights{.key = "risk_weights",
                .title = risk_weight().title,
                .x = names,
                .y = axis_for(risk_weight()),
                .series = {{.kind = Series::Kind::Bars}}};
  for (std::size_t i = 0; i < totals.size(); ++i) {
    sums.series[0].add(static_cast<double>(i), totals[i].expected_loss);
    sums.series[1].add(static_cast<double>(i), totals[i].capital);
    weights.series[0].add(static_cast<double>(i),
                          totals[i].exposure > 0 ? totals[i].risk_weighted_assets() / totals[i].exposure : 0);
  }
  return {sums, weights};
}

Result run_irb(const Table& table, const Arguments& arguments, const Job& job) {
  const RatedLoans loans = rated_loans(table, arguments);
  const Column maturities = checked(table, arguments, "maturity", kPositive);
  const Column sales = checked_or(table, arguments, "sales", {}, kMissing);
  const std::vector<AssetClass> classes = classes_of(table, arguments);
  const auto rules = arguments.get<BaselRules>("rules");
  Groups groups = grades_by(table, arguments, "by", loans.pd.values());
  // Defaulted loans get a group of their own, so that they do not distort the figures of their grade.
  if (groups.divided() && !arguments.text("days-past-due").empty() && contains(loans.pd.values(), 1.0)) {
    for (std::size_t row = 0; row < table.rows(); ++row) {
      if (loans.pd.values()[row] == 1) groups.of_row[row] = static_cast<std::uint16_t>(groups.size());
    }
    groups.names.push_back(Text::tr("in default"));
  }
  std::vector<IrbCharge> charges(table.rows());
  parallel_blocks(charges.size(), [&](std::size_t, std::size_t first, std::size_t last) {
    job.check();
    for (std::size_t row = first; row < last; ++row) {
      charges[row] = irb_charge({.asset_class = classes[row],
                                 .pd = loans.pd.values()[row],
                                 .lgd = loans.lgd.values()[row],
                                 .maturity = maturities.values()[row],
                                 .sales = sales.values()[row]},
                                rules);
    }
  });
  IrbTotals all;
  std::vector<IrbTotals> of_group(groups.size());
  std::array<std::vector<double>, 6> figures;
  for (std::size_t row = 0; row < charges.size(); ++row) {
    const IrbCharge& charge = charges[row];
    const double exposure = loans.exposure.values()[row];
    const double expected = exposure * charge.pd * loans.lgd.values()[row];
    for (IrbTotals* totals : {&all, &of_group[groups.of(row)]}) {
      totals->add(charge, exposure, loans.lgd.values()[row], loans.weight.values()[row]);
    }
    for (std::size_t i = 0; const double value : {charge.pd, charge.correlation, expected, charge.capital_rate,
                                                  charge.risk_weight(), exposure * charge.risk_weight()})
      figures.at(i++).push_back(value);
  }
  if (all.exposure == 0) throw InputError(Text::tr("No loan has an exposure."));
  Result result{.warnings = loans.warnings};
  if (!contains(classes, AssetClass::Corporate) &&
      (!arguments.text("sales").empty() || arguments.text("maturity") != kUsualMaturity))
    result.warnings.push_back(Text::tr("--maturity and --sales are for corporates only, and there are none."));
  for (std::size_t i = 0; const Field& field : irb_fields(all.exposure))
    result.add(field.key == "count" ? field.as_detail() : field, irb_cells(all)[i++]);
  const Text title = groups.divided() ? Text::verbatim(arguments.text("by")) : field::segment().title;
  ResultTable& by_group = result.tables.emplace_back(
      ResultTable{.key = "groups", .title = Text::tr("By %1").with(title), .columns = irb_fields(all.exposure)});
  by_group.columns.insert(by_group.columns.begin(), field::text("group", title));
  for (std::size_t i = 0; i < groups.size(); ++i) {
    std::vector<Cell> cells = irb_cells(of_group[i]);
    cells.insert(cells.begin(), groups.names[i]);
    by_group.add(std::move(cells));
  }
  result.charts = irb_charts(groups, of_group, title, all.exposure);
  for (std::size_t i = 0;
       const char* name : {"pd", "correlation", "expected_loss", "capital_rate", "risk_weight", "rwa"})
    result.rows.add(Column::numbers(name, std::move(figures.at(i++))));
  return result;
}

}  // namespace

Analysis irb_analysis() {
  const Parameters own{
      param::column("by", Text::tr("Group by"), Text::tr("Gives the figures for each value of this column.")),
      param::column("classes", Text::tr("Each loan's class"),
                    Text::tr("A column of asset classes, in place of one for all.")),
      param::per_loan("maturity", Text::tr("Maturity in years"), Text::tr("For corporates. It is held within 1 and 5."),
                      kUsualMaturity),
      param::per_loan("sales", Text::tr("Sales"),
                      Text::tr("For corporates, in millions of euros a year. Below 50 they lower the correlation."))};
  return {.name = "irb",
          .title = Text::tr("IRB capital"),
          .description = Text::tr("Expected loss, K, risk weight and RWA under the Basel II or Basel III formulas."),
          .parameters = param::basel() + param::rated_loans() + own,
          .compute = run_irb,
          .area = Area::Portfolio};
}

}  // namespace scorewright
