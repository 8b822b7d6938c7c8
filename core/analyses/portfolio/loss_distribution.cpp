#include "core/methods/portfolio/loss_distribution.h"

#include <algorithm>

#include "core/analyses/catalogue.h"
#include "core/analyses/inputs.h"
#include "core/base/error.h"

namespace scorewright {
namespace {

using Kind = Parameter::Kind;

std::vector<Text> method_titles() {
  return {Text::tr("Gaussian"), Text::verbatim("ASRF"), Text::tr("Monte Carlo"), Text::tr("CreditRisk+, Panjer"),
          Text::tr("CreditRisk+, FFT")};
}

struct MethodResult {
  LossMethod method;
  LossDistribution losses;

  [[nodiscard]] Text name() const { return method_titles().at(static_cast<std::size_t>(method)); }
};

struct Fields {
  double magnitude;

  [[nodiscard]] Field var() const {
    return field::money("var", Text::tr("VaR"), magnitude,
                        Text::tr("The loss that is not exceeded with this confidence."));
  }
  [[nodiscard]] Field shortfall() const {
    return field::money("expected_shortfall", Text::tr("Expected shortfall"), magnitude,
                        Text::tr("The mean loss in the cases beyond that confidence."));
  }
  [[nodiscard]] std::vector<Field> all() const {
    return {field::expected_loss(magnitude), var(), shortfall(),
            field::money("capital", Text::tr("Capital"), magnitude, Text::tr("VaR less the expected loss."))};
  }
  [[nodiscard]] std::vector<Field> errors() const {
    return {var().named("var_std_error", Text::tr("Std. error of VaR")),
            shortfall().named("expected_shortfall_std_error", Text::tr("Std. error of shortfall"))};
  }
};

/// Quantiles lie close together in the tails, where a simulation is noisy, so the density is taken over three steps.
Series density_of(const LossDistribution& found, Series line) {
  const std::size_t reach = found.losses.size() > 20 ? 3 : 1;
  for (std::size_t i = reach; i < found.losses.size(); ++i) {
    const double width = found.losses[i] - found.losses[i - reach];
    if (width > 0)
      line.add(found.losses[i] - width / 2, (found.probabilities[i] - found.probabilities[i - reach]) / width);
  }
  return line;
}

std::vector<Chart> loss_charts(std::span<const MethodResult> all, const MethodResult& chosen, double expected,
                               const LossOptions& options, const Fields& fields) {
  const Axis loss = axis_for(field::money("loss", Text::tr("Loss"), fields.magnitude));
  const std::vector<Marker> markers{{.label = Text::tr("EL"), .x = expected},
                                    {.label = Text::tr("VaR"), .x = total_of(chosen.losses.var)},
                                    {.label = Text::tr("ES"), .x = total_of(chosen.losses.shortfall)}};
  Chart density{.key = "density",
                .title = Text::tr("Loss distribution, with the marks of %1").with(chosen.name()),
                .x = loss,
                .y = {.title = Text::tr("Density, against each curve's peak"), .format = percent(0), .low = 0},
                .markers = markers};
  Chart tail{.key = "tail",
             .title = Text::tr("Chance of a greater loss"),
             .x = loss,
             .y = {.title = Text::tr("Chance"),
                   .format = percent(3),
                   .low = (1 - options.confidence) / 10,
                   .high = 1,
                   .logarithmic = true},
             .markers = markers};
  for (const MethodResult& found : all) {
    const Series empty{.name = found.name(),
                       .tone = Tone::Series,
                       .shade = static_cast<std::size_t>(found.method),
                       .dashed = found.method == LossMethod::Fft && all.size() > 1};
    Series& line = density.series.emplace_back(density_of(found.losses, empty));
    const double peak = line.y.empty() ? 1 : std::ranges::max(line.y);
    for (double& height : line.y) height /= peak;
    Series& beyond = tail.series.emplace_back(empty);
    for (std::size_t i = 0; i < found.losses.losses.size(); ++i) {
      if (found.losses.probabilities[i] < 1) beyond.add(found.losses.losses[i], 1 - found.losses.probabilities[i]);
    }
  }
  return {density, tail};
}

std::vector<MethodResult> distributions(const LossBook& book, const Arguments& arguments, const LossOptions& options,
                                        const Job& job, Result& result) {
  if (arguments.text("method") != "all") {
    const auto method = arguments.get<LossMethod>("method");
    return {{.method = method, .losses = loss_distribution(book, method, options, job)}};
  }
  std::vector<MethodResult> all;
  for (const LossMethod method :
       {LossMethod::Gaussian, LossMethod::Asrf, LossMethod::MonteCarlo, LossMethod::Panjer, LossMethod::Fft}) {
    try {
      all.push_back({.method = method, .losses = loss_distribution(book, method, options, job)});
    } catch (const InputError& error) {
      if (all.empty()) throw;
      result.warnings.push_back(Text::tr("%1: %2").with(MethodResult{.method = method}.name(), error.message()));
    }
  }
  return all;
}

Result run_loss_distribution(const Table& table, const Arguments& arguments, const Job& job) {
  const RatedLoans loans = rated_loans(table, arguments);
  const Groups segments = grades_by(table, arguments, "segment", loans.pd.values());
  const LossOptions options{.confidence = arguments.get<double>("confidence"),
                            .correlation = arguments.get<double>("correlation"),
                            .scenarios = arguments.get<int>("scenarios"),
                            .seed = arguments.get<std::uint32_t>("seed"),
                            .unit = arguments.get<std::optional<double>>("unit"),
                            .volatility = arguments.get<double>("volatility")};
  std::vector<LoanGroup> loan_groups(table.rows());
  double exposure = 0;
  double greatest_loss = 0;
  for (std::size_t row = 0; row < loan_groups.size(); ++row) {
    loan_groups[row] = {.pd = loans.pd.values()[row],
                        .loss = loans.exposure.values()[row] * loans.lgd.values()[row],
                        .count = loans.weight.values()[row],
                        .segment = segments.of(row)};
    exposure += loan_groups[row].count * loans.exposure.values()[row];
    greatest_loss += loan_groups[row].count * loan_groups[row].loss;
  }
  const LossBook book = LossBook::of(std::move(loan_groups), segments.size());
  const std::vector<double> expected = book.expected();
  Result result{.warnings = loans.warnings};
  const std::vector<MethodResult> all = distributions(book, arguments, options, job, result);
  const auto simulated = std::ranges::find(all, LossMethod::MonteCarlo, &MethodResult::method);
  const MethodResult& chosen = simulated == all.end() ? all.back() : *simulated;
  const Fields fields{.magnitude = total_of(expected)};

  const Field method = field::text("method", Text::tr("Method"));
  ResultTable methods{.key = "methods",
                      .title = Text::tr("At a confidence of %1").with(Text::number(options.confidence, percent(2))),
                      .columns = {method}};
  ResultTable parts{.key = "segments",
                    .title = Text::tr("Contributions by segment"),
                    .columns = {method, field::segment()},
                    .note = Text::tr("Each method's rows sum to its total."),
                    .grouped = true};
  for (ResultTable* each : {&methods, &parts}) std::ranges::move(fields.all(), std::back_inserter(each->columns));
  std::ranges::move(fields.errors(), std::back_inserter(methods.columns));
  methods.columns.push_back(field::number("unit", Text::tr("Loss unit"), kExact));
  for (const MethodResult& found : all) {
    const LossDistribution& losses = found.losses;
    const double var = total_of(losses.var);
    const std::vector<Cell>& cells =
        methods
            .add({found.name(), fields.magnitude, var, total_of(losses.shortfall), var - fields.magnitude,
                  losses.var_error, losses.shortfall_error, losses.unit})
            .cells;
    for (std::size_t i = 0; &found == &chosen && i < cells.size(); ++i)
      result.add(i > 5 ? methods.columns[i].as_detail() : methods.columns[i], cells[i]);
    for (std::size_t i = 0; segments.divided() && i < segments.size(); ++i) {
      parts.add({found.name(), segments.names[i], expected[i], losses.var[i], losses.shortfall[i],
                 losses.var[i] - expected[i]});
    }
    if (losses.deviation_increase > 0.02) {
      result.warnings.push_back(
          Text::tr("%1: rounding up to a unit of %2 widens the distribution by %3, and "
                   "overstates capital. Take a smaller unit (--unit).")
              .with(found.name(), losses.unit, Text::number(losses.deviation_increase, percent(0))));
    }
    if (var > greatest_loss * (1 + 1e-9)) {
      result.warnings.push_back(
          Text::tr("By %1 the VaR is more than the whole book can lose, so that method does not suit it.")
              .with(found.name()));
    }
  }
  result.add(field::exposure(exposure), exposure);
  result.tables = {methods, parts};
  result.charts = loss_charts(all, chosen, fields.magnitude, options, fields);
  return result;
}

}  // namespace

Analysis loss_distribution_analysis() {
  Parameter method = param::choice<LossMethod>(
      "method", Text::tr("Method"), Text::tr("With all of them, the headline figures are those of Monte Carlo."),
      method_titles(), "all");
  method.choices.insert(method.choices.begin(), {.value = "all", .title = Text::tr("All")});
  const Parameters own{
      param::segment(),
      param::of(Kind::Share, "correlation", Text::tr("Asset correlation"),
                Text::tr("For ASRF and Monte Carlo, through one normal factor."), "0.12"),
      param::of(Kind::Integer, "scenarios", Text::tr("Scenarios"), Text::tr("For Monte Carlo."), "100000"),
      param::seed(),
      param::of(Kind::Number, "volatility", Text::tr("Volatility of the factor"),
                Text::tr("For CreditRisk+: the deviation of a gamma factor of mean 1."), "0.5"),
      param::of(Kind::Number, "unit", Text::tr("Loss unit"),
                Text::tr("CreditRisk+ rounds each loss up to whole units. By default it is chosen to suit the book."))};
  return {.name = "loss-distribution",
          .title = Text::tr("Loss distribution"),
          .description = Text::tr("VaR, expected shortfall and each segment's part in them, by the Gaussian, ASRF, "
                                  "Monte Carlo and CreditRisk+ methods."),
          .parameters = Parameters{method, param::confidence("0.999")} + param::rated_loans() + own,
          .compute = run_loss_distribution,
          .area = Area::Portfolio};
}

}  // namespace scorewright
