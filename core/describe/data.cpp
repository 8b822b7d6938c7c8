#include "core/describe/data.h"

#include "core/base/strings.h"
#include "core/describe/fields.h"

namespace scorewright {
namespace {

Cell in_own_units(const ColumnProfile& profile, double NumberSummary::* figure) {
  if (!profile.numbers) return {};
  const double value = (*profile.numbers).*figure;
  return profile.type == ColumnType::Date ? Cell(Text::number(std::floor(value), kDate)) : Cell(value);
}

Cell standard_deviation(const ColumnProfile& profile) { return profile.numbers ? Cell(profile.numbers->sd) : Cell(); }

Field figure(const char* key, Text title) { return field::number(key, std::move(title), significant(4)); }

Field outliers_field() {
  return field::number("outliers", Text::tr("Outliers"), kCount,
                       Text::tr("Values more than three interquartile ranges outside the quartiles."));
}

}  // namespace

Text title_of(ColumnType type) {
  return type == ColumnType::Number ? Text::tr("number")
         : type == ColumnType::Date ? Text::tr("date")
                                    : Text::tr("category");
}

Text title_of(Role role) {
  const std::array titles{Text::tr("predictor"), Text::tr("target"), Text::tr("weight"),  Text::tr("id"),
                          Text::tr("date"),      Text::tr("sample"), Text::tr("ignored"), Text::tr("set aside")};
  return titles.at(static_cast<std::size_t>(role));
}

ResultTable columns_table(const std::vector<ColumnFigures>& columns, bool with_roles) {
  ResultTable table{
      .key = "columns",
      .title = Text::tr("Columns"),
      .columns = {field::text("name", Text::tr("Column")), field::text("type", Text::tr("Type")),
                  field::number("missing", Text::tr("Missing"), kCount),
                  field::number("distinct", Text::tr("Distinct"), kCount), figure("mean", Text::tr("Mean")),
                  figure("sd", Text::tr("Std. dev.")).as_detail(), figure("minimum", Text::tr("Minimum")),
                  figure("median", Text::tr("Median")).as_detail(), figure("maximum", Text::tr("Maximum")),
                  outliers_field().as_detail(), field::text("label", Text::tr("Label")).as_detail(),
                  field::text("note", Text::tr("Note"))}};
  if (with_roles) table.columns.insert(table.columns.begin() + 2, field::text("role", Text::tr("Role")));
  for (const auto& [profile, role] : columns) {
    std::vector<Cell> cells{profile.name,
                            title_of(profile.type),
                            profile.missing,
                            profile.distinct,
                            in_own_units(profile, &NumberSummary::mean),
                            standard_deviation(profile),
                            in_own_units(profile, &NumberSummary::minimum),
                            in_own_units(profile, &NumberSummary::median),
                            in_own_units(profile, &NumberSummary::maximum),
                            profile.numbers ? Cell(profile.numbers->outliers) : Cell(),
                            profile.label,
                            role == Role::SetAside || !with_roles ? profile.set_aside : Text()};
    if (with_roles) cells.insert(cells.begin() + 2, title_of(role));
    table.add(std::move(cells)).emphasis = role == Role::Predictor ? Emphasis::None
                                           : role >= Role::Ignored ? Emphasis::Muted
                                                                   : Emphasis::Strong;
  }
  return table;
}

std::vector<NamedValue> profile_values(const ColumnProfile& profile) {
  Result result;
  result.add(field::number("missing_share", Text::tr("Missing"), percent()),
             profile.missing / (profile.missing + profile.count));
  result.add(field::number("distinct", Text::tr("Distinct"), kCount), profile.distinct);
  if (!profile.numbers) return result.values;
  result.add(figure("minimum", Text::tr("Minimum")), in_own_units(profile, &NumberSummary::minimum));
  result.add(figure("lower_quartile", Text::tr("Lower quartile")),
             in_own_units(profile, &NumberSummary::lower_quartile));
  result.add(figure("median", Text::tr("Median")), in_own_units(profile, &NumberSummary::median));
  result.add(figure("upper_quartile", Text::tr("Upper quartile")),
             in_own_units(profile, &NumberSummary::upper_quartile));
  result.add(figure("maximum", Text::tr("Maximum")), in_own_units(profile, &NumberSummary::maximum));
  result.add(figure("mean", Text::tr("Mean")), in_own_units(profile, &NumberSummary::mean));
  result.add(figure("sd", Text::tr("Std. dev.")), standard_deviation(profile));
  result.add(outliers_field(), profile.numbers->outliers);
  return result.values;
}

Chart distribution_chart(const ColumnProfile& profile) {
  Chart chart{
      .key = "distribution",
      .title = Text::tr("Distribution of %1").with(profile.name),
      .x = {.title = Text::verbatim(profile.name), .format = profile.type == ColumnType::Date ? kDate : significant(4)},
      .y = {.title = Text::tr("Rows"), .format = kCount, .low = 0}};
  Series& bars = chart.series.emplace_back(Series{.kind = Series::Kind::Bars});
  if (const auto& numbers = profile.numbers) {
    for (std::size_t i = 0; i < numbers->bars.size(); ++i) {
      bars.add(numbers->histogram_from + (static_cast<double>(i) + 0.5) * numbers->bar_width, numbers->bars[i]);
    }
    if (numbers->outliers > 0) chart.x.title = Text::tr("%1, without outliers").with(profile.name);
    return chart;
  }
  chart.sideways = true;
  chart.x.title = {};
  for (const auto& [level, count] : profile.top_levels) {
    bars.add(static_cast<double>(chart.x.categories.size()), count);
    chart.x.categories.push_back(Text::verbatim(level));
  }
  return chart;
}

ResultTable samples_table(const DataFigures& data) {
  ResultTable table{
      .key = "samples",
      .title = Text::tr("Samples"),
      .columns = {field::sample(), field::count(), field::share(), field::goods(), field::bads(), field::bad_rate()}};
  const double all = (data.samples.train + data.samples.test + data.samples.out_of_time).total();
  for (const SampleKind kind : kSampleKinds) {
    const Counts counts = data.samples[kind];
    if (counts.total() > 0) {
      table.add({title_of(kind), counts.total(), counts.total() / all, counts.goods, counts.bads, counts.bad_rate()});
    }
  }
  return table;
}

ResultTable exclusions_table(const DataFigures& data) {
  ResultTable table{.key = "exclusions",
                    .title = Text::tr("Rows left out"),
                    .columns = {field::reason(), field::number("removed", Text::tr("Removed"), kCount),
                                field::number("remaining", Text::tr("Remaining"), kCount).with_bar()},
                    .detail = data.exclusions.empty()};
  table.add({Text::tr("All rows"), {}, data.rows});
  for (const Exclusion& step : data.exclusions) table.add({step.reason, step.removed, step.remaining});
  return table;
}

Chart waterfall_chart(const DataFigures& data) {
  Chart chart{.key = "waterfall",
              .title = Text::tr("From the table to the samples"),
              .x = {.categories = {Text::tr("All rows")}},
              .y = {.title = Text::tr("Rows"), .format = kCount, .low = 0},
              .sideways = true};
  Series kept{
      .name = Text::tr("Remaining"), .kind = Series::Kind::Bars, .x = {0}, .y = {static_cast<double>(data.rows)}};
  Series removed{.name = Text::tr("Removed"), .kind = Series::Kind::Bars, .tone = Tone::Test, .x = {0}, .y = {0}};
  for (const Exclusion& step : data.exclusions) {
    kept.add(static_cast<double>(kept.x.size()), static_cast<double>(step.remaining));
    removed.add(kept.x.back(), static_cast<double>(step.removed));
    chart.x.categories.push_back(step.reason);
  }
  chart.series = {kept, removed};
  return chart;
}

ResultTable derivations_table(const std::vector<Derivation>& derivations, const std::vector<FrozenDerivation>& learnt) {
  ResultTable table{.key = "derived",
                    .title = Text::tr("Derived variables"),
                    .columns = {field::variable(), field::text("definition", Text::tr("Definition")),
                                field::text("learnt", Text::tr("Learnt from training"))}};
  for (const Derivation& derivation : derivations) {
    const auto frozen = std::ranges::find(learnt, derivation, &FrozenDerivation::definition);
    Text constants;
    if (frozen != learnt.end() && frozen->constants.size() == 2) {
      constants = (derivation.kind == DerivationKind::Cap ? Text::tr("from %1 to %2")
                                                          : Text::tr("mean %1, standard deviation %2"))
                      .with(Text::number(frozen->constants[0], significant(6)),
                            Text::number(frozen->constants[1], significant(6)));
    }
    table.add({derivation.name, derivation.definition(), constants});
  }
  return table;
}

ResultTable history_table(const Project& project) {
  ResultTable table{.key = "history",
                    .title = Text::tr("History"),
                    .columns = {field::text("time", Text::tr("Time (UTC)")), field::text("author", Text::tr("Author")),
                                field::text("edit", Text::tr("Edit"))},
                    .detail = true};
  for (const Field& measure :
       {field::iv(), field::on(field::gini(), SampleKind::Train), field::on(field::gini(), SampleKind::Test)}) {
    table.columns.push_back(measure.named(measure.key + "_before", Text::tr("%1, before").with(measure.title)));
    table.columns.push_back(measure.named(measure.key + "_after", Text::tr("after")));
  }
  table.columns.push_back(field::text("note", Text::tr("Note")));
  for (const HistoryEntry& entry : project.history) {
    std::string time = entry.time.substr(0, entry.time.find('Z'));
    std::ranges::replace(time, 'T', ' ');
    table.add({time, entry.author, entry.description, entry.before.iv, entry.after.iv, entry.before.gini_train,
               entry.after.gini_train, entry.before.gini_test, entry.after.gini_test, entry.note});
  }
  const auto is_champions = [&](const HistoryEntry& entry) { return entry.model == project.champion_model().name; };
  if (std::ranges::all_of(project.history, is_champions)) return table;
  // Last, so that the other columns keep their places for programs that read them by position.
  table.columns.push_back(field::text("model", Text::tr("Model")));
  for (std::size_t i = 0; i < table.rows.size(); ++i) table.rows[i].cells.emplace_back(project.history[i].model);
  return table;
}

ResultTable set_aside_table(const DataFigures& data) {
  ResultTable table{.key = "set_aside",
                    .title = Text::tr("Columns set aside"),
                    .columns = {field::text("column", Text::tr("Column")), field::reason()}};
  for (const auto& [profile, role] : data.columns) {
    if (role == Role::SetAside) table.add({profile.name, profile.set_aside});
  }
  return table;
}

}  // namespace scorewright
