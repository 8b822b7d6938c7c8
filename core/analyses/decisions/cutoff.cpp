#include <algorithm>

#include "core/analyses/catalogue.h"
#include "core/analyses/inputs.h"
#include "core/base/error.h"
#include "core/methods/decisions/policy.h"
#include "core/methods/decisions/strategy.h"
#include "core/options/project_settings.h"

namespace scorewright {
namespace {

using Kind = Parameter::Kind;

/// The current acceptance policy, with its decision on each loan of the sample if that is known.
struct CurrentPolicy {
  OperatingPoint operating_point;
  std::vector<std::uint8_t> accepted;
  Text name = Text::tr("Today");
};

std::vector<std::uint8_t> accepted_at_cut_off(std::span<const double> scores, double cut_off) {
  std::vector<std::uint8_t> accepted(scores.size());
  std::ranges::transform(scores, accepted.begin(), [&](double score) { return score >= cut_off; });
  return accepted;
}

OperatingPoint typed_operating_point(const Arguments& arguments, const OperatingPoint& everybody) {
  if (arguments.text("present-acceptance").empty() || arguments.text("present-risk").empty()) {
    throw UsageError(Text::tr("Give both --present-acceptance and --present-risk."));
  }
  const double acceptance = number_within(arguments, "present-acceptance", 0, 1);
  const double risk = number_within(arguments, "present-risk", 0, acceptance);
  if (risk > everybody.risk + 1e-9 || acceptance - risk > 1 - everybody.risk + 1e-9) {
    throw InputError(Text::tr("No policy has that acceptance and risk where %1 of the applicants are bad.")
                         .with(Text::number(everybody.risk, percent(2))));
  }
  return {.acceptance = acceptance,
          .risk = risk,
          .loss = risk * everybody.loss / everybody.risk,
          .income = (acceptance - risk) * everybody.income / (1 - everybody.risk)};
}

CurrentPolicy present_policy(const Table& table, const Arguments& arguments, const GainsAndLosses& gains_and_losses,
                             std::span<const OperatingPoint> curve, const OperatingPoint& chosen) {
  require_with(arguments, "present-cut-off", "present-score");
  const bool typed = !arguments.text("present-acceptance").empty() || !arguments.text("present-risk").empty();
  const std::string decisions = arguments.text("present");
  const std::string score = arguments.text("present-score");
  if (static_cast<int>(typed) + static_cast<int>(!decisions.empty()) + static_cast<int>(!score.empty()) > 1) {
    throw UsageError(
        Text::tr("Describe today's policy in one way only: --present, --present-score or --present-acceptance."));
  }
  if (typed) return {.operating_point = typed_operating_point(arguments, curve.back())};
  CurrentPolicy present;
  if (!decisions.empty()) {
    present.accepted = accepted_at_cut_off(
        gains_and_losses.sample.gather(checked_or(table, arguments, "present", {.high = 1, .whole = true}, 0).values()),
        1);
  } else if (!score.empty()) {
    const std::vector<double> scores = gains_and_losses.sample.gather(table.column(score, ColumnType::Number).values());
    const auto cut_off = arguments.get<std::optional<double>>("present-cut-off");
    present.accepted = accepted_at_cut_off(
        scores,
        cut_off ? *cut_off : alternatives_to(chosen, strategy_curve(scores, gains_and_losses)).same_acceptance.cut_off);
  } else {
    present.accepted.assign(gains_and_losses.sample.size(), 1);
    present.name = Text::tr("Today, taken as accepting all");
  }
  present.operating_point = gains_and_losses.accepting(present.accepted);
  return present;
}

/// The result columns for one operating point of the strategy curve.
struct OperatingPointFields {
  double magnitude;

  [[nodiscard]] static Field cut_off() { return field::number("cut_off", Text::tr("Cut-off"), kExact); }
  [[nodiscard]] static Field risk() {
    return field::number("risk", Text::tr("Risk"), percent(2),
                         Text::tr("Accepted bads, as a share of all applicants."));
  }
  [[nodiscard]] Field loss() const {
    return field::money("loss", Text::tr("Loss"), magnitude, Text::tr("On accepted bads, for each applicant."));
  }
  [[nodiscard]] Field profit() const {
    return field::money("profit", Text::tr("Profit"), magnitude, Text::tr("Income less loss, for each applicant."));
  }
  [[nodiscard]] std::vector<Field> fields() const {
    return {cut_off(),
            field::acceptance(),
            risk(),
            field::bad_rate(2),
            loss(),
            field::money("income", Text::tr("Income"), magnitude, Text::tr("On accepted goods, for each applicant.")),
            profit(),
            field::number("slope", Text::tr("Slope"), fixed(3),
                          Text::tr("1 / (1 + odds): the bad rate of those who score just the cut-off."))};
  }
  static std::vector<Cell> cells(const OperatingPoint& at) {
    return {at.cut_off, at.acceptance, at.risk, at.bad_rate(), at.loss, at.income, at.profit(), at.slope};
  }
};

struct Point {
  Text name;
  OperatingPoint at;
};

Text letter(std::size_t index) { return Text::verbatim(std::string(1, static_cast<char>('A' + index))); }

/// Reduces the curve to about 500 points for drawing and saving, and keeps every named point.
std::vector<OperatingPoint> thinned(std::span<const OperatingPoint> curve, std::span<const Point> points) {
  constexpr std::size_t kMostRows = 500;
  std::vector<OperatingPoint> kept;
  for (const OperatingPoint& at : curve) {
    if (curve.size() <= kMostRows || kept.empty() || &at == &curve.back() ||
        at.acceptance >= kept.back().acceptance + 1.0 / kMostRows ||
        std::ranges::any_of(points, [&](const Point& point) { return point.at.cut_off == at.cut_off; })) {
      kept.push_back(at);
    }
  }
  return kept;
}

bool is_near(double a, double b) { return std::abs(a - b) <= 1e-9 * std::max(std::abs(a), std::abs(b)); }

/// The last of the points is the chosen cut-off.
template <class X, class Y>
Chart chart_of(Chart chart, std::span<const OperatingPoint> curve, std::span<const Point> points, X x, Y y) {
  Series line;
  line.add(0, 0);
  for (const OperatingPoint& at : curve) line.add(std::invoke(x, at), std::invoke(y, at));
  chart.series = {line};
  const OperatingPoint& chosen = points.back().at;
  chart.markers = {
      {.label = Text::tr("Cut-off %1").with(chosen.cut_off), .tone = Tone::Accent, .x = std::invoke(x, chosen)}};
  for (std::size_t i = 0; i + 1 < points.size(); ++i) {
    const Series mark{.name = letter(i),
                      .kind = Series::Kind::Points,
                      .tone = i == 0 ? Tone::Ink : Tone::Series,
                      .shade = i == 4 ? 5 : i,
                      .x = {std::invoke(x, points[i].at)},
                      .y = {std::invoke(y, points[i].at)}};
    // Points that would hide each other share a mark.
    const auto same_position = std::find_if(chart.series.begin() + 1, chart.series.end(), [&](const Series& other) {
      return is_near(other.x[0], mark.x[0]) && is_near(other.y[0], mark.y[0]);
    });
    if (same_position == chart.series.end()) {
      chart.series.push_back(mark);
    } else {
      same_position->name = Text::list({same_position->name, mark.name}, " = ");
    }
  }
  // Leaves room above the curve for the cut-off's label.
  chart.y.high = std::ranges::max(line.y) + 0.2 * (std::ranges::max(line.y) - std::ranges::min(line.y));
  return chart;
}

std::vector<Chart> strategy_charts(std::span<const OperatingPoint> curve, std::span<const Point> points,
                                   const OperatingPointFields& figures) {
  const Axis acceptance{.title = field::acceptance().title, .format = percent(), .low = 0, .high = 1};
  Chart strategy = chart_of({.key = "strategy",
                             .title = Text::tr("Strategy curve"),
                             .x = acceptance,
                             .y = axis_for(OperatingPointFields::risk())},
                            curve, points, &OperatingPoint::acceptance, &OperatingPoint::risk);
  const double bad_rate = curve.back().risk;
  strategy.series.push_back({.tone = Tone::Reference, .x = {0, 1 - bad_rate, 1}, .y = {0, 0, bad_rate}});
  strategy.series.push_back({.tone = Tone::Reference, .dashed = true, .x = {0, 1}, .y = {0, bad_rate}});
  const Axis profit = axis_for(figures.profit());
  return {
      strategy,
      chart_of({.key = "profit_by_loss",
                .title = Text::tr("Profit against loss"),
                .x = axis_for(figures.loss()),
                .y = profit},
               curve, points, &OperatingPoint::loss, &OperatingPoint::profit),
      chart_of(
          {.key = "profit_by_acceptance", .title = Text::tr("Profit against acceptance"), .x = acceptance, .y = profit},
          curve, points, &OperatingPoint::acceptance, &OperatingPoint::profit)};
}

ResultTable points_table(std::span<const Point> points, const OperatingPointFields& figures) {
  ResultTable table{
      .key = "points", .title = Text::tr("Today's operating point, and the better ones"), .columns = figures.fields()};
  table.columns.insert(table.columns.begin(),
                       {field::text("mark", Text::tr("Mark")), field::text("point", Text::tr("Point"))});
  for (std::size_t i = 0; i < points.size(); ++i) {
    std::vector<Cell> cells = OperatingPointFields::cells(points[i].at);
    const bool chosen = i + 1 == points.size();
    cells.insert(cells.begin(), {chosen ? Cell() : letter(i), points[i].name});
    table.add(std::move(cells)).emphasis = chosen ? Emphasis::Strong : Emphasis::None;
  }
  return table;
}

ResultTable swap_table(const GainsAndLosses& gains_and_losses, const CurrentPolicy& present,
                       std::span<const std::uint8_t> accepted, const OperatingPointFields& figures) {
  ResultTable table{
      .key = "swap_set",
      .title = Text::tr("Swap set against today's policy"),
      .columns = {field::text("group", Text::tr("Applicants")), field::count(), field::share(), field::bads(),
                  field::bad_rate(2), figures.profit().named("profit", Text::tr("Profit if accepted"))}};
  const std::array names{Text::tr("Accepted by both"), Text::tr("Swapped in"), Text::tr("Swapped out"),
                         Text::tr("Refused by both")};
  const double applicants = gains_and_losses.sample.counts().total();
  for (std::size_t group = 0; group < names.size(); ++group) {
    std::vector<std::uint8_t> members(accepted.size());
    std::ranges::transform(accepted, present.accepted, members.begin(),
                           [&](bool now, bool before) { return now == (group < 2) && before == (group % 2 == 0); });
    const OperatingPoint part = gains_and_losses.accepting(members);
    // Rounds away floating-point error, which would show a whole count with decimals.
    const auto loans = [&](double share) { return std::round(share * applicants * 1e6) / 1e6; };
    table.add(
        {names.at(group), loans(part.acceptance), part.acceptance, loans(part.risk), part.bad_rate(), part.profit()});
  }
  return table;
}

GainsAndLosses gains_and_losses_of(const Table& table, const Arguments& arguments, Result& result) {
  const std::array per_unit{checked_or(table, arguments, "gain", kAnyNumber, kMissing),
                            checked_or(table, arguments, "loss", {}, kMissing)};
  const Column amount = checked_or(table, arguments, "amount", {}, arguments.text("amount").empty() ? 1 : kMissing);
  std::vector<Column> needed{table.column(arguments.text("score"), ColumnType::Number), per_unit[0], per_unit[1],
                             amount};
  for (const char* name : {"present", "present-score"}) {
    if (!arguments.text(name).empty()) needed.push_back(table.column(arguments.text(name), ColumnType::Number));
  }
  const Sample all = outcome_sample(table, arguments, needed, result);
  const auto kind = arguments.text("on") == "all" ? std::nullopt : arguments.get<std::optional<SampleKind>>("on");
  GainsAndLosses gains_and_losses{.sample = Split(table, arguments, result.warnings).part_of(all, kind)};
  if (!gains_and_losses.sample.counts().has_both())
    throw InputError(Text::tr("The chosen sample (--on) needs a good and a bad."));
  for (const RowIndex row : gains_and_losses.sample.rows) {
    gains_and_losses.gains.push_back(amount.values()[row] * per_unit[0].values()[row]);
    gains_and_losses.losses.push_back(amount.values()[row] * per_unit[1].values()[row]);
  }
  return gains_and_losses;
}

Result run_cutoff(const Table& table, const Arguments& arguments, const Job& /*job*/) {
  Result result;
  const GainsAndLosses gains_and_losses = gains_and_losses_of(table, arguments, result);
  const Column& score = table.column(arguments.text("score"));
  const std::vector<double> scores = gains_and_losses.sample.gather(score.values());
  const std::vector<OperatingPoint> curve = strategy_curve(scores, gains_and_losses);
  const OperatingPoint best = alternatives_to({}, curve).best_profit;
  const auto given = arguments.get<std::optional<double>>("cut-off");
  const OperatingPoint chosen = operating_point_at(curve, given.value_or(best.cut_off));
  const CurrentPolicy present = present_policy(table, arguments, gains_and_losses, curve, chosen);
  const Alternatives better = alternatives_to(present.operating_point, curve);
  const std::array points{
      Point{present.name, present.operating_point},
      Point{Text::tr("The same risk, more acceptance"), better.same_risk},
      Point{Text::tr("The same acceptance, less risk"), better.same_acceptance},
      Point{Text::tr("The profit of C, least loss"), better.same_profit},
      Point{Text::tr("The greatest profit"), best},
      Point{given ? Text::tr("The chosen cut-off") : Text::tr("Proposed, until a cut-off is chosen"), chosen}};
  const OperatingPointFields figures{.magnitude = std::max(std::abs(curve.back().income), curve.back().loss)};
  for (std::size_t i = 0; const Field& field : figures.fields())
    result.add(field.key == "slope" ? field.as_detail() : field, OperatingPointFields::cells(chosen)[i++]);
  result.add(OperatingPointFields::cut_off().named("best_cutoff", Text::tr("Best cut-off")).as_detail(), best.cut_off);
  result.add(figures.profit().named("best_profit", Text::tr("Greatest profit")).as_detail(), best.profit());
  const Field cross_selling = figures.loss().named("cross_selling", Text::tr("Cross-selling must earn"));
  result.add(cross_selling.as_detail(), better.same_acceptance.loss - better.same_profit.loss);
  const std::vector<OperatingPoint> drawn = thinned(curve, points);
  result.charts = strategy_charts(drawn, points, figures);
  if (given) check_cut_off(*given, chosen.acceptance, result.warnings);
  for (Chart& chart : result.charts) {
    if (!given) chart.markers[0].label = Text::tr("Proposed: %1").with(chosen.cut_off);
  }
  result.tables = {points_table(points, figures)};
  result.tables[0].note =
      Text::tr(
          "All figures are for each applicant, whether accepted or not. C loses %1 more than D for the same profit, "
          "which cross-selling must earn.")
          .with(Text::number(result.values.back().cell.number, cross_selling.format.value_or(kExact)));
  if (better.same_acceptance.profit() <= 0 || better.same_acceptance.loss == better.same_profit.loss) {
    result.tables[0].note = Text::tr("All figures are for each applicant, whether accepted or not.");
  }
  if (!present.accepted.empty())
    result.tables.push_back(
        swap_table(gains_and_losses, present, accepted_at_cut_off(scores, chosen.cut_off), figures));
  ResultTable& all = result.tables.emplace_back(
      ResultTable{.key = "strategy", .title = Text::tr("Each cut-off"), .columns = figures.fields(), .detail = true});
  for (const OperatingPoint& at : drawn) all.add(OperatingPointFields::cells(at));
  if (best.profit() <= 0) result.warnings.push_back(Text::tr("No cut-off makes a profit at this gain and loss."));
  std::vector<LevelCode> decisions(table.rows());
  std::ranges::transform(score.values(), decisions.begin(), [&](double value) {
    return is_missing(value) ? kMissingLevel : value >= chosen.cut_off ? 0 : 1;
  });
  result.rows =
      Table({score.renamed("score"), Column::categories("decision", std::move(decisions), {kAccept, kRefuse})});
  return result;
}

}  // namespace

Analysis cutoff_analysis() {
  Parameter on = param::of(Kind::Choice, "on", Text::tr("Sample"),
                           Text::tr("Which loans to count, where there is a sample column."), "all");
  on.choices = choices_of<SampleKind>(
      {title_of(SampleKind::Train), title_of(SampleKind::Test), title_of(SampleKind::OutOfTime)});
  on.choices.insert(on.choices.begin(), {.value = "all", .title = Text::tr("All samples")});
  const Parameters own{
      param::per_loan("gain", Text::tr("Gain on a good"),
                      Text::tr("What a good loan earns: a sum, or a margin if an amount is given."), "1"),
      param::per_loan("loss", Text::tr("Loss on a bad"),
                      Text::tr("What a bad loan loses: a sum, or a share if an amount is given."), "5"),
      param::per_loan("amount", Text::tr("Amount"), Text::tr("Multiplies the gain and the loss.")),
      param::column("present", Text::tr("Today's decision"),
                    Text::tr("1 where today's policy accepts, and 0 where it refuses.")),
      param::column("present-score", Text::tr("Or today's score"),
                    Text::tr("The score that decides today. Higher is safer.")),
      param::of(Kind::Number, "present-cut-off", Text::tr("Today's cut-off"),
                Text::tr("On today's score. By default, the one that accepts as many as the new cut-off.")),
      param::of(Kind::Share, "present-acceptance", Text::tr("Or today's acceptance"),
                Text::tr("The share of applicants who are accepted today.")),
      param::of(Kind::Share, "present-risk", Text::tr("Today's risk"),
                Text::tr("Today's accepted bads, as a share of all applicants.")),
      on,
      score_parameter()};
  return {.name = "cutoff",
          .title = Text::tr("Cut-off"),
          .description = Text::tr("Acceptance, risk and profit at each cut-off, against today's policy."),
          .parameters = pick(policy_settings().parameters(), {"cut-off"}) + own + outcome_parameters() +
                        Parameters{param::sample()},
          .compute = run_cutoff,
          .area = Area::Decisions,
          .sets_policy = [](const Arguments& chosen, bool /*on_own_table*/) { return !chosen.has("score"); }};
}

}  // namespace scorewright
