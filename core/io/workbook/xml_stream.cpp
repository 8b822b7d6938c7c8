#include "core/io/workbook/xml_stream.h"

#include <expat.h>

#include "core/base/error.h"
#include "core/io/limits.h"

namespace scorewright {
namespace {

std::string_view local_name(std::string_view name) { return name.substr(name.rfind(':') + 1); }

}  // namespace

std::string_view XmlAttributes::operator[](std::string_view name) const {
  for (const char* const* pair = pairs_; *pair != nullptr; pair += 2) {
    if (local_name(pair[0]) == name) return pair[1];
  }
  return {};
}

/// An exception must not pass through Expat's C frames, so it is stored here and rethrown after Expat returns.
template <class Work>
void XmlStream::guarded(void* self, Work work) {
  XmlStream& stream = *static_cast<XmlStream*>(self);
  try {
    if (!stream.failure_) work(stream);
  } catch (...) {
    stream.failure_ = std::current_exception();
    XML_StopParser(stream.parser_, XML_FALSE);
  }
}

XmlStream::XmlStream(ByteSource source, Handlers handlers)
    : source_(std::move(source)), handlers_(std::move(handlers)), parser_(XML_ParserCreate(nullptr)) {
  if (parser_ == nullptr) throw std::bad_alloc();
  XML_SetUserData(parser_, this);
  XML_SetStartElementHandler(parser_, [](void* self, const char* name, const char** attributes) {
    guarded(self, [&](XmlStream& stream) {
      if (++stream.depth_ > kMostNesting) {
        throw InputError(Text::tr("It is nested deeper than the limit of %1 levels.").with(kMostNesting));
      }
      stream.text_.clear();
      stream.bytes_since_tag_ = 0;
      if (stream.handlers_.on_start) stream.handlers_.on_start(local_name(name), XmlAttributes(attributes));
    });
  });
  XML_SetEndElementHandler(parser_, [](void* self, const char* name) {
    guarded(self, [&](XmlStream& stream) {
      --stream.depth_;
      if (stream.handlers_.on_end) stream.handlers_.on_end(local_name(name), stream.text_);
      stream.text_.clear();
    });
  });
  XML_SetCharacterDataHandler(parser_, [](void* self, const char* text, int length) {
    guarded(self, [&](XmlStream& stream) { stream.text_.append(text, static_cast<std::size_t>(length)); });
  });
  XML_SetStartDoctypeDeclHandler(parser_, [](void* self, const char*, const char*, const char*, int) {
    guarded(self, [](XmlStream&) {
      throw InputError(Text::tr("The workbook declares a document type, which no spreadsheet does."));
    });
  });
}

XmlStream::~XmlStream() { XML_ParserFree(parser_); }

bool XmlStream::advance() {
  if (finished_) return false;
  std::string block;
  finished_ = !source_(block, 1U << 14U);
  bytes_since_tag_ += block.size();
  if (bytes_since_tag_ > kMostFieldBytes) {
    throw InputError(Text::tr("A cell is longer than the limit of %1 bytes.").with(kMostFieldBytes));
  }
  const bool parsed =
      XML_Parse(parser_, block.data(), static_cast<int>(block.size()), finished_ ? 1 : 0) == XML_STATUS_OK;
  if (failure_) std::rethrow_exception(failure_);
  if (!parsed) {
    throw InputError(Text::tr("The workbook is damaged: %1.").with(XML_ErrorString(XML_GetErrorCode(parser_))));
  }
  return true;
}

void XmlStream::parse_all() {
  while (advance()) {
  }
}

}  // namespace scorewright
