#pragma once

#include "core/options/parameter.h"
#include "core/pipeline/pipeline.h"
#include "core/project/project_file.h"

// Testing a frozen model, or a score made elsewhere. Nothing here changes a model.
namespace scorewright {

struct Validation {
  Evidence evidence;
  Thresholds thresholds;

  /// The worst of the findings' lights.
  [[nodiscard]] Light light() const { return worst_light(findings_on(evidence, thresholds)); }
};

/// Tests the champion of the project or pack at `path` on the table `loans`, or else as the project says.
/// With the option "score" or "pd", `path` can be a table itself.
Validation validate_file(const std::string& path, const std::optional<std::string>& loans, const Arguments& arguments,
                         const DataLoader& loader, const Job& job = {});

/// The project with the options of the tests and the lights, and turned to `loans` if they are given.
Project with_validation_options(Project project, const std::optional<std::string>& loans, const Arguments& arguments);

/// Tests the saved champion as `project.validation` says; in all else `project` is the saved one. The development data
/// is read only where the saved figures cannot answer. Throws an `InputError` if it is then absent, or no longer gives
/// the saved model.
Evidence validate_saved(const SavedProject& saved, const Project& project, const DataLoader& loader,
                        const Job& job = {});

}  // namespace scorewright
