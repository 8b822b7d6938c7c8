#include "core/options/project_settings.h"

#include "core/base/dates.h"
#include "core/base/strings.h"

namespace scorewright {
namespace {

using Kind = Parameter::Kind;

Parameter declare(const char* name, Kind kind, Text title, Text help) {
  return {.name = name, .kind = kind, .title = std::move(title), .help = std::move(help)};
}

template <class Enum>
Parameter declare_choice(const char* name, const Text& title, const Text& help, const std::vector<Text>& titles) {
  return {.name = name, .kind = Kind::Choice, .title = title, .help = help, .choices = choices_of<Enum>(titles)};
}

void add_type_list(Settings<ReadOptions>& settings, ColumnType type, const Parameter& parameter) {
  const auto get = [type](const ReadOptions& options) {
    std::vector<std::string> names;
    for (const ColumnTyping& typing : options.types) {
      if (typing.type == type) names.push_back(typing.name);
    }
    return join_list(names);
  };
  settings.add(parameter, get, [type](ReadOptions& options, const std::string& text) {
    const std::vector<std::string> names = split_list(text);
    std::erase_if(options.types,
                  [&](const ColumnTyping& typing) { return typing.type == type || contains(names, typing.name); });
    for (const std::string& name : names) options.types.push_back({.name = name, .type = type});
  });
}

/// Either limit turns the rule on, and clearing either turns it off.
void add_days_limit(Settings<Target>& settings, double DaysPastDue::* limit, const Parameter& parameter) {
  const auto get = [limit](const Target& target) {
    return target.days_past_due ? argument_text((*target.days_past_due).*limit) : "";
  };
  settings.add(parameter, get, [limit, flag = parameter.name](Target& target, const std::string& text) {
    DaysPastDue days = target.days_past_due.value_or(DaysPastDue());
    if (!text.empty()) read_argument(flag, text, days.*limit);
    if (limit == &DaysPastDue::bad_over) days.good_up_to = std::min(days.good_up_to, days.bad_over);
    target.days_past_due = text.empty() ? std::nullopt : std::optional(days);
  });
}

}  // namespace

Parameter weight_parameter() {
  return declare("weight", Kind::Column, Text::tr("Weight"),
                 Text::tr("A column of frequencies: weight k acts as k copies of the row."));
}

Parameter link_parameter() {
  return declare_choice<Link>("link", Text::tr("Link"), Text::tr("The function from the linear predictor to the PD."),
                              {Text::tr("Logit"), Text::tr("Probit")});
}

const Settings<ReadOptions>& reading_settings() {
  static const auto settings = [] {
    Settings<ReadOptions> all;
    all.add(&ReadOptions::encoding,
            declare("encoding", Kind::Word, Text::tr("Encoding"), Text::tr("Such as UTF-8, UTF-16 or windows-1250.")))
        .add(&ReadOptions::separator, declare("separator", Kind::Word, Text::tr("Separator"),
                                              Text::tr("One character, or tab, space, comma, semicolon or pipe.")))
        .add(&ReadOptions::decimal,
             declare("decimal", Kind::Word, Text::tr("Decimal mark"), Text::tr("A point or a comma.")))
        .add(&ReadOptions::sheet, declare("sheet", Kind::Word, Text::tr("Sheet"),
                                          Text::tr("The workbook's sheet, by name or by number from 1.")))
        .add(&ReadOptions::header_row, declare("header-row", Kind::Integer, Text::tr("Header row"),
                                               Text::tr("The row of the names, from 1; 0 if there is none.")))
        .add(&ReadOptions::date_format, declare("date-format", Kind::Word, Text::tr("Date order"),
                                                Text::tr("dmy, mdy, ymd, or a pattern such as DD/MM/YYYY.")))
        .add(&ReadOptions::missing,
             declare("missing", Kind::Words, Text::tr("Also missing"),
                     Text::tr("More markers of a missing value, besides NA, NULL and the like.")))
        .add(&ReadOptions::literal_markers,
             declare("literal-markers", Kind::Flag, Text::tr("NA and NULL are text"),
                     Text::tr("Read the usual markers of a missing value as ordinary text.")));
    all.add(&ReadOptions::query, declare("query", Kind::Word, Text::tr("Table or query"),
                                         Text::tr("For a database: the name of a table, or a SELECT.")));
    add_type_list(all, ColumnType::Number,
                  declare("numbers", Kind::Columns, Text::tr("Numbers"), Text::tr("Columns to read as numbers.")));
    add_type_list(
        all, ColumnType::Category,
        declare("categories", Kind::Columns, Text::tr("Categories"), Text::tr("Columns to read as categories.")));
    add_type_list(all, ColumnType::Date,
                  declare("dates", Kind::Columns, Text::tr("Dates"), Text::tr("Columns to read as dates.")));
    return all;
  }();
  return settings;
}

const Settings<Target>& target_settings() {
  static const auto settings = [] {
    Parameter column =
        declare("target", Kind::Column, Text::tr("Target"), Text::tr("The column that tells goods from bads."));
    column.required = true;
    Settings<Target> all;
    all.add(&Target::column, column)
        .add(&Target::bad,
             declare("bad", Kind::Words, Text::tr("Bad values"),
                     Text::tr("The target's values that mean bad. A target of 0 and 1 needs none: 1 is bad.")))
        .add(&Target::indeterminate, declare("indeterminate", Kind::Words, Text::tr("Indeterminate values"),
                                             Text::tr("The target's values whose rows are left out.")));
    add_days_limit(all, &DaysPastDue::bad_over,
                   declare("bad-over", Kind::Number, Text::tr("Bad over (days)"),
                           Text::tr("Read the target as days past due, with bad over this many, usually 90.")));
    add_days_limit(
        all, &DaysPastDue::good_up_to,
        declare("good-up-to", Kind::Number, Text::tr("Good up to (days)"),
                Text::tr("The most days past due of a good loan, usually 30. Those between are indeterminate.")));
    return all;
  }();
  return settings;
}

const Settings<Roles>& role_settings() {
  static const auto settings =
      Settings<Roles>()
          .add(&Roles::target, target_settings())
          .add(&Roles::weight, weight_parameter())
          .add(&Roles::id, declare("id", Kind::Column, Text::tr("Borrower id"),
                                   Text::tr("The random split keeps rows with the same id together.")))
          .add(&Roles::date, declare("date", Kind::Column, Text::tr("Date"),
                                     Text::tr("The loan's date, for figures by period and the out-of-time sample.")))
          .add(&Roles::sample,
               declare("sample", Kind::Column, Text::tr("Sample column"),
                       Text::tr("A column of train, test and out-of-time, in place of the random split.")));
  return settings;
}

const Settings<SplitOptions>& split_settings() {
  static const auto settings =
      Settings<SplitOptions>()
          .add(&SplitOptions::test_share,
               declare("test-share", Kind::Share, Text::tr("Test share"),
                       Text::tr("The share of goods and of bads drawn for the test sample.")))
          .add(&SplitOptions::seed,
               declare("seed", Kind::Integer, Text::tr("Seed"), Text::tr("The same seed draws the same samples.")))
          .add(
              declare("out-of-time", Kind::Date, Text::tr("Out of time from"),
                      Text::tr("Loans dated on or after this day form the out-of-time sample.")),
              [](const SplitOptions& split) { return split.out_of_time_from ? iso_date(*split.out_of_time_from) : ""; },
              [](SplitOptions& split, const std::string& text) {
                split.out_of_time_from = Arguments{{{"out-of-time", text}}}.date("out-of-time");
              })
          .add(&SplitOptions::population_bad_rate,
               declare(
                   "population-bad-rate", Kind::Share, Text::tr("True bad rate"),
                   Text::tr("The population's bad rate. Goods are reweighted to meet it, which undoes oversampling.")))
          .add(&SplitOptions::whole_rows,
               declare(
                   "whole-rows", Kind::Flag, Text::tr("Keep weighted rows whole"),
                   Text::tr(
                       "Put each weighted row in one sample, in place of dealing out the loans that it stands for.")));
  return settings;
}

const Settings<BinningOptions>& binning_settings() {
  static const auto settings =
      Settings<BinningOptions>()
          .add(&BinningOptions::shape,
               declare_choice<Shape>("shape", Text::tr("Shape"),
                                     Text::tr("The course of the bad rate. Auto takes a bend only for 10% more IV."),
                                     {Text::tr("Automatic"), Text::tr("Ascending"), Text::tr("Descending"),
                                      Text::tr("Peak"), Text::tr("Valley"), Text::tr("Free")}))
          .add(&BinningOptions::max_bins, declare("max-bins", Kind::Integer, Text::tr("Most bins"),
                                                  Text::tr("Missing and special bins come on top.")))
          .add(&BinningOptions::min_share, declare("min-share", Kind::Share, Text::tr("Least share"),
                                                   Text::tr("The least share of all rows in a bin.")))
          .add(&BinningOptions::min_rows, declare("min-rows", Kind::Number, Text::tr("Least rows"),
                                                  Text::tr("The least number of rows in a bin.")))
          .add(&BinningOptions::max_p,
               declare("max-p", Kind::Number, Text::tr("Greatest p"),
                       Text::tr("Neighbouring bins must differ at this p-value; 1 allows any.")))
          .add(&BinningOptions::quantiles, declare("quantiles", Kind::Integer, Text::tr("Candidates"),
                                                   Text::tr("The number of quantiles tried as cuts.")))
          .add(&BinningOptions::rare_rows, declare("rare-rows", Kind::Number, Text::tr("Rare under"),
                                                   Text::tr("Levels with fewer rows than this are pooled.")))
          .add(&BinningOptions::specials, declare("special", Kind::Numbers, Text::tr("Special values"),
                                                  Text::tr("Codes such as -999, which get bins of their own.")));
  return settings;
}

BinningOptions binning_options(const BinningOptions& base, const Arguments& arguments) {
  BinningOptions options = binning_settings().applied(base, arguments);
  if (arguments.has("min-share") && !arguments.has("min-rows") && base.min_rows == BinningOptions().min_rows) {
    options.min_rows = 0;
  }
  check_options(options);
  return options;
}

const Settings<SelectionOptions>& selection_settings() {
  using Options = SelectionOptions;
  static const auto settings =
      Settings<Options>()
          .add(&Options::method,
               declare_choice<Method>(
                   "select", Text::tr("Method"), Text::tr("How the variables are chosen."),
                   {Text::tr("Stepwise"), Text::tr("Forward"), Text::tr("Backward"), Text::tr("Take all")}))
          .add(&Options::test,
               declare_choice<EntryTest>(
                   "test", Text::tr("Entry test"),
                   Text::tr("The score test is quick; the likelihood ratio refits for every candidate."),
                   {Text::tr("Score test"), Text::tr("Likelihood ratio")}))
          .add(&Options::enter, declare("enter", Kind::Number, Text::tr("Enter at p under"),
                                        Text::tr("A variable enters if its p-value is below this.")))
          .add(&Options::remove, declare("remove", Kind::Number, Text::tr("Leave at p over"),
                                         Text::tr("A variable leaves if its p-value is above this.")))
          .add(&Options::criterion,
               declare_choice<Criterion>("criterion", Text::tr("Keep"), Text::tr("Which step's model is kept."),
                                         {Text::tr("Last step"), Text::tr("Least AIC"), Text::tr("Least BIC")}))
          .add(&Options::step, declare("step", Kind::Integer, Text::tr("Or keep step"),
                                       Text::tr("Keep this step's model, whatever the criterion says.")))
          .add(&Options::max_variables, declare("max-variables", Kind::Integer, Text::tr("Most variables"),
                                                Text::tr("The search stops at this many variables.")))
          .add(&Options::max_correlation,
               declare("max-correlation", Kind::Number, Text::tr("Greatest correlation"),
                       Text::tr("A variable that correlates more with one in the model is refused.")))
          .add(&Options::any_sign, declare("any-sign", Kind::Flag, Text::tr("Allow wrong signs"),
                                           Text::tr("Keep variables whose WoE coefficient is not negative.")));
  return settings;
}

const Settings<RegressionSettings>& regression_settings() {
  static const auto settings =
      Settings<RegressionSettings>()
          .add(&RegressionSettings::link, link_parameter())
          .add(&RegressionSettings::min_iv, declare("min-iv", Kind::Number, Text::tr("IV over"),
                                                    Text::tr("Only variables with more IV than this are candidates.")))
          .add(&RegressionSettings::selection, selection_settings());
  return settings;
}

const Settings<Refinement>& refinement_settings() {
  static const auto settings =
      Settings<Refinement>()
          .add(&Refinement::enabled,
               declare("refine", Kind::Flag, Text::tr("Refine the points"),
                       Text::tr("Give each bin its own term, held near its WoE and in WoE order.")))
          .add(&Refinement::lambda, declare("lambda", Kind::Number, Text::tr("Penalty λ"),
                                            Text::tr("How firmly refined points are held near their WoE.")));
  return settings;
}

const Settings<PointsScaling>& scaling_settings() {
  static const auto settings =
      Settings<PointsScaling>()
          .add(&PointsScaling::kind,
               declare_choice<ScalingKind>("scaling", Text::tr("Scale by"),
                                           Text::tr("By a score at given odds, or over a range of scores."),
                                           {Text::tr("Odds"), Text::tr("Range")}))
          .add(&PointsScaling::base_score,
               declare("base-score", Kind::Number, Text::tr("Base score"), Text::tr("The score at the base odds.")))
          .add(&PointsScaling::base_odds, declare("base-odds", Kind::Number, Text::tr("Base odds"),
                                                  Text::tr("Goods to one bad at the base score.")))
          .add(&PointsScaling::points_to_double, declare("points-to-double", Kind::Number, Text::tr("Points to double"),
                                                         Text::tr("The points that double the odds.")))
          .add(&PointsScaling::lowest, declare("lowest", Kind::Number, Text::tr("Lowest score"),
                                               Text::tr("The worst possible score, when scaling by range.")))
          .add(&PointsScaling::highest, declare("highest", Kind::Number, Text::tr("Highest score"),
                                                Text::tr("The best possible score, when scaling by range.")))
          .add(&PointsScaling::decimals,
               declare("decimals", Kind::Integer, Text::tr("Decimals"), Text::tr("The decimals of the points.")));
  return settings;
}

Parameter factors_parameter() {
  return declare("factors", Kind::Integer, Text::tr("Factors"),
                 Text::tr("How many factors to take. By default, those whose eigenvalue is over 1."));
}

const Settings<ScreeningOptions>& screening_settings() {
  static const auto settings =
      Settings<ScreeningOptions>()
          .add(&ScreeningOptions::grouping,
               declare_choice<Grouping>(
                   "screen", Text::tr("Group by"),
                   Text::tr("Keep only the strongest variable of each correlated group, or of each factor."),
                   {Text::tr("Correlation"), Text::tr("Factors")}))
          .add(&ScreeningOptions::limit,
               declare("screen-limit", Kind::Number, Text::tr("Correlation over"),
                       Text::tr("Variables whose WoE correlates more than this are one group.")))
          .add(&ScreeningOptions::factors, factors_parameter());
  return settings;
}

}  // namespace scorewright
