#pragma once

#include <sstream>

#include "app/command_line.h"
#include "tests/support/helpers.h"

namespace scorewright::test {

struct Ran {
  int status = 0;
  std::string out;
  std::string err;
};

inline Ran run(const std::vector<std::string>& words) {
  std::ostringstream out;
  std::ostringstream err;
  const auto open_window = [&](const std::string& file, const std::string& language) {
    out << "window on " << file << (language.empty() ? "" : " in " + language);
    return 0;
  };
  const int status = app::run_command_line(words, {.out = &out, .err = &err, .open_window = open_window});
  return {.status = status, .out = out.str(), .err = err.str()};
}

/// A folder with simulated loans in it.
class CommandLine : public testing::Test {
 protected:
  Folder folder;
  std::string data = folder.write("loans.csv", simulated_loans(3000));
  std::string project = folder.path("model.scorewright");

  Ran build(std::vector<std::string> more = {}) {
    more.insert(more.begin(), {"build", data, "--target", "bad", "--special=-9", "-o", project});
    return run(more);
  }
};

}  // namespace scorewright::test
