#include "core/deploy/identifiers.h"

#include <algorithm>
#include <memory>

#include <unicode/translit.h>

#include "core/base/strings.h"

namespace scorewright {
namespace {

/// Keywords, lower-case macros, and the names that the exports use themselves.
constexpr std::string_view kReserved =
    " alignas alignof and and_eq as asm assert async auto await bitand bitor bool break case catch char char8_t "
    "char16_t"
    " char32_t class co_await co_return co_yield compl complex concept const const_cast consteval constexpr constinit"
    " continue decltype def default del delete do double dynamic_cast elif else enum errno except explicit export "
    "extern"
    " false finally float for friend from global goto i386 if import in inline int is lambda linux long "
    "math_errhandling"
    " mutable namespace new noexcept nonlocal not not_eq nullptr operator or or_eq pass private protected public raise"
    " register reinterpret_cast requires restrict return short signed sizeof static static_assert static_cast stderr"
    " stdin stdout struct switch template this thread_local throw true try typedef typeid typename typeof union unix"
    " unsigned using virtual void volatile wchar_t while with xor xor_eq yield"
    " combined_decision combined_pd decision grade grade_pd math pd points reason_1 reason_2 reason_3 reasons record "
    "result score ";

/// Oracle before 12.2 allows 30 bytes.
constexpr std::size_t kLongest = 26;

std::string in_latin(std::string_view name) {
  if (std::ranges::all_of(name, [](char c) { return static_cast<unsigned char>(c) < 0x80; })) return std::string(name);
  UErrorCode status = U_ZERO_ERROR;
  const std::unique_ptr<icu::Transliterator> rules(
      icu::Transliterator::createInstance("Any-Latin; Latin-ASCII; [\\'] Remove", UTRANS_FORWARD, status));
  icu::UnicodeString text = icu::UnicodeString::fromUTF8(name);
  if (rules) rules->transliterate(text);
  std::string result;
  text.toUTF8String(result);
  return result;
}

}  // namespace

std::string Identifiers::make(std::string_view name) {
  std::string id;
  for (const char c : folded(in_latin(name))) {
    if (is_digit(c) || (c >= 'a' && c <= 'z')) {
      id += c;
    } else if (!id.empty() && id.back() != '_') {
      id += '_';
    }
  }
  if (id.ends_with('_')) id.pop_back();
  if (id.empty() || is_digit(id.front())) id.insert(0, id.empty() ? "x" : "x_");
  // Shortening keeps the last word, since it names the kind of step.
  if (id.size() > kLongest) {
    const std::size_t last_word = id.rfind('_');
    const std::string end = last_word != std::string::npos && id.size() - last_word <= 9 ? id.substr(last_word) : "";
    const std::size_t whole_words = id.rfind('_', kLongest - end.size());
    id = id.substr(0, whole_words != std::string::npos && whole_words > 8 ? whole_words : kLongest - end.size()) + end;
  }
  if (kReserved.find(' ' + id + ' ') != std::string_view::npos) id += "_value";
  return taken_.emplace_back(unused_name(id, taken_));
}

}  // namespace scorewright
