#include "core/workflows/validate.h"

#include "core/base/error.h"
#include "core/deploy/pack.h"
#include "core/options/project_settings.h"
#include "core/pipeline/validation_run.h"
#include "core/project/agreement.h"
#include "core/project/edits.h"

namespace scorewright {
namespace {

/// The project's own outcome and weight may be absent from new loans, but not those that were asked for.
void require_named_columns(const Arguments& arguments, const Evidence& evidence) {
  for (const std::string& name : {arguments.text("target"), arguments.text("weight")}) {
    if (!name.empty() && !evidence.columns.empty() && !find_name(name, evidence.columns)) {
      refuse_unknown_column(name, evidence.columns);
    }
  }
}

Evidence from_development_data(const SavedProject& saved, const Project& project, const DataLoader& loader,
                               const Job& job) {
  if (data_state(saved) == DataState::Moved) {
    throw InputError(Text::tr("These settings need the development data, which is not at \"%1\". Give other loans to "
                              "test on, or put it there.")
                         .with(project.data.path));
  }
  Pipeline pipeline(loader);
  const Figures figures = build_figures(pipeline, project, job);
  if (figures.data.sha256 != saved.figures.data.sha256 ||
      !agree(finished_model(project, figures).system, finished_model(project, saved.figures).system)) {
    throw InputError(
        Text::tr("The development data no longer gives the saved model, so its samples cannot test that model."));
  }
  return figures.validation.value_or(Evidence());
}

Validation validate_table(const std::string& path, const Arguments& arguments, const DataLoader& loader,
                          const Job& job) {
  const Project project = with_validation_options({.roles = role_settings().applied({}, arguments)}, path, arguments);
  Validation validation{.thresholds = project.thresholds};
  with_file_name(path, [&] { validation.evidence = run_validation(project, {}, loader, job); });
  return validation;
}

Validation validate_model(const std::string& path, const std::optional<std::string>& loans, const Arguments& arguments,
                          const DataLoader& loader, const Job& job) {
  const SavedProject saved = open_model(path);
  Project project = with_validation_options(saved.project, loans, arguments);
  refuse_overwriting_data(arguments.text("output"), project);
  if (arguments.has("target")) project.roles.target = {};
  project.roles = role_settings().applied(project.roles, arguments);
  if (project.roles != saved.project.roles && (!loans || project.validation.folds > 0)) {
    throw UsageError(Text::tr("Another outcome or weight is only for other loans, and without --folds."));
  }
  Validation validation{.thresholds = project.thresholds};
  with_file_name(loans.value_or(path), [&] { validation.evidence = validate_saved(saved, project, loader, job); });
  return validation;
}

}  // namespace

Validation validate_file(const std::string& path, const std::optional<std::string>& loans, const Arguments& arguments,
                         const DataLoader& loader, const Job& job) {
  const bool of_table =
      !loans && (arguments.has("score") || arguments.has("pd")) && !is_pack_file(path) && !is_project_file(path);
  Validation validation =
      of_table ? validate_table(path, arguments, loader, job) : validate_model(path, loans, arguments, loader, job);
  require_named_columns(arguments, validation.evidence);
  return validation;
}

Project with_validation_options(Project project, const std::optional<std::string>& loans, const Arguments& arguments) {
  if (loans && arguments.has("on")) {
    throw UsageError(Text::tr("Give either other loans or one of the project's samples (--on)."));
  }
  if (arguments.has("on")) project = with_validation_table(std::move(project), {});
  if (loans) {
    project = with_validation_table(std::move(project),
                                    {.path = *loans, .reading = reading_settings().applied({}, arguments)});
  }
  project.validation = evidence_settings().applied(project.validation, arguments);
  project.thresholds = threshold_settings().applied(project.thresholds, arguments);
  // These settings are never saved, so here the loans may come from a server.
  Project checked = project;
  checked.validation.table.reset();
  check_project(without_unused_tables(std::move(checked)));
  return project;
}

Evidence validate_saved(const SavedProject& saved, const Project& project, const DataLoader& loader, const Job& job) {
  const EvidenceSettings& settings = project.validation;
  const auto& known = saved.figures.validation;
  Evidence evidence;
  if (known && known->failure.empty() && settings == saved.project.validation && !settings.table) {
    evidence = *known;
  } else if (!settings.table || settings.folds > 0) {
    evidence = from_development_data(saved, project, loader, job);
  } else {
    const auto load = [&](const DataSource& source, const Job& inner) { return load_for_model(loader, source, inner); };
    evidence = run_validation(project, {.figures = saved.figures}, load, job);
  }
  if (!evidence.failure.empty()) throw InputError(evidence.failure);
  return evidence;
}

}  // namespace scorewright
