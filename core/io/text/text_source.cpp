#include <algorithm>

#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/io/cell_source.h"
#include "core/io/limits.h"
#include "core/io/number_cells.h"
#include "core/io/short_number.h"
#include "core/io/text/encoding.h"
#include "core/io/text/plain_records.h"
#include "core/io/text/records.h"

namespace scorewright {
namespace {

constexpr std::size_t kHeadBytes = 1U << 20U;
constexpr std::size_t kHeadRecords = 500;
constexpr std::size_t kBlockBytes = 4U << 20U;
constexpr std::size_t kChunkBytes = 256U << 10U;
/// Columns are parsed this many rows at a time, so that their text stays in the L1 cache.
constexpr std::size_t kRowsAtOnce = 48;

/// Whole numbers as `exact_text` spells them, which are most cells of most files.
std::optional<double> parse_whole(std::string_view cell) {
  const bool negative = cell.starts_with('-');
  if (negative) cell.remove_prefix(1);
  if (cell.empty() || cell.size() > 15 || (cell[0] == '0' && (negative || cell.size() > 1))) return std::nullopt;
  std::int64_t value = 0;
  for (const char c : cell) {
    if (!is_digit(c)) return std::nullopt;
    value = 10 * value + (c - '0');
  }
  return static_cast<double>(negative ? -value : value);
}

void add_cell(std::string_view cell, char decimal, RawColumn& column) {
  if (cell.empty()) {
    column.add_empty();
  } else if (const auto whole = parse_whole(cell)) {
    column.add_number(*whole);
  } else if (const auto number = is_code(cell) ? std::nullopt : parse_number(cell, decimal)) {
    column.add_number(*number);
    column.mark_spelling_lost();
  } else {
    column.add_text(cell);
  }
}

void add_numbers(std::span<const std::string_view> cells, std::string_view text, char decimal, RawColumn& column) {
  // `read_short_number` reads past the end of a short cell, so it is not used near the end of the text.
  constexpr std::size_t kOverreach = 9;
  const auto* const limit = std::to_address(text.end()) - std::min(text.size(), kOverreach);
  // The processor pipelines two short loops better than one long one.
  std::array<ShortNumber, kRowsAtOnce> numbers;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if (std::to_address(cells[i].begin()) < limit) numbers[i] = read_short_number(cells[i], decimal);
  }
  bool whole = true;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if (numbers[i].power == 0) {
      add_cell(cells[i], decimal, column);
      continue;
    }
    column.add_number(numbers[i].value());
    whole &= numbers[i].whole;
  }
  if (!whole) column.mark_spelling_lost();
}

bool is_blank_field(std::string_view field) { return field.empty() || trimmed(field).empty(); }

/// Some whole records, parsed apart from the others.
struct Chunk {
  std::vector<RawColumn> columns;
  std::size_t rows = 0;
  std::size_t lines = 0;
  Text fault;  ///< About the record after `rows` and `lines`.
};

class TextSource final : public CellSource {
 public:
  TextSource(const Input& input, const ReadOptions& options)
      : size_(input.size), decoder_(open_bytes(input), options.encoding, options.hints.encoding) {
    const std::string_view head = read_head();
    // Excel's own way to name the separator.
    const bool declared = head.starts_with("sep=") && head.find_first_of("\r\n") == 5;
    separator_ = !options.separator.empty() ? separator_named(options.separator)
                 : declared                 ? separator_named(head.substr(4, 1))
                                            : detect_separator(head);
    describe(head, options, declared);
  }

  [[nodiscard]] const Description& description() const override { return description_; }
  [[nodiscard]] double progress() const override {
    return static_cast<double>(bytes_parsed_) / static_cast<double>(size_);
  }

  std::optional<std::size_t> read(const std::vector<Pick>& picks, bool keep_empty_rows,
                                  std::vector<RawColumn>& columns) override {
    const std::vector<std::size_t> ends = fill_block();
    if (ends.empty()) return std::nullopt;
    const std::uint64_t parsed = bytes_read_;
    std::vector<Chunk> chunks(ends.size());
    // The next block is read and hashed meanwhile.
    next_.assign(buffer_, ends.back());
    parallel_for(chunks.size() + 1, [&](std::size_t task) {
      if (task == 0) {
        read_block(next_);
        return;
      }
      const std::size_t begin = task == 1 ? 0 : ends[task - 2];
      const std::string_view text = std::string_view(buffer_).substr(begin, ends[task - 1] - begin);
      auto plain = parse_plain(text, picks);
      chunks[task - 1] = plain ? std::move(*plain) : parse(text, picks, keep_empty_rows);
    });
    const std::size_t rows_before = rows_;
    for (const Chunk& chunk : chunks) {
      rows_ += chunk.rows;
      lines_ += chunk.lines;
      if (!chunk.fault.empty()) refuse_next_row(chunk.fault);
    }
    parallel_for(picks.size(), [&](std::size_t pick) {
      for (const Chunk& chunk : chunks) columns[pick].append(chunk.columns[pick]);
    });
    bytes_parsed_ = parsed;
    std::swap(buffer_, next_);
    return rows_ - rows_before;
  }

  void skip_hash() override { hashing_ = false; }

  void report(ReadReport& report) override {
    report.detected.encoding = decoder_.encoding();
    report.detected.separator = name_of_separator(separator_);
    report.detected.decimal = std::string(1, decimal_);
    report.detected.header_row = description_.header.row;
    report.sha256 = hash_.finish();
    if (!decoder_.guessed()) return;
    report.notes.push_back(
        {.message =
             Text::tr(
                 "The text is not UTF-8, and is read as %1. If letters look wrong, name the encoding (--encoding).")
                 .with(decoder_.encoding()),
         .remedy = ReadNote::Remedy::Encoding});
  }

 private:
  ByteSource open_bytes(const Input& input) {
    ByteSource stored = [this, source = input.open()](std::string& bytes, std::size_t wanted) {
      const std::size_t before = bytes.size();
      const bool more = source(bytes, wanted);
      if (hashing_) hash_.add(std::string_view(bytes).substr(before));
      bytes_read_ += bytes.size() - before;
      return more;
    };
    return first_bytes(input.open(), 2) == "\x1F\x8B" ? gunzipped(std::move(stored), input.size) : stored;
  }

  /// The whole records at the start of the file.
  std::string_view read_head() {
    while (more_ && buffer_.size() < kMostRecordBytes &&
           (buffer_.size() < kHeadBytes ||
            std::ranges::count_if(buffer_, [](char c) { return c == '\n' || c == '\r'; }) < 40)) {
      more_ = decoder_.read(buffer_, std::max(kHeadBytes, buffer_.size()));
    }
    const std::string_view head = buffer_;
    if (head.substr(0, 4096).find('\0') != std::string_view::npos) {
      throw InputError(Text::tr("This is not a table of a known kind: it holds binary data."));
    }
    return more_ && head.find_first_of("\r\n") != std::string_view::npos ? head.substr(0, head.find_last_of("\r\n"))
                                                                         : head;
  }

  void describe(std::string_view head, const ReadOptions& options, bool declared) {
    Grid grid;
    std::vector<std::pair<std::size_t, std::size_t>> starts{{0, 0}};
    RecordScanner scanner(head, separator_);
    std::vector<std::string_view> fields;
    const std::size_t most = kHeadRecords + static_cast<std::size_t>(options.header_row.value_or(0));
    while (grid.size() < most && !scanner.at_end()) {
      if (scanner.next(fields) != RecordScanner::Fault::None) {
        if (grid.empty()) throw InputError(Text::tr("Line 1 has an unclosed quote."));
        break;
      }
      auto& row = grid.emplace_back();
      if (grid.size() > 1 || !declared) {
        for (const std::string_view field : fields) row.emplace_back(trimmed(field));
      }
      starts.emplace_back(scanner.position(), scanner.lines());
    }
    description_.header = find_header(grid, options);
    grid.erase(grid.begin(), grid.begin() + static_cast<std::ptrdiff_t>(description_.header.rows_before_data));
    inspect_first_rows(grid, options);
    auto [offset, lines] = starts[description_.header.rows_before_data];
    buffer_.erase(0, offset);
    lines_ = lines;
  }

  void inspect_first_rows(const Grid& rows, const ReadOptions& options) {
    const DecimalEvidence evidence = decimal_evidence(rows);
    // Outside comma-separated files, 12.500 is as likely to mean 12500. Such columns are kept as text for now, so that
    // a note can quote the ambiguous cell.
    const bool doubtful = !evidence.mark() && !evidence.ambiguous().empty() && separator_ != ',';
    const auto longer =
        std::ranges::count_if(rows, [&](const auto& row) { return row.size() > description_.header.names.size(); });
    trailing_separators_ = 2 * longer > std::ssize(rows);
    CellRules rules = CellRules::from(options);
    description_.decimal = evidence.mark();
    rules.file_decimal = description_.decimal;
    decimal_ = rules.decimal();
    description_.has_text.resize(description_.header.names.size());
    for (const auto& row : rows) {
      for (std::size_t i = 0; i < std::min(row.size(), description_.has_text.size()); ++i) {
        if (!row[i].empty() && !rules.is_marker(row[i]) &&
            (is_code(row[i]) || !parse_number(row[i], decimal_) || (doubtful && !parse_whole(row[i])))) {
          description_.has_text[i] = true;
        }
      }
    }
  }

  /// Wide tables get longer chunks, or each would hold only a few rows.
  [[nodiscard]] std::size_t chunk_bytes() const {
    return std::max(kChunkBytes, 1024 * description_.header.names.size());
  }

  void read_block(std::string& text) {
    if (more_) more_ = decoder_.read(text, std::max(kBlockBytes, 4 * chunk_bytes()));
  }

  /// Reads on until the buffer holds whole records, and says where its chunks end.
  std::vector<std::size_t> fill_block() {
    for (;; read_block(buffer_)) {
      std::vector<std::size_t> ends = record_boundaries(buffer_, separator_, chunk_bytes());
      if (!more_ && buffer_.size() > (ends.empty() ? 0 : ends.back())) ends.push_back(buffer_.size());
      if (!more_ || !ends.empty()) return ends;
      if (buffer_.size() > kMostRecordBytes) {
        refuse_next_row(
            Text::tr("it is longer than the limit of %1 bytes. It may have an unclosed quote.").with(kMostRecordBytes));
      }
    }
  }

  [[nodiscard]] Text fault_in(const std::vector<std::string_view>& fields, std::size_t bytes) const {
    const Header& header = description_.header;
    const std::size_t width = header.names.size();
    const auto from = [](const auto& range, std::size_t index) {
      return range.begin() + static_cast<std::ptrdiff_t>(index);
    };
    // A trailing separator on the header, or on most lines, is harmless. On a single line it means that the fields have
    // shifted.
    const bool fits = fields.size() >= width
                          ? (fields.size() == width || trailing_separators_) &&
                                std::all_of(from(fields, width), fields.end(), is_blank_field)
                          : header.row > 0 && std::find(from(header.unnamed, fields.size()), header.unnamed.end(),
                                                        false) == header.unnamed.end();
    if (!fits) {
      return Text::tr("it has %1 fields where %2 are expected. Look for a stray or missing separator or quote.")
          .with(fields.size(), width);
    }
    if (bytes > kMostFieldBytes &&
        std::ranges::any_of(fields, [](std::string_view field) { return field.size() > kMostFieldBytes; })) {
      return Text::tr("a field is longer than the limit of %1 bytes.").with(kMostFieldBytes);
    }
    return {};
  }

  /// Parses column by column, which is several times as fast as `parse`. Empty if any record is irregular or blank, and
  /// so needs `parse`.
  [[nodiscard]] std::optional<Chunk> parse_plain(std::string_view text, const std::vector<Pick>& picks) const {
    const std::size_t width = description_.header.names.size();
    const auto records = PlainRecords::split(text, separator_, width);
    if (!records || records->longest_line() > kMostFieldBytes) return std::nullopt;
    const std::size_t rows = records->rows();
    for (std::size_t row = 0; row < rows; ++row) {
      std::size_t blanks = 0;
      while (blanks < width && is_blank_field(records->field(row, blanks))) ++blanks;
      if (blanks == width) return std::nullopt;
    }
    Chunk chunk{.columns = std::vector<RawColumn>(picks.size()), .rows = rows, .lines = rows};
    for (RawColumn& column : chunk.columns) column.reserve(rows);

    std::array<std::string_view, kRowsAtOnce> buffer;
    for (std::size_t first = 0; first < rows; first += kRowsAtOnce) {
      const auto cells = std::span(buffer).first(std::min(kRowsAtOnce, rows - first));
      for (std::size_t i = 0; i < picks.size(); ++i) {
        records->fields(first, picks[i].column, cells);
        if (picks[i].as_words) {
          for (const std::string_view cell : cells) chunk.columns[i].add_text(cell);
        } else {
          add_numbers(cells, text, decimal_, chunk.columns[i]);
        }
      }
    }
    return chunk;
  }

  [[nodiscard]] Chunk parse(std::string_view text, const std::vector<Pick>& picks, bool keep_empty_rows) const {
    Chunk chunk{.columns = std::vector<RawColumn>(picks.size())};
    const std::size_t width = description_.header.names.size();
    RecordScanner scanner(text, separator_);
    std::vector<std::string_view> fields;
    for (; !scanner.at_end(); chunk.lines = scanner.lines()) {
      const std::size_t start = scanner.position();
      if (scanner.next(fields) != RecordScanner::Fault::None) {
        chunk.fault = Text::tr("it has an unclosed quote. Close it, or double a quote that belongs to the text.");
        return chunk;
      }
      if (std::ranges::all_of(fields, is_blank_field)) {
        if (!keep_empty_rows || (fields.size() == 1 && width > 1)) continue;
      } else if (fields.size() != width || scanner.position() - start > kMostFieldBytes) {
        chunk.fault = fault_in(fields, scanner.position() - start);
        if (!chunk.fault.empty()) return chunk;
      }
      fields.resize(width);
      for (std::size_t i = 0; i < picks.size(); ++i) {
        if (chunk.rows == 0) chunk.columns[i].reserve(text.size() / (scanner.position() + width) * 5 / 4);
        if (picks[i].as_words) {
          chunk.columns[i].add_text(fields[picks[i].column]);
        } else {
          add_cell(fields[picks[i].column], decimal_, chunk.columns[i]);
        }
      }
      ++chunk.rows;
    }
    return chunk;
  }

  [[noreturn]] void refuse_next_row(const Text& fault) const {
    throw InputError(Text::tr("Row %1 (line %2) cannot be read: %3").with(rows_ + 1, lines_ + 1, fault));
  }

  std::uint64_t size_;
  std::uint64_t bytes_read_ = 0;
  std::uint64_t bytes_parsed_ = 0;
  bool hashing_ = true;
  Sha256 hash_;
  Decoder decoder_;
  std::string buffer_;
  std::string next_;
  bool more_ = true;
  bool trailing_separators_ = false;
  char separator_ = ',';
  char decimal_ = '.';
  Description description_;
  std::size_t rows_ = 0;
  std::size_t lines_ = 0;
};

}  // namespace

std::unique_ptr<CellSource> open_text(const Input& input, const ReadOptions& options) {
  return std::make_unique<TextSource>(input, options);
}

}  // namespace scorewright
