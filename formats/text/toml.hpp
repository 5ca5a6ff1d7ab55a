// TOML as people type it, made ready for a strict parser.
#pragma once
#include <string>

#include "sheaf/formats/text/text.hpp"

namespace sheaf {

// The same lines, with LF at their ends, `true` and `false` in lower case, blanks for no-break spaces, and
// quotes around keys with accents. Throws InputError beyond the limits, since toml++ has none for dotted keys
// and would overflow the stack.
std::string strict_toml(const Text& text);

}  // namespace sheaf
