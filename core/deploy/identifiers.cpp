#include "core/deploy/identifiers.h"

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
    " grade grade_pd math pd points reason_1 reason_2 reason_3 reasons record result score ";

/// Oracle before 12.2 allows 30 bytes.
constexpr std::size_t kLongest = 26;

}  // namespace

std::string Identifiers::make(std::string_view name) {
  std::string id;
  for (const char c : folded(name)) {
    if (is_digit(c) || (c >= 'a' && c <= 'z')) {
      id += c;
    } else if (!id.empty() && id.back() != '_') {
      id += '_';
    }
  }
  if (id.ends_with('_')) id.pop_back();
  if (id.empty() || is_digit(id.front())) id.insert(0, id.empty() ? "x" : "x_");
  // The end is kept, since that is where the kind of step stands.
  if (id.size() > kLongest) id = id.substr(0, kLongest - 8) + id.substr(id.size() - 8);
  if (kReserved.find(' ' + id + ' ') != std::string_view::npos) id += "_value";
  return taken_.emplace_back(unused_name(id, taken_));
}

}  // namespace scorewright
