#include "core/base/version.h"

namespace scorewright {

std::string_view version() { return SCOREWRIGHT_VERSION; }

}  // namespace scorewright
