#pragma once

#include <QString>
#include <string>

#include "core/base/text.h"

// Between the core's text and Qt's.
namespace scorewright::ui {

/// The installed translations, with the locale's marks in numbers.
const Language& language();

QString qs(const Text& text);
QString qs(const std::string& text);
QString shown(double value, Format format);

/// Text for a tooltip, where Qt would otherwise take a user's "<b>" for markup.
QString tooltip(const QString& text);
/// Text for a menu item, a tab or a button, where Qt would otherwise take a user's "&" for a shortcut.
QString without_mnemonic(QString text);

/// A message of the core without its hints at flags, such as " (--bad)", which mean nothing in the window.
QString without_flags(QString message);

/// A number, or a list of them, from the way it is typed in this locale to the way of the command line, and back.
/// Where the comma is the decimal mark, semicolons divide a list.
std::string numbers_from_typed(const QString& typed);
QString numbers_for_typing(const std::string& numbers);

}  // namespace scorewright::ui
