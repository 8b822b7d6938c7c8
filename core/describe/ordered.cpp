#include "core/describe/ordered.h"

#include <algorithm>

#include "core/describe/fields.h"
#include "core/stats/chains.h"

namespace scorewright {
namespace {

Field estimate() { return field::number("estimate", Text::tr("Estimate"), significant(4)); }

ResultTable empty_coefficients() {
  return {.key = "coefficients",
          .title = Text::tr("Coefficients"),
          .columns = {field::text("term", Text::tr("Term")), estimate(), field::std_error(significant(3)),
                      field::low(estimate()), field::high(estimate())},
          .note = Text::tr("A positive slope moves a loan towards the worse classes.")};
}

/// For each parameter, the draws of each chain.
using Draws = std::vector<std::vector<std::vector<double>>>;

Draws raw_draws(const std::vector<Matrix>& chains, const Matrix& to_raw) {
  const std::size_t width = chains.front().columns();
  Draws draws(width, std::vector<std::vector<double>>(chains.size()));
  for (std::size_t chain = 0; chain < chains.size(); ++chain) {
    for (std::size_t i = 0; i < chains[chain].rows(); ++i) {
      const std::span<const double> draw = chains[chain].cells().subspan(i * width, width);
      const std::vector<double> raw = to_raw * draw.first(to_raw.rows());
      for (std::size_t j = 0; j < width; ++j) draws[j][chain].push_back(j < raw.size() ? raw[j] : draw[j]);
    }
  }
  return draws;
}

std::vector<Chart> chain_charts(const Text& name, const std::vector<std::vector<double>>& chains,
                                const PosteriorSummary& summary) {
  Chart trace{.key = "trace",
              .title = Text::tr("Trace of %1").with(name),
              .x = {.title = Text::tr("Draw"), .format = kCount},
              .y = {.title = name}};
  std::vector<double> all;
  for (const std::vector<double>& chain : chains) {
    const std::size_t index = trace.series.size();
    Series& line = trace.series.emplace_back(
        Series{.name = Text::tr("Chain %1").with(index + 1), .tone = Tone::Series, .shade = index});
    for (std::size_t i = 0; i < chain.size(); i += (chain.size() + 199) / 200)
      line.add(static_cast<double>(i + 1), chain[i]);
    all.insert(all.end(), chain.begin(), chain.end());
  }
  return {trace,
          {.key = "posterior",
           .title = Text::tr("Posterior of %1").with(name),
           .x = {.title = name},
           .y = axis_for(field::share()),
           .series = {histogram_of(all)},
           .markers = {{.label = Text::number(0.025, percent()), .x = summary.interval.low},
                       {.label = Text::tr("Mean"), .x = summary.mean},
                       {.label = Text::number(0.975, percent()), .x = summary.interval.high}}}};
}

}  // namespace

Field degrees_of_t() {
  return field::number("df", Text::tr("Degrees of freedom"), fixed(2),
                       Text::tr("Of Student's t. Fewer mean heavier tails."));
}

ResultTable ordered_coefficients(const OrderedFit& fit, const Matrix& to_raw, const std::vector<Text>& names) {
  ResultTable table = empty_coefficients();
  table.columns.push_back(field::p_value());
  for (const WaldEstimate& found : wald_estimates(fit, to_raw)) {
    const std::size_t i = table.rows.size();
    table.add({i < fit.parameters.size() ? names[i] : degrees_of_t().title, found.estimate, found.std_error,
               found.interval.low, found.interval.high, found.p});
  }
  return table;
}

Result posterior_result(const std::vector<Matrix>& chains, const Matrix& to_raw, std::vector<Text> names,
                        std::optional<std::size_t> plotted) {
  constexpr double kMixedRHat = 1.05;
  constexpr double kEnoughDraws = 100;
  const Field r_hat = field::number("r_hat", Text::tr("R-hat"), fixed(3), Text::tr("Near 1 once the chains agree."));
  const Field size = field::number("effective_size", Text::tr("Effective draws"), fixed(0),
                                   Text::tr("The number of independent draws that would tell as much."));
  names.push_back(degrees_of_t().title);
  const Draws draws = raw_draws(chains, to_raw);
  std::vector<PosteriorSummary> summaries(draws.size());
  std::ranges::transform(draws, summaries.begin(), summarise_chains);
  ResultTable table = empty_coefficients();
  table.title = Text::tr("Posterior means");
  table.columns.insert(table.columns.end(), {r_hat, size});
  Result result;
  for (std::size_t i = 0; i < summaries.size(); ++i) {
    const PosteriorSummary& found = summaries[i];
    const bool mixed = found.r_hat < kMixedRHat && found.effective_size >= kEnoughDraws;
    table
        .add({names[i], found.mean, found.deviation, found.interval.low, found.interval.high, found.r_hat,
              found.effective_size})
        .emphasis = mixed ? Emphasis::None : Emphasis::Warning;
    if (!mixed)
      result.warnings = {Text::tr("The chains have not mixed well for the marked terms. Take more draws (--draws).")};
  }
  const auto worst = std::ranges::min_element(summaries, {}, &PosteriorSummary::effective_size);
  if (summaries.size() > to_raw.rows()) result.add(degrees_of_t(), summaries.back().mean);
  result.add(r_hat.named("r_hat", Text::tr("Greatest R-hat")),
             std::ranges::max(summaries, {}, &PosteriorSummary::r_hat).r_hat);
  result.add(size, worst->effective_size);
  const std::size_t shown = plotted.value_or(static_cast<std::size_t>(worst - summaries.begin()));
  result.charts = chain_charts(names[shown], draws[shown], summaries[shown]);
  result.tables = {table};
  return result;
}

}  // namespace scorewright
