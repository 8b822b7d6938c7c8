#include <algorithm>

#include "core/describe/grades.h"
#include "core/options/project_settings.h"

namespace scorewright {
namespace {

using Kind = Parameter::Kind;
using Options = CalibrationOptions;

}  // namespace

Settings<Options> calibration_settings(const char* method_flag) {
  Settings<Options> settings;
  settings
      .add(&Options::method,
           Parameter{.name = method_flag,
                     .kind = Kind::Choice,
                     .title = Text::tr("Method"),
                     .help = Text::tr("A line through groups, a line through the loans, or the isotonic curve."),
                     .choices = choices_of<CalibrationMethod>(
                         {Text::tr("Frequency"), Text::tr("Logistic"), Text::tr("Isotonic")})})
      .add(&Options::groups, Parameter{.name = "groups",
                                       .kind = Kind::Integer,
                                       .title = Text::tr("Groups"),
                                       .help = Text::tr("The number of groups of equal size.")})
      .add(&Options::cuts, Parameter{.name = "cuts",
                                     .kind = Kind::Numbers,
                                     .title = Text::tr("Or cuts"),
                                     .help = Text::tr("The scores at which groups begin.")})
      .add(&Options::median, Parameter{.name = "median",
                                       .kind = Kind::Flag,
                                       .title = Text::tr("Groups at their medians"),
                                       .help = Text::tr("Place each group at its median score, in place of its mean.")})
      .add(&Options::central_tendency,
           Parameter{.name = "central-tendency",
                     .kind = Kind::Share,
                     .title = Text::tr("Central tendency"),
                     .help = Text::tr("The long-run default rate that the mean PD should meet.")})
      .add(&Options::shift,
           Parameter{
               .name = "shift",
               .kind = Kind::Choice,
               .title = Text::tr("Shift"),
               .help = Text::tr(
                   "The exact shift lands on the central tendency. The Bayes shift undoes oversampling, and does not."),
               .choices = choices_of<Shift>({Text::tr("Exact"), Text::tr("Bayes")})})
      .add(&Options::margin, Parameter{.name = "margin",
                                       .kind = Kind::Share,
                                       .title = Text::tr("Conservatism"),
                                       .help = Text::tr("The margin of conservatism: 10% turns a PD of 2% into 2.2%.")})
      .add(&Options::floor, Parameter{.name = "floor",
                                      .kind = Kind::Share,
                                      .title = Text::tr("PD floor"),
                                      .help = Text::tr("The least PD that any score gets.")});
  return settings;
}

Parameter days_parameter() {
  return {.name = "days",
          .kind = Kind::Column,
          .title = Text::tr("Performing days"),
          .help = Text::tr("Each loan's performing days, for censored rates in the frequency method.")};
}

const Settings<GradeOptions>& grade_settings() {
  // Changing one of these options proposes grades again, which replaces those set by hand.
  const auto proposing = [](Settings<GradeOptions>& all, auto GradeOptions::* member, const Parameter& parameter) {
    all.add(
        parameter, [member](const GradeOptions& options) { return argument_text(options.*member); },
        [member, flag = parameter.name](GradeOptions& options, const std::string& text) {
          read_argument(flag, text, options.*member);
          options.boundaries.reset();
          options.reviewed_for.clear();
          options.bank_scale.clear();
        });
  };
  static const auto settings = [&] {
    Settings<GradeOptions> all;
    proposing(all, &GradeOptions::count,
              {.name = "grades",
               .kind = Kind::Integer,
               .title = Text::tr("Grades"),
               .help = Text::tr("Propose this many grades.")});
    proposing(
        all, &GradeOptions::rule,
        {.name = "grading",
         .kind = Kind::Choice,
         .title = Text::tr("Propose by"),
         .help = Text::tr(
             "The least squared error on the isotonic curve, equal shares of the loans, or PD bands of equal ratio."),
         .choices = choices_of<GradeRule>({Text::tr("Optimum"), Text::tr("Equal shares"), Text::tr("Geometric")})});
    return all
        .add(&GradeOptions::min_share,
             {.name = "min-grade-share",
              .kind = Kind::Share,
              .title = Text::tr("Least share"),
              .help =
                  Text::tr("The optimum keeps to this share of the loans in a grade, and a thinner grade is flagged.")})
        .add(&GradeOptions::max_share, {.name = "max-grade-share",
                                        .kind = Kind::Share,
                                        .title = Text::tr("Greatest share"),
                                        .help = Text::tr("The optimum keeps to this share of the loans in a grade. "
                                                         "With no limit, a grade over 30% is flagged.")})
        .add(
            {.name = "boundaries",
             .kind = Kind::Numbers,
             .title = Text::tr("Boundaries"),
             .help = Text::tr(
                 "The scores at which grades begin, in place of a proposal. A score on one has the better grade.")},
            [](const GradeOptions& options) { return argument_text(options.boundaries); },
            [](GradeOptions& options, const std::string& text) {
              read_argument("boundaries", text, options.boundaries);
              if (options.boundaries) std::ranges::sort(*options.boundaries);
              options.bank_scale.clear();
            })
        .add(&GradeOptions::names,
             {.name = "grade-names",
              .kind = Kind::Words,
              .title = Text::tr("Names"),
              .help = Text::tr("The grades' names, best first. By default they are numbered from 1.")});
  }();
  return settings;
}

const Settings<RatingSettings>& rating_settings() {
  static const auto settings =
      Settings<RatingSettings>()
          .add(&RatingSettings::sample,
               {.name = "calibrate-on",
                .kind = Kind::Choice,
                .title = Text::tr("Calibrate on"),
                .help = Text::tr("The loans from which the PDs and the grades are learnt."),
                .choices = choices_of<CalibrationSample>(
                    {title_of(CalibrationSample::Train), title_of(CalibrationSample::Test),
                     title_of(CalibrationSample::OutOfTime), title_of(CalibrationSample::All)})})
          .add(&RatingSettings::calibration, calibration_settings("calibration"))
          .add(&RatingSettings::days, days_parameter());
  return settings;
}

}  // namespace scorewright
