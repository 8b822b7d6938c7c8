#include "core/io/json_keys.h"

namespace scorewright {

void refuse_entry(const std::string& path) {
  throw InputError(Text::tr("The entry %1 is absent or has the wrong form.").with(path));
}

const Json* member_of(const Json& object, const char* key) {
  const auto found = object.find(key);
  return found == object.end() ? nullptr : &*found;
}

Json json_of(double number) {
  if (std::isinf(number)) return number < 0 ? "-inf" : "inf";
  return is_missing(number) ? Json() : Json(number);
}

Json json_of(const Text& text) {
  Json object = Json::object();
  switch (text.kind) {
    case Text::Kind::Verbatim:
      return text.source;
    case Text::Kind::Phrase:
      object["phrase"] = text.source;
      object["with"] = json_of(text.arguments);
      break;
    case Text::Kind::Number:
      object = json_of(text.format);
      object["number"] = text.source;
      break;
    case Text::Kind::List:
      object["separator"] = text.source;
      object["with"] = json_of(text.arguments);
      break;
  }
  return object;
}

void read_json(const Json& json, Text& text) {
  text = {};
  if (json.is_string()) {
    read_json(json, text.source);
  } else if (member_of(json, "number") != nullptr) {
    text.kind = Text::Kind::Number;
    read_field(json, "number", text.source);
    read_json(json, text.format);
    if (text.format.digits < 0 || text.format.digits > 20) throw JsonMismatch();
  } else {
    text.kind = member_of(json, "phrase") != nullptr ? Text::Kind::Phrase : Text::Kind::List;
    read_field(json, text.kind == Text::Kind::Phrase ? "phrase" : "separator", text.source);
    read_field(json, "with", text.arguments);
  }
}

void read_json(const Json& json, double& number) {
  if (json.is_number()) {
    number = json.get<double>();
  } else if (json.is_null()) {
    number = kMissing;
  } else if (json == "inf" || json == "-inf") {
    number = json == "inf" ? kInfinity : -kInfinity;
  } else {
    throw JsonMismatch();
  }
}

void read_json(const Json& json, std::string& text) {
  if (!json.is_string()) throw JsonMismatch();
  text = json.get<std::string>();
}

void read_json(const Json& json, bool& flag) {
  if (!json.is_boolean()) throw JsonMismatch();
  flag = json.get<bool>();
}

}  // namespace scorewright
