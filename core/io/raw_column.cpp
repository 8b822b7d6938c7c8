#include "core/io/raw_column.h"

#include "core/base/strings.h"

namespace scorewright {

std::size_t Dictionary::slot_of(std::string_view text) const {
  const std::size_t mask = slots_.size() - 1;
  std::size_t slot = std::hash<std::string_view>()(text) & mask;
  while (slots_[slot] != kMissingLevel && words_[slots_[slot]] != text) slot = (slot + 1) & mask;
  return slot;
}

LevelCode Dictionary::code_of(std::string_view text) {
  if (2 * words_.size() >= slots_.size()) {
    slots_.assign(std::max<std::size_t>(16, 4 * slots_.size()), kMissingLevel);
    for (LevelCode code = 0; code < words_.size(); ++code) slots_[slot_of(words_[code])] = code;
  }
  LevelCode& code = slots_[slot_of(text)];
  if (code == kMissingLevel) {
    code = static_cast<LevelCode>(words_.size());
    words_.emplace_back(text);
  }
  return code;
}

void RawColumn::add_text(std::string_view text) {
  const std::string_view word = trimmed(text);
  if (!word.empty() && word.size() != text.size()) ++padded_;
  cells_.push_back(word.empty() ? kMissing : cell_for(dictionary_.code_of(word)));
}

void RawColumn::append(const RawColumn& more) {
  const std::size_t before = cells_.size();
  cells_.insert(cells_.end(), more.cells_.begin(), more.cells_.end());
  padded_ += more.padded_;
  spelling_lost_ = spelling_lost_ || more.spelling_lost_;
  if (more.words().empty()) return;
  std::vector<double> new_cell;
  new_cell.reserve(more.words().size());
  for (const std::string& word : more.words()) new_cell.push_back(cell_for(dictionary_.code_of(word)));
  for (std::size_t row = before; row < cells_.size(); ++row) {
    if (const auto word = word_in(cells_[row])) cells_[row] = new_cell[*word];
  }
}

}  // namespace scorewright
