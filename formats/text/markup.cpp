#include "sheaf/formats/text/markup.hpp"

#include <algorithm>

#include "sheaf/formats/text/encoding.hpp"

namespace sheaf {

std::string xml_escaped(std::string_view text) {
  std::string escaped;
  while (!text.empty()) {
    const std::size_t valid = valid_utf8_length(text);
    for (const char letter : text.substr(0, valid)) {
      if (std::string_view("<>&\"").find(letter) != std::string_view::npos) {
        escaped += "&#" + std::to_string(letter) + ';';
      } else {
        escaped += static_cast<unsigned char>(letter) < ' ' ? ' ' : letter;
      }
    }
    if (valid < text.size()) escaped += '?';
    text.remove_prefix(std::min(valid + 1, text.size()));
  }
  return escaped;
}

}  // namespace sheaf
