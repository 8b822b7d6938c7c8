#include "core/describe/screening.h"

#include "core/describe/fields.h"

namespace scorewright {

Chart heat_map(std::string key, Text title, const std::vector<std::string>& names, const Matrix& values) {
  Chart chart{.key = std::move(key), .title = std::move(title), .heat = values.to_rows()};
  for (const std::string& name : names) chart.y.categories.push_back(Text::verbatim(name));
  chart.x.categories = chart.y.categories;
  return chart;
}

Chart scree_chart(const std::vector<double>& eigenvalues, std::size_t factors) {
  Series values{.kind = Series::Kind::LinePoints};
  for (const double value : eigenvalues) values.add(static_cast<double>(values.x.size() + 1), value);
  return {.key = "scree",
          .title = Text::tr("Scree plot"),
          .x = {.title = Text::tr("Component"), .format = kCount},
          .y = {.title = Text::tr("Eigenvalue"), .format = fixed(2), .low = 0},
          .series = {{.tone = Tone::Reference, .dashed = true, .x = {1, values.x.back()}, .y = {1, 1}}, values},
          .markers = {{.label = Text::tr("Factors: %1").with(factors), .x = static_cast<double>(factors)}}};
}

ResultTable groups_table(const Screening& screening, Grouping grouping) {
  const Field tie = grouping == Grouping::Factors
                        ? field::number("loading", Text::tr("Factor loading"), fixed(2),
                                        Text::tr("Its correlation with the group's factor."))
                        : field::number("correlation", Text::tr("Correlation"), fixed(2),
                                        Text::tr("With the strongest variable of its group."));
  ResultTable table{
      .key = "groups",
      .title = Text::tr("Groups of variables"),
      .columns = {field::text("strongest", Text::tr("Strongest")), field::variable(), field::iv().with_bar(), tie},
      .grouped = true};
  for (std::size_t i = 0; i < screening.members.size(); ++i) {
    const Screening::Member& member = screening.members[i];
    table.add({screening.members[member.strongest].name, member.name, member.iv, member.tie}).emphasis =
        member.strongest == i ? Emphasis::None : Emphasis::Muted;
  }
  return table;
}

}  // namespace scorewright
