#include "core/describe/fields.h"

#include <algorithm>

namespace scorewright::field {

Field text(std::string key, Text title) { return {.key = std::move(key), .title = std::move(title)}; }

Field number(std::string key, Text title, Format format, Text help) {
  return {.key = std::move(key), .title = std::move(title), .format = format, .help = std::move(help)};
}

Field variable() { return text("variable", Text::tr("Variable")); }
Field bin() { return text("bin", Text::tr("Bin")); }
Field sample() { return text("sample", Text::tr("Sample")); }
Field reason() { return text("reason", Text::tr("Reason")); }
Field segment() { return text("segment", Text::tr("Segment")); }

Field acceptance() {
  return number("acceptance", Text::tr("Acceptance"), percent(), Text::tr("The share of applicants who are accepted."));
}

Field confidence() { return number("confidence", Text::tr("Confidence"), percent(2)); }
Field std_error(Format format) { return number("std_error", Text::tr("Std. error"), format); }

Field money(std::string key, Text title, double magnitude, Text help) {
  return number(std::move(key), std::move(title),
                fixed(std::abs(magnitude) >= 10'000 ? 0
                      : std::abs(magnitude) >= 10   ? 2
                                                    : 4),
                std::move(help));
}

Field exposure(double magnitude) { return money("exposure", Text::tr("Exposure"), magnitude); }
Field expected_loss(double magnitude) { return money("expected_loss", Text::tr("Expected loss"), magnitude); }

Field count() {
  return number("count", Text::tr("Loans"), kCount,
                Text::tr("The number of loans, with each row counted by its weight."));
}
Field share() {
  return number("share", Text::tr("Share"), percent(), Text::tr("The share of all loans in the sample."));
}
Field goods() { return number("goods", Text::tr("Goods"), kCount, Text::tr("Loans that did not default.")); }
Field bads() { return number("bads", Text::tr("Bads"), kCount, Text::tr("Loans that defaulted.")); }
Field grade() { return text("grade", Text::tr("Grade")); }

Field period() { return text("period", Text::tr("Period")); }
Field light() { return text("light", Text::tr("Light")); }

Field herfindahl() {
  return number(
      "herfindahl", Text::tr("Concentration"), fixed(3),
      Text::tr("The ECB's Herfindahl index: 0 if all grades hold the same share, and 1 if one holds everything."));
}

Field concentration_cv() {
  return number("concentration_cv", Text::tr("Variation of the shares"), fixed(3),
                Text::tr("The coefficient of variation of the grades' shares."));
}

Field bad_rate(int decimals) {
  return number("bad_rate", Text::tr("Bad rate"), percent(decimals), Text::tr("Bads as a share of goods and bads."));
}

Field woe() {
  return number("woe", Text::tr("WoE"), fixed(3),
                Text::tr("Weight of evidence: ln(share of goods / share of bads). Above 0 is safer than average."));
}

Field iv() {
  return number(
      "iv", Text::tr("IV"), fixed(3),
      Text::tr("Information value: how far apart goods and bads lie. Under 0.02 is useless, and over 0.3 strong."));
}

Field gini() {
  return number(
      "gini", Text::tr("Gini"), percent(),
      Text::tr("2 × AUC − 1, which is also the accuracy ratio. Chance gives 0%, and a perfect ranking 100%."));
}

Field auc() {
  return number("auc", Text::tr("AUC"), fixed(4),
                Text::tr("The chance that a good outscores a bad, with ties counting half."));
}

Field ks() {
  return number("ks", Text::tr("KS"), percent(),
                Text::tr("Kolmogorov–Smirnov: the widest gap between the cumulative shares of bads and of goods."));
}

Field psi() {
  return number("psi", Text::tr("PSI"), fixed(3),
                Text::tr("Population stability index: how far the distribution has moved from the training sample. "
                         "Under 0.1 is stable, and over 0.25 a clear shift."));
}

Field points(int decimals) {
  return number("points", Text::tr("Points"), fixed(decimals),
                Text::tr("A loan's score is exactly the sum of its points."));
}
Field score(int decimals) {
  return number("score", Text::tr("Score"), fixed(decimals), Text::tr("A higher score is safer."));
}
Field pd() { return number("pd", Text::tr("PD"), percent(2), Text::tr("Probability of default.")); }

Field chi_square() {
  return number("chi_square", Text::tr("χ²"), fixed(2),
                Text::tr("The test statistic. The larger it is, the less chance explains what was seen."));
}

Field vif() {
  return number("vif", Text::tr("VIF"), fixed(2),
                Text::tr("Variance inflation factor. Over 5, the other terms largely explain this one."));
}

Field degrees() { return number("degrees", Text::tr("df"), kCount, Text::tr("Degrees of freedom.")); }

Field p_value() {
  return number("p_value", Text::tr("p"), kPValue,
                Text::tr("How often chance alone would give a statistic at least this large."));
}

Field low(const Field& figure) {
  return number(figure.key + "_low", Text::tr("95% from"), figure.format.value_or(kExact),
                Text::tr("The lower end of the 95% interval of: %1").with(figure.title));
}

Field high(const Field& figure) {
  return number(figure.key + "_high", Text::tr("95% to"), figure.format.value_or(kExact),
                Text::tr("The upper end of the 95% interval of: %1").with(figure.title));
}

Field on(const Field& figure, SampleKind kind) {
  std::string key = figure.key + '_' + std::string(name_of(kind));
  std::ranges::replace(key, '-', '_');
  const Text title = kind == SampleKind::Train  ? Text::tr("%1, train")
                     : kind == SampleKind::Test ? Text::tr("%1, test")
                                                : Text::tr("%1, out of time");
  return figure.named(key, title.with(figure.title));
}

}  // namespace scorewright::field

namespace scorewright {

Tone tone_of(SampleKind kind) {
  return kind == SampleKind::Train ? Tone::Train : kind == SampleKind::Test ? Tone::Test : Tone::OutOfTime;
}

Axis axis_for(const Field& field) { return {.title = field.title, .format = field.format.value_or(kExact)}; }

Series histogram_of(std::span<const double> values) {
  constexpr std::size_t kClasses = 40;
  const auto [low, high] = std::ranges::minmax(values);
  const double width = high > low ? (high - low) / kClasses : 1;
  Series bars{.kind = Series::Kind::Bars};
  for (std::size_t i = 0; i < (high > low ? kClasses : 1); ++i)
    bars.add(high > low ? low + width * (static_cast<double>(i) + 0.5) : low, 0);
  for (const double value : values) {
    bars.y[std::min(static_cast<std::size_t>((value - low) / width), kClasses - 1)] +=
        1 / static_cast<double>(values.size());
  }
  return bars;
}

}  // namespace scorewright
