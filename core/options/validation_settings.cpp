#include "core/options/project_settings.h"

namespace scorewright {
namespace {

using Kind = Parameter::Kind;

Parameter column(const char* name, Text title, Text help) {
  return {.name = name, .kind = Kind::Column, .title = std::move(title), .help = std::move(help)};
}

}  // namespace

const Settings<EvidenceSettings>& evidence_settings() {
  using Options = EvidenceSettings;
  static const auto settings =
      Settings<Options>()
          .add(
              &Options::sample,
              {.name = "on",
               .kind = Kind::Choice,
               .title = Text::tr("Test on"),
               .help = Text::tr(
                   "One of the project's samples. The latest is the out-of-time one, or else the test sample."),
               .choices = choices_of<ValidationSample>({Text::tr("Latest sample"), title_of(SampleKind::Test),
                                                        title_of(SampleKind::OutOfTime), title_of(SampleKind::Train)})})
          .add(&Options::period,
               column("period", Text::tr("Period"),
                      Text::tr("A date, or a column that names periods. By default, the project's date.")))
          .add(&Options::segment,
               column("segment", Text::tr("Segment"), Text::tr("A column by which to give the Gini apart.")))
          .add(&Options::rate,
               column("rate", Text::tr("Interest rate"), Text::tr("Each loan's rate, for the profit-aware AUC.")))
          .add(&Options::previous_grade, column("previous-grade", Text::tr("Earlier grade"),
                                                Text::tr("Each loan's grade a year before, for the migration matrix.")))
          .add(&Options::challenger,
               {.name = "challenger",
                .kind = Kind::Word,
                .title = Text::tr("Challenger"),
                .help = Text::tr(
                    "Another model of the project, to test against the champion. Of two, the other is taken.")})
          .add(&Options::folds,
               {.name = "folds",
                .kind = Kind::Integer,
                .title = Text::tr("Folds"),
                .help = Text::tr(
                    "Cross-validate the whole recipe on the training sample, in this many folds; 0 does not.")})
          .add(&Options::resamples, {.name = "resamples",
                                     .kind = Kind::Integer,
                                     .title = Text::tr("Resamples"),
                                     .help = Text::tr("For the bootstrap interval of the Gini; 0 leaves it out.")})
          .add(&Options::score,
               column("score", Text::tr("Other score"),
                      Text::tr("A score made elsewhere, to test in place of the champion. Higher is safer.")))
          .add(&Options::pd,
               column("pd", Text::tr("Other PD"), Text::tr("A PD made elsewhere, to test in place of the champion.")))
          .add(&Options::grade,
               column("grade", Text::tr("Its grade"),
                      Text::tr("The grades of that PD. Without them, ten groups of equal size are tested.")));
  return settings;
}

const Settings<Thresholds>& threshold_settings() {
  static const auto settings =
      Settings<Thresholds>()
          .add(&Thresholds::psi_amber,
               {.name = "psi-amber", .title = Text::tr("PSI, amber"), .help = Text::tr("A PSI over this is amber.")})
          .add(&Thresholds::psi_red,
               {.name = "psi-red", .title = Text::tr("PSI, red"), .help = Text::tr("A PSI over this is red.")})
          .add(&Thresholds::gini_fall_amber,
               {.name = "gini-fall-amber",
                .kind = Kind::Share,
                .title = Text::tr("Gini fall, amber"),
                .help = Text::tr("A fall by more than this share of the initial Gini is amber.")})
          .add(&Thresholds::gini_fall_red,
               {.name = "gini-fall-red",
                .kind = Kind::Share,
                .title = Text::tr("Gini fall, red"),
                .help = Text::tr("A fall by more than this share of the initial Gini is red.")})
          .add(&Thresholds::pd_gap,
               {.name = "pd-gap",
                .kind = Kind::Share,
                .title = Text::tr("PD tolerance"),
                .help = Text::tr("A bad rate within this share of the PD is green, however significant the gap.")})
          .add(&Thresholds::p_amber, {.name = "p-amber",
                                      .title = Text::tr("p, amber"),
                                      .help = Text::tr("An amber light also needs a p-value under this.")})
          .add(&Thresholds::p_red, {.name = "p-red",
                                    .title = Text::tr("p, red"),
                                    .help = Text::tr("A red light also needs a p-value under this.")})
          .add(&Thresholds::correlation, {.name = "correlation",
                                          .kind = Kind::Share,
                                          .title = Text::tr("Asset correlation"),
                                          .help = Text::tr("For the correlated binomial test.")});
  return settings;
}

const Settings<Documentation>& documentation_settings() {
  static const auto settings =
      Settings<Documentation>()
          .add(&Documentation::name, {.name = "name",
                                      .kind = Kind::Word,
                                      .title = Text::tr("Model name"),
                                      .help = Text::tr("The model's name in reports, exports and packs.")})
          .add(&Documentation::version, {.name = "model-version",
                                         .kind = Kind::Word,
                                         .title = Text::tr("Version"),
                                         .help = Text::tr("The model's version.")})
          .add(&Documentation::author, {.name = "author",
                                        .kind = Kind::Word,
                                        .title = Text::tr("Author"),
                                        .help = Text::tr("Who answers for the model.")})
          .add(&Documentation::notes, {.name = "notes",
                                       .kind = Kind::Word,
                                       .title = Text::tr("Notes"),
                                       .help = Text::tr("The analyst's notes, for the report.")});
  return settings;
}

}  // namespace scorewright
