#include "core/analyses/inputs.h"

#include <algorithm>

#include "core/analyses/catalogue.h"
#include "core/base/error.h"
#include "core/options/project_settings.h"

namespace scorewright {

namespace param {

using Kind = Parameter::Kind;

Parameter id() {
  return column("id", Text::tr("Loan id"), Text::tr("The column that tells which rows are of one loan."));
}
Parameter pd() { return per_loan("pd", Text::tr("PD"), Text::tr("Each loan's PD, or one for all.")); }

Parameter exposure(const char* preset) {
  return per_loan("exposure", Text::tr("Exposure"), Text::tr("What each loan owes, with its interest."), preset);
}

Parameter days_past_due() {
  return column("days-past-due", Text::tr("Days past due"),
                Text::tr("A loan over 90 days is in default, and has a PD of 1."));
}

Parameter segment() {
  return column("segment", Text::tr("Segment"), Text::tr("Gives the figures for each value of this column."));
}

Parameter sample() {
  return column("sample", Text::tr("Sample column"),
                Text::tr("A column of train, test and out-of-time. Learn on the first, and judge on the second."));
}

Parameter seed() {
  return of(Kind::Integer, "seed", Text::tr("Seed"), Text::tr("The same seed gives the same draws."), "1");
}

Parameter confidence(const char* preset) {
  return of(Kind::Share, "confidence", Text::tr("Confidence"), Text::tr("The level of confidence."), preset);
}

Parameter amount_cuts() {
  return of(Kind::Numbers, "amount-cuts", Text::tr("Amount cuts"),
            Text::tr("Where bands of the amount begin. By default there are three of about equal size."));
}

Parameter least_cases(Text help) {
  return of(Kind::Integer, "min-cases", Text::tr("Thin below"), std::move(help), "10");
}

Parameters rated_loans() {
  return {required(pd()), exposure("1"),
          per_loan("lgd", Text::tr("LGD"), Text::tr("The share of the exposure that a default loses."), "0.45"),
          days_past_due(), weight_parameter()};
}

Parameters basel() {
  return {choice<AssetClass>(
              "class", Text::tr("Asset class"), Text::tr("It sets the correlation, and the floor of the PD."),
              {Text::tr("Corporate"), Text::tr("Mortgage"), Text::tr("Revolving"), Text::tr("Other retail")},
              "other-retail"),
          choice<BaselRules>("rules", Text::tr("Rules"),
                             Text::tr("Basel II multiplies by 1.06. Basel III has higher floors of the PD."),
                             {Text::verbatim("Basel II"), Text::verbatim("Basel III")}, "basel3")};
}

}  // namespace param

namespace {

Text rule_of(Limits limits) {
  if (limits.whole) return Text::tr("a whole number from %1 to %2").with(limits.low, limits.high);
  if (limits.low == kPositive.low) return Text::tr("above 0");
  return std::isinf(limits.high) ? Text::tr("at least %1").with(limits.low)
                                 : Text::tr("from %1 to %2").with(limits.low, limits.high);
}

Column within(const Table& table, const Arguments& arguments, const std::string& name, Limits limits,
              bool allow_missing) {
  Column column = per_loan(table, arguments, name);
  const auto fault = std::ranges::find_if(column.values(), [&](double value) {
    return is_missing(value)
               ? !allow_missing
               : value < limits.low || value > limits.high || (limits.whole && value != std::floor(value));
  });
  if (fault == column.values().end()) return column;
  if (table.find(arguments.text(name)) == nullptr)
    throw UsageError(Text::tr("--%1 must be %2, not %3.").with(name, rule_of(limits), *fault));
  const auto row = fault - column.values().begin() + 1;
  if (is_missing(*fault)) throw InputError(Text::tr("Row %1 has no value in \"%2\".").with(row, column.name()));
  throw InputError(
      Text::tr("Row %1 has %2 in \"%3\", which must be %4.").with(row, *fault, column.name(), rule_of(limits)));
}

}  // namespace

Column checked(const Table& table, const Arguments& arguments, const std::string& name, Limits limits, double absent) {
  if (table.rows() == 0) throw InputError(Text::tr("The file has a header but no rows of data."));
  return arguments.text(name).empty() ? Column::numbers(name, std::vector(table.rows(), absent))
                                      : within(table, arguments, name, limits, false);
}

Column checked_or(const Table& table, const Arguments& arguments, const std::string& name, Limits limits,
                  double absent) {
  if (arguments.text(name).empty()) return checked(table, arguments, name, limits, absent);
  std::vector<double> values(table.rows());
  std::ranges::replace_copy_if(within(table, arguments, name, limits, true).values(), values.begin(), is_missing,
                               absent);
  return Column::numbers(name, std::move(values));
}

double number_within(const Arguments& arguments, const std::string& name, double low, double high) {
  const auto value = arguments.get<double>(name);
  require_within(name, value, low, high);
  return value;
}

std::vector<double> amount_cuts(const Arguments& arguments) {
  require_with(arguments, "amount-cuts", "amount");
  return sorted_cuts(arguments.get<std::vector<double>>("amount-cuts"));
}

void require_with(const Arguments& arguments, const char* name, const char* other) {
  if (!arguments.text(name).empty() && arguments.text(other).empty())
    throw UsageError(Text::tr("--%1 needs --%2.").with(name, other));
}

Groups groups_by(const Table& table, const Arguments& arguments, const std::string& name) {
  return arguments.text(name).empty() ? Groups() : segments_of(table.column(arguments.text(name)));
}

Groups grades_by(const Table& table, const Arguments& arguments, const std::string& name, std::span<const double> pds) {
  Groups groups = groups_by(table, arguments, name);
  if (!groups.divided() || !table.column(arguments.text(name)).is_category()) return groups;
  std::vector<Counts> expected(groups.size());
  for (std::size_t row = 0; row < pds.size(); ++row) {
    if (pds[row] < 1) expected[groups.of(row)] += {.goods = 1 - pds[row], .bads = pds[row]};
  }
  std::vector<double> means(groups.size());
  std::ranges::transform(expected, means.begin(), &Counts::bad_rate);
  return ordered_by(std::move(groups), means);
}

RatedLoans rated_loans(const Table& table, const Arguments& arguments) {
  const Column late = checked(table, arguments, "days-past-due", kAnyNumber, 0);
  const Column given = checked(table, arguments, "pd", kShare);
  std::vector<double> pds(table.rows());
  std::ranges::transform(given.values(), late.values(), pds.begin(),
                         [](double pd, double days) { return days > 90 ? 1 : pd; });
  RatedLoans loans{.pd = Column::numbers("pd", std::move(pds)),
                   .exposure = checked(table, arguments, "exposure"),
                   .lgd = checked(table, arguments, "lgd", kShare),
                   .weight = checked(table, arguments, "weight", {}, 1)};
  if (arguments.text("exposure") == "1" && table.rows() > 1) {
    loans.warnings = {
        Text::tr("Every loan has an exposure of 1 (--exposure), so the sums are in loans, not in money.")};
  }
  // In development data `days_past_due` is the outcome, so it is used only if `--days-past-due` names it.
  const Column* days = arguments.text("days-past-due").empty() ? table.find("days_past_due") : nullptr;
  if (days != nullptr && !days->is_category() &&
      std::ranges::any_of(days->values(), [](double value) { return value > 90; })) {
    loans.warnings.push_back(
        Text::tr("\"%1\" is not used, so no loan counts as in default. For today's book, give it as --days-past-due.")
            .with(days->name()));
  }
  return loans;
}

Split::Split(const Table& table, const Arguments& arguments, std::vector<Text>& warnings) {
  if (arguments.text("sample").empty()) return;
  const Column labels = table.column(arguments.text("sample")).as_category();
  std::vector<std::optional<SampleKind>> of_level(labels.levels().size());
  std::ranges::transform(labels.levels(), of_level.begin(), sample_kind_named);
  kinds_.resize(table.rows());
  for (std::size_t row = 0; row < kinds_.size(); ++row) {
    if (labels.missing_at(row)) continue;
    kinds_[row] = of_level[labels.codes()[row]];
    if (!kinds_[row]) refuse_sample_label(labels, row);
  }
  for (const SampleKind kind : {SampleKind::OutOfTime, SampleKind::Test}) {
    if (std::ranges::count(kinds_, kind) > 0) judged_ = kind;
  }
  if (const auto outside = std::count(kinds_.begin(), kinds_.end(), std::nullopt); outside > 0) {
    warnings.push_back(Text::tr("Rows left out because they are in no sample: %1.").with(outside));
  }
}

Sample Split::part_of(const Sample& sample, std::optional<SampleKind> kind) const {
  Sample part;
  for (std::size_t i = 0; i < sample.size(); ++i) {
    if (kind ? is(sample.rows[i], *kind) : has(sample.rows[i]))
      part.add(sample.rows[i], sample.bad[i] != 0, sample.weight(i));
  }
  return part;
}

NamedValue Split::judged_on() const {
  return {.field = field::text("judged_on", Text::tr("Judged on")),
          .cell = kinds_.empty() ? Text::tr("All rows") : title_of(judged_)};
}

void mark_thin(ResultRow& row, bool thin) {
  if (!thin) return;
  row.emphasis = Emphasis::Warning;
  row.note = Text::tr("Thin, so a reserve takes the figure of all segments.");
}

}  // namespace scorewright
