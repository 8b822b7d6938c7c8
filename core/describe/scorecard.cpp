#include "core/describe/scorecard.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/describe/bins.h"
#include "core/describe/data.h"
#include "core/describe/fields.h"
#include "core/describe/grades.h"
#include "core/describe/regression.h"

namespace scorewright {
namespace {

using namespace std::string_view_literals;

Text raw_rule(const RawPoints& raw) {
  return Text::tr("%1 + %2 × value, rounded; a missing or special value counts as %3")
      .with(raw.base, raw.per_unit, raw.fill);
}

void add_rows(ResultTable& table, const Characteristic& characteristic, const VariableFigures& variable) {
  const BinCounts& counts = variable.counts.train;
  const Counts all = sum(counts);
  if (characteristic.raw) {
    table.add({characteristic.name, raw_rule(*characteristic.raw), 1.0, all.goods, all.bads, all.bad_rate()});
    return;
  }
  const Binning& binning = characteristic.binning;
  for (std::size_t slot = 0; slot < binning.bins.size() + (binning.can_meet_unseen() ? 1 : 0); ++slot) {
    ResultRow& row = table.add({characteristic.name, marked_label(binning, slot, 1000),
                                counts[slot].total() / all.total(), counts[slot].goods, counts[slot].bads,
                                counts[slot].bad_rate(), characteristic.woe[slot], characteristic.points[slot]});
    if (counts[slot].total() == 0) row.emphasis = Emphasis::Muted;
    if (const auto override_woe = slot < binning.bins.size() ? binning.bins[slot].woe_override : std::nullopt) {
      row.emphasis = Emphasis::Warning;
      row.note = Text::verbatim(override_woe->reason);
    }
  }
}

std::vector<Text> project_warnings(const Figures& figures, const ModelFigures& model) {
  std::vector<Text> warnings = figures.data.warnings;
  for (const VariableFigures& variable : model.variables) {
    const auto& inside = rating_system_of(model).card().characteristics;
    if (!variable.separates && std::ranges::find(inside, variable.name, &Characteristic::name) == inside.end()) {
      continue;
    }
    std::ranges::move(figure_warnings(variable), std::back_inserter(warnings));
  }
  std::ranges::transform(model.warnings, std::back_inserter(warnings), &ModelWarning::message);
  return warnings;
}

ResultTable as_detail(ResultTable table) {
  table.detail = true;
  return table;
}

}  // namespace

ScoreAxis score_axis(const PointsCard& card) { return {.field = field::score(card.decimals)}; }

ResultTable scorecard_table(const ModelFigures& model) {
  const RatingSystem& system = rating_system_of(model);
  ResultTable table{.key = "scorecard",
                    .title = Text::tr("Scorecard"),
                    .columns = {field::variable(), field::bin(), field::share(), field::goods(), field::bads(),
                                field::bad_rate(), field::woe(), field::points(system.card().decimals)},
                    .grouped = true};
  for (const Characteristic& characteristic : system.card().characteristics) {
    add_rows(table, characteristic, *model.variable(characteristic.name));
  }
  if (model.refined) {
    table.note = Text::tr("The points are refined bin by bin, so they are not proportional to the WoE.");
  }
  return table;
}

std::vector<NamedValue> model_values(const ModelFigures& model) {
  Result result;
  result.add(field::number("variables", Text::tr("Variables"), kCount),
             model.system ? model.system->card().characteristics.size() : 0);
  for (const SampleKind kind : kSampleKinds) {
    result.add(field::on(field::gini(), kind), discrimination(model.scores[kind]).gini());
  }
  for (const SampleKind kind : kSampleKinds) {
    result.add(field::on(field::ks(), kind), discrimination(model.scores[kind]).ks);
  }
  return result.values;
}

ResultTable terms_table(const RegressionSettings& regression, const ModelFigures& model) {
  const ResultTable left_out = left_out_table(model.selection);
  ResultTable table{.key = "terms",
                    .title = Text::tr("Variables"),
                    .columns = {field::variable(), field::text("status", Text::tr("Status")),
                                field::text("coding", Text::tr("Enters as")), field::iv()}};
  table.columns.insert(table.columns.end(), left_out.columns.begin() + 1, left_out.columns.end());
  const std::array codings{Text::tr("WoE"), Text::tr("dummies"), Text::tr("raw value")};
  for (const VariableFigures& variable : model.variables) {
    const TermChoice choice = regression.term(variable.name);
    const bool inside =
        model.system && contains(model.selection.steps[model.selection.chosen].variables, variable.name);
    const Text status = choice.forcing == Forcing::In    ? Text::tr("forced in")
                        : choice.forcing == Forcing::Out ? Text::tr("forced out")
                        : inside                         ? Text::tr("in")
                                                         : Text::tr("out");
    ResultRow& row = table.add(
        {variable.name, status, codings.at(static_cast<std::size_t>(choice.coding)), variable.woe().total_iv});
    row.emphasis = inside ? Emphasis::Strong : Emphasis::None;
    const auto why = std::ranges::find(left_out.rows, variable.name,
                                       [](const ResultRow& other) { return other.cells[0].text.source; });
    if (why != left_out.rows.end()) std::copy(why->cells.begin() + 1, why->cells.end(), row.cells.begin() + 4);
  }
  std::ranges::stable_sort(table.rows, std::greater(), [](const ResultRow& row) { return row.cells[3].number; });
  return table;
}

Chart points_range_chart(const PointsCard& card) {
  std::vector<std::pair<Range, std::string>> ranges;
  ranges.reserve(card.characteristics.size());
  for (const Characteristic& characteristic : card.characteristics) {
    ranges.emplace_back(card.points_range(characteristic), characteristic.name);
  }
  std::ranges::stable_sort(ranges, {}, [](const auto& entry) { return entry.first.low - entry.first.high; });
  Chart chart{.key = "points_range",
              .title = Text::tr("Range of points"),
              .y = axis_for(field::points(card.decimals)),
              .sideways = true};
  Series& spans = chart.series.emplace_back(Series{.kind = Series::Kind::Spans});
  for (const auto& [range, name] : ranges) {
    spans.add(static_cast<double>(spans.x.size()), range.high - range.low, range.low, range.high);
    chart.x.categories.push_back(Text::verbatim(name));
  }
  return chart;
}

Result assessment_result(const RatingSystem& system, const Assessment& assessment) {
  Result result;
  result.add(field::score(system.card().decimals), assessment.score);
  result.add(field::pd(), assessment.pd);
  result.add(field::low(field::pd()), assessment.pd_interval.low);
  result.add(field::high(field::pd()), assessment.pd_interval.high);
  if (const Rating& rating = system.rating; !rating.grades.empty()) {
    result.add(field::grade(), rating.grades[rating.grade_of(assessment.score)].name);
  }
  const Field points = field::points(system.card().decimals);
  ResultTable lines{.key = "points", .title = Text::tr("Points"), .columns = {field::variable(), field::bin(), points}};
  for (std::size_t c = 0; c < assessment.lines.size(); ++c) {
    const Characteristic& characteristic = system.card().characteristics[c];
    lines.add(
        {characteristic.name,
         characteristic.raw ? Text::tr("raw value") : marked_label(characteristic.binning, assessment.lines[c].bin, 3),
         assessment.lines[c].points});
  }
  ResultTable reasons{
      .key = "reasons",
      .title = Text::tr("Reasons"),
      .columns = {field::reason(), points.named("points_lost", Text::tr("Points below the best")).with_bar()}};
  for (const std::size_t c : assessment.reasons) {
    reasons.add({system.card().characteristics[c].name,
                 system.card().rounded(system.card().characteristics[c].best_points - assessment.lines[c].points)});
  }
  result.tables = {reasons, lines};
  return result;
}

Curves model_curves(const Figures& figures, SampleKind kind) {
  Curves curves;
  for (std::size_t i = 0; i < figures.models.size(); ++i) {
    const ModelFigures& model = figures.models[i];
    if (model.scores[kind].total().has_both()) {
      curves.push_back(
          {.name = Text::verbatim(model.name), .tone = Tone::Series, .shade = i, .scores = &model.scores[kind]});
    }
  }
  return curves;
}

ResultTable models_table(const Project& project, const Figures& figures) {
  ResultTable table{.key = "models",
                    .title = Text::tr("Models"),
                    .columns = {field::text("model", Text::tr("Model")), field::text("status", Text::tr("Status")),
                                field::number("variables", Text::tr("Variables"), kCount)},
                    .detail = project.models.size() == 1};
  for (const SampleKind kind : kSampleKinds) table.columns.push_back(field::on(field::gini(), kind));
  table.columns.insert(table.columns.end(),
                       {field::on(field::ks(), SampleKind::Test), field::number("aic", Text::tr("AIC"), fixed(1)),
                        field::number("bic", Text::tr("BIC"), fixed(1))});
  for (const ModelFigures& model : figures.models) {
    const bool champion = model.id == project.champion;
    const Text status = champion ? Text::tr("champion") : Text::tr("challenger");
    if (!model.system) {
      ResultRow& row = table.add({model.name, status});
      row.emphasis = Emphasis::Warning;
      row.note = model.failure;
      continue;
    }
    const Discrimination test = discrimination(model.scores.test);
    table
        .add({model.name, status, model.system->card().characteristics.size(),
              discrimination(model.scores.train).gini(), test.gini(), discrimination(model.scores.out_of_time).gini(),
              test.ks, model.regression.statistics.aic(), model.regression.statistics.bic()})
        .emphasis = champion ? Emphasis::Strong : Emphasis::None;
  }
  return table;
}

Result project_result(const Project& project, const Figures& figures) {
  const ModelFigures& model = finished_model(project, figures);
  const RatingSystem& system = rating_system_of(model);
  Result result{.title = Text::tr("Scorecard for %1").with(project.roles.target.column),
                .warnings = project_warnings(figures, model)};
  result.add(field::number("rows", Text::tr("Rows"), kCount), figures.data.rows);
  std::ranges::move(model_values(model), std::back_inserter(result.values));
  for (const auto& [figure, cell] : fit_values(model.regression.statistics)) result.add(figure.as_detail(), cell);
  result.add(field::number("offset", Text::tr("Score at even odds"), fixed(3)).as_detail(), system.card().offset);
  result.add(field::number("factor", Text::tr("Points per unit of the linear predictor"), fixed(3)).as_detail(),
             system.card().factor);

  const Result scale = master_scale_result(project, model, project.champion_model().rating);
  for (const auto& [figure, cell] : scale.values) {
    result.add(contains(std::array{"grades"sv, "central_tendency"sv, "mean_grade_pd"sv}, figure.key)
                   ? figure
                   : figure.as_detail(),
               cell);
  }
  result.warn(scale.warnings);
  result.tables = {samples_table(figures.data),
                   exclusions_table(figures.data),
                   set_aside_table(figures.data),
                   derivations_table(project.derivations, system.derivations),
                   scorecard_table(model),
                   coefficients_table(model.regression),
                   performance_table(curves_of(model.scores), field::sample(), score_axis(system.card())),
                   scale.tables[0],
                   scale.tables[1],
                   models_table(project, figures),
                   variables_table(model.variables),
                   as_detail(steps_table(model.selection, false)),
                   as_detail(refusals_table(model.selection)),
                   as_detail(left_out_table(model.selection)),
                   history_table(project)};
  if (const auto cut_off = project.champion_model().cut_off) {
    const Tally& scores = model.scores.test.size() > 0 ? model.scores.test : model.scores.train;
    result.add(field::score(system.card().decimals).named("cut_off", Text::tr("Cut-off")), *cut_off);
    result.tables.push_back(confusion_table(confusion_at(scores, *cut_off)));
    result.tables.back().note =
        &scores == &model.scores.test ? Text::tr("On the test sample.") : Text::tr("On the training sample.");
  }
  return result;
}

Result scoring_result(const RatingSystem& system, const ScoreSummary& summary) {
  Result result{.title = Text::tr("Scored"), .warnings = summary.warnings};
  result.add(field::number("rows", Text::tr("Rows"), kCount), summary.rows);
  result.add(field::number("mean_score", Text::tr("Mean score"), fixed(system.card().decimals + 1)),
             summary.mean_score);
  result.add(field::pd().named("mean_pd", Text::tr("Mean PD")), summary.mean_pd);
  return result;
}

std::vector<NamedValue> policy_values(const std::vector<Column>& outputs) {
  std::vector<NamedValue> values;
  values.reserve(outputs.size());
  for (const Column& column : outputs) {
    values.push_back(
        !column.is_category()
            ? NamedValue{.field = field::pd().named(column.name(), Text::tr("Combined PD")), .cell = column.values()[0]}
            : NamedValue{
                  .field = field::text(column.name(), column.name() == "decision" ? Text::tr("Decision")
                                                                                  : Text::tr("Combined decision")),
                  .cell = column.text_at(0) == kAccept ? Text::tr("accept") : Text::tr("refuse")});
  }
  return values;
}

}  // namespace scorewright
