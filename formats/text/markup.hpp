// Names as text inside a picture.
#pragma once
#include <string>
#include <string_view>

namespace sheaf {

// With character entities. A control character becomes a blank, and what XML cannot hold a question mark.
std::string xml_escaped(std::string_view text);

// A label for Graphviz, in its quotes.
std::string dot_label(std::string_view text);

}  // namespace sheaf
