#include "core/describe/bins.h"

#include <algorithm>
#include <numeric>

#include "core/describe/fields.h"
#include "core/describe/performance.h"

namespace scorewright {
namespace {

std::vector<SampleKind> samples_of(const VariableFigures& variable) {
  std::vector<SampleKind> kinds;
  std::ranges::copy_if(kSampleKinds, std::back_inserter(kinds),
                       [&](SampleKind kind) { return sum(variable.counts[kind]).total() > 0; });
  return kinds;
}

/// The slots that hold a loan in any sample.
std::vector<std::size_t> slots_in_use(const VariableFigures& variable) {
  std::vector<std::size_t> slots;
  for (std::size_t slot = 0; slot <= variable.binning.bins.size(); ++slot) {
    if (std::ranges::any_of(kSampleKinds, [&](SampleKind kind) { return variable.counts[kind][slot].total() > 0; })) {
      slots.push_back(slot);
    }
  }
  return slots;
}

Axis bins_axis(const VariableFigures& variable, const std::vector<std::size_t>& slots, bool numbered) {
  Axis axis{.title = numbered ? Text::tr("Bin") : Text::verbatim(variable.name)};
  for (const std::size_t slot : slots) {
    const bool by_number = numbered && slot < variable.binning.bins.size();
    axis.categories.push_back(by_number ? Text::number(static_cast<double>(slot + 1), kCount)
                                        : marked_label(variable.binning, slot, 2));
  }
  return axis;
}

Axis periods_axis(const VariableFigures& variable) {
  Axis axis{.title = Text::tr("Period")};
  for (const PeriodCounts& period : variable.periods) axis.categories.push_back(Text::verbatim(period.period));
  return axis;
}

double observed_woe(Counts bin, Counts total) {
  return bin.total() > 0 && total.has_both() ? weight_of_evidence(bin, total) : kMissing;
}

}  // namespace

Text marked_label(const Binning& binning, std::size_t slot, std::size_t most_levels) {
  Text label = binning.contents(slot, most_levels);
  if (slot < binning.bins.size() && !binning.bins[slot].name.empty())
    label = Text::tr("%1 (%2)").with(binning.bins[slot].name, label);
  return slot < binning.bins.size() && binning.bins[slot].woe_override ? Text::tr("%1 (WoE set by hand)").with(label)
                                                                       : label;
}

std::vector<Text> figure_warnings(const VariableFigures& variable) {
  std::vector<Text> messages;
  for (const BinWarning& warning : warnings_on(variable)) {
    if (warning.affects_figures) messages.push_back(Text::tr("%1: %2").with(variable.name, warning.message));
  }
  return messages;
}

std::vector<NamedValue> variable_values(const VariableFigures& variable) {
  Result result;
  for (const auto& [figure, member] : {std::pair(field::iv(), &Strength::iv), {field::gini(), &Strength::gini}}) {
    result.add(figure, variable.strength().*member);
    result.add(figure.named(figure.key + "_automatic", Text::tr("automatic")), variable.automatic.*member);
    result.add(figure.named(figure.key + "_test", Text::tr("test")), variable.strength(SampleKind::Test).*member);
  }
  return result.values;
}

ResultTable bins_table(const VariableFigures& variable, bool with_empty) {
  ResultTable table{.key = "bins",
                    .title = Text::tr("Bins of %1").with(variable.name),
                    .columns = {field::bin(), field::count(), field::share().with_bar(), field::goods(), field::bads(),
                                field::bad_rate(), field::woe().with_bar(), field::iv(),
                                field::number("low", Text::tr("From"), kExact).as_detail(),
                                field::number("high", Text::tr("Below"), kExact).as_detail()}};
  const WoeTable woe = variable.woe();
  const double all = sum(variable.counts.train).total();
  for (std::size_t i = 0; i < variable.binning.bins.size(); ++i) {
    const Bin& bin = variable.binning.bins[i];
    const Counts counts = variable.counts.train[i];
    if (!with_empty && counts.total() == 0 && !bin.ordinary() && bin.specials.empty()) continue;
    const Range range = bin.range.value_or(Range{.low = kMissing, .high = kMissing});
    ResultRow& row = table.add({marked_label(variable.binning, i), counts.total(), counts.total() / all, counts.goods,
                                counts.bads, counts.bad_rate(), woe.woe[i], woe.iv[i], range.low, range.high});
    if (counts.total() == 0) row.emphasis = Emphasis::Muted;
  }
  for (const BinWarning& warning : warnings_on(variable)) {
    if (!warning.bin || *warning.bin >= table.rows.size()) continue;
    ResultRow& row = table.rows[*warning.bin];
    row.emphasis = Emphasis::Warning;
    row.note = row.note.empty() ? warning.message : Text::list({row.note, warning.message}, " ");
  }
  return table;
}

std::size_t slot_in_chart(const VariableFigures& variable, double x) {
  std::vector<std::size_t> slots = slots_in_use(variable);
  std::erase(slots, variable.binning.bins.size());
  return slots.at(std::min(static_cast<std::size_t>(std::max(x + 0.5, 0.0)), slots.size() - 1));
}

Chart bins_chart(const VariableFigures& variable, bool numbered) {
  const std::vector<std::size_t> slots = slots_in_use(variable);
  Chart chart{.key = "bins",
              .title = Text::tr("Bins of %1").with(variable.name),
              .x = bins_axis(variable, slots, numbered),
              .y = {.title = Text::tr("Share of loans"), .format = percent(), .low = 0},
              .second_y = axis_for(field::bad_rate())};
  Series bads{.name = Text::tr("Bads"), .kind = Series::Kind::Bars, .tone = Tone::Bad};
  Series goods{.name = Text::tr("Goods"), .kind = Series::Kind::Bars, .tone = Tone::Good};
  Series rates{.name = Text::tr("Bad rate"), .kind = Series::Kind::Points, .tone = Tone::Ink, .second_axis = true};
  const double all = sum(variable.counts.train).total();
  for (const std::size_t slot : slots) {
    const Counts counts = variable.counts.train[slot];
    const auto x = static_cast<double>(bads.x.size());
    const Interval interval = rate_interval(counts.bads, counts.total());
    bads.add(x, counts.bads / all);
    goods.add(x, counts.goods / all);
    rates.add(x, counts.bad_rate(), interval.low, interval.high);
  }
  chart.series = {bads, goods, rates};
  return chart;
}

ResultTable bins_by_sample_table(const VariableFigures& variable) {
  ResultTable table{.key = "bins_by_sample",
                    .title = Text::tr("Bins of %1 by sample").with(variable.name),
                    .columns = {field::bin()}};
  const std::vector<SampleKind> kinds = samples_of(variable);
  for (const Field& measure : {field::share(), field::bad_rate(), field::woe()}) {
    for (const SampleKind kind : kinds) table.columns.push_back(field::on(measure, kind));
  }
  for (const std::size_t slot : slots_in_use(variable)) {
    ResultRow& row = table.add({marked_label(variable.binning, slot)});
    for (std::size_t k = 0; k < kinds.size(); ++k) {
      const Counts counts = variable.counts[kinds[k]][slot];
      const Counts total = sum(variable.counts[kinds[k]]);
      row.cells[1 + k] = counts.total() / total.total();
      row.cells[1 + kinds.size() + k] = counts.bad_rate();
      row.cells[1 + 2 * kinds.size() + k] = observed_woe(counts, total);
    }
  }
  return table;
}

Chart bins_by_sample_chart(const VariableFigures& variable) {
  const std::vector<std::size_t> slots = slots_in_use(variable);
  Chart chart{.key = "bins_by_sample",
              .title = Text::tr("Bad rate by sample"),
              .x = bins_axis(variable, slots, true),
              .y = axis_for(field::bad_rate())};
  const std::vector<SampleKind> kinds = samples_of(variable);
  for (std::size_t k = 0; k < kinds.size(); ++k) {
    Series& series = chart.series.emplace_back(
        Series{.name = title_of(kinds[k]), .kind = Series::Kind::Points, .tone = tone_of(kinds[k])});
    const double beside = 0.16 * (static_cast<double>(k) - static_cast<double>(kinds.size() - 1) / 2);
    for (std::size_t i = 0; i < slots.size(); ++i) {
      const Counts counts = variable.counts[kinds[k]][slots[i]];
      const Interval interval = rate_interval(counts.bads, counts.total());
      series.add(static_cast<double>(i) + beside, counts.bad_rate(), interval.low, interval.high);
    }
  }
  return chart;
}

Chart variable_cap_chart(const VariableFigures& variable) {
  const WoeTable table = variable.woe();
  PerSample<Tally> scores;
  for (const SampleKind kind : kSampleKinds) scores[kind] = tally_groups(table.woe, variable.counts[kind]);
  return cap_chart(curves_of(scores));
}

Chart bins_over_time_chart(const VariableFigures& variable, BinMeasure measure) {
  const Field figure = measure == BinMeasure::Share     ? field::share()
                       : measure == BinMeasure::BadRate ? field::bad_rate()
                                                        : field::woe();
  Chart chart{.key = figure.key + "_over_time",
              .title = Text::tr("%1 by period").with(figure.title),
              .x = periods_axis(variable),
              .y = axis_for(figure)};
  const std::vector<std::size_t> slots = slots_in_use(variable);
  const Axis names = bins_axis(variable, slots, true);
  for (const std::size_t slot : slots) {
    Series& series = chart.series.emplace_back(Series{.name = names.categories[chart.series.size()],
                                                      .kind = Series::Kind::LinePoints,
                                                      .tone = Tone::Series,
                                                      .shade = slot});
    for (const PeriodCounts& period : variable.periods) {
      const Counts counts = period.counts[slot];
      const Counts total = sum(period.counts);
      series.add(static_cast<double>(series.x.size()), measure == BinMeasure::Share ? counts.total() / total.total()
                                                       : counts.total() < kRowsForOwnWoe ? kMissing
                                                       : measure == BinMeasure::BadRate  ? counts.bad_rate()
                                                                                         : observed_woe(counts, total));
    }
  }
  return chart;
}

Chart gini_over_time_chart(const VariableFigures& variable) {
  Chart chart{.key = "gini_over_time",
              .title = Text::tr("%1 by period").with(field::gini().title),
              .x = periods_axis(variable),
              .y = axis_for(field::gini())};
  Series& series = chart.series.emplace_back(Series{.kind = Series::Kind::LinePoints});
  const WoeTable table = variable.woe();
  for (const PeriodCounts& period : variable.periods) {
    const Discrimination power = discrimination(tally_groups(table.woe, period.counts));
    series.add(static_cast<double>(series.x.size()), power.gini(), power.gini_interval().low,
               power.gini_interval().high);
  }
  return chart;
}

ResultTable variables_table(const std::vector<VariableFigures>& variables) {
  ResultTable table{.key = "variables",
                    .title = Text::tr("Variables"),
                    .columns = {field::variable(), field::iv().with_bar(), field::on(field::gini(), SampleKind::Train),
                                field::on(field::gini(), SampleKind::Test), field::ks(), field::psi(),
                                field::number("missing_share", Text::tr("Missing"), percent()),
                                field::number("bins", Text::tr("Bins"), kCount),
                                field::number("warnings", Text::tr("Warnings"), kCount)},
                    .detail = true};
  for (const VariableFigures& variable : variables) {
    const Strength train = variable.strength();
    table.add({variable.name, train.iv, train.gini, variable.strength(SampleKind::Test).gini, train.ks, variable.psi(),
               variable.missing_share, variable.binning.ordinary_count(), warnings_on(variable).size()});
  }
  std::ranges::stable_sort(table.rows, std::greater(), [](const ResultRow& row) { return row.cells[1].number; });
  return table;
}

}  // namespace scorewright
