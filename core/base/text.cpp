#include "core/base/text.h"

#include <algorithm>

namespace scorewright {
namespace {

Text make(Text::Kind kind, std::string_view source) {
  Text text;
  text.kind = kind;
  text.source = source;
  return text;
}

std::string fill(const std::string& pattern, const std::vector<Text>& arguments, const Language& language) {
  std::string filled;
  for (std::size_t i = 0; i < pattern.size(); ++i) {
    const bool marker = pattern[i] == '%' && i + 1 < pattern.size() && pattern[i + 1] >= '1' && pattern[i + 1] <= '9';
    const std::size_t index = marker ? static_cast<std::size_t>(pattern[i + 1] - '1') : arguments.size();
    if (index < arguments.size()) {
      filled += arguments[index].str(language);
      ++i;
    } else {
      filled += pattern[i];
    }
  }
  return filled;
}

}  // namespace

// Defined here because text is built in thousands of places, and inlining these doubles the build time.
Text::Text() = default;
Text::Text(const Text&) = default;
Text::Text(Text&&) noexcept = default;
Text& Text::operator=(const Text&) = default;
Text& Text::operator=(Text&&) noexcept = default;
Text::~Text() = default;

bool Text::operator==(const Text& other) const {
  return kind == other.kind && source == other.source && format == other.format && arguments == other.arguments;
}

Text Text::tr(const char* phrase) { return make(Kind::Phrase, phrase); }

Text Text::verbatim(std::string_view text) { return make(Kind::Verbatim, text); }

Text Text::number(double value, Format format) {
  Text text = make(Kind::Number, exact_text(value));
  text.format = format;
  return text;
}

Text Text::list(std::vector<Text> items, std::string_view separator) {
  Text text = make(Kind::List, separator);
  text.arguments = std::move(items);
  return text;
}

Text Text::names(const std::vector<std::string>& items, std::size_t most) {
  Text shown = list({});
  for (std::size_t i = 0; i < std::min(items.size(), most); ++i) shown.add(items[i]);
  return items.size() <= most ? shown : Text::tr("%1 and %2 more").with(shown, items.size() - most);
}

void Text::add(const Text& text) { arguments.push_back(text); }
void Text::add(std::string_view text) { arguments.push_back(verbatim(text)); }
void Text::add(double value) { arguments.push_back(number(value, kExact)); }
void Text::add_count(double count) { arguments.push_back(number(count, kCount)); }

std::string Text::str(const Language& language) const {
  switch (kind) {
    case Kind::Verbatim:
      return source;
    case Kind::Phrase:
      return fill(language.translate ? language.translate(source) : source, arguments, language);
    case Kind::Number: {
      const double infinite = source.starts_with('-') ? -kInfinity : kInfinity;
      return format_number(parse_number(source).value_or(source.ends_with("inf") ? infinite : kMissing), format,
                           language.marks);
    }
    case Kind::List: {
      std::string joined;
      for (const Text& item : arguments) joined += (&item == arguments.data() ? "" : source) + item.str(language);
      return joined;
    }
  }
  return {};
}

}  // namespace scorewright
