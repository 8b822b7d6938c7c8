#include "core/workflows/report.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/deploy/pack.h"
#include "core/describe/fields.h"
#include "core/describe/validation.h"
#include "core/options/project_settings.h"
#include "core/report/model_report.h"
#include "core/workflows/validate.h"

namespace scorewright {

PreparedReport prepare_report(const std::string& path, const Arguments& arguments, const DataLoader& loader,
                              const Job& job) {
  const SavedProject saved = open_model(path);
  Project project = with_validation_options(saved.project, arguments.find("data"), arguments);

  refuse_overwriting_data(arguments.text("output"), project);
  project.documentation = documentation_settings().applied(project.documentation, arguments);
  if (arguments.has("omit")) project.documentation.omitted = arguments.list("omit");
  std::vector<std::string> keys;
  std::ranges::transform(report_sections(), std::back_inserter(keys), &SectionName::key);
  for (const std::string& key : arguments.list("omit")) {
    if (!contains(keys, key)) refuse_choice("omit", key, keys);
  }
  Figures figures = saved.figures;
  if (arguments.has("data") || project.validation != saved.project.validation) {
    figures.validation = validate_saved(saved, project, loader, job);
  }
  Report written = model_report(project, figures, job);

  const auto& evidence = figures.validation;
  Result result =
      evidence && evidence->failure.empty()
          ? validation_summary(*evidence, findings_on(*evidence, project.thresholds))
          : Result{.warnings = {
                       Text::tr("The model has not been validated. %1").with(evidence ? evidence->failure : Text())}};
  for (const SavedResult& saved_result : figures.analyses) {
    if (!saved_result.failure.empty())
      result.warnings.push_back(Text::tr("%1: %2").with(saved_result.analysis, saved_result.failure));
  }
  result.title = written.title;
  result.add(field::number("sections", Text::tr("Sections"), kCount), written.sections.size());
  return {.report = std::move(written), .summary = std::move(result)};
}

}  // namespace scorewright
