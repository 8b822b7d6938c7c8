#include "core/model/input_warnings.h"

#include "core/base/strings.h"

namespace scorewright {

InputWarnings::InputWarnings(const Characteristic& characteristic)
    : name_(characteristic.name),
      format_(characteristic.binning.type == ColumnType::Date ? kDate : kExact),
      seen_(characteristic.seen),
      specials_(characteristic.binning.specials()),
      closed_(characteristic.binning.can_meet_unseen() && !characteristic.raw) {
  for (const Bin& bin : characteristic.binning.bins) levels_.insert(bin.levels.begin(), bin.levels.end());
  if (closed_) {
    consequence_ = Text::tr("They get %1 points, by the rule \"%2\".")
                       .with(characteristic.points.back(), name_of(characteristic.binning.unseen));
  }
}

InputWarnings::InputWarnings(const InputColumn& input)
    : name_(input.name),
      format_(input.type == ColumnType::Date ? kDate : kExact),
      seen_(input.seen),
      levels_(input.levels.begin(), input.levels.end()),
      closed_(!levels_.empty()),
      consequence_(Text::tr("Derived variables are computed from them as they are.")) {}

void InputWarnings::add_unseen(const std::string& value) {
  ++unseen_;
  if (examples_.size() < 100) examples_.insert(value);
}

void InputWarnings::add(const Column& column) {
  if (!closed_ && !seen_) return;
  std::vector<bool> known(column.levels().size());
  for (std::size_t code = 0; code < known.size(); ++code) known[code] = levels_.contains(column.levels()[code]);
  for (const LevelCode code : column.codes()) {
    if (code != kMissingLevel && !known[code]) add_unseen(column.levels()[code]);
  }
  const Range seen = seen_.value_or(Range());
  for (const double value : column.values()) {
    const bool inside = !closed_ && value >= seen.low && value <= seen.high;
    if (inside || is_missing(value) || contains(specials_, value)) continue;
    if (closed_) {
      add_unseen(format_number(value, format_));
    } else {
      ++outside_;
    }
  }
}

void InputWarnings::report(std::vector<Text>& warnings) const {
  if (outside_ > 0 && seen_) {
    warnings.push_back(
        Text::tr("\"%1\" has values outside the training range of %2 to %3. Rows: %4.")
            .with(name_, Text::number(seen_->low, format_), Text::number(seen_->high, format_), outside_));
  }
  if (unseen_ == 0) return;
  warnings.push_back(Text::tr("\"%1\" has values unseen in training (%2). Rows: %3. %4")
                         .with(name_, Text::names({examples_.begin(), examples_.end()}, 5), unseen_, consequence_));
  std::map<std::string, std::string> by_folded;
  for (const std::string& level : levels_) by_folded.emplace(folded(level), level);
  std::vector<Text> pairs;
  for (const std::string& example : examples_) {
    const auto twin = by_folded.find(folded(example));
    if (twin != by_folded.end() && pairs.size() < 5) {
      pairs.push_back(Text::tr("\"%1\" for \"%2\"").with(example, twin->second));
    }
  }
  if (pairs.empty()) return;
  warnings.push_back(Text::tr("\"%1\" has values that differ from a known level only in case, and count as unseen: %2.")
                         .with(name_, Text::list(pairs)));
}

}  // namespace scorewright
