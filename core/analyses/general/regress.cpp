#include "core/analyses/catalogue.h"
#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/describe/fields.h"
#include "core/describe/regression.h"
#include "core/methods/binning/variable.h"
#include "core/options/project_settings.h"

namespace scorewright {
namespace {

using Kind = Parameter::Kind;

/// A plain regression, unless a search or a rule is asked for.
constexpr SelectionOptions kPlainSelection{.method = Method::None, .max_correlation = 1};

Predictor on_woe(const Column& column, const Sample& sample) {
  const BinnedVariable variable =
      apply_bins(column, bin_automatically(column, sample, {}), std::nullopt, {.train = sample}, nullptr);
  if (variable.figures.separates) {
    throw InputError(
        Text::tr("Perfect separation: \"%1\" tells every good from every bad, so it has no finite coefficient.")
            .with(column.name()));
  }
  return woe_predictor(column.name(), variable.bins.train, variable.figures.woe().woe);
}

/// Each row's PD, with the interval from the variance of its linear predictor.
Table row_figures(const Problem& problem, const Fit& model, std::size_t rows) {
  const std::vector<double> linear = linear_predictor(problem, model.design, model.coefficients);
  std::array<std::vector<double>, 3> figures;
  figures.fill(std::vector(rows, kMissing));
  parallel_blocks(linear.size(), [&](std::size_t, std::size_t first, std::size_t last) {
    std::vector<double> terms(model.coefficients.size(), 1);
    for (std::size_t i = first; i < last; ++i) {
      std::size_t next = 1;
      for (const Predictor* predictor : model.design) {
        for (std::size_t term = 0; term < predictor->terms.size(); ++term) {
          predictor->fill(term, i, {&terms[next++], 1});
        }
      }
      const double reach = kZ95 * std::sqrt(dot(terms, model.covariance * terms));
      const RowIndex row = problem.sample->rows[i];
      figures[0][row] = probability_at(linear[i], problem.link);
      figures[1][row] = probability_at(linear[i] - reach, problem.link);
      figures[2][row] = probability_at(linear[i] + reach, problem.link);
    }
  });
  return Table({Column::numbers("pd", figures[0]), Column::numbers("pd_low", figures[1]),
                Column::numbers("pd_high", figures[2])});
}

Result run_regress(const Table& table, const Arguments& arguments, const Job& job) {
  const SelectionOptions options = selection_settings().applied(kPlainSelection, arguments);
  const auto columns_in = [&](const char* flag) {
    std::vector<Column> columns;
    for (const std::string& name : arguments.list(flag)) columns.push_back(table.column(name));
    return columns;
  };
  const std::vector<Column> forced = columns_in("force");
  std::vector<Column> columns = columns_in("columns");
  std::ranges::copy_if(forced, std::back_inserter(columns),
                       [listed = columns](const Column& column) { return !contains(listed, column); });
  const bool woe = arguments.get<bool>("woe");
  Result result;
  const Sample sample = outcome_sample(table, arguments, woe ? std::vector<Column>() : columns, result);
  std::vector<Predictor> predictors;
  for (const Column& column : columns) {
    Predictor& predictor = predictors.emplace_back(woe ? on_woe(column, sample) : column_predictor(column, sample));
    predictor.forced = options.method == Method::None || contains(forced, column);
    if (predictor.forced && predictor.terms.empty()) {
      throw InputError(Text::tr("Collinearity: \"%1\" is constant, or follows exactly from the terms before it.")
                           .with(column.name()));
    }
  }

  const Problem problem{.sample = &sample, .link = arguments.get("link", Link::Logit), .job = job};
  auto [model, log, steps] = select_model(problem, design_of(predictors), options);
  complete_steps(problem, steps, log);
  Regression regression = summarise_fit(problem, model);
  add_removal_tests(problem, model, regression);
  result.add(field::count(), regression.statistics.loans);
  result.add(field::gini(), regression.statistics.gini);
  std::ranges::move(fit_values(regression.statistics), std::back_inserter(result.values));
  result.tables = {coefficients_table(regression), classification_table(regression.statistics), steps_table(log, false),
                   refusals_table(log), left_out_table(log)};
  for (const Refusal& refusal : log.refusals) {
    result.warnings.push_back(Text::tr("%1: %2").with(refusal.variable, refusal.reason));
  }
  if (log.steps.size() > 1) result.charts.push_back(steps_chart(log));
  if (model.coefficients.size() > 2) result.charts.push_back(correlation_chart(regression));
  result.rows = row_figures(problem, model, table.rows());
  return result;
}

}  // namespace

Analysis regress_analysis() {
  Parameters selection = selection_settings().parameters();
  for (Parameter& parameter : selection) {
    parameter.fallback = selection_settings().arguments_of(kPlainSelection).text(parameter.name);
  }
  Parameter link = link_parameter();
  link.fallback = name_of(Link::Logit);
  const Parameters own{
      {.name = "columns",
       .kind = Kind::Columns,
       .title = Text::tr("Predictors"),
       .help = Text::tr("Numbers enter as they are, and categories as dummies against their most frequent level.")},
      {.name = "force",
       .kind = Kind::Columns,
       .title = Text::tr("Forced in"),
       .help = Text::tr("Predictors that stay in through any search.")},
      {.name = "woe",
       .kind = Kind::Flag,
       .title = Text::tr("On WoE"),
       .help = Text::tr("Bin each predictor automatically, and use its WoE.")},
      link};
  return {.name = "regress",
          .title = Text::tr("Regression"),
          .description =
              Text::tr("Logit or probit regression with full inference, and stepwise, forward or backward selection."),
          .parameters = outcome_parameters() + own + selection,
          .compute = run_regress};
}

}  // namespace scorewright
