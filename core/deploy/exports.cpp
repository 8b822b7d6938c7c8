#include "core/deploy/exports.h"

#include "core/base/version.h"
#include "core/results/render.h"

namespace scorewright {

std::string model_heading(const Project& project) {
  return printable(model_name(project) + ", version " + project.documentation.version + ". Written by Scorewright " +
                   std::string(version()) + '.');
}

}  // namespace scorewright
