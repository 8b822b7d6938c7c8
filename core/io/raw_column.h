#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/data/table.h"

namespace scorewright {

/// Numbers distinct strings in the order in which they are first seen.
class Dictionary {
 public:
  LevelCode code_of(std::string_view text);
  [[nodiscard]] const std::vector<std::string>& words() const { return words_; }

 private:
  /// The key and the length identify a word of up to sixteen bytes, with no string comparison.
  struct Slot {
    std::array<std::uint64_t, 2> key{};
    std::uint32_t length = 0;
    LevelCode code = kMissingLevel;
  };
  Slot& slot_of(std::string_view text);

  std::vector<std::string> words_;
  std::vector<Slot> slots_;
};

/// A column as a reader finds it, before it has a type: each cell is empty, a number, or a word.
///
/// A word is kept as a NaN that carries its code, so a column of numbers needs no second array and no copy.
class RawColumn {
 public:
  void add_empty() { cells_.push_back(kMissing); }
  void add_number(double value) { cells_.push_back(value); }
  /// Trims the text. Nothing but spaces is an empty cell.
  void add_text(std::string_view text);
  /// Records that some number is not spelt as `exact_text` would, so that the column cannot become a category.
  void mark_spelling_lost() { spelling_lost_ = true; }

  void append(const RawColumn& more);
  void reserve(std::size_t rows);
  /// Cuts the column short, or pads it with empty cells.
  void resize(std::size_t rows) { cells_.resize(rows, kMissing); }

  [[nodiscard]] std::size_t size() const { return cells_.size(); }
  [[nodiscard]] const std::vector<double>& cells() const { return cells_; }
  [[nodiscard]] std::vector<double> take_cells() { return std::move(cells_); }
  [[nodiscard]] const std::vector<std::string>& words() const { return dictionary_.words(); }
  [[nodiscard]] bool spelling_lost() const { return spelling_lost_; }
  /// The number of words that had outer spaces.
  [[nodiscard]] std::size_t padded() const { return padded_; }

  static std::optional<LevelCode> word_in(double cell) {
    const auto bits = std::bit_cast<std::uint64_t>(cell);
    return bits >> 32U == kWordTag ? std::optional(static_cast<LevelCode>(bits)) : std::nullopt;
  }

 private:
  static constexpr std::uint64_t kWordTag = 0x7FFC0000;
  static double cell_for(LevelCode word) { return std::bit_cast<double>(kWordTag << 32U | word); }

  std::vector<double> cells_;
  Dictionary dictionary_;
  std::size_t padded_ = 0;
  bool spelling_lost_ = false;
};

}  // namespace scorewright
