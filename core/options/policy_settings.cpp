#include "core/options/param.h"
#include "core/options/project_settings.h"

namespace scorewright {

using Kind = Parameter::Kind;

const Settings<CombineOptions>& combine_settings() {
  using Options = CombineOptions;
  static const auto settings =
      Settings<Options>()
          .add(&Options::external,
               param::column("external", Text::tr("Bureau score"),
                             Text::tr("The score to combine with. Higher is safer, and empty means no record.")))
          .add(&Options::way,
               param::choice<CombineWay>(
                   "combine", Text::tr("Use in scoring"),
                   Text::tr("Adds combined_pd and combined_decision to scores and exports, which then need the bureau "
                            "score."),
                   {Text::tr("no"), Text::tr("In sequence"), Text::tr("By matrix"), Text::tr("By logit")}, ""))
          .add(&Options::pd_cuts,
               param::of(Kind::Numbers, "pd-cuts", Text::tr("PD cuts"),
                         Text::tr("Where bands of the own PD begin. By default there are five of about equal size.")))
          .add(&Options::external_cuts,
               param::of(
                   Kind::Numbers, "external-cuts", Text::tr("Bureau cuts"),
                   Text::tr("Where bands of the bureau score begin. By default there are five of about equal size.")))
          .add(&Options::max_pd,
               param::of(
                   Kind::Share, "max-pd", Text::tr("Accept up to"),
                   Text::tr("The greatest risk that is accepted. By default, the bad rate of the training sample.")))
          .add(&Options::external_cut_off,
               param::of(Kind::Number, "external-cut-off", Text::tr("Bureau cut-off"),
                         Text::tr("In sequence, a lower bureau score is refused. By default, the lowest bureau cut.")))
          .add(&Options::accepted_cells, param::of(Kind::Words, "accept-cells", Text::tr("Accepted by hand"),
                                                   Text::tr("Cells of the matrix, such as 2:3 for the second PD band "
                                                            "and the third bureau band. No record is band 0.")))
          .add(&Options::refused_cells,
               param::of(Kind::Words, "refuse-cells", Text::tr("Refused by hand"),
                         Text::tr("Cells of the matrix that are refused whatever their risk.")));
  return settings;
}

const Settings<ModelSettings>& policy_settings() {
  static const auto settings =
      Settings<ModelSettings>()
          .add(
              &ModelSettings::cut_off,
              param::of(
                  Kind::Number, "cut-off", Text::tr("Cut-off"),
                  Text::tr(
                      "A score at or above it is accepted. In a project, it adds the decision to scores and exports.")))
          .add(&ModelSettings::bureau, combine_settings());
  return settings;
}

}  // namespace scorewright
