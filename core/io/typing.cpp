#include "core/io/typing.h"

#include <algorithm>
#include <unordered_map>

#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/io/number_cells.h"

namespace scorewright {
namespace {

constexpr std::size_t kStraysNamed = 5;

/// A stray is a cell that does not parse as the column's type. Up to one cell in twenty may be one, or two cells in a
/// short column.
bool few_strays(std::size_t fitting, std::size_t strays) {
  return fitting > 0 && (19 * strays <= fitting || (strays <= 2 && 3 * strays <= fitting));
}

}  // namespace

CellRules CellRules::from(const ReadOptions& options) {
  CellRules rules{.chosen_order = date_order_of(options.date_format),
                  .likely_decimal = options.hints.decimal == "," ? ',' : '.',
                  .likely_order = date_order_of(options.hints.date_format).value_or(DateOrder::DayFirst),
                  .missing = options.missing,
                  .literal_markers = options.literal_markers};
  if (options.decimal == "," || options.decimal == "comma") {
    rules.chosen_decimal = ',';
  } else if (options.decimal == "." || options.decimal == "point") {
    rules.chosen_decimal = '.';
  } else if (!options.decimal.empty()) {
    throw UsageError(Text::tr("The decimal mark must be a point or a comma, not \"%1\".").with(options.decimal));
  }
  return rules;
}

bool CellRules::is_marker(std::string_view word) const {
  return (!literal_markers && is_missing_marker(word)) || contains(missing, word);
}

struct ColumnTyper::CellCounts {
  struct Word {
    std::string_view text;
    std::size_t count = 0;
  };
  std::size_t numbers = 0;
  std::vector<Word> words;  ///< Without the markers of missing values.
};

ColumnTyper::ColumnTyper(std::string name, std::optional<ColumnType> type, CellRules rules)
    : name_(std::move(name)),
      type_(type),
      rules_(std::move(rules)),
      decimal_(rules_.chosen_decimal),
      order_(rules_.chosen_order) {}

ColumnTyper::CellCounts ColumnTyper::count_cells(const RawColumn& raw, std::size_t first_row) const {
  CellCounts cell_counts;
  std::vector<std::size_t> counts(raw.words().size());
  cell_counts.numbers =
      static_cast<std::size_t>(std::ranges::count_if(raw.cells(), [](double cell) { return !is_missing(cell); }));
  for (const double cell : counts.empty() ? std::span<const double>() : raw.cells()) {
    if (const auto word = RawColumn::word_in(cell)) ++counts[*word];
  }
  for (LevelCode code = 0; code < counts.size(); ++code) {
    const std::string& word = raw.words()[code];
    if (counts[code] > 0 && (!is_utf8(word) || word.find('\0') != std::string::npos)) {
      const auto row = std::ranges::find(raw.cells(), code, RawColumn::word_in) - raw.cells().begin();
      throw InputError(
          Text::tr(
              "Row %1 of column \"%2\" is not valid text. The file is damaged, or in another encoding (--encoding).")
              .with(first_row + static_cast<std::size_t>(row) + 1, name_));
    }
    if (counts[code] > 0 && !rules_.is_marker(word) && !is_missing_among_numbers(word)) {
      cell_counts.words.push_back({.text = word, .count = counts[code]});
    }
  }
  return cell_counts;
}

void ColumnTyper::settle_decimal(const CellCounts& cell_counts) {
  if (decimal_) return;
  DecimalEvidence evidence;
  for (const auto& [text, count] : cell_counts.words) evidence.add(text, count);
  decimal_ = evidence.mark();
  if (decimal_ || evidence.ambiguous().empty()) return;
  decimal_ = rules_.decimal();
  // No warning is needed if the rest of the file shows that this mark is the decimal one.
  if (!rules_.file_decimal || evidence.ambiguous().find(*decimal_) == std::string::npos) {
    ambiguous_number_ = evidence.ambiguous();
  }
}

void ColumnTyper::settle_order(const CellCounts& cell_counts) {
  if (order_) return;
  std::size_t day_first = 0;
  std::size_t month_first = 0;
  std::string_view ambiguous;
  // Such as 20-01-15, which may well be 2020.
  const auto may_begin_with_year = [](const CellCounts::Word& word) {
    return word.text.size() == 8 && word.text[2] == '-' && word.text[5] == '-' &&
           parse_written_date(word.text, DateOrder::YearFirst);
  };
  if (!cell_counts.words.empty() && std::ranges::all_of(cell_counts.words, may_begin_with_year)) {
    const auto fits = [&](const CellCounts::Word& word) {
      return parse_written_date(word.text, rules_.likely_order).has_value();
    };
    order_ = std::ranges::all_of(cell_counts.words, fits) ? rules_.likely_order : DateOrder::YearFirst;
    ambiguous_date_ = cell_counts.words.front().text;
    return;
  }
  for (const auto& [text, count] : cell_counts.words) {
    const auto by_day = parse_written_date(text, DateOrder::DayFirst);
    const auto by_month = parse_written_date(text, DateOrder::MonthFirst);
    day_first += by_day && !by_month ? count : 0;
    month_first += by_month && !by_day ? count : 0;
    if (by_day && by_month && by_day != by_month && ambiguous.empty()) ambiguous = text;
  }
  if (day_first + month_first == 0 && ambiguous.empty()) return;
  order_ = month_first == day_first  ? rules_.likely_order
           : month_first > day_first ? DateOrder::MonthFirst
                                     : DateOrder::DayFirst;
  if (day_first + month_first == 0 || (day_first > 0 && month_first > 0)) ambiguous_date_ = ambiguous;
}

std::optional<double> ColumnTyper::value_of(std::string_view word, ColumnType type) const {
  const char decimal = decimal_.value_or(rules_.decimal());
  if (type == ColumnType::Number) return parse_written_number(word, decimal);
  if (const auto date = parse_written_date(word, order_.value_or(DateOrder::DayFirst))) return date;
  const auto number = parse_number(word, decimal);
  return number ? date_from_number(*number) : std::nullopt;
}

ColumnType ColumnTyper::detect(const CellCounts& cell_counts) {
  std::size_t numbers = cell_counts.numbers;
  std::size_t filled = cell_counts.numbers;
  std::size_t dates = 0;
  bool codes = false;
  bool only_digits = true;
  std::string_view other;
  for (const auto& [text, count] : cell_counts.words) {
    filled += count;
    if (value_of(text, ColumnType::Number)) {
      numbers += count;
      codes = codes || is_code(text);
      only_digits = only_digits && std::ranges::all_of(text, is_digit);
    } else {
      if (other.empty()) other = text;
      dates += value_of(text, ColumnType::Date) ? count : 0;
    }
  }
  if (codes && only_digits) return ColumnType::Category;
  if (filled == 0 || few_strays(numbers, filled - numbers)) return ColumnType::Number;
  // Numbers among dates are a spreadsheet's serials that lost their format.
  if (dates > numbers && few_strays(dates + numbers, filled - dates - numbers)) return ColumnType::Date;
  if (2 * numbers > filled && cell_counts.words.size() + cell_counts.numbers > 20) {
    mixed_ = Text::tr(
                 "Column \"%1\" is read as categories: it mixes numbers with text such as \"%2\" (%3 cells). If that "
                 "text means missing, say so (--missing).")
                 .with(name_, shortened(other, 40), filled - numbers);
  }
  return ColumnType::Category;
}

Column ColumnTyper::to_category(RawColumn raw) {
  padded_ += raw.padded();
  std::vector<std::string> levels = raw.words();
  std::unordered_map<double, LevelCode> of_number;
  std::vector<LevelCode> codes;
  codes.reserve(raw.size());
  for (const double cell : raw.cells()) {
    if (is_missing(cell)) {
      codes.push_back(RawColumn::word_in(cell).value_or(kMissingLevel));
      continue;
    }
    const auto [entry, added] = of_number.try_emplace(cell, static_cast<LevelCode>(levels.size()));
    if (added) levels.push_back(exact_text(cell));
    codes.push_back(entry->second);
  }
  raw = {};
  for (std::string& level : levels) {
    if (rules_.is_marker(level)) level.clear();
  }
  return Column::categories(name_, std::move(codes), std::move(levels));
}

void ColumnTyper::note_units(const CellCounts& cell_counts) {
  for (const CellCounts::Word& word : cell_counts.words) {
    if (value_of(word.text, ColumnType::Number).value_or(0) != 0) {
      cell_of_unit_.try_emplace(unit_of(word.text), word.text);
    }
  }
}

void ColumnTyper::add_stray(std::size_t row, std::string_view text) {
  if (++strays_ <= kStraysNamed) {
    first_strays_.push_back(Text::tr("\"%1\" in row %2").with(shortened(text, 30), row + 1));
  }
}

Column ColumnTyper::to_numbers(RawColumn raw, ColumnType type, std::size_t first_row) {
  std::vector<std::optional<double>> of_word;
  of_word.reserve(raw.words().size());
  for (const std::string& word : raw.words()) {
    of_word.push_back(rules_.is_marker(word) || is_missing_among_numbers(word) ? kMissing : value_of(word, type));
  }
  std::vector<double> markers;
  markers.reserve(rules_.missing.size());
  for (const std::string& marker : rules_.missing) {
    markers.push_back(value_of(marker, ColumnType::Number).value_or(kMissing));
  }
  std::vector<double> values = raw.take_cells();
  const bool as_read = of_word.empty() && markers.empty() && type == ColumnType::Number;
  for (std::size_t row = 0; !as_read && row < values.size(); ++row) {
    double& cell = values[row];
    if (const auto word = RawColumn::word_in(cell)) {
      if (!of_word[*word]) add_stray(first_row + row, raw.words()[*word]);
      cell = of_word[*word].value_or(kMissing);
      if (type == ColumnType::Number && contains(markers, cell)) cell = kMissing;
    } else if (contains(markers, cell)) {
      cell = kMissing;
    } else if (type == ColumnType::Date && !is_missing(cell)) {
      const auto date = date_from_number(cell);
      if (!date) add_stray(first_row + row, exact_text(cell));
      cell = date.value_or(kMissing);
    }
  }
  return Column::numbers(name_, std::move(values), type);
}

std::optional<Column> ColumnTyper::convert(RawColumn raw, std::size_t first_row) {
  const CellCounts cell_counts = count_cells(raw, first_row);
  if (type_ != ColumnType::Category) {
    // Numbers already parsed with the file's decimal mark fix that mark for the column, since a stream cannot be read
    // again.
    if (raw.spelling_lost() && !decimal_) decimal_ = rules_.decimal();
    if (raw.spelling_lost() && decimal_ != rules_.decimal()) {
      throw InputError(
          Text::tr("Column \"%1\" mixes decimal points and commas. Give the decimal mark (--decimal).").with(name_));
    }
    settle_decimal(cell_counts);
    if (type_ != ColumnType::Number) settle_order(cell_counts);
  }
  const ColumnType type = type_ ? *type_ : detect(cell_counts);
  if (type == ColumnType::Category && raw.spelling_lost()) return std::nullopt;
  type_ = type;
  if (type == ColumnType::Number) note_units(cell_counts);
  return type == ColumnType::Category ? to_category(std::move(raw)) : to_numbers(std::move(raw), type, first_row);
}

std::vector<ReadNote> ColumnTyper::notes() const {
  using enum ReadNote::Remedy;
  std::vector<ReadNote> notes;
  if (type_ == ColumnType::Number && !ambiguous_number_.empty()) {
    notes.push_back({.message = Text::tr("Column \"%1\" is ambiguous: \"%2\" is read as %3. If that is wrong, give the "
                                         "decimal mark (--decimal).")
                                    .with(name_, ambiguous_number_,
                                          value_of(ambiguous_number_, ColumnType::Number).value_or(kMissing)),
                     .remedy = Decimal});
  }
  if (type_ == ColumnType::Date && !ambiguous_date_.empty()) {
    const double day = value_of(ambiguous_date_, ColumnType::Date).value_or(kMissing);
    notes.push_back({.message = Text::tr("Column \"%1\" is ambiguous: \"%2\" is read as %3. If that is wrong, give the "
                                         "date format (--date-format).")
                                    .with(name_, ambiguous_date_, Text::number(day, kDate)),
                     .remedy = DateFormat});
  }
  // A number with no unit is harmless among currency amounts, but among percentages it is a hundred times too large.
  if (cell_of_unit_.size() - (cell_of_unit_.contains("") && !cell_of_unit_.contains("%") ? 1 : 0) > 1) {
    notes.push_back(
        {.message = Text::tr("Column \"%1\" mixes units, as in \"%2\" and \"%3\". Currencies are not converted, and a "
                             "percentage is divided by 100.")
                        .with(name_, std::next(cell_of_unit_.rbegin())->second, cell_of_unit_.rbegin()->second)});
  }
  if (!mixed_.empty()) notes.push_back({.message = mixed_, .remedy = Type});
  if (strays_ > 0) {
    Text named = Text::list(first_strays_);
    if (strays_ > kStraysNamed) named = Text::tr("%1 and %2 more").with(named, strays_ - kStraysNamed);
    const Text problem =
        type_ == ColumnType::Date
            ? Text::tr("Column \"%1\" holds dates. Cells that are no date are read as missing: %2.")
            : Text::tr("Column \"%1\" holds numbers. Cells that are no number are read as missing: %2.");
    notes.push_back({.message = problem.with(name_, named), .remedy = Type});
  }
  return notes;
}

}  // namespace scorewright
