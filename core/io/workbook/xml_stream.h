#pragma once

#include <exception>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <string_view>

#include "core/io/input.h"

struct XML_ParserStruct;

namespace scorewright {

/// An element's attributes. Names are matched without their namespace prefix.
class XmlAttributes {
 public:
  explicit XmlAttributes(const char** pairs) : pairs_(pairs) {}
  /// Empty if there is none.
  std::string_view operator[](std::string_view name) const;

 private:
  const char** pairs_;
};

/// Parses XML a block at a time, with Expat. A document type is refused, and with it any trick with entities.
class XmlStream {
 public:
  struct Handlers {
    std::function<void(std::string_view element, const XmlAttributes&)> on_start;
    /// With the text since the last tag.
    std::function<void(std::string_view element, std::string_view text)> on_end;
  };

  XmlStream(ByteSource source, Handlers handlers);
  XmlStream(const XmlStream&) = delete;
  XmlStream& operator=(const XmlStream&) = delete;
  ~XmlStream();

  /// Parses one more block. Returns false once all is parsed. Throws an `InputError`, or what a handler throws.
  bool advance();
  void parse_all();

 private:
  template <class Work>
  static void guarded(void* self, Work work);

  ByteSource source_;
  Handlers handlers_;
  XML_ParserStruct* parser_;
  std::string text_;
  int depth_ = 0;
  std::size_t bytes_since_tag_ = 0;
  std::exception_ptr failure_;
  bool finished_ = false;
};

}  // namespace scorewright
