// A JSON parser (RFC 8259). The usual libraries round a number to a double, or refuse one beyond that
// range, while an objective may have thousands of digits.
#pragma once
#include "sheaf/formats/result/value.hpp"
#include "sheaf/formats/text/text.hpp"

namespace sheaf {

// Takes one value off the front of `rest`, which is a part of the text's content. Throws InputError.
Value take_json(const Text& text, std::string_view& rest);

}  // namespace sheaf
