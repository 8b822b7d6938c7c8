#include "core/methods/decisions/payoff.h"

#include <algorithm>
#include <numeric>

#include "core/analyses/catalogue.h"
#include "core/analyses/decisions/loan_classes.h"
#include "core/base/error.h"
#include "core/options/project_settings.h"

namespace scorewright {
namespace {

using Kind = Parameter::Kind;

/// Probabilities that were rounded for a file still pass.
constexpr double kSumTolerance = 1e-3;

OrderedEstimates given_chances(const Table& table, const Arguments& arguments) {
  const std::vector<std::string> names = arguments.list("probabilities");
  if (names.empty()) {
    throw UsageError(
        Text::tr("Name a column of probabilities for each class (--probabilities), or the variables of a model "
                 "(--model-columns)."));
  }
  OrderedEstimates given{
      .classes = {.levels = names, .of_row = std::vector(table.rows(), LoanClasses::kUnknown)},
      .models = {{.name = Text::tr("The given probabilities"), .chances = Matrix(table.rows(), names.size())}}};
  if (!arguments.text("target").empty()) given.classes = loan_classes(table, arguments);
  if (given.classes.levels.size() != names.size() || names.size() < 2) {
    throw UsageError(Text::tr("There are %1 classes, but %2 columns of probabilities.")
                         .with(given.classes.levels.size(), names.size()));
  }
  Matrix& chances = given.models[0].chances;
  for (std::size_t k = 0; k < names.size(); ++k) {
    const Column column = checked_or(table, {{{"probabilities", names[k]}}}, "probabilities", kShare, kMissing);
    for (std::size_t row = 0; row < table.rows(); ++row) chances(row, k) = column.values()[row];
  }
  for (std::size_t row = 0; row < table.rows(); ++row) {
    const auto own = chances.cells().subspan(row * names.size(), names.size());
    const double sum = std::accumulate(own.begin(), own.end(), 0.0);
    if (is_missing(sum)) std::ranges::fill(own, kMissing);
    if (std::abs(sum - 1) > kSumTolerance) {
      throw InputError(Text::tr("The probabilities of row %1 sum to %2, and not to 1.")
                           .with(row + 1, Text::number(sum, significant(6))));
    }
  }
  return given;
}

std::vector<double> for_each_class(const Arguments& arguments, const char* name, std::size_t classes) {
  auto values = arguments.get<std::vector<double>>(name);
  if (!values.empty() && values.size() != classes)
    throw UsageError(Text::tr("--%1 needs one number for each of the %2 classes.").with(name, classes));
  return values;
}

PayoffTerms payoff_terms(const Table& table, const Arguments& arguments, std::size_t classes) {
  PayoffTerms terms{.recoveries = for_each_class(arguments, "recoveries", classes),
                    .margins = checked(table, arguments, "margin", {.high = 10}),
                    .amounts = checked(table, arguments, "amount"),
                    .weights = checked(table, arguments, "weight", {}, 1),
                    .grants = for_each_class(arguments, "grant", classes),
                    .refusals = for_each_class(arguments, "refuse", classes)};
  for (const double recovery : terms.recoveries) require_within("recoveries", recovery, 0, 1);
  if (terms.recoveries.empty()) terms.recoveries = even_recoveries(classes);
  return terms;
}

PayoffDecisions decide(const Matrix& chances, const LoanClasses& classes, const PayoffTerms& terms,
                       const Split& split) {
  return decide_by_payoff(chances, classes.of_row, terms, [&](std::size_t row) { return split.judges(row); });
}

Field class_field() { return field::text("class", Text::tr("Class")); }

ResultTable matrix_table(const LoanClasses& classes, const PayoffTerms& terms) {
  const std::span<const double> margins = terms.margins.values();
  const std::span<const double> weights = terms.weights.values();
  const double margin = std::ranges::min(margins) == std::ranges::max(margins)
                            ? margins[0]
                            : dot(margins, weights) / std::accumulate(weights.begin(), weights.end(), 0.0);
  ResultTable table{
      .key = "payoffs",
      .title = Text::tr("Payoff for each unit lent"),
      .columns = {class_field(), field::number("recovery", Text::tr("Recovery"), percent()),
                  field::number("grant", Text::tr("If granted"), fixed(4)),
                  field::number("refuse", Text::tr("If refused"), fixed(4))},
      .note = terms.by_hand()
                  ? Text::tr("Payoffs were set by hand, so there are no break-even margins.")
                  : Text::tr("At the mean margin of %1. Refusing gives up the margin on what would have come back.")
                        .with(Text::number(margin, percent(2)))};
  for (std::size_t k = 0; const Payoff payoff : terms.at(margin)) {
    table.add({classes.levels[k], terms.recoveries[k], payoff.grant, payoff.refuse});
    ++k;
  }
  return table;
}

Chart margins_chart(const PayoffDecisions& decided, const PayoffTerms& terms) {
  constexpr double kStep = 0.005;
  Series line{.kind = Series::Kind::Area};
  for (int step = 0; step <= 80; ++step) line.add(kStep * step, 0);
  double total = 0;
  for (std::size_t row = 0; row < decided.break_even.size(); ++row) {
    if (decided.decision[row] == kMissingLevel) continue;
    total += terms.weights.values()[row];
    if (decided.break_even[row] <= line.x.back())
      line.y[static_cast<std::size_t>(std::ceil(decided.break_even[row] / kStep))] += terms.weights.values()[row];
  }
  std::partial_sum(line.y.begin(), line.y.end(), line.y.begin());
  for (double& share : line.y) share /= total;
  return {.key = "break_even",
          .title = Text::tr("Applicants who break even at each margin"),
          .x = {.title = Text::tr("Margin"), .format = percent(), .low = 0, .high = line.x.back()},
          .y = {.title = field::share().title, .format = percent(), .low = 0, .high = 1},
          .series = {line}};
}

void add_outcomes(const OrderedEstimates& estimates, const PayoffDecisions& chosen, const PayoffTerms& terms,
                  const Split& split, Result& result) {
  const double magnitude = chosen.earnings.of_hindsight;
  const Field profit =
      field::money("model_profit", Text::tr("Profit"), magnitude,
                   Text::tr("The payoffs of the model's decisions, with the margins given up by refusing."));
  const Field efficiency = field::number("efficiency", Text::tr("Efficiency"), percent(),
                                         Text::tr("The share of the way from granting to all to hindsight."));
  result.add(profit.named("actual_profit", Text::tr("Granting to all")), chosen.earnings.of_granting_all);
  result.add(profit, chosen.earnings.of_model);
  result.add(profit.named("maximum_profit", Text::tr("With hindsight")), chosen.earnings.of_hindsight);
  result.add(efficiency, chosen.earnings.efficiency());
  if (is_missing(chosen.earnings.efficiency()))
    result.warnings.push_back(Text::tr("Granting to all is best even with hindsight, so there is no efficiency."));
  ResultTable models{
      .key = "models",
      .title = Text::tr("Models compared"),
      .columns = {field::text("model", Text::tr("Model")), field::acceptance(), profit, efficiency.with_bar()}};
  for (const auto& [name, chances] : estimates.models) {
    const PayoffDecisions decided = decide(chances, estimates.classes, terms, split);
    models.add({name, decided.judged.bad_rate(), decided.earnings.of_model, decided.earnings.efficiency()});
  }
  if (models.rows.size() > 1) result.tables.push_back(std::move(models));
  const std::vector<std::string>& levels = estimates.classes.levels;
  const Field amount = field::money("amount", Text::tr("Amount"), 10 * magnitude);
  ResultTable parts{.key = "decisions",
                    .title = Text::tr("By decision and class"),
                    .columns = {field::text("decision", Text::tr("Decision")), class_field(), field::count(), amount,
                                profit.named("payoff", Text::tr("Payoff"))},
                    .grouped = true};
  Chart chart{.key = "decisions",
              .title = Text::tr("Amounts by class"),
              .x = {.title = Text::tr("Class")},
              .y = axis_for(amount)};
  std::ranges::transform(levels, std::back_inserter(chart.x.categories), Text::verbatim);
  for (std::size_t side = 0; side < 2; ++side) {
    Series& bars = chart.series.emplace_back(Series{.name = side == 0 ? Text::tr("accept") : Text::tr("refuse"),
                                                    .kind = Series::Kind::Bars,
                                                    .tone = side == 0 ? Tone::Good : Tone::Bad});
    for (std::size_t k = 0; k < levels.size(); ++k) {
      const PayoffDecisions::Part& part = chosen.parts.at(side)[k];
      parts.add({bars.name, levels[k], part.count, part.amount, part.payoff});
      bars.add(static_cast<double>(k), part.amount);
      if (side == 0 && part.count + chosen.parts[1][k].count == 0)
        result.warnings.push_back(Text::tr("The class \"%1\" has no loans among those judged.").with(levels[k]));
    }
  }
  result.tables.push_back(std::move(parts));
  result.charts.push_back(std::move(chart));
}

Result run_payoff(const Table& table, const AnalysisInputs& arguments, const Job& /*job*/) {
  const auto* modelled = arguments.estimates.ordered.get();
  const OrderedEstimates given = modelled == nullptr ? given_chances(table, arguments) : OrderedEstimates();
  const OrderedEstimates& estimates = modelled == nullptr ? given : *modelled;
  if (modelled != nullptr && (arguments.get("target", modelled->classes.column) != modelled->classes.column ||
                              arguments.get("levels", modelled->classes.levels) != modelled->classes.levels)) {
    throw UsageError(Text::tr("These classes differ from those of the ordered model. Choose them there."));
  }
  Result result;
  const Split split(table, arguments, result.warnings);
  const PayoffTerms terms = payoff_terms(table, arguments, estimates.classes.levels.size());
  PayoffDecisions chosen = decide(estimates.models[0].chances, estimates.classes, terms, split);
  if (chosen.judged.total() == 0) throw InputError(Text::tr("No row of the data is left to use."));
  if (const auto undecided = std::ranges::count(chosen.decision, kMissingLevel); undecided > 0) {
    result.warnings.push_back(Text::tr("Rows with no probabilities, and so no decision: %1.").with(undecided));
  }
  result.values = {split.judged_on()};
  result.add(field::acceptance(), chosen.judged.bad_rate());
  result.tables = {matrix_table(estimates.classes, terms)};
  if (!terms.by_hand()) result.charts = {margins_chart(chosen, terms)};
  if (std::ranges::any_of(estimates.classes.of_row, [](std::uint8_t own) { return own != LoanClasses::kUnknown; })) {
    add_outcomes(estimates, chosen, terms, split, result);
  }
  result.rows = Table({Column::categories("decision", std::move(chosen.decision), {kAccept, kRefuse}),
                       Column::numbers("break_even_margin", std::move(chosen.break_even)),
                       Column::numbers("payoff_if_granted", std::move(chosen.grant)),
                       Column::numbers("payoff_if_refused", std::move(chosen.refuse))});
  return result;
}

}  // namespace

Analysis payoff_analysis() {
  const Parameters own{
      param::per_loan("margin", Text::tr("Margin"), Text::tr("What a loan that is repaid earns, for each unit lent."),
                      "0.1"),
      param::per_loan("amount", Text::tr("Amount"), Text::tr("The amount lent."), "1"),
      param::of(Kind::Numbers, "recoveries", Text::tr("Recoveries"),
                Text::tr("The share that comes back in each class. By default they fall evenly from 1 to 0.")),
      param::of(Kind::Numbers, "grant", Text::tr("If granted"),
                Text::tr("The payoff of granting in each class, in place of the one from the recoveries.")),
      param::of(Kind::Numbers, "refuse", Text::tr("If refused"),
                Text::tr("The payoff of refusing in each class, in place of the one from the recoveries.")),
      param::of(Kind::Words, "probabilities", Text::tr("Probability columns"),
                Text::tr("One for each class, in order. In a project, the ordered model gives them by default."))};
  return {.name = "payoff",
          .title = Text::tr("Payoff"),
          .description = Text::tr(
              "Grants where that is expected to pay more than refusing, with each applicant's break-even margin."),
          .parameters = own + class_parameters() + Parameters{weight_parameter(), param::sample()},
          .compute = run_payoff,
          .area = Area::Decisions,
          .bases = {{.analysis = "ordered", .flag = "model", .replaces = "probabilities", .same_table = true}}};
}

}  // namespace scorewright
