#include "core/methods/portfolio/loan_history.h"

#include "core/analyses/catalogue.h"
#include "core/analyses/inputs.h"
#include "core/base/error.h"

namespace scorewright {
namespace {

Field bucket_field() { return field::number("bucket", Text::tr("Bucket"), kCount).as_detail(); }
Field days_field() { return field::text("days_past_due", Text::tr("Days past due")); }
Field months_field() { return field::count().named("count", Text::tr("Loan-months")); }
Field history_pd_field() {
  return field::number("pd", Text::tr("PD"), percent(2),
                       Text::tr("The share of loan-months that reach default in that month or the next eleven."));
}

ResultTable bucket_table(const HistoryEstimates& found, bool by_segment) {
  ResultTable table{.key = by_segment ? "segments" : "buckets",
                    .title = by_segment ? Text::tr("By segment and days past due") : Text::tr("By days past due"),
                    .columns = {field::segment(), bucket_field(), days_field(), months_field(), history_pd_field(),
                                field::bads().named("defaults", Text::tr("Defaults")),
                                field::number("y", Text::tr("Exposure factor"), fixed(4),
                                              Text::tr("The debt at default over the debt in that month.")),
                                field::number("y2", Text::tr("Its mean square"), fixed(4))},
                    .grouped = true};
  const std::size_t all = found.segments().size();
  for (std::size_t segment = by_segment ? 0 : all; segment < (by_segment ? all : all + 1); ++segment) {
    for (std::size_t bucket = 0; bucket < kBuckets; ++bucket) {
      const Counts counts = found.counts({.segment = segment, .bucket = bucket},
                                         by_segment ? CellDetail::Bucket : CellDetail::AllSegments);
      const Moments& y = found.exposure(segment, bucket);
      ResultRow& row = table.add({by_segment ? found.segments()[segment] : Text::tr("All"), bucket, bucket_name(bucket),
                                  counts.total(), counts.bad_rate(), y.count, y.mean(), y.mean_square()});
      mark_thin(row, by_segment && found.exposure_is_thin(segment, bucket));
    }
  }
  return table;
}

ResultTable cell_table(const HistoryEstimates& found, Result& result) {
  ResultTable table{
      .key = "cells",
      .title = Text::tr("PD of each cell"),
      .columns = {field::segment(), bucket_field(), days_field(),
                  field::number("age", Text::tr("Age in months"), kCount), field::text("amount", Text::tr("Amount")),
                  months_field(), history_pd_field().named("observed", Text::tr("Observed")), history_pd_field(),
                  field::text("basis", Text::tr("PD taken by"))},
      .note = Text::tr("Grey cells are thin, and take the PD of a coarser one. The age of 36 includes all above it."),
      .grouped = true,
      .detail = true};
  const std::vector<Text> bands = band_names(found.amount_cuts());
  Counts thin;
  for (std::size_t i = 0; i < found.segments().size() * kBuckets * (kOldestAge + 1) * bands.size(); ++i) {
    const std::size_t ages = i / bands.size();
    const std::size_t buckets = ages / (kOldestAge + 1);
    const HistoryEstimates::Cell cell{.segment = buckets / kBuckets,
                                      .bucket = buckets % kBuckets,
                                      .age = ages % (kOldestAge + 1),
                                      .band = i % bands.size()};
    const Counts counts = found.counts(cell, found.finest());
    if (counts.total() == 0) continue;
    const auto [pd, detail] = found.rate(cell);
    thin.add(detail != found.finest(), counts.total());
    table
        .add({found.segments()[cell.segment], cell.bucket, bucket_name(cell.bucket), cell.age, bands[cell.band],
              counts.total(), counts.bad_rate(), pd, title_of(detail)})
        .emphasis = detail == found.finest() ? Emphasis::None : Emphasis::Muted;
  }
  if (table.rows.empty())
    throw InputError(
        Text::tr("No month of a performing loan has a whole year of data after it. Take a longer history."));
  result.add(months_field(), thin.total());
  result.add(field::number("thin_share", Text::tr("In thin cells"), percent(),
                           Text::tr("The share of loan-months whose cell takes the PD of a coarser one.")),
             thin.bad_rate());
  return table;
}

std::vector<Chart> history_charts(const HistoryEstimates& found) {
  Chart buckets{.key = "buckets",
                .title = Text::tr("PD by days past due"),
                .x = {.title = days_field().title},
                .y = axis_for(history_pd_field())};
  Chart ages{.key = "ages",
             .title = Text::tr("PD of loans that are not past due, by age"),
             .x = {.title = Text::tr("Age in months"), .format = kCount},
             .y = axis_for(history_pd_field())};
  ages.y.low = 0;
  for (std::size_t bucket = 0; bucket < kBuckets; ++bucket) buckets.x.categories.push_back(bucket_name(bucket));
  for (std::size_t segment = 0; segment < found.segments().size(); ++segment) {
    const Series empty{
        .name = found.segments()[segment], .kind = Series::Kind::LinePoints, .tone = Tone::Series, .shade = segment};
    for (Chart* chart : {&buckets, &ages}) {
      Series& line = chart->series.emplace_back(empty);
      for (std::size_t i = 0; i < (chart == &ages ? kOldestAge + 1 : kBuckets); ++i) {
        const Counts counts = chart == &ages ? found.counts({.segment = segment, .age = i}, CellDetail::Age)
                                             : found.counts({.segment = segment, .bucket = i}, CellDetail::Bucket);
        if (counts.total() > 0) line.add(static_cast<double>(i), counts.bad_rate());
      }
    }
  }
  return {buckets, ages};
}

AnalysisOutput run_loan_history(const Table& table, const Arguments& arguments, const Job& job) {
  const Column ages = checked(table, arguments, "age", {.high = 1200, .whole = true});
  const Column balances = checked(table, arguments, "balance");
  const Column days = checked(table, arguments, "days-past-due", kAnyNumber);
  const std::vector<double> months =
      arguments.text("month").empty() ? std::vector<double>() : month_numbers(table.column(arguments.text("month")));
  const bool banded = !arguments.text("amount").empty();
  const Column amounts = banded ? checked(table, arguments, "amount") : Column::numbers("amount", {});
  const LoanMonths history{.panel = panel_of(table.column(arguments.text("id")), ages.values(), Gaps::Refused),
                           .ages = ages.values(),
                           .balances = balances.values(),
                           .days_past_due = days.values(),
                           .months = months,
                           .amounts = amounts.values(),
                           .segments = groups_by(table, arguments, "segment")};
  std::vector<double> cuts = amount_cuts(arguments);
  if (cuts.empty()) cuts = round_cuts(amounts.values(), 3);
  HistoryEstimates found(history, std::move(cuts), number_within(arguments, "min-cases", 0, 1e9), job);
  if (found.defaults() == 0)
    throw InputError(Text::tr("No loan in the history passes 90 days, so there is nothing to estimate."));
  Result result{.tables = {bucket_table(found, false)}, .charts = history_charts(found)};
  result.add(field::count().named("loans", Text::tr("Loans")), history.panel.loans());
  result.add(field::bads().named("defaults", Text::tr("Defaults")), found.defaults());
  if (history.segments.divided()) result.tables.push_back(bucket_table(found, true));
  result.tables.push_back(cell_table(found, result));
  if (months.empty()) {
    result.warnings.push_back(
        Text::tr("With no calendar month (--month), each loan's last row counts as its end. Loans that are still open "
                 "make the PDs too low."));
  } else {
    result.add(field::number("unfinished", Text::tr("Too recent"), kCount,
                             Text::tr("Loan-months left out because their year passes the end of the data.")),
               found.unfinished());
  }
  return {std::move(result), {.history = std::make_shared<const HistoryEstimates>(std::move(found))}};
}

}  // namespace

Analysis loan_history_analysis() {
  return {
      .name = "loan-history",
      .title = Text::tr("Loan history"),
      .description = Text::tr(
          "PDs by days past due, age and amount, and the exposure factor, from a row for each loan and month."),
      .parameters =
          {param::required(param::id()),
           param::required(
               param::column("age", Text::tr("Age in months"), Text::tr("The months since the loan was made."))),
           param::required(
               param::column("balance", Text::tr("Balance"), Text::tr("What the loan owes in that month."))),
           param::required(param::column("days-past-due", Text::tr("Days past due"), Text::tr("Default is over 90."))),
           param::column("month", Text::tr("Calendar month"),
                         Text::tr("A date, or a number such as 202401. It tells open loans from repaid ones.")),
           param::segment(), param::column("amount", Text::tr("Amount"), Text::tr("The amount lent, for bands.")),
           param::amount_cuts(),
           param::least_cases(Text::tr("A cell that expects fewer defaults takes the figure of a coarser one."))},
      .compute = run_loan_history,
      .area = Area::Portfolio};
}

}  // namespace scorewright
