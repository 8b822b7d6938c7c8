#include <array>
#include <map>
#include <utility>

#include <fmt/format.h>
#include <readstat.h>

#include "core/base/dates.h"
#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/io/cell_source.h"
#include "core/io/limits.h"

// Files of SAS, SPSS and Stata, through ReadStat.
namespace scorewright {
namespace {

/// How a file's numbers stand for dates: so many units to the day or the month, from a first day.
struct Calendar {
  double units_per_day = 1;
  int months_per_unit = 0;
  double epoch = 0;  ///< In days since 1970.

  [[nodiscard]] std::optional<double> day_of(double value) const {
    const double day = std::floor(value / units_per_day);
    if (!(std::abs(day) < 3e6)) return std::nullopt;
    if (months_per_unit == 0) return days_from_civil(civil_from_days(day + epoch));
    const int months = 12 * 1960 + months_per_unit * static_cast<int>(day);
    return days_from_civil({.year = months / 12, .month = months % 12 + 1, .day = 1});
  }
};

std::optional<Calendar> calendar_of(StatisticalFormat format, const std::string& pattern) {
  constexpr double k1960 = -3653;
  constexpr double k1582 = -141'428;
  const std::string name = folded(pattern);
  const auto begins = [&](std::initializer_list<std::string_view> prefixes) {
    return std::ranges::any_of(prefixes, [&](std::string_view prefix) { return name.starts_with(prefix); });
  };
  if (format == StatisticalFormat::Stata) {
    if (begins({"%td", "%d", "%-td"})) return Calendar{.epoch = k1960};
    if (begins({"%tc", "%-tc"})) return Calendar{.units_per_day = 86'400'000, .epoch = k1960};
    if (begins({"%tm", "%tq"})) return Calendar{.months_per_unit = begins({"%tm"}) ? 1 : 3};
  } else if (format == StatisticalFormat::Spss) {
    if (begins({"date", "adate", "edate", "sdate", "jdate", "moyr", "qyr", "wkyr", "ymdhms"})) {
      return Calendar{.units_per_day = 86'400, .epoch = k1582};
    }
  } else if (begins({"datetime", "dateampm", "dtdate", "e8601dt", "b8601dt", "is8601dt", "nldatm"})) {
    return Calendar{.units_per_day = 86'400, .epoch = k1960};
  } else if (begins({"date", "ddmmyy", "mmddyy", "yymm", "mmyy", "monyy", "yymon", "yyq", "weekdat", "worddat",
                     "e8601da", "b8601da", "is8601da", "nldate", "eurdfd", "julian"})) {
    return Calendar{.epoch = k1960};
  }
  return std::nullopt;
}

std::string text_of(const char* text) { return text == nullptr ? "" : text; }

bool is_text(readstat_value_t value) { return readstat_value_type_class(value) == READSTAT_TYPE_CLASS_STRING; }

double number_of(readstat_value_t value) {
  // A four-byte 0.1 was typed as 0.1, and not as 0.10000000149.
  if (readstat_value_type(value) == READSTAT_TYPE_FLOAT) {
    return parse_number(fmt::format("{}", readstat_float_value(value))).value_or(kMissing);
  }
  const double number = readstat_double_value(value);
  return std::isfinite(number) ? number + 0.0 : kMissing;
}

class StatisticalSource final : public CellSource {
 public:
  StatisticalSource(Input input, StatisticalFormat format, const ReadOptions& options, const Job& job)
      : input_(std::move(input)), format_(format), job_(&job) {
    parse(options.encoding);
    std::vector<std::string> names;
    for (Variable& variable : variables_) {
      variable.cells.resize(rows_);
      names.push_back(variable.name);
      description_.labels.push_back(variable.label);
      description_.types.emplace_back(variable.calendar                         ? ColumnType::Date
                                      : variable.text || all_labelled(variable) ? ColumnType::Category
                                                                                : ColumnType::Number);
    }
    if (names.empty()) throw InputError(Text::tr("The file is empty."));
    name_columns(names, description_.header);
  }

  [[nodiscard]] const Description& description() const override { return description_; }
  [[nodiscard]] double progress() const override { return 1; }
  void report(ReadReport& report) override { report.sha256 = sha256_of(input_); }

  std::optional<std::size_t> read(const std::vector<Pick>& picks, bool /*keep_empty_rows*/,
                                  std::vector<RawColumn>& columns) override {
    if (std::exchange(given_, true)) return std::nullopt;
    for (std::size_t i = 0; i < picks.size(); ++i) {
      Variable& variable = variables_[picks[i].column];
      const auto& labels = label_sets_[variable.label_set];
      if (picks[i].as_words && !labels.empty()) {
        columns[i] = labelled(variable.cells, labels);
      } else if (std::ranges::count(picks, picks[i].column, &Pick::column) > 1) {
        columns[i] = variable.cells;
      } else {
        columns[i] = std::move(variable.cells);
      }
    }
    return rows_;
  }

 private:
  using Labels = std::map<std::string, std::string>;
  struct Variable {
    std::string name;
    std::string label;
    std::string label_set;
    bool text = false;
    std::optional<Calendar> calendar;
    RawColumn cells;
  };

  /// An exception must not pass through ReadStat's C frames, so it is stored here and rethrown after ReadStat returns.
  template <class Work>
  static int guarded(void* self, Work work) {
    auto& source = *static_cast<StatisticalSource*>(self);
    try {
      work(source);
      return READSTAT_HANDLER_OK;
    } catch (...) {
      source.failure_ = std::current_exception();
      return READSTAT_HANDLER_ABORT;
    }
  }

  void parse(const std::string& encoding) {
    const std::unique_ptr<readstat_parser_t, void (*)(readstat_parser_t*)> parser(readstat_parser_init(),
                                                                                  readstat_parser_free);
    if (!encoding.empty()) readstat_set_file_character_encoding(parser.get(), encoding.c_str());
    readstat_set_variable_handler(
        parser.get(), [](int, readstat_variable_t* variable, const char* label_set, void* self) {
          return guarded(self, [&](StatisticalSource& source) { source.add_variable(variable, text_of(label_set)); });
        });
    readstat_set_value_handler(parser.get(),
                               [](int row, readstat_variable_t* variable, readstat_value_t value, void* self) {
                                 return guarded(self, [&](StatisticalSource& source) {
                                   source.add_value(static_cast<std::size_t>(row), variable, value);
                                 });
                               });
    readstat_set_value_label_handler(
        parser.get(), [](const char* set, readstat_value_t value, const char* label, void* self) {
          return guarded(self, [&](StatisticalSource& source) {
            source.label_sets_[text_of(set)][is_text(value) ? text_of(readstat_string_value(value))
                                                            : exact_text(number_of(value))] = text_of(label);
          });
        });
    readstat_set_progress_handler(parser.get(), [](double fraction, void* self) {
      return guarded(self, [&](StatisticalSource& source) { source.show_progress(fraction); });
    });
    const std::array parsers{readstat_parse_sas7bdat, readstat_parse_xport, readstat_parse_sav, readstat_parse_dta};
    const readstat_error_t status =
        parsers.at(static_cast<std::size_t>(format_))(parser.get(), path_on_disk(input_)->c_str(), this);
    if (failure_) std::rethrow_exception(failure_);
    if (status != READSTAT_OK) {
      throw InputError(Text::tr("The file is damaged, or of a version that cannot be read: %1.")
                           .with(readstat_error_message(status)));
    }
  }

  void show_progress(double fraction) {
    if (fraction < shown_ + 0.01) return;
    shown_ = fraction;
    job_->report(Text::tr("Reading the data"), fraction);
  }

  void add_variable(readstat_variable_t* variable, const std::string& label_set) {
    if (variables_.size() == kMostColumns) {
      throw InputError(Text::tr("There are more columns than the limit of %1.").with(kMostColumns));
    }
    const bool text = readstat_variable_get_type_class(variable) == READSTAT_TYPE_CLASS_STRING;
    const std::string label = text_of(readstat_variable_get_label(variable));
    variables_.push_back(
        {.name = std::string(trimmed(text_of(readstat_variable_get_name(variable)))),
         .label = is_utf8(label) ? label : "",
         .label_set = label_set,
         .text = text,
         .calendar = text ? std::nullopt : calendar_of(format_, text_of(readstat_variable_get_format(variable)))});
  }

  void add_value(std::size_t row, readstat_variable_t* variable, readstat_value_t value) {
    Variable& own = variables_.at(static_cast<std::size_t>(readstat_variable_get_index_after_skipping(variable)));
    rows_ = std::max(rows_, row + 1);
    // Compression lets a small file claim any number of cells.
    if (++cells_ > most_unpacked_bytes(input_.size)) refuse_unpacking(most_unpacked_bytes(input_.size));
    if (readstat_value_is_missing(value, variable) != 0) {
      own.cells.add_empty();
    } else if (is_text(value)) {
      own.cells.add_text(text_of(readstat_string_value(value)));
    } else if (own.calendar && !is_missing(number_of(value))) {
      const auto day = own.calendar->day_of(number_of(value));
      own.cells.add_text(day ? iso_date(*day) : exact_text(number_of(value)) + '?');
    } else {
      own.cells.add_number(number_of(value));
    }
  }

  /// A number with a label for only some values, such as an age with 99 for "unknown", stays a number.
  bool all_labelled(const Variable& variable) {
    const Labels& labels = label_sets_[variable.label_set];
    return !labels.empty() && std::ranges::all_of(variable.cells.cells(), [&](double cell) {
      return is_missing(cell) || labels.contains(exact_text(cell));
    });
  }

  static RawColumn labelled(const RawColumn& codes, const Labels& labels) {
    RawColumn column;
    for (const double cell : codes.cells()) {
      const auto word = RawColumn::word_in(cell);
      const std::string code = word ? codes.words()[*word] : is_missing(cell) ? "" : exact_text(cell);
      const auto label = labels.find(code);
      column.add_text(code.empty() || label == labels.end() || trimmed(label->second).empty() ? code : label->second);
    }
    return column;
  }

  Input input_;
  StatisticalFormat format_;
  const Job* job_;
  std::vector<Variable> variables_;
  std::map<std::string, Labels> label_sets_;
  std::size_t rows_ = 0;
  std::uint64_t cells_ = 0;
  double shown_ = 0;
  std::exception_ptr failure_;
  Description description_;
  bool given_ = false;
};

}  // namespace

std::unique_ptr<CellSource> open_statistical(const Input& input, StatisticalFormat format, const ReadOptions& options,
                                             const Job& job) {
  return std::make_unique<StatisticalSource>(input, format, options, job);
}

}  // namespace scorewright
