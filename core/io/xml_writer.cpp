#include "core/io/xml_writer.h"

#include <algorithm>

namespace scorewright {
namespace {

/// Avoids entities where it can, since PMML4S keeps only the text after the last one.
std::string element_text(const std::string& text) {
  const bool has_controls = std::ranges::any_of(text, [](char c) { return static_cast<unsigned char>(c) < ' '; });
  if (has_controls || text.find("]]>") != std::string::npos) return xml_escaped(text);
  return text.find_first_of("&<") == std::string::npos ? text : "<![CDATA[" + text + "]]>";
}

}  // namespace

std::string xml_escaped(std::string_view text) {
  std::string result;
  for (const char c : text) {
    if (std::string_view("\t\n\r'").find(c) != std::string_view::npos) {
      result += "&#" + std::to_string(c) + ';';
    } else if (static_cast<unsigned char>(c) < ' ') {
      result += ' ';
    } else {
      result += c == '&' ? "&amp;" : c == '<' ? "&lt;" : c == '>' ? "&gt;" : c == '"' ? "&quot;" : std::string(1, c);
    }
  }
  return result;
}

std::string XmlElement::str(std::size_t depth) const {
  const std::string indent(2 * depth, ' ');
  std::string result = indent + '<' + name;
  for (const auto& [key, value] : attributes) result += ' ' + key + "=\"" + xml_escaped(value) + '"';
  if (children.empty()) return result + (text.empty() ? "/>\n" : '>' + element_text(text) + "</" + name + ">\n");
  result += ">\n";
  for (const XmlElement& child : children) result += child.str(depth + 1);
  return result + indent + "</" + name + ">\n";
}

}  // namespace scorewright
