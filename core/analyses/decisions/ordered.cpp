#include "core/describe/ordered.h"

#include <algorithm>
#include <numeric>

#include "core/analyses/catalogue.h"
#include "core/analyses/decisions/loan_classes.h"
#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/methods/binning/variable.h"
#include "core/methods/ordered/ordered_design.h"
#include "core/methods/ordered/ordered_sampler.h"
#include "core/options/project_settings.h"

namespace scorewright {
namespace {

using Kind = Parameter::Kind;

std::vector<Text> link_titles() { return {Text::tr("Logit"), Text::tr("Probit"), Text::tr("Student's t")}; }

Field log_likelihood() { return field::number("log_likelihood", Text::tr("Log-likelihood"), fixed(1)); }
Field aic() { return field::number("aic", Text::verbatim("AIC"), fixed(1)); }
Field bic() { return field::number("bic", Text::verbatim("BIC"), fixed(1)); }

struct Data {
  LoanClasses classes;
  std::vector<Column> columns;
  Sample train;  ///< Bad is any class but the best.
  std::vector<RowIndex> complete;
  std::vector<double> judged_weights;  ///< For each row of the table.
};

Column woe_column(const Column& column, const Sample& train) {
  const VariableFigures variable =
      apply_bins(column, bin_automatically(column, train, {}), std::nullopt, {.train = train}, nullptr).figures;
  const std::vector<double> woe = variable.woe().woe;
  std::vector<double> values(column.size());
  std::ranges::transform(BinLookup(variable.binning).assign(column), values.begin(),
                         [&](BinIndex bin) { return woe[bin]; });
  return Column::numbers(column.name(), std::move(values));
}

Data data_of(const Table& table, const Arguments& arguments, Result& result) {
  Data data{.classes = loan_classes(table, arguments), .judged_weights = std::vector<double>(table.rows())};
  for (const std::string& name : arguments.list("columns")) {
    if (!contains(data.columns, table.column(name))) data.columns.push_back(table.column(name));
  }
  const bool on_woe = arguments.get<bool>("woe");
  const Split split(table, arguments, result.warnings);
  const Column weights = checked(table, arguments, "weight", {}, 1);
  std::size_t left_out = 0;
  std::vector<bool> has_loans(data.classes.levels.size());
  for (RowIndex row = 0; row < table.rows(); ++row) {
    const bool complete =
        on_woe || std::ranges::none_of(data.columns, [&](const Column& column) { return column.missing_at(row); });
    const std::uint8_t own = data.classes.of_row[row];
    if (complete) data.complete.push_back(row);
    if (!complete || own == LoanClasses::kUnknown) {
      ++left_out;
      continue;
    }
    if (split.judges(row)) data.judged_weights[row] = weights.values()[row];
    if (!split.is(row, SampleKind::Train) || weights.values()[row] == 0) continue;
    data.train.add(row, own > 0, weights.values()[row]);
    has_loans[own] = true;
  }
  if (left_out > 0)
    result.warnings.push_back(Text::tr("Rows left out because they lack the class or a variable: %1.").with(left_out));
  for (std::size_t k = 0; k < has_loans.size(); ++k) {
    if (has_loans[k]) continue;
    throw InputError(
        Text::tr("The class \"%1\" has no loans to learn from. Leave it out (--levels), or join it with a neighbour.")
            .with(data.classes.levels[k]));
  }
  for (Column& column : data.columns) {
    if (on_woe) column = woe_column(column, data.train);
  }
  result.values = {split.judged_on()};
  return data;
}

/// An ordered model fitted with one link function, and with first-order or second-order terms.
class Model {
 public:
  Model(const Data& data, OrderedLink link, bool second_order, std::optional<double> degrees, const Job& job)
      : data_(&data),
        design_(data.columns, data.train.rows, second_order),
        second_order_(second_order),
        free_degrees_(link == OrderedLink::StudentT && !degrees) {
    loans_ = {
        .terms = design_.at(data.train.rows), .class_count = data.classes.levels.size(), .weights = data.train.weights};
    for (const RowIndex row : data.train.rows) loans_.classes.push_back(data.classes.of_row[row]);
    fit_ = fit_ordered(loans_, link, degrees, job);
  }

  [[nodiscard]] Text name() const {
    const Text link = link_titles().at(static_cast<std::size_t>(fit_.link));
    return (second_order_ ? Text::tr("%1, second order") : Text::tr("%1, first order")).with(link);
  }
  [[nodiscard]] const OrderedFit& fit() const { return fit_; }
  [[nodiscard]] double parameters() const {
    return static_cast<double>(fit_.parameters.size() + (free_degrees_ ? 1 : 0));
  }
  [[nodiscard]] double aic() const { return 2 * parameters() - 2 * fit_.log_likelihood; }
  [[nodiscard]] double bic() const {
    return std::log(data_->train.counts().total()) * parameters() - 2 * fit_.log_likelihood;
  }
  [[nodiscard]] Matrix chances() const {
    return for_all_rows(
        class_probabilities(design_.at(data_->complete), fit_.parameters, LinkDistribution(fit_.link, fit_.degrees)));
  }

  [[nodiscard]] Result by_likelihood() const {
    Result result{.tables = {ordered_coefficients(fit_, to_raw(), names())}};
    if (fit_.link == OrderedLink::StudentT) result.add(degrees_of_t(), fit_.degrees);
    if (free_degrees_ && fit_.covariance.rows() == fit_.parameters.size()) {
      result.warnings = {Text::tr("The data does not fix the degrees of freedom, which stand at %1.")
                             .with(Text::number(fit_.degrees, significant(3)))};
    }
    return result;
  }

  /// Also sets `chances` to the class probabilities, averaged over the posterior.
  Result by_sampling(const Arguments& arguments, Matrix& chances, const Job& job) const {
    constexpr std::size_t kAveraged = 25;
    const std::optional<std::size_t> plotted = plotted_term(arguments.text("plot"));
    const std::vector<Matrix> chains = sample_ordered(loans_, fit_,
                                                      {.chains = arguments.get<int>("chains"),
                                                       .draws = arguments.get<int>("draws"),
                                                       .seed = arguments.get<std::uint32_t>("seed"),
                                                       .free_degrees = free_degrees_},
                                                      job);
    const Matrix terms = design_.at(data_->complete);
    Matrix sums(terms.rows(), loans_.class_count);
    for (const Matrix& chain : chains) {
      for (std::size_t i = 0; i < kAveraged; ++i) {
        job.check();
        const auto draw = chain.cells().subspan(i * chain.rows() / kAveraged * chain.columns(), chain.columns());
        sums += class_probabilities(terms, draw.first(fit_.parameters.size()),
                                    LinkDistribution(fit_.link, free_degrees_ ? draw.back() : fit_.degrees));
      }
    }
    for (double& sum : sums.cells()) sum /= static_cast<double>(kAveraged * chains.size());
    chances = for_all_rows(sums);
    return posterior_result(chains, to_raw(), names(), plotted);
  }

 private:
  [[nodiscard]] Matrix to_raw() const { return design_.to_raw(loans_.class_count - 1); }

  [[nodiscard]] std::vector<std::string> plain_names() const {
    std::vector<std::string> all = design_.names();
    const std::vector<std::string>& levels = data_->classes.levels;
    for (std::size_t k = 1; k < levels.size(); ++k) all.push_back(levels[k - 1] + '|' + levels[k]);
    return all;
  }

  [[nodiscard]] std::vector<Text> names() const {
    std::vector<Text> all;
    std::ranges::transform(plain_names(), std::back_inserter(all), Text::verbatim);
    return all;
  }

  [[nodiscard]] std::optional<std::size_t> plotted_term(const std::string& name) const {
    std::vector<std::string> all = plain_names();
    if (free_degrees_) all.emplace_back("df");
    const auto index = find_name(name == degrees_of_t().title.str() ? "df" : name, all);
    if (!index && !name.empty()) refuse_choice("plot", name, all);
    return index;
  }

  [[nodiscard]] Matrix for_all_rows(const Matrix& of_complete) const {
    Matrix all(data_->classes.of_row.size(), of_complete.columns());
    std::ranges::fill(all.cells(), kMissing);
    for (std::size_t i = 0; i < of_complete.rows(); ++i) {
      for (std::size_t k = 0; k < all.columns(); ++k) all(data_->complete[i], k) = of_complete(i, k);
    }
    return all;
  }

  const Data* data_;
  OrderedDesign design_;
  bool second_order_;
  bool free_degrees_;
  OrderedLoans loans_;
  OrderedFit fit_;
};

double judged_likelihood(const Data& data, const Matrix& chances) {
  double sum = 0;
  for (const RowIndex row : data.complete) {
    if (data.judged_weights[row] > 0)
      sum += data.judged_weights[row] * std::log(std::max(chances(row, data.classes.of_row[row]), 1e-300));
  }
  return sum;
}

/// Observed against expected shares of each class but the best, by risk decile of the evaluation sample.
Chart fit_chart(const Data& data, const Matrix& chances) {
  constexpr std::size_t kGroups = 10;
  std::vector<RowIndex> rows;
  std::ranges::copy_if(data.complete, std::back_inserter(rows),
                       [&](RowIndex row) { return data.judged_weights[row] > 0; });
  std::ranges::stable_sort(rows, std::greater(), [&](RowIndex row) { return chances(row, 0); });
  const double total = std::accumulate(data.judged_weights.begin(), data.judged_weights.end(), 0.0);
  Chart chart{.key = "fit",
              .title = Text::tr("Expected shares of the classes (lines), and observed ones (points)"),
              .x = {.title = Text::tr("Tenths of the loans, from safest to riskiest"), .format = kCount},
              .y = axis_for(field::share())};
  for (std::size_t k = 1; k < chances.columns(); ++k) {
    Series expected{.name = Text::tr("Class %1").with(data.classes.levels[k]), .tone = Tone::Series, .shade = k - 1};
    Series observed{.kind = Series::Kind::Points, .tone = Tone::Series, .shade = k - 1};
    std::size_t next = 0;
    double passed = 0;
    for (std::size_t group = 0; group < kGroups; ++group) {
      Counts counts;
      double sum = 0;
      for (; next < rows.size() && passed < total * static_cast<double>(group + 1) / kGroups; ++next) {
        const double weight = data.judged_weights[rows[next]];
        counts.add(data.classes.of_row[rows[next]] == k, weight);
        sum += weight * chances(rows[next], k);
        passed += weight;
      }
      if (counts.total() == 0) continue;
      expected.add(static_cast<double>(group + 1), sum / counts.total());
      observed.add(static_cast<double>(group + 1), counts.bad_rate());
    }
    chart.series.insert(chart.series.end(), {expected, observed});
  }
  return chart;
}

void compare_models(const Data& data, const Model& chosen, std::optional<double> degrees, const Job& job,
                    OrderedEstimates& estimates, Result& result) {
  ResultTable table{
      .key = "models",
      .title = Text::tr("Models compared, by maximum likelihood"),
      .columns = {field::text("model", Text::tr("Model")), field::number("parameters", Text::tr("Parameters"), kCount),
                  degrees_of_t(), log_likelihood(), aic(), bic(),
                  log_likelihood().named("log_likelihood_judged", Text::tr("Log-likelihood where judged"))}};
  for (const bool second_order : {false, true}) {
    for (const OrderedLink link : {OrderedLink::Logit, OrderedLink::Probit, OrderedLink::StudentT}) {
      job.report(Text::tr("Comparing models"), static_cast<double>(table.rows.size()) / 6);
      try {
        const Model model(data, link, second_order, degrees, job);
        Matrix chances = model.chances();
        table
            .add({model.name(), model.parameters(), model.fit().degrees, model.fit().log_likelihood, model.aic(),
                  model.bic(), judged_likelihood(data, chances)})
            .emphasis = model.name() == chosen.name() ? Emphasis::Strong : Emphasis::None;
        if (model.name() != estimates.models.front().name)
          estimates.models.push_back({.name = model.name(), .chances = std::move(chances)});
      } catch (const InputError& error) {
        const Text warning = Text::tr("A model is left out of the comparison. %1").with(error.message());
        if (!contains(result.warnings, warning)) result.warnings.push_back(warning);
      }
    }
  }
  result.tables.insert(result.tables.begin(), std::move(table));
}

AnalysisOutput run_ordered(const Table& table, const Arguments& arguments, const Job& job) {
  const auto degrees = arguments.get<std::optional<double>>("df");
  require_within("df", degrees.value_or(kLeastDegrees), kLeastDegrees, kMostDegrees);
  Result result;
  const Data data = data_of(table, arguments, result);
  const Model model(data, arguments.get<OrderedLink>("link"), arguments.get<bool>("second-order"), degrees, job);
  result.add(field::count().named("count", Text::tr("Training loans")), data.train.counts().total());
  result.add(log_likelihood(), model.fit().log_likelihood);
  result.add(aic(), model.aic());
  result.add(bic().as_detail(), model.bic());
  OrderedEstimates estimates{.classes = data.classes, .models = {{.name = model.name()}}};
  if (arguments.get<bool>("bayesian")) {
    estimates.models[0].name = Text::tr("%1, Bayesian").with(model.name());
    result.append(model.by_sampling(arguments, estimates.models[0].chances, job));
  } else {
    estimates.models[0].chances = model.chances();
    result.append(model.by_likelihood());
  }
  if (degrees && model.fit().link != OrderedLink::StudentT && !arguments.get<bool>("compare")) {
    result.warnings.push_back(Text::tr("Only Student's t has degrees of freedom (--df), so they are not used."));
  }
  if (arguments.get<bool>("compare")) compare_models(data, model, degrees, job, estimates, result);
  const Matrix& chances = estimates.models[0].chances;
  result.charts.push_back(fit_chart(data, chances));
  for (std::size_t k = 0; k < chances.columns(); ++k) {
    std::vector<double> values(chances.rows());
    for (std::size_t row = 0; row < values.size(); ++row) values[row] = chances(row, k);
    result.rows.add(Column::numbers("p_" + data.classes.levels[k], std::move(values)));
  }
  result.title = Text::tr("Ordered outcomes: %1").with(estimates.models[0].name);
  return {std::move(result), {.ordered = std::make_shared<const OrderedEstimates>(std::move(estimates))}};
}

}  // namespace

Analysis ordered_analysis() {
  Parameters classes = class_parameters();
  classes.front().required = true;
  Parameter plot = param::of(Kind::Word, "plot", Text::tr("Term to plot"),
                             Text::tr("Whose trace and posterior are drawn. By default, the one that mixes worst."));
  plot.listed_in = "coefficients";
  const Parameters own{
      param::choice<OrderedLink>("link", Text::tr("Link"), Text::tr("The distribution of the error."), link_titles(),
                                 "logit"),
      param::of(Kind::Number, "df", Text::tr("Degrees of freedom"),
                Text::tr("Of Student's t. By default they are estimated.")),
      param::of(Kind::Flag, "second-order", Text::tr("Second order"), Text::tr("Add all squares and products.")),
      param::of(Kind::Flag, "compare", Text::tr("Compare all six models"),
                Text::tr("Also fit each link in each order, by maximum likelihood.")),
      param::of(Kind::Flag, "bayesian", Text::tr("Bayesian sampling"),
                Text::tr("Draw from the posterior, by Albert and Chib's sampler.")),
      param::needing("bayesian", param::of(Kind::Integer, "chains", Text::tr("Chains"),
                                           Text::tr("The number of the sampler's chains."), "4")),
      param::needing("bayesian",
                     param::of(Kind::Integer, "draws", Text::tr("Draws"),
                               Text::tr("Of each chain, after a quarter as many that are discarded."), "1000")),
      param::needing("bayesian", plot),
      param::needing("bayesian", param::seed()),
      columns_parameter(Text::tr("The variables of the model.")),
      param::of(Kind::Flag, "woe", Text::tr("Bin them, and take their WoE"),
                Text::tr("The bins set the best class against all others.")),
      weight_parameter(),
      param::sample()};
  return {.name = "ordered",
          .title = Text::tr("Ordered outcomes"),
          .description = Text::tr("Each loan's chance of each class, by an ordered logit, probit or Student-t model."),
          .parameters = classes + own,
          .compute = run_ordered,
          .area = Area::Decisions,
          .takes_woe = true};
}

}  // namespace scorewright
