#pragma once

#include <string>
#include <utility>
#include <vector>

namespace scorewright {

/// Text for XML or HTML, in an element or between double quotes. Control characters that XML forbids become spaces.
std::string xml_escaped(std::string_view text);

/// An element with children or with text.
struct XmlElement {
  std::string name;
  std::vector<std::pair<std::string, std::string>> attributes;
  std::vector<XmlElement> children;
  std::string text;

  /// Indented, with a line for each element.
  [[nodiscard]] std::string str(std::size_t depth = 0) const;
};

}  // namespace scorewright
