#pragma once

#include <string>
#include <vector>

namespace scorewright {

/// Turns users' names into identifiers that are short, distinct, and safe in C, C++, Python and every SQL dialect.
class Identifiers {
 public:
  std::string make(std::string_view name);

 private:
  std::vector<std::string> taken_;
};

}  // namespace scorewright
