#pragma once

#include <memory>
#include <string>

#include "core/io/input.h"

struct UConverter;

namespace scorewright {

/// Converts a stream of text to UTF-8 without a byte order mark. With no encoding given, it is detected from a byte
/// order mark or the zero bytes of UTF-16. Otherwise it is chosen at the first non-ASCII byte, however late that comes:
/// UTF-8 if the text around it is valid, or else a Windows code page.
class Decoder {
 public:
  /// `likely` is taken in place of a guess, if it is a code page.
  Decoder(ByteSource source, std::string encoding, std::string likely = {});

  /// As a `ByteSource`.
  bool read(std::string& text, std::size_t wanted);
  [[nodiscard]] std::string encoding() const { return encoding_.empty() ? "UTF-8" : encoding_; }
  /// True if the code page was judged from the look of the text.
  [[nodiscard]] bool guessed() const { return guessed_; }

 private:
  void choose(std::string_view bytes);
  void open_converter();
  void convert(std::string_view bytes, bool last, std::string& text);

  ByteSource source_;
  std::string encoding_;
  std::string likely_;
  bool guessed_ = false;
  bool started_ = false;
  std::shared_ptr<UConverter> converter_;
};

}  // namespace scorewright
