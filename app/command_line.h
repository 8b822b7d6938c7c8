#pragma once

#include <functional>
#include <ostream>
#include <string>
#include <vector>

namespace scorewright::app {

enum ExitStatus : std::uint8_t { kDone = 0, kBadInput = 1, kBadUsage = 2, kFoundFault = 3 };

struct Terminal {
  std::ostream* out = nullptr;
  std::ostream* err = nullptr;
  bool shows_progress = false;
  /// Opens the window, on a file and in a language if those are named, and returns the exit status.
  std::function<int(const std::string& file, const std::string& language)> open_window;
};

/// Runs the program on its arguments, which do not include its own name, and returns the exit status.
int run_command_line(const std::vector<std::string>& words, const Terminal& terminal);

}  // namespace scorewright::app
