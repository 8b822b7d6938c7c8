#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "core/model/rating_system.h"

namespace scorewright {

/// Counts the values of one column, batch by batch, that a scorecard was not built on.
class InputWarnings {
 public:
  explicit InputWarnings(const Characteristic& characteristic);
  explicit InputWarnings(const InputColumn& input);

  void add(const Column& column);
  void report(std::vector<Text>& warnings) const;

 private:
  void add_unseen(const std::string& value);

  std::string name_;
  Format format_;
  std::optional<Range> seen_;
  std::vector<double> specials_;
  std::set<std::string> levels_;
  /// Whether a value that is not among `levels_` or `specials_` counts as unseen.
  bool closed_;
  Text consequence_;
  std::size_t unseen_ = 0;
  std::size_t outside_ = 0;
  std::set<std::string> examples_;
};

}  // namespace scorewright
