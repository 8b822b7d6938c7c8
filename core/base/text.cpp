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

/// The argument for a placeholder such as %1 at the start of `rest`. Null if there is none.
const Text* argument_at(std::string_view rest, const std::vector<Text>& arguments) {
  if (rest.size() < 2 || rest[0] != '%' || rest[1] < '1' || rest[1] > '9') return nullptr;
  const auto index = static_cast<std::size_t>(rest[1] - '1');
  return index < arguments.size() ? &arguments[index] : nullptr;
}

struct OptionMark {
  std::string name;
  std::size_t length = 0;  ///< In the phrase; 0 if there is no mark.
};

/// The mark `--name` or `--%1` at the start of `rest`.
OptionMark option_at(std::string_view rest, const std::vector<Text>& arguments) {
  if (!rest.starts_with("--")) return {};
  rest.remove_prefix(2);
  if (const Text* argument = argument_at(rest, arguments)) return {.name = argument->str(), .length = 4};
  const std::string_view name = rest.substr(0, rest.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-"));
  return name.empty() ? OptionMark() : OptionMark{.name = std::string(name), .length = name.size() + 2};
}

/// The length of a hint such as " (--bad)" at the start of `rest`, or 0.
std::size_t hint_at(std::string_view rest, const std::vector<Text>& arguments) {
  const std::size_t mark = rest.starts_with(" (") ? option_at(rest.substr(2), arguments).length : 0;
  return mark > 0 && rest.substr(mark + 2).starts_with(')') ? mark + 3 : 0;
}

std::string filled(std::string_view phrase, const std::vector<Text>& arguments, const Language& language) {
  std::string text;
  while (!phrase.empty()) {
    std::size_t length = 1;
    if (const std::size_t hint = language.spell_option ? hint_at(phrase, arguments) : 0; hint > 0) {
      length = hint;
    } else if (const OptionMark option = option_at(phrase, arguments); option.length > 0) {
      text += language.spell_option ? language.spell_option(option.name) : "--" + option.name;
      length = option.length;
    } else if (const Text* argument = argument_at(phrase, arguments)) {
      text += argument->str(language);
      length = 2;
    } else {
      text += phrase.front();
    }
    phrase.remove_prefix(length);
  }
  return text;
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

std::vector<std::string> Text::options() const {
  std::vector<std::string> found;
  for (std::size_t i = 0; kind == Kind::Phrase && i < source.size(); ++i) {
    OptionMark option = option_at(std::string_view(source).substr(i), arguments);
    if (option.length > 0) found.push_back(std::move(option.name));
  }
  for (const Text& argument : arguments) std::ranges::move(argument.options(), std::back_inserter(found));
  return found;
}

bool Text::has_part(const std::function<bool(const Text&)>& matches) const {
  return matches(*this) || std::ranges::any_of(arguments, [&](const Text& part) { return part.has_part(matches); });
}

std::string Text::str(const Language& language) const {
  switch (kind) {
    case Kind::Verbatim:
      return source;
    case Kind::Phrase:
      return filled(language.translate ? language.translate(source) : source, arguments, language);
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
