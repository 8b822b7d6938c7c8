#include "core/base/error.h"

namespace scorewright {

Error::Error(const Text& message) : std::runtime_error(message.str()), message_(std::make_shared<Text>(message)) {}

void require_within(std::string_view option, double value, double low, double high) {
  if (value >= low && value <= high) return;
  if (high == kInfinity) throw UsageError(Text::tr("--%1 must be at least %2, not %3.").with(option, low, value));
  throw UsageError(Text::tr("--%1 must lie between %2 and %3, not %4.").with(option, low, high, value));
}

void with_file_name(const std::string& path, const std::function<void()>& work) {
  try {
    work();
  } catch (const InputError& error) {
    const auto is_path = [&](const Text& part) {
      return part.kind == Text::Kind::Verbatim && part.source.find(path) != std::string::npos;
    };
    if (path.empty() || error.message().has_part(is_path)) throw;
    throw InputError(Text::tr("%1: %2").with(path, error.message()));
  }
}

}  // namespace scorewright
