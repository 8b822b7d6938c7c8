#include "core/describe/regression.h"

#include <algorithm>

#include "core/describe/fields.h"
#include "core/describe/performance.h"

namespace scorewright {
namespace {

Field step_field() { return field::number("step", Text::tr("Step"), kCount); }

Field estimate_field() {
  return field::number("estimate", Text::tr("Estimate"), significant(4),
                       Text::tr("The coefficient. On WoE it should be negative, and is -1 for a variable alone."));
}

}  // namespace

std::vector<NamedValue> fit_values(const FitStatistics& statistics) {
  using field::number;
  const ChiSquare model = statistics.against_constant();
  const ChiSquare groups = statistics.hosmer_lemeshow;
  const Confusion& classes = statistics.classification;
  Result result;
  result.add(number("log_likelihood", Text::tr("ln L"), fixed(1)).as_detail(), statistics.log_likelihood);
  result.add(number("deviance", Text::tr("−2 ln L"), fixed(1), Text::tr("The deviance. Lower fits better.")),
             statistics.deviance());
  result.add(number("aic", Text::tr("AIC"), fixed(1), Text::tr("−2 ln L plus 2 for each term. Lower is better.")),
             statistics.aic());
  result.add(
      number("bic", Text::tr("BIC"), fixed(1), Text::tr("−2 ln L plus ln(loans) for each term. Lower is better.")),
      statistics.bic());
  result.add(number("model_chi_square", Text::tr("Model χ²"), fixed(1),
                    Text::tr("The fall in −2 ln L from the model with only a constant.")),
             model.value);
  result.add(field::degrees().named("model_degrees", Text::tr("Model df")).as_detail(), model.degrees);
  result.add(field::p_value().named("model_p_value", Text::tr("Model p")), model.p());
  result.add(number("cox_snell", Text::tr("Cox–Snell R²"), fixed(3),
                    Text::tr("A share of variation explained, which cannot reach 1.")),
             statistics.cox_snell());
  result.add(number("nagelkerke", Text::tr("Nagelkerke R²"), fixed(3),
                    Text::tr("Cox–Snell's R² over the most that it could be.")),
             statistics.nagelkerke());
  result.add(
      number("pearson_chi_square", Text::tr("Pearson χ²"), fixed(1),
             Text::tr("The sum of squared standardised residuals. It is near the number of loans in a sound model.")),
      statistics.pearson_chi_square);
  result.add(number("hosmer_lemeshow", Text::tr("Hosmer–Lemeshow χ²"), fixed(1),
                    Text::tr("Observed against expected bads in ten groups by PD.")),
             groups.degrees > 0 ? groups.value : kMissing);
  result.add(field::degrees().named("hosmer_lemeshow_degrees", Text::tr("Hosmer–Lemeshow df")).as_detail(),
             groups.degrees);
  result.add(number("hosmer_lemeshow_p_value", Text::tr("Hosmer–Lemeshow p"), kPValue,
                    Text::tr("A small value says that the PDs miss the observed rates in some group.")),
             groups.p());
  result.add(number("accuracy", Text::tr("Classed right"), percent(), Text::tr("With a PD over 50% taken as bad.")),
             (classes.accepted.goods + classes.refused.bads) / statistics.loans);
  return result.values;
}

ResultTable classification_table(const FitStatistics& statistics) {
  ResultTable table = confusion_table(statistics.classification);
  table.key = "classification";
  table.title = Text::tr("Classification at a PD of 50%");
  table.columns[0] = field::text("predicted", Text::tr("Predicted"));
  table.rows[0].cells[0] = Text::tr("good");
  table.rows[1].cells[0] = Text::tr("bad");
  return table;
}

ResultTable coefficients_table(const Regression& regression) {
  const Field odds = field::number("odds_ratio", Text::tr("exp(b)"), significant(4),
                                   Text::tr("The factor on the odds of bad for each unit of the term."));
  const Field removal = field::number("removal_chi_square", Text::tr("If removed"), fixed(1),
                                      Text::tr("The rise in −2 ln L if the whole variable is removed."));
  ResultTable table{
      .key = "coefficients",
      .title = Text::tr("Coefficients"),
      .columns = {field::text("term", Text::tr("Term")), estimate_field(), field::std_error(significant(3)),
                  field::low(estimate_field()).as_detail(), field::high(estimate_field()).as_detail(),
                  field::number("wald", Text::tr("Wald"), fixed(1),
                                Text::tr("(estimate / standard error)², a χ² with one degree of freedom.")),
                  field::p_value(), odds, field::low(odds), field::high(odds), field::vif(), removal,
                  field::p_value().named("removal_p_value", Text::tr("p if removed")).as_detail()}};
  const auto ratio = [&](double coefficient) {
    return regression.link == Link::Logit ? std::exp(coefficient) : kMissing;
  };
  for (const Coefficient& term : regression.coefficients) {
    const Interval interval = term.interval();
    table.add({term.term, term.estimate, term.std_error, interval.low, interval.high, term.wald().value,
               term.wald().p(), ratio(term.estimate), ratio(interval.low), ratio(interval.high), term.vif,
               term.removal ? term.removal->value : kMissing, term.removal ? term.removal->p() : kMissing});
  }
  return table;
}

Chart coefficients_chart(const Regression& regression) {
  Chart chart{.key = "coefficients",
              .title = Text::tr("Coefficients with 95% intervals"),
              .y = axis_for(estimate_field()),
              .sideways = true};
  Series estimates{.kind = Series::Kind::Points};
  for (const Coefficient& term : regression.coefficients) {
    if (term.variable.empty()) continue;
    estimates.add(static_cast<double>(estimates.x.size()), term.estimate, term.interval().low, term.interval().high);
    chart.x.categories.push_back(Text::verbatim(term.term));
  }
  chart.series = {{.tone = Tone::Reference,
                   .dashed = true,
                   .x = {-0.5, static_cast<double>(estimates.x.size()) - 0.5},
                   .y = {0, 0}},
                  estimates};
  return chart;
}

Chart correlation_chart(const Regression& regression) {
  Chart chart{.key = "correlation", .title = Text::tr("Correlation of the terms"), .heat = regression.correlation};
  for (std::size_t i = 1; i < regression.coefficients.size(); ++i) {
    chart.x.categories.push_back(Text::verbatim(regression.coefficients[i].term));
  }
  chart.y.categories = chart.x.categories;
  return chart;
}

ResultTable steps_table(const SelectionLog& log, bool with_start) {
  ResultTable table{.key = "steps",
                    .title = Text::tr("Steps"),
                    .columns = {step_field(), field::text("action", Text::tr("Action")), field::variable(),
                                field::chi_square(), field::degrees().as_detail(), field::p_value(), field::gini()}};
  table.columns.back().help = Text::tr("On the training sample, before the points are rounded.");
  for (const NamedValue& value : fit_values({})) {
    const std::string& key = value.field.key;
    table.columns.push_back(key == "deviance" || key == "aic" || key == "bic" ? value.field : value.field.as_detail());
  }
  table.columns.push_back(field::reason());
  for (std::size_t i = with_start ? 0 : 1; i < log.steps.size(); ++i) {
    const Step& step = log.steps[i];
    const bool start = step.action == Action::Start;
    std::vector<Cell> cells{i,
                            start                          ? Text::tr("start")
                            : step.action == Action::Enter ? Text::tr("enter")
                                                           : Text::tr("remove"),
                            start ? Text::names(step.variables, 2) : Text::verbatim(step.variable),
                            start ? kMissing : step.test.value,
                            step.test.degrees,
                            step.test.p(),
                            step.statistics.gini};
    for (const NamedValue& value : fit_values(step.statistics)) cells.push_back(value.cell);
    cells.emplace_back(step.reason);
    table.add(std::move(cells)).emphasis = i == log.chosen  ? Emphasis::Strong
                                           : i > log.chosen ? Emphasis::Muted
                                                            : Emphasis::None;
  }
  if (log.chosen + 1 < log.steps.size()) table.note = Text::tr("The model of step %1 is kept.").with(log.chosen);
  return table;
}

Chart steps_chart(const SelectionLog& log) {
  Chart chart{.key = "steps",
              .title = Text::tr("Gini, AIC and BIC by step"),
              .x = axis_for(step_field()),
              .y = axis_for(field::gini()),
              .second_y = Axis{.title = Text::tr("AIC and BIC"), .format = fixed(1)},
              .markers = {{.label = Text::tr("kept"), .x = static_cast<double>(log.chosen)}}};
  Series gini{.name = Text::tr("Gini"), .kind = Series::Kind::LinePoints, .tone = Tone::Train};
  Series aic{.name = Text::tr("AIC"), .tone = Tone::Ink, .second_axis = true};
  Series bic{.name = Text::tr("BIC"), .tone = Tone::Ink, .dashed = true, .second_axis = true};
  for (std::size_t i = 0; i < log.steps.size(); ++i) {
    const FitStatistics& statistics = log.steps[i].statistics;
    // The intercept-only model is left out, since it would stretch the axes and hide the differences between the other
    // steps.
    if (statistics.terms == 1 && log.steps.size() > 2 && log.chosen != i) continue;
    gini.add(static_cast<double>(i), statistics.gini);
    aic.add(static_cast<double>(i), statistics.aic());
    bic.add(static_cast<double>(i), statistics.bic());
  }
  chart.series = {gini, aic, bic};
  return chart;
}

ResultTable refusals_table(const SelectionLog& log) {
  ResultTable table{.key = "refusals",
                    .title = Text::tr("Refused during the search"),
                    .columns = {step_field(), field::variable(), field::reason()}};
  for (const Refusal& refusal : log.refusals) table.add({refusal.step, refusal.variable, refusal.reason});
  return table;
}

ResultTable left_out_table(const SelectionLog& log) {
  Field chi_square = field::chi_square();
  chi_square.help =
      Text::tr("The score test against the model: about what −2 ln L would fall by if the variable entered.");
  ResultTable table{.key = "left_out",
                    .title = Text::tr("Variables left out"),
                    .columns = {field::variable(), chi_square, field::p_value(),
                                field::number("gini_gain", Text::tr("Gini gain"), percent(2),
                                              Text::tr("What the training Gini would gain, for the twelve strongest.")),
                                field::reason()}};
  for (const LeftOut& variable : log.left_out) {
    table.add({variable.variable, variable.test ? variable.test->value : kMissing,
               variable.test ? variable.test->p() : kMissing, variable.gini_gain, variable.reason});
  }
  return table;
}

}  // namespace scorewright
