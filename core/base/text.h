#pragma once

#include <concepts>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/format.h"

namespace scorewright {

/// How text is shown: a translator of source strings (none for English), and the marks in numbers.
struct Language {
  std::function<std::string(const std::string& source)> translate;
  NumberMarks marks;
  std::string code = "en";
  /// For a window, which has fields in place of flags. If it is set, hints such as " (--bad)" are left out.
  std::function<std::string(const std::string& option)> spell_option;
};

/// Text for people, kept as a source string and its arguments until it is shown, so that it can be saved in one
/// language and read in another: `Text::tr("%1 has no bads").with(name)`.
///
/// A phrase marks an option as `--name` or `--%1`, so an error knows the options at fault in any language. Arguments
/// are put in place in one pass, so a "%1" or a "--name" in the user's own text stays as it is.
struct Text {
  enum class Kind : std::uint8_t { Verbatim, Phrase, Number, List };

  Kind kind = Kind::Verbatim;
  std::string source;  ///< The user's text, the English phrase, a number's exact digits, or a list's separator.
  Format format;
  std::vector<Text> arguments;

  /// A phrase to translate. It must be a literal, for lupdate to find.
  static Text tr(const char* phrase);
  /// The user's own text, such as a column's name. It is never translated.
  static Text verbatim(std::string_view text);
  static Text number(double value, Format format);
  static Text list(std::vector<Text> items, std::string_view separator = ", ");
  /// The first `most` names, and how many more there are.
  static Text names(const std::vector<std::string>& items, std::size_t most = 8);

  /// Supplies %1, %2 and so on: other text, the user's strings, counts, or exact numbers.
  template <class... Arguments>
  [[nodiscard]] Text with(const Arguments&... values) const {
    Text text = *this;
    (text.add(values), ...);
    return text;
  }

  [[nodiscard]] bool empty() const { return source.empty() || (kind == Kind::List && arguments.empty()); }
  /// The options that its phrases mark, without their dashes.
  [[nodiscard]] std::vector<std::string> options() const;
  /// Whether it, or an argument at any depth, matches.
  [[nodiscard]] bool has_part(const std::function<bool(const Text&)>& matches) const;
  [[nodiscard]] std::string str(const Language& language = {}) const;
  bool operator==(const Text& other) const;

  Text();
  Text(const Text&);
  Text(Text&&) noexcept;
  Text& operator=(const Text&);
  Text& operator=(Text&&) noexcept;
  ~Text();

 private:
  void add(const Text& text);
  void add(std::string_view text);
  void add(double value);
  void add_count(double count);
  void add(std::integral auto count) { add_count(static_cast<double>(count)); }
};

}  // namespace scorewright
