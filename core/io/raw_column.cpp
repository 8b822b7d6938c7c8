#include "core/io/raw_column.h"

#include <cstring>
#include <memory>

#include "core/base/memory.h"
#include "core/base/strings.h"

namespace scorewright {

namespace {

constexpr std::size_t kShortWord = 16;

template <class Word>
std::array<std::uint64_t, 2> both_ends(std::string_view text) {
  std::array<Word, 2> ends{};
  std::memcpy(ends.data(), std::to_address(text.begin()), sizeof(Word));
  std::memcpy(&ends[1], &text[text.size() - sizeof(Word)], sizeof(Word));
  return {ends[0], ends[1]};
}

std::array<std::uint64_t, 2> key_of(std::string_view text) {
  if (text.size() > kShortWord) return {std::hash<std::string_view>()(text), 0};
  if (text.size() >= 8) return both_ends<std::uint64_t>(text);
  if (text.size() >= 4) return both_ends<std::uint32_t>(text);
  if (text.size() >= 2) return both_ends<std::uint16_t>(text);
  return text.empty() ? std::array<std::uint64_t, 2>{} : both_ends<std::uint8_t>(text);
}

}  // namespace

Dictionary::Slot& Dictionary::slot_of(std::string_view text) {
  const std::size_t mask = slots_.size() - 1;
  const auto key = key_of(text);
  std::uint64_t hash = key[0] * 0x9E3779B97F4A7C15U;
  hash = (hash ^ hash >> 32U ^ key[1] ^ key[1] >> 29U) * 0xD6E8FEB86659FD93U;
  for (std::size_t index = hash >> 32U;; ++index) {
    Slot& slot = slots_[index & mask];
    if (slot.code == kMissingLevel) return slot = {.key = key, .length = static_cast<std::uint32_t>(text.size())};
    if (slot.key[0] == key[0] && slot.key[1] == key[1] && slot.length == text.size() &&
        (text.size() <= kShortWord || words_[slot.code] == text)) {
      return slot;
    }
  }
}

LevelCode Dictionary::code_of(std::string_view text) {
  // A small table is kept nearly empty, since each collision is a mispredicted branch.
  if ((slots_.size() < 4096 ? 8 : 2) * words_.size() >= slots_.size()) {
    slots_.assign(std::max<std::size_t>(16, (slots_.size() < 4096 ? 4 : 2) * slots_.size()), {});
    for (LevelCode code = 0; code < words_.size(); ++code) slot_of(words_[code]).code = code;
  }
  LevelCode& code = slot_of(text).code;
  if (code == kMissingLevel) {
    code = static_cast<LevelCode>(words_.size());
    words_.emplace_back(text);
  }
  return code;
}

void RawColumn::reserve(std::size_t rows) {
  if (rows <= cells_.capacity()) return;
  cells_.reserve(rows);
  // The last sixth is spare capacity. It is left out because huge pages would commit that memory even if it stays
  // unused.
  advise_huge_pages({cells_.data(), rows - rows / 6});
}

void RawColumn::add_text(std::string_view text) {
  // As signed bytes, white space and the bytes of a no-break space are all at most ' ', so two comparisons show that
  // there is nothing to trim.
  const bool tight =
      !text.empty() && static_cast<signed char>(text.front()) > ' ' && static_cast<signed char>(text.back()) > ' ';
  const std::string_view word = tight ? text : trimmed(text);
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
