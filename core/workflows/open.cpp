#include "core/workflows/open.h"

#include <utility>

#include "core/base/error.h"
#include "core/deploy/pack.h"
#include "core/describe/scorecard.h"

namespace scorewright {

SavedProject open_chosen_model(const std::string& path, const std::string& name) {
  SavedProject saved = open_model(path);
  const ModelId chosen = name.empty() ? saved.project.champion : model_named(saved.project, name);
  if (std::exchange(saved.project.champion, chosen) != chosen) {
    // The validation, the saved analysis results and the documented name belong to the previous champion.
    saved.figures.validation.reset();
    saved.figures.analyses.clear();
    saved.project.documentation.name.clear();
  }
  return saved;
}

Result show_model(const std::string& path, const std::string& name) {
  const SavedProject saved = open_chosen_model(path, name);
  Result result = project_result(saved.project, saved.figures);
  const DataState state = is_pack_file(path) ? DataState::Same : data_state(saved);
  if (state == DataState::Moved) {
    result.warnings.push_back(Text::tr("The data has moved or is missing. These are the saved figures."));
  }
  if (state == DataState::Changed) {
    result.warnings.push_back(
        Text::tr("The data has changed since the project was saved. These are the saved figures."));
  }
  return result;
}

void refuse_moved_data(const Project& project) {
  throw InputError(
      Text::tr("The data has moved: it is not found at \"%1\". Say where it is (--data).").with(project.data.path));
}

}  // namespace scorewright
