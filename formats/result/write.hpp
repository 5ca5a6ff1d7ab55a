// The two forms in which results are printed; sheaf-results(5) describes them.
#pragma once
#include <string>

#include "sheaf/formats/result/value.hpp"

namespace sheaf {

// On one line, without a line end. Bytes that are not UTF-8 become U+FFFD.
std::string to_json(const Value& value);

// A line `key value` for each member. One that is an object gives a line `key member value` for each of its
// own, and an array a line `key field...` for each element. The member `solution` gives `solution COUNT`
// and then that many such lines, without the key.
std::string to_lines(const Value::Object& record);

}  // namespace sheaf
