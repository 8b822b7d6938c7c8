#include "core/options/option_groups.h"

#include "core/options/preparation_flags.h"
#include "core/options/project_settings.h"

namespace scorewright {
namespace {

using Kind = Parameter::Kind;

Parameter names_parameter(const char* name, Text help) {
  return {.name = name, .kind = Kind::Columns, .help = std::move(help)};
}

}  // namespace

ParameterGroup reading_group() {
  return {.title = Text::tr("Reading (these override detection)"), .parameters = reading_settings().parameters()};
}

ParameterGroup documentation_group() {
  return {.title = Text::tr("Documentation"), .parameters = documentation_settings().parameters()};
}

std::vector<ParameterGroup> decision_groups() {
  Parameters roles = role_settings().parameters();
  roles.front().required = false;
  Parameters screening = screening_settings().parameters();
  screening.front().fallback.clear();
  const Parameters uses{
      names_parameter("ignore", Text::tr("Columns that are no predictors.")),
      names_parameter("use", Text::tr("Columns to use although they look like identifiers or dates."))};
  const Parameters terms{
      names_parameter("force", Text::tr("Variables that must be in the model.")),
      names_parameter("exclude", Text::tr("Variables that are binned, but kept out of the model.")),
      names_parameter("raw", Text::tr("Variables that enter by their value, in place of their WoE.")),
      names_parameter("dummies", Text::tr("Variables that enter with a dummy for each bin."))};
  const Parameters other_data{{.name = "calibration-data",
                               .kind = Kind::Word,
                               .help = Text::tr("Other loans with outcomes to calibrate on, in place of a sample.")}};
  const Parameters bank_scale{
      {.name = "master-scale",
       .kind = Kind::Word,
       .help = Text::tr("A table of grade, pd_from, pd_to and pd to map the scores onto, or example:master-scale.")}};
  return {
      {.title = Text::tr("Roles"), .parameters = roles + uses},
      {.title = Text::tr("Preparation"), .parameters = preparation_parameters()},
      {.title = Text::tr("Samples"), .parameters = split_settings().parameters()},
      {.title = Text::tr("Binning"), .parameters = binning_settings().parameters()},
      {.title = Text::tr("Screening"), .parameters = screening},
      {.title = Text::tr("Model"), .parameters = regression_settings().parameters() + terms},
      {.title = Text::tr("Points"), .parameters = refinement_settings().parameters() + scaling_settings().parameters()},
      {.title = Text::tr("Calibration"), .parameters = rating_settings().parameters() + other_data},
      {.title = Text::tr("Grades"), .parameters = grade_settings().parameters() + bank_scale},
      {.title = Text::tr("Decisions"), .parameters = policy_settings().parameters()},
      documentation_group(),
      reading_group()};
}

Parameters parameters_in(const std::vector<ParameterGroup>& groups) {
  Parameters all;
  for (const ParameterGroup& group : groups) all = all + group.parameters;
  return all;
}

DataSource source_from(const Arguments& arguments, const std::string& name) {
  return {.path = arguments.text(name), .reading = reading_settings().applied({}, arguments)};
}

}  // namespace scorewright
