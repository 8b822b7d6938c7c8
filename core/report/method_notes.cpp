#include "core/report/method_notes.h"

#include "core/base/strings.h"
#include "core/describe/fields.h"
#include "core/options/project_settings.h"

namespace scorewright {
namespace {

/// Options that are not set, or are switched off, are left out.
template <class Options>
void add_settings(ResultTable& table, const Text& stage, const Settings<Options>& settings, const Options& options) {
  const Arguments arguments = settings.arguments_of(options);
  for (const Parameter& parameter : settings.parameters()) {
    const std::string text = arguments.text(parameter.name);
    if (!text.empty()) table.add({stage, parameter.title, describe_argument(parameter, text), "--" + parameter.name});
  }
}

ResultTable settings_table(const Project& project) {
  const ModelSettings& model = project.champion_model();
  ResultTable table{
      .key = "settings",
      .title = Text::tr("Settings"),
      .columns = {field::text("stage", Text::tr("Stage")), field::text("setting", Text::tr("Setting")),
                  field::text("value", Text::tr("Value")), field::text("flag", Text::tr("On the command line"))},
      .grouped = true};
  add_settings(table, Text::tr("Roles"), role_settings(), project.roles);
  add_settings(table, Text::tr("Samples"), split_settings(), project.split);
  add_settings(table, Text::tr("Binning"), binning_settings(), model.binning);
  add_settings(table, Text::tr("Model"), regression_settings(), model.regression);
  if (model.refinement.enabled) add_settings(table, Text::tr("Points"), refinement_settings(), model.refinement);
  add_settings(table, Text::tr("Points"), scaling_settings(), model.scaling);
  add_settings(table, Text::tr("Calibration"), rating_settings(), model.rating);
  add_settings(table, Text::tr("Grades"), grade_settings(), model.rating.grades);
  add_settings(table, Text::tr("Decisions"), policy_settings(), model);
  add_settings(table, Text::tr("Traffic lights"), threshold_settings(), project.thresholds);
  // Some options are overruled by others.
  std::vector<std::string> idle = model.scaling.kind == ScalingKind::Odds
                                      ? std::vector<std::string>{"--lowest", "--highest"}
                                      : std::vector<std::string>{"--base-score", "--base-odds", "--points-to-double"};
  const RatingSettings& rating = model.rating;
  if (rating.table) idle.emplace_back("--calibrate-on");
  if (!rating.calibration.central_tendency) idle.emplace_back("--shift");
  if (rating.grades.boundaries || !rating.grades.bank_scale.empty()) idle.insert(idle.end(), {"--grades", "--grading"});
  if (!rating.grades.bank_scale.empty()) idle.insert(idle.end(), {"--boundaries", "--grade-names"});
  if (model.bureau.way == CombineWay::None) {
    for (const Parameter& parameter : combine_settings().parameters()) idle.push_back("--" + parameter.name);
  }
  if (!project.roles.sample.empty()) idle.emplace_back("--test-share");
  std::erase_if(table.rows, [&](const ResultRow& row) { return contains(idle, row.cells.back().text.source); });
  return table;
}

}  // namespace

std::vector<ReportPart> method_notes(const Project& project) {
  const std::vector<Text> paragraphs{
      Text::tr(
          "Bins. WoE is ln(share of goods / share of bads), and IV is the sum of (share of goods − share of bads) × "
          "WoE. A range includes its lower end and excludes its upper one. Automatic bins have the greatest IV that "
          "the candidate cuts and the constraints allow. Bins and coefficients are learnt on the training sample "
          "alone."),
      Text::tr(
          "Model. The regression is fitted by maximum likelihood. Points are linear in its predictor, a higher score "
          "is safer, and every measure of the score is taken after rounding."),
      Text::tr(
          "Discrimination. Gini is 2 × AUC − 1, with ties counting half. Intervals are at 95%, by DeLong's method "
          "or by the bias-corrected and accelerated bootstrap. KS is the widest gap between the score distributions "
          "of goods and bads."),
      Text::tr(
          "Calibration. The fitted log-odds are shifted to the central tendency. The margin of conservatism and the "
          "floor apply last. A grade's PD is the mean PD of its loans in the calibration sample, unless the bank's "
          "own scale fixes it. A score on a boundary has the better grade."),
      Text::tr(
          "Validation. The binomial and Jeffreys tests are one-sided: a small p means that the PD is too low. PSI is "
          "the sum of (share now − share in training) × ln(share now / share in training). The tests of the AUC, of "
          "concentration and of migration follow the ECB's instructions for reporting validation results "
          "(February 2019). A light turns only for a change that is both large and significant.")};
  return {{.paragraphs = paragraphs, .result = {.tables = {settings_table(project)}}}};
}

}  // namespace scorewright
