#include "core/analyses/portfolio/reserve_book.h"

#include <algorithm>

#include "core/base/error.h"
#include "core/methods/portfolio/recovery.h"

namespace scorewright {
namespace {

void need(const Arguments& arguments, const char* name, const Text& basis) {
  if (arguments.text(name).empty())
    throw UsageError(Text::tr("--%1 is needed to apply the estimates from \"%2\".").with(name, basis));
}

class ReserveBookReader : private ReserveBook {
 public:
  ReserveBookReader(const Table& table, const AnalysisInputs& arguments)
      : ReserveBook{.segments = groups_by(table, arguments, "segment"),
                    .loans = std::vector<ReserveLoan>(table.rows()),
                    .basis = std::vector(table.rows(), kMissingLevel)},
        table_(&table),
        arguments_(&arguments),
        days_(checked(table, arguments, "days-past-due", kAnyNumber, 0)) {
    std::ranges::transform(days_.values(), std::back_inserter(buckets), bucket_of);
    fill(&ReserveLoan::exposure, checked(table, arguments, "exposure"));
    fill(&ReserveLoan::cover, checked_or(table, arguments, "collateral", {}, 0));
    fill(&ReserveLoan::pd, checked(table, arguments, "pd", kShare));
    fill_moments(&ReserveLoan::y, &ReserveLoan::y2, "y", 1);
    fill_moments(&ReserveLoan::lgd, &ReserveLoan::lgd2, "lgd", kMissing);
    if (const auto* history = arguments.estimates.history.get()) apply(*history);
    if (const auto* recoveries = arguments.estimates.recoveries.get()) apply(*recoveries);
    apply_realisation(arguments.estimates.realisation.get());
    for (std::size_t row = 0; row < loans.size(); ++row) {
      if (in_default(row)) loans[row].pd = loans[row].y = loans[row].y2 = 1;
      if (is_missing(loans[row].pd))
        throw UsageError(Text::tr("Give a PD (--pd), or a loan history to estimate it from."));
      if (is_missing(loans[row].lgd))
        throw UsageError(Text::tr("Give an LGD (--lgd), or recoveries to estimate it from."));
    }
  }

  ReserveBook take() { return std::move(*this); }

 private:
  [[nodiscard]] bool in_default(std::size_t row) const { return buckets[row] == kBuckets; }

  void fill(double ReserveLoan::* member, const Column& values) {
    for (std::size_t row = 0; row < loans.size(); ++row) loans[row].*member = values.values()[row];
  }

  void fill_moments(double ReserveLoan::* mean, double ReserveLoan::* square, const std::string& name, double absent) {
    require_with(*arguments_, (name + '2').c_str(), name.c_str());
    fill(mean, checked(*table_, *arguments_, name, {.high = name == "lgd" ? 2 : kInfinity}, absent));
    fill(square, checked(*table_, *arguments_, name + '2'));
    for (std::size_t row = 0; row < loans.size(); ++row) {
      ReserveLoan& loan = loans[row];
      if (is_missing(loan.*square)) loan.*square = loan.*mean * loan.*mean;
      // Figures that were printed with two decimals can fall just short.
      const double least = std::pow(std::max(loan.*mean - 0.005, 0.0), 2) - 0.005;
      if (loan.*square < least || loan.*square > (name == "lgd" ? 2 * loan.*mean + 0.015 : kInfinity)) {
        throw InputError(
            Text::tr("In row %1, --%2 cannot be the mean square of --%3.").with(row + 1, name + '2', name));
      }
    }
  }

  /// Where each of the book's segments stands among those of some estimates. One that they lack gets all of them.
  std::vector<std::size_t> segment_indices(const std::vector<Text>& known, const Text& source, bool warn = true) {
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
    const std::vector<std::size_t> places = segment_indices(history.segments(), source);
    const bool own_factor = !arguments_->text("y").empty();
    for (std::size_t row = 0; row < loans.size(); ++row) {
      if (in_default(row)) continue;
      const HistoryEstimates::Cell cell{.segment = places[segments.of(row)],
                                        .bucket = buckets[row],
                                        .age = static_cast<std::size_t>(ages.values()[row]),
                                        .band = band_of(history.amount_cuts(), amounts.values()[row])};
      basis[row] = static_cast<LevelCode>(apply_history(loans[row], history, cell, own_factor));
      if (is_missing(loans[row].pd)) {
        throw InputError(Text::tr("Row %1 is %2 days past due, and the history has no such loan.")
                             .with(row + 1, bucket_name(buckets[row])));
      }
    }
  }

  void apply(const RecoveryEstimates& recoveries) {
    const Column months =
        checked_or(*table_, *arguments_, "months-in-default", {.high = 1200, .whole = true}, kMissing);
    const std::vector<std::size_t> places = segment_indices(recoveries.segments, Text::tr("Recoveries"));
    for (std::size_t row = 0; row < loans.size(); ++row) {
      apply_recoveries(loans[row], recoveries, places[segments.of(row)], days_.values()[row], months.values()[row]);
    }
  }

  void apply_realisation(const RealisationEstimates* sales) {
    if (std::ranges::none_of(loans, [](const ReserveLoan& loan) { return loan.cover > 0; })) return;
    if (sales == nullptr && arguments_->text("realisation").empty()) {
      throw UsageError(
          Text::tr("Collateral needs a realisation factor (--realisation), or sales to estimate it from."));
    }
    const Text source = Text::tr("Collateral");
    const Column given = checked(*table_, *arguments_, "realisation", {.high = 2});
    const std::vector<std::size_t> places =
        sales == nullptr ? std::vector<std::size_t>() : segment_indices(sales->segments, source, false);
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

}  // namespace

ReserveBook reserve_book(const Table& table, const AnalysisInputs& arguments) {
  return ReserveBookReader(table, arguments).take();
}

}  // namespace scorewright
