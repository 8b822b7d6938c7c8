#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "core/io/header.h"
#include "core/io/reader.h"

namespace scorewright {

/// One column to take from a source.
struct Pick {
  std::size_t column = 0;
  bool as_words = false;  ///< Keep the spelling of numbers.
};

/// A file of some kind, opened and ready to give its cells untyped. What follows is the same for every kind.
class CellSource {
 public:
  CellSource() = default;
  CellSource(const CellSource&) = delete;
  CellSource& operator=(const CellSource&) = delete;
  virtual ~CellSource() = default;

  struct Description {
    Header header;
    std::vector<std::string> labels;               ///< Empty, or one for each column.
    std::vector<std::optional<ColumnType>> types;  ///< Empty, or what the file itself declares.
    /// Empty, or for each column whether its first rows hold anything but plain numbers.
    std::vector<bool> has_text;
    std::optional<char> decimal;  ///< Detected from the first rows, if they are unambiguous.
  };
  [[nodiscard]] virtual const Description& description() const = 0;

  /// Appends some more rows to `columns`, one for each pick, and returns how many. Empty at the end.
  virtual std::optional<std::size_t> read(const std::vector<Pick>& picks, bool keep_empty_rows,
                                          std::vector<RawColumn>& columns) = 0;
  /// Says that no hash is wanted, which saves time.
  virtual void skip_hash() {}

  /// From 0 to 1.
  [[nodiscard]] virtual double progress() const = 0;
  /// Adds the detected settings and any notes on them. The hash is right only once all has been read.
  virtual void report(ReadReport& report) = 0;
};

std::unique_ptr<CellSource> open_text(const Input& input, const ReadOptions& options);

std::unique_ptr<CellSource> open_xlsx(const Input& input, const ReadOptions& options);
std::unique_ptr<CellSource> open_xls(const Input& input, const ReadOptions& options);

enum class StatisticalFormat : std::uint8_t { Sas, SasTransport, Spss, Stata };
std::unique_ptr<CellSource> open_statistical(const Input& input, StatisticalFormat format, const ReadOptions& options,
                                             const Job& job);

}  // namespace scorewright
