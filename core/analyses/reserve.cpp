#include <algorithm>
#include <numeric>

#include "core/analyses/catalogue.h"
#include "core/analyses/inputs.h"
#include "core/analyses/project_settings.h"
#include "core/base/error.h"
#include "core/describe/normality.h"
#include "core/portfolio/recovery.h"
#include "core/stats/distributions.h"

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

void need(const Arguments& arguments, const char* name, const Text& basis) {
  if (arguments.text(name).empty())
    throw UsageError(Text::tr("--%1 is needed to apply the estimates from \"%2\".").with(name, basis));
}

/// Each loan's figures, as they are given or else from the estimates of history.
class Book {
 public:
  Book(const Table& table, const Arguments& arguments)
      : segments(groups_by(table, arguments, "segment")),
        loans(table.rows()),
        basis(table.rows(), kMissingLevel),
        table_(&table),
        arguments_(&arguments),
        days_(checked(table, arguments, "days-past-due", kAnyNumber, 0)) {
    fill(&ReserveLoan::exposure, checked(table, arguments, "exposure"));
    fill(&ReserveLoan::cover, checked_or(table, arguments, "collateral", {}, 0));
    fill(&ReserveLoan::pd, checked(table, arguments, "pd", kShare));
    fill_moments(&ReserveLoan::y, &ReserveLoan::y2, "y", 1);
    fill_moments(&ReserveLoan::lgd, &ReserveLoan::lgd2, "lgd", kMissing);
    if (const auto* history = estimates_of<HistoryEstimates>(arguments, "loan-history")) apply(*history);
    if (const auto* recoveries = estimates_of<RecoveryEstimates>(arguments, "recovery")) apply(*recoveries);
    realise(estimates_of<RealisationEstimates>(arguments, "realisation"));
    for (std::size_t row = 0; row < loans.size(); ++row) {
      if (in_default(row)) loans[row].pd = loans[row].y = loans[row].y2 = 1;
      if (is_missing(loans[row].pd))
        throw UsageError(Text::tr("Give a PD (--pd), or a loan history to estimate it from."));
      if (is_missing(loans[row].lgd))
        throw UsageError(Text::tr("Give an LGD (--lgd), or recoveries to estimate it from."));
    }
  }

  [[nodiscard]] std::size_t bucket(std::size_t row) const { return bucket_of(days_.values()[row]); }

  Groups segments;
  std::vector<ReserveLoan> loans;
  std::vector<LevelCode> basis;  ///< The `CellDetail` of each PD that comes from the history.
  std::vector<Text> warnings;

 private:
  [[nodiscard]] bool in_default(std::size_t row) const { return bucket(row) == kBuckets; }

  void fill(double ReserveLoan::* member, const Column& values) {
    for (std::size_t row = 0; row < loans.size(); ++row) loans[row].*member = values.values()[row];
  }

  void fill_moments(double ReserveLoan::* mean, double ReserveLoan::* square, const std::string& name, double absent) {
    fill(mean, checked(*table_, *arguments_, name, {.high = name == "lgd" ? 2 : kInfinity}, absent));
    fill(square, checked(*table_, *arguments_, name + '2'));
    for (std::size_t row = 0; row < loans.size(); ++row) {
      ReserveLoan& loan = loans[row];
      if (is_missing(loan.*square)) loan.*square = loan.*mean * loan.*mean;
      // Figures that were printed with two decimals can fall just short.
      if (loan.*square < loan.*mean * loan.*mean - 0.02) {
        throw InputError(Text::tr("In row %1, --%2 is below the square of --%3, which no mean square can be.")
                             .with(row + 1, name + '2', name));
      }
    }
  }

  /// Where each of the book's segments stands among those of some estimates. One that they lack gets all of them.
  std::vector<std::size_t> places_among(const std::vector<Text>& known, const Text& source, bool warn = true) {
    if (known == Groups().names) return std::vector<std::size_t>(segments.size());
    need(*arguments_, "segment", source);
    std::vector<std::size_t> places;
    for (const Text& name : segments.names) {
      places.push_back(static_cast<std::size_t>(std::ranges::find(known, name) - known.begin()));
      if (warn && places.back() == known.size()) warn_of_absent(name, source);
    }
    return places;
  }

  void warn_of_absent(const Text& segment, const Text& source) {
    warnings.push_back(Text::tr("The segment \"%1\" is not in \"%2\", so it takes the figures of all segments.")
                           .with(segment, source));
  }

  void apply(const HistoryEstimates& history) {
    const Text source = Text::tr("Loan history");
    for (const char* name : {"days-past-due", "age"}) need(*arguments_, name, source);
    if (!history.amount_cuts().empty()) need(*arguments_, "amount", source);
    const Column ages = checked(*table_, *arguments_, "age", {.high = 1200, .whole = true});
    const Column amounts = checked(*table_, *arguments_, "amount", {}, 0);
    const std::vector<std::size_t> places = places_among(history.segments(), source);
    const bool own_factor = !arguments_->text("y").empty();
    for (std::size_t row = 0; row < loans.size(); ++row) {
      if (in_default(row)) continue;
      const std::size_t segment = places[segments.of(row)];
      const auto [pd, detail] = history.rate({.segment = segment,
                                              .bucket = bucket(row),
                                              .age = static_cast<std::size_t>(ages.values()[row]),
                                              .band = band_of(history.amount_cuts(), amounts.values()[row])});
      if (is_missing(pd))
        throw InputError(Text::tr("Row %1 is %2 days past due, and the history has no such loan.")
                             .with(row + 1, bucket_name(bucket(row))));
      loans[row].pd = pd;
      basis[row] = static_cast<LevelCode>(detail);
      const Moments& y = history.exposure(
          history.exposure_is_thin(segment, bucket(row)) ? history.segments().size() : segment, bucket(row));
      if (own_factor || y.count == 0) continue;
      loans[row].y = y.mean();
      loans[row].y2 = y.mean_square();
    }
  }

  void apply(const RecoveryEstimates& recoveries) {
    const Column months =
        checked_or(*table_, *arguments_, "months-in-default", {.high = 1200, .whole = true}, kMissing);
    const std::vector<std::size_t> places = places_among(recoveries.segments, Text::tr("Recoveries"));
    for (std::size_t row = 0; row < loans.size(); ++row) {
      const double given = months.values()[row];
      const double month = !in_default(row)    ? 0
                           : is_missing(given) ? std::min((days_.values()[row] - 91) / 30, 1200.0)
                                               : given;
      const Moments& lgd = recoveries.at(places[segments.of(row)], static_cast<std::size_t>(std::max(month, 0.0)));
      loans[row].lgd = lgd.mean();
      loans[row].lgd2 = lgd.mean_square();
    }
  }

  void realise(const RealisationEstimates* sales) {
    if (std::ranges::none_of(loans, [](const ReserveLoan& loan) { return loan.cover > 0; })) return;
    if (sales == nullptr && arguments_->text("realisation").empty()) {
      throw UsageError(
          Text::tr("Collateral needs a realisation factor (--realisation), or sales to estimate it from."));
    }
    const Text source = Text::tr("Collateral");
    const Column given = checked(*table_, *arguments_, "realisation", {.high = 2});
    const std::vector<std::size_t> places =
        sales == nullptr ? std::vector<std::size_t>() : places_among(sales->segments, source, false);
    std::vector<bool> warned(segments.size());
    for (std::size_t row = 0; row < loans.size(); ++row) {
      const std::size_t segment = segments.of(row);
      if (sales != nullptr && loans[row].cover > 0 && places[segment] == sales->segments.size() && !warned[segment]) {
        warned[segment] = true;
        warn_of_absent(segments.names[segment], source);
      }
      loans[row].cover *= sales == nullptr ? given.values()[row] : sales->at(places[segment]);
    }
  }

  const Table* table_;
  const Arguments* arguments_;
  Column days_;
};

struct Totals {
  double count = 0;
  double exposure = 0;
  double reserve = 0;
  double prudent = 0;
  double variance = 0;

  void add(const ReserveLoan& loan, double weight) {
    count += weight;
    exposure += weight * loan.exposure;
    reserve += weight * loan.reserve();
    prudent += weight * loan.prudent_reserve();
    variance += weight * loan.variance();
  }
  [[nodiscard]] std::vector<Cell> cells(double quantile) const {
    return {count,
            exposure,
            reserve,
            exposure > 0 ? reserve / exposure : kMissing,
            prudent,
            variance,
            quantile * std::sqrt(variance)};
  }
};

std::vector<Field> total_fields(double scale) {
  return {
      field::count(),
      field::exposure(scale),
      field::money("reserve", Text::tr("Reserve"), scale,
                   Text::tr("Each loan's mean loss less its collateral, and not below 0.")),
      field::number("coverage", Text::tr("Coverage"), percent(2), Text::tr("The reserve as a share of the exposure.")),
      field::money(
          "prudent_reserve", Text::tr("Prudent reserve"), scale,
          Text::tr("Takes the collateral from the loss in default. Taking it from the mean loss understates.")),
      field::money("variance", Text::tr("Variance"), scale).as_detail(),
      field::money("economic_capital", Text::tr("Economic capital"), scale,
                   Text::tr("The normal quantile times the deviation of the loss, if loans are independent."))};
}

ResultTable totals_table(const char* key, Text title, const Field& first, const std::vector<Text>& names,
                         std::span<const Totals> totals, double scale, double quantile) {
  ResultTable table{.key = key, .title = std::move(title), .columns = total_fields(scale)};
  table.columns.insert(table.columns.begin(), first);
  for (std::size_t i = 0; i < totals.size(); ++i) {
    std::vector<Cell> cells = totals[i].cells(quantile);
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

/// Today's loans have no losses yet, so groups of them are drawn with losses from the model itself.
std::vector<double> drawn_sums(const Book& book, std::span<const double> weights, const Arguments& arguments) {
  std::vector<double> below(weights.size());
  std::partial_sum(weights.begin(), weights.end(), below.begin());
  QuickRandom random(arguments.get<std::uint32_t>("seed"), 0);
  std::vector<double> sums(200);
  const std::size_t size = group_size(arguments);
  for (double& sum : sums) {
    for (std::size_t i = 0; i < size; ++i) {
      const auto drawn = std::ranges::lower_bound(below, random.uniform() * below.back());
      sum += book.loans[static_cast<std::size_t>(drawn - below.begin())].drawn_loss(random);
    }
  }
  return sums;
}

void add_loan_figures(const Book& book, Result& result) {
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
    if (const auto count = std::ranges::count(book.basis, detail); count > 0) bases.add({name, count});
  }
  if (bases.rows.empty()) return;
  result.tables.push_back(std::move(bases));
  result.rows.add(Column::categories("pd_basis", book.basis, names));
}

Result reserve(const Table& table, const Arguments& arguments, const Job& /*job*/) {
  const double quantile = normal_quantile(number_within(arguments, "confidence", 0.5, 0.999999));
  const Book book(table, arguments);
  const Column weights = checked(table, arguments, "weight", {}, 1);
  Totals all;
  std::vector<Totals> of_segment(book.segments.size());
  std::vector<Totals> of_bucket(kBuckets + 1);
  for (std::size_t row = 0; row < table.rows(); ++row) {
    for (Totals* totals : {&all, &of_segment[book.segments.of(row)], &of_bucket[book.bucket(row)]})
      totals->add(book.loans[row], weights.values()[row]);
  }
  Result result{.warnings = book.warnings};
  for (std::size_t i = 0; const Field& field : total_fields(all.exposure)) result.add(field, all.cells(quantile)[i++]);
  result.tables = {totals_table("segments", Text::tr("By segment"), field::segment(), book.segments.names, of_segment,
                                all.exposure, quantile)};
  result.tables[0].note = Text::tr("Each row's capital is for that row alone, so the rows sum to more than the whole.");
  result.charts = {reserve_chart(result.tables[0])};
  if (!arguments.text("days-past-due").empty()) {
    std::vector<Text> names(kBuckets + 1);
    for (std::size_t bucket = 0; bucket < names.size(); ++bucket) names[bucket] = bucket_name(bucket);
    result.tables.push_back(totals_table("buckets", Text::tr("By days past due"),
                                         field::text("days_past_due", Text::tr("Days past due")), names, of_bucket,
                                         all.exposure, quantile));
  }
  add_loan_figures(book, result);
  if (all.variance > 0)
    result.append(normality_result(drawn_sums(book, weights.values(), arguments), group_size(arguments)));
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
  return {
      .name = "reserve",
      .title = Text::tr("Reserve"),
      .description = Text::tr("The reserve and economic capital of today's book, from given figures or from its "
                              "history, recoveries and collateral sales."),
      .parameters =
          {param::required(param::exposure()),
           param::column("days-past-due", Text::tr("Days past due"),
                         Text::tr("A loan over 90 days is in default, and has a PD of 1.")),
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
