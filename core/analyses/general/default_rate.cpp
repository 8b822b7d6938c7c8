#include "core/analyses/catalogue.h"
#include "core/base/error.h"
#include "core/describe/calibration.h"
#include "core/describe/fields.h"
#include "core/io/date_cells.h"
#include "core/options/project_settings.h"

namespace scorewright {
namespace {

/// From the first opening to the day after the last opening or repayment. Only up to then is it sure that a loan
/// with no end was still performing.
Range span_of(std::span<const Lifetime> loans) {
  Range span{.low = kInfinity, .high = -kInfinity};
  for (const Lifetime& loan : loans) {
    span = {.low = std::min(span.low, loan.opened),
            .high = std::max(span.high, (std::isfinite(loan.ended) && !loan.defaulted ? loan.ended : loan.opened) + 1)};
  }
  return span;
}

double mean_censored_rate(std::span<const DefaultWindow> series, double not_before) {
  double total = 0;
  double windows = 0;
  for (const DefaultWindow& window : series) {
    if (window.from < not_before || is_missing(window.censored())) continue;
    total += window.censored();
    ++windows;
  }
  return total / windows;
}

Result run_default_rate(const Table& table, const Arguments& arguments, const Job& /*job*/) {
  Result result;
  const auto closed =
      arguments.text("closed").empty() ? std::nullopt : std::optional(as_dates(table, arguments.text("closed")));
  const Column opened = as_dates(table, arguments.text("opened"));
  const Column defaulted = as_dates(table, arguments.text("defaulted"));
  const std::vector<Lifetime> loans = lifetimes_of(opened, closed ? &*closed : nullptr, defaulted,
                                                   read_weights(table, arguments.text("weight")), result.warnings);
  const Range data = span_of(loans);
  const double from = arguments.date("from").value_or(data.low);
  const double to = arguments.date("to").value_or(data.high);
  if (from >= to) throw UsageError(Text::tr("--from must be before --to."));
  const DefaultWindow whole = default_window(loans, from, to);
  if (whole.days == 0) {
    throw InputError(
        Text::tr("No loan performs between %1 and %2.").with(Text::number(from, kDate), Text::number(to, kDate)));
  }
  if (to > data.high + 31) {
    result.warnings.push_back(Text::tr("No loan opens or is repaid after %1. Open loans are taken to perform from then "
                                       "on, which lowers the rates.")
                                  .with(Text::number(data.high - 1, kDate)));
  }

  const ResultTable overall = default_series_table({}, {}, {&whole, 1});
  for (std::size_t i = 0; i < overall.columns.size(); ++i) result.add(overall.columns[i], overall.rows[0].cells[i]);
  const std::vector<DefaultWindow> yearly = default_series(loans, from, to, 12);
  const std::vector<DefaultWindow> monthly = default_series(loans, from, to, 1);
  const double not_before = arguments.get<bool>("skip-first") && !yearly.empty() ? yearly.front().to : from;
  const Field tendency = field::number("central_tendency", Text::tr("Central tendency"), percent(2),
                                       Text::tr("The mean of the yearly windows' censored rates."));
  result.add(tendency, mean_censored_rate(yearly, not_before));
  result.add(field::number("central_tendency_monthly", Text::tr("From monthly windows"), percent(2),
                           Text::tr("The mean over windows of twelve months that start each month.")),
             mean_censored_rate(monthly, not_before));
  if (is_missing(mean_censored_rate(yearly, not_before))) {
    result.warnings.push_back(Text::tr("There is no central tendency, since the span leaves no whole year."));
  }

  const std::vector<Vintage> vintages = vintage_curves(loans, to);
  result.tables = {default_series_table("yearly", Text::tr("Yearly windows"), yearly),
                   default_series_table("monthly", Text::tr("Monthly windows"), monthly), vintages_table(vintages)};
  result.tables[1].detail = true;
  if (!monthly.empty()) result.charts.push_back(default_series_chart(monthly));
  if (!vintages.empty()) result.charts.push_back(vintages_chart(vintages));
  return result;
}

}  // namespace

Analysis default_rate_analysis() {
  using Kind = Parameter::Kind;
  return {.name = "default-rate",
          .title = Text::tr("Default rates"),
          .description = Text::tr("Censored and cohort rates from dates, their series, and vintage curves."),
          .parameters =
              {{.name = "opened",
                .kind = Kind::Column,
                .title = Text::tr("Opened"),
                .help = Text::tr("The day on which each loan was opened."),
                .required = true},
               {.name = "defaulted",
                .kind = Kind::Column,
                .title = Text::tr("Defaulted"),
                .help = Text::tr("The day of default; empty if there was none."),
                .required = true},
               {.name = "closed",
                .kind = Kind::Column,
                .title = Text::tr("Closed"),
                .help = Text::tr("The day of repayment; empty while the loan is open.")},
               {.name = "from",
                .kind = Kind::Date,
                .title = Text::tr("From"),
                .help = Text::tr("The first day of the span. By default, the first in the data.")},
               {.name = "to",
                .kind = Kind::Date,
                .title = Text::tr("Before"),
                .help = Text::tr("The day after the span. By default, the day after the last opening or repayment.")},
               {.name = "skip-first",
                .kind = Kind::Flag,
                .title = Text::tr("Leave out the first year"),
                .help = Text::tr("Keep the first year out of the central tendency, since it hides earlier defaults.")},
               weight_parameter()},
          .compute = run_default_rate};
}

}  // namespace scorewright
