#include "core/analyses/saved_setup.h"

#include "core/options/project_settings.h"
#include "core/project/edits.h"

namespace scorewright {

namespace {

Arguments arguments_of(const SavedAnalysis& saved) {
  Arguments arguments;
  for (const auto& [name, value] : saved.arguments) arguments.given[name] = value;
  return arguments;
}

}  // namespace

bool is_detached_from_policy(const Project& project, const SavedAnalysis& saved) {
  const Analysis& analysis = analysis_named(saved.name);
  return analysis.sets_policy && (!analysis.sets_policy(arguments_of(saved), !saved.table) ||
                                  saved.id != saved_analysis(project, saved.name).id);
}

bool is_policy_argument(const Project& project, const SavedAnalysis& saved, const std::string& name) {
  return analysis_named(saved.name).sets_policy && !pick(policy_settings().parameters(), {name}).empty() &&
         !is_detached_from_policy(project, saved);
}

Arguments chosen_arguments(const Project& project, const SavedAnalysis& saved) {
  Arguments chosen = arguments_of(saved);
  const Arguments policy = policy_settings().arguments_of(project.champion_model());
  for (const Parameter& parameter : analysis_named(saved.name).parameters) {
    if (is_policy_argument(project, saved, parameter.name)) chosen.given[parameter.name] = policy.text(parameter.name);
  }
  return chosen;
}

Project with_chosen_argument(Project project, const Analysis& analysis, const SavedArgument& argument) {
  SavedAnalysis saved = saved_analysis(project, analysis.name);
  if (!is_policy_argument(project, saved, argument.name))
    return with_argument(std::move(project), analysis.name, argument);
  ModelSettings& model = project.champion_model();
  model = policy_settings().applied(model, {{{argument.name, argument.value}}});
  saved.reported = saved.reported || saved.arguments.empty();
  return with_analysis(std::move(project), saved);
}

}  // namespace scorewright
