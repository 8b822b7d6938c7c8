#include "core/io/json.h"

#include <algorithm>

#include "core/base/error.h"
#include "core/io/limits.h"

namespace scorewright {
namespace {

constexpr std::size_t kLineWidth = 120;

std::string scalar_text(const Json& value) {
  if (!value.is_number()) return value.dump(-1, ' ', false, Json::error_handler_t::replace);
  const auto number = value.get<double>();
  return std::isfinite(number) ? exact_text(number) : "null";
}

/// Gives up, and returns false, once the text is longer than `most`.
bool write_on_one_line(const Json& value, std::size_t most, std::string& text) {
  if (!value.is_structured()) {
    text += scalar_text(value);
    return text.size() <= most;
  }
  text += value.is_object() ? '{' : '[';
  for (auto item = value.begin(); item != value.end(); ++item) {
    if (item != value.begin()) text += ", ";
    if (value.is_object()) text += scalar_text(item.key()) + ": ";
    if (!write_on_one_line(*item, most, text)) return false;
  }
  text += value.is_object() ? '}' : ']';
  return true;
}

void write(const Json& value, std::size_t indent, std::string& text) {
  const std::size_t start = text.size();
  const bool flat = std::none_of(value.begin(), value.end(), [](const Json& item) { return item.is_structured(); });
  if (write_on_one_line(value, flat || !value.is_structured() ? SIZE_MAX : start + kLineWidth, text)) return;
  text.resize(start);
  text += value.is_object() ? '{' : '[';
  for (auto item = value.begin(); item != value.end(); ++item) {
    text.append(item == value.begin() ? "\n" : ",\n").append(indent + 2, ' ');
    if (value.is_object()) text += scalar_text(item.key()) + ": ";
    write(*item, indent + 2, text);
  }
  text.append("\n").append(indent, ' ') += value.is_object() ? '}' : ']';
}

/// Refuses deep nesting and objects with very many keys. An ordered JSON object finds keys by linear search, so reading
/// one takes quadratic time.
void check_shape(std::string_view text) {
  constexpr std::size_t kMostKeys = 1000;
  std::vector<std::size_t> keys{0};
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '"') {
      for (++i; i < text.size() && text[i] != '"';) i += text[i] == '\\' ? 2 : 1;
    } else if (text[i] == '[' || text[i] == '{') {
      keys.push_back(0);
    } else if ((text[i] == ']' || text[i] == '}') && keys.size() > 1) {
      keys.pop_back();
    } else if (text[i] == ':' && ++keys.back() > kMostKeys) {
      throw InputError(Text::tr("An object has more than the limit of %1 keys.").with(kMostKeys));
    }
    if (keys.size() > kMostNesting + 1) {
      throw InputError(Text::tr("It is nested deeper than the limit of %1 levels.").with(kMostNesting));
    }
  }
}

}  // namespace

std::string json_text(const Json& value) {
  std::string text;
  write(value, 0, text);
  return text + '\n';
}

Json parse_json(std::string_view text) {
  check_shape(text);
  try {
    return Json::parse(text);
  } catch (const Json::parse_error& error) {
    if (error.byte > text.size()) throw InputError(Text::tr("It ends too early: the file was cut short."));
    throw InputError(
        Text::tr("It is not valid JSON at line %1.").with(std::ranges::count(text.substr(0, error.byte), '\n') + 1));
  } catch (const Json::exception&) {
    throw InputError(Text::tr("It holds a number that is too large."));
  }
}

}  // namespace scorewright
