#include "core/describe/performance.h"

#include <algorithm>

#include "core/describe/fields.h"

namespace scorewright {
namespace {

Axis share_axis(Text title) { return {.title = std::move(title), .format = percent(), .low = 0, .high = 1}; }

Series line_for(const Curve& curve, Text name) {
  return {.name = std::move(name), .tone = curve.tone, .shade = curve.shade};
}

Series reference(Text name, std::vector<double> x, std::vector<double> y, bool dashed) {
  return {.name = std::move(name), .tone = Tone::Reference, .dashed = dashed, .x = std::move(x), .y = std::move(y)};
}

/// Shares of bads against `x`, from the origin.
Series captured(const Curve& curve, double CurvePoint::* x, const Field& figure, double value) {
  Series series = line_for(
      curve, Text::tr("%1: %2 %3").with(curve.name, figure.title, Text::number(value, figure.format.value_or(kExact))));
  series.add(0, 0);
  for (const CurvePoint& point : curve_points(*curve.scores)) series.add(point.*x, point.bad_share);
  return series;
}

Field lift_field() {
  return field::number("lift", Text::tr("Lift"), fixed(2),
                       Text::tr("The bad rate of the worst loans as a multiple of the mean bad rate."));
}

}  // namespace

Curves curves_of(const PerSample<Tally>& scores) {
  Curves curves;
  for (const SampleKind kind : kSampleKinds) {
    if (scores[kind].total().has_both()) {
      curves.push_back({.name = title_of(kind), .tone = tone_of(kind), .scores = &scores[kind]});
    }
  }
  return curves;
}

Chart cap_chart(const Curves& curves) {
  Chart chart{.key = "cap",
              .title = Text::tr("CAP"),
              .x = share_axis(Text::tr("Loans, worst first")),
              .y = share_axis(Text::tr("Bads caught"))};
  if (curves.empty()) return chart;
  for (const Curve& curve : curves) {
    chart.series.push_back(captured(curve, &CurvePoint::share, field::gini(), discrimination(*curve.scores).gini()));
  }
  chart.series.push_back(
      reference(Text::tr("Perfect"), {0, curves.front().scores->total().bad_rate(), 1}, {0, 1, 1}, false));
  chart.series.push_back(reference(Text::tr("Random"), {0, 1}, {0, 1}, true));
  return chart;
}

Chart roc_chart(const Curves& curves) {
  Chart chart{.key = "roc",
              .title = Text::tr("ROC"),
              .x = share_axis(Text::tr("Goods refused")),
              .y = share_axis(Text::tr("Bads caught"))};
  for (const Curve& curve : curves) {
    chart.series.push_back(captured(curve, &CurvePoint::good_share, field::auc(), discrimination(*curve.scores).auc));
  }
  chart.series.push_back(reference(Text::tr("Random"), {0, 1}, {0, 1}, true));
  return chart;
}

Chart lift_chart(const Curves& curves) {
  Chart chart{.key = "lift",
              .title = Text::tr("Lift"),
              .x = share_axis(Text::tr("Loans, worst first")),
              .y = {.title = Text::tr("Bad rate over the mean"), .format = fixed(2), .low = 0}};
  for (const Curve& curve : curves) {
    Series& series = chart.series.emplace_back(line_for(curve, curve.name));
    for (const CurvePoint& point : curve_points(*curve.scores)) {
      // The first few loans give nothing but noise.
      if (point.share >= 0.01) series.add(point.share, point.lift());
    }
  }
  chart.series.push_back(reference(Text::tr("Random"), {0, 1}, {1, 1}, true));
  return chart;
}

Chart ks_chart(const Curves& curves, const ScoreAxis& axis) {
  Chart chart{
      .key = "ks", .title = Text::tr("KS"), .x = axis_for(axis.field), .y = share_axis(Text::tr("Cumulative share"))};
  for (const Curve& curve : curves) {
    const Discrimination power = discrimination(*curve.scores);
    Series bads = line_for(curve, Text::tr("%1: bads").with(curve.name));
    Series goods = line_for(curve, Text::tr("%1: goods").with(curve.name));
    goods.dashed = true;
    for (const CurvePoint& point : curve_points(*curve.scores)) {
      bads.add(axis.shown(point.score), point.bad_share);
      goods.add(axis.shown(point.score), point.good_share);
      if (point.score != power.ks_score) continue;
      chart.markers.push_back({.label = Text::tr("KS %1").with(Text::number(power.ks, percent())),
                               .tone = curve.tone,
                               .x = axis.shown(point.score),
                               .from = point.good_share,
                               .to = point.bad_share});
    }
    chart.series.push_back(std::move(bads));
    chart.series.push_back(std::move(goods));
  }
  return chart;
}

std::vector<std::pair<double, Counts>> equal_bars(const Tally& scores) {
  const double span = scores.values.back() - scores.values.front();
  const bool whole = std::ranges::all_of(scores.values, [](double score) { return score == std::floor(score); });
  // Whole scores need bars of a whole width, or some would hold more scores than others.
  const double width = whole ? std::ceil((span + 1) / 40) : span > 0 ? span / 39.5 : 1;
  const double from = scores.values.front() - (whole ? 0.5 : 0);
  std::vector<std::pair<double, Counts>> bars;
  for (int bar = -1; bar <= 41 && from + (bar - 1) * width <= scores.values.back(); ++bar) {
    bars.emplace_back(from + (bar + 0.5) * width, scores.in_range(from + bar * width, from + (bar + 1) * width));
  }
  return bars;
}

Chart score_distribution_chart(const Curve& curve, const ScoreAxis& axis) {
  Chart chart{.key = "score_distribution",
              .title = Text::tr("Distributions of goods and bads: %1").with(curve.name),
              .x = axis_for(axis.field),
              .y = {.title = Text::tr("Share of the class"), .format = percent(), .low = 0}};
  const Tally& scores = *curve.scores;
  Series goods{.name = Text::tr("Goods"), .kind = Series::Kind::Area, .tone = Tone::Good};
  Series bads{.name = Text::tr("Bads"), .kind = Series::Kind::Area, .tone = Tone::Bad};
  for (const auto& [middle, counts] : equal_bars(scores)) {
    goods.add(axis.shown(middle), counts.goods / scores.total().goods);
    bads.add(goods.x.back(), counts.bads / scores.total().bads);
  }
  chart.series = {goods, bads};
  return chart;
}

ResultTable performance_table(const Curves& curves, const Field& subject, const ScoreAxis& axis) {
  ResultTable table{.key = "performance",
                    .title = Text::tr("Discrimination"),
                    .columns = {subject, field::count(), field::bad_rate(), field::gini(), field::low(field::gini()),
                                field::high(field::gini()), field::auc(),
                                field::number("auc_std_error", Text::tr("Std. error"), fixed(4),
                                              Text::tr("The standard error of the AUC, by DeLong's method.")),
                                field::ks(), axis.field.named("ks_score", Text::tr("KS at"))}};
  for (const Curve& curve : curves) {
    const Discrimination power = discrimination(*curve.scores);
    const Counts total = curve.scores->total();
    table.add({curve.name, total.total(), total.bad_rate(), power.gini(), power.gini_interval().low,
               power.gini_interval().high, power.auc, power.auc_std_error, power.ks, axis.shown(power.ks_score)});
  }
  return table;
}

ResultTable gains_table(const Tally& scores, const ScoreAxis& axis) {
  ResultTable table{
      .key = "gains",
      .title = Text::tr("Gains, worst first"),
      .columns = {axis.field.named("from", Text::tr("From")), axis.field.named("to", Text::tr("To")), field::count(),
                  field::bads(), field::bad_rate().with_bar(),
                  field::number("cumulative_share", Text::tr("Loans so far"), percent()),
                  field::number("cumulative_bad_share", Text::tr("Bads so far"), percent()),
                  field::number("cumulative_good_share", Text::tr("Goods so far"), percent()),
                  field::bad_rate().named("cumulative_bad_rate", Text::tr("Bad rate so far")), lift_field()}};
  const Counts total = scores.total();
  const std::vector<std::size_t> edges = scores.equal_groups(10);
  for (std::size_t i = 0; i + 1 < edges.size(); ++i) {
    const Counts group = scores.between(edges[i], edges[i + 1]);
    const Counts so_far = scores.below[edges[i + 1]];
    table.add({axis.shown(scores.values[edges[i]]), axis.shown(scores.values[edges[i + 1] - 1]), group.total(),
               group.bads, group.bad_rate(), so_far.total() / total.total(), so_far.bads / total.bads,
               so_far.goods / total.goods, so_far.bad_rate(), so_far.bad_rate() / total.bad_rate()});
  }
  return table;
}

ResultTable confusion_table(const Confusion& confusion) {
  ResultTable table{.key = "confusion",
                    .title = Text::tr("Confusion matrix"),
                    .columns = {field::text("decision", Text::tr("Decision")), field::goods(), field::bads(),
                                field::count(), field::bad_rate()}};
  for (const auto& [name, counts] :
       {std::pair(Text::tr("Accepted"), confusion.accepted), {Text::tr("Refused"), confusion.refused}}) {
    table.add({name, counts.goods, counts.bads, counts.total(), counts.bad_rate()});
  }
  return table;
}

std::vector<NamedValue> cut_off_values(const Confusion& confusion) {
  const Counts total = confusion.accepted + confusion.refused;
  Result result;
  result.add(field::number("acceptance", Text::tr("Accepted"), percent(),
                           Text::tr("The share of loans at or above the cut-off.")),
             confusion.accepted.total() / total.total());
  result.add(field::number("sensitivity", Text::tr("Bads caught"), percent(),
                           Text::tr("Sensitivity: the share of bads that are refused.")),
             confusion.refused.bads / total.bads);
  result.add(field::number("specificity", Text::tr("Goods kept"), percent(),
                           Text::tr("Specificity: the share of goods that are accepted.")),
             confusion.accepted.goods / total.goods);
  result.add(field::number("accuracy", Text::tr("Right decisions"), percent(),
                           Text::tr("Accepted goods and refused bads, as a share of all loans.")),
             (confusion.accepted.goods + confusion.refused.bads) / total.total());
  return result.values;
}

}  // namespace scorewright
