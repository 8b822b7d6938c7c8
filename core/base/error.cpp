#include "core/base/error.h"

namespace scorewright {

Error::Error(const Text& message) : std::runtime_error(message.str()), message_(std::make_shared<Text>(message)) {}

}  // namespace scorewright
