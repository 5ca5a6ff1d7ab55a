#include "sheaf/formats/text/markup.hpp"

#include "sheaf/formats/text/encoding.hpp"

namespace sheaf {

std::string xml_escaped(std::string_view text) {
  std::string escaped;
  while (!text.empty()) {
    std::size_t length = 1;
    while (static_cast<unsigned char>(text[0]) >= 0x80 && length < text.size() &&
           is_continuation_byte(text[length]))
      ++length;
    const std::string_view character = text.substr(0, length);
    text.remove_prefix(character.size());
    if (character.find_first_of("<>&\"") == 0) {
      escaped += "&#" + std::to_string(character[0]) + ';';
    } else if (valid_utf8_length(character) < character.size() || character == "\xEF\xBF\xBE" ||
               character == "\xEF\xBF\xBF") {
      escaped += '?';
    } else {
      escaped += static_cast<unsigned char>(character[0]) < ' ' ? " " : character;
    }
  }
  return escaped;
}

// Graphviz reads entities too, and gives a backslash meanings of its own.
std::string dot_label(std::string_view text) {
  std::string label = "\"";
  for (const char letter : xml_escaped(text)) label.append(letter == '\\' ? 2 : 1, letter);
  return label + '"';
}

}  // namespace sheaf
