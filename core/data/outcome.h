#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/base/text.h"
#include "core/data/profile.h"
#include "core/data/sample.h"

namespace scorewright {

/// Bad is over `bad_over` days past due, good at most `good_up_to`, and what lies between is indeterminate.
struct DaysPastDue {
  double bad_over = 90;
  double good_up_to = 30;
  bool operator==(const DaysPastDue&) const = default;
};

/// How the target column tells goods from bads. Labels match whole, ignoring case and outer spaces. Labels that are
/// neither bad nor indeterminate are good. With no bad label, the column must hold only 0 and 1, and 1 is bad.
struct Target {
  std::string column;
  std::vector<std::string> bad;
  std::vector<std::string> indeterminate;
  std::optional<DaysPastDue> days_past_due;
  bool operator==(const Target&) const = default;
};

enum class Outcome : std::uint8_t { Good, Bad, Indeterminate, Unknown };

/// Whether both goods and bads are required. Building a model needs both, but a recent or low-risk portfolio used to
/// test it may have no bads.
enum class Classes : std::uint8_t { Both, Any };

/// One outcome for each row. Throws an `InputError` if the target does not define them.
std::vector<Outcome> read_outcomes(const Table& table, const Target& target, std::vector<Text>& warnings,
                                   Classes classes = Classes::Both);

/// One weight for each row, or none if `column` is empty. Refuses missing and negative weights, by row.
std::vector<double> read_weights(const Table& table, const std::string& column);

/// Refuses counts that lack goods or bads. `place` says where, such as "the training sample".
void require_both_classes(Counts counts, const Target& target, const Text& place);

/// Every good and bad row of positive weight. The rest are counted in a warning.
Sample labelled_rows(const Table& table, const Target& target, const std::string& weight, std::vector<Text>& warnings,
                     Classes classes = Classes::Both);

/// A first guess at the bad labels of a column: those with a usual name for default, or else the rarest one. None
/// for a column of 0 and 1, or one with too many values to be a label.
std::vector<std::string> guess_bad_labels(std::span<const LevelCount> levels);

}  // namespace scorewright
