#include "core/io/text/records.h"

#include <algorithm>
#include <map>

#include "core/base/error.h"

namespace scorewright {
namespace {

constexpr std::size_t kNone = std::string_view::npos;

/// In order of preference: the rarer a character is in ordinary text, the more likely it is the separator when every
/// line has it equally often.
constexpr std::array<std::pair<char, std::string_view>, 5> kSeparators{
    {{'\t', "tab"}, {';', "semicolon"}, {'|', "pipe"}, {',', "comma"}, {' ', "space"}}};

bool is_line_break(char c) { return c == '\n' || c == '\r'; }

std::size_t closing_quote(std::string_view text, std::size_t opening) {
  std::size_t quote = text.find('"', opening + 1);
  while (quote != kNone && quote + 1 < text.size() && text[quote + 1] == '"') quote = text.find('"', quote + 2);
  return quote;
}

bool opens_field(std::string_view text, std::size_t quote, char separator) {
  while (quote > 0 && text[quote - 1] == ' ' && separator != ' ') --quote;
  return quote == 0 || text[quote - 1] == separator || is_line_break(text[quote - 1]);
}

std::size_t after_line_break(std::string_view text, std::size_t at) {
  return at + (text.substr(at, 2) == "\r\n" ? 2 : 1);
}

}  // namespace

RecordScanner::RecordScanner(std::string_view text, char separator) : text_(text), separator_(separator) {
  for (const char c : {separator, '\n', '\r'}) ends_field_.at(static_cast<unsigned char>(c)) = true;
}

std::size_t RecordScanner::field_end(std::size_t from) const {
  while (from < text_.size() && !ends_field_[static_cast<unsigned char>(text_[from])]) ++from;
  return from;
}

bool RecordScanner::read_quoted(std::size_t quote, std::string_view& field) {
  const std::size_t closing = closing_quote(text_, quote);
  if (closing == kNone) return false;
  field = text_.substr(quote + 1, closing - quote - 1);
  position_ = field_end(closing + 1);
  if (text_.substr(closing + 1, position_ - closing - 1).find_first_not_of(' ') != kNone) {
    // Text after the closing quote, as in "Big" Bank, makes the quotes ordinary characters. But if they enclose a line
    // break, the second quote opens another field and the first was never closed.
    if (std::ranges::any_of(field, is_line_break)) return false;
    field = text_.substr(quote, position_ - quote);
    return true;
  }
  lines_ += static_cast<std::size_t>(std::ranges::count(field, '\n'));
  if (field.find('"') != kNone) {
    std::vector<char>& plain = unescaped_.emplace_back();
    for (std::size_t i = 0; i < field.size(); i += field[i] == '"' ? 2 : 1) plain.push_back(field[i]);
    field = {plain.data(), plain.size()};
  }
  return true;
}

RecordScanner::Fault RecordScanner::next(std::vector<std::string_view>& fields) {
  fields.clear();
  unescaped_.clear();
  while (true) {
    std::size_t start = position_;
    while (start < text_.size() && text_[start] == ' ') ++start;
    if (separator_ == ' ') position_ = start;
    std::string_view field;
    if (start < text_.size() && text_[start] == '"') {
      if (!read_quoted(start, field)) return Fault::UnclosedQuote;
      fields.push_back(field);
    } else {
      const std::size_t end = field_end(start);
      if (separator_ != ' ' || end > start || fields.empty()) {
        fields.emplace_back(std::to_address(text_.begin()) + position_, end - position_);
      }
      position_ = end;
    }
    if (at_end()) return Fault::None;
    if (text_[position_] != separator_) break;
    ++position_;
  }
  position_ = after_line_break(text_, position_);
  ++lines_;
  return Fault::None;
}

std::vector<std::size_t> record_boundaries(std::string_view text, char separator, std::size_t step) {
  // A last CR may be half of a CRLF.
  if (text.ends_with('\r')) text.remove_suffix(1);
  std::vector<std::size_t> boundaries;
  std::size_t last = 0;
  // Each pass takes one stretch of text outside quotes.
  for (std::size_t from = 0; from < text.size();) {
    std::size_t quote = text.find('"', from);
    while (quote != kNone && !opens_field(text, quote, separator)) quote = text.find('"', quote + 1);
    const std::string_view upto = text.substr(0, quote);
    const std::size_t final_break = upto.substr(from).find_last_of("\r\n");
    if (final_break != kNone) {
      last = from + final_break + 1;
      for (std::size_t wanted = std::max(from, (boundaries.empty() ? 0 : boundaries.back()) + step); wanted < last;
           wanted = boundaries.back() + step) {
        boundaries.push_back(after_line_break(text, upto.find_first_of("\r\n", wanted)));
      }
    }
    const std::size_t closing = quote == kNone ? kNone : closing_quote(text, quote);
    from = closing == kNone ? text.size() : closing + 1;
  }
  if (last > (boundaries.empty() ? 0 : boundaries.back())) boundaries.push_back(last);
  return boundaries;
}

char detect_separator(std::string_view text) {
  char best = ',';
  double best_evenness = 0;
  for (const auto& [separator, name] : kSeparators) {
    RecordScanner scanner(text, separator);
    std::map<std::size_t, double> records_of_width;
    double records = 0;
    bool begins_with_one_field = false;
    std::vector<std::string_view> fields;
    while (records < 200 && !scanner.at_end() && scanner.next(fields) == RecordScanner::Fault::None) {
      if (fields.size() == 1 && fields[0].empty()) continue;
      ++records_of_width[fields.size()];
      begins_with_one_field = begins_with_one_field || (records == 0 && fields.size() == 1);
      ++records;
    }
    records_of_width.erase(1);
    if (records_of_width.empty()) continue;
    const double evenness =
        std::ranges::max_element(records_of_width, {}, [](const auto& entry) { return entry.second; })->second /
        records;
    const bool plausible =
        separator == ' ' ? evenness > 0.9 && best_evenness < 0.5 && !begins_with_one_field : evenness >= 0.25;
    if (plausible && evenness > best_evenness) {
      best = separator;
      best_evenness = evenness;
    }
  }
  return best;
}

char separator_named(std::string_view name) {
  if (name == "\\t") return '\t';
  for (const auto& [separator, known] : kSeparators) {
    if (name == known) return separator;
  }
  if (name.size() == 1 && name != "\"" && !is_line_break(name[0])) return name[0];
  throw UsageError(
      Text::tr("The separator must be one character, or tab, space, comma, semicolon or pipe, not \"%1\".").with(name));
}

std::string name_of_separator(char separator) {
  const auto* const known = std::ranges::find(kSeparators, separator, [](const auto& entry) { return entry.first; });
  return known == kSeparators.end() ? std::string(1, separator) : std::string(known->second);
}

}  // namespace scorewright
