// Names as text inside a picture.
#pragma once
#include <string>
#include <string_view>

namespace sheaf {

// With character entities, which SVG and Graphviz read alike. A control character becomes a blank, and a
// byte that is not UTF-8 a question mark.
std::string xml_escaped(std::string_view text);

}  // namespace sheaf
