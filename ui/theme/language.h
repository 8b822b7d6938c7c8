#pragma once

#include <QString>
#include <array>
#include <string>

#include "core/base/text.h"

// Between the core's text and Qt's.
namespace scorewright::ui {

struct LanguageName {
  const char* code;
  const char* own_name;
};
inline constexpr std::array<LanguageName, 5> kLanguages{{{.code = "en", .own_name = "English"},
                                                         {.code = "hu", .own_name = "Magyar"},
                                                         {.code = "pl", .own_name = "Polski"},
                                                         {.code = "ru", .own_name = "Русский"},
                                                         {.code = "sk", .own_name = "Slovenčina"}}};

/// One of those, with its country's numbers and dates. It needs no application. Throws a `UsageError` for any other.
Language language_named(const std::string& code);

/// Whether the code is one of those.
bool is_offered(const std::string& code);

/// Translates the application, before any widget is made. With no code, the system's language and formats apply.
void use_language(const std::string& code);
/// The one in use.
const Language& language();

/// Hints at flags, such as " (--bad)", are left out, since they mean nothing in the window.
QString qs(const Text& text);
/// The same, with any other flag replaced by a title.
QString with_option_titles(const Text& text, const std::function<std::string(const std::string& option)>& title_of);
QString qs(const std::string& text);
QString shown(double value, Format format);

/// Text for a tooltip, where Qt would otherwise take a user's "<b>" for markup.
QString tooltip(const QString& text);
/// Text for a menu item, a tab or a button, where Qt would otherwise take a user's "&" for a shortcut.
QString without_mnemonic(QString text);

/// A number, or a list of them, from the way it is typed in this locale to the way of the command line, and back.
/// Where the comma is the decimal mark, semicolons divide a list.
std::string numbers_from_typed(const QString& typed);
QString numbers_for_typing(const std::string& numbers);

/// In days since 1970, from this locale's spelling or from YYYY-MM-DD.
std::optional<double> date_from_typed(const QString& typed);

/// One number, or a percentage with its sign.
std::optional<double> number_from_typed(const QString& typed);

/// Throws an `InputError` if a list separator could also be a thousands separator, as in "5,000, 10,000".
void require_unambiguous_numbers(const QString& typed);
/// One number without the marks between its thousands. Other text stays as it is.
QString without_group_separators(const QString& typed);
/// Converts a list of words from its typed form to that of the command line, and back. Where the comma is the decimal
/// mark, "1,5; n/a" is two words.
std::string words_from_typed(const QString& typed);
QString words_for_typing(const std::string& words);

}  // namespace scorewright::ui
