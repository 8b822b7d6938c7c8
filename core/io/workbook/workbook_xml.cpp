#include "core/io/workbook/workbook_xml.h"

#include <charconv>
#include <deque>
#include <map>
#include <utility>

#include <unicode/unistr.h>

#include "core/base/dates.h"
#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/io/limits.h"
#include "core/io/workbook/xml_stream.h"

namespace scorewright {
namespace {

constexpr std::size_t kSheetColumns = 16'384;
constexpr std::size_t kSheetRows = 1'048'576;

std::optional<std::size_t> whole_number(std::string_view text, int base = 10) {
  std::size_t value = 0;
  const char* const begin = std::to_address(text.begin());
  const auto [end, error] = std::from_chars(begin, begin + text.size(), value, base);
  return error == std::errc() && end == begin + text.size() ? std::optional(value) : std::nullopt;
}

[[noreturn]] void refuse_cell(std::size_t row) {
  throw InputError(Text::tr("The workbook is damaged: row %1 has an impossible cell.").with(row));
}

/// Control characters are written as _x000D_.
void append_unescaped(std::string_view text, std::string& to) {
  for (std::size_t i = 0; i < text.size(); ++i) {
    const bool escape = text[i] == '_' && i + 6 < text.size() && text[i + 1] == 'x' && text[i + 6] == '_';
    if (const auto code = escape ? whole_number(text.substr(i + 2, 4), 16) : std::nullopt) {
      icu::UnicodeString(static_cast<UChar32>(*code)).toUTF8String(to);
      i += 6;
    } else {
      to += text[i];
    }
  }
  if (to.size() > kMostFieldBytes) {
    throw InputError(Text::tr("A cell is longer than the limit of %1 bytes.").with(kMostFieldBytes));
  }
}

/// What a cell's number format says about its meaning.
struct CellStyle {
  bool date = false;
  std::size_t code_digits = 0;  ///< A format of only zeros pads a code, such as 007.
};

CellStyle style_of_pattern(std::string_view pattern) {
  if (pattern.size() > 1 && pattern.size() < 20 && pattern.find_first_not_of('0') == std::string_view::npos) {
    return {.code_digits = pattern.size()};
  }
  std::string letters;
  for (std::size_t i = 0; i < pattern.size(); ++i) {
    if (pattern[i] == '"' || pattern[i] == '[') {
      i = std::min(pattern.find(pattern[i] == '"' ? '"' : ']', i + 1), pattern.size());
    } else if (pattern[i] == '\\' || pattern[i] == '_' || pattern[i] == '*') {
      ++i;
    } else {
      letters += pattern[i];
    }
  }
  return {.date = letters.find_first_of("dDyY") != std::string::npos || letters.find("mmm") != std::string::npos};
}

struct Workbook {
  std::vector<SheetEntry> sheets;
  std::vector<Input> sheet_parts;
  std::vector<std::string> strings;
  std::vector<CellStyle> styles;
  bool from_1904 = false;
};

void parse_part(const std::optional<Input>& part, XmlStream::Handlers handlers) {
  if (part) XmlStream(part->open(), std::move(handlers)).parse_all();
}

void read_sheet_list(const WorkbookParts& parts, Workbook& book) {
  if (!parts("xl/workbook.xml")) {
    throw InputError(Text::tr("This zip file is not an .xlsx workbook. Unpack it, or save the workbook as .xlsx."));
  }
  std::map<std::string, std::string, std::less<>> targets;
  parse_part(parts("xl/_rels/workbook.xml.rels"), {.on_start = [&](std::string_view, const XmlAttributes& attributes) {
               const std::string target(attributes["Target"]);
               if (attributes["Type"].ends_with("/worksheet")) {
                 targets.emplace(attributes["Id"], target.starts_with('/') ? target.substr(1) : "xl/" + target);
               }
             }});
  parse_part(
      parts("xl/workbook.xml"), {.on_start = [&](std::string_view element, const XmlAttributes& attributes) {
        if (element == "workbookPr") {
          book.from_1904 = book.from_1904 || attributes["date1904"] == "1" || attributes["date1904"] == "true";
        }
        const auto target = element == "sheet" ? targets.find(attributes["id"]) : targets.end();
        if (target == targets.end()) return;
        const auto part = parts(target->second);
        if (!part) {
          throw InputError(Text::tr("The workbook is damaged: the sheet \"%1\" is absent.").with(attributes["name"]));
        }
        book.sheets.push_back(
            {.name = std::string(attributes["name"]), .size = attributes["state"].ends_with("idden") ? 0 : part->size});
        book.sheet_parts.push_back(*part);
      }});
}

void read_strings(const WorkbookParts& parts, Workbook& book) {
  bool phonetic = false;
  const auto on_start = [&](std::string_view element, const XmlAttributes&) {
    if (element == "si") book.strings.emplace_back();
    phonetic = phonetic || element == "rPh";
  };
  const auto on_end = [&](std::string_view element, std::string_view text) {
    if (element == "t" && !phonetic && !book.strings.empty()) append_unescaped(text, book.strings.back());
    phonetic = phonetic && element != "rPh";
  };
  parse_part(parts("xl/sharedStrings.xml"), {.on_start = on_start, .on_end = on_end});
}

void read_styles(const WorkbookParts& parts, Workbook& book) {
  std::map<std::size_t, CellStyle> formats;
  for (const auto& [first, last] : {std::pair(14U, 17U), {22U, 22U}, {27U, 31U}, {34U, 36U}, {50U, 58U}}) {
    for (std::size_t id = first; id <= last; ++id) formats[id].date = true;
  }
  bool in_cell_styles = false;
  const auto on_start = [&](std::string_view element, const XmlAttributes& attributes) {
    const std::size_t id = whole_number(attributes["numFmtId"]).value_or(0);
    if (element == "numFmt") formats[id] = style_of_pattern(attributes["formatCode"]);
    if (element == "xf" && in_cell_styles) book.styles.push_back(formats[id]);
    in_cell_styles = in_cell_styles || element == "cellXfs";
  };
  parse_part(parts("xl/styles.xml"), {.on_start = on_start, .on_end = [&](std::string_view element, std::string_view) {
                                        in_cell_styles = in_cell_styles && element != "cellXfs";
                                      }});
}

class RowParser {
 public:
  RowParser(Workbook book, const Input& part)
      : book_(std::move(book)),
        size_(part.size),
        stream_(
            [this, source = part.open()](std::string& bytes, std::size_t wanted) {
              bytes_read_ += wanted;
              return source(bytes, wanted);
            },
            {.on_start = std::bind_front(&RowParser::start, this), .on_end = std::bind_front(&RowParser::end, this)}) {}

  bool next(SheetRow& row) {
    while (ready_.empty() && stream_.advance()) {
    }
    if (ready_.empty()) return false;
    // A sheet leaves its empty rows out.
    if (++given_ < ready_.front().number) return true;
    for (auto& [column, cell] : ready_.front().cells) {
      row.resize(std::max(row.size(), column + 1));
      row[column] = std::move(cell);
    }
    ready_.pop_front();
    return true;
  }

  [[nodiscard]] double progress() const {
    return std::fmin(static_cast<double>(bytes_read_) / static_cast<double>(size_), 1);
  }

 private:
  struct Row {
    std::size_t number = 0;
    std::vector<std::pair<std::size_t, SheetCell>> cells;
  };

  void start(std::string_view element, const XmlAttributes& attributes) {
    if (element == "c") {
      std::size_t column = 0;
      for (const char c : attributes["r"].substr(0, 4)) {
        column = c >= 'A' && c <= 'Z' ? 26 * column + static_cast<std::size_t>(c - 'A' + 1) : column;
      }
      if (column > 0 && column <= column_) refuse_cell(row_.number);
      column_ = column > 0 ? column : column_ + 1;
      if (column_ > kSheetColumns) refuse_cell(row_.number);
      type_ = attributes["t"];
      const std::size_t style = whole_number(attributes["s"]).value_or(0);
      style_ = style < book_.styles.size() ? book_.styles[style] : CellStyle();
      value_.clear();
    } else if (element == "row") {
      const std::size_t number = whole_number(attributes["r"]).value_or(row_.number + 1);
      if (number <= row_.number || number > kSheetRows) refuse_cell(number);
      row_ = {.number = number};
      column_ = 0;
    }
    phonetic_ = phonetic_ || element == "rPh";
  }

  void end(std::string_view element, std::string_view text) {
    if (element == "v" || (element == "t" && !phonetic_)) {
      append_unescaped(text, value_);
    } else if (element == "c" && !value_.empty() && column_ > 0) {
      row_.cells.emplace_back(column_ - 1, cell());
    } else if (element == "row" && !row_.cells.empty()) {
      ready_.push_back(std::exchange(row_, {.number = row_.number}));
    }
    phonetic_ = phonetic_ && element != "rPh";
  }

  [[nodiscard]] SheetCell cell() const {
    if (type_ == "s") {
      const std::size_t index = whole_number(value_).value_or(SIZE_MAX);
      if (index >= book_.strings.size()) refuse_cell(row_.number);
      return {.text = book_.strings[index]};
    }
    if (type_ == "b") return {.text = value_ == "0" ? "FALSE" : "TRUE"};
    const auto number = type_.empty() || type_ == "n" ? parse_number(trimmed(value_)) : std::nullopt;
    if (!number) return {.text = value_};
    if (style_.date && *number >= 0 && *number < 2.9e6) {
      // Excel counts 29 February 1900, which did not exist, as serial 60, so earlier serials are off by one day.
      const double serial_of_1970 = book_.from_1904 ? 24'107 : *number < 60 ? 25'568 : 25'569;
      return {.text = iso_date(std::floor(*number) - serial_of_1970)};
    }
    const std::string digits = style_.code_digits > 0 ? exact_text(*number) : "";
    if (digits.size() >= style_.code_digits || !whole_number(digits)) return {.number = *number};
    return {.text = std::string(style_.code_digits - digits.size(), '0') + digits};
  }

  Workbook book_;
  std::uint64_t size_;
  std::uint64_t bytes_read_ = 0;
  XmlStream stream_;
  std::deque<Row> ready_;
  std::size_t given_ = 0;
  Row row_;
  std::size_t column_ = 0;
  std::string type_;
  CellStyle style_;
  std::string value_;
  bool phonetic_ = false;
};

}  // namespace

Sheet open_workbook(const WorkbookParts& parts, const std::string& wanted_sheet) {
  Workbook book;
  read_sheet_list(parts, book);
  Sheet sheet{.sheets = book.sheets, .chosen = choose_sheet(book.sheets, wanted_sheet)};
  read_strings(parts, book);
  read_styles(parts, book);
  const Input part = book.sheet_parts[sheet.chosen];
  const auto parser = std::make_shared<RowParser>(std::move(book), part);
  sheet.next_row = [parser](SheetRow& row) { return parser->next(row); };
  sheet.progress = [parser] { return parser->progress(); };
  return sheet;
}

}  // namespace scorewright
