#include "core/io/text/encoding.h"

#include <algorithm>
#include <cstring>
#include <vector>

#include <uchardet.h>
#include <unicode/ucnv.h>
#include <unicode/unistr.h>

#include "core/base/error.h"
#include "core/base/strings.h"

namespace scorewright {
namespace {

constexpr std::size_t kEvidenceBytes = 1U << 18U;

bool is_high(char c) { return static_cast<unsigned char>(c) >= 0x80; }

bool is_ascii(std::string_view bytes) {
  std::uint64_t seen = 0;
  std::size_t i = 0;
  for (std::array<std::uint64_t, 4> words{}; i + sizeof words <= bytes.size(); i += sizeof words) {
    std::memcpy(words.data(), &bytes[i], sizeof words);
    seen |= (words[0] | words[1]) | (words[2] | words[3]);
  }
  return (seen & 0x8080808080808080U) == 0 && std::ranges::none_of(bytes.substr(i), is_high);
}

std::string encoding_from_start(std::string_view bytes) {
  if (bytes.starts_with("\xEF\xBB\xBF")) return "UTF-8";
  if (bytes.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF")) return "UTF-16BE";
  std::array<std::size_t, 2> zeros{};
  bytes = bytes.substr(0, 4096);
  for (std::size_t i = 0; i < bytes.size(); ++i) zeros.at(i % 2) += bytes[i] == '\0' ? 1 : 0;
  if (std::max(zeros[0], zeros[1]) <= bytes.size() / 40) return {};
  return zeros[1] > 4 * zeros[0] ? "UTF-16LE" : zeros[0] > 4 * zeros[1] ? "UTF-16BE" : "";
}

/// The distinct words that contain a non-ASCII byte. Digits and repeated words would only distort the detection of the
/// code page.
std::string foreign_words(std::string_view bytes) {
  const auto is_letter = [](char c) { return is_high(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); };
  std::string words = " ";
  for (std::size_t begin = 0, end = 0; begin < bytes.size() && words.size() < 8192; begin = end + 1) {
    for (end = begin; end < bytes.size() && is_letter(bytes[end]);) ++end;
    const std::string word = std::string(bytes.substr(begin, end - begin)) + ' ';
    if (!is_ascii(word) && words.find(' ' + word) == std::string::npos) words += word;
  }
  return words;
}

std::string guess_code_page(const std::string& words) {
  const auto count_of = [&](std::string_view set) {
    return std::ranges::count_if(words, [&](char c) { return set.find(c) != std::string_view::npos; });
  };
  // In Cyrillic words every letter is a byte from 0xC0 up, while Latin words have only a few such bytes.
  const auto high = std::ranges::count_if(words, [](char c) { return static_cast<unsigned char>(c) >= 0xC0; });
  const auto latin = std::ranges::count_if(words, [](char c) { return !is_high(c) && c != ' '; });
  if (high > latin && high > 1) return "windows-1251";
  // Letters of Central Europe whose bytes are signs, or nothing, in the Western code page.
  if (count_of("\x8C\x8D\x8F\x9D\x9F\xA5\xAF\xB3\xB9\xBC\xBE\x9A\x9E\x8A\x8E") > 0) return "windows-1250";
  const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
  uchardet_handle_data(detector.get(), words.data(), words.size());
  uchardet_data_end(detector.get());
  const std::string name = folded(uchardet_get_charset(detector.get()));
  return name == "windows-1250" || name == "iso-8859-2" ? "windows-1250" : "windows-1252";
}

}  // namespace

Decoder::Decoder(ByteSource source, std::string encoding, std::string likely)
    : source_(std::move(source)), encoding_(std::move(encoding)), likely_(std::move(likely)) {
  open_converter();
}

void Decoder::open_converter() {
  if (encoding_.empty() || ucnv_compareNames(encoding_.c_str(), "UTF-8") == 0) return;
  UErrorCode status = U_ZERO_ERROR;
  converter_.reset(ucnv_open(encoding_.c_str(), &status), ucnv_close);
  ucnv_setToUCallBack(converter_.get(), UCNV_TO_U_CALLBACK_STOP, nullptr, nullptr, nullptr, &status);
  if (U_FAILURE(status) != 0) {
    throw UsageError(
        Text::tr("The encoding \"%1\" is unknown. Try UTF-8, UTF-16, windows-1250, windows-1251 or windows-1252.")
            .with(encoding_));
  }
}

void Decoder::choose(std::string_view bytes) {
  if (!started_) encoding_ = encoding_from_start(bytes);
  if (encoding_.empty() && !is_ascii(bytes)) {
    // The last line may end in the middle of a character.
    const std::size_t line_end = bytes.find_last_of("\r\n");
    const bool whole_lines = line_end != std::string_view::npos && !is_ascii(bytes.substr(0, line_end));
    guessed_ = !is_utf8(whole_lines ? bytes.substr(0, line_end) : bytes);
    encoding_ = !guessed_                                               ? "UTF-8"
                : likely_.empty() || folded(likely_).starts_with("utf") ? guess_code_page(foreign_words(bytes))
                                                                        : likely_;
  }
  open_converter();
}

void Decoder::convert(std::string_view bytes, bool last, std::string& text) {
  // Whole characters only: ICU keeps a split one, and either half of a surrogate pair, for the next call.
  std::vector<UChar> units(2 * bytes.size() + 8);
  UChar* end = units.data();
  const char* from = std::to_address(bytes.begin());
  UErrorCode status = U_ZERO_ERROR;
  ucnv_toUnicode(converter_.get(), &end, end + units.size(), &from, from + bytes.size(), nullptr,
                 static_cast<UBool>(last), &status);
  if (U_FAILURE(status) != 0) {
    throw InputError(Text::tr("The text is not valid %1. Name its encoding (--encoding).").with(encoding_));
  }
  icu::UnicodeString(static_cast<UBool>(false), units.data(), static_cast<std::int32_t>(end - units.data()))
      .toUTF8String(text);
}

bool Decoder::read(std::string& text, std::size_t wanted) {
  const std::size_t before = text.size();
  const bool more = source_(text, std::max<std::size_t>(wanted, 4096));
  if (more && encoding_.empty()) {
    if (!is_ascii(std::string_view(text).substr(before))) source_(text, kEvidenceBytes);
    choose(std::string_view(text).substr(before));
  }
  if (converter_) {
    const std::string bytes = text.substr(before);
    text.resize(before);
    convert(bytes, !more, text);
  }
  if (!started_ && text.compare(before, 3, "\xEF\xBB\xBF") == 0) text.erase(before, 3);
  started_ = true;
  return more;
}

}  // namespace scorewright
